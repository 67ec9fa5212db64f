#pragma once

#include "brushes.h"
#include "scatter.h"

// Under the trees, by day and by night.
namespace pixels::fx {

inline void forest(const Canvas &c) {
  // Two layers of leaves sway on their own, and the sun gets through where both have a gap.
  const uint32_t high = noise(drift(c.time_ms, 1900), c.seed) + wave(phase(c.time_ms, 5300)) + drift(c.time_ms, 9000);
  const uint32_t low = noise(drift(c.time_ms, 900), c.seed + 1) - drift(c.time_ms, 2500);
  const int closed = by_intensity(c, percent(25), percent(8), 0),
            open = by_intensity(c, FULL, percent(62), percent(35));
  for (Pixel p : each(c)) {
    const uint32_t above = noise(p.index * (CELL / 6) + high, c.seed + 2);
    const uint32_t gap = scale(above, noise(p.index * (CELL / 3) + low, c.seed + 3));
    p.out = ramp_color(c, mix(above / 5, FULL, rise(gap, closed, open)), percent(46));
  }
}

inline void fireflies(const Canvas &c) {
  constexpr int ROAM = 7 * PIXEL;
  fill(c, ground(c, scale(c.palette.ramp(0), percent(12))));
  scatter(c, {by_intensity(c, 60, 24, 9), ROAM + 2 * DOT_RADIUS, 5200, 3}, [&](const Event &fly) {
    const int at = fly.at + between(-ROAM, ROAM, noise(fly.age * 2 + fly.random_bits, fly.random_bits));
    const uint32_t blinks = 2 + (fly.random_bits >> 31);
    const uint32_t level = scale(ease(rise(wave(fly.age * blinks), percent(20), FULL)), ease_out(arch(fly.age)));
    glow(c, at, 2 * DOT_RADIUS, c.palette.ramp(fly.random_bits), level);
  });
}

}  // namespace pixels::fx
