#pragma once

#include <initializer_list>

#include "brushes.h"
#include "loops.h"

// Things that travel the length of the light.
namespace pixels::fx {

inline void comet(const Canvas &c) {
  const int tail = 2 * PIXEL + shape_pixels(c) * by_intensity(c, 20, 110, 220), lap = most(extent(c), tail + 2 * PIXEL);
  const int head = part(lap, phase(c.time_ms, trip_ms(c, 4000)));
  const Rgb color = cycling_color(c, 15000);
  fill(c, ground(c));
  // The tail leaves at one end while the head comes in at the other.
  for (int at : {head - lap, head, head + lap}) streak(c, at, at - tail, color);
}

inline void comet_loop(const Canvas &c) {
  const int lap = extent(c), head = part(lap, phase(c.time_ms, trip_ms(c, 4000)));
  const int tail = least(2 * PIXEL + shape_pixels(c) * by_intensity(c, 20, 110, 220), most(lap - DOT_RADIUS, 0));
  const Rgb color = cycling_color(c, 15000);
  fill(c, ground(c));
  for (int at = head - 2 * lap; at <= head + 2 * lap; at += lap) streak(c, at, at - tail, color);
}

inline void comets(const Canvas &c) {
  constexpr int MOST_LANES = 5;
  const int lanes = by_intensity(c, 2, 3, MOST_LANES), lap = most(shape_pixels(c), 24);
  const int step = CELL / lap, head = 2 * step, tail = percent(26);
  // A lane has one comet in each cell, and a pace of its own.
  uint32_t flown[MOST_LANES];
  for (int lane = 0; lane < lanes; lane++) flown[lane] = drift(c.time_ms, 2800 + lane * 1100) + lane * percent(38);
  for (Pixel p : each(c)) {
    // Where comets overlap, the one whose head is nearest shows, so that colours never mix.
    uint32_t behind = FULL, number = 0;
    for (int lane = 0; lane < lanes; lane++) {
      const uint32_t x = flown[lane] - p.index * step;
      if ((x & FULL) < behind) behind = x & FULL, number = (x >> 16) + lane;
    }
    p.out = over_ground(c, c.palette.stop(number), fall(behind, head, tail));
  }
}

inline void comets_loop(const Canvas &c) {
  constexpr int MOST_LANES = 5;
  const int lanes = by_intensity(c, 2, 3, MOST_LANES), cells = repeats(c, most(shape_pixels(c), 24));
  const int tail = percent(26), head = least(2 * CELL * cells / c.length, tail / 2);
  const uint32_t step = UINT32_MAX / c.length;
  // In 2^32nds of the loop.
  uint32_t flown[MOST_LANES];
  for (int lane = 0; lane < lanes; lane++) {
    flown[lane] = c.time_ms * (UINT32_MAX / ((2800 + lane * 1100) * cells)) + lane * (UINT32_MAX / 100 * 38 / cells);
  }
  for (Pixel p : each(c)) {
    uint32_t behind = FULL, number = 0;
    for (int lane = 0; lane < lanes; lane++) {
      const uint32_t x = ((flown[lane] - p.index * step) >> 16) * cells;
      if ((x & FULL) < behind) behind = x & FULL, number = (x >> 16) + lane;
    }
    p.out = over_ground(c, c.palette.stop(number), fall(behind, head, tail));
  }
}

inline void scan(const Canvas &c) {
  const int width = PIXEL + c.length * by_intensity(c, 0, 32, 128);
  const int from = part(most(extent(c) - width, 2 * PIXEL), zigzag(phase(c.time_ms, trip_ms(c, 5000))));
  const Rgb color = cycling_color(c, 15000);
  fill(c, ground(c, scale(color, c.length < 3 ? percent(15) : 0)));
  bar(c, from, from + width, DOT_RADIUS, color);
}

inline void scan_loop(const Canvas &c) {
  // The bar goes all the way round, and back.
  const int lap = extent(c), width = PIXEL + c.length * by_intensity(c, 0, 32, 128);
  const int from = part(lap, zigzag(phase(c.time_ms, trip_ms(c, 5000)))) - width / 2;
  const Rgb color = cycling_color(c, 15000);
  fill(c, ground(c));
  for (int at : {from - lap, from, from + lap}) bar(c, at, at + width, DOT_RADIUS, color);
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
    p.out = over_ground(c, color, most(ease_in(fall(since, 0, trail)), ease_out(fall(until, 0, lead))));
  }
}

inline void double_scanner(const Canvas &c) {
  // In a sweep, one eye goes out and the other comes back. Each takes a new colour after two sweeps.
  const uint32_t sweeps = 2 * c.palette.size();
  const Beat sweep = counted_beat(c.time_ms, trip_ms(c, 2000), sweeps);
  const int eye = least(most(CELL / c.length, percent(4)), percent(25));
  const int trail = eye + by_intensity(c, 0, percent(18), percent(50));
  for (Pixel p : each(c)) {
    // A pixel shows the eye that passed it last, which may have been in the sweep before.
    const int out = sweep.phase - p.index * CELL / c.length;
    const int back = sweep.phase - (c.length - 1 - p.index) * CELL / c.length;
    const bool returning = (back & FULL) < (out & FULL);
    const int since = returning ? back : out;
    const uint32_t number = (sweep.number + (since < 0 ? sweeps - 1 : 0)) ^ returning;
    p.out = over_ground(c, c.palette.stop(number), fall(since & FULL, eye, trail));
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
    p.out = over_ground(c, mix(c.palette.wheel(random_bits), WHITE, fall(behind, 0, 2 * nose) * 2 / 3), level);
  }
}

inline void meteor_loop(const Canvas &c) {
  const int meteors = repeats(c, shape_pixels(c) * 5 / 4), nose = least(CELL * 3 / 2 * meteors / c.length, HALF / 2);
  const int tail = by_intensity(c, percent(30), percent(70), FULL - nose);
  const Carousel carousel(c, meteors, 2400 + c.length / meteors * 6);
  const uint32_t turn = phase(c.time_ms, 30000);
  for (Pixel p : each(c)) {
    const uint32_t x = carousel.at(c.length - 1 - p.index), random_bits = hash(x >> 16, c.seed);
    const int behind = (~x & FULL) - nose;
    const int lasts = part(tail, mix(percent(18), FULL, ease_in(random_level(p.index, random_bits))));
    const uint32_t level = behind < 0 ? ease_out(rise(behind, -nose, 0)) : fall(behind, 0, lasts);
    p.out = over_ground(c, mix(c.palette.wheel(random_bits + turn), WHITE, fall(behind, 0, 2 * nose) * 2 / 3), level);
  }
}

inline void train(const Canvas &c) {
  // Each colour has a carriage, as far as there is a pixel for each. A tiny light shows part of a longer track.
  const int lap = most(extent(c), 4 * PIXEL), head = part(lap, phase(c.time_ms, trip_ms(c, 4000)));
  const int length = most(DOT_RADIUS, part(lap, by_intensity(c, percent(2), percent(25), percent(60))));
  const int carriages = least(c.palette.size(), length / PIXEL), carriage = length / carriages;
  for (Pixel p : each(c)) {
    const int behind = (head + lap + PIXEL - p.at()) % lap, number = least(behind / carriage, carriages - 1);
    // Every edge fades over one pixel, so that the train glides.
    const Rgb ahead = number ? c.palette.stop(number - 1) : ground(c);
    const Rgb color = mix(ahead, c.palette.stop(number), rise(behind - number * carriage, 0, PIXEL));
    p.out = mix(color, ground(c), rise(behind, length, length + PIXEL));
  }
}

inline void caterpillar(const Canvas &c) {
  // Its middle keeps an even pace. It stretches slowly enough that neither end ever slips back.
  const int lap = most(extent(c), 6 * PIXEL), middle = part(lap, phase(c.time_ms, trip_ms(c, 4000)));
  const int longest = part(lap - 2 * DOT_RADIUS, by_intensity(c, percent(5), percent(45), percent(90)));
  const int reach = (DOT_RADIUS + part(longest, wave(phase(c.time_ms, trip_ms(c, 5500))))) / 2;
  const Rgb color = cycling_color(c, 15000);
  fill(c, ground(c));
  for (int at : {middle - lap, middle, middle + lap}) bar(c, at - reach, at + reach, DOT_RADIUS, color);
}

inline void sweep(const Canvas &c) {
  const Beat round = counted_beat(c.time_ms + 300, trip_ms(c, 2600), 2 * color_set(c));
  const int edge = DOT_RADIUS + shape_pixels(c) * by_intensity(c, 0, 12, 200);
  const int gone = between(-edge / 2, extent(c) + edge / 2, round.phase);
  const int from = round.number % 2 ? extent(c) - gone : -edge, to = round.number % 2 ? extent(c) + edge : gone;
  // The colour of the first round is the first, and that of the round before it the last.
  fill(c, nth_color(c, round.number + color_set(c) - 1));
  bar(c, from, to, edge, nth_color(c, round.number));
}

}  // namespace pixels::fx
