# A push button and a motion sensor, which work with or without Home Assistant. Add these blocks to a starter file,
# with this `pixel_strip:` block in place of its own.
#
# A press switches the light. A hold dims it, down and up by turns. Motion lights it for a while, unless it is on already.

substitutions:
  motion_time: 2min

pixel_strip:
  strips:
    - id: hall
      name: Hall
      pin: GPIO16  # On an ESP32-C3: GPIO4
      chip: TZ2812
      pixels: 60
      max_current: 500mA
      # Whoever turns the light off, the timer has no more to do.
      on_turn_off:
        - script.execute: forget_motion

binary_sensor:
  - id: wall_button
    platform: gpio
    # Between the pin and ground.
    pin: {number: GPIO4, mode: INPUT_PULLUP, inverted: true}  # On an ESP32-C3: GPIO5
    filters:
      - delayed_on_off: 20ms
    on_press:
      - script.execute: press_or_hold
    on_release:
      - pixel_strip.stop_dimming: hall

  - id: motion
    platform: gpio
    pin: GPIO18  # On an ESP32-C3: GPIO6
    on_press:
      - script.stop: motion_timer
      - if:
          condition:
            pixel_strip.is_off: hall
          then:
            - pixel_strip.turn_on: {id: hall, transition: 1s}
            - globals.set: {id: lit_by_motion, value: "true"}
    on_release:
      - script.execute: motion_timer

globals:
  - {id: lit_by_motion, type: bool, initial_value: "false"}

script:
  - id: press_or_hold
    mode: restart
    then:
      - script.execute: forget_motion
      - wait_until:
          condition:
            binary_sensor.is_off: wall_button
          timeout: 500ms
      - if:
          condition:
            binary_sensor.is_off: wall_button
          then:
            - pixel_strip.toggle: hall
          else:
            - pixel_strip.start_dimming: {id: hall, rate: 30%}

  - id: motion_timer
    mode: restart
    then:
      - delay: ${motion_time}
      - if:
          condition:
            lambda: return id(lit_by_motion);
          then:
            - pixel_strip.turn_off: {id: hall, transition: 2s}

  - id: forget_motion
    then:
      - globals.set: {id: lit_by_motion, value: "false"}
