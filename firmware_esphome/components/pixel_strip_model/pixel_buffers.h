#pragma once

#include <vector>

#include "../pixel_strip_engine/strip.h"
#include "config.h"
#include "heap.h"

namespace pixels {

/// Sets each strip's `fitted_pixels`, so that all their buffers can be made and leave RAM to work in. Where it is
/// short, the room between `pixels` and `max_pixels` goes first, and then the same share of every strip's end.
void fit_pixels(const BoardConfig &config, const Heap &heap, std::span<StripHardware> strips);

}  // namespace pixels
