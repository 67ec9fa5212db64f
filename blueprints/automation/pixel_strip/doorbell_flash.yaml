blueprint:
  name: "Pixel Strip: doorbell flash"
  description: Flashes your lights when the doorbell rings, even if they are off. Afterwards they carry on as before.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    doorbell:
      name: Doorbell
      description: What tells you that it rang. An event or a button counts when pressed, a sensor or switch when it turns on.
      selector:
        entity:
          filter:
            domain: [event, binary_sensor, button, input_button, switch, input_boolean]
    lights:
      name: Lights
      selector:
        target:
          entity:
            integration: pixel_strip
            domain: light
    color:
      name: Colour
      default: [0, 80, 255]
      selector:
        color_rgb:
    pattern:
      name: Pattern
      default: blink
      selector:
        select:
          options:
            - {value: blink, label: Blink}
            - {value: pulse, label: Pulse}
            - {value: sweep, label: Sweep}
            - {value: solid, label: Solid}
    duration:
      name: Duration
      default: 5
      selector:
        number: {min: 1, max: 60, unit_of_measurement: s}
    brightness:
      name: Brightness
      default: 100
      selector:
        number: {min: 1, max: 100, unit_of_measurement: "%"}
    priority:
      name: Priority
      description: If several notifications run at once, the one with the highest priority shows.
      default: 50
      selector:
        number: {min: 0, max: 100}

mode: restart

triggers:
  - trigger: state
    entity_id: !input doorbell
    not_from: unavailable
    not_to: ["off", unavailable, unknown]

conditions:
  # An event or a button is unknown until its first press. A sensor that was unknown has only come back.
  - alias: It rang, and didn't just come back
    condition: template
    value_template: >-
      {{ trigger.from_state is not none and trigger.to_state is not none
         and (trigger.to_state.state != 'on' or trigger.from_state.state == 'off') }}

actions:
  - action: pixel_strip.notify
    target: !input lights
    data:
      rgb_color: !input color
      pattern: !input pattern
      duration: !input duration
      brightness_pct: !input brightness
      priority: !input priority
