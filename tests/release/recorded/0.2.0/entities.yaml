binary_sensor.pixel_strip_connectivity:
  unique_id: 98:35:69:ab:f6:79-connectivity
  device: 98:35:69:ab:f6:79
  unit: null
  state: 'on'
  attributes: [device_class, friendly_name]
  options: []
binary_sensor.panel_current_limit:
  unique_id: 98:35:69:ab:f6:79-panel-limiting
  device: 98:35:69:ab:f6:79-panel
  unit: null
  state: 'off'
  attributes: [friendly_name]
  options: []
binary_sensor.tree_current_limit:
  unique_id: 98:35:69:ab:f6:79-tree-limiting
  device: 98:35:69:ab:f6:79-tree
  unit: null
  state: 'off'
  attributes: [friendly_name]
  options: []
binary_sensor.desk_current_limit:
  unique_id: 98:35:69:ab:f6:79-desk-limiting
  device: 98:35:69:ab:f6:79-desk
  unit: null
  state: 'off'
  attributes: [friendly_name]
  options: []
binary_sensor.shelf_current_limit:
  unique_id: 98:35:69:ab:f6:79-shelf-limiting
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: 'off'
  attributes: [friendly_name]
  options: []
binary_sensor.shelf_streaming:
  unique_id: 98:35:69:ab:f6:79-shelf-streaming
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: 'off'
  attributes: [device_class, friendly_name]
  options: []
binary_sensor.cafe_cove_current_limit:
  unique_id: 98:35:69:ab:f6:79-cove-limiting
  device: 98:35:69:ab:f6:79-cove
  unit: null
  state: 'off'
  attributes: [friendly_name]
  options: []
binary_sensor.stairs_current_limit:
  unique_id: 98:35:69:ab:f6:79-stairs-limiting
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: 'off'
  attributes: [friendly_name]
  options: []
binary_sensor.stairs_streaming:
  unique_id: 98:35:69:ab:f6:79-stairs-streaming
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: 'off'
  attributes: [device_class, friendly_name]
  options: []
light.desk:
  unique_id: 98:35:69:ab:f6:79-desk-light
  device: 98:35:69:ab:f6:79-desk
  unit: null
  state: 'on'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, max_color_temp_kelvin, min_color_temp_kelvin, rgb_color, supported_color_modes, supported_features, xy_color]
  options: []
light.cafe_cove:
  unique_id: 98:35:69:ab:f6:79-cove-light
  device: 98:35:69:ab:f6:79-cove
  unit: null
  state: 'on'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, max_color_temp_kelvin, min_color_temp_kelvin, rgb_color, rgbw_color, supported_color_modes, supported_features, xy_color]
  options: []
light.stairs:
  unique_id: 98:35:69:ab:f6:79-stairs-light
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: 'on'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, max_color_temp_kelvin, min_color_temp_kelvin, rgb_color, shape, sliders, supported_color_modes, supported_features, xy_color]
  options: []
light.desk_left:
  unique_id: 98:35:69:ab:f6:79-desk_left-light
  device: 98:35:69:ab:f6:79-desk_left
  unit: null
  state: 'off'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, max_color_temp_kelvin, min_color_temp_kelvin, rgb_color, supported_color_modes, supported_features, xy_color]
  options: []
light.desk_right:
  unique_id: 98:35:69:ab:f6:79-desk_right-light
  device: 98:35:69:ab:f6:79-desk_right
  unit: null
  state: 'off'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, max_color_temp_kelvin, min_color_temp_kelvin, rgb_color, supported_color_modes, supported_features, xy_color]
  options: []
light.zoe_s_nook:
  unique_id: 98:35:69:ab:f6:79-nook-light
  device: 98:35:69:ab:f6:79-nook
  unit: null
  state: 'on'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, max_color_temp_kelvin, min_color_temp_kelvin, rgb_color, shape, supported_color_modes, supported_features, xy_color]
  options: []
light.ledge:
  unique_id: 98:35:69:ab:f6:79-ledge-light
  device: 98:35:69:ab:f6:79-ledge
  unit: null
  state: 'on'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, max_color_temp_kelvin, min_color_temp_kelvin, rgb_color, rgbw_color, supported_color_modes, supported_features, xy_color]
  options: []
light.panel:
  unique_id: 98:35:69:ab:f6:79-panel-light
  device: 98:35:69:ab:f6:79-panel
  unit: null
  state: 'on'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, max_color_temp_kelvin, min_color_temp_kelvin, rgb_color, shape, supported_color_modes, supported_features, text, text_color, text_over, text_size, text_speed, xy_color]
  options: []
light.tree:
  unique_id: 98:35:69:ab:f6:79-tree-light
  device: 98:35:69:ab:f6:79-tree
  unit: null
  state: 'on'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, max_color_temp_kelvin, min_color_temp_kelvin, rgb_color, supported_color_modes, supported_features, xy_color]
  options: []
light.wreath:
  unique_id: 98:35:69:ab:f6:79-wreath-light
  device: 98:35:69:ab:f6:79-wreath
  unit: null
  state: 'on'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, joined, max_color_temp_kelvin, min_color_temp_kelvin, rgb_color, shape, supported_color_modes, supported_features, xy_color]
  options: []
light.cone:
  unique_id: 98:35:69:ab:f6:79-cone-light
  device: 98:35:69:ab:f6:79-cone
  unit: null
  state: 'on'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, joined, max_color_temp_kelvin, min_color_temp_kelvin, rgb_color, shape, supported_color_modes, supported_features, xy_color]
  options: []
light.star:
  unique_id: 98:35:69:ab:f6:79-star-light
  device: 98:35:69:ab:f6:79-star
  unit: null
  state: 'on'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, max_color_temp_kelvin, min_color_temp_kelvin, rgb_color, shape, supported_color_modes, supported_features, xy_color]
  options: []
light.tip:
  unique_id: 98:35:69:ab:f6:79-tip-light
  device: 98:35:69:ab:f6:79-tip
  unit: null
  state: 'on'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, max_color_temp_kelvin, min_color_temp_kelvin, rgb_color, shape, supported_color_modes, supported_features, xy_color]
  options: []
light.shelf:
  unique_id: 98:35:69:ab:f6:79-shelf-light
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: 'on'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, max_color_temp_kelvin, min_color_temp_kelvin, rgb_color, supported_color_modes, supported_features, xy_color]
  options: []
light.garland:
  unique_id: 98:35:69:ab:f6:79-garland-light
  device: 98:35:69:ab:f6:79-garland
  unit: null
  state: 'on'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, max_color_temp_kelvin, min_color_temp_kelvin, part_brightness, parts, parts_left, rgb_color, shape, supported_color_modes, supported_features, xy_color]
  options: []
light.twins:
  unique_id: 98:35:69:ab:f6:79-twins-light
  device: 98:35:69:ab:f6:79-twins
  unit: null
  state: 'on'
  attributes: [brightness, color_mode, color_temp_kelvin, effect, effect_list, friendly_name, hs_color, max_color_temp_kelvin, min_color_temp_kelvin, part_brightness, parts, parts_left, rgb_color, supported_color_modes, supported_features, xy_color]
  options: []
number.desk_effect_speed:
  unique_id: 98:35:69:ab:f6:79-desk-speed
  device: 98:35:69:ab:f6:79-desk
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.desk_effect_intensity:
  unique_id: 98:35:69:ab:f6:79-desk-intensity
  device: 98:35:69:ab:f6:79-desk
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.cafe_cove_effect_speed:
  unique_id: 98:35:69:ab:f6:79-cove-speed
  device: 98:35:69:ab:f6:79-cove
  unit: '%'
  state: '22'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.cafe_cove_effect_intensity:
  unique_id: 98:35:69:ab:f6:79-cove-intensity
  device: 98:35:69:ab:f6:79-cove
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.stairs_effect_speed:
  unique_id: 98:35:69:ab:f6:79-stairs-speed
  device: 98:35:69:ab:f6:79-stairs
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.stairs_effect_intensity:
  unique_id: 98:35:69:ab:f6:79-stairs-intensity
  device: 98:35:69:ab:f6:79-stairs
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.desk_left_effect_speed:
  unique_id: 98:35:69:ab:f6:79-desk_left-speed
  device: 98:35:69:ab:f6:79-desk_left
  unit: '%'
  state: '12'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.desk_left_effect_intensity:
  unique_id: 98:35:69:ab:f6:79-desk_left-intensity
  device: 98:35:69:ab:f6:79-desk_left
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.desk_right_effect_speed:
  unique_id: 98:35:69:ab:f6:79-desk_right-speed
  device: 98:35:69:ab:f6:79-desk_right
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.desk_right_effect_intensity:
  unique_id: 98:35:69:ab:f6:79-desk_right-intensity
  device: 98:35:69:ab:f6:79-desk_right
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.zoe_s_nook_effect_speed:
  unique_id: 98:35:69:ab:f6:79-nook-speed
  device: 98:35:69:ab:f6:79-nook
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.zoe_s_nook_effect_intensity:
  unique_id: 98:35:69:ab:f6:79-nook-intensity
  device: 98:35:69:ab:f6:79-nook
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.ledge_effect_speed:
  unique_id: 98:35:69:ab:f6:79-ledge-speed
  device: 98:35:69:ab:f6:79-ledge
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.ledge_effect_intensity:
  unique_id: 98:35:69:ab:f6:79-ledge-intensity
  device: 98:35:69:ab:f6:79-ledge
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.panel_effect_speed:
  unique_id: 98:35:69:ab:f6:79-panel-speed
  device: 98:35:69:ab:f6:79-panel
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.panel_effect_intensity:
  unique_id: 98:35:69:ab:f6:79-panel-intensity
  device: 98:35:69:ab:f6:79-panel
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.tree_effect_speed:
  unique_id: 98:35:69:ab:f6:79-tree-speed
  device: 98:35:69:ab:f6:79-tree
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.tree_effect_intensity:
  unique_id: 98:35:69:ab:f6:79-tree-intensity
  device: 98:35:69:ab:f6:79-tree
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.wreath_effect_speed:
  unique_id: 98:35:69:ab:f6:79-wreath-speed
  device: 98:35:69:ab:f6:79-wreath
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.wreath_effect_intensity:
  unique_id: 98:35:69:ab:f6:79-wreath-intensity
  device: 98:35:69:ab:f6:79-wreath
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.cone_effect_speed:
  unique_id: 98:35:69:ab:f6:79-cone-speed
  device: 98:35:69:ab:f6:79-cone
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.cone_effect_intensity:
  unique_id: 98:35:69:ab:f6:79-cone-intensity
  device: 98:35:69:ab:f6:79-cone
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.star_effect_speed:
  unique_id: 98:35:69:ab:f6:79-star-speed
  device: 98:35:69:ab:f6:79-star
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.star_effect_intensity:
  unique_id: 98:35:69:ab:f6:79-star-intensity
  device: 98:35:69:ab:f6:79-star
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.tip_effect_speed:
  unique_id: 98:35:69:ab:f6:79-tip-speed
  device: 98:35:69:ab:f6:79-tip
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.tip_effect_intensity:
  unique_id: 98:35:69:ab:f6:79-tip-intensity
  device: 98:35:69:ab:f6:79-tip
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.shelf_effect_speed:
  unique_id: 98:35:69:ab:f6:79-shelf-speed
  device: 98:35:69:ab:f6:79-shelf
  unit: '%'
  state: '35'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.shelf_effect_intensity:
  unique_id: 98:35:69:ab:f6:79-shelf-intensity
  device: 98:35:69:ab:f6:79-shelf
  unit: '%'
  state: '70'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.panel_pixels:
  unique_id: 98:35:69:ab:f6:79-panel-pixels
  device: 98:35:69:ab:f6:79-panel
  unit: null
  state: null
  attributes: []
  options: []
number.panel_skipped_pixels:
  unique_id: 98:35:69:ab:f6:79-panel-skip
  device: 98:35:69:ab:f6:79-panel
  unit: null
  state: null
  attributes: []
  options: []
number.panel_current_limit:
  unique_id: 98:35:69:ab:f6:79-panel-max_current
  device: 98:35:69:ab:f6:79-panel
  unit: mA
  state: null
  attributes: []
  options: []
number.panel_default_transition:
  unique_id: 98:35:69:ab:f6:79-panel-transition
  device: 98:35:69:ab:f6:79-panel
  unit: s
  state: '0.4'
  attributes: [device_class, friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.panel_brightness_curve:
  unique_id: 98:35:69:ab:f6:79-panel-gamma
  device: 98:35:69:ab:f6:79-panel
  unit: null
  state: null
  attributes: []
  options: []
number.panel_red_balance:
  unique_id: 98:35:69:ab:f6:79-panel-red_balance
  device: 98:35:69:ab:f6:79-panel
  unit: '%'
  state: null
  attributes: []
  options: []
number.panel_green_balance:
  unique_id: 98:35:69:ab:f6:79-panel-green_balance
  device: 98:35:69:ab:f6:79-panel
  unit: '%'
  state: null
  attributes: []
  options: []
number.panel_blue_balance:
  unique_id: 98:35:69:ab:f6:79-panel-blue_balance
  device: 98:35:69:ab:f6:79-panel
  unit: '%'
  state: null
  attributes: []
  options: []
number.tree_pixels:
  unique_id: 98:35:69:ab:f6:79-tree-pixels
  device: 98:35:69:ab:f6:79-tree
  unit: null
  state: null
  attributes: []
  options: []
number.tree_skipped_pixels:
  unique_id: 98:35:69:ab:f6:79-tree-skip
  device: 98:35:69:ab:f6:79-tree
  unit: null
  state: null
  attributes: []
  options: []
number.tree_current_limit:
  unique_id: 98:35:69:ab:f6:79-tree-max_current
  device: 98:35:69:ab:f6:79-tree
  unit: mA
  state: null
  attributes: []
  options: []
number.tree_default_transition:
  unique_id: 98:35:69:ab:f6:79-tree-transition
  device: 98:35:69:ab:f6:79-tree
  unit: s
  state: '0.4'
  attributes: [device_class, friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.tree_brightness_curve:
  unique_id: 98:35:69:ab:f6:79-tree-gamma
  device: 98:35:69:ab:f6:79-tree
  unit: null
  state: null
  attributes: []
  options: []
number.tree_red_balance:
  unique_id: 98:35:69:ab:f6:79-tree-red_balance
  device: 98:35:69:ab:f6:79-tree
  unit: '%'
  state: null
  attributes: []
  options: []
number.tree_green_balance:
  unique_id: 98:35:69:ab:f6:79-tree-green_balance
  device: 98:35:69:ab:f6:79-tree
  unit: '%'
  state: null
  attributes: []
  options: []
number.tree_blue_balance:
  unique_id: 98:35:69:ab:f6:79-tree-blue_balance
  device: 98:35:69:ab:f6:79-tree
  unit: '%'
  state: null
  attributes: []
  options: []
number.desk_pixels:
  unique_id: 98:35:69:ab:f6:79-desk-pixels
  device: 98:35:69:ab:f6:79-desk
  unit: null
  state: null
  attributes: []
  options: []
number.desk_skipped_pixels:
  unique_id: 98:35:69:ab:f6:79-desk-skip
  device: 98:35:69:ab:f6:79-desk
  unit: null
  state: null
  attributes: []
  options: []
number.desk_current_limit:
  unique_id: 98:35:69:ab:f6:79-desk-max_current
  device: 98:35:69:ab:f6:79-desk
  unit: mA
  state: null
  attributes: []
  options: []
number.desk_default_transition:
  unique_id: 98:35:69:ab:f6:79-desk-transition
  device: 98:35:69:ab:f6:79-desk
  unit: s
  state: '0.4'
  attributes: [device_class, friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.desk_brightness_curve:
  unique_id: 98:35:69:ab:f6:79-desk-gamma
  device: 98:35:69:ab:f6:79-desk
  unit: null
  state: null
  attributes: []
  options: []
number.desk_red_balance:
  unique_id: 98:35:69:ab:f6:79-desk-red_balance
  device: 98:35:69:ab:f6:79-desk
  unit: '%'
  state: null
  attributes: []
  options: []
number.desk_green_balance:
  unique_id: 98:35:69:ab:f6:79-desk-green_balance
  device: 98:35:69:ab:f6:79-desk
  unit: '%'
  state: null
  attributes: []
  options: []
number.desk_blue_balance:
  unique_id: 98:35:69:ab:f6:79-desk-blue_balance
  device: 98:35:69:ab:f6:79-desk
  unit: '%'
  state: null
  attributes: []
  options: []
number.shelf_pixels:
  unique_id: 98:35:69:ab:f6:79-shelf-pixels
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: null
  attributes: []
  options: []
number.shelf_skipped_pixels:
  unique_id: 98:35:69:ab:f6:79-shelf-skip
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: null
  attributes: []
  options: []
number.shelf_current_limit:
  unique_id: 98:35:69:ab:f6:79-shelf-max_current
  device: 98:35:69:ab:f6:79-shelf
  unit: mA
  state: null
  attributes: []
  options: []
number.shelf_default_transition:
  unique_id: 98:35:69:ab:f6:79-shelf-transition
  device: 98:35:69:ab:f6:79-shelf
  unit: s
  state: '0.4'
  attributes: [device_class, friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.shelf_stream_timeout:
  unique_id: 98:35:69:ab:f6:79-shelf-ddp_timeout
  device: 98:35:69:ab:f6:79-shelf
  unit: s
  state: null
  attributes: []
  options: []
number.shelf_brightness_curve:
  unique_id: 98:35:69:ab:f6:79-shelf-gamma
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: null
  attributes: []
  options: []
number.shelf_red_balance:
  unique_id: 98:35:69:ab:f6:79-shelf-red_balance
  device: 98:35:69:ab:f6:79-shelf
  unit: '%'
  state: null
  attributes: []
  options: []
number.shelf_green_balance:
  unique_id: 98:35:69:ab:f6:79-shelf-green_balance
  device: 98:35:69:ab:f6:79-shelf
  unit: '%'
  state: null
  attributes: []
  options: []
number.shelf_blue_balance:
  unique_id: 98:35:69:ab:f6:79-shelf-blue_balance
  device: 98:35:69:ab:f6:79-shelf
  unit: '%'
  state: null
  attributes: []
  options: []
number.shelf_gain:
  unique_id: 98:35:69:ab:f6:79-shelf-gain
  device: 98:35:69:ab:f6:79-shelf
  unit: mA
  state: '2.55'
  attributes: [device_class, friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.cafe_cove_pixels:
  unique_id: 98:35:69:ab:f6:79-cove-pixels
  device: 98:35:69:ab:f6:79-cove
  unit: null
  state: null
  attributes: []
  options: []
number.cafe_cove_skipped_pixels:
  unique_id: 98:35:69:ab:f6:79-cove-skip
  device: 98:35:69:ab:f6:79-cove
  unit: null
  state: null
  attributes: []
  options: []
number.cafe_cove_current_limit:
  unique_id: 98:35:69:ab:f6:79-cove-max_current
  device: 98:35:69:ab:f6:79-cove
  unit: mA
  state: null
  attributes: []
  options: []
number.cafe_cove_default_transition:
  unique_id: 98:35:69:ab:f6:79-cove-transition
  device: 98:35:69:ab:f6:79-cove
  unit: s
  state: '0.25'
  attributes: [device_class, friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.cafe_cove_brightness_curve:
  unique_id: 98:35:69:ab:f6:79-cove-gamma
  device: 98:35:69:ab:f6:79-cove
  unit: null
  state: null
  attributes: []
  options: []
number.cafe_cove_red_balance:
  unique_id: 98:35:69:ab:f6:79-cove-red_balance
  device: 98:35:69:ab:f6:79-cove
  unit: '%'
  state: null
  attributes: []
  options: []
number.cafe_cove_green_balance:
  unique_id: 98:35:69:ab:f6:79-cove-green_balance
  device: 98:35:69:ab:f6:79-cove
  unit: '%'
  state: null
  attributes: []
  options: []
number.cafe_cove_blue_balance:
  unique_id: 98:35:69:ab:f6:79-cove-blue_balance
  device: 98:35:69:ab:f6:79-cove
  unit: '%'
  state: null
  attributes: []
  options: []
number.cafe_cove_white_channel_balance:
  unique_id: 98:35:69:ab:f6:79-cove-white_balance
  device: 98:35:69:ab:f6:79-cove
  unit: '%'
  state: null
  attributes: []
  options: []
number.cafe_cove_white_channel_temperature:
  unique_id: 98:35:69:ab:f6:79-cove-white_temperature
  device: 98:35:69:ab:f6:79-cove
  unit: K
  state: null
  attributes: []
  options: []
number.stairs_pixels:
  unique_id: 98:35:69:ab:f6:79-stairs-pixels
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: null
  attributes: []
  options: []
number.stairs_skipped_pixels:
  unique_id: 98:35:69:ab:f6:79-stairs-skip
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: null
  attributes: []
  options: []
number.stairs_current_limit:
  unique_id: 98:35:69:ab:f6:79-stairs-max_current
  device: 98:35:69:ab:f6:79-stairs
  unit: mA
  state: null
  attributes: []
  options: []
number.stairs_default_transition:
  unique_id: 98:35:69:ab:f6:79-stairs-transition
  device: 98:35:69:ab:f6:79-stairs
  unit: s
  state: '0.4'
  attributes: [device_class, friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.stairs_stream_timeout:
  unique_id: 98:35:69:ab:f6:79-stairs-ddp_timeout
  device: 98:35:69:ab:f6:79-stairs
  unit: s
  state: null
  attributes: []
  options: []
number.stairs_brightness_curve:
  unique_id: 98:35:69:ab:f6:79-stairs-gamma
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: null
  attributes: []
  options: []
number.stairs_red_balance:
  unique_id: 98:35:69:ab:f6:79-stairs-red_balance
  device: 98:35:69:ab:f6:79-stairs
  unit: '%'
  state: null
  attributes: []
  options: []
number.stairs_green_balance:
  unique_id: 98:35:69:ab:f6:79-stairs-green_balance
  device: 98:35:69:ab:f6:79-stairs
  unit: '%'
  state: null
  attributes: []
  options: []
number.stairs_blue_balance:
  unique_id: 98:35:69:ab:f6:79-stairs-blue_balance
  device: 98:35:69:ab:f6:79-stairs
  unit: '%'
  state: null
  attributes: []
  options: []
number.garland_effect_speed:
  unique_id: 98:35:69:ab:f6:79-garland-speed
  device: 98:35:69:ab:f6:79-garland
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.garland_effect_intensity:
  unique_id: 98:35:69:ab:f6:79-garland-intensity
  device: 98:35:69:ab:f6:79-garland
  unit: '%'
  state: '50'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.twins_effect_speed:
  unique_id: 98:35:69:ab:f6:79-twins-speed
  device: 98:35:69:ab:f6:79-twins
  unit: '%'
  state: '0'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
number.twins_effect_intensity:
  unique_id: 98:35:69:ab:f6:79-twins-intensity
  device: 98:35:69:ab:f6:79-twins
  unit: '%'
  state: '0'
  attributes: [friendly_name, max, min, mode, step, unit_of_measurement]
  options: []
select.desk_effect_palette:
  unique_id: 98:35:69:ab:f6:79-desk-palette
  device: 98:35:69:ab:f6:79-desk
  unit: null
  state: default
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, Flag, Lent, Home team, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.cafe_cove_effect_palette:
  unique_id: 98:35:69:ab:f6:79-cove-palette
  device: 98:35:69:ab:f6:79-cove
  unit: null
  state: default
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, Flag, Lent, Home team, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.stairs_effect_palette:
  unique_id: 98:35:69:ab:f6:79-stairs-palette
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: default
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, Flag, Lent, Home team, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.desk_left_effect_palette:
  unique_id: 98:35:69:ab:f6:79-desk_left-palette
  device: 98:35:69:ab:f6:79-desk_left
  unit: null
  state: default
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, Flag, Lent, Home team, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.desk_right_effect_palette:
  unique_id: 98:35:69:ab:f6:79-desk_right-palette
  device: 98:35:69:ab:f6:79-desk_right
  unit: null
  state: default
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, Flag, Lent, Home team, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.zoe_s_nook_effect_palette:
  unique_id: 98:35:69:ab:f6:79-nook-palette
  device: 98:35:69:ab:f6:79-nook
  unit: null
  state: default
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, Flag, Lent, Home team, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.ledge_effect_palette:
  unique_id: 98:35:69:ab:f6:79-ledge-palette
  device: 98:35:69:ab:f6:79-ledge
  unit: null
  state: default
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, Flag, Lent, Home team, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.panel_effect_palette:
  unique_id: 98:35:69:ab:f6:79-panel-palette
  device: 98:35:69:ab:f6:79-panel
  unit: null
  state: default
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, Flag, Lent, Home team, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.tree_effect_palette:
  unique_id: 98:35:69:ab:f6:79-tree-palette
  device: 98:35:69:ab:f6:79-tree
  unit: null
  state: default
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, Flag, Lent, Home team, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.wreath_effect_palette:
  unique_id: 98:35:69:ab:f6:79-wreath-palette
  device: 98:35:69:ab:f6:79-wreath
  unit: null
  state: default
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, Flag, Lent, Home team, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.cone_effect_palette:
  unique_id: 98:35:69:ab:f6:79-cone-palette
  device: 98:35:69:ab:f6:79-cone
  unit: null
  state: default
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, Flag, Lent, Home team, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.star_effect_palette:
  unique_id: 98:35:69:ab:f6:79-star-palette
  device: 98:35:69:ab:f6:79-star
  unit: null
  state: default
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, Flag, Lent, Home team, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.tip_effect_palette:
  unique_id: 98:35:69:ab:f6:79-tip-palette
  device: 98:35:69:ab:f6:79-tip
  unit: null
  state: default
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, Flag, Lent, Home team, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.shelf_effect_palette:
  unique_id: 98:35:69:ab:f6:79-shelf-palette
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: Home team
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, Flag, Lent, Home team, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.desk_effect_direction:
  unique_id: 98:35:69:ab:f6:79-desk-direction
  device: 98:35:69:ab:f6:79-desk
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
select.cafe_cove_effect_direction:
  unique_id: 98:35:69:ab:f6:79-cove-direction
  device: 98:35:69:ab:f6:79-cove
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
select.stairs_effect_direction:
  unique_id: 98:35:69:ab:f6:79-stairs-direction
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
select.desk_left_effect_direction:
  unique_id: 98:35:69:ab:f6:79-desk_left-direction
  device: 98:35:69:ab:f6:79-desk_left
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
select.desk_right_effect_direction:
  unique_id: 98:35:69:ab:f6:79-desk_right-direction
  device: 98:35:69:ab:f6:79-desk_right
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
select.zoe_s_nook_effect_direction:
  unique_id: 98:35:69:ab:f6:79-nook-direction
  device: 98:35:69:ab:f6:79-nook
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
select.ledge_effect_direction:
  unique_id: 98:35:69:ab:f6:79-ledge-direction
  device: 98:35:69:ab:f6:79-ledge
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
select.panel_effect_direction:
  unique_id: 98:35:69:ab:f6:79-panel-direction
  device: 98:35:69:ab:f6:79-panel
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
select.tree_effect_direction:
  unique_id: 98:35:69:ab:f6:79-tree-direction
  device: 98:35:69:ab:f6:79-tree
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
select.wreath_effect_direction:
  unique_id: 98:35:69:ab:f6:79-wreath-direction
  device: 98:35:69:ab:f6:79-wreath
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
select.cone_effect_direction:
  unique_id: 98:35:69:ab:f6:79-cone-direction
  device: 98:35:69:ab:f6:79-cone
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
select.star_effect_direction:
  unique_id: 98:35:69:ab:f6:79-star-direction
  device: 98:35:69:ab:f6:79-star
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
select.tip_effect_direction:
  unique_id: 98:35:69:ab:f6:79-tip-direction
  device: 98:35:69:ab:f6:79-tip
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
select.shelf_effect_direction:
  unique_id: 98:35:69:ab:f6:79-shelf-direction
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
select.stairs_effect_path:
  unique_id: 98:35:69:ab:f6:79-stairs-path
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: wire
  attributes: [friendly_name, options]
  options: [auto, wire, across, up, outward, round]
select.zoe_s_nook_effect_path:
  unique_id: 98:35:69:ab:f6:79-nook-path
  device: 98:35:69:ab:f6:79-nook
  unit: null
  state: auto
  attributes: [friendly_name, options]
  options: [auto, wire, across, up, outward, round]
select.panel_effect_path:
  unique_id: 98:35:69:ab:f6:79-panel-path
  device: 98:35:69:ab:f6:79-panel
  unit: null
  state: auto
  attributes: [friendly_name, options]
  options: [auto, wire, across, up, outward, round]
select.wreath_effect_path:
  unique_id: 98:35:69:ab:f6:79-wreath-path
  device: 98:35:69:ab:f6:79-wreath
  unit: null
  state: auto
  attributes: [friendly_name, options]
  options: [auto, wire, across, up, outward, round]
select.cone_effect_path:
  unique_id: 98:35:69:ab:f6:79-cone-path
  device: 98:35:69:ab:f6:79-cone
  unit: null
  state: auto
  attributes: [friendly_name, options]
  options: [auto, wire, across, up, outward, round]
select.star_effect_path:
  unique_id: 98:35:69:ab:f6:79-star-path
  device: 98:35:69:ab:f6:79-star
  unit: null
  state: auto
  attributes: [friendly_name, options]
  options: [auto, wire, across, up, outward, round]
select.tip_effect_path:
  unique_id: 98:35:69:ab:f6:79-tip-path
  device: 98:35:69:ab:f6:79-tip
  unit: null
  state: auto
  attributes: [friendly_name, options]
  options: [auto, wire, across, up, outward, round]
select.panel_chip:
  unique_id: 98:35:69:ab:f6:79-panel-chip
  device: 98:35:69:ab:f6:79-panel
  unit: null
  state: null
  attributes: []
  options: []
select.panel_colour_order:
  unique_id: 98:35:69:ab:f6:79-panel-color_order
  device: 98:35:69:ab:f6:79-panel
  unit: null
  state: null
  attributes: []
  options: []
select.panel_at_power_on:
  unique_id: 98:35:69:ab:f6:79-panel-power_on
  device: 98:35:69:ab:f6:79-panel
  unit: null
  state: restore
  attributes: [friendly_name, options]
  options: [restore, 'on', 'off']
select.tree_chip:
  unique_id: 98:35:69:ab:f6:79-tree-chip
  device: 98:35:69:ab:f6:79-tree
  unit: null
  state: null
  attributes: []
  options: []
select.tree_colour_order:
  unique_id: 98:35:69:ab:f6:79-tree-color_order
  device: 98:35:69:ab:f6:79-tree
  unit: null
  state: null
  attributes: []
  options: []
select.tree_at_power_on:
  unique_id: 98:35:69:ab:f6:79-tree-power_on
  device: 98:35:69:ab:f6:79-tree
  unit: null
  state: restore
  attributes: [friendly_name, options]
  options: [restore, 'on', 'off']
select.desk_chip:
  unique_id: 98:35:69:ab:f6:79-desk-chip
  device: 98:35:69:ab:f6:79-desk
  unit: null
  state: null
  attributes: []
  options: []
select.desk_colour_order:
  unique_id: 98:35:69:ab:f6:79-desk-color_order
  device: 98:35:69:ab:f6:79-desk
  unit: null
  state: null
  attributes: []
  options: []
select.desk_at_power_on:
  unique_id: 98:35:69:ab:f6:79-desk-power_on
  device: 98:35:69:ab:f6:79-desk
  unit: null
  state: restore
  attributes: [friendly_name, options]
  options: [restore, 'on', 'off']
select.shelf_chip:
  unique_id: 98:35:69:ab:f6:79-shelf-chip
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: null
  attributes: []
  options: []
select.shelf_colour_order:
  unique_id: 98:35:69:ab:f6:79-shelf-color_order
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: null
  attributes: []
  options: []
select.shelf_at_power_on:
  unique_id: 98:35:69:ab:f6:79-shelf-power_on
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: restore
  attributes: [friendly_name, options]
  options: [restore, 'on', 'off']
select.shelf_untyped_stream_data:
  unique_id: 98:35:69:ab:f6:79-shelf-ddp_untyped
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: null
  attributes: []
  options: []
select.shelf_gain_framing:
  unique_id: 98:35:69:ab:f6:79-shelf-framing
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: null
  attributes: []
  options: []
select.cafe_cove_chip:
  unique_id: 98:35:69:ab:f6:79-cove-chip
  device: 98:35:69:ab:f6:79-cove
  unit: null
  state: null
  attributes: []
  options: []
select.cafe_cove_colour_order:
  unique_id: 98:35:69:ab:f6:79-cove-color_order
  device: 98:35:69:ab:f6:79-cove
  unit: null
  state: null
  attributes: []
  options: []
select.cafe_cove_at_power_on:
  unique_id: 98:35:69:ab:f6:79-cove-power_on
  device: 98:35:69:ab:f6:79-cove
  unit: null
  state: restore
  attributes: [friendly_name, options]
  options: [restore, 'on', 'off']
select.stairs_chip:
  unique_id: 98:35:69:ab:f6:79-stairs-chip
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: null
  attributes: []
  options: []
select.stairs_colour_order:
  unique_id: 98:35:69:ab:f6:79-stairs-color_order
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: null
  attributes: []
  options: []
select.stairs_at_power_on:
  unique_id: 98:35:69:ab:f6:79-stairs-power_on
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: restore
  attributes: [friendly_name, options]
  options: [restore, 'on', 'off']
select.stairs_untyped_stream_data:
  unique_id: 98:35:69:ab:f6:79-stairs-ddp_untyped
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: null
  attributes: []
  options: []
select.garland_effect_palette:
  unique_id: 98:35:69:ab:f6:79-garland-palette
  device: 98:35:69:ab:f6:79-garland
  unit: null
  state: default
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, Flag, Lent, Home team, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.garland_effect_direction:
  unique_id: 98:35:69:ab:f6:79-garland-direction
  device: 98:35:69:ab:f6:79-garland
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
select.garland_effect_path:
  unique_id: 98:35:69:ab:f6:79-garland-path
  device: 98:35:69:ab:f6:79-garland
  unit: null
  state: auto
  attributes: [friendly_name, options]
  options: [auto, wire, across, up, outward, round]
select.twins_effect_palette:
  unique_id: 98:35:69:ab:f6:79-twins-palette
  device: 98:35:69:ab:f6:79-twins
  unit: null
  state: default
  attributes: [background, colors, direction, friendly_name, options, path]
  options: [default, color, Flag, Lent, Home team, own_colors, aurora, autumn, beach, blossom, candlelight, candy, candy_cane, carnival, christmas, citrus, dawn, desert, diwali, dusk, embers, fire, fireflies, forest, gold, halloween, hanukkah, ice, jewels, lagoon, lanterns, lava, lavender, meadow, meter, mint, nebula, neon, night, ocean, orchid, pastel, peacock, phosphor, rainbow, red_and_blue, retro, roses, sky, storm, synthwave, traffic, tropical, vintage_bulbs, warm_white]
select.twins_effect_direction:
  unique_id: 98:35:69:ab:f6:79-twins-direction
  device: 98:35:69:ab:f6:79-twins
  unit: null
  state: forward
  attributes: [friendly_name, options]
  options: [forward, reverse]
sensor.panel_estimated_power:
  unique_id: 98:35:69:ab:f6:79-panel-power
  device: 98:35:69:ab:f6:79-panel
  unit: W
  state: '0.19'
  attributes: [device_class, friendly_name, state_class, unit_of_measurement]
  options: []
sensor.panel_estimated_energy:
  unique_id: 98:35:69:ab:f6:79-panel-energy
  device: 98:35:69:ab:f6:79-panel
  unit: kWh
  state: 1e-06
  attributes: [device_class, friendly_name, state_class, unit_of_measurement]
  options: []
sensor.panel_frame_rate:
  unique_id: 98:35:69:ab:f6:79-panel-frame_rate
  device: 98:35:69:ab:f6:79-panel
  unit: frames/s
  state: null
  attributes: []
  options: []
sensor.tree_estimated_power:
  unique_id: 98:35:69:ab:f6:79-tree-power
  device: 98:35:69:ab:f6:79-tree
  unit: W
  state: '2.383'
  attributes: [device_class, friendly_name, state_class, unit_of_measurement]
  options: []
sensor.tree_estimated_energy:
  unique_id: 98:35:69:ab:f6:79-tree-energy
  device: 98:35:69:ab:f6:79-tree
  unit: kWh
  state: 1e-06
  attributes: [device_class, friendly_name, state_class, unit_of_measurement]
  options: []
sensor.tree_frame_rate:
  unique_id: 98:35:69:ab:f6:79-tree-frame_rate
  device: 98:35:69:ab:f6:79-tree
  unit: frames/s
  state: null
  attributes: []
  options: []
sensor.desk_estimated_power:
  unique_id: 98:35:69:ab:f6:79-desk-power
  device: 98:35:69:ab:f6:79-desk
  unit: W
  state: '6.735'
  attributes: [device_class, friendly_name, state_class, unit_of_measurement]
  options: []
sensor.desk_estimated_energy:
  unique_id: 98:35:69:ab:f6:79-desk-energy
  device: 98:35:69:ab:f6:79-desk
  unit: kWh
  state: 3e-06
  attributes: [device_class, friendly_name, state_class, unit_of_measurement]
  options: []
sensor.desk_frame_rate:
  unique_id: 98:35:69:ab:f6:79-desk-frame_rate
  device: 98:35:69:ab:f6:79-desk
  unit: frames/s
  state: null
  attributes: []
  options: []
sensor.shelf_estimated_power:
  unique_id: 98:35:69:ab:f6:79-shelf-power
  device: 98:35:69:ab:f6:79-shelf
  unit: W
  state: '0.081'
  attributes: [device_class, friendly_name, state_class, unit_of_measurement]
  options: []
sensor.shelf_estimated_energy:
  unique_id: 98:35:69:ab:f6:79-shelf-energy
  device: 98:35:69:ab:f6:79-shelf
  unit: kWh
  state: '0.0'
  attributes: [device_class, friendly_name, state_class, unit_of_measurement]
  options: []
sensor.shelf_frame_rate:
  unique_id: 98:35:69:ab:f6:79-shelf-frame_rate
  device: 98:35:69:ab:f6:79-shelf
  unit: frames/s
  state: null
  attributes: []
  options: []
sensor.shelf_dropped_stream_packets:
  unique_id: 98:35:69:ab:f6:79-shelf-dropped_packets
  device: 98:35:69:ab:f6:79-shelf
  unit: packets
  state: null
  attributes: []
  options: []
sensor.cafe_cove_estimated_power:
  unique_id: 98:35:69:ab:f6:79-cove-power
  device: 98:35:69:ab:f6:79-cove
  unit: W
  state: '0.246'
  attributes: [device_class, friendly_name, state_class, unit_of_measurement]
  options: []
sensor.cafe_cove_estimated_energy:
  unique_id: 98:35:69:ab:f6:79-cove-energy
  device: 98:35:69:ab:f6:79-cove
  unit: kWh
  state: 2e-06
  attributes: [device_class, friendly_name, state_class, unit_of_measurement]
  options: []
sensor.cafe_cove_frame_rate:
  unique_id: 98:35:69:ab:f6:79-cove-frame_rate
  device: 98:35:69:ab:f6:79-cove
  unit: frames/s
  state: null
  attributes: []
  options: []
sensor.stairs_estimated_power:
  unique_id: 98:35:69:ab:f6:79-stairs-power
  device: 98:35:69:ab:f6:79-stairs
  unit: W
  state: '2.025'
  attributes: [device_class, friendly_name, state_class, unit_of_measurement]
  options: []
sensor.stairs_estimated_energy:
  unique_id: 98:35:69:ab:f6:79-stairs-energy
  device: 98:35:69:ab:f6:79-stairs
  unit: kWh
  state: '1.5e-05'
  attributes: [device_class, friendly_name, state_class, unit_of_measurement]
  options: []
sensor.stairs_frame_rate:
  unique_id: 98:35:69:ab:f6:79-stairs-frame_rate
  device: 98:35:69:ab:f6:79-stairs
  unit: frames/s
  state: null
  attributes: []
  options: []
sensor.stairs_dropped_stream_packets:
  unique_id: 98:35:69:ab:f6:79-stairs-dropped_packets
  device: 98:35:69:ab:f6:79-stairs
  unit: packets
  state: null
  attributes: []
  options: []
switch.panel_reverse_direction:
  unique_id: 98:35:69:ab:f6:79-panel-reverse
  device: 98:35:69:ab:f6:79-panel
  unit: null
  state: null
  attributes: []
  options: []
switch.panel_dithering:
  unique_id: 98:35:69:ab:f6:79-panel-dither
  device: 98:35:69:ab:f6:79-panel
  unit: null
  state: null
  attributes: []
  options: []
switch.tree_reverse_direction:
  unique_id: 98:35:69:ab:f6:79-tree-reverse
  device: 98:35:69:ab:f6:79-tree
  unit: null
  state: null
  attributes: []
  options: []
switch.tree_dithering:
  unique_id: 98:35:69:ab:f6:79-tree-dither
  device: 98:35:69:ab:f6:79-tree
  unit: null
  state: null
  attributes: []
  options: []
switch.desk_reverse_direction:
  unique_id: 98:35:69:ab:f6:79-desk-reverse
  device: 98:35:69:ab:f6:79-desk
  unit: null
  state: null
  attributes: []
  options: []
switch.desk_dithering:
  unique_id: 98:35:69:ab:f6:79-desk-dither
  device: 98:35:69:ab:f6:79-desk
  unit: null
  state: null
  attributes: []
  options: []
switch.shelf_reverse_direction:
  unique_id: 98:35:69:ab:f6:79-shelf-reverse
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: null
  attributes: []
  options: []
switch.shelf_allow_streaming:
  unique_id: 98:35:69:ab:f6:79-shelf-ddp
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: 'off'
  attributes: [friendly_name]
  options: []
switch.shelf_streams_turn_the_strip_on:
  unique_id: 98:35:69:ab:f6:79-shelf-ddp_wakes
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: 'off'
  attributes: [friendly_name]
  options: []
switch.shelf_streams_at_full_brightness:
  unique_id: 98:35:69:ab:f6:79-shelf-ddp_full
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: 'off'
  attributes: [friendly_name]
  options: []
switch.cafe_cove_reverse_direction:
  unique_id: 98:35:69:ab:f6:79-cove-reverse
  device: 98:35:69:ab:f6:79-cove
  unit: null
  state: null
  attributes: []
  options: []
switch.cafe_cove_dithering:
  unique_id: 98:35:69:ab:f6:79-cove-dither
  device: 98:35:69:ab:f6:79-cove
  unit: null
  state: null
  attributes: []
  options: []
switch.stairs_reverse_direction:
  unique_id: 98:35:69:ab:f6:79-stairs-reverse
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: null
  attributes: []
  options: []
switch.stairs_allow_streaming:
  unique_id: 98:35:69:ab:f6:79-stairs-ddp
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: 'on'
  attributes: [friendly_name]
  options: []
switch.stairs_streams_turn_the_strip_on:
  unique_id: 98:35:69:ab:f6:79-stairs-ddp_wakes
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: 'off'
  attributes: [friendly_name]
  options: []
switch.stairs_streams_at_full_brightness:
  unique_id: 98:35:69:ab:f6:79-stairs-ddp_full
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: 'off'
  attributes: [friendly_name]
  options: []
switch.stairs_dithering:
  unique_id: 98:35:69:ab:f6:79-stairs-dither
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: null
  attributes: []
  options: []
text.panel_gaps:
  unique_id: 98:35:69:ab:f6:79-panel-gaps
  device: 98:35:69:ab:f6:79-panel
  unit: null
  state: null
  attributes: []
  options: []
text.tree_gaps:
  unique_id: 98:35:69:ab:f6:79-tree-gaps
  device: 98:35:69:ab:f6:79-tree
  unit: null
  state: null
  attributes: []
  options: []
text.desk_gaps:
  unique_id: 98:35:69:ab:f6:79-desk-gaps
  device: 98:35:69:ab:f6:79-desk
  unit: null
  state: null
  attributes: []
  options: []
text.shelf_gaps:
  unique_id: 98:35:69:ab:f6:79-shelf-gaps
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: null
  attributes: []
  options: []
text.cafe_cove_gaps:
  unique_id: 98:35:69:ab:f6:79-cove-gaps
  device: 98:35:69:ab:f6:79-cove
  unit: null
  state: null
  attributes: []
  options: []
text.stairs_gaps:
  unique_id: 98:35:69:ab:f6:79-stairs-gaps
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: null
  attributes: []
  options: []
text.desk_effect_colours:
  unique_id: 98:35:69:ab:f6:79-desk-colors
  device: 98:35:69:ab:f6:79-desk
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.desk_effect_background:
  unique_id: 98:35:69:ab:f6:79-desk-background
  device: 98:35:69:ab:f6:79-desk
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.cafe_cove_effect_colours:
  unique_id: 98:35:69:ab:f6:79-cove-colors
  device: 98:35:69:ab:f6:79-cove
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.cafe_cove_effect_background:
  unique_id: 98:35:69:ab:f6:79-cove-background
  device: 98:35:69:ab:f6:79-cove
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.stairs_effect_colours:
  unique_id: 98:35:69:ab:f6:79-stairs-colors
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.stairs_effect_background:
  unique_id: 98:35:69:ab:f6:79-stairs-background
  device: 98:35:69:ab:f6:79-stairs
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.desk_left_effect_colours:
  unique_id: 98:35:69:ab:f6:79-desk_left-colors
  device: 98:35:69:ab:f6:79-desk_left
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.desk_left_effect_background:
  unique_id: 98:35:69:ab:f6:79-desk_left-background
  device: 98:35:69:ab:f6:79-desk_left
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.desk_right_effect_colours:
  unique_id: 98:35:69:ab:f6:79-desk_right-colors
  device: 98:35:69:ab:f6:79-desk_right
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.desk_right_effect_background:
  unique_id: 98:35:69:ab:f6:79-desk_right-background
  device: 98:35:69:ab:f6:79-desk_right
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.zoe_s_nook_effect_colours:
  unique_id: 98:35:69:ab:f6:79-nook-colors
  device: 98:35:69:ab:f6:79-nook
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.zoe_s_nook_effect_background:
  unique_id: 98:35:69:ab:f6:79-nook-background
  device: 98:35:69:ab:f6:79-nook
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.ledge_effect_colours:
  unique_id: 98:35:69:ab:f6:79-ledge-colors
  device: 98:35:69:ab:f6:79-ledge
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.ledge_effect_background:
  unique_id: 98:35:69:ab:f6:79-ledge-background
  device: 98:35:69:ab:f6:79-ledge
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.panel_effect_colours:
  unique_id: 98:35:69:ab:f6:79-panel-colors
  device: 98:35:69:ab:f6:79-panel
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.panel_effect_background:
  unique_id: 98:35:69:ab:f6:79-panel-background
  device: 98:35:69:ab:f6:79-panel
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.tree_effect_colours:
  unique_id: 98:35:69:ab:f6:79-tree-colors
  device: 98:35:69:ab:f6:79-tree
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.tree_effect_background:
  unique_id: 98:35:69:ab:f6:79-tree-background
  device: 98:35:69:ab:f6:79-tree
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.wreath_effect_colours:
  unique_id: 98:35:69:ab:f6:79-wreath-colors
  device: 98:35:69:ab:f6:79-wreath
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.wreath_effect_background:
  unique_id: 98:35:69:ab:f6:79-wreath-background
  device: 98:35:69:ab:f6:79-wreath
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.cone_effect_colours:
  unique_id: 98:35:69:ab:f6:79-cone-colors
  device: 98:35:69:ab:f6:79-cone
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.cone_effect_background:
  unique_id: 98:35:69:ab:f6:79-cone-background
  device: 98:35:69:ab:f6:79-cone
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.star_effect_colours:
  unique_id: 98:35:69:ab:f6:79-star-colors
  device: 98:35:69:ab:f6:79-star
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.star_effect_background:
  unique_id: 98:35:69:ab:f6:79-star-background
  device: 98:35:69:ab:f6:79-star
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.tip_effect_colours:
  unique_id: 98:35:69:ab:f6:79-tip-colors
  device: 98:35:69:ab:f6:79-tip
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.tip_effect_background:
  unique_id: 98:35:69:ab:f6:79-tip-background
  device: 98:35:69:ab:f6:79-tip
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.shelf_effect_colours:
  unique_id: 98:35:69:ab:f6:79-shelf-colors
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.shelf_effect_background:
  unique_id: 98:35:69:ab:f6:79-shelf-background
  device: 98:35:69:ab:f6:79-shelf
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.garland_effect_colours:
  unique_id: 98:35:69:ab:f6:79-garland-colors
  device: 98:35:69:ab:f6:79-garland
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.garland_effect_background:
  unique_id: 98:35:69:ab:f6:79-garland-background
  device: 98:35:69:ab:f6:79-garland
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.twins_effect_colours:
  unique_id: 98:35:69:ab:f6:79-twins-colors
  device: 98:35:69:ab:f6:79-twins
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
text.twins_effect_background:
  unique_id: 98:35:69:ab:f6:79-twins-background
  device: 98:35:69:ab:f6:79-twins
  unit: null
  state: ''
  attributes: [friendly_name, max, min, mode, pattern]
  options: []
