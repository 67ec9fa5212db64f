#pragma once

#include "brushes.h"
#include "loops.h"
#include "scatter.h"

// Christmas and New Year.
namespace pixels::fx {

inline void christmas(const Canvas &c) {
  const uint32_t now = phase(c.time_ms, 4200), floor = by_intensity(c, percent(70), percent(28), 0);
  const uint32_t colors = most(c.palette.size(), 2);
  for (Pixel p : each(c)) {
    // Bulbs of one colour share a wire, and the wires glow in turn.
    const uint32_t wire = p.index / 3 % colors;
    const uint32_t level = mix(floor, FULL, wave(now + HALF - wire * CELL / colors));
    const Rgb color = c.palette.stop(wire);
    p.out = p.index % 3 == 2 ? ground(c, scale(color, level / 6)) : over_ground(c, color, level);
  }
}

inline void christmas_loop(const Canvas &c) {
  const uint32_t now = phase(c.time_ms, 4200), floor = by_intensity(c, percent(70), percent(28), 0);
  const uint32_t colors = most(c.palette.size(), 2), bulbs = repeats(c, 3, colors);
  for (Pixel p : each(c)) {
    // The last pixel of each bulb's stretch is the gap.
    const uint32_t bulb = p.index * bulbs / c.length, wire = bulb % colors;
    const uint32_t level = mix(floor, FULL, wave(now + HALF - wire * CELL / colors));
    const bool gap = c.length > 2 && (p.index + 1) * bulbs / c.length != bulb;
    p.out = gap ? ground(c, scale(c.palette.stop(wire), level / 6)) : over_ground(c, c.palette.stop(wire), level);
  }
}

inline void candy_cane(const Canvas &c) {
  const int width = most(3, least(shape_pixels(c), 120) * by_intensity(c, 60, 28, 14) / 256),
            edge = CELL * 3 / 2 / width;
  const uint32_t moved = drift(c.time_ms, 1100) + (1u << 31);
  for (Pixel p : each(c)) {
    const uint32_t x = p.index * CELL / width - moved;
    p.out = mix(nth_color(c, x >> 16), nth_color(c, (x + CELL) >> 16), ease(rise(x & FULL, FULL - edge, FULL)));
  }
}

inline void candy_cane_loop(const Canvas &c) {
  const int width = most(3, least(shape_pixels(c), 120) * by_intensity(c, 60, 28, 14) / 256);
  const uint32_t set = color_set(c), stripes = most(repeats(c, width, set), 2);
  const int edge = least(CELL * 3 / 2 * stripes / c.length, FULL);
  const Carousel carousel(c, stripes, 1100);
  for (Pixel p : each(c)) {
    const uint32_t x = carousel.at(p.index), stripe = x >> 16;
    p.out = mix(nth_color(c, stripe), nth_color(c, (stripe + 1) % stripes), ease(rise(x & FULL, FULL - edge, FULL)));
  }
}

inline void icicles(const Canvas &c) {
  const int count = most(1, c.length / by_intensity(c, 40, 20, 10)), width = extent(c) / count;
  const int last = least(count - 1, (c.first + c.count) * PIXEL / width + 1);
  const Rgb ice = c.palette.ramp(percent(35)), water = c.palette.ramp(FULL);
  fill(c, ground(c, scale(c.palette.ramp(0), percent(14))));
  for (int icicle = most(0, c.first * PIXEL / width - 1); icicle <= last; icicle++) {
    const uint32_t own_seed = hash(icicle, c.seed), now = jittered_beat(c.time_ms, 4200, own_seed).phase;
    const int root = icicle * width + PIXEL / 2, tip = root + part(width, percent(25) + (own_seed >> 18));
    streak(c, root, tip + DOT_RADIUS, ice, percent(80));
    // A bead slides down, swells at the tip and drops.
    const uint32_t dropped = ease_in(rise(now, percent(72), FULL));
    const int at = between(between(root, tip, ease(rise(now, 0, percent(55)))), root + width - PIXEL, dropped);
    dot(c, at, DOT_RADIUS, water, scale(rise(now, 0, percent(70)), ease_out(FULL - dropped)));
  }
}

inline void champagne(const Canvas &c) {
  constexpr int CLIMB = 16 * PIXEL;
  const uint32_t swirl = drift(c.time_ms, 3000);
  for (Pixel p : each(c)) {
    const uint32_t depth = noise(p.index * (CELL / 20) - swirl, c.seed);
    p.out = ground(c, scale(c.palette.ramp(depth / 3), mix(percent(32), percent(48), depth)));
  }
  const Rgb color = c.palette.ramp(FULL);
  scatter(c, {by_intensity(c, 30, 12, 7), CLIMB + DOT_RADIUS, 2400, 2}, [&](const Event &bubble) {
    // It gathers speed and grows, and then it pops.
    const int climb = between(CLIMB / 2, CLIMB, bubble.random_bits & FULL);
    const uint32_t level = least(rise(bubble.age, 0, percent(80)), fall(bubble.age, percent(92), FULL));
    dot(c, bubble.at + between(-climb / 3, climb, ease_in(bubble.age)), DOT_RADIUS, color, level);
  });
}

}  // namespace pixels::fx
