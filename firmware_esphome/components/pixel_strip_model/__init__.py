"""The board's lights, zones, presets and settings, and their rules, in plain C++. `pixel_strip` loads it."""
