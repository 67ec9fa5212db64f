blueprint:
  name: "Pixel Strip: stair lights"
  description: >-
    Lights the stairs step by step from the end where someone comes, and dimly at night. They go out by themselves.
    A light that you switched on stays as it is.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    lights:
      name: Stairs
      description: Give the light the shape Steps, so that it lights one step at a time and knows where its top is.
      selector:
        target:
          entity:
            integration: pixel_strip
            domain: light
    bottom_sensor:
      name: Motion sensor at the bottom
      selector: &sensor
        entity:
          filter:
            domain: binary_sensor
    top_sensor:
      name: Motion sensor at the top
      selector: *sensor
    step_time:
      name: Time for each step
      default: 0.2
      selector:
        number: {min: 0, max: 2, step: 0.05, unit_of_measurement: s}
    hold:
      name: Stay on for
      description: Counted from when the last step is lit. New motion starts it again.
      default: 30
      selector:
        number: {min: 1, max: 3600, mode: box, unit_of_measurement: s}
    day_brightness:
      name: Brightness by day
      description: At 0% the stairs stay dark by day.
      default: 100
      selector: &brightness
        number: {min: 0, max: 100, unit_of_measurement: "%"}
    night_brightness:
      name: Brightness at night
      default: 10
      selector: *brightness
    night_start:
      name: Night starts at
      default: "22:00:00"
      selector:
        time:
    night_end:
      name: Night ends at
      default: "06:30:00"
      selector:
        time:

# Two people may come at the same moment, one from each end.
mode: parallel

triggers:
  # From "off" only: a sensor that was unavailable has just come back.
  - {trigger: state, entity_id: !input bottom_sensor, from: "off", to: "on", id: bottom}
  - {trigger: state, entity_id: !input top_sensor, from: "off", to: "on", id: top}

variables:
  day_brightness: !input day_brightness
  night_brightness: !input night_brightness
  night_start: !input night_start
  night_end: !input night_end
  is_night: >-
    {% set start, end = today_at(night_start), today_at(night_end) %}
    {{ start <= now() < end if start <= end else not end <= now() < start }}
  brightness: "{{ night_brightness if is_night else day_brightness }}"

conditions:
  - alias: The stairs are to light at this time
    condition: template
    value_template: "{{ brightness > 0 }}"

actions:
  - action: pixel_strip.walk
    target: !input lights
    data:
      from: "{{ trigger.id | default('bottom') }}"
      step_time: !input step_time
      hold: !input hold
      brightness_pct: "{{ brightness }}"
