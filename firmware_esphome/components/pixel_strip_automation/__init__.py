"""The C++ of the on-board actions, conditions and triggers. `pixel_strip` loads it."""
