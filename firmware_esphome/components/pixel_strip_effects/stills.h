#pragma once

#include "brushes.h"
#include "loops.h"

// Patterns that stand still.
namespace pixels::fx {

inline void gradient(const Canvas &c) {
  // At the default the palette spans the light once. Below, only its middle shows; above, it runs to and fro.
  const int span = by_intensity(c, HALF / 4, HALF, 4 * HALF), start = most(0, (HALF - span) / 2);
  for (Pixel p : each(c)) {
    const uint32_t along = c.length == 1 ? HALF : p.index * FULL / (c.length - 1);
    const uint32_t level = zigzag(start + part(span, along));
    p.out = c.palette.size() > 1 ? c.palette.ramp(level) : ramp_color(c, FULL - level, percent(15));
  }
}

inline void gradient_loop(const Canvas &c) {
  // The palette runs there and back, a whole number of times.
  const int span = by_intensity(c, percent(25), FULL, FULL), trips = by_intensity(c, 1, 1, 4);
  for (Pixel p : each(c)) {
    const uint32_t level = (FULL - span) / 2 + scale(span, zigzag(bearing(c, p) * trips));
    p.out = c.palette.size() > 1 ? c.palette.ramp(level) : ramp_color(c, FULL - level, percent(15));
  }
}

inline void stripes(const Canvas &c) {
  const int width = most(1, least(shape_pixels(c), c.length * 2) * by_intensity(c, 4, 26, 85) / 256);
  for (Pixel p : each(c)) p.out = nth_color(c, p.index / width);
}

inline void stripes_loop(const Canvas &c) {
  const int width = most(1, least(shape_pixels(c), c.length * 2) * by_intensity(c, 4, 26, 85) / 256);
  const int count = repeats(c, width, color_set(c));
  for (Pixel p : each(c)) p.out = nth_color(c, p.index * count / c.length);
}

inline void spotlights(const Canvas &c) {
  const int lamps = most(1, c.length / by_intensity(c, 45, 20, 7));
  for (Pixel p : each(c)) {
    const uint32_t x = p.at() * static_cast<uint32_t>(lamps) / c.length * (CELL / PIXEL);
    p.out = over_glow(c, c.palette.stop(x >> 16), mix(percent(6), FULL, wave(x)), percent(20));
  }
}

inline void fairy_lights(const Canvas &c) {
  const int spacing = by_intensity(c, 8, 3, 2);
  for (Pixel p : each(c)) {
    // Real bulbs are never quite alike.
    const uint32_t level = mix(percent(70), FULL, random_level(p.index, c.seed));
    p.out = p.index % spacing ? ground(c) : scale(c.palette.stop(p.index / spacing), level);
  }
}

inline void fairy_lights_loop(const Canvas &c) {
  const int bulbs = repeats(c, by_intensity(c, 8, 3, 2));
  for (Pixel p : each(c)) {
    const uint32_t level = mix(percent(70), FULL, random_level(p.index, c.seed));
    const int x = p.index * bulbs;
    p.out = x % c.length >= bulbs ? ground(c) : scale(c.palette.stop(x / c.length), level);
  }
}

inline void marble(const Canvas &c) {
  const uint32_t step = by_intensity(c, 2 * CELL, 5 * CELL, 10 * CELL) / least(shape_pixels(c) + 8, 120);
  for (Pixel p : each(c)) {
    const uint32_t x = p.index * step, grain = noise(x, c.seed) + noise(x * 3, c.seed + 1) / 4;
    p.out = ramp_color(c, arch(x / 2 + grain + HALF / 2), percent(40));
  }
}

}  // namespace pixels::fx
