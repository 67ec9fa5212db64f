#include "library.h"
#include "lights.h"
#include "records.h"
#include "setting_fields.h"
#include "style_fields.h"
#include "zones.h"

namespace pixels {
namespace {

bool allowed(const Board &board, const StripModel &strip, const Settings &settings) {
  Request check("check");
  check_settings(board, strip, settings, check);
  return !check.refused();
}

void load_settings(Board &board, StripModel &strip, std::string_view record, Precedence precedence, Micros now) {
  const Settings &yaml = strip.config->settings;
  Settings stored = yaml;
  each_line(record, "setting", [&](Request &line) {
    if (line.text("strip") != strip.config->id) return;
    for (const SettingField &field : setting_fields()) {
      if (!line.has(field.key)) continue;
      if (precedence == Precedence::RECORD || line.text("yaml") == field.get(yaml))
        field.read(board, line, field.key, stored);
    }
  });
  Settings kept = stored;
  if (!allowed(board, strip, stored)) {
    // The YAML now allows less. Keep each value that still fits.
    kept = yaml;
    for (const SettingField &field : setting_fields()) {
      Settings trial = kept;
      field.copy(stored, trial);
      if (allowed(board, strip, trial)) kept = trial;
    }
  }
  apply_settings(board, strip, kept, now);
}

void load_zones(Board &board, std::string_view record, Precedence precedence) {
  const auto yaml_wins = [&](Request &line, LightRef zone) {
    const ZoneConfig *const yaml = find_yaml_zone(*zone.strip, zone.light().id);
    return precedence == Precedence::EDITED_YAML && yaml != nullptr &&
           line.number("yaml", 0, UINT32_MAX) != fingerprint(shape_of(*yaml));
  };
  each_line(record, "removed_zone", [&](Request &line) {
    const std::optional<LightRef> zone = board.find_light(line.text("id").value_or(""));
    if (zone && zone->index != 0 && !yaml_wins(line, *zone)) remove_zone(board, *zone);
  });
  each_line(record, "zone", [&](Request &line) {
    line.require({"id", "name", "from", "to"});
    const std::string id = line.slug("id").value_or("");
    StripModel *const strip = board.find_strip(line.text("strip").value_or(""));
    ZoneShape shape;
    read_shape(line, MAX_PIXELS, shape);
    if (line.refused() || strip == nullptr) return;
    const std::optional<LightRef> found = board.find_light(id);
    if (found ? found->index == 0 || found->strip != strip || yaml_wins(line, *found) : board.zone_count() == MAX_ZONES)
      return;
    put_zone(board, *strip, id, shape);
  });
}

void load_library(Board &board, std::string_view record) {
  board.clear_library();
  each_line(record, "palette", [&](Request &line) {
    const std::optional<std::string> key = line.slug("key"), label = line.name("label");
    const std::optional<Palette> colors = read_colors(line);
    if (!key || !label || !colors || *key == EFFECTS_PALETTE || *key == LIGHTS_COLOR) return;
    if (board.custom_palettes.size() < MAX_CUSTOM_PALETTES) put_palette(board, *key, *label, *colors);
  });
  each_line(record, "preset", [&](Request &line) {
    const std::optional<std::string> name = line.name("name");
    if (!name || board.find_preset(*name) != nullptr || board.presets.size() == MAX_PRESETS) return;
    put_preset(board, *name, read_state(board, line).style);
  });
}

}  // namespace

LightState read_state(const Board &board, Request &line) {
  LightState state{.on = line.flag("on").value_or(false),
                   .brightness = static_cast<uint8_t>(line.number("brightness", 1, 255).value_or(255)),
                   .style = {},
                   .preset = board.find_preset(line.name("preset").value_or(""))};
  read_style(board, line, state.style, fields_of(ALL_PARTS));
  return state;
}

std::optional<RecordHeader> read_header(std::string_view record) {
  const size_t last = record.rfind('\n');
  if (last == std::string_view::npos || record.size() > MAX_RECORD_BYTES) return std::nullopt;
  Request head(record.substr(0, record.find('\n'))), end(record.substr(last + 1));
  if (head.word() != "record" || end.word() != "end") return std::nullopt;
  if (end.number("crc", 0, UINT32_MAX) != crc32(record.substr(0, last))) return std::nullopt;
  head.require({"format", "kind", "generation", "lineage"});
  const RecordHeader header{.format = head.number("format", 1, INT32_MAX).value_or(0),
                            .is_setup = head.text("kind") == "setup",
                            .generation = static_cast<uint32_t>(head.number("generation", 0, UINT32_MAX).value_or(0)),
                            .lineage = static_cast<uint32_t>(head.number("lineage", 0, UINT32_MAX).value_or(0)),
                            .damaged = head.flag("damaged").value_or(false)};
  return head.refused() ? std::nullopt : std::optional(header);
}

void load_setup(Board &board, std::string_view record, Precedence precedence, Micros now) {
  for (StripModel &strip : board.strips) {
    apply_settings(board, strip, strip.config->settings, now);
    while (strip.lights.size() > 1) remove_zone(board, {&strip, strip.lights.size() - 1});
  }
  for (StripModel &strip : board.strips) {
    load_settings(board, strip, record, precedence, now);
    strip.lights[0].state = fresh_state(strip);
    strip.switched_on = true;
    reset_zones(board, strip);
  }
  load_zones(board, record, precedence);
  load_library(board, record);
  load_pictures(board, record);
  load_state(board, record);
  board.new_epoch();
}

void load_state(Board &board, std::string_view record) {
  each_line(record, "light", [&](Request &line) {
    const std::optional<LightRef> found = board.find_light(line.text("id").value_or(""));
    if (!found) return;
    found->light().state = read_state(board, line);
    if (found->index == 0) found->strip->switched_on = line.flag("switched_on").value_or(false);
  });
  load_memories(board, record);
}

}  // namespace pixels
