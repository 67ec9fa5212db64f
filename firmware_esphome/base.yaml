# What the starter files share. There is nothing to edit here: a key in your own file overrides the same key below.

esphome:
  min_version: 2026.10.0
  # Home Assistant finds the board by this name.
  project:
    name: pixel_strip.controller
    version: 0.2.0

esp32:
  framework:
    type: esp-idf

logger:
  level: INFO

api:
  # The light carries on while Home Assistant is away.
  reboot_timeout: 0s

ota:
  - platform: esphome
    # Updates are encrypted with the API's key.
    encryption:

safe_mode:
  # Count failed starts in memory that a power cut clears, so that a wall switch can't start safe mode. Crashes still do.
  storage: rtc

wifi:
  # The light carries on while Wi-Fi is away.
  reboot_timeout: 0s
  # Power saving would delay every command.
  power_save_mode: none
