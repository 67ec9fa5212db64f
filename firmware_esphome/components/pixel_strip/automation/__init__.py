"""The on-board actions, conditions and triggers. Their C++ is in `pixel_strip_automation`."""
