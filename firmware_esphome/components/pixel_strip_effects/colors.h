#pragma once

#include "brushes.h"
#include "loops.h"
#include "plane.h"

// Effects that fill the light with changing colours.
namespace pixels::fx {

inline void rainbow(const Canvas &c) {
  const uint32_t colors = c.palette.size(), step = by_intensity(c, CELL / 4, CELL, 3 * CELL) * colors / shape_pixels(c);
  const uint32_t start = c.first * step + (FULL - phase(c.time_ms, 8000)) * colors;
  if (colors == 1) {
    for (Pixel p : each(c)) p.out = wheel_color(c, start + (p.index - c.first) * step);
    return;
  }
  if (!c.palette.even()) {
    for (Pixel p : each(c)) p.out = c.palette.wheel((start + (p.index - c.first) * step) / colors);
    return;
  }
  // The same picture as `wheel_color` gives, in fewer instructions: the palette is read once for each pair of colours.
  Rgb *out = c.out;
  uint32_t place = start;
  for (auto to_last = static_cast<int32_t>((c.count - 1) * step); to_last >= 0;) {
    const Rgb &from = c.palette.pair(place >> 16)[0], &to = c.palette.pair(place >> 16)[1];
    const uint32_t amount = place & FULL;
    const uint32_t red_rise = to.r - from.r, green_rise = to.g - from.g, blue_rise = to.b - from.b;
    uint32_t red = (uint32_t{from.r} << 16) + red_rise * amount;
    uint32_t green = (uint32_t{from.g} << 16) + green_rise * amount;
    uint32_t blue = (uint32_t{from.b} << 16) + blue_rise * amount;
    const int32_t room = least(FULL - amount, to_last);
    // Two pixels at a time halves the cost of the loop itself.
    auto left = static_cast<int32_t>(room - step);
    if (left >= 0) {
      do {
        out[0].r = red >> 16, out[1].r = (red + red_rise * step) >> 16, red += 2 * (red_rise * step);
        out[0].g = green >> 16, out[1].g = (green + green_rise * step) >> 16, green += 2 * (green_rise * step);
        out[0].b = blue >> 16, out[1].b = (blue + blue_rise * step) >> 16, blue += 2 * (blue_rise * step);
        out += 2;
      } while ((left -= 2 * step) >= 0);
    }
    if ((left += step) >= 0) {
      out->r = red >> 16, out->g = green >> 16, out->b = blue >> 16;
      out++, left -= step;
    }
    place += room - left;
    to_last -= room - left;
  }
}

inline void rainbow_loop(const Canvas &c) {
  const int size = shape_pixels(c), per_size = by_intensity(c, PIXEL / 4, PIXEL, 3 * PIXEL);
  const uint32_t turns = most(1, (c.length * per_size / size + PIXEL / 2) / PIXEL);
  // In 2^32nds of a turn, so that the rounding of the step doesn't add up to a seam.
  const uint32_t step = UINT32_MAX / c.length * turns, start = (FULL - phase(c.time_ms, 8000)) << 16 | HALF;
  if (c.palette.size() == 1) {
    for (Pixel p : each(c)) p.out = wheel_color(c, (start + p.index * step) >> 16);
    return;
  }
  for (Pixel p : each(c)) p.out = c.palette.wheel((start + p.index * step) >> 16);
}

inline void random_colors(const Canvas &c) {
  // Each round moves on by between an eighth and five eighths of the wheel, so that every change shows.
  const auto pick = [&](uint32_t number) {
    return wheel_color(c, number * percent(38) + random_level(number, c.seed) / 4);
  };
  const Beat round = beat(c.time_ms, 3000);
  const uint32_t change = ease(rise(round.phase, FULL - by_intensity(c, FULL, percent(35), percent(5)), FULL));
  fill(c, mix(pick(round.number), pick(round.next), change));
}

inline void color_wipe(const Canvas &c) {
  const Beat round = beat(c.time_ms + 300, trip_ms(c, 2600));
  const int edge = DOT_RADIUS + shape_pixels(c) * by_intensity(c, 0, 12, 200);
  const int front = between(-edge / 2, extent(c) + edge / 2, rise(round.phase, 0, percent(85)));
  fill(c, nth_color(c, round.number + 1));
  bar(c, -edge, front, edge, nth_color(c, round.next + 1));
}

inline void color_loop(const Canvas &c) {
  const uint32_t paleness = by_intensity(c, percent(60), 0, 0), spread = by_intensity(c, 0, 0, percent(25));
  const uint32_t turn = phase(c.time_ms, 24000);
  for (Pixel p : each(c)) p.out = mix(wheel_color(c, turn - scale(spread, outward(c, p))), WHITE, paleness);
}

inline void plasma(const Canvas &c) {
  const uint32_t step = by_intensity(c, HALF, FULL, 3 * FULL) / shape_pixels(c);
  const uint32_t a = phase(c.time_ms, 9700), b = phase(c.time_ms, 6100), turn = phase(c.time_ms, 23000);
  for (Pixel p : each(c)) {
    const uint32_t x = p.index * step, bend = wave(x * 2 / 3 + a);
    const uint32_t field = wave(x - b + bend / 2) + wave(x * 3 / 2 + a * 2 - bend / 3);
    p.out = wheel_color(c, field / 2 + turn);
  }
}

inline void plasma_plane(const Canvas &c, const Plane &plane) {
  const uint32_t per_swirl =
      part(per_pixels(shape_pixels(plane) + 8), by_intensity(c, percent(70), percent(135), percent(240)));
  const uint32_t a = phase(c.time_ms, 9700), b = phase(c.time_ms, 13100), turn = phase(c.time_ms, 23000);
  const int eye_x = part(right(plane), wave(phase(c.time_ms, 19000)));
  const int eye_y = part(bottom(plane), wave(phase(c.time_ms + 5000, 14300)));
  for (Point p : each(c, plane)) {
    // Two sets of waves bend each other, and rings from a wandering eye cross them.
    const uint32_t x = part(p.x, per_swirl), y = part(p.y, per_swirl);
    const uint32_t rings = wave(part(polar(p.x - eye_x, p.y - eye_y).distance, per_swirl) - a);
    const uint32_t field = wave(x + wave(y * 3 / 4 + a) / 3 - b) + wave(y + wave(x * 2 / 3 - b) / 3 + a + turn) + rings;
    p.out = wheel_color(c, field * 3 / 8 + turn);
  }
}

inline void color_waves(const Canvas &c) {
  const uint32_t step = by_intensity(c, CELL, 2 * CELL, 5 * CELL) / most(shape_pixels(c), 24);
  const uint32_t flow = drift(c.time_ms, 2200) + (1u << 31) - HALF, surge = phase(c.time_ms, 7300);
  for (Pixel p : each(c)) {
    // A longer swell stretches and squeezes the waves. Each has one colour, a steep front and a long back.
    const uint32_t x = p.index * step + wave(p.index * step / 3 + surge) / 2 - flow;
    const uint32_t level = least(rise(x & FULL, percent(3), percent(55)), fall(x & FULL, percent(75), percent(97)));
    p.out = over_ground(c, c.palette.stop(x >> 16), ease_out(level));
  }
}

inline void color_waves_loop(const Canvas &c) {
  // Every colour gets a wave, if there is room.
  const int fitting = repeats(c, most(shape_pixels(c), 24) * 4 / by_intensity(c, 4, 8, 20), c.palette.size());
  const Carousel carousel(c, most(fitting, least(c.palette.size(), c.length / 8)), 2200);
  for (Pixel p : each(c)) {
    const uint32_t x = carousel.at(p.index);
    const uint32_t level = least(rise(x & FULL, percent(3), percent(55)), fall(x & FULL, percent(75), percent(97)));
    p.out = over_ground(c, c.palette.stop(x >> 16), ease_out(level));
  }
}

/// `place` gives a pixel's place in the weave, in turns.
template <typename Place>
PIXELS_INLINE void weave_along(const Canvas &c, Place place) {
  const uint32_t shift = phase(c.time_ms, 3600), turn = phase(c.time_ms, 45000);
  const Rgb warp = c.palette.wheel(turn), weft = c.palette.wheel(turn + HALF);
  for (Pixel p : each(c)) {
    const uint32_t x = place(p) + HALF / 2;
    const uint32_t over = ease_in(wave(x - shift)), under = ease_in(wave(x + shift));
    p.out = add(scale(warp, mix(percent(6), percent(88), over)), scale(weft, mix(percent(6), percent(88), under)));
    if (c.has_backdrop) p.out = mix(c.background, p.out, rise(over + under, percent(4), HALF));
  }
}

inline void weave(const Canvas &c) {
  const uint32_t step = by_intensity(c, FULL * 3 / 2, 3 * FULL, 6 * FULL) / most(shape_pixels(c), 30);
  weave_along(c, [&](const Pixel &p) { return p.index * step; });
}

inline void weave_loop(const Canvas &c) {
  const uint32_t threads = repeats(c, most(shape_pixels(c), 30) * 2 / by_intensity(c, 3, 6, 12));
  weave_along(c, [&](const Pixel &p) { return bearing(c, p) * threads; });
}

}  // namespace pixels::fx
