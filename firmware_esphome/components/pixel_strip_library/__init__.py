"""Presets with a painting or zones, and playlists, in plain C++. `pixel_strip` loads it."""
