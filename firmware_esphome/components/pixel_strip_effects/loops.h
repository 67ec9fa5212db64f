#pragma once

#include "canvas.h"

// For the forms that effects take on a line whose ends meet.
namespace pixels::fx {

using Paint = void (*)(const Canvas &);

/// Paints `count` pixels from `first` on, of a line of another length.
inline void paint_line(Paint paint, Canvas c, int length, int first, int count, Rgb *out) {
  c.out = out, c.first = first, c.count = count, c.length = length;
  paint(c);
}

inline void paint_blended(Paint paint, const Canvas &c) {
  const int overlap = least((c.length + 2) / 6, 8), length = c.length + overlap;
  const int faded = least(overlap - c.first, c.count);
  Rgb line[CHUNK_PIXELS];
  const Rgb *beyond = line;
  if (c.count == c.length && length <= CHUNK_PIXELS) {
    // On a small ring, the effect's set-up for a second call would cost more than the pixels.
    paint_line(paint, c, length, 0, length, line);
    for (Pixel p : each(c)) p.out = *beyond++;
  } else {
    paint_line(paint, c, length, c.first, c.count, c.out);
    if (faded > 0) paint_line(paint, c, length, c.length + c.first, faded, line);
  }
  for (int i = 0; i < faded; i++) c.out[i] = mix(beyond[i], c.out[i], (c.first + i + 1) * FULL / (overlap + 1));
}

inline void paint_mirrored(Paint paint, const Canvas &c) {
  const int half = (c.length + 1) / 2, out = least(most(half - c.first, 0), c.count), back = c.count - out;
  if (out) paint_line(paint, c, half, c.first, out, c.out);
  if (!back) return;
  paint_line(paint, c, half, c.length - c.first - c.count, back, c.out + out);
  for (Rgb *a = c.out + out, *b = c.out + c.count - 1; a < b; a++, b--) {
    const Rgb kept = *a;
    *a = *b, *b = kept;
  }
}

/// The loop for noise and scattered events: a slightly longer line, whose end fades into its start.
template <Paint PAINT>
void blended(const Canvas &c) {
  paint_blended(PAINT, c);
}

/// The loop for an effect whose two ends differ: it runs along both halves, from the first pixel to the far side.
template <Paint PAINT>
void mirrored(const Canvas &c) {
  paint_mirrored(PAINT, c);
}

/// How many things of about `pixels` each go round the loop: a multiple of `set`, if there is room for most of a set.
inline int repeats(const Canvas &c, int pixels, int set = 1) {
  if (3 * c.length < 2 * pixels * set || c.length < set) set = 1;
  return set * most(1, least((c.length + pixels * set / 2) / (pixels * set), c.length / set));
}

/// After how many colours `nth_color` repeats.
inline uint32_t color_set(const Canvas &c) {
  return c.has_backdrop || c.palette.size() == 1 ? 2 * c.palette.size() : c.palette.size();
}

/// A whole number of CELLs round the loop, which turns by one of them in `cell_ms`.
class Carousel {
 public:
  Carousel(const Canvas &c, uint32_t cells, uint32_t cell_ms)
      : cells_(cells), step_(UINT32_MAX / c.length), turned_(c.time_ms * (UINT32_MAX / (cell_ms * cells))) {}

  /// The number of a pixel's cell in the high half, and its place within that in the low half.
  PIXELS_INLINE uint32_t at(int index) const { return uint64_t{index * step_ - turned_} * cells_ >> 16; }

 private:
  uint32_t cells_, step_, turned_;
};

/// How far round the loop a pixel is, from 0 to FULL.
PIXELS_INLINE uint32_t bearing(const Canvas &c, const Pixel &p) { return p.index * CELL / c.length; }

}  // namespace pixels::fx
