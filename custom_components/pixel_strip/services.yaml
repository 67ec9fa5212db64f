# actions/choices.py turns the fields that name an effect, palette, preset or playlist into lists of what the boards have.
#
# A `default` is for the editor alone. A new action starts with every one of them, and a field that is ticked takes its
# own. Without one, a ticked number takes its least value, and a ticked colour shows black and isn't saved.
# "Fill example data" takes every `example` of an action at once, so of fields that exclude each other only one has one.
set_effect:
  target: &lights
    entity:
      - integration: pixel_strip
        domain: light
      - integration: group
        domain: light
      # For the board's device, which is offered only if one of its entities is.
      - integration: pixel_strip
        domain: binary_sensor
        device_class: connectivity
  fields:
    effect:
      example: comet
      selector:
        text:
    preset:
      selector:
        text:
    tuning:
      example: own
      default: own
      selector:
        select:
          translation_key: tuning
          options: [own, keep]
    palette:
      example: gold
      selector:
        text:
    colors:
      selector: &colors
        text:
          multiple: true
    # Not a colour picker, which saves black only as a default. Every new action would then lose its effect's own.
    background:
      example: black
      selector:
        select:
          translation_key: background
          options: [black, default]
          custom_value: true
    direction: &direction
      selector:
        select:
          translation_key: effect_direction
          mode: dropdown
          options: [auto, wire, up, down, right, left, outward, inward, clockwise, counterclockwise]
    reverse:
      selector: &switch
        boolean:
    speed:
      example: 35
      default: 50
      selector: &percentage
        number:
          min: 0
          max: 100
          unit_of_measurement: "%"
    intensity:
      example: 70
      default: 50
      selector: *percentage
    sliders:
      selector:
        object:
    # No default: every new action would replace the colour of its light or its preset.
    rgb_color: &rgb_color
      example: "[255, 128, 0]"
      selector:
        color_rgb:
    brightness_pct: &brightness_pct
      example: 60
      selector: *percentage
    transition: &transition
      example: 2
      selector:
        number:
          min: 0
          max: 86400
          step: 0.1
          mode: box
          unit_of_measurement: s
    steps:
      collapsed: true
      fields:
        effect_step:
          selector:
            select:
              translation_key: effect_step
              options: [next, previous]
        speed_step:
          selector:
            number:
              min: -100
              max: 100
              unit_of_measurement: "%"

notify:
  target: *lights
  fields:
    rgb_color:
      <<: *rgb_color
      default: [255, 128, 0]
    pattern:
      example: blink
      default: solid
      selector:
        select:
          translation_key: pattern
          options: [solid, blink, pulse, sweep]
    duration:
      example: 5
      default: 3
      selector:
        number:
          min: 0
          max: 3600
          step: 0.1
          mode: box
          unit_of_measurement: s
    priority:
      example: 50
      default: 0
      selector:
        number:
          min: 0
          max: 100
    brightness_pct:
      <<: *brightness_pct
      default: 100

start_dimming:
  target: *lights
  fields:
    direction:
      example: down
      default: alternate
      selector:
        select:
          translation_key: direction
          options: [up, down, alternate]
    rate:
      example: 40
      default: 25
      selector:
        number:
          min: 1
          max: 200
          unit_of_measurement: "%/s"

stop_dimming:
  target: *lights

show_progress:
  target: *lights
  fields:
    percent:
      required: true
      example: 40
      default: 50
      selector:
        number:
          min: 0
          max: 100
          step: 0.1
          unit_of_measurement: "%"
    rgb_color:
      <<: *rgb_color
      default: [0, 255, 0]
    background: &background
      example: "[0, 0, 40]"
      default: [0, 0, 0]
      selector:
        color_rgb:
    direction: *direction
    brightness_pct: *brightness_pct
    transition: *transition

set_pixels:
  target: *lights
  fields:
    pixels:
      example: '[{"index": 0, "color": "red"}, {"from": 2, "to": 7, "gradient": ["blue", "#ff8000"]}]'
      selector:
        object:
          multiple: true
          translation_key: pixels
          fields:
            from:
              selector: &pixel
                number:
                  min: 0
                  max: 4095
                  mode: box
            to:
              selector: *pixel
            index:
              selector: *pixel
            x:
              selector: *pixel
            "y":
              selector: *pixel
            color:
              default: [0, 0, 0]
              selector:
                color_rgb:
            gradient:
              selector: *colors
            colors:
              selector: *colors
    background: *background
    brightness_pct: *brightness_pct
    transition: *transition

show_text:
  target: *lights
  fields:
    text:
      example: 21°
      default: Hello
      selector:
        text:
    rgb_color:
      <<: *rgb_color
      default: [255, 255, 255]
    duration:
      example: 10
      selector:
        number:
          min: 0
          max: 86400
          step: 0.1
          mode: box
          unit_of_measurement: s
    over:
      example: black
      default: black
      selector:
        select:
          translation_key: text_over
          options: [black, effect]
    speed:
      example: 50
      default: 50
      selector: *percentage
    size:
      default: auto
      selector:
        select:
          translation_key: text_size
          mode: dropdown
          options: [auto, "5", "8", "16"]
    brightness_pct: *brightness_pct

show_image:
  target: *lights
  fields:
    media:
      selector:
        media:
          accept: [image/*]
    entity:
      selector:
        entity:
          filter:
            domain: [media_player, camera, image, person]
    image:
      example: /local/heart.png
      selector:
        text:
    fit:
      example: contain
      default: cover
      selector:
        select:
          translation_key: fit
          options: [cover, contain, stretch]
    brightness_pct: *brightness_pct
    transition: *transition

walk:
  target: *lights
  fields:
    from:
      example: bottom
      default: bottom
      selector:
        select:
          translation_key: walk_from
          options: [bottom, top, start, end]
    step_time:
      example: 0.2
      default: 0.2
      selector:
        number:
          min: 0
          max: 10
          step: 0.01
          mode: box
          unit_of_measurement: s
    hold:
      example: 30
      default: 30
      selector:
        number:
          min: 0
          max: 3600
          step: 0.1
          mode: box
          unit_of_measurement: s
    brightness_pct:
      example: 10
      selector:
        number:
          min: 1
          max: 100
          unit_of_measurement: "%"

save_preset:
  target: *lights
  fields:
    name: &preset_name
      required: true
      example: Movie night
      selector:
        text:
    with_brightness:
      example: true
      selector: *switch
    with_zones:
      selector: *switch

save_playlist:
  target: *lights
  fields:
    name: &playlist_name
      required: true
      example: Advent
      selector:
        text:
    steps:
      required: true
      example: '[{"effect": "snow", "duration": "10 min"}, {"effect": "twinkle", "duration": "5 min"}]'
      selector:
        object:
          multiple: true
          translation_key: playlist_steps
          label_field: effect
          description_field: duration
          fields:
            effect:
              required: true
              selector:
                text:
            # Text, since the list of steps shows a duration selector's value as JSON.
            duration:
              required: true
              default: 5 min
              selector:
                text:
    shuffle:
      selector: *switch
    end:
      example: loop
      default: loop
      selector:
        select:
          translation_key: end
          options: [loop, hold, "off"]
    transition: *transition
    old_name:
      selector:
        text:

delete_playlist:
  target: *lights
  fields:
    name: *playlist_name

rename_preset:
  target: *lights
  fields:
    name: *preset_name
    new_name:
      required: true
      example: Cinema
      selector:
        text:

delete_preset:
  target: *lights
  fields:
    name:
      required: true
      example: Cinema
      selector:
        text:

save_palette:
  target: *lights
  fields:
    name: &palette_name
      required: true
      example: Home team
      selector:
        text:
    colors:
      required: true
      example: '["navy", "#ffd700 30%", [255, 255, 255]]'
      selector: *colors
    hard_edges:
      selector: *switch

delete_palette:
  target: *lights
  fields:
    name: *palette_name

# No `target`, which the editor would then demand.
save_effect:
  fields:
    name: &effect_name
      required: true
      example: Ribbon
      selector:
        text:
    source:
      required: true
      example: '"def pixel(p):\n    return hsv(p.x + p.time / 10, 1, 1)"'
      selector:
        text:
          multiline: true
    entity_id:
      selector:
        entity:
          integration: pixel_strip
          domain: light

delete_effect:
  fields:
    name: *effect_name

join:
  fields:
    name:
      required: true
      example: Cove
      selector:
        text:
    parts:
      required: true
      example: '["light.sofa", {"light": "light.shelf", "reverse": true}]'
      selector:
        object:
          multiple: true
          translation_key: joined_parts
          label_field: light
          fields:
            light:
              required: true
              selector:
                entity: &own_lights
                  integration: pixel_strip
                  domain: light
            reverse:
              selector: *switch
            space_before:
              selector:
                number:
                  min: 0
                  max: 4096
                  mode: box
    mode:
      example: end_to_end
      default: end_to_end
      selector:
        select:
          translation_key: joined_mode
          options: [end_to_end, alike]

unjoin:
  target:
    entity: *own_lights

# No defaults, since each type refuses the keys of the others.
set_shape:
  target: *lights
  fields:
    type:
      required: true
      example: matrix
      selector:
        select:
          translation_key: shape_type
          mode: dropdown
          options: [matrix, steps, ring, spiral, map, line, yaml]
    matrix:
      collapsed: true
      fields:
        width:
          example: 10
          selector: &side
            number:
              min: 1
              max: 4096
              mode: box
        height:
          example: 6
          selector: *side
        vertical:
          selector: *switch
    steps:
      collapsed: true
      fields:
        lengths:
          selector:
            text:
    wiring:
      collapsed: true
      fields:
        start:
          selector: &corner
            select:
              translation_key: shape_corner
              options: [top_left, top_right, bottom_left, bottom_right]
        serpentine:
          selector: *switch
    tiles:
      collapsed: true
      fields:
        tile_width:
          selector: *side
        tile_height:
          selector: *side
        tile_start:
          selector: *corner
        tile_vertical:
          selector: *switch
        tile_serpentine:
          selector: *switch
    ring:
      collapsed: true
      fields:
        rotation:
          selector:
            number:
              min: 0
              max: 359
              unit_of_measurement: °
        counterclockwise:
          selector: *switch
    spiral:
      collapsed: true
      fields:
        turns:
          selector:
            number:
              min: 1
              max: 200
              mode: box
    map:
      collapsed: true
      fields:
        points:
          selector:
            text:
              multiline: true

import_wled:
  target: *lights
  fields:
    presets:
      selector: &file_text
        text:
          multiline: true
    palettes:
      selector: *file_text
    ledmap:
      selector: *file_text
    replace:
      default: false
      selector: *switch
    preview:
      default: false
      selector: *switch
    config:
      selector: *file_text
    board:
      selector:
        select:
          options: [esp32, esp32-s3, esp32-c3]
