#pragma once

#include "brushes.h"
#include "plane.h"
#include "scatter.h"

// Water, from the open sea to a pond.
namespace pixels::fx {

inline void ocean(const Canvas &c) {
  const uint32_t step = FULL / shape_pixels(c), rough = by_intensity(c, percent(45), percent(92), percent(130));
  const uint32_t swell = phase(c.time_ms, 6100), chop = phase(c.time_ms, 3700), back = phase(c.time_ms, 8900);
  const uint32_t current = drift(c.time_ms, 7000);
  for (Pixel p : each(c)) {
    const uint32_t x = p.index * step, bend = noise(x * 2 + current, c.seed) / 2;
    const uint32_t sea = (wave(x * 2 - swell + bend) * 4 + wave(x * 5 - chop - bend) * 2 + wave(x * 3 + back) * 2) / 8;
    // Squaring leaves wide troughs and narrow crests.
    p.out = ramp_color(c, least(part(rough, ease_in(sea)), FULL), percent(60));
  }
}

inline void pool(const Canvas &c) {
  const uint32_t step = 6 * CELL / least(shape_pixels(c) + 12, 100), one_way = drift(c.time_ms, 2100);
  const uint32_t other_way = drift(c.time_ms, 2900);
  const int width = by_intensity(c, percent(16), percent(28), percent(55));
  for (Pixel p : each(c)) {
    // Sunlight gathers in lines where two sets of wavelets are level with each other.
    const uint32_t x = p.index * step;
    const int gap = abs_diff(noise(x, one_way, c.seed), noise(x * 3 / 4 + other_way, c.seed + 1));
    p.out = ramp_color(c, ease_in(ease(fall(gap, 0, width))), percent(55));
  }
}

inline void shore(const Canvas &c) {
  const Beat round = beat(c.time_ms + 1000, 7500);
  const uint32_t run = ease(least(rise(round.phase, 0, percent(35)), fall(round.phase, percent(35), FULL)));
  const int furthest =
      part(by_intensity(c, percent(20), percent(55), percent(70)), HALF + random_level(round.number, c.seed) / 2);
  const int front = percent(28) + part(furthest, run), edge = 2 * FULL / shape_pixels(c);
  const uint32_t foam = mix(percent(45), FULL, flare(round.phase, percent(25), FULL)), fizz = drift(c.time_ms, 700);
  const Rgb sand = scale(c.palette.ramp(FULL), percent(55));
  const Height height(c);
  for (Pixel p : each(c)) {
    const int depth = front - height(p);
    const uint32_t froth = scale(ease_in(fall(depth, 0, percent(55))), foam);
    const uint32_t level = scale(froth, mix(percent(75), FULL, noise(depth * 14 + fizz, c.seed)));
    p.out = mix(sand, scale(c.palette.ramp(level * 3 / 4), mix(percent(60), FULL, level)), rise(depth, -edge, 0));
  }
}

inline void ripple(const Canvas &c) {
  const int size = least(shape_pixels(c), 80) * 110, ring = most(size / 5, 4 * PIXEL);
  const int train = ring * by_intensity(c, 8, 20, 32) / 8;
  fill(c, ground(c, scale(cycling_color(c, 30000), percent(20))));
  scatter(c, {50, size + DOT_RADIUS, 4600, 2}, [&](const Event &stone) {
    const int front = part(size + DOT_RADIUS, (stone.age + ease_out(stone.age)) / 2);
    const uint32_t strength = ease_out(FULL - stone.age);
    const Rgb color = c.palette.wheel(stone.random_bits);
    for (Pixel p : each(c, stone.at - front, stone.at + front)) {
      const int behind = front - abs_diff(p.at(), stone.at);
      if (behind >= train) continue;
      const uint32_t crest = scale(wave(behind * FULL / ring), fall(behind, ring / 2, train));
      blend(p.out, color, scale(crest, strength));
    }
  });
}

inline void ripple_plane(const Canvas &c, const Plane &plane) {
  const int size = shape_pixels(plane), reach = size * 150 + 2 * PIXEL, ring = 5 * PIXEL / 2 + size * 16;
  const int train = ring * by_intensity(c, 8, 18, 28) / 8;
  const uint32_t per_ring = CELL * PIXEL / ring, per_train = FULL * PIXEL / train;
  fill(c, ground(c, scale(cycling_color(c, 30000), percent(20))));
  scatter(c, plane, 4600, size < 12 ? 2 : 3, [&](const PlaneEvent &stone) {
    const int front = part(reach, (stone.age + ease_out(stone.age)) / 2);
    const uint32_t strength = ease_out(FULL - stone.age);
    const Rgb color = c.palette.wheel(stone.random_bits);
    for (Point p : each(c, plane)) {
      if (abs_diff(p.x, stone.x) >= front || abs_diff(p.y, stone.y) >= front) continue;
      const int behind = front - polar(p.x - stone.x, p.y - stone.y).distance;
      if (behind <= 0 || behind >= train) continue;
      const uint32_t crest = scale(wave(behind * per_ring >> 8), FULL - ease_in(behind * per_train >> 8));
      blend(p.out, color, scale(crest, strength));
    }
  });
}

}  // namespace pixels::fx
