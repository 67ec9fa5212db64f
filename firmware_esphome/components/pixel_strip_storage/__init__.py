"""Saving, loading, exporting and importing the model, in plain C++. `pixel_strip` loads it."""
