#pragma once

#include "loops.h"
#include "plane.h"

// Patterns that turn about the middle, or come out of it.
namespace pixels::fx {

/// A place that is `around` a wheel of arms. Each arm has a steep front and a long back.
PIXELS_INLINE Rgb spiral_arm(const Canvas &c, uint32_t around, uint32_t arms, uint32_t tint, uint32_t core) {
  const uint32_t across = around * arms & FULL, level = most(ease_out(wave((across + ease_out(across)) / 2)), core);
  return over_glow(c, c.palette.wheel(tint), mix(percent(12), FULL, level), percent(30));
}

inline void spiral(const Canvas &c) {
  // A coil seen from the side, whose turns widen away from the middle.
  const int pixels = most(shape_pixels(c), 30), coils = by_intensity(c, percent(90), percent(170), percent(330));
  const uint32_t turn = phase(c.time_ms, 4500), tint = phase(c.time_ms, 19000);
  for (Pixel p : each(c)) {
    const uint32_t away = abs_diff(2 * p.index + 1, c.length) * HALF / pixels;
    const uint32_t around = part(coils, away + ease_out(least(2 * away, FULL)) / 3) - turn;
    p.out = spiral_arm(c, around, 2, away - tint, 0);
  }
}

inline void spiral_loop(const Canvas &c) {
  const uint32_t arms = repeats(c, by_intensity(c, 20, 11, 6));
  const uint32_t turn = phase(c.time_ms, 2250 * most(arms, 2)), tint = phase(c.time_ms, 19000);
  for (Pixel p : each(c)) p.out = spiral_arm(c, turn - bearing(c, p), arms, bearing(c, p) - tint, 0);
}

inline void spiral_plane(const Canvas &c, const Plane &plane) {
  const int size = shape_pixels(plane), arms = size < 20 ? 2 : 3;
  const uint32_t per_size = per_pixels(size), turn = phase(c.time_ms, 6000), tint = phase(c.time_ms, 19000);
  const int coils = part(by_intensity(c, percent(45), FULL, percent(190)), percent(30) + least(size, 32) * percent(3));
  for (Point p : each(c, plane)) {
    const auto [angle, distance] = polar(p.x - right(plane) / 2, p.y - bottom(plane) / 2);
    const uint32_t away = part(distance, per_size);
    const uint32_t around = turn - angle - part(coils, away + ease_out(least(2 * away, FULL)) / 5);
    p.out = spiral_arm(c, around, arms, away * 5 / 4 - tint, ease(fall(away, 0, percent(10))));
  }
}

/// A tunnel of lit hoops, seen `pixels` wide. The fewer those are, the less the far hoops crowd together.
class Hoops {
 public:
  Hoops(const Canvas &c, int pixels)
      : hoops_(part(by_intensity(c, percent(60), FULL, percent(150)), 100000 + least(pixels, 56) * 1700)),
        ease_(500 + 26000 / least(pixels, 64)),
        flown_(drift(c.time_ms, 1100)) {}

  /// The wall `away` from the far end, where FULL is `pixels`.
  PIXELS_INLINE Rgb at(const Canvas &c, int away, uint32_t shade) const {
    const uint32_t depth = hoops_ * 4096 / ((away >> 4) + ease_) - away * 3 / 4 + flown_;
    const uint32_t level = scale(scale(ease_out(ease_in(wave(depth))), shade), ease_out(rise(away, 1000, percent(26))));
    return over_glow(c, c.palette.wheel(depth / 16 * 3), mix(percent(8), FULL, level), percent(14));
  }

 private:
  uint32_t hoops_, ease_, flown_;
};

inline void tunnel(const Canvas &c) {
  const int pixels = most(shape_pixels(c), 24), end = extent(c) / 2 + sine(pixels * 50, phase(c.time_ms, 13000));
  const Hoops hoops(c, pixels / 2);
  const uint32_t per_size = per_pixels(pixels);
  for (Pixel p : each(c)) {
    // A long light looks down several tunnels.
    const uint32_t away = part(abs_diff(p.at(), end), per_size);
    p.out = hoops.at(c, zigzag(away * 3 / 4) * 2 / 3, FULL);
  }
}

inline void tunnel_plane(const Canvas &c, const Plane &plane) {
  const int size = shape_pixels(plane), spare = most(plane.columns - size, 0);
  const int bend_x = sine(size * 34 + spare * 40, phase(c.time_ms, 13000));
  const int bend_y = sine(least(size, plane.rows) * 30, phase(c.time_ms, 17000));
  const uint32_t per_size = per_pixels(size), roll = phase(c.time_ms, 31000);
  const Hoops hoops(c, size);
  const int twist = sine(percent(22), phase(c.time_ms, 23000));
  for (Point p : each(c, plane)) {
    const auto [angle, distance] = polar(p.x - right(plane) / 2 - bend_x, p.y - bottom(plane) / 2 - bend_y);
    const int away = part(distance, per_size);
    // The hoops are squares, each turned a little further than the one before.
    const uint32_t corner = zigzag((angle + roll + part(twist, away)) * 4);
    const int wall = part(away, FULL - scale(ease_in(corner), percent(28)));
    p.out = hoops.at(c, wall, mix(percent(84), FULL, corner));
  }
}

/// Stained glass, with a pane of one colour for each CELL of `pattern`, and dark lead between them.
PIXELS_INLINE Rgb stained_glass(const Canvas &c, uint32_t pattern) {
  return over_glow(c, c.palette.wheel((pattern >> 16) * 0x3400), arch(pattern), percent(45));
}

inline void mandala(const Canvas &c) {
  const uint32_t step = by_intensity(c, 2 * CELL, 4 * CELL, 7 * CELL) / most(shape_pixels(c), 36);
  const uint32_t bloom = drift(c.time_ms, 5000), turn = drift(c.time_ms, 4200);
  for (Pixel p : each(c)) {
    const uint32_t away = abs_diff(2 * p.index + 1, c.length) * step / 2;
    p.out = stained_glass(c, away * 3 / 2 + noise(away, turn, c.seed) * 2 - bloom);
  }
}

inline void mandala_plane(const Canvas &c, const Plane &plane) {
  // Four petals suit a coarse grid, whose own symmetry they share.
  const int size = shape_pixels(plane), petals = size < 14 ? 4 : size < 28 ? 6 : 8;
  const int detail = part(by_intensity(c, percent(65), FULL, percent(150)), 100000 + least(size, 56) * 4200);
  const uint32_t per_cell = part(per_pixels(size), detail), spin = petals == 4 ? 0 : phase(c.time_ms, 90000);
  const uint32_t bloom = drift(c.time_ms, 5000), outwards = drift(c.time_ms, 3700), sideways = drift(c.time_ms, 6100);
  for (Point p : each(c, plane)) {
    const auto [angle, distance] = polar(p.x - right(plane) / 2, p.y - bottom(plane) / 2);
    // Mirrors repeat one wedge, through which the pattern slides.
    const uint32_t away = part(distance, per_cell), fold = zigzag((angle + spin) * petals);
    const uint32_t aside = part(away, fold * 4 / petals);
    const uint32_t lobes = scale(ease_out(fold), least(away, FULL)) * 3 / 4;
    p.out = stained_glass(c, away * 3 / 2 + lobes + texture(away - outwards, aside + sideways, c.seed) * 5 / 4 - bloom);
  }
}

}  // namespace pixels::fx
