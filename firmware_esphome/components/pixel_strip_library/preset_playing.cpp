#include "preset_playing.h"

#include "../pixel_strip_model/canvas_paintings.h"
#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_model/look_fields.h"
#include "../pixel_strip_model/palette_fields.h"
#include "preset_zones.h"

namespace pixels {
namespace {

/// For each part of a body, the light that takes its painting.
using PaintedLights = std::vector<size_t>;

/// A palette that has been deleted since leaves the effect's own.
Look look_of(const Board &board, Request &line, Request &request) {
  Look look;
  read_look_fields(board, line, look, fields_of(PRESET_PARTS));
  if (!look.own.has_colors() && read_colors(line, 1, MAX_LOOK_COLORS)) refuse_for_ram(request, "the preset's colours");
  if (look.effect_has(PROGRAMMED) &&
      read_sliders(line, DEFAULT_SLIDERS).value_or(DEFAULT_SLIDERS) != look.own.sliders())
    refuse_for_ram(request, "the preset's sliders");
  if (look.effect_has(UNLISTED) && !look.effect_has(PAINTED)) look.effect = nullptr;
  return look;
}

bool asks_for_brightness(const LightChange &change) {
  return change.brightness || change.brightness_step || change.dim;
}

bool is_made_for(Board &board, const Preset &preset, uint32_t joined, Request &request) {
  std::optional<uint32_t> made_for;
  each_part(board, preset.body, request,
            [&](const Part &part, Request &) { made_for = made_for.value_or(part.joined); });
  return made_for == joined;
}

/// The other zones of a joined light's preset are on its other strips.
size_t find_own_zone(const StripModel &strip, const Part &part) {
  for (size_t i = 1; i < strip.lights.size(); i++) {
    if (strip.lights[i].id == part.id) return i;
  }
  return NO_LIGHT;
}

/// For a strip and a preset with zones. The lights keep their proportions, at whatever brightness the strip is to have.
PaintedLights take_all_parts(Board &board, LightRef target, LightChange &change, Request &request) {
  const Preset &preset = *change.preset;
  const int now_shown =
      lead_of(target).state.brightness + std::exchange(change.brightness_step, std::nullopt).value_or(0);
  const uint64_t wanted = change.brightness.value_or(static_cast<uint8_t>(std::clamp(now_shown, 1, 255)));
  std::optional<Part> source;
  PaintedLights painted;
  each_part(board, preset.body, request, [&](const Part &part, Request &line) {
    const size_t index = !source                ? 0
                         : change.has_its_zones ? find_own_zone(*target.strip, part)
                                                : find_zone_for(*target.strip, *source, part);
    if (!source) source = part;
    const bool shows = index != NO_LIGHT && target.strip->range_of(target.strip->lights[index]).length() > 0;
    const Look look = index == 0 ? preset.look : look_of(board, line, request);
    const auto level = static_cast<uint32_t>(
        std::min<uint64_t>(Light::MOST_LEVEL, wanted * part.brightness * Light::ONE_LEVEL / source->shown_brightness));
    const bool is_left_alone = shows && index != 0 && change.holds(target.strip->lights[index]);
    painted.push_back(shows && part.on && look.effect_has(PAINTED) && !is_left_alone ? index : NO_LIGHT);
    if (index == 0) {
      change.own_light_on = part.on;
      change.brightness = Light::brightness_at(level);
    } else if (shows) {
      std::erase_if(change.zones, [&](const ZoneLook &lower) { return lower.index == index; });
      change.zones.push_back({index, look, level});
    }
  });
  change.own_light_on |= change.zones.empty();
  return painted;
}

/// For a preset with zones: a zone's own part, or else the lowest that is lit.
PaintedLights take_one_part(Board &board, LightRef target, LightChange &change, Request &request) {
  const Preset &preset = *change.preset;
  const bool takes_brightness = preset.brightness != 0 && !asks_for_brightness(change);
  std::optional<Part> source;
  PaintedLights painted;
  bool is_named = false;  // Another part may lie where this zone does, but its id counts first.
  each_part(board, preset.body, request, [&](const Part &part, Request &line) {
    const bool is_first = !source;
    if (is_first) source = part;
    const bool is_own = !is_first && !is_named && change.member_of(target.light()).joined == 0 &&
                        find_zone_for(*target.strip, *source, part) == target.index;
    is_named |= is_own && part.id == target.light().id;
    const bool taken = is_own || (part.on && !std::ranges::count(painted, target.index));
    if (taken) std::ranges::fill(painted, NO_LIGHT);
    painted.push_back(taken ? target.index : NO_LIGHT);
    if (!taken) return;
    change.take_preset(preset, is_first ? preset.look : look_of(board, line, request));
    if (takes_brightness) change.brightness = part.brightness;
  });
  return change.preset_look.effect_has(PAINTED) ? painted : PaintedLights{};
}

void paint_from_body(Board &board, LightRef target, const LightChange &change, const PaintedLights &painted,
                     Request &request) {
  StripModel &strip = *target.strip;
  if (request.refused() || std::ranges::count(painted, NO_LIGHT) == std::ssize(painted)) return;
  board.store->exporter.before(Exporter::Change::PAINTINGS);
  const Membership member = change.member_of(target.light());
  const Blob body = change.preset->body;
  paint_parts(board, strip, body, painted, member.slice, request);
  if (member.slice.canvas != 0 && scrolls(change.preset_look)) {
    paint_canvas(board, member, body, static_cast<size_t>(std::ranges::find(painted, target.index) - painted.begin()),
                 request);
  } else {
    forget_canvas_painting(board, member.joined);
  }
  for (const size_t index : painted) {
    // The lights of one preset agree about the pixels that they share.
    if (index != NO_LIGHT) forget_painted_presets({&strip, index}, change.preset->has_zones ? change.preset : nullptr);
  }
  if (change.is_step) {
    target.light().playback->has_painted = true;
  } else {
    board.painting_changed = strip.repainted = true;
  }
}

}  // namespace

void play_look(Board &board, LightRef target, LightChange change, Request &request) {
  if (const Preset *const preset = change.preset) {
    const bool is_part = preset->has_zones && !change.takes_zones(target);
    change.has_its_zones =
        is_part && target.index == 0 && is_made_for(board, *preset, change.member_of(target.light()).joined, request);
    const bool for_one_part = is_part && !change.has_its_zones;
    if (preset->brightness != 0 && !asks_for_brightness(change) && !for_one_part)
      change.brightness = preset->brightness;
    PaintedLights painted;
    // Reading a body takes a part of the reserve, which must not count against its colours.
    const size_t most_colors = target.strip->lights.size() * OwnValues::COLORS_RAM;
    const size_t reading = preset->has_zones && board.has_ram_for(most_colors) ? Heap::WORK_BYTES : 0;
    if (change.sets_zones(target)) {
      if (!change.is_step && !change.has_its_zones) {
        make_missing_zones(board, *target.strip, {&preset, 1}, request);
        change.on = true;
      }
      // Its effects start together, so that it gives the same picture whatever ran before.
      if (!change.is_step && target.light().reported.preset != preset) change.effect_start = board.store->now;
      board.reserve_in_use = reading;
      painted = take_all_parts(board, target, change, request);
    } else if (for_one_part) {
      board.reserve_in_use = reading;
      painted = take_one_part(board, target, change, request);
    } else if (!preset->body.empty() && preset->look.effect_has(PAINTED)) {
      painted = {target.index};
    }
    board.reserve_in_use = 0;
    paint_from_body(board, target, change, painted, request);
  }
  const Micros now = change.shown_from != NEVER ? change.shown_from : board.store->now;
  if (!request.refused()) change_light(board, target, std::move(change), now);
}

}  // namespace pixels
