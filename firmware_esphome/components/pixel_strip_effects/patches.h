#pragma once

#include "brushes.h"
#include "scatter.h"

// Patches of colour that give way to one another.
namespace pixels::fx {

inline void mosaic(const Canvas &c) {
  const int tiles = most(least(c.length, 3), c.length / by_intensity(c, 16, 6, 2));
  for (Pixel p : each(c)) {
    const uint32_t own_seed = hash(p.index * tiles / c.length, c.seed);
    const Beat round = jittered_beat(c.time_ms, 5000, own_seed);
    p.out = mix(wheel_color(c, random_level(round.number, own_seed)),
                wheel_color(c, random_level(round.next, own_seed)), ease(rise(round.phase, percent(70), FULL)));
  }
}

inline void dissolve(const Canvas &c) {
  const Beat round = beat(c.time_ms, 5000);
  const Rgb from = nth_color(c, round.number), to = nth_color(c, round.next);
  const int fade = by_intensity(c, percent(45), percent(12), percent(3));
  for (Pixel p : each(c)) {
    const int start = part(percent(85) - fade, random_level(p.index, c.seed + round.number));
    p.out = mix(from, to, ease(rise(round.phase, start, start + fade)));
  }
}

inline void kaleidoscope(const Canvas &c) {
  const uint32_t step = by_intensity(c, 5 * CELL, 10 * CELL, 20 * CELL) / most(shape_pixels(c), 40);
  const uint32_t twist = wave(phase(c.time_ms, 11000)) * 3 + drift(c.time_ms, 3000) + (1u << 31);
  const uint32_t zoom = mix(percent(55), FULL, wave(phase(c.time_ms, 7300)));
  const int mirror = least(c.length, shape_pixels(c));
  for (Pixel p : each(c)) {
    // In half pixels from the nearest mirror.
    const int away = abs_diff((2 * p.index + 1) % (2 * mirror), mirror);
    const uint32_t x = part(away * step / 2, zoom) - twist;
    p.out = over_glow(c, c.palette.stop(x >> 16), mix(percent(10), FULL, ease_out(arch(x))), percent(60));
  }
}

inline void watercolor(const Canvas &c) {
  const int size = least(shape_pixels(c), 100) * by_intensity(c, 35, 70, 110);
  fill(c, ground(c, scale(cycling_color(c, 60000), percent(35))));
  scatter(c, {least(shape_pixels(c), 100) / 2, size * 3 / 2 + DOT_RADIUS, 12000, 2}, [&](const Event &drop) {
    const int radius = part(size, ease_out(ease_out(drop.age)));
    bar(c, drop.at - radius, drop.at + radius, DOT_RADIUS + part(radius, drop.age), c.palette.wheel(drop.random_bits),
        ease(least(rise(drop.age, 0, percent(6)), fall(drop.age, percent(45), FULL))));
  });
}

}  // namespace pixels::fx
