"""The component as ESPHome runs it: its set-up and loop, its API action and its log. `pixel_strip` loads it."""
