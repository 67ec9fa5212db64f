#pragma once

#include "preset_body.h"

// Finds the zones of a preset on the strip that plays it, and makes those that it lacks.

namespace pixels {

/// The index of the zone that stands for a part, or NO_LIGHT. `source` is the body's first part.
size_t find_zone_for(const StripModel &strip, const Part &source, const Part &part);

/// Makes all the zones that the presets need on a strip. Refuses the request, and makes none, if they don't fit.
void make_missing_zones(Board &board, StripModel &strip, std::span<const Preset *const> presets, Request &request);

}  // namespace pixels
