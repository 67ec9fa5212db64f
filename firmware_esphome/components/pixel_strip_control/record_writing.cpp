#include "records.h"
#include "setting_fields.h"
#include "style_fields.h"
#include "zones.h"

namespace pixels {
namespace {

std::string begin_record(const Board &board, std::string_view kind, uint32_t generation) {
  std::string text;
  Writer line(text, "record");
  line.add("format", RECORD_FORMAT).add("kind", kind).add("generation", generation);
  line.add("lineage", board.storage.lineage).add("damaged", board.storage.damaged);
  return text;
}

std::string finish_record(std::string text) {
  const uint32_t crc = crc32(text);
  Writer(text, "end").add("crc", crc);
  return text;
}

void write_settings(std::string &text, const StripModel &strip) {
  for (const SettingField &field : setting_fields()) {
    const std::string value = field.get(strip.settings()), yaml = field.get(strip.config->settings);
    if (value != yaml) Writer(text, "setting").add("strip", strip.config->id).add(field.key, value).add("yaml", yaml);
  }
}

void write_zones(std::string &text, const StripModel &strip) {
  for (const ZoneConfig &zone : strip.config->zones) {
    const auto is_it = [&](const Light &light) { return light.id == zone.id; };
    if (std::any_of(strip.lights.begin(), strip.lights.end(), is_it)) continue;
    Writer(text, "removed_zone").add("id", zone.id).add("yaml", fingerprint(shape_of(zone)));
  }
  for (const Light &zone : strip.zones()) {
    const ZoneConfig *const yaml = find_yaml_zone(strip, zone.id);
    const ZoneShape &shape = zone.shape;
    if (yaml != nullptr && shape_of(*yaml) == shape) continue;
    Writer line(text, "zone");
    line.add("id", zone.id).add("strip", strip.config->id).add("name", shape.name);
    line.add("from", shape.from).add("to", shape.to).add("layout", LAYOUT_NAMES[static_cast<size_t>(shape.layout)]);
    if (yaml != nullptr) line.add("yaml", fingerprint(shape_of(*yaml)));
  }
}

void write_lights(std::string &text, const Board &board) {
  for (const StripModel &strip : board.strips) {
    for (const Light &light : strip.lights) {
      const LightState &state = light.state;
      Writer line(text, "light");
      write_state(line.add("id", light.id), state, fields_of(PRESET_PARTS));
      if (&light == &strip.lights[0]) line.add("switched_on", strip.switched_on);
      if (light.reported.preset) line.add("preset", light.reported.preset->name);
      write_style(line, state.style, fields_of(BAR_PART) & differences(state.style, {}));
    }
  }
}

}  // namespace

void write_state(Writer &line, const LightState &state, FieldSet fields) {
  write_style(line.add("on", state.on).add("brightness", state.brightness), state.style, fields);
}

std::string setup_record(const Board &board, uint32_t generation) {
  std::string text = begin_record(board, "setup", generation);
  for (const StripModel &strip : board.strips) write_settings(text, strip);
  for (const StripModel &strip : board.strips) write_zones(text, strip);
  for (const CustomPalette &custom : board.custom_palettes) {
    Writer(text, "palette")
        .add("key", custom.key)
        .add("label", custom.label)
        .add("colors", colors_text(custom.palette));
  }
  for (const Preset &preset : board.presets) {
    write_style(Writer(text, "preset").add("name", preset.name), preset.style, fields_of(PRESET_PARTS));
  }
  write_lights(text, board);
  for (const StripModel &strip : board.strips) write_pictures(text, strip);
  write_memories(text, board);
  return finish_record(std::move(text));
}

std::string state_record(const Board &board, uint32_t generation) {
  std::string text = begin_record(board, "state", generation);
  write_lights(text, board);
  write_memories(text, board);
  return finish_record(std::move(text));
}

}  // namespace pixels
