"""The render task, and how ESPHome's loop shares the controller with it. `pixel_strip` loads it."""
