blueprint:
  name: "Pixel Strip: wake-up sunrise"
  description: >-
    Wakes you with light that grows slowly from a red glow to daylight. The sunrise carries on even if Home Assistant
    restarts.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    lights:
      name: Lights
      selector:
        entity:
          multiple: true
          filter:
            integration: pixel_strip
            domain: light
    start:
      name: Start time
      description: When the first glow shows.
      default: "06:30:00"
      selector:
        time:
    days:
      name: Days
      default: [mon, tue, wed, thu, fri]
      selector:
        select:
          multiple: true
          mode: list
          options:
            - {value: mon, label: Monday}
            - {value: tue, label: Tuesday}
            - {value: wed, label: Wednesday}
            - {value: thu, label: Thursday}
            - {value: fri, label: Friday}
            - {value: sat, label: Saturday}
            - {value: sun, label: Sunday}
    minutes:
      name: Duration
      description: From the first glow to full daylight.
      default: 30
      selector:
        number: {min: 2, max: 80, unit_of_measurement: min}
    brightness:
      name: Brightness at the end
      default: 100
      selector:
        number: {min: 1, max: 100, unit_of_measurement: "%"}
    stay_minutes:
      name: Switch off after
      description: How long the daylight stays. With 0 it stays on. A light that was changed meanwhile is left alone.
      default: 0
      selector:
        number: {min: 0, max: 180, unit_of_measurement: min}

mode: restart

variables:
  lights: !input lights
  minutes: !input minutes
  stay_minutes: !input stay_minutes

triggers:
  - trigger: time
    at: !input start

conditions:
  - condition: time
    weekday: !input days

actions:
  - alias: Go dark, since only then does a sunrise that still shows start again
    action: pixel_strip.set_effect
    target:
      entity_id: !input lights
    data:
      brightness: 0
      transition: 0
  - action: pixel_strip.set_effect
    target:
      entity_id: !input lights
    data:
      effect: sunrise
      palette: default
      intensity: 50
      # The effect takes 10 minutes at speed 50, and an eighth of that at 100.
      speed: "{{ (50 - 50 * log(minutes / 10, 8)) | round }}"
      brightness_pct: !input brightness
  - condition: template
    value_template: "{{ stay_minutes > 0 }}"
  - delay:
      minutes: "{{ minutes + stay_minutes }}"
  - action: light.turn_off
    target:
      entity_id: >-
        {{ ([lights] if lights is string else lights) | select('is_state_attr', 'effect', 'sunrise') | list }}
