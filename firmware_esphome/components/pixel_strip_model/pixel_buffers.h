#pragma once

#include <vector>

#include "../pixel_strip_engine/strip.h"
#include "config.h"
#include "heap.h"

namespace pixels {

/// Sets each strip's `fitted_pixels`, so that all buffers can be allocated and leave the heap's reserve free. If RAM is
/// short, the spare pixels up to `max_pixels` go first, and then every strip is shortened by the same share.
void fit_pixels(const BoardConfig &config, const Heap &heap, std::span<StripHardware> strips);

}  // namespace pixels
