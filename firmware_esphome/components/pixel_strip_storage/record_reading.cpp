#include "record_reading.h"

#include "../pixel_strip_model/joined_lights.h"
#include "../pixel_strip_model/library.h"
#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_model/look_fields.h"
#include "../pixel_strip_model/palette_fields.h"
#include "../pixel_strip_model/setting_fields.h"
#include "../pixel_strip_model/shapes.h"
#include "../pixel_strip_model/tie_rules.h"
#include "../pixel_strip_model/zones.h"
#include "effect_records.h"
#include "shape_records.h"

namespace pixels {
namespace {

using enum LineOutcome;

std::string id_of(Request &line) { return line.text("id").value_or(""); }
StripModel *strip_of(Board &board, Request &line) { return board.find_strip(line.text("strip").value_or("")); }

const SettingField *setting_of(const Request &line) {
  const auto found = std::ranges::find_if(setting_fields(), [&](const SettingField &f) { return line.has(f.key); });
  return found == setting_fields().end() ? nullptr : &*found;
}

/// A field that the line lacks, or that this firmware doesn't know, stays at its default.
LightState read_state(const Board &board, Request &line) {
  LightState state{
      .look = {},
      .on = line.flag("on").value_or(false),
      .brightness = static_cast<uint8_t>(line.number("brightness", 1, MAX_BRIGHTNESS).value_or(MAX_BRIGHTNESS)),
      .preset = board.find_preset(line.name("preset").value_or(""))};
  read_look_fields(board, line, state.look, fields_of(ALL_PARTS));
  // The preset may be held. Refusing the line keeps it too, for a later start that loads both.
  if (state.preset == nullptr && !line.text("preset").value_or("").empty()) line.refuse("not_found", "preset", "");
  return state;
}

LineOutcome load_header(LoadContext &load, Request &line) {
  const std::optional<RecordHeader> header = read_header(line);
  load.is_old_setup |= header && header->format == 1 && header->kind == "setup";
  return DROPPED;
}

LineOutcome load_setting(LoadContext &load, Request &line) {
  const StripModel *const strip = strip_of(load.board, line);
  const SettingField *const field = setting_of(line);
  if (strip == nullptr || field == nullptr) return HELD;
  const bool edited = line.text("yaml") != field->get(strip->config->settings);
  if (edited && load.options.precedence == Precedence::EDITED_YAML) return DROPPED;
  Settings settings = load.settings[load.index_of(*strip)];
  field->read(load.board, line, field->key, settings);
  if (line.refused()) return HELD;
  load.settings[load.index_of(*strip)] = settings;
  return PLACED;
}

LineOutcome load_palette(LoadContext &load, Request &line) {
  Board &board = load.board;
  const std::optional<std::string> key = line.slug("key"), label = line.name("label");
  const std::optional<Palette> colors = read_palette_fields(line);
  if (!key || !label || !colors || *key == EFFECTS_PALETTE || *key == LIGHTS_COLOR) return HELD;
  const bool fits = board.custom_palettes.size() < MAX_CUSTOM_PALETTES && board.has_ram_for(palette_ram(*key, *label));
  if (!fits && board.find_custom_palette(*key) == nullptr) return HELD;
  put_palette(board, *key, *label, *colors, read_origin(line));
  return PLACED;
}

/// Whether the YAML's zone has been edited or deleted since the line was saved.
bool yaml_wins(const LoadContext &load, Request &line, const StripModel &strip, std::string_view id) {
  const ZoneConfig *const yaml = find_yaml_zone(strip, id);
  const std::optional<int64_t> then = line.number("yaml", 0, UINT32_MAX);
  if (load.options.precedence == Precedence::RECORD) return false;
  return yaml != nullptr ? then != fingerprint(definition_of(*yaml)) : then.has_value();
}

LineOutcome load_removal(LoadContext &load, Request &line) {
  const std::string id = id_of(line);
  for (StripModel &strip : load.board.strips) {
    const ZoneConfig *const yaml = find_yaml_zone(strip, id);
    if (yaml == nullptr) continue;
    if (yaml_wins(load, line, strip, id)) return DROPPED;
    strip.zones_without_room.reset(strip.yaml_index(*yaml));
    if (const std::optional<LightRef> zone = load.board.find_light(id)) remove_zone(load.board, *zone);
    return PLACED;
  }
  return load.lacks_a_strip ? HELD : DROPPED;
}

LineOutcome load_zone(LoadContext &load, Request &line) {
  Board &board = load.board;
  line.require({"id", "name", "from", "to"});
  const std::string id = line.slug("id").value_or("");
  StripModel *const strip = strip_of(board, line);
  ZoneDefinition definition;
  read_zone_definition(line, MAX_PIXELS, definition);
  if (line.refused() || strip == nullptr || find_joined(board, id) != nullptr) return load.hold_light(id);
  if (yaml_wins(load, line, *strip, id)) return DROPPED;
  const std::optional<LightRef> found = board.find_light(id);
  load.zones_are_full |=
      !found && (board.zone_count() >= MAX_ZONES || !board.has_ram_for(zone_ram(id, definition.name)));
  const bool fits = found ? found->index != 0 && found->strip == strip : !load.zones_are_full;
  if (!fits) return load.hold_light(id);
  put_zone(board, *strip, id, definition);
  return PLACED;
}

LineOutcome load_preset(LoadContext &load, Request &line) {
  Board &board = load.board;
  Preset preset = read_preset(board, line);
  preset.has_zones = line.flag("zones").value_or(false) && !preset.body.empty();
  const bool fits = board.presets.size() < board.max_presets && board.has_ram_for(preset_ram(preset.name));
  if (preset.name.empty() || (!fits && board.find_preset(preset.name) == nullptr)) return HELD;
  if (!has_place_for_body(board, preset) || !load.blobs.check(preset.body)) return HELD;
  put_preset(board, preset);
  return PLACED;
}

LineOutcome load_playlist(LoadContext &load, Request &line) {
  Board &board = load.board;
  Playlist playlist = read_playlist(line);
  line.require({"steps", "duration_ms"});
  playlist.step_count = static_cast<uint8_t>(line.number("steps", 1, MAX_STEPS).value_or(0));
  playlist.duration_ms = line.number("duration_ms", 1, int64_t{MAX_STEPS} * MAX_STEP_MS).value_or(0);
  const bool fits = board.playlists.size() < MAX_PLAYLISTS && board.has_ram_for(playlist_ram(playlist.name));
  if (line.refused() || (!fits && board.find_playlist(playlist.name) == nullptr)) return HELD;
  if (!load.blobs.check(playlist.steps)) return HELD;
  put_playlist(board, playlist);
  return PLACED;
}

/// Only a strip's own line has `switched_on`, and its zones' lines follow it.
LineOutcome note_absent_strip(LoadContext &load, Request &line) {
  load.lacks_a_strip |= line.has("switched_on") && load.board.find_strip(id_of(line)) == nullptr;
  return DROPPED;
}

LineOutcome load_light(LoadContext &load, Request &line) {
  const std::string id = id_of(line);
  const std::optional<LightRef> found = load.board.find_light(id);
  if (line.has("switched_on")) load.strip_is_absent = !found || found->index != 0;
  if (!found) {
    const bool may_return = load.strip_is_absent || load.holds_light(id) || is_yaml_zone(load.board, id);
    return may_return ? load.hold_light(id) : DROPPED;
  }
  found->light().state = read_state(load.board, line);
  found->light().memory = {};
  found->light().playback.reset();
  set_tie(load.board, found->light(), {});
  if (found->index == 0) found->strip->switched_on = line.flag("switched_on").value_or(false);
  return PLACED;
}

/// For the lines that follow their light's.
template <LineOutcome (*LOAD)(LoadContext &, Request &, LightRef)>
LineOutcome with_light(LoadContext &load, Request &line) {
  const std::string id = id_of(line);
  const std::optional<LightRef> found = load.board.find_light(id);
  return found ? LOAD(load, line, *found) : load.holds_light(id) ? HELD : DROPPED;
}

LineOutcome load_earlier(LoadContext &load, Request &line, LightRef light) {
  if (!light.light().state.look.effect_has(PASSING)) return DROPPED;
  light.light().memory.earlier = read_state(load.board, line);
  return PLACED;
}

LineOutcome load_playing(LoadContext &load, Request &line, LightRef light) {
  Board &board = load.board;
  const Playlist *const playlist = board.find_playlist(line.name("playlist").value_or(""));
  if (playlist == nullptr || !board.has_ram_for(PLAYBACK_RAM)) return HELD;
  Look look;
  read_look_fields(board, line, look, fields_of(COLOR_PART));
  auto &playback = light.light().playback = std::make_unique<Playback>(Playback{{playlist, look.color, look.kelvin}});
  playback->seed = board.epoch();  // The same for all lights, so that those that were in step stay so.
  light.light().rev = 0;
  return PLACED;
}

LineOutcome load_tie(LoadContext &load, Request &line, LightRef target) {
  Light &light = target.light();
  const SharedClock &clock = load.board.engine.clock();
  if (light.tie.empty() && !load.board.has_ram_for(TIE_RAM)) return DROPPED;
  const int64_t stamp = line.number("stamp", 0, MAX_SHARED_US).value_or(0);
  const auto beat = static_cast<uint32_t>(line.number("beat", 0, UINT32_MAX).value_or(0));
  const std::optional<Micros> shared = read_shared_time(line, "start_us");
  const Moment start = Moment::of_shared_or_now(clock, shared, load.now);
  const bool runs = beat != 0 && (light.playback || light.state.look.is_tunable());
  set_tie(load.board, light,
          {read_membership(line, stamp).value_or(Membership{.stamp = stamp}),
           runs ? EffectTiming{start, beat} : EffectTiming{}});
  if (runs && light.playback) {
    light.playback->start = start.time;
    light.playback->seed = beat;
  }
  return PLACED;
}

LineOutcome load_memory(LoadContext &, Request &line, LightRef target) {
  Light &light = target.light();
  const auto level = static_cast<uint32_t>(line.number("level", 0, Light::MOST_LEVEL).value_or(0));
  if (level != 0) light.set_level(level);
  light.memory.offered = fields_listed(line.text("offered").value_or("")) & fields_of(TUNING_PART);
  light.memory.displaced = line.flag("displaced").value_or(false);
  return PLACED;
}

LineOutcome remember(LoadContext &load, Request &line, uint32_t key) {
  const Look look = read_state(load.board, line).look;
  if (!look.is_tunable()) return HELD;
  load.board.tunings.remember(key, look, fields_of(TUNING_PART));
  return PLACED;
}

LineOutcome load_tuning(LoadContext &load, Request &line, LightRef light) {
  return remember(load, line, TuningPool::key_of(light.light().id));
}

LineOutcome load_joined_tuning(LoadContext &load, Request &line) {
  const std::optional<int64_t> joined = line.number("joined", 1, UINT32_MAX);
  return joined ? remember(load, line, static_cast<uint32_t>(*joined)) : DROPPED;
}

LineOutcome begin_old_painting(LoadContext &load, Request &, LightRef light) {
  load.old_painting.emplace(light);
  if (std::ranges::count(load.old_paintings, &light.light()) == 0) load.old_paintings.push_back(&light.light());
  light.strip->repainted = true;
  return DROPPED;
}

LineOutcome load_painting(LoadContext &load, Request &line) {
  if (!line.has("strip")) return with_light<begin_old_painting>(load, line);
  StripModel *const strip = strip_of(load.board, line);
  SavedPainting painting{read_blob(line).value_or(Blob{}),
                         static_cast<uint8_t>(line.number("channels", 3, 4).value_or(3)),
                         line.flag("lost").value_or(false)};
  if (strip == nullptr || line.refused()) return HELD;
  clear_painting(*strip);
  const auto set = [&](int pixel, Rgbw8 paint) { strip->engine->painting().set(pixel, paint); };
  if (!load.blobs.check(painting.blob) || !read_pixels(load.blobs, painting.blob, painting.channels, set)) {
    // An import leaves out a painting that has no room.
    load.whole &= load.options.precedence == Precedence::RECORD;
    painting = {.blob = {}, .lost = true};
  }
  load.extras.paintings[load.index_of(*strip)] = painting;
  return DROPPED;
}

constexpr struct {
  std::string_view word;
  LoadPass pass;
  LineOutcome (*load)(LoadContext &, Request &);
} LINES[] = {
    {"record", FOUNDATIONS, load_header},
    {"end", FOUNDATIONS, [](LoadContext &, Request &) { return DROPPED; }},
    {"setting", FOUNDATIONS, load_setting},
    {"palette", FOUNDATIONS, load_palette},
    {"effect", FOUNDATIONS, note_kept_effect},
    {"light", FOUNDATIONS, note_absent_strip},
    {"removed_zone", REMOVALS, load_removal},
    {"zone", ADDITIONS, load_zone},
    {"effect", ADDITIONS, load_effect},
    {"preset", ADDITIONS, load_preset},
    {"playlist", ADDITIONS, load_playlist},
    {"shape", STATES, load_shape},
    {"light", STATES, load_light},
    {"earlier", STATES, with_light<load_earlier>},
    {"playing", STATES, with_light<load_playing>},
    {"tie", STATES, with_light<load_tie>},
    {"memory", STATES, with_light<load_memory>},
    {"text", STATES, with_light<load_text>},
    {"tuning", STATES, with_light<load_tuning>},
    {"joined_tuning", STATES, load_joined_tuning},
    {"picture", STATES, load_painting},
};

}  // namespace

LineOutcome load_line(LoadContext &load, Request &line, LoadPass pass) {
  bool known = false;
  for (const auto &kind : LINES) {
    if (kind.word != line.word()) continue;
    if (kind.pass == pass) return kind.load(load, line);
    known = true;
  }
  return !known && pass == STATES ? HELD : DROPPED;
}

std::optional<uint32_t> revision_of(Board &board, Request &line) {
  const std::string_view word = line.word();
  const auto rev_of = [](const auto *item) { return item != nullptr ? std::optional(item->rev) : std::nullopt; };
  if (word == "preset") return rev_of(board.find_preset(line.name("name").value_or("")));
  if (word == "playlist") return rev_of(board.find_playlist(line.name("name").value_or("")));
  if (word == "palette") return rev_of(board.find_custom_palette(line.text("key").value_or("")));
  if (word == "effect") return rev_of(find_own_effect(board, line.text("key").value_or("")));
  if (word == "shape") return rev_of(find_shape(board, id_of(line)));
  if (word == "setting") return setting_of(line) != nullptr ? rev_of(strip_of(board, line)) : std::nullopt;
  const std::optional<LightRef> found = board.find_light(id_of(line));
  if (!found) return std::nullopt;
  if (word == "zone") {
    const bool is_it = found->index != 0 && found->strip == strip_of(board, line);
    return is_it ? std::optional(found->light().zone_rev) : std::nullopt;
  }
  const bool of_its_state = word == "light" || word == "earlier" || word == "memory" || word == "playing" ||
                            word == "tie" || word == "text" ||
                            (word == "tuning" && find_effect(board, line.text("effect").value_or("")) != nullptr);
  return of_its_state ? std::optional(found->light().rev) : std::nullopt;
}

}  // namespace pixels
