#pragma once

#include <initializer_list>

#include "brushes.h"

// Single things that travel the length of the light.
namespace pixels::fx {

inline void comet(const Canvas &c) {
  const int tail = 2 * PIXEL + shape_pixels(c) * by_intensity(c, 20, 110, 220), lap = most(extent(c), tail + 2 * PIXEL);
  const int head = part(lap, phase(c.time_ms, trip_ms(c, 4000)));
  const Rgb color = cycling_color(c, 15000);
  fill(c, BLACK);
  // The tail leaves at one end while the head comes in at the other.
  for (int at : {head - lap, head, head + lap}) streak(c, at, at - tail, color);
}

inline void scan(const Canvas &c) {
  const int width = PIXEL + c.length * by_intensity(c, 0, 32, 128);
  const int from = part(most(extent(c) - width, 2 * PIXEL), zigzag(phase(c.time_ms, trip_ms(c, 5000))));
  const Rgb color = cycling_color(c, 15000);
  fill(c, scale(color, c.length < 3 ? percent(15) : 0));
  bar(c, from, from + width, DOT_RADIUS, color);
}

inline void scanner(const Canvas &c) {
  const uint32_t now = phase(c.time_ms, trip_ms(c, 3200));
  const int trail = by_intensity(c, percent(10), percent(32), percent(75)),
            lead = least(HALF / 4, HALF * 2 / c.length + 200);
  const Rgb color = cycling_color(c, 15000);
  for (Pixel p : each(c)) {
    // The phase at which the eye passes on its way out. It lingers at the ends.
    const uint32_t along = p.at() * (CELL / PIXEL) / c.length, passes = (3 * along - ease(along) * 3 / 2) / 3;
    const int since = least((now - passes) & FULL, (now + passes) & FULL);
    const int until = least((passes - now) & FULL, (0 - passes - now) & FULL);
    p.out = scale(color, most(ease_in(fall(since, 0, trail)), ease_out(fall(until, 0, lead))));
  }
}

inline void meteor(const Canvas &c) {
  const int lap = shape_pixels(c) * 5 / 4, nose = CELL * 3 / 2 / lap,
            tail = by_intensity(c, percent(30), percent(70), FULL - nose);
  const uint32_t fallen = drift(c.time_ms, 2400 + lap * 6) + nose;
  for (Pixel p : each(c)) {
    const uint32_t x = fallen - (c.length - 1 - p.index) * CELL / lap, random_bits = hash(x >> 16, c.seed);
    const int behind = (x & FULL) - nose;
    // Each pixel of the trail burns out in its own time.
    const int lasts = part(tail, mix(percent(18), FULL, ease_in(random_level(p.index, random_bits))));
    const uint32_t level = behind < 0 ? ease_out(rise(behind, -nose, 0)) : fall(behind, 0, lasts);
    p.out = scale(mix(c.palette.wheel(random_bits), WHITE, fall(behind, 0, 2 * nose) * 2 / 3), level);
  }
}

}  // namespace pixels::fx
