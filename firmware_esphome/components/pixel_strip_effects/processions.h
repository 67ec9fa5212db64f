#pragma once

#include "brushes.h"
#include "loops.h"

// Rows of things that move along the light.
namespace pixels::fx {

inline void chase(const Canvas &c) {
  const int spacing = by_intensity(c, 12, 6, 4);
  const uint32_t moved = drift(c.time_ms, 800) + (1u << 31) - HALF;
  for (Pixel p : each(c)) {
    const uint32_t x = p.index * CELL / spacing - moved;
    const uint32_t level = ease_out(fall(abs_diff(x & FULL, HALF) * spacing >> 8, 0, DOT_RADIUS));
    p.out = over_glow(c, c.palette.stop(x >> 16), mix(percent(8), FULL, level), percent(8));
  }
}

inline void chase_loop(const Canvas &c) {
  const int lights = repeats(c, by_intensity(c, 12, 6, 4), c.palette.size()), spacing = extent(c) / lights;
  const Carousel carousel(c, lights, 800);
  for (Pixel p : each(c)) {
    const uint32_t x = carousel.at(p.index);
    const uint32_t level = ease_out(fall(part(spacing, abs_diff(x & FULL, HALF)), 0, least(DOT_RADIUS, spacing / 2)));
    p.out = over_glow(c, c.palette.stop(x >> 16), mix(percent(8), FULL, level), percent(8));
  }
}

inline void traffic(const Canvas &c) {
  const uint32_t share = by_intensity(c, percent(20), percent(55), FULL);
  const uint32_t away = drift(c.time_ms, 1500), toward = drift(c.time_ms, 900);
  const Rgb road = ground(c, scale(c.palette.ramp(HALF), percent(13)));
  const Rgb rear = c.palette.ramp(0), front = c.palette.ramp(FULL);
  // A lane has room for one car in each cell, somewhere along it.
  const auto car = [&](uint32_t x, uint32_t lane) -> uint32_t {
    const uint32_t random_bits = hash(x >> 16, c.seed + lane);
    if (random_bits >> 16 > share) return 0;
    return ease_out(fall(abs_diff(x & FULL, percent(20) + scale(random_bits & FULL, percent(60))), 0, percent(18)));
  };
  for (Pixel p : each(c)) {
    // Cars slow down and bunch in the bends.
    const uint32_t x = p.index * (CELL / 12) + wave(p.index * 1100) / 2;
    p.out = road;
    blend(p.out, rear, car(x - away, 0));
    blend(p.out, front, car(x + toward, 1));
  }
}

inline void curtain(const Canvas &c) {
  const uint32_t open = scale(ease(wave(phase(c.time_ms + 1500, trip_ms(c, 11000)))), percent(72));
  const int pleats = least(c.length / 24, 16) + 1;
  const int edge = least(3 * FULL / c.length, percent(30));
  const uint32_t depth = by_intensity(c, percent(70), percent(35), percent(5));
  const Rgb stage = c.palette.ramp(FULL), cloth = c.palette.ramp(0);
  for (Pixel p : each(c)) {
    // The same pleats gather into less room as the curtain opens.
    const int away = outward(c, p);
    const uint32_t fold = wave(rise(away, open, FULL) * pleats + HALF);
    p.out = mix(scale(cloth, mix(depth, percent(85), fold)), stage, ease(fall(away, open - edge, open)));
  }
}

}  // namespace pixels::fx
