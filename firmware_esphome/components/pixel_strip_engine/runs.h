#pragma once

#include "color.h"
#include "slice.h"

// A run is `count` pixels from `first` on, which are written to `out`, `out + step` and so on.

namespace pixels {

/// Takes the same run counted from the other end of `length` pixels, and writes it backwards.
PIXELS_INLINE void turn_round(int length, int &first, int count, Rgbw *&out, int &step) {
  first = length - first - count;
  out += step * (count - 1);
  step = -step;
}

/// Takes the same run of a part with `own` pixels, counted in its canvas. Returns the canvas's length.
PIXELS_INLINE int move_to_canvas(Slice slice, int own, int &first, int count, Rgbw *&out, int &step) {
  if (slice.backwards) turn_round(own, first, count, out, step);
  first += slice.first(own);
  return slice.length(own);
}

}  // namespace pixels
