#pragma once

#include "canvas.h"

// The unlisted effects, which show a command's data: a progress bar's value, or a painting.
namespace pixels::fx {

inline void progress(const Canvas &c) {
  // In 65,536ths of a pixel. Stretching FULL to a whole 65,536 makes the last pixel exactly full.
  const int end = c.length * (c.progress + (c.progress >> 15));
  for (Pixel p : each(c)) p.out = mix(c.background, c.color, least(most(end - (p.index << 16), 0), FULL));
}

/// The engine draws the painting. This is for a thumbnail.
inline void picture(const Canvas &c) {
  for (Pixel p : each(c)) p.out = BLACK;
}

}  // namespace pixels::fx
