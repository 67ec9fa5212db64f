"""The machine that checks and runs the programs of own effects, in plain C++. `pixel_strip` loads it."""
