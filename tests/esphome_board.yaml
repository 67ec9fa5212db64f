# The strips beside the examples'.
- id: desk
  name: Desk
  pin: 17
  chip: TZ2812
  pixels: 20
  transition: 0s
  on_turn_on: [{logger.log: desk went on}]
  on_turn_off: [{logger.log: desk went off}]
  zones:
    - {id: left, name: Left side, from: 0, to: 9, on_turn_on: [{logger.log: left went on}]}
    # These two set each other off for ever.
    - id: echo
      name: Echo
      from: 19
      to: 19
      on_turn_on: [{logger.log: echo went on}, {pixel_strip.turn_off: echo}]
      on_turn_off: [{pixel_strip.turn_on: echo}]
- {id: wall, name: Wall, pin: 18, chip: TZ2812, pixels: 600, ddp: {port: 14048}, on_turn_on: [{logger.log: wall went on}]}
- {id: cove, name: Cove, pin: 19, chip: TZ2812, color_order: GRBW, pixels: 10, shape: ring, ddp: {port: 14049}}
- {id: shelf, name: Shelf, pin: 21, chip: TZ2812, pixels: 20}
---
light:
  - platform: pixel_strip
    id: shelf_layer
    name: Shelf layer
    strip: shelf
    default_transition_length: 0s
    gamma_correct: 1
    effects:
      - addressable_lambda:
          name: Ramp
          lambda: |-
            for (int i = 0; i < it.size(); i++) it[i] = Color(10 * i, 0, it.size());
            it[it.size() + 1000] = Color::WHITE;
      - addressable_rainbow:
      # The manual's effects go here.
  - platform: partition
    name: Part
    default_transition_length: 0s
    segments: [{id: shelf_layer, from: 5, to: 9}]
  # As it would have been written for esp32_rmt_led_strip.
  - platform: pixel_strip
    name: Own pin
    pin: GPIO22
    num_leds: 30
    rgb_order: GRB
    is_rgbw: true
    rmt_symbols: 96
    chip: TZ2812
    max_current: 500mA
    default_transition_length: 0s

ota: [{platform: esphome, port: 18082}]

api:
  actions:
    - {action: orange, then: [{pixel_strip.turn_on: {id: Desk, brightness: 50%, color: Dark Orange, effect: None}}]}
    - {action: mixed, then: [{pixel_strip.turn_on: {id: left, red: 100%, blue: 20%}}]}
    - {action: warm, then: [{pixel_strip.turn_on: {id: desk, color_temperature: 2700K}}]}
    - action: wipe
      then:
        - pixel_strip.turn_on: {id: desk, effect: Colour-Wipe, palette: RED and blue, speed: 80%, intensity: 0.1}
    - {action: slowly, then: [{pixel_strip.turn_on: {id: desk, transition_length: 1h}}]}
    - {action: own_fire, then: [{pixel_strip.turn_on: {id: desk, effect: fire, tuning: Own}}]}
    - {action: hold_down, then: [{pixel_strip.start_dimming: {id: desk, direction: Down, rate: 20 %/s}}]}
    - {action: let_go, then: [{pixel_strip.stop_dimming: desk}]}
    - {action: switch_off, then: [{pixel_strip.turn_off: desk}]}
    - {action: blip, then: [{pixel_strip.toggle: desk}, {pixel_strip.toggle: desk}]}
    - {action: next, then: [{pixel_strip.next_effect: desk}]}
    - {action: previous, then: [{pixel_strip.previous_effect: desk}]}
    - {action: alert, then: [{pixel_strip.notify: {id: left, color: blue, duration: 1s, pattern: Solid, priority: 3}}]}
    - action: dim
      variables: {step: float}
      then: [{pixel_strip.dim: {id: desk, step: !lambda return step;}}]
    - action: progress
      variables: {done: float}
      then:
        - pixel_strip.show_progress: {id: desk, progress: !lambda return done;, color: lime, background: "#ff0000"}
    - action: look
      variables: {target: string, effect: string, palette: string}
      then:
        - pixel_strip.turn_on:
            id: !lambda return target;
            effect: !lambda return effect;
            palette: !lambda return palette;
    - action: recall
      variables: {preset: string}
      then: [{pixel_strip.turn_on: {id: desk, preset: !lambda return preset;}}]
    - action: chase
      variables: {blue: int}
      then:
        - pixel_strip.turn_on:
            id: desk
            effect: Theater chase
            colors: [red, [0, 0, 0, 255], !lambda "return Color(0, 0, blue);"]
            background: lime
            reverse: true
    - {action: untune, then: [{pixel_strip.turn_on: {id: desk, colors: [], background: none, reverse: false}}]}
    - {action: mixer, then: [{pixel_strip.turn_on: {id: desk, own_effect: MY-MIXER, sliders: {rod: 1, 'Green "%"': 0}}}]}
    - action: slide
      variables: {target: string, x: float}
      then:
        - pixel_strip.turn_on:
            id: !lambda return target;
            sliders:
              green: !lambda return x;
    - action: tune
      variables: {reds: "int[]", backdrop: bool}
      then:
        - pixel_strip.turn_on:
            id: desk
            colors: !lambda |-
              std::vector<Color> colors;
              for (int red : reds) colors.push_back(Color(red, 0, 0));
              return colors;
            background: !lambda if (backdrop) return Color(0, 0, 9); return {};
            reverse: !lambda return backdrop;
    - {action: advent, then: [{pixel_strip.turn_on: {id: desk, playlist: 'fetes "100%"'}}]}
    - action: keep
      variables: {name: string, whole: bool}
      then:
        - pixel_strip.save_preset:
            id: desk
            name: !lambda return name;
            with_brightness: !lambda return whole;
            with_zones: !lambda return whole;
    - action: paint
      variables: {level: int}
      then:
        - delay: 1ms
        - pixel_strip.turn_on:
            id: desk
            color: !lambda return Color(level, 0, 255);
            brightness: !lambda return level / 100.0;
            transition: !lambda return level;
    - action: kitchen_bar
      variables: {done: float}
      then:
        - pixel_strip.show_progress: {id: Kitchen, progress: !lambda return done;, color: lime, transition: 0s}
    - {action: kitchen_dim, then: [{pixel_strip.dim: {id: kitchen, step: -20%}}]}
    - {action: kitchen_next, then: [{pixel_strip.next_effect: kitchen}]}
    - {action: kitchen_alert, then: [{pixel_strip.notify: {id: kitchen, color: blue, pattern: solid, duration: 1min}}]}
    - {action: kitchen_keep, then: [{pixel_strip.save_preset: {id: kitchen, name: Cooking}}]}
    - {action: round, then: [{pixel_strip.turn_on: {id: cove, effect: rainbow, direction: Outwards}}]}
    - action: walk
      variables: {target: string, end: string, hold_ms: int}
      then:
        - pixel_strip.walk:
            id: !lambda return target;
            from: !lambda return end;
            step_time: 0.02
            hold: !lambda return hold_ms;
            brightness: 50%
    - action: reading
      variables: {target: string, x: float, duration_ms: int}
      then:
        - pixel_strip.show_text:
            id: !lambda return target;
            text: !lambda return str_sprintf("%.0f°", x);
            duration: !lambda return duration_ms;
            green: 100%
            brightness: 50%
    - {action: greet, then: [{pixel_strip.show_text: {id: badge, text: 42, size: 5, speed: 80%, over: black}}]}
    - {action: erase, then: [{pixel_strip.show_text: {id: badge, text: ""}}]}
    - action: ask
      variables: {target: string}
      then:
        - if:
            condition: {pixel_strip.is_on: !lambda return target;}
            then: [{lambda: 'ESP_LOGI("test", "%s is on", std::string(target).c_str());'}]
            else: [{lambda: 'ESP_LOGI("test", "%s is off", std::string(target).c_str());'}]
