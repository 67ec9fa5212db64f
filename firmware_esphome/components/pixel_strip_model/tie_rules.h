#pragma once

#include "light_change.h"

// How changes keep lights in step, and take them into and out of a joined light's picture.

namespace pixels {

/// A light that isn't a part stays without a tie if there is no RAM for one. Call `refresh_strip` after it.
void set_tie(Board &board, Light &light, const Tie &tie);
inline void set_timing(Board &board, Light &light, const EffectTiming &timing) {
  set_tie(board, light, {light.tie->member, timing});
}
inline void set_member(Board &board, Light &light, const Membership &member) {
  set_tie(board, light, {member, light.tie->timing});
}

/// Whether a `set` that isn't a joined light's takes a part out of the picture.
bool gives_own_look(LightRef target, const LightChange &change);
inline Membership out_of_picture(const Light &light) { return {.stamp = light.tie->member.stamp}; }

/// When a change counts for effects' clocks.
Moment moment_of(Board &board, const LightChange &change, Micros now);
/// The timing of an effect or a playlist that the change starts. It has no beat if no other light shares it.
EffectTiming new_timing(Board &board, const LightChange &change, Micros now);
/// Whether the change leaves what runs on the light with the timing that it has.
bool keeps_timing(const Light &light, const LightChange &change);

// The steps of `change_light`.

/// Call it before the look is chosen, since a part's tuning is remembered with its joined light.
void take_place(Board &board, Light &light, const LightChange &change);
/// Returns the effect time from which the effect restarts, if the light has no RAM for a tie; otherwise NEVER.
Micros keep_time(Board &board, Light &light, const LightChange &change, const Look &before, Micros now);

/// Call after the shared clock has stepped. Returns whether the light's timing has moved against the effect time.
bool follow_clock(Board &board, Light &light);

}  // namespace pixels
