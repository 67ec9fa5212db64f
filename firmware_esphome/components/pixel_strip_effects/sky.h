#pragma once

#include "brushes.h"
#include "scatter.h"

// The sky, by day and by night.
namespace pixels::fx {

inline void aurora(const Canvas &c) {
  const uint32_t step = 3 * CELL / shape_pixels(c), sway = drift(c.time_ms, 5200), fold = drift(c.time_ms, 3400);
  const uint32_t shimmer = drift(c.time_ms, 1300);
  const int dark = by_intensity(c, percent(38), percent(12), -percent(30));
  for (Pixel p : each(c)) {
    const uint32_t x = p.index * step, bend = noise(x + sway, fold, c.seed);
    const uint32_t curtain = (bend * 3 + wave((x + sway + bend) / 2) * 2) / 5;
    // Rays follow the folds of the curtain, and its thin edges take the palette's last colours.
    const uint32_t rays = mix(percent(68), FULL, wave(x * 2 + bend * 2 - shimmer));
    const uint32_t level = scale(rise(curtain, dark, percent(72)), rays);
    p.out = over_glow(c, c.palette.ramp(fall(curtain, percent(22), percent(85))), mix(percent(22), FULL, level),
                      percent(38));
  }
}

inline void clouds(const Canvas &c) {
  const uint32_t step = 3 * CELL / shape_pixels(c), wind = drift(c.time_ms, 4500), billow = drift(c.time_ms, 9000);
  const int clear = by_intensity(c, percent(58), percent(40), percent(15));
  for (Pixel p : each(c)) {
    const uint32_t x = p.index * step - wind;
    const uint32_t bank = noise(x, billow, c.seed), wisps = noise(x * 4 - wind, c.seed + 1);
    const int vapour = (wave(x / 2 + bank) * 3 + bank * 3 + wisps * 2) / 8;
    p.out = ramp_color(c, ease(rise(vapour, clear, clear + percent(38))), percent(65));
  }
}

inline void starry_night(const Canvas &c) {
  const uint32_t share = by_intensity(c, percent(6), percent(17), percent(45)), air = drift(c.time_ms, 650);
  const Rgb sky = ground(c, scale(c.palette.ramp(0), percent(24)));
  for (Pixel p : each(c)) {
    const uint32_t own_seed = hash(p.index, c.seed), size = own_seed & FULL;
    p.out = sky;
    // Every light has at least the star in its middle.
    if (own_seed >> 16 > share && p.index != c.length / 2) continue;
    const uint32_t level = scale(mix(percent(55), FULL, size), mix(HALF, FULL, noise(air + own_seed, own_seed)));
    blend(p.out, c.palette.ramp(HALF + size / 2), level);
  }
  constexpr int FLIGHT = 26 * PIXEL;
  scatter(c, {120, FLIGHT + DOT_RADIUS, 11000, 1}, [&](const Event &star) {
    const uint32_t life = rise(star.age, 0, percent(12));
    const int way = star.random_bits & 1 ? FLIGHT : -FLIGHT, head = star.at + between(-way / 2, way, life);
    streak(c, head, head - way / 3, c.palette.ramp(percent(70)), arch(life));
  });
}

}  // namespace pixels::fx
