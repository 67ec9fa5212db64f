# A panel of 32 by 8 pixels as a sign, which works with or without Home Assistant. Add these blocks to a starter file,
# with this `pixel_strip:` block in place of its own.
#
# A switch shows "Busy" for as long as it is closed. The doorbell scrolls a message over whatever shows, or in the dark.

pixel_strip:
  strips:
    - id: sign
      name: Sign
      pin: GPIO16  # On an ESP32-C3: GPIO4
      chip: TZ2812
      pixels: 256
      max_current: 500mA
      # The wire comes in at the top left, runs down the first column, and up the second.
      shape: {type: matrix, width: 32, height: 8, start: top_left, vertical: true, serpentine: true}

binary_sensor:
  - id: busy_switch
    platform: gpio
    # Between the pin and ground.
    pin: {number: GPIO4, mode: INPUT_PULLUP, inverted: true}  # On an ESP32-C3: GPIO5
    filters:
      - delayed_on_off: 20ms
    on_press:
      - pixel_strip.show_text: {id: sign, text: Busy, color: red}
    on_release:
      - pixel_strip.turn_off: sign

  - id: doorbell
    platform: gpio
    pin: {number: GPIO18, mode: INPUT_PULLUP, inverted: true}  # On an ESP32-C3: GPIO6
    filters:
      - delayed_on_off: 20ms
    on_press:
      - pixel_strip.show_text: {id: sign, text: Someone is at the door, color: yellow, duration: 15s}
