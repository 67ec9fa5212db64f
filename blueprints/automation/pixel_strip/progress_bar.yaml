blueprint:
  name: "Pixel Strip: progress bar"
  description: Turns a light into a bar that shows how far a print or a wash has got, or how full a battery or tank is.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    sensor:
      name: Sensor
      selector:
        entity:
    attribute:
      name: Attribute
      description: Usually empty. If the number is in one of the sensor's attributes, enter its name, such as current_position.
      default: ""
      selector:
        text:
    lights:
      name: Lights
      selector:
        entity:
          multiple: true
          filter:
            integration: pixel_strip
            domain: light
    empty:
      name: Value of an empty bar
      description: For a time that counts down, this is the larger of the two values.
      default: 0
      selector:
        number: {mode: box, step: any}
    full:
      name: Value of a full bar
      default: 100
      selector:
        number: {mode: box, step: any}
    color:
      name: Colour
      default: [0, 255, 60]
      selector:
        color_rgb:
    background:
      name: Background
      default: [0, 0, 0]
      selector:
        color_rgb:
    off_when_idle:
      name: Switch off when there is nothing to show
      description: >-
        Switches off when the bar is empty, or the sensor has no number. A light that shows something else by then is
        left alone.
      default: true
      selector:
        boolean:

mode: queued
max: 100

variables:
  lights: !input lights
  sensor: !input sensor
  attribute: !input attribute
  empty: !input empty
  full: !input full
  off_when_idle: !input off_when_idle

triggers:
  - trigger: state
    entity_id: !input sensor

conditions:
  # Otherwise any other attribute would switch the light back on.
  - alias: The number changed
    condition: template
    value_template: >-
      {% set old, new = trigger.from_state, trigger.to_state %}
      {{ not old or not new
         or (old.attributes.get(attribute) != new.attributes.get(attribute) if attribute else old.state != new.state) }}

actions:
  - variables:
      value: "{{ (state_attr(sensor, attribute) if attribute else states(sensor)) | string | replace('%', '') }}"
      percent: >-
        {% if not is_number(value) %} {{ none }}
        {% elif full == empty %} {{ 100 if value | float >= full else 0 }}
        {% else %} {{ [0, 100 * (value | float - empty) / (full - empty), 100] | median | round(2) }}
        {% endif %}
  - choose:
      - conditions: "{{ off_when_idle and not percent }}"
        sequence:
          - action: light.turn_off
            target:
              entity_id: >-
                {{ ([lights] if lights is string else lights) | select('is_state_attr', 'effect', 'progress') | list }}
      - conditions: "{{ percent is not none }}"
        sequence:
          - action: pixel_strip.show_progress
            target:
              entity_id: !input lights
            data:
              percent: "{{ percent }}"
              rgb_color: !input color
              background: !input background
