#include "../pixel_strip_model/library.h"
#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_model/look_fields.h"
#include "../pixel_strip_model/setting_fields.h"
#include "../pixel_strip_model/zones.h"
#include "painting_records.h"

namespace pixels {
namespace {

/// Of ids whose lights are held; far more than a board has.
constexpr size_t MAX_HELD_IDS = 256;
/// What a load itself has of the heap's reserve. Without allowing for it, what just fitted would not fit again.
constexpr size_t LOAD_BYTES = 4096;

enum class Outcome : uint8_t { PLACED, HELD, DROPPED };
using enum Outcome;

/// The texts are read once for each, since a line needs what the passes before have made.
enum Pass : uint8_t { FOUNDATIONS, REMOVALS, ADDITIONS, STATES, PASS_COUNT };

/// What one load knows between its lines.
struct LoadContext {
  Board &board;
  BlobStore &blobs;
  StoredExtras &extras;
  LoadOptions options;

  std::vector<Settings> settings = {};  ///< For each strip.
  bool strip_is_absent = false;         ///< That of the `light` lines that are being read.
  bool lacks_a_strip = false;
  bool zones_are_full = false;  ///< No later zone is added then, or it would come to lie under one that is held.
  std::vector<uint32_t> held_ids = {};  ///< Their checksums.
  bool is_old_setup = false;
  std::vector<const Light *> old_paintings = {};
  std::optional<OldPaintingReader> old_painting = {};  ///< Set by the line that it is for.
  bool whole = true;

  size_t index_of(const StripModel &strip) const { return static_cast<size_t>(&strip - board.strips.data()); }
  bool holds_light(std::string_view id) const { return std::ranges::count(held_ids, crc32(id)) != 0; }
  Outcome hold_light(std::string_view id) {
    if (!holds_light(id) && held_ids.size() < MAX_HELD_IDS) held_ids.push_back(crc32(id));
    return HELD;
  }
};

std::string id_of(Request &line) { return line.text("id").value_or(""); }
StripModel *strip_of(Board &board, Request &line) { return board.find_strip(line.text("strip").value_or("")); }

const SettingField *setting_of(const Request &line) {
  const auto found = std::ranges::find_if(setting_fields(), [&](const SettingField &f) { return line.has(f.key); });
  return found == setting_fields().end() ? nullptr : &*found;
}

/// What the line lacks, or what this firmware does, stays at its default.
LightState read_state(const Board &board, Request &line) {
  LightState state{.on = line.flag("on").value_or(false),
                   .brightness = static_cast<uint8_t>(line.number("brightness", 1, 255).value_or(255)),
                   .look = {},
                   .preset = board.find_preset(line.name("preset").value_or(""))};
  read_look_fields(board, line, state.look, fields_of(ALL_PARTS));
  // The preset may be held, and then the line is kept for the start that has both.
  if (state.preset == nullptr && !line.text("preset").value_or("").empty()) line.refuse("not_found", "preset", "");
  return state;
}

Outcome load_header(LoadContext &load, Request &line) {
  const std::optional<RecordHeader> header = read_header(line);
  load.is_old_setup |= header && header->format == 1 && header->kind == "setup";
  return DROPPED;
}

Outcome load_setting(LoadContext &load, Request &line) {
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

Outcome load_palette(LoadContext &load, Request &line) {
  Board &board = load.board;
  const std::optional<std::string> key = line.slug("key"), label = line.name("label");
  const std::optional<Palette> colors = read_colors(line);
  if (!key || !label || !colors || *key == EFFECTS_PALETTE || *key == LIGHTS_COLOR) return HELD;
  const bool fits = board.custom_palettes.size() < MAX_CUSTOM_PALETTES && board.has_ram_for(palette_ram(*key, *label));
  if (!fits && board.find_custom_palette(*key) == nullptr) return HELD;
  put_palette(board, *key, *label, *colors);
  return PLACED;
}

/// Whether the YAML's zone has been edited or deleted since the line was saved.
bool yaml_wins(const LoadContext &load, Request &line, const StripModel &strip, std::string_view id) {
  const ZoneConfig *const yaml = find_yaml_zone(strip, id);
  const std::optional<int64_t> then = line.number("yaml", 0, UINT32_MAX);
  if (load.options.precedence == Precedence::RECORD) return false;
  return yaml != nullptr ? then != fingerprint(definition_of(*yaml)) : then.has_value();
}

Outcome load_removal(LoadContext &load, Request &line) {
  const std::string id = id_of(line);
  for (StripModel &strip : load.board.strips) {
    const ZoneConfig *const yaml = find_yaml_zone(strip, id);
    if (yaml == nullptr) continue;
    if (yaml_wins(load, line, strip, id)) return DROPPED;
    strip.zones_without_room.reset(static_cast<size_t>(yaml - strip.config->zones.data()));
    if (const std::optional<LightRef> zone = load.board.find_light(id)) remove_zone(load.board, *zone);
    return PLACED;
  }
  return load.lacks_a_strip ? HELD : DROPPED;
}

Outcome load_zone(LoadContext &load, Request &line) {
  Board &board = load.board;
  line.require({"id", "name", "from", "to"});
  const std::string id = line.slug("id").value_or("");
  StripModel *const strip = strip_of(board, line);
  ZoneDefinition definition;
  read_zone_definition(line, MAX_PIXELS, definition);
  if (line.refused() || strip == nullptr) return load.hold_light(id);
  if (yaml_wins(load, line, *strip, id)) return DROPPED;
  const std::optional<LightRef> found = board.find_light(id);
  load.zones_are_full |=
      !found && (board.zone_count() >= MAX_ZONES || !board.has_ram_for(zone_ram(id, definition.name)));
  const bool fits = found ? found->index != 0 && found->strip == strip : !load.zones_are_full;
  if (!fits) return load.hold_light(id);
  put_zone(board, *strip, id, definition);
  return PLACED;
}

Outcome load_preset(LoadContext &load, Request &line) {
  Board &board = load.board;
  const std::optional<std::string> name = line.name("name");
  if (!name) return HELD;
  const bool fits = board.presets.size() < board.max_presets && board.has_ram_for(preset_ram(*name));
  if (!fits && board.find_preset(*name) == nullptr) return HELD;
  Look look;
  read_look_fields(board, line, look, fields_of(PRESET_PARTS));
  put_preset(board, *name, look);
  return PLACED;
}

/// Only a strip's own line has `switched_on`, and its zones' lines follow it.
Outcome note_absent_strip(LoadContext &load, Request &line) {
  load.lacks_a_strip |= line.has("switched_on") && load.board.find_strip(id_of(line)) == nullptr;
  return DROPPED;
}

Outcome load_light(LoadContext &load, Request &line) {
  const std::string id = id_of(line);
  const std::optional<LightRef> found = load.board.find_light(id);
  if (line.has("switched_on")) load.strip_is_absent = !found || found->index != 0;
  if (!found) {
    const auto has_it = [&](const StripModel &strip) { return find_yaml_zone(strip, id) != nullptr; };
    const bool may_return =
        load.strip_is_absent || load.holds_light(id) || std::ranges::any_of(load.board.strips, has_it);
    return may_return ? load.hold_light(id) : DROPPED;
  }
  found->light().state = read_state(load.board, line);
  found->light().memory = {};
  if (found->index == 0) found->strip->switched_on = line.flag("switched_on").value_or(false);
  return PLACED;
}

/// For the lines that follow their light's.
template <Outcome (*LOAD)(LoadContext &, Request &, LightRef)>
Outcome with_light(LoadContext &load, Request &line) {
  const std::string id = id_of(line);
  const std::optional<LightRef> found = load.board.find_light(id);
  return found ? LOAD(load, line, *found) : load.holds_light(id) ? HELD : DROPPED;
}

Outcome load_earlier(LoadContext &load, Request &line, LightRef light) {
  if (!light.light().state.look.effect_has(PASSING)) return DROPPED;
  light.light().memory.earlier = read_state(load.board, line);
  return PLACED;
}

Outcome load_memory(LoadContext &, Request &line, LightRef target) {
  Light &light = target.light();
  const auto level = static_cast<uint32_t>(line.number("level", 0, Light::MOST_LEVEL).value_or(0));
  if (level != 0) light.set_level(level);
  light.memory.offered = fields_named(line.text("offered").value_or("")) & fields_of(TUNING_PART);
  light.memory.displaced = line.flag("displaced").value_or(false);
  return PLACED;
}

Outcome load_tuning(LoadContext &load, Request &line, LightRef light) {
  const Look look = read_state(load.board, line).look;
  if (!look.is_tunable()) return HELD;
  load.board.tunings.remember(light.light().id, look, fields_of(TUNING_PART));
  return PLACED;
}

Outcome begin_old_painting(LoadContext &load, Request &, LightRef light) {
  load.old_painting.emplace(light);
  if (std::ranges::count(load.old_paintings, &light.light()) == 0) load.old_paintings.push_back(&light.light());
  light.strip->repainted = true;
  return DROPPED;
}

Outcome load_painting(LoadContext &load, Request &line) {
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
  Pass pass;
  Outcome (*load)(LoadContext &, Request &);
} LINES[] = {
    {"record", FOUNDATIONS, load_header},
    {"end", FOUNDATIONS, [](LoadContext &, Request &) { return DROPPED; }},
    {"setting", FOUNDATIONS, load_setting},
    {"palette", FOUNDATIONS, load_palette},
    {"light", FOUNDATIONS, note_absent_strip},
    {"removed_zone", REMOVALS, load_removal},
    {"zone", ADDITIONS, load_zone},
    {"preset", ADDITIONS, load_preset},
    {"light", STATES, load_light},
    {"earlier", STATES, with_light<load_earlier>},
    {"memory", STATES, with_light<load_memory>},
    {"tuning", STATES, with_light<load_tuning>},
    {"picture", STATES, load_painting},
};

Outcome load_line(LoadContext &load, Request &line, Pass pass) {
  bool known = false;
  for (const auto &kind : LINES) {
    if (kind.word != line.word()) continue;
    if (kind.pass == pass) return kind.load(load, line);
    known = true;
  }
  return !known && pass == STATES ? HELD : DROPPED;
}

void run_pass(LoadContext &load, const StoredText &text, Pass pass, std::vector<bool> &unplaced,
              std::vector<bool> &partial) {
  const auto mark = [](std::vector<bool> &marks, size_t index) {
    if (marks.size() <= index) marks.resize(index + 1);
    marks[index] = true;
  };
  load.strip_is_absent = false;
  load.whole &= text.each_line(load.blobs, [&](size_t index, Request &line) {
    const Outcome outcome = load_line(load, line, pass);
    if (outcome == HELD) mark(unplaced, index);
    if (outcome == PLACED && (line.refused() || line.has_unread_fields())) mark(partial, index);
    if (!load.old_painting) return;
    load.whole &= text.each_part(load.blobs, [&](size_t at, std::string_view part) {
      if (at == index) load.old_painting->add(part);
    });
    load.old_painting.reset();
  });
}

bool allowed(const Board &board, const StripModel &strip, const Settings &settings) {
  Request check("check");
  check_settings(board, strip, settings, check);
  return !check.refused();
}

/// Where the YAML now allows less, each value that still fits is kept.
Settings allowed_part(const Board &board, const StripModel &strip, const Settings &stored) {
  if (allowed(board, strip, stored)) return stored;
  Settings kept = strip.settings();
  for (const SettingField &field : setting_fields()) {
    Settings trial = kept;
    field.copy(stored, trial);
    if (allowed(board, strip, trial)) kept = trial;
  }
  return kept;
}

void empty_board(Board &board, StoredExtras &extras, Micros now) {
  for (StripModel &strip : board.strips) {
    apply_settings(board, strip, strip.config->settings, now);
    while (strip.lights.size() > 1) remove_zone(board, {&strip, strip.lights.size() - 1});
    clear_painting(strip);
    strip.repainted = false;
  }
  board.clear_library();
  board.tunings.clear();
  extras = {};
  extras.paintings.resize(board.strips.size());
}

void give_yaml_lights(Board &board, StripModel &strip) {
  strip.lights[0].state = fresh_state(strip);
  strip.lights[0].memory = {};
  strip.switched_on = true;
  reset_zones(board, strip);
}

/// A light whose painting wasn't kept shows its colour, since black would be reported as on.
void end_lost_paintings(LoadContext &load) {
  for (StripModel &strip : load.board.strips) {
    SavedPainting &painting = load.extras.paintings[load.index_of(strip)];
    for (Light &light : strip.lights) {
      const bool has_none =
          load.is_old_setup && painting.blob.empty() && !std::ranges::count(load.old_paintings, &light);
      if (!painting.lost && !has_none) continue;
      if (light.state.look.effect_has(PAINTED)) light.state.look.effect = nullptr;
      std::optional<LightState> &earlier = light.memory.earlier;
      if (earlier && earlier->look.effect_has(PAINTED)) earlier->look.effect = nullptr;
    }
    painting.lost = false;
  }
}

}  // namespace

bool load_lines(Board &board, BlobStore &blobs, StoredExtras &extras, std::span<const StoredText> texts,
                LoadOptions options, Micros now) {
  if (!options.merges) empty_board(board, extras, now);
  LoadContext load{board, blobs, extras, options};
  board.reserve_in_use = LOAD_BYTES;
  for (const StripModel &strip : board.strips) load.settings.push_back(strip.settings());
  std::vector<std::vector<bool>> unplaced(texts.size()), partial(texts.size());
  for (uint8_t pass = 0; pass < PASS_COUNT; pass++) {
    for (size_t i = 0; i < texts.size(); i++) run_pass(load, texts[i], Pass{pass}, unplaced[i], partial[i]);
    if (pass != FOUNDATIONS) continue;
    for (StripModel &strip : board.strips) {
      apply_settings(board, strip, allowed_part(board, strip, load.settings[load.index_of(strip)]), now);
      if (!options.merges) give_yaml_lights(board, strip);
    }
  }
  board.reserve_in_use = 0;
  end_lost_paintings(load);
  for (size_t i = 0; i < texts.size(); i++) {
    extras.unplaced.add(texts[i], std::move(unplaced[i]));
    extras.partial.add(texts[i], std::move(partial[i]));
  }
  board.new_epoch();
  return load.whole;
}

std::optional<uint32_t> revision_of(Board &board, Request &line) {
  const std::string_view word = line.word();
  const auto rev_of = [](const auto *item) { return item != nullptr ? std::optional(item->rev) : std::nullopt; };
  if (word == "preset") return rev_of(board.find_preset(line.name("name").value_or("")));
  if (word == "palette") return rev_of(board.find_custom_palette(line.text("key").value_or("")));
  if (word == "setting") return setting_of(line) != nullptr ? rev_of(strip_of(board, line)) : std::nullopt;
  const std::optional<LightRef> found = board.find_light(id_of(line));
  if (!found) return std::nullopt;
  if (word == "zone") {
    const bool is_it = found->index != 0 && found->strip == strip_of(board, line);
    return is_it ? std::optional(found->light().zone_rev) : std::nullopt;
  }
  const bool of_its_state = word == "light" || word == "earlier" || word == "memory" ||
                            (word == "tuning" && find_effect(line.text("effect").value_or("")) != nullptr);
  return of_its_state ? std::optional(found->light().rev) : std::nullopt;
}

}  // namespace pixels
