#pragma once

#include "loops.h"
#include "plane.h"

// What glows on an old screen.
namespace pixels::fx {

inline constexpr uint32_t RADAR_SWEEP_MS = 4500;

/// The glow where the beam passed `since` ago, in parts of a sweep. It begins `lead` before the beam comes.
PIXELS_INLINE Rgb radar_glow(const Canvas &c, uint32_t since, int lead, uint32_t floor) {
  const uint32_t glow = most(ease_in(fall(since, 0, percent(80))), fall(CELL - since, 0, lead));
  return over_glow(c, c.palette.ramp(scale(ease_in(glow), percent(62))), mix(floor, FULL, glow), percent(17));
}

/// Calls `draw` with the bearing, level and random bits of each echo. One lights as the beam passes, and then fades.
template <typename Draw>
void radar_echoes(const Canvas &c, uint32_t swept, int echoes, Draw draw) {
  const uint32_t sector = CELL / echoes;
  for (int echo = 0; echo < echoes; echo++) {
    const uint32_t since = swept - echo * sector, random_bits = hash(since >> 16, c.seed + echo);
    const uint32_t offset = part(least(sector, percent(25)), random_bits >> 16);
    const int age = (since & FULL) - offset;
    const uint32_t level = least(rise(age, 0, percent(2)), ease_out(fall(age, percent(5), percent(74))));
    if (level) draw(echo * sector + offset, level, random_bits);
  }
}

inline void radar(const Canvas &c) {
  // The beam comes in at one end as it leaves the other, so this is the loop too.
  const uint32_t swept = drift(c.time_ms, least(trip_ms(c, RADAR_SWEEP_MS), 16000));
  const int lead = least(CELL * 3 / 2 / c.length + 200, percent(20));
  for (Pixel p : each(c)) p.out = radar_glow(c, (swept - bearing(c, p)) & FULL, lead, percent(16));
  const int echoes = least(by_intensity(c, 1, 4, 9), 1 + c.length / 6);
  radar_echoes(c, swept, echoes, [&](uint32_t at, uint32_t level, uint32_t) {
    dot(c, part(c.length, at) * PIXEL + PIXEL / 2, PIXEL + c.length * 2, c.palette.ramp(FULL), level);
  });
}

inline void radar_plane(const Canvas &c, const Plane &plane) {
  const int size = shape_pixels(plane), middle_x = right(plane) / 2, middle_y = bottom(plane) / 2;
  const uint32_t swept = drift(c.time_ms, RADAR_SWEEP_MS);
  // Range rings, where there is room for them.
  const int ring = most(size * PIXEL / 6 - PIXEL / 6, 7 * PIXEL / 2), marks = size < 12 ? 0 : percent(20);
  for (Point p : each(c, plane)) {
    const auto [angle, distance] = polar(p.x - middle_x, p.y - middle_y);
    const uint32_t mark = ease_out(fall(abs_diff((distance + ring / 2) % ring, ring / 2), 0, PIXEL * 7 / 8));
    // The beam's front is a pixel and a half wide at any distance.
    const int lead = 4000000 / (distance + PIXEL) + 200;
    p.out = radar_glow(c, (swept - angle) & FULL, lead, percent(16) + part(marks, mark));
  }
  const int echoes = by_intensity(c, 1, size < 12 ? 2 : 4, least(size / 2, 8));
  radar_echoes(c, swept, echoes, [&](uint32_t angle, uint32_t level, uint32_t random_bits) {
    const int x = sine(PIXEL, angle), y = -sine(PIXEL, angle + HALF / 2);
    const int edge = least(middle_x * PIXEL / (abs_diff(x, 0) + 1), middle_y * PIXEL / (abs_diff(y, 0) + 1));
    const int distance = part(edge, mix(percent(35), percent(88), random_bits & FULL));
    dot(c, plane, middle_x + x * distance / PIXEL, middle_y + y * distance / PIXEL, PIXEL + size * 6,
        c.palette.ramp(FULL), level);
  });
}

/// Columns of signs that are written downwards, and fade behind the one being written.
class Code {
 public:
  /// A column has room for one run in each `rows`, and `share` of those show.
  Code(const Canvas &c, int rows, uint32_t share, Rgb screen = BLACK)
      : step_(CELL / rows),
        trail_(by_intensity(c, percent(35), percent(60), percent(85))),
        share_(share),
        ground_(ground(c, screen)) {}

  /// `ink` is the level of this dot of a sign, and `fresh_ink` its level while the sign is written.
  Rgb at(const Canvas &c, uint32_t column, int row, uint32_t ink, uint32_t fresh_ink = FULL) const {
    const uint32_t own_seed = hash(column, c.seed);
    const uint32_t x = c.time_ms * (13 + (own_seed & 15)) + own_seed - row * step_;
    const int behind = x & FULL;
    if (behind >= trail_ + step_ || cell_bits(x, own_seed) >> 16 > share_) return ground_;
    const uint32_t head = fall(behind, step_, 2 * step_);
    const uint32_t level = least(rise(behind, 0, step_), ease_out(fall(behind, step_, trail_ + step_)));
    return mix(ground_, c.palette.ramp(mix(level / 2, FULL, head)), scale(level, mix(ink, fresh_ink, head)));
  }

 private:
  int step_, trail_;
  uint32_t share_;
  Rgb ground_;
};

/// A level that a pixel holds for a while, and then changes quickly, in its own time.
PIXELS_INLINE uint32_t changing_sign(const Canvas &c, uint32_t own_seed) {
  const uint32_t x = drift(c.time_ms, 900) + own_seed;
  return mix(cell_bits(x, own_seed) >> 16, cell_bits(x + CELL, own_seed) >> 16, rise(x & FULL, percent(85), FULL));
}

inline void falling_code(const Canvas &c) {
  const Code code(c, least(most(shape_pixels(c) / 3, 9), 30), FULL, scale(c.palette.ramp(0), percent(16)));
  for (Pixel p : each(c)) {
    const uint32_t ink = mix(percent(25), FULL, ease(changing_sign(c, hash(p.index, c.seed))));
    p.out = code.at(c, 0, -p.index, ink);
  }
}

inline void falling_code_plane(const Canvas &c, const Plane &plane) {
  const int share = by_intensity(c, percent(45), percent(62), percent(85));
  if (least(plane.columns, plane.rows) < 40) {
    const Code code(c, most(least(plane.rows, 40) * 5 / 4, 14), share);
    for (Point p : each(c, plane)) {
      const uint32_t sign = changing_sign(c, cell_bits(p.x << 8, p.y << 8, c.seed));
      p.out = code.at(c, p.x >> 8, p.y >> 8, mix(percent(48), FULL, sign));
    }
    return;
  }
  // There is room for signs of 3 by 5 dots.
  const Code code(c, 14, mix(share, FULL, HALF));
  for (Point p : each(c, plane)) {
    const uint32_t x = p.x >> 8, y = p.y >> 8, column = x / 4, row = y / 6, dot_bit = 1u << (y % 6 * 3 + x % 4 + 12);
    const uint32_t own_seed = cell_bits(column << 16, row << 16, c.seed), time = drift(c.time_ms, 900) + own_seed;
    const auto inked = [&](uint32_t when) { return cell_bits(when, own_seed) & dot_bit ? FULL : percent(22); };
    const uint32_t ink = mix(inked(time), inked(time + CELL), rise(time & FULL, percent(85), FULL));
    p.out = x % 4 == 3 || y % 6 == 5 ? ground(c) : code.at(c, column, row, ink, ink);
  }
}

}  // namespace pixels::fx
