#pragma once

#include "brushes.h"
#include "scatter.h"

// What falls from the sky.
namespace pixels::fx {

inline void rain(const Canvas &c) {
  constexpr int DROP = 12 * PIXEL, LANDS = percent(35);
  const uint32_t share = by_intensity(c, percent(25), percent(70), FULL);
  fill(c, ground(c, scale(c.palette.ramp(0), percent(22))));
  scatter(c, {by_intensity(c, 20, 14, 9), DROP + 5 * PIXEL, 1500, 2}, [&](const Event &drop) {
    if (drop.random_bits >> 16 > share) return;
    const Rgb color = c.palette.ramp(percent(35) + (drop.random_bits & FULL) / 2);
    const uint32_t flight = rise(drop.age, 0, LANDS), soak = fall(drop.age, LANDS, FULL);
    const int head = drop.at + part(DROP, FULL - flight);
    streak(c, head, head + part(4 * PIXEL, ease_in(ease_in(soak))), color, scale(ease_out(flight), ease_in(soak)));
  });
}

inline void snow(const Canvas &c) {
  constexpr int FALL = 11 * PIXEL, SWAY = 3 * PIXEL;
  fill(c, ground(c, scale(c.palette.ramp(0), percent(18))));
  scatter(c, {by_intensity(c, 40, 15, 7), FALL + SWAY + 2 * DOT_RADIUS, 7000, 3}, [&](const Event &flake) {
    // Near flakes are larger, brighter and faster than far ones.
    const uint32_t near = flake.random_bits >> 16;
    const int fallen = between(FALL / 3, FALL, near),
              sway = part(SWAY, wave(flake.age * 3 + flake.random_bits)) - SWAY / 2;
    dot(c, flake.at + between(fallen, -fallen, flake.age) + sway, DOT_RADIUS + part(PIXEL / 2, near),
        c.palette.ramp(mix(percent(60), FULL, near)), scale(ease_out(arch(flake.age)), mix(percent(40), FULL, near)));
  });
}

inline void lightning(const Canvas &c) {
  constexpr int LASTS = percent(18), STROKE = percent(3) / 2;
  const uint32_t step = 4 * CELL / shape_pixels(c), wind = drift(c.time_ms, 2000);
  for (Pixel p : each(c)) {
    const uint32_t cloud = noise(p.index * step - wind, c.seed);
    p.out = ground(c, scale(c.palette.ramp(cloud / 3), mix(percent(24), percent(52), cloud)));
  }
  const int size = shape_pixels(c) * PIXEL * 2 / 3;
  scatter(c, {shape_pixels(c), size, 9000, by_intensity(c, 1, 2, 4)}, [&](const Event &bolt) {
    const int since = bolt.age - random_level(bolt.random_bits, 1) / 3, strokes = 2 + bolt.random_bits % 3;
    if (since < 0 || since > LASTS) return;
    // A few strokes down one channel, and the cloud's afterglow.
    uint32_t level = flare(since, STROKE, LASTS) / 2;
    for (int stroke = 0; stroke < strokes; stroke++) {
      const int start = stroke * STROKE + random_level(bolt.random_bits, stroke + 2) / 100;
      level = most(level, flare(since - start, STROKE / 6, STROKE * 3 / 2));
    }
    dot(c, bolt.at, between(size / 3, size, bolt.random_bits & FULL), c.palette.ramp(FULL), level);
  });
}

}  // namespace pixels::fx
