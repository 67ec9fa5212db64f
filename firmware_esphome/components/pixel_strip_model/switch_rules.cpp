#include "lights.h"
#include "rules.h"

// Which of a strip and its zones are on after a request to one of them.

namespace pixels {
namespace {

void switch_off(LightRef target, const LightChange &change) {
  StripModel &strip = *target.strip;
  if (target.index != 0 || change.own_light_only) {
    target.light().state.on = false;
  } else if (change.with_on.empty()) {
    strip.switched_on = false;
    strip.stream.switched_off();
  } else {
    // The same action or scene switches some zones on, so only the other lights go off.
    switch_on_dark(strip);
    for (Light &light : strip.lights) light.state.on &= change.holds(light);
  }
}

void show_only_zones(StripModel &strip, const LightChange &change) {
  // A scene that holds the strip but none of its zones can only mean those that were last lit.
  const bool relights = change.restores && change.with_on.empty() && change.with_off.empty();
  if (!relights) switch_on_dark(strip);
  if (relights && brightest_zone(strip) == nullptr) {
    for (Light &zone : strip.zones()) zone.state.on = zone.memory.displaced;
  }
  strip.lights[0].state.on = false;
  if (relights) switch_on_as_it_was(strip);
}

/// Switches off the zones that would hide all of a light's new look.
void uncover(LightRef target, const LightChange &change) {
  StripModel &strip = *target.strip;
  const Range range = strip.range_of(target.light());
  const auto hides = [&](const Light &zone) {
    const Range over = strip.range_of(zone);
    return (zone.state.on || change.holds(zone)) && over.first >= range.first && over.end <= range.end;
  };
  if (!is_covered(target, hides)) return;
  for (Light &zone : strip.lights.from(target.index + 1)) {
    if (hides(zone) && !change.holds(zone)) zone.state.on = false;
  }
}

}  // namespace

void switch_on_dark(StripModel &strip) {
  if (strip.switched_on) return;
  for (Light &light : strip.lights) light.state.on = false;
  strip.switched_on = true;
}

void switch_on_as_it_was(StripModel &strip) {
  strip.switched_on = true;
  if (brightest_zone(strip) == nullptr) strip.lights[0].state.on = true;
}

void switch_light(LightRef target, const LightChange &change) {
  StripModel &strip = *target.strip;
  if (!*change.on) return switch_off(target, change);
  for (Light &zone : strip.zones()) zone.state.on &= !change.with_off.holds(zone.id);
  if (change.cover != Cover::STREAM) strip.stream.light_asked_for();
  if (change.cover == Cover::ZONES) return show_only_zones(strip, change);
  // A stream that has woken the strip leaves it switched off, and so does a scene that was saved meanwhile.
  if (change.cover == Cover::STREAM && target.index == 0 && strip.streams()) return;

  if (target.index != 0 || change.names_look()) {
    switch_on_dark(strip);
    target.light().state.on = true;
    if (change.is_joined() || (change.follows_rules && change.names_look())) uncover(target, change);
    return;
  }
  // Dimming a stream, or asking for it, is no reason to light what is dark beneath it.
  const bool for_stream = (change.follows_rules && change.brightness) || change.cover == Cover::STREAM;
  if (change.cover == Cover::STREAM && strip.stream.over_lights()) strip.switched_on = true;
  if (for_stream && strip.streams()) return;
  switch_on_as_it_was(strip);
  if (!change.is_joined()) return;
  target.light().state.on = true;
  if (!shows_joined_zones(strip)) uncover(target, change);
}

}  // namespace pixels
