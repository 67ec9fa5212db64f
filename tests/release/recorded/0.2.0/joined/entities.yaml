light.hall:
  unique_id: 01MBB40H3693APKNSQ5GPW2KQ3-joined-light
  device: 01MBB40H3693APKNSQ5GPW2KQ3-joined
  unit: null
  state: 'on'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, max_color_temp_kelvin, min_color_temp_kelvin, part_brightness, parts, parts_left, rgb_color, shape, supported_color_modes, supported_features, xy_color]
  options: []
number.hall_effect_speed:
  unique_id: 01MBB40H3693APKNSQ5GPW2KQ3-joined-speed
  device: 01MBB40H3693APKNSQ5GPW2KQ3-joined
  unit: '%'
  state: '31'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.hall_effect_intensity:
  unique_id: 01MBB40H3693APKNSQ5GPW2KQ3-joined-intensity
  device: 01MBB40H3693APKNSQ5GPW2KQ3-joined
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
select.hall_effect_palette:
  unique_id: 01MBB40H3693APKNSQ5GPW2KQ3-joined-palette
  device: 01MBB40H3693APKNSQ5GPW2KQ3-joined
  unit: null
  state: own_colors
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.hall_effect_direction:
  unique_id: 01MBB40H3693APKNSQ5GPW2KQ3-joined-direction
  device: 01MBB40H3693APKNSQ5GPW2KQ3-joined
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
text.hall_effect_colours:
  unique_id: 01MBB40H3693APKNSQ5GPW2KQ3-joined-colors
  device: 01MBB40H3693APKNSQ5GPW2KQ3-joined
  unit: null
  state: red, blue
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.hall_effect_background:
  unique_id: 01MBB40H3693APKNSQ5GPW2KQ3-joined-background
  device: 01MBB40H3693APKNSQ5GPW2KQ3-joined
  unit: null
  state: navy
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
select.hall_effect_path:
  unique_id: 01MBB40H3693APKNSQ5GPW2KQ3-joined-path
  device: 01MBB40H3693APKNSQ5GPW2KQ3-joined
  unit: null
  state: auto
  attributes: [friendly_name, options]
  options: [auto, wire, across, up, outward, round]
