#include "lights.h"
#include "rules.h"
#include "tie_rules.h"

// The rules for presets that hold a painting or zones, and for when a playlist ends.

namespace pixels {

void leave_last_step(LightRef target, const LightChange &change) {
  target.light().state.on = true;
  if (target.index == 0) end_preset_zones(*target.strip, change);
}

void end_preset_zones(StripModel &strip, const LightChange &change) {
  for (Light &zone : strip.zones()) {
    const Preset *const preset = zone.state.preset;
    if (preset != nullptr && preset->has_zones && !zone.playback && !change.holds(zone)) zone.state.on = false;
  }
}

void set_zones(Board &board, StripModel &strip, const LightChange &change, Micros now) {
  strip.lights[0].state.on = change.own_light_on;
  strip.preset_lights = static_cast<uint8_t>(change.zones.size() + change.own_light_on);
  for (size_t i = 1; i < strip.lights.size(); i++) {
    Light &zone = strip.lights[i];
    if (change.holds(zone) || change.with_off.holds(zone.id)) continue;
    const auto part = std::ranges::find(change.zones, i, &ZoneLook::index);
    const LightState before = zone.state;
    zone.state.on = part != change.zones.end();
    if (!zone.state.on) continue;
    end_playlist(board, strip, zone);
    EffectTiming timing;
    if (change.beat != 0 && !change.is_step && part->look.is_tunable()) {
      // Each zone has a seed of its own, which the same zone of another strip shares.
      timing = new_timing(board, change, now);
      timing.beat = std::max<uint32_t>(1, timing.beat + static_cast<uint32_t>(1 + (part - change.zones.begin())));
    } else if (zone.state.look == part->look && change.effect_start == NEVER) {
      timing = zone.tie->timing;
    }
    set_tie(board, zone, {out_of_picture(zone), timing});
    zone.state.look = part->look;
    zone.state.preset = change.preset;
    zone.set_level(part->level);
    zone.memory.offered = zone.run_tuning = 0;
    keep_earlier_look(zone, before, change);
  }
}

void end_replaced(Board &board, LightRef target, const LightChange &change, const Look &before) {
  StripModel &strip = *target.strip;
  LightState &state = target.light().state;
  // A plain preset is compared with the look whenever that is reported. A body is in the flash.
  if (state.preset != nullptr && !state.preset->body.empty() &&
      !look_alike(strip, change.preset != nullptr ? change.preset_look : before, state.look)) {
    state.preset = nullptr;
  }
  if (!change.is_step && (change.names_look() || change.cover == Cover::ZONES || change.on == false)) {
    end_playlist(board, strip, target.light());
  }
  for (Light &light : strip.lights) {
    if (light.playback && !can_play(strip, light)) end_playlist(board, strip, light);
  }
}

void end_playlist(Board &board, StripModel &strip, Light &light) {
  if (!light.playback) return;
  if (light.playback->has_painted) board.painting_changed = strip.repainted = true;
  const Playback &playback = *light.playback;
  const EffectTiming timing = light.tie->timing;
  const bool stays_in_step = timing.beat != 0 && playback.step_start != NEVER && light.state.look.is_tunable();
  set_timing(board, light,
             stays_in_step ? EffectTiming{timing.start.plus(playback.step_start - playback.start), timing.beat}
                           : EffectTiming{});
  light.playback.reset();
  light.rev = 0;
}

bool can_play(StripModel &strip, const Light &light) {
  return strip.lights_up(light) ||
         (&light == &strip.lights[0] && strip.switched_on && brightest_zone(strip) != nullptr);
}

void forget_painted_presets(LightRef painted, const Preset *except) {
  StripModel &strip = *painted.strip;
  for (Light &light : strip.lights) {
    if (light.state.look.effect_has(PAINTED) && light.state.preset != except &&
        overlap(strip.range_of(light), strip.range_of(painted.light()))) {
      light.state.preset = nullptr;
    }
  }
}

}  // namespace pixels
