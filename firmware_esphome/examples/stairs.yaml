# Stairs that light step by step from the end where someone comes, with or without Home Assistant. Add these blocks to a
# starter file, with this `pixel_strip:` block in place of its own.
#
# They light in the colour or effect that they last had, stay lit for a while, and go dark in the same direction.
# Switched on from Home Assistant, they stay on and the sensors change nothing.

substitutions:
  step_time: 200ms
  hold_time: 30s

pixel_strip:
  strips:
    - id: stairs
      name: Stairs
      pin: GPIO16  # On an ESP32-C3: GPIO4
      chip: TZ2812
      pixels: 180
      max_current: 500mA
      shape:
        type: steps
        # The pixels on each step, in the order of the wire. Together they are `pixels`.
        lengths: [18, 16, 14, 14, 14, 14, 14, 14, 14, 14, 16, 18]
        # The wire comes in at the left of the lowest step, and runs back and forth.
        start: bottom_left
        serpentine: true

binary_sensor:
  - id: downstairs
    platform: gpio
    pin: GPIO18  # On an ESP32-C3: GPIO6
    on_press:
      # `start` is the end where the wire comes in.
      - pixel_strip.walk:
          id: stairs
          from: start
          step_time: ${step_time}
          hold: ${hold_time}

  - id: upstairs
    platform: gpio
    pin: GPIO4  # On an ESP32-C3: GPIO7
    on_press:
      - pixel_strip.walk:
          id: stairs
          from: end
          step_time: ${step_time}
          hold: ${hold_time}
