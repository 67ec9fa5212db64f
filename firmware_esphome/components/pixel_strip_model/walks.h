#pragma once

#include "light_change.h"

// A walk lights a light that is off, for a while. It changes nothing that is saved, so a power cut leaves that off.

namespace pixels {

/// The most that one light's walk takes.
inline constexpr size_t WALK_RAM =
    block_ram(sizeof(Staging)) + block_ram(sizeof(Walk)) + block_ram(MAX_SHAPE_STEPS * sizeof(Walk::Step));

// The steps of `change_light`.

/// Dimming a light during its walk switches it on for good, from the brightness that shows.
void take_over_walk(LightRef target, const LightChange &change);
/// Starts a walk or adds to it, and ends those of lights that the change has switched on or off.
void change_walks(Board &board, LightRef target, const LightChange &change, Micros now);

/// Opens the walks of lights that are on for good.
void refresh_walks(StripModel &strip, TimeSpan span);
/// Ends the walks that are over.
void tick_walks(Board &board, StripModel &strip, Micros now);

}  // namespace pixels
