#pragma once

#include <initializer_list>

#include "brushes.h"
#include "flames.h"
#include "loops.h"
#include "scatter.h"

// Holidays other than Christmas and New Year.
namespace pixels::fx {

inline void halloween(const Canvas &c) {
  const uint32_t creep = drift(c.time_ms, 2800), curl = drift(c.time_ms, 3600);
  const Rgb mist = c.palette.stop(0);
  for (Pixel p : each(c)) {
    p.out = ground(c, scale(mist, mix(percent(14), percent(62), noise(p.index * (CELL / 10) + creep, curl, c.seed))));
  }
  scatter(c, {by_intensity(c, 60, 28, 14), 6 * PIXEL, 6000, 2}, [&](const Event &eyes) {
    // A pair of eyes opens, looks aside, blinks and is gone.
    const int age = eyes.age, blink = percent(40) + (eyes.random_bits >> 18);
    const uint32_t open = least(least(rise(age, 0, percent(12)), fall(age, percent(75), percent(88))),
                                rise(abs_diff(age, blink), percent(1), percent(3)));
    const int at =
        eyes.at + part(eyes.random_bits & 1 ? DOT_RADIUS : -DOT_RADIUS, ease(rise(age, percent(22), percent(34))));
    // The first colour is the mist's, unless a backdrop takes its place.
    const Rgb color = c.palette.stop(c.has_backdrop ? eyes.random_bits >> 1 : eyes.random_bits & 6 ? 1 : 2);
    for (int eye : {-2 * PIXEL, 2 * PIXEL}) dot(c, at + eye, DOT_RADIUS, color, ease(open));
  });
}

inline void valentine(const Canvas &c) {
  const int size = least(shape_pixels(c), 80) * by_intensity(c, 50, 85, 120), radius = DOT_RADIUS + size / 6;
  fill(c, ground(c, scale(c.palette.ramp(0), percent(32))));
  scatter(c, {45, size + radius, 8000, 2}, [&](const Event &couple) {
    // Two lights find each other, and the glow that they make beats twice as it fades.
    const uint32_t near = ease(rise(couple.age, 0, HALF)), after = rise(couple.age, percent(42), FULL);
    const uint32_t bloom = scale(flare(after, percent(25), FULL), mix(percent(70), FULL, wave(after * 3)));
    glow(c, couple.at, radius + part(size, ease_out(after)), c.palette.ramp(percent(45)), ease_out(bloom));
    const uint32_t level = least(rise(couple.age, 0, percent(15)), fall(couple.age, HALF, percent(80)));
    const int gap = part(size, FULL - near);
    for (int side : {-gap, gap}) glow(c, couple.at + side, radius, c.palette.ramp(FULL), level);
  });
}

/// A row of painted eggs, one in each CELL of `x`.
PIXELS_INLINE Rgb egg(const Canvas &c, uint32_t x, const Rgb &grass) {
  const int out = abs_diff(x & FULL, HALF);
  const Rgb shell = mix(c.palette.stop(x >> 16), c.palette.stop((x >> 16) + 2), ease(fall(out, 3000, 9000)));
  return mix(grass, shell, ease_out(fall(out, percent(24), percent(38))));
}

inline void easter(const Canvas &c) {
  const int spacing = by_intensity(c, 24, 14, 9);
  // The eggs roll on in little pushes.
  const uint32_t roll = drift(c.time_ms, 5000), moved = roll + wave(roll * 2) / 9 + (1u << 31) - HALF;
  const Rgb grass = ground(c, scale(c.palette.wheel(HALF), percent(24)));
  for (Pixel p : each(c)) p.out = egg(c, p.index * CELL / spacing + moved, grass);
}

inline void easter_loop(const Canvas &c) {
  const Carousel carousel(c, repeats(c, by_intensity(c, 24, 14, 9)), 5000);
  const Rgb grass = ground(c, scale(c.palette.wheel(HALF), percent(24)));
  for (Pixel p : each(c)) p.out = egg(c, carousel.at(p.index), grass);
}

inline void hanukkah(const Canvas &c) {
  const int lamps = least(c.length, 9), helper = lamps / 2, radius = most(extent(c) / lamps * 2 / 5, PIXEL);
  const uint32_t now = phase(c.time_ms, 40000), depth = by_intensity(c, percent(15), percent(55), FULL);
  fill(c, ground(c, scale(c.palette.ramp(0), percent(40))));
  for (int lamp = 0; lamp < lamps; lamp++) {
    // The middle one always burns, and lights the others one by one.
    const int start = (lamp - (lamp > helper)) * percent(4), pixel = (2 * lamp + 1) * c.length / (2 * lamps);
    const uint32_t lit = least(rise(now, start, start + percent(2)), fall(now, percent(95), FULL));
    const uint32_t level = scale(lamp == helper ? FULL : lit, flame(c.time_ms, c.seed + lamp * 3, depth));
    dot(c, pixel * PIXEL + PIXEL / 2, radius, c.palette.ramp(FULL), level);
  }
}

PIXELS_INLINE void diwali_lamp(const Canvas &c, const Pixel &p, uint32_t band, uint32_t lamp, uint32_t flutter,
                               uint32_t own_seed) {
  p.out = ground(c, scale(c.palette.ramp(band / 3), percent(45)));
  blend(p.out, c.palette.ramp(mix(percent(65), FULL, band)),
        scale(lamp, mix(percent(65), FULL, noise(flutter + own_seed * 25000, own_seed))));
}

inline void diwali(const Canvas &c) {
  const int spacing = by_intensity(c, 12, 6, 4);
  const uint32_t now = phase(c.time_ms, 7000), flutter = drift(c.time_ms, 260), step = FULL / shape_pixels(c);
  for (Pixel p : each(c)) {
    // A row of lamps on bands of coloured powder, which spread from the middle.
    const uint32_t band = wave(abs_diff(2 * p.index + 1, c.length) * step - now), own_seed = c.seed + p.index / spacing;
    const uint32_t lamp = ease_in(fall(abs_diff((p.index + 1) % spacing, 1), 0, 2));
    diwali_lamp(c, p, band, lamp, flutter, own_seed);
  }
}

inline void diwali_loop(const Canvas &c) {
  const int lamps = repeats(c, by_intensity(c, 12, 6, 4));
  const uint32_t now = phase(c.time_ms, 7000), flutter = drift(c.time_ms, 260), step = FULL / shape_pixels(c);
  for (Pixel p : each(c)) {
    // Each lamp stands on the second pixel of its stretch.
    const uint32_t band = wave(abs_diff(2 * p.index + 1, c.length) * step - now);
    const int number = p.index * lamps / c.length, into = p.index * lamps % c.length / lamps;
    diwali_lamp(c, p, band, ease_in(fall(abs_diff(into, 1), 0, 2)), flutter, c.seed + number);
  }
}

/// On a loop, the first and last lanterns also hang beyond the other end.
template <bool LOOP>
PIXELS_INLINE void hang_lanterns(const Canvas &c) {
  const int count = most(1, c.length / by_intensity(c, 30, 15, 9)), width = extent(c) / count;
  const int last = least(count - 1 + LOOP, (c.first + c.count) * PIXEL / width + 1),
            radius = most(width * 3 / 8, DOT_RADIUS);
  const uint32_t breeze = phase(c.time_ms, 4400), gust = drift(c.time_ms, 5000);
  fill(c, ground(c, scale(c.palette.ramp(0), percent(8))));
  for (int place = most(LOOP ? -1 : 0, c.first * PIXEL / width - 1); place <= last; place++) {
    const int lantern = LOOP ? (place + count) % count : place;
    const int sway = part(most(width / 4, PIXEL), mix(percent(35), FULL, noise(gust - lantern * 20000, c.seed)));
    const int at = place * width + width / 2 + between(-sway, sway, wave(breeze - lantern * 11000));
    dot(c, at, radius, c.palette.ramp(percent(25)));
    glow(c, at, radius / 2 + PIXEL / 2, c.palette.ramp(FULL), flame(c.time_ms, c.seed + lantern * 3, HALF));
  }
}

inline void lanterns(const Canvas &c) { hang_lanterns<false>(c); }
inline void lanterns_loop(const Canvas &c) { hang_lanterns<true>(c); }

}  // namespace pixels::fx
