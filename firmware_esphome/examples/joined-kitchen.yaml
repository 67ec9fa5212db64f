# Two pins and a gap as one light, with a button and a motion sensor that work with or without Home Assistant. Add these
# blocks to a starter file, with this `pixel_strip:` block in place of its own.
#
# A press switches the kitchen. Motion sends a comet round it while it is off.

pixel_strip:
  strips:
    - id: hob
      name: Hob
      pin: GPIO16  # On an ESP32-C3: GPIO4
      chip: TZ2812
      pixels: 60
      max_current: 500mA
      # Behind the hob.
      gaps: [{from: 20, to: 29}]
    - id: sink
      name: Sink
      pin: GPIO17  # On an ESP32-C3: GPIO7
      chip: TZ2812
      pixels: 40
      max_current: 500mA
  joined:
    - id: kitchen
      name: Kitchen
      # The sink's wire comes in at its far end, and 15 pixels would fit between the two.
      parts: [hob, {light: sink, reverse: true, space_before: 15}]

binary_sensor:
  - id: kitchen_button
    platform: gpio
    # Between the pin and ground.
    pin: {number: GPIO4, mode: INPUT_PULLUP, inverted: true}  # On an ESP32-C3: GPIO5
    filters:
      - delayed_on_off: 20ms
    on_press:
      - pixel_strip.toggle: kitchen

  - id: kitchen_sensor
    platform: gpio
    pin: GPIO18  # On an ESP32-C3: GPIO6
    on_press:
      - if:
          condition:
            pixel_strip.is_off: kitchen
          then:
            - pixel_strip.turn_on: {id: kitchen, effect: comet}
