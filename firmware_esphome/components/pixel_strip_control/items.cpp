#include "items.h"

#include "../pixel_strip_effects/catalogue.h"
#include "../pixel_strip_engine/temperature.h"
#include "../pixel_strip_model/effect_fields.h"
#include "../pixel_strip_model/library.h"
#include "../pixel_strip_model/look_fields.h"
#include "../pixel_strip_model/palette_fields.h"
#include "../pixel_strip_model/setting_fields.h"
#include "../pixel_strip_model/shape_fields.h"
#include "../pixel_strip_model/shapes.h"
#include "../pixel_strip_model/texts.h"
#include "../pixel_strip_model/zones.h"
#include "commands.h"
#include "feature_list.h"

namespace pixels {
namespace {

/// With the `ok` line, under 4,096: a board's TCP buffer is small.
constexpr size_t PAGE_BYTES = 3900;
/// Enough for a light with the longest names, so that the text doesn't double its way there.
constexpr size_t ITEM_BYTES = 1280;

template <typename Items>
std::string number_list(const Items &numbers) {
  std::string list;
  for (const auto number : numbers) append_item(list, std::to_string(number));
  return list;
}

void write_board(Writer line, const Board &board, std::string_view commands) {
  const BoardConfig &config = board.config;
  std::string patterns;
  for (const std::string_view name : PATTERN_NAMES) append_item(patterns, name);
  line.add("version", config.version).add("model", config.model).add("max_current_ma", config.max_current_ma);
  line.add("commands", commands).add("patterns", patterns).add("min_kelvin", MIN_KELVIN).add("max_kelvin", MAX_KELVIN);
  line.add("max_zones", MAX_ZONES).add("max_presets", board.max_presets).add("max_palettes", MAX_CUSTOM_PALETTES);
  line.add("max_colors", MAX_PALETTE_COLORS).add("max_name", MAX_NAME_BYTES).add("max_request", MAX_REQUEST_BYTES);
  line.add("features", FEATURES).add("max_look_colors", MAX_LOOK_COLORS).add("max_bodies", MAX_PRESET_BODIES);
  line.add("max_playlists", MAX_PLAYLISTS).add("max_steps", MAX_STEPS).add("max_effects", MAX_OWN_EFFECTS);
}

void write_chip(Writer line, const Chip &chip) {
  const Timing &t = chip.timing;
  const uint32_t ticks[] = {t.t0h_ticks, t.t0l_ticks, t.t1h_ticks, t.t1l_ticks, t.reset_ticks};
  line.add("key", chip.key).add("label", chip.label).add("bits", chip.bits).add("color_order", chip.color_order);
  line.add("voltage_mv", chip.voltage_mv).add("channel_ua", chip.channel_ua).add("idle_ua", chip.idle_ua);
  line.add("gains_ua", number_list(chip.gain_ua)).add("resolution_hz", t.resolution_hz);
  line.add("ticks", number_list(ticks)).add("margin_ps", chip.margin_ps);
}

void write_effect(Writer line, const Effect &effect, const OwnEffect *own = nullptr) {
  std::string uses;
  if (effect.traits & USES_SPEED) append_item(uses, "speed");
  if (effect.traits & USES_INTENSITY) append_item(uses, "intensity");
  if (effect.traits & USES_PALETTE) append_item(uses, "palette");
  if (effect.traits & USES_BACKDROP) append_item(uses, "backdrop");
  if (effect.traits & READS_COLOR) append_item(uses, "color");
  line.add("key", effect.key).add("label", effect.label).add("group", effect.group);
  line.add("palette", effect.palette ? effect.palette : "").add("uses", uses);
  line.add("flashes", (effect.traits & FLASHES) != 0);
  if (own == nullptr) {
    line.add("listed", !(effect.traits & UNLISTED)).add("plane", effect.forms.plane != nullptr);
    return;
  }
  // Every program takes a shape's places, but only one that reads the row differs from a line there.
  line.add("listed", !own->is_draft()).add("plane", effect.forms.direction == Direction::UP);
  write_own_effect(line, *own);
}

void write_palette(Writer line, std::string_view key, std::string_view label, const Palette &palette,
                   const CustomPalette *custom = nullptr) {
  line.add("key", key)
      .add("label", label)
      .add("colors", colors_text(colors_of(palette)))
      .add("custom", custom != nullptr);
  line.add("positions", positions_text(palette))
      .add("hard", bool{palette.hard})
      .add("origin", custom ? custom->origin : 0);
}

void write_strip(Writer line, const StripModel &strip) {
  const StripConfig &config = *strip.config;
  const Strip &engine = *strip.engine;
  line.add("id", config.id).add("name", config.name).add("pin", config.pin).add("max_pixels", config.max_pixels);
  line.add("fitted_pixels", engine.hardware().fitted_pixels);
  line.add("ceiling_ma", config.settings.max_current_ma).add("ddp_port", config.ddp_port);
  line.add("fault", !engine.sender().works());

  const Settings in_use = resolved(strip.settings());
  std::string changed;
  for (const SettingField &field : setting_fields()) {
    line.add(field.key, field.get(in_use));
    Settings without = strip.settings();
    field.copy(config.settings, without);
    if (field.get(resolved(without)) != field.get(in_use)) append_item(changed, field.key);
  }
  line.add("changed", changed)
      .add("dither_bits", engine.format().dither_bits)
      .add("frame_us", engine.format().frame_us);
  line.add("refill_ns", in_use.chip->timing.shortest_ns(engine.sender().refill_symbols()));
}

void write_zone(Writer line, const StripModel &strip, size_t index) {
  const Light &zone = strip.lights[index];
  line.add("id", zone.id).add("strip", strip.config->id).add("name", zone.definition.name);
  line.add("from", zone.definition.from).add("to", zone.definition.to);
  line.add("layout", LAYOUT_NAMES[static_cast<size_t>(zone.definition.layout)]);
  line.add("order", index).add("yaml", find_yaml_zone(strip, zone.id) != nullptr);
}

void write_preset(Writer line, const Preset &preset) {
  write_look_fields(line.add("name", preset.name), preset.look, fields_of(PRESET_PARTS));
  line.add("brightness", preset.brightness).add("zones", preset.has_zones);
  line.add("blob", preset.body.empty() ? "" : preset.body.name()).add("origin", preset.origin);
}

/// The menu entry that is seen, or the cover.
std::string_view shown_entry(const Light &light) {
  const LightReport &seen = light.reported;
  if (seen.is_hidden()) return name_of(seen.cover);
  if (light.playback) return light.playback->playlist->name;
  if (seen.preset != nullptr) return seen.preset->name;
  return seen.look.effect != nullptr ? seen.look.effect->key : NO_EFFECT;
}

void write_light(Writer line, const Board &board, const Light &light) {
  const LightReport &seen = light.reported;
  line.add("id", light.id).add("on", seen.on).add("brightness", seen.brightness);
  if (seen.zones_only) line.add("effect", name_of(Cover::ZONES));
  write_look_fields(line, seen.look, fields_of(ALL_PARTS) & ~(seen.zones_only ? fields_of(EFFECT_PART) : 0));
  line.add("preset", seen.preset ? std::string_view(seen.preset->name) : "")
      .add("cover", name_of(seen.cover))
      .add("shown_brightness", seen.shown_brightness);
  line.add("colored", seen.colored).add("fading", seen.fading);
  write_tie(line, *light.tie);
  if (seen.has_canvas_painting) line.add("has_canvas_painting", true);
  if (seen.walking) line.add("walking", true);
  if (const Caption *caption = shown_text(board, light)) write_caption(line, *caption);
  line.add("playlist", light.playback ? std::string_view(light.playback->playlist->name) : "").add("step", seen.step);
  line.add("entry", shown_entry(light));
}

void write_joined(Writer line, const JoinedConfig &joined) {
  std::string parts, backwards, spaces;
  for (const PartConfig &part : joined.parts) {
    append_item(parts, part.light);
    append_item(backwards, part.reverse ? "1" : "0");
    append_item(spaces, std::to_string(part.space_before));
  }
  line.add("id", joined.id).add("name", joined.name).add("key", key_of(joined));
  line.add("mode", joined.alike ? "alike" : "end_to_end").add("parts", parts).add("backwards", backwards);
  line.add("spaces", spaces).add("space_after", joined.space_after);
}

void write_light_shape(Writer line, const Board &board, const LightShape &shape) {
  write_shape(line.add("id", shape.id), shape.shape, shape.blob);
  line.add("pixels", shape.shape.pixels()).add("yaml", find_yaml_shape(board, shape.id) != nullptr);
  line.add("changed", shape.changed);
}

void write_meter(Writer line, const StripModel &strip) {
  const MeterReport &meter = strip.meter;
  line.add("strip", strip.config->id).add("power_mw", meter.power_mw).add("energy_mwh", meter.energy_mwh);
  line.add("limiting", meter.limiting).add("fps", meter.fps);
  line.add("streaming", meter.streaming).add("dropped", meter.dropped);
}

void write_storage(Writer line, const StorageStatus &storage) {
  line.add("state", storage.damaged ? "damaged" : storage.failing ? "failing" : "ok");
  line.add("saves", storage.saves).add("lineage", storage.lineage);
  line.add("started", storage.started).add("edits", storage.edits).add("flash_bytes", storage.flash_bytes);
  line.add("flash_room", storage.flash_room).add("flash_used", storage.flash_used);
  const HeldReport &held = storage.held;
  line.add("held_strips", held.strips).add("held_zones", held.zones).add("held_presets", held.presets);
  line.add("held_palettes", held.palettes).add("held_playlists", held.playlists).add("pictures", storage.paintings);
  line.add("unsaved_pictures", storage.unsaved_paintings).add("held_effects", held.effects);
}

/// Calls `visit(rev, word, write)` for every item, where `write` fills in a line.
template <typename Visit>
void each_item(const Board &board, std::string_view commands, Visit visit) {
  uint32_t fixed = 0;
  visit(++fixed, "board", [&](Writer line) { write_board(line, board, commands); });
  for (const Chip &chip : board.config.chips) visit(++fixed, "chip", [&](Writer line) { write_chip(line, chip); });
  for (const Effect &effect : effects()) visit(++fixed, "effect", [&](Writer line) { write_effect(line, effect); });
  visit(++fixed, "palette", [&](Writer line) { write_palette(line, EFFECTS_PALETTE, "Effect's own", {}); });
  visit(++fixed, "palette", [&](Writer line) { write_palette(line, LIGHTS_COLOR, "Light's colour", {}); });
  for (const NamedPalette &p : palettes()) {
    visit(++fixed, "palette", [&](Writer line) { write_palette(line, p.key, p.label, p.palette); });
  }

  for (const JoinedConfig &joined : board.config.joined) {
    visit(++fixed, "joined", [&](Writer line) { write_joined(line, joined); });
  }
  visit(board.storage.rev, "storage", [&](Writer line) { write_storage(line, board.storage); });
  for (const CustomPalette &p : board.custom_palettes) {
    visit(p.rev, "palette", [&](Writer line) { write_palette(line, p.key, p.label, p.palette, &p); });
  }
  for (const OwnEffect &own : board.own_effects) {
    visit(own.rev, "effect", [&](Writer line) { write_effect(line, own, &own); });
  }
  for (const Preset &preset : board.presets) {
    visit(preset.rev, "preset", [&](Writer line) { write_preset(line, preset); });
  }
  for (const Playlist &playlist : board.playlists) {
    visit(playlist.rev, "playlist", [&](Writer line) { write_playlist(line, playlist); });
  }
  for (const LightShape &shape : board.shapes) {
    visit(shape.rev, "shape", [&](Writer line) { write_light_shape(line, board, shape); });
  }
  for (const StripModel &strip : board.strips) {
    visit(strip.rev, "strip", [&](Writer line) { write_strip(line, strip); });
    visit(strip.meter_rev, "meter", [&](Writer line) { write_meter(line, strip); });
    for (size_t i = 0; i < strip.lights.size(); i++) {
      if (i > 0) visit(strip.lights[i].zone_rev, "zone", [&](Writer line) { write_zone(line, strip, i); });
      visit(strip.lights[i].rev, "light", [&](Writer line) { write_light(line, board, strip.lights[i]); });
    }
  }
}

}  // namespace

std::string acknowledgement(const Board &board, uint32_t rev, bool more) {
  std::string text;
  Writer line(text, "ok");
  line.add("protocol", PROTOCOL).add("oldest", OLDEST_PROTOCOL).add("epoch", board.epoch());
  line.add("rev", rev).add("more", more);
  return text;
}

std::string changes_since(const Board &board, uint32_t since, std::string_view commands) {
  const auto rev_after = [&](uint32_t last) {
    std::optional<uint32_t> next;
    each_item(board, commands, [&](uint32_t rev, const char *, const auto &) {
      if (rev > last && (!next || rev < *next)) next = rev;
    });
    return next;
  };
  std::optional<uint32_t> next = rev_after(since);
  if (!next) return acknowledgement(board, board.rev());

  std::string page, item;
  page.reserve(MAX_REPLY_BYTES);
  size_t longest = ITEM_BYTES;
  for (const OwnEffect &own : board.own_effects) longest = std::max(longest, item_bytes(own));
  item.reserve(longest);
  for (; next; next = rev_after(*next)) {
    item.clear();
    each_item(board, commands, [&](uint32_t rev, const char *word, const auto &write) {
      if (rev == next) write(Writer(item, word).add("rev", rev));
    });
    if (!page.empty() && page.size() + item.size() > PAGE_BYTES) break;
    (page += '\n') += item;
  }
  page.insert(0, next ? acknowledgement(board, *next - 1, true) : acknowledgement(board, board.rev()));
  return page;
}

}  // namespace pixels
