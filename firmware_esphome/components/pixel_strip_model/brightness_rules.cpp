#include "lights.h"
#include "rules.h"

// The rules for brightness. A step starts from the brightness that shows, and a strip's brightness also dims its lit
// zones.

namespace pixels {
namespace {

uint32_t scaled(uint32_t level, uint32_t numerator, uint32_t denominator) {
  return static_cast<uint32_t>(
      std::min<uint64_t>(Light::MOST_LEVEL, (uint64_t{level} * numerator + denominator / 2) / denominator));
}

uint32_t shown_level(const StripModel &strip, size_t index, Micros now) {
  return scaled(strip.engine->light(index).level().at(now), Light::MOST_LEVEL, FULL);
}

/// Stops a light's fade at the brightness that shows now; for a strip, its zones' fades too.
void stop_fades(LightRef target, bool brief_ones_too, Micros now) {
  StripModel &strip = *target.strip;
  const Light &lead = lead_of(target);
  const uint32_t lead_aim = strip.lights_up(lead) ? lead.level() : 0;
  // Rounded to a whole brightness, since that is what the next change is measured against.
  const uint32_t lead_level = shown_level(strip, strip.lights.index_of(lead), now);
  const uint32_t lead_shown = Light::brightness_at(lead_level) * Light::ONE_LEVEL;
  const size_t end = target.index == 0 ? strip.lights.size() : target.index + 1;
  for (size_t i = target.index; i < end; i++) {
    Light &light = strip.lights[i];
    const bool fades = strip.engine->light(i).level().running(now);
    const uint32_t shown = shown_level(strip, i, now);
    const uint32_t in_proportion = lead_aim != 0 ? scaled(light.level(), lead_shown, lead_aim) : shown;
    if (!(brief_ones_too ? fades : fades_slowly(strip, i, now)) || (shown == 0 && !strip.lights_up(light))) continue;
    // Prefer the computed level where it matches what shows: a very dim zone would lose its ratio to the strip in
    // rounding.
    const bool agrees = std::max(in_proportion, shown) - std::min(in_proportion, shown) <= Light::ONE_LEVEL;
    switch_on_dark(strip);
    light.state.on = true;
    light.set_level(agrees ? in_proportion : shown);
  }
}

/// 0 for a light that is off.
int brightness_of(LightRef target) {
  const Light &lead = lead_of(target);
  const bool on = target.strip->lights_up(lead) || (target.index == 0 && target.strip->streams());
  return on ? lead.state.brightness : 0;
}

void take_step(LightRef target, int step, LightChange &change, Micros now) {
  stop_fades(target, step == 0, now);
  const int from = brightness_of(target), to = from + step;
  if (to <= 0 && (from == 0 || change.may_step_off)) {
    change.on = from == 0 ? std::nullopt : std::optional(false);
    return;
  }
  if (from == 0) change.on = true;
  change.brightness = static_cast<uint8_t>(std::clamp(to, 1, 255));
}

void start_dimming(LightRef target, LightChange &change, Micros now) {
  Light &light = target.light();
  stop_fades(target, true, now);
  const int from = brightness_of(target);
  const bool by_turns = from <= 1 || (from < 255 && !light.dimmed_up);
  const bool up = change.dim == Dim::ALTERNATE ? by_turns : change.dim == Dim::UP;
  if (from == 0 && !up) return;
  if (from == 0) change.on = true;
  change.brightness = up ? 255 : 1;
  change.transition_ms = static_cast<uint32_t>(up ? 255 - from : from - 1) * 100'000 / (255 * change.dim_rate);
  light.dimming = true;
  light.dimmed_up = up;
}

void scale_zones(StripModel &strip, uint32_t wanted, const LightChange &change) {
  Light &lead = lead_of({&strip, 0});
  const bool zone_leads = &lead != &strip.lights[0];
  const uint32_t from = lead.state.brightness;
  for (Light &light : strip.lights) {
    if (change.holds(light)) continue;
    const uint32_t level = scaled(light.level(), wanted, from);
    if (&light == &lead) {
      light.set_brightness(static_cast<uint8_t>(wanted));
    } else if (light.state.on) {
      const bool capped = zone_leads && &light != &strip.lights[0];
      light.set_level(capped ? std::min(level, wanted * Light::ONE_LEVEL) : level);
    }
  }
}

/// What a brightness for a strip means without `rules`: the zones are dimmed only if they hide all of its own light.
void dim_hiding_zones(StripModel &strip, uint32_t wanted) {
  Light &own = strip.lights[0];
  const Light *const brightest = brightest_zone(strip);
  if (brightest != nullptr && (!own.state.on || covered_by_zones(strip))) {
    const uint32_t from = (own.state.on ? own : *brightest).state.brightness;
    for (Light &zone : strip.zones()) {
      const uint32_t brightness = std::clamp<uint32_t>(scaled(zone.state.brightness, wanted, from), 1, 255);
      if (zone.state.on) zone.set_brightness(static_cast<uint8_t>(brightness));
    }
    if (!own.state.on) return;
  }
  own.set_brightness(static_cast<uint8_t>(wanted));
}

}  // namespace

void resolve_step(LightRef target, LightChange &change, Micros now) {
  Light &light = target.light();
  if (change.dim == Dim::STOP) {
    // A button's release also follows a short press, whose fade must go on.
    if (light.dimming && brightness_of(target) > 0) take_step(target, 0, change, now);
  } else if (change.dim) {
    return start_dimming(target, change, now);
  } else if (change.brightness_step) {
    take_step(target, *change.brightness_step, change, now);
  }
  if (change.brightness || change.on == false) light.dimming = false;
}

void dim_light(LightRef target, const LightChange &change) {
  StripModel &strip = *target.strip;
  const uint8_t wanted = *change.brightness;
  // With `zones`, the brightness is only what the strip reported of its zones, and a scene restores those itself.
  if (change.cover == Cover::ZONES) return;
  // The same goes for a stream that plays at full.
  if (change.cover == Cover::STREAM && target.index == 0 && strip.stream.brightness(strip.settings(), 1) != 1) return;
  if (target.index != 0 || (change.follows_rules ? change.names_look() : change.names_effect())) {
    target.light().set_brightness(wanted);
  } else if (change.follows_rules) {
    scale_zones(strip, wanted, change);
  } else {
    dim_hiding_zones(strip, wanted);
  }
}

}  // namespace pixels
