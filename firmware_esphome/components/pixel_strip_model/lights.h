#pragma once

#include <functional>

#include "rules.h"

// What can be seen of a strip's lights, and how that reaches the engine and the clients.

namespace pixels {

/// The brightest of the zones that are on. nullptr if none is.
Light *brightest_zone(StripModel &strip);
/// How many of a strip's lights are on, and not cut off.
uint8_t lit_count(const StripModel &strip);
inline bool overlap(Range a, Range b) { return a.first < b.end && b.first < a.end; }
/// Whether every pixel of a light lies under a zone for which `hides` is true.
bool is_covered(LightRef target, const std::function<bool(const Light &)> &hides);
bool covered_by_zones(StripModel &strip);
/// Whether its lit zones are those of its joined light's preset. They then count as part of its own look.
bool shows_joined_zones(const StripModel &strip);
/// The light whose brightness stands for the target's: for a strip that shows only its zones, the brightest.
Light &lead_of(LightRef target);
/// Whether a light's brightness is in a fade of over a second. Shorter fades count as done.
bool fades_slowly(const StripModel &strip, size_t index, Micros now);

/// Brings the engine and the reported states in line with the model, after any change to it.
void refresh_strip(Board &board, StripModel &strip, TimeSpan span);
/// The same after a stream has started or ended.
void refresh_stream(Board &board, StripModel &strip, TimeSpan span);
/// The same for all strips, each with its default transition.
void refresh_all(Board &board, Micros now);
/// Reports the end of slow fades.
void refresh_fading(Board &board, StripModel &strip, Micros now);

TimeSpan transition(const StripModel &strip, std::optional<uint32_t> transition_ms, Micros now);
LightTarget light_target_for(const Board &board, const StripModel &strip, const Light &light);
/// Whether two looks are the same on this strip, as far as a preset holds them.
bool look_alike(const StripModel &strip, const Look &a, const Look &b);
/// A look's colour as this strip mixes it.
Rgbw8 color_on(const StripModel &strip, const Look &look);
/// The state of a light that has never been set.
LightState fresh_state(const StripModel &strip);

}  // namespace pixels
