#include "../pixel_strip_model/library.h"
#include "../pixel_strip_model/look_fields.h"
#include "../pixel_strip_model/palette_fields.h"
#include "../pixel_strip_model/setting_fields.h"
#include "../pixel_strip_model/texts.h"
#include "../pixel_strip_model/trials.h"
#include "../pixel_strip_model/zones.h"
#include "effect_records.h"
#include "flash_room.h"
#include "shape_records.h"

namespace pixels {
namespace {

void write_settings(LineWriter &lines, const StripModel &strip) {
  for (const SettingField &field : setting_fields()) {
    const std::string value = field.get(strip.settings()), yaml = field.get(strip.config->settings);
    if (value != yaml) lines.begin("setting").add("strip", strip.config->id).add(field.key, value).add("yaml", yaml);
  }
}

void write_zones(LineWriter &lines, const StripModel &strip) {
  for (size_t i = 0; i < strip.config->zones.size(); i++) {
    const ZoneConfig &zone = strip.config->zones[i];
    if (strip.zones_without_room[i] || has_zone(strip, zone.id)) continue;
    lines.begin("removed_zone").add("id", zone.id).add("yaml", fingerprint(definition_of(zone)));
  }
  for (const Light &zone : strip.lights.from(1)) {
    const ZoneConfig *const yaml = find_yaml_zone(strip, zone.id);
    const ZoneDefinition &definition = zone.definition;
    if (yaml != nullptr && definition_of(*yaml) == definition) continue;
    Writer line = lines.begin("zone");
    line.add("id", zone.id).add("strip", strip.config->id).add("name", definition.name);
    line.add("from", definition.from)
        .add("to", definition.to)
        .add("layout", LAYOUT_NAMES[static_cast<size_t>(definition.layout)]);
    if (yaml != nullptr) line.add("yaml", fingerprint(definition_of(*yaml)));
  }
}

void write_strips(LineWriter &lines, const SectionSource &source) {
  for (const StripModel &strip : source.board.strips) write_settings(lines, strip);
  for (const StripModel &strip : source.board.strips) write_zones(lines, strip);
  write_shapes(lines, source.board);
}

void write_palettes_and_effects(LineWriter &lines, const SectionSource &source) {
  for (const CustomPalette &custom : source.board.custom_palettes) {
    Writer line = lines.begin("palette");
    line.add("key", custom.key).add("label", custom.label).add("colors", colors_text(colors_of(custom.palette)));
    if (custom.palette.positioned) line.add("positions", positions_text(custom.palette));
    if (custom.palette.hard) line.add("hard", true);
    if (custom.origin != 0) line.add("origin", custom.origin);
  }
  write_effects(lines, source.board);
}

Writer write_look(Writer line, const Look &look, LookPart parts) {
  write_changed_look_fields(line, look, parts);
  return line;
}

void write_presets(LineWriter &lines, const SectionSource &source) {
  for (const Preset &preset : source.board.presets) {
    Writer line = write_look(lines.begin("preset").add("name", preset.name), preset.look, PRESET_PARTS);
    if (preset.brightness != 0) line.add("brightness", preset.brightness);
    if (preset.has_zones) line.add("zones", true);
    if (!preset.body.empty()) line.add("blob", preset.body.name());
    if (preset.origin != 0) line.add("origin", preset.origin);
  }
  for (const Playlist &playlist : source.board.playlists) write_playlist(lines.begin("playlist"), playlist);
}

void write_paintings(LineWriter &lines, const SectionSource &source) {
  for (size_t i = 0; i < source.board.strips.size(); i++) {
    const SavedPainting &painting = source.extras.paintings[i];
    if (painting.blob.empty() && !painting.lost) continue;
    Writer line = lines.begin("picture").add("strip", source.board.strips[i].config->id);
    painting.lost ? line.add("lost", true) : line.add("channels", painting.channels).add("blob", painting.blob.name());
  }
}

/// During a trial, what the light will go back to.
FrozenLights::Entry entry_of(const Board &board, const StripModel &strip, const Light &light) {
  const LightText *const text = lasting_text(board, light);
  const BeforeTrial *const before = before_trial(board, light);
  const bool shows_text = text != nullptr && (text->shown || (before != nullptr && before->shows_text));
  const bool shows_preset = before != nullptr ? before->shows_preset : light.reported.preset != nullptr;
  const auto entry_from = [&](const auto &kept) {
    return FrozenLights::Entry{.state = kept.state,
                               .memory = kept.memory,
                               .tie = kept.tie,
                               .playing = kept.playback ? PlaylistChoice(*kept.playback) : PlaylistChoice{},
                               .switched_on = strip.switched_on && !strip.woken_by_trial,
                               .shows_preset = shows_preset,
                               .has_text = text != nullptr,
                               .shows_text = shows_text,
                               .woken_by_text = shows_text && text->woke_light};
  };
  if (before == nullptr || !before->replaces_state()) return entry_from(light);
  FrozenLights::Entry entry = entry_from(*before);
  entry.state.on = is_on_after(*before, light);
  return entry;
}

/// Calls `visit(id, is_strip, entry)` for each light.
template <typename Visit>
void each_light(const SectionSource &source, Visit visit) {
  size_t index = 0;
  for (const StripModel &strip : source.board.strips) {
    for (const Light &light : strip.lights) {
      visit(light.id, &light == &strip.lights[0],
            source.frozen ? source.frozen->lights[index++] : entry_of(source.board, strip, light));
    }
  }
}

Writer write_state(Writer line, std::string_view id, const LightState &state, LookPart parts) {
  return write_look(line.add("id", id).add("on", state.on).add("brightness", state.brightness), state.look, parts);
}

FrozenLights::Captions captions_of(const Board &board) {
  FrozenLights::Captions captions;
  size_t count = 0;
  for (const StripModel &strip : board.strips) {
    for (const Light &light : strip.lights) {
      if (const LightText *text = lasting_text(board, light)) captions[count++] = text->caption;
    }
  }
  return captions;
}

void write_lights(LineWriter &lines, const SectionSource &source) {
  // On a small flash, lights' preset names and memories are left out first, since a board works without them.
  size_t spare = memories_flash(source.flash_room);
  // Own colours and playlists are always saved, and take their room from those.
  each_light(source, [&](std::string_view id, bool, const FrozenLights::Entry &light) {
    const Playlist *const playlist = light.playing.playlist;
    spare -= std::min(spare, own_colors_flash(light.state.look) + (playlist ? playing_flash(id, playlist->name) : 0));
  });
  const auto spend = [&](size_t bytes) { return bytes <= spare && (spare -= bytes, true); };
  const auto keep_if_room = [&] {
    if (!spend(lines.size())) lines.cancel();
  };
  each_light(source, [&](std::string_view id, bool is_strip, const FrozenLights::Entry &light) {
    Writer line = write_state(lines.begin("light"), id, light.state, ALL_PARTS);
    if (is_strip) line.add("switched_on", bool{light.switched_on});
    const Preset *const preset = light.state.preset;
    if (light.shows_preset && preset && spend(8 + escaped_size(preset->name))) line.add("preset", preset->name);
  });
  each_light(source, [&](std::string_view id, bool, const FrozenLights::Entry &light) {
    if (const auto &[playlist, color, kelvin] = light.playing; playlist != nullptr) {
      write_look(lines.begin("playing").add("id", id).add("playlist", playlist->name),
                 {.color = color, .kelvin = kelvin}, COLOR_PART);
    }
    if (!light.tie.empty()) {
      Writer line = lines.begin("tie").add("id", id);
      write_tie(line, *light.tie);
      keep_if_room();
    }
    const LightMemory &memory = light.memory;
    if (memory.earlier) {
      Writer line = write_state(lines.begin("earlier"), id, *memory.earlier, PRESET_PARTS);
      if (memory.earlier->preset != nullptr) line.add("preset", memory.earlier->preset->name);
      keep_if_room();
    }
    if (memory.level != 0 || memory.offered != 0 || memory.displaced) {
      Writer line = lines.begin("memory");
      line.add("id", id).add("level", memory.level).add("offered", keys_of(memory.offered));
      line.add("displaced", memory.displaced);
      keep_if_room();
    }
  });
  const FrozenLights::Captions captions = source.frozen ? source.frozen->captions : captions_of(source.board);
  size_t next_caption = 0;
  each_light(source, [&](std::string_view id, bool, const FrozenLights::Entry &light) {
    if (!light.has_text) return;
    Writer line = lines.begin("text").add("id", id).add("shown", bool{light.shows_text});
    write_caption(line.add("woke", bool{light.woken_by_text}), *captions[next_caption++]);
    keep_if_room();
  });
  for (const TuningPool::Entry &entry :
       source.frozen ? std::span(source.frozen->tunings) : source.board.tunings.entries()) {
    std::string_view owner;
    each_light(source, [&](std::string_view id, bool, const FrozenLights::Entry &) {
      if (TuningPool::key_of(id) == entry.light) owner = id;
    });
    Writer line = lines.begin(owner.empty() ? "joined_tuning" : "tuning");
    write_look(owner.empty() ? line.add("joined", entry.light) : line.add("id", owner), entry.look, ALL_PARTS);
    keep_if_room();
  }
}

}  // namespace

FrozenLights::FrozenLights(const Board &board)
    : tunings(board.tunings.entries().begin(), board.tunings.entries().end()), captions(captions_of(board)) {
  lights.reserve(board.strips.size() + board.zone_count());
  for (const StripModel &strip : board.strips) {
    for (const Light &light : strip.lights) lights.push_back(entry_of(board, strip, light));
  }
}

bool StoredExtras::uses(Blob blob) const {
  return unplaced.reads_from(blob) || partial.reads_from(blob) || std::ranges::count(held_blobs, blob) != 0 ||
         std::ranges::count(paintings, blob, &SavedPainting::blob) != 0;
}

Producer section_of(const SectionSource &source, Section section) {
  return [source, section](const Sink &sink) {
    static constexpr void (*WRITERS[])(LineWriter &, const SectionSource &) = {
        write_strips, write_palettes_and_effects, write_presets, write_paintings, write_lights};
    static_assert(std::size(WRITERS) == UNPLACED);
    if (section == UNPLACED) return source.extras.unplaced.write(source.blobs, sink);
    if (section == PARTIAL) return source.extras.partial.write(source.blobs, sink);
    LineWriter lines(sink);
    WRITERS[section](lines, source);
    return true;
  };
}

}  // namespace pixels
