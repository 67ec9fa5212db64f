#include "lights.h"

#include "../pixel_strip_engine/temperature.h"
#include "stream.h"

namespace pixels {
namespace {

std::span<Light> zones_of(StripModel &strip) { return std::span(strip.lights).subspan(1); }
bool has_white(const StripModel &strip) { return strip.engine->format().channels == 4; }

bool streams(const StripModel &strip) { return strip.stream.covers(strip.switched_on); }

uint8_t brightest_zone(StripModel &strip) {
  uint8_t most = 0;
  for (const Light &zone : zones_of(strip)) most = zone.state.on ? std::max(most, zone.state.brightness) : most;
  return most;
}

bool covered_by_zones(StripModel &strip) {
  for (int pixel = 0; pixel < strip.settings().pixels;) {
    const int before = pixel;
    for (const Light &zone : zones_of(strip)) {
      if (zone.state.on && zone.shape.from <= pixel && pixel <= zone.shape.to) pixel = zone.shape.to + 1;
    }
    if (pixel == before) return false;
  }
  return true;
}

/// Switches a strip on with all its lights off, so that nothing comes back that wasn't asked for.
void switch_on_dark(StripModel &strip) {
  if (strip.switched_on) return;
  for (Light &light : strip.lights) light.state.on = false;
  strip.switched_on = true;
}

void switch_on_as_it_was(StripModel &strip) {
  strip.switched_on = true;
  if (brightest_zone(strip) == 0) strip.lights[0].state.on = true;
}

void switch_light(LightRef target, const LightChange &change) {
  StripModel &strip = *target.strip;
  if (target.index == 0 && !*change.on) {
    strip.switched_on = false;
  } else if (target.index == 0 && !change.names_color && !change.names_effect) {
    switch_on_as_it_was(strip);
  } else {
    if (*change.on) switch_on_dark(strip);
    target.light().state.on = *change.on && !change.zones_only;
  }
}

void dim_light(LightRef target, const LightChange &change) {
  StripModel &strip = *target.strip;
  LightState &state = target.light().state;
  const uint32_t wanted = *change.brightness;
  // With `zones`, the brightness is only what the strip reported of its zones, and a scene restores those itself.
  if (change.zones_only) return;
  const uint32_t zones = target.index == 0 && !change.names_effect ? brightest_zone(strip) : 0;
  if (zones != 0 && (!state.on || covered_by_zones(strip))) {
    // None of the strip's own light can be seen, so its zones are dimmed for it.
    const uint32_t before = state.on ? state.brightness : zones;
    for (Light &zone : zones_of(strip)) {
      const uint32_t scaled = (zone.state.brightness * wanted + before / 2) / before;
      if (zone.state.on) zone.state.brightness = static_cast<uint8_t>(std::clamp<uint32_t>(scaled, 1, 255));
    }
    if (!state.on) return;
  }
  state.brightness = static_cast<uint8_t>(wanted);
}

Look look_of(const Board &board, const StripModel &strip, const LightState &state) {
  const Style &style = state.style;
  return {.on = strip.switched_on && state.on,
          .level = widen(state.brightness),
          .color = widen(color_on(strip, style)),
          .effect = style.effect,
          .palette = board.palette_for(style.effect, style.palette),
          .speed = style.speed,
          .intensity = static_cast<uint16_t>(style.intensity * FULL / 100),
          .progress = static_cast<uint16_t>((state.progress * FULL + FULL_PROGRESS / 2) / FULL_PROGRESS),
          .background = widen(state.background)};
}

Style as_shown(const StripModel &strip, Style style) {
  style.color = color_on(strip, style);
  return style;
}

void report(Board &board, StripModel &strip, size_t index) {
  Light &light = strip.lights[index];
  LightState seen = light.state;
  seen.style = as_shown(strip, seen.style);
  const Preset *preset = board.find_preset(seen.preset);
  const uint8_t zones = index == 0 && strip.switched_on && !seen.on ? brightest_zone(strip) : 0;
  if (zones != 0 || preset == nullptr || as_shown(strip, preset->style) != seen.style) seen.preset.clear();
  if (zones != 0) seen.brightness = zones;
  seen.on = zones != 0 || (seen.on && strip.switched_on) || (index == 0 && streams(strip));
  if (light.rev != 0 && seen == light.reported && (zones != 0) == light.reported_zones_only) return;
  light.reported = seen;
  light.reported_zones_only = zones != 0;
  light.rev = board.next_rev();
  board.state_changed = true;
}

}  // namespace

void change_light(Board &board, LightRef target, const LightChange &change, Micros now) {
  StripModel &strip = *target.strip;
  LightState &state = target.light().state;
  const LightState before = state;
  state = change.wanted;
  state.on = before.on;
  state.brightness = before.brightness;
  if (change.on) switch_light(target, change);
  if (change.on == true) strip.stream.light_asked_for();
  if (change.on == false && target.index == 0) strip.stream.switched_off();
  if (change.brightness) dim_light(target, change);
  // Not every change to what is remembered shows in what is reported.
  board.state_changed |= state != before;

  const Span span = transition(strip, change.transition_ms, now);
  const bool timed = change.transition_ms.has_value();
  const Retime retime{.level = change.brightness || change.on == false || (change.on && timed && state == before),
                      .color = change.names_color};
  strip.engine->show(target.index, look_of(board, strip, state), span, retime);
  if (target.index == 0 && change.on == false) {
    for (size_t i = 1; i < strip.lights.size(); i++) strip.engine->show(i, {}, span, retime);
  }
  refresh_strip(board, strip, span);
}

void tick_lights(Board &, StripModel &, Micros) {}

void refresh_strip(Board &board, StripModel &strip, Span span) {
  for (size_t i = 0; i < strip.lights.size(); i++) {
    strip.engine->show(i, look_of(board, strip, strip.lights[i].state), span, {});
    report(board, strip, i);
  }
  show_stream(board, strip, span);
  strip.commanded_at = span.start;
}

void refresh_stream(Board &board, StripModel &strip, Span span) {
  // A stream changes what is reported, but nothing that is saved.
  const bool unsaved = board.state_changed;
  report(board, strip, 0);
  board.state_changed = unsaved;
  show_stream(board, strip, span);
  strip.engine->touch();
  strip.commanded_at = span.start;
}

void refresh_all(Board &board, Micros now) {
  for (StripModel &strip : board.strips) refresh_strip(board, strip, transition(strip, std::nullopt, now));
}

void apply_power_on(StripModel &strip) {
  if (strip.settings().power_on == PowerOn::ON) switch_on_as_it_was(strip);
  if (strip.settings().power_on == PowerOn::OFF) strip.switched_on = false;
}

Span transition(const StripModel &strip, std::optional<uint32_t> transition_ms, Micros now) {
  return {now, now + Micros{transition_ms.value_or(strip.settings().transition_ms)} * 1000};
}

Rgbw8 color_on(const StripModel &strip, const Style &style) {
  Rgbw c = widen(style.color);
  if (style.kelvin != 0) c = color_of_temperature(style.kelvin, has_white(strip) ? strip.settings().white_kelvin : 0);
  if (!has_white(strip)) c = {add(c.r, c.w), add(c.g, c.w), add(c.b, c.w), 0};
  const auto narrow = [](uint16_t channel) { return static_cast<uint8_t>(channel >> 8); };
  return {narrow(c.r), narrow(c.g), narrow(c.b), narrow(c.w)};
}

LightState fresh_state(const StripModel &strip) {
  LightState state;
  if (has_white(strip)) state.style.color = {0, 0, 0, 255};
  return state;
}

}  // namespace pixels
