#pragma once

#include "brushes.h"
#include "commanded.h"
#include "loops.h"

// Patterns that step by whole pixels, so that each pixel is exactly one of the colours, or the ground.
namespace pixels::fx {

/// Where the first pixel is in a pattern of `size` pixels that repeats, and moves on by one pixel each `step_ms`.
inline uint32_t marched(const Canvas &c, uint32_t size, uint32_t step_ms) {
  return size - counted_beat(c.time_ms, step_ms, size).number;
}

inline void theater_chase(const Canvas &c) {
  const uint32_t spacing = by_intensity(c, 8, 3, 2), start = marched(c, spacing * c.palette.size(), 160);
  for (Pixel p : each(c)) {
    const uint32_t x = start + p.index;
    p.out = x % spacing ? ground(c) : c.palette.stop(x / spacing);
  }
}

inline void theater_chase_loop(const Canvas &c) {
  // Where the spacing doesn't divide the loop, some gaps are a pixel longer than the others.
  const uint32_t lights = repeats(c, by_intensity(c, 8, 3, 2)), start = marched(c, c.length, 160);
  for (Pixel p : each(c)) {
    const uint32_t x = (start + p.index) % c.length * lights;
    p.out = x % c.length >= lights ? ground(c) : c.palette.stop(x / c.length);
  }
}

/// In pixels: one for each five points of intensity up to the default, and one for each point above it.
PIXELS_INLINE uint32_t band_width(const Canvas &c) {
  const int points = (c.intensity * 100 + HALF) >> 16;
  return points > 50 ? points - 40 : most(1, (points + 4) / 5);
}

inline void bands(const Canvas &c) {
  // A lone colour needs the ground to be seen moving.
  const uint32_t stride = c.has_backdrop || c.palette.size() == 1 ? 2 : 1;
  const uint32_t width = band_width(c), start = marched(c, width * stride * c.palette.size(), 120);
  for (Pixel p : each(c)) {
    const uint32_t band = (start + p.index) / width;
    p.out = band % stride ? ground(c) : c.palette.stop(band / stride);
  }
}

inline void bands_loop(const Canvas &c) {
  const uint32_t stride = c.has_backdrop || c.palette.size() == 1 ? 2 : 1, set = stride * c.palette.size();
  const uint32_t count = set * repeats(c, band_width(c) * set), start = marched(c, c.length, 120);
  for (Pixel p : each(c)) {
    const uint32_t band = (start + p.index) % c.length * least(count, c.length) / c.length;
    p.out = band % stride ? ground(c) : c.palette.stop(band / stride);
  }
}

inline void blink(const Canvas &c) {
  const Beat round = counted_beat(c.time_ms, 2000, c.palette.size());
  const bool lit = static_cast<int>(round.phase) < by_intensity(c, percent(15), HALF, percent(90));
  fill(c, lit ? c.palette.stop(round.number) : ground(c));
}

inline void fill_once(const Canvas &c) {
  const uint32_t duration_ms = trip_ms(c, 4000);
  const int filled = c.age_ms >= duration_ms ? c.length : 1 + part(c.length - 1, rise(c.age_ms, 0, duration_ms));
  for (Pixel p : each(c)) p.out = p.index < filled ? c.palette.stop(p.index * c.palette.size() / c.length) : ground(c);
}

inline void scrolling_picture(const Canvas &c) {
  // The engine moves the painting. Until there is one, a sample shows: blocks of 1, 2, 3 and 4 pixels.
  constexpr uint32_t SAMPLE_PIXELS = 20;
  static constexpr uint8_t SAMPLE[SAMPLE_PIXELS] = {1, 0, 2, 2, 0, 3, 3, 3, 0, 4, 4, 4, 4};
  const uint32_t start = marched(c, SAMPLE_PIXELS, SCROLL_STEP_MS);
  for (Pixel p : each(c)) {
    const uint32_t block = SAMPLE[(start + p.index) % SAMPLE_PIXELS];
    p.out = block ? c.palette.stop(block - 1) : BLACK;
  }
}

}  // namespace pixels::fx
