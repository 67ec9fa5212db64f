#include "lights.h"

#include "../pixel_strip_engine/temperature.h"
#include "canvas_paintings.h"
#include "look_fields.h"
#include "shapes.h"
#include "stream.h"
#include "texts.h"
#include "tie_rules.h"
#include "walks.h"

namespace pixels {
namespace {

/// A fade of up to this long counts as done, so that quick presses of a button add up.
constexpr Micros BRIEF_FADE_US = 1'000'000;

bool has_white(const StripModel &strip) { return strip.engine->format().channels == 4; }

Look as_shown(const StripModel &strip, Look look) {
  look.color = color_on(strip, look);
  return look;
}

/// Whether a strip's lit zones are all that can be seen of it, and differ from its own light.
bool shows_only_zones(StripModel &strip) {
  const LightState &own = strip.lights[0].state;
  if (!own.on) return brightest_zone(strip) != nullptr;
  if (shows_joined_zones(strip)) return false;
  const auto differs = [&](const Light &zone) {
    const Look &look = zone.state.look;
    const bool same_look = look.effect == own.look.effect && !look.effect_has(UNLISTED) &&
                           look.palette_in_use() == own.look.palette_in_use() &&
                           (look.palette_in_use() != OWN_COLORS || look.own.palette() == own.look.own.palette()) &&
                           look.own.sliders() == own.look.own.sliders() &&
                           (!look.effect_has(USES_BACKDROP) || look.backdrop == own.look.backdrop) &&
                           (!look.shows_color() || color_on(strip, look) == color_on(strip, own.look));
    return zone.state.on && !(same_look && zone.state.brightness == own.brightness);
  };
  return covered_by_zones(strip) && std::ranges::any_of(strip.zones(), differs);
}

bool is_fading(const StripModel &strip, size_t index, Micros now) {
  const size_t end = index == 0 ? strip.lights.size() : index + 1;
  while (index < end && !fades_slowly(strip, index, now)) index++;
  return index < end;
}

/// Whether a light shows the preset that it was last given.
bool shows_preset(const StripModel &strip, size_t index, bool zones_only) {
  const LightState &state = strip.lights[index].state;
  if (state.preset == nullptr) return false;
  if (state.preset->body.empty()) return !zones_only && look_alike(strip, state.preset->look, state.look);
  if (index != 0 || !state.preset->has_zones) return !zones_only;
  const auto is_another = [&](const Light &light) { return light.state.on && light.state.preset != state.preset; };
  return lit_count(strip) == strip.preset_lights && std::ranges::none_of(strip.lights, is_another);
}

/// A strip that is off is also on for its zones' walks.
void report_walk(const StripModel &strip, size_t index, LightReport &seen) {
  const Light *walking = &strip.lights[index];
  for (size_t i = 1; index == 0 && !seen.on && !walking->walks() && i < strip.lights.size(); i++)
    walking = &strip.lights[i];
  if (!walking->walks()) return;
  if (!seen.on) seen.shown_brightness = walking->walk_brightness;
  if (walking != &strip.lights[index]) seen.cover = Cover::ZONES;
  seen.on = seen.walking = true;
}

void report(Board &board, StripModel &strip, size_t index, Micros now) {
  Light &light = strip.lights[index];
  const bool plays_once = light.state.look.effect_has(PASSING) || light.state.look.effect_has(PLAYS_ONCE);
  if (plays_once && !strip.lights_up(light) && !light.playback) set_timing(board, light, {});
  LightReport seen{light.state};
  seen.look = as_shown(strip, seen.look);
  const bool for_zones = index == 0 && strip.switched_on && shows_only_zones(strip);
  seen.zones_only = for_zones && !light.state.on;
  if (!shows_preset(strip, index, seen.zones_only)) seen.preset = nullptr;
  if (seen.zones_only) seen.brightness = brightest_zone(strip)->state.brightness;
  seen.on = for_zones || strip.lights_up(light) || (index == 0 && strip.streams());

  seen.cover = seen.on && strip.streams() ? Cover::STREAM : for_zones ? Cover::ZONES : Cover::NONE;
  seen.shown_brightness = seen.cover == Cover::ZONES ? brightest_zone(strip)->state.brightness : seen.brightness;
  if (seen.cover == Cover::STREAM && index == 0) {
    seen.shown_brightness = strip.stream.brightness(strip.settings(), seen.brightness);
  }
  report_walk(strip, index, seen);
  if (seen.on && seen.cover != Cover::STREAM && is_under_text(board, {&strip, index})) seen.cover = Cover::TEXT;
  seen.colored = seen.cover == Cover::NONE && seen.look.shows_color();
  seen.fading = is_fading(strip, index, now);
  seen.has_canvas_painting = scrolls(light.state.look) && strip.engine->light(index).canvas_painting != nullptr;
  seen.step = light.playback ? light.playback->step : 0;
  if (light.rev != 0 && seen == light.reported) return;
  light.reported = seen;
  light.rev = board.next_rev();
  board.state_changed = true;
}

/// Reports without marking the state for saving, for changes that are not stored.
void report_unsaved(Board &board, StripModel &strip, Micros now) {
  const bool unsaved = board.state_changed;
  for (size_t i = 0; i < strip.lights.size(); i++) report(board, strip, i, now);
  board.state_changed = unsaved;
}

}  // namespace

bool look_alike(const StripModel &strip, const Look &a, const Look &b) {
  return (differences(as_shown(strip, a), as_shown(strip, b)) & fields_of(PRESET_PARTS)) == 0;
}

Light *brightest_zone(StripModel &strip) {
  Light *brightest = nullptr;
  for (Light &zone : strip.zones()) {
    const bool shows = zone.state.on && strip.range_of(zone).length() > 0;
    if (shows && (brightest == nullptr || zone.level() > brightest->level())) brightest = &zone;
  }
  return brightest;
}

uint8_t lit_count(const StripModel &strip) {
  const auto is_lit = [&](const Light &light) { return light.state.on && strip.range_of(light).length() > 0; };
  return static_cast<uint8_t>(std::ranges::count_if(strip.lights, is_lit));
}

bool is_covered(LightRef target, const std::function<bool(const Light &)> &hides) {
  const StripModel &strip = *target.strip;
  const Range range = strip.range_of(target.light());
  for (int pixel = range.first; pixel < range.end;) {
    const int before = pixel;
    for (size_t i = target.index + 1; i < strip.lights.size(); i++) {
      const Range over = strip.engine->light(i).range;
      if (over.first <= pixel && pixel < over.end && hides(strip.lights[i])) pixel = over.end;
    }
    if (pixel == before) return false;
  }
  return true;
}

bool covered_by_zones(StripModel &strip) {
  return is_covered({&strip, 0}, [](const Light &zone) { return zone.state.on; });
}

bool shows_joined_zones(const StripModel &strip) {
  const Light &own = strip.lights[0];
  return own.tie->member.joined != 0 && own.state.on && own.state.preset != nullptr && own.state.preset->has_zones &&
         strip.preset_lights > 1 && shows_preset(strip, 0, false);
}

Light &lead_of(LightRef target) {
  StripModel &strip = *target.strip;
  // A stream plays at the strip's own brightness, if that is on.
  const bool own_leads = target.index != 0 || (strip.streams() && target.light().state.on);
  return own_leads || !shows_only_zones(strip) ? target.light() : *brightest_zone(strip);
}

bool fades_slowly(const StripModel &strip, size_t index, Micros now) {
  const TimeSpan span = strip.engine->light(index).level().span();
  return span.running(now) && span.end - span.start > BRIEF_FADE_US;
}

void refresh_strip(Board &board, StripModel &strip, TimeSpan span) {
  refresh_walks(strip, span);
  darken_for_lost_texts(board, strip, span.start);
  for (size_t i = 0; i < strip.lights.size(); i++) {
    strip.engine->show(i, light_target_for(board, strip, strip.lights[i]), span, {});
    link_canvas_painting(board, {&strip, i});
    if (!board.shapes.empty()) link_canvas_shape(board, {&strip, i});
  }
  refresh_texts(board, strip, span);
  for (size_t i = 0; i < strip.lights.size(); i++) report(board, strip, i, span.start);
  show_stream(board, strip, span);
  strip.commanded_at = span.start;
}

void refresh_stream(Board &board, StripModel &strip, TimeSpan span) {
  report_unsaved(board, strip, span.start);
  show_stream(board, strip, span);
  strip.engine->touch();
  strip.commanded_at = span.start;
}

void refresh_all(Board &board, Micros now) {
  for (StripModel &strip : board.strips) refresh_strip(board, strip, transition(strip, std::nullopt, now));
}

void refresh_fading(Board &board, StripModel &strip, Micros now) {
  for (size_t i = 0; i < strip.lights.size(); i++) {
    if (strip.lights[i].reported.fading && !is_fading(strip, i, now)) return report_unsaved(board, strip, now);
  }
}

LightTarget light_target_for(const Board &board, const StripModel &strip, const Light &light) {
  const LightState &state = light.state;
  const Look &look = state.look;
  const EffectTiming &timing = light.tie->timing;
  const bool lit = strip.lights_up(light);
  return {.on = lit || light.walks(),
          .level = widen(lit || !light.walks() ? state.brightness : light.walk_brightness),
          .color = widen(color_on(strip, look)),
          .effect = look.effect,
          .palette = board.palette_for(look),
          .speed = look.speed,
          .intensity = static_cast<uint16_t>(look.intensity * FULL / MAX_INTENSITY),
          .progress = static_cast<uint16_t>((look.progress * FULL + FULL_PROGRESS / 2) / FULL_PROGRESS),
          .background = widen(look.background),
          .backdrop = look.effect_has(USES_BACKDROP) ? look.backdrop : std::nullopt,
          .reverse = look.reverse_in_use(),
          .direction = look.direction_in_use(),
          .sliders = look.own.has_sliders() ? &look.own.sliders() : nullptr,
          .slice = light.tie->member.slice,
          .start = timing.beat == 0 ? NEVER
                   : light.playback ? light.playback->step_start
                                    : timing.start.time,
          .seed = timing.beat};
}

TimeSpan transition(const StripModel &strip, std::optional<uint32_t> transition_ms, Micros now) {
  return {now, now + Micros{transition_ms.value_or(strip.settings().transition_ms)} * 1000};
}

Rgbw8 color_on(const StripModel &strip, const Look &look) {
  Rgbw c = widen(look.color);
  if (look.kelvin != 0) c = color_of_temperature(look.kelvin, has_white(strip) ? strip.settings().white_kelvin : 0);
  if (!has_white(strip)) c = {add(c.r, c.w), add(c.g, c.w), add(c.b, c.w), 0};
  const auto narrow = [](uint16_t channel) { return static_cast<uint8_t>(channel >> 8); };
  return {narrow(c.r), narrow(c.g), narrow(c.b), narrow(c.w)};
}

LightState fresh_state(const StripModel &strip) {
  LightState state;
  if (has_white(strip)) state.look.color = {0, 0, 0, 255};
  return state;
}

}  // namespace pixels
