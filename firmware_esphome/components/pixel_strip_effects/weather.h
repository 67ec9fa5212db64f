#pragma once

#include "brushes.h"
#include "plane.h"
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

inline void rain_plane(const Canvas &c, const Plane &plane) {
  // A column has room for one drop in each cell, and a pace of its own. The slow ones are far off, and dim.
  const int cell_rows = least(plane.rows, 40) + 10, floor = bottom(plane) - PIXEL / 2;
  const uint32_t per_cell = per_pixels(cell_rows), share = by_intensity(c, percent(25), percent(58), FULL);
  const int head = CELL / cell_rows, tail = head * 3 + percent(15);
  const Rgb dusk = ground(c, scale(c.palette.ramp(0), percent(20)));
  struct Drop {
    int behind;
    uint32_t near;
  };
  const auto drop_at = [&](int column, int y) -> Drop {
    const uint32_t own_seed = cell_bits(column << 16, c.seed), near = own_seed >> 16;
    const uint32_t x = c.time_ms * (40 + (near >> 11)) + (own_seed << 7) - part(y, per_cell);
    return {static_cast<int>(cell_bits(x, own_seed) >> 16 > share ? FULL : x & FULL), near};
  };
  for (Point p : each(c, plane)) {
    const int column = p.x >> 8;
    const auto [behind, near] = drop_at(column, p.y);
    uint32_t level =
        scale(least(rise(behind, 0, head), fall(behind, head * 3 / 2, tail)), mix(percent(62), FULL, near));
    uint32_t tint = mix(percent(25), FULL, scale(near, level));
    if (floor - p.y < 2 * PIXEL && plane.rows > 6) {
      // Near drops splash up to either side.
      const int start = floor - p.y < PIXEL ? head : 3 * head, aside = floor - p.y < PIXEL ? 1 : 2;
      for (int side = -aside; side <= aside; side += 2 * aside) {
        const Drop landed = drop_at(column + side, floor);
        if (landed.near < percent(60)) continue;
        const uint32_t splash = arch(rise(landed.behind, start, start + percent(18))) * (5 - aside) / 6;
        if (splash > level) level = splash, tint = scale(splash, percent(60));
      }
    }
    p.out = level ? mix(dusk, c.palette.ramp(tint), level) : dusk;
  }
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

inline void snow_plane(const Canvas &c, const Plane &plane) {
  const int size = least(shape_pixels(plane), 96);
  const uint32_t share = by_intensity(c, percent(28), percent(62), FULL);
  fill(c, ground(c, scale(c.palette.ramp(0), percent(18))));
  for (int layer = 0; layer < 3; layer++) {
    // A layer is a falling grid, with a flake that sways in each cell. Near ones are larger, brighter and faster.
    const int cell = 4 + (size + 8) / 20 + layer * (1 + size / 24), radius = PIXEL + layer * (16 + size * 2);
    const uint32_t per_cell = per_pixels(cell), own_seed = hash(layer, c.seed),
                   sway = phase(c.time_ms, 4300 + layer * 700);
    const uint32_t fallen = drift(c.time_ms, cell * 16000 / ((size + 12) * (2 + layer)) + 1),
                   opacity = percent(50) + layer * percent(25);
    const int margin = part(radius, per_cell), room = CELL - 2 * margin;
    const Disc flake(margin);
    const Rgb color = c.palette.ramp(percent(50) + layer * percent(25));
    for (Point p : each(c, plane)) {
      const uint32_t y = part(p.y, per_cell) - fallen, x = part(p.x, per_cell) + ((y >> 16) * percent(38) & FULL);
      const uint32_t random_bits = cell_bits(x, y, own_seed);
      const int down = (y & FULL) - margin - ((random_bits >> 8 & 0xFF) * room >> 8);
      if (random_bits >> 16 > share || !flake.reaches(down)) continue;
      const int across = (x & FULL) - margin - scale(room, wave(sway + (random_bits >> 6)));
      if (const uint32_t level = flake.level(across, down)) blend(p.out, color, scale(level, opacity));
    }
  }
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
