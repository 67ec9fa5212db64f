#pragma once

#include "canvas.h"

// Shapes to lay over a filled canvas. Each touches only the pixels of this call that it covers.
namespace pixels::fx {

inline void fill(const Canvas &c, Rgb color) {
  for (Pixel p : each(c)) p.out = color;
}

/// Lays `color` over one pixel.
PIXELS_INLINE void blend(Rgb &out, const Rgb &color, uint32_t opacity) { out = mix(out, color, opacity); }

/// The smallest radius at which a dot gives the same light on a pixel and between two, after the brightness curve.
inline constexpr int DOT_RADIUS = PIXEL * 3 / 2;

/// A round spot with a firm edge.
inline void dot(const Canvas &c, int at, int radius, Rgb color, uint32_t opacity = FULL) {
  for (Pixel p : each(c, at - radius, at + radius)) {
    blend(p.out, color, scale(ease_out(fall(abs_diff(p.at(), at), 0, radius)), opacity));
  }
}

/// A spot that fades away softly.
inline void glow(const Canvas &c, int at, int radius, Rgb color, uint32_t opacity = FULL) {
  for (Pixel p : each(c, at - radius, at + radius)) {
    blend(p.out, color, scale(ease(fall(abs_diff(p.at(), at), 0, radius)), opacity));
  }
}

/// A stretch of one colour whose ends fade over `edge`, half of it inside and half outside.
inline void bar(const Canvas &c, int from, int to, int edge, Rgb color, uint32_t opacity = FULL) {
  for (Pixel p : each(c, from - edge / 2, to + edge / 2)) {
    const uint32_t inside = rise(least(p.at() - from, to - p.at()), -edge / 2, edge / 2);
    blend(p.out, color, scale(ease_out(inside), opacity));
  }
}

/// A head with a tail that fades out at `end`, on either side of it.
inline void streak(const Canvas &c, int head, int end, Rgb color, uint32_t opacity = FULL) {
  const int tail = most(abs_diff(head, end), DOT_RADIUS);
  const bool forward = end <= head;
  for (Pixel p : each(c, head - (forward ? tail : DOT_RADIUS), head + (forward ? DOT_RADIUS : tail))) {
    const int behind = forward ? head - p.at() : p.at() - head;
    const uint32_t level = behind < 0 ? ease_out(fall(-behind, 0, DOT_RADIUS)) : fall(behind, 0, tail);
    blend(p.out, color, scale(level, opacity));
  }
}

}  // namespace pixels::fx
