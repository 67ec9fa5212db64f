# The `pixel_strip:` block of the board that a release is recorded on. It uses as many keys and values as it can.
max_current: 20A
strips:
  - id: desk
    name: Desk
    pin: GPIO16
    chip: TZ2812
    pixels: 60
    max_pixels: 120
    max_current: 4A
    zones:
      - {id: desk_left, name: Desk left, from: 0, to: 19, layout: plain}
      - {id: desk_middle, name: Desk middle, from: 20, to: 39, layout: reversed}
      - {id: desk_right, name: Desk right, from: 40, to: 59, layout: mirrored}
  - id: shelf
    name: Shelf
    pin: 17
    chip: tx-1816
    pixels: 20
    max_pixels: 40
    gain: 10 mA
    gain_framing: trailer
    power_on: restore
    ddp: {port: 14050}
  - id: cove
    name: Café "cove" 🌈
    pin: GPIO18
    chip: MYCHIP
    pixels: 10
    max_pixels: 40
    skip: 1
    reverse: true
    color_order: GRBW
    channel_current: 15mA
    gamma: 2.2
    white_balance: {red: 100%, green: 90%, blue: 80%, white: 70%}
    white_temperature: 3000 K
    dither: false
    transition: 1.5 s
    power_on: "off"
  - id: panel
    name: Panel
    pin: GPIO19
    chip: TZ2812
    pixels: 64
    shape:
      type: matrix
      width: 8
      height: 8
      start: bottom_left
      vertical: true
      serpentine: false
      tile_width: 4
      tile_height: 4
      tile_start: top_right
      tile_vertical: true
      tile_serpentine: true
  - id: stairs
    name: Stairs
    pin: GPIO21
    chip: TZ2812
    pixels: 30
    gaps: [{from: 4, to: 5}]
    shape: {type: steps, lengths: [12, 10, 8], start: bottom_right, serpentine: true}
    ddp: {port: 14051, untyped: rgb, wakes: true, full_brightness: true, timeout: 5 s}
  - id: tree
    name: Tree
    pin: GPIO22
    chip: TZ2812
    pixels: 44
    gaps: "40-41, 43"
    zones:
      - {id: wreath, name: Wreath, from: 0, to: 11, shape: {type: ring, rotation: 90, counterclockwise: true}}
      - {id: cone, name: Cone, from: 12, to: 31, shape: {type: spiral, turns: 3, start: top}}
      - {id: star, name: Star, from: 32, to: 35, shape: {type: map, points: [[0, 0], [1.5, 0.2], [3, 1], [0, 2]]}}
      - {id: tip, name: Tip, from: 36, to: 39, shape: ring}
joined:
  - id: garland
    name: Garland
    mode: end_to_end
    parts: [wreath, {light: cone, reverse: true, space_before: 4}]
    shape: {type: matrix, width: 6, height: 6}
  - {id: twins, name: Twins, mode: alike, parts: [star, tip]}
chips:
  - key: MYCHIP
    t0h: {min: 250ns, typ: 300ns, max: 350ns}
    t0l: {min: 850ns, max: 950ns}
    t1h: {min: 850ns, max: 950ns}
    t1l: {min: 250ns, max: 350ns}
    period: {min: 1200ns}
    reset: 80us
    color_order: GRB
    bits: 8
    voltage: 5V
    pwm_frequency: 4kHz
    channel_current: 12mA
    idle_current: 0.3mA
  - {key: SLOWER, based_on: TZ2812, reset: 300us}
