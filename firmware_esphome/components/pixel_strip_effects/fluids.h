#pragma once

#include "plane.h"

// Soft things that float.
namespace pixels::fx {

/// Drops that wander over a box, and run together where they meet.
class Metaballs {
 public:
  static constexpr int MOST = 6;

  /// `radius` is that of a drop's pull, about twice that of the drop. `edge` is the softness of its outline.
  Metaballs(const Canvas &c, int count, int width, int height, int radius, int edge)
      : count_(count), edge_(edge), disc_(radius), ground_(ground(c, scale(c.palette.ramp(0), percent(15)))) {
    for (int i = 0; i < count; i++) {
      const uint32_t start = hash(i, c.seed);
      const uint32_t across = phase(c.time_ms, 19000 + i * 2900) + i * CELL / count + (start >> 20);
      const uint32_t down = phase(c.time_ms, 29000 - i * 2300) + i * percent(38) + (start & 0xFFF);
      balls_[i] = {between(width / 12, width - width / 12, wave(across)),
                   between(height / 10, height - height / 10, wave(down)), i * 256u / (count - 1)};
    }
  }

  PIXELS_INLINE Rgb at(const Canvas &c, int x, int y) const {
    uint32_t pull = 0, tint = 0;
    for (const Ball *ball = balls_; ball != balls_ + count_; ball++) {
      const uint32_t near = disc_.level(x - ball->x, y - ball->y);
      if (!near) continue;
      const uint32_t own = (near * near >> 16) * near >> 16;
      pull += own, tint += own * ball->tint;
    }
    const Rgb color = c.palette.ramp(least(tint / (pull / 256 + 1), FULL));
    const uint32_t body = ease(rise(pull, SKIN - edge_, SKIN + edge_));
    const uint32_t halo = scale(ease_out(rise(pull, 0, SKIN)), percent(34));
    return mix(ground_, color, mix(halo, mix(percent(76), FULL, rise(pull, SKIN, FULL)), body));
  }

 private:
  static constexpr int SKIN = percent(36);
  struct Ball {
    int x, y;
    uint32_t tint;  ///< Its place in the palette, in 256ths.
  };

  int count_, edge_;
  Disc disc_;
  Rgb ground_;
  Ball balls_[MOST];
};

inline void metaballs(const Canvas &c) {
  // A long light shows the same drops to and fro.
  const int pixels = shape_pixels(c), count = pixels < 30 ? 2 : 4;
  const int radius = by_intensity(c, percent(30), percent(50), percent(80)) / count;
  const Metaballs balls(c, count, FULL, 0, radius, least(percent(8) + 4 * FULL / pixels, percent(30)));
  const Height height(c);
  for (Pixel p : each(c)) p.out = balls.at(c, height(p), 0);
}

inline void metaballs_plane(const Canvas &c, const Plane &plane) {
  const int size = shape_pixels(plane), count = size < 12 ? 3 : size < 28 ? 5 : Metaballs::MOST;
  const int radius = (size + 3) * by_intensity(c, 56, 78, 102);
  const Metaballs balls(c, count, right(plane), bottom(plane), radius, percent(2) + FULL * 3 / 2 / size);
  for (Point p : each(c, plane)) p.out = balls.at(c, p.x, p.y);
}

inline void ribbons(const Canvas &c) {
  const uint32_t step = FULL / most(shape_pixels(c), 24), turn = phase(c.time_ms, 40000);
  const int width = by_intensity(c, percent(14), percent(26), percent(45));
  fill(c, ground(c, scale(c.palette.wheel(turn), percent(14))));
  for (uint32_t ribbon = 0; ribbon < 3; ribbon++) {
    // Each shows where it winds across the line.
    const uint32_t flow = phase(c.time_ms, 5200 + ribbon * 1700) + ribbon * percent(30);
    const uint32_t billow = phase(c.time_ms, 9100 - ribbon * 1300) + ribbon * percent(55);
    const Rgb color = c.palette.wheel(turn + ribbon * percent(33));
    for (Pixel p : each(c)) {
      const uint32_t x = p.index * step;
      const int away = abs_diff(wave(x - flow) + wave(x * 5 / 8 + billow) / 2, percent(75));
      if (away < width) blend(p.out, color, ease(FULL - away * FULL / width));
    }
  }
}

inline void ribbons_plane(const Canvas &c, const Plane &plane) {
  // They run along the longer side.
  const bool wide = plane.columns >= plane.rows;
  const int room = wide ? bottom(plane) : right(plane), size = shape_pixels(plane), count = room < 10 * PIXEL ? 2 : 3;
  const uint32_t turn = phase(c.time_ms, 40000);
  const int breadth = part(room, by_intensity(c, percent(3), percent(10), percent(18))), swing = room * 5 / 16;
  fill(c, ground(c, scale(c.palette.wheel(turn), percent(14))));
  for (int ribbon = 0; ribbon < count; ribbon++) {
    // Each has its own wavelength, and the second runs against the others.
    const uint32_t per_wave = per_pixels((size + 4) * (4 + ribbon * 3 / 2) / 4 + ribbon * 2);
    const uint32_t flow = phase(ribbon == 1 ? 0 - c.time_ms : c.time_ms, 5200 + ribbon * 1700) + ribbon * percent(30);
    const uint32_t twist = phase(c.time_ms, 9100 - ribbon * 1300) + ribbon * percent(55);
    const Rgb color = c.palette.wheel(turn + ribbon * FULL / count);
    for (Point p : each(c, plane)) {
      const uint32_t x = part(wide ? p.x : p.y, per_wave);
      const int away = abs_diff(wide ? p.y : p.x, room / 2 - swing + part(2 * swing, wave(x - flow)));
      if (away >= breadth + SPECK_RADIUS) continue;
      // Seen edge on, a ribbon is thin and bright. Seen flat, it is a veil between two hems.
      const uint32_t flat = arch(x * 3 / 2 + twist);
      const int out = away - part(breadth, flat);
      const uint32_t hem = ease_out(fall(abs_diff(out, 0), 0, SPECK_RADIUS));
      blend(p.out, color, out > 0 ? hem : most(hem, FULL - flat * 3 / 8));
    }
  }
}

}  // namespace pixels::fx
