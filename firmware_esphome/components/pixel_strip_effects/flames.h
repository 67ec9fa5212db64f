#pragma once

#include "brushes.h"
#include "plane.h"

// Things that burn.
namespace pixels::fx {

/// The height of one small flame: mostly steady, with a flutter whenever a draught comes by.
inline uint32_t flame(uint32_t time_ms, uint32_t seed, uint32_t depth) {
  const uint32_t draught = mix(percent(25), FULL, ease_in(noise(drift(time_ms, 1900), seed)));
  const uint32_t flutter = (noise(drift(time_ms, 175), seed + 1) + noise(drift(time_ms, 430), seed + 2)) / 2;
  return FULL - scale(scale(flutter, draught), depth);
}

inline void candle(const Canvas &c) {
  const uint32_t burn = flame(c.time_ms, c.seed, by_intensity(c, percent(25), percent(65), FULL));
  const uint32_t step = 2 * CELL / shape_pixels(c), lean = drift(c.time_ms, 900);
  for (Pixel p : each(c)) {
    const uint32_t reach = mix(percent(80), FULL, noise(p.index * step, lean, c.seed));
    p.out = ramp_color(c, scale(burn, reach), percent(15));
  }
}

inline void flicker(const Canvas &c) {
  const uint32_t depth = by_intensity(c, percent(15), percent(50), FULL), time = drift(c.time_ms, 140);
  for (Pixel p : each(c)) {
    const uint32_t own_seed = hash(p.index, c.seed);
    p.out = scale(c.palette.wheel(own_seed), FULL - scale(ease_in(noise(time + own_seed, own_seed)), depth));
  }
}

inline void fire(const Canvas &c) {
  const int reach = by_intensity(c, percent(60), percent(95), percent(150));
  const uint32_t lift = drift(c.time_ms, 330), lick = drift(c.time_ms, 105), churn = drift(c.time_ms, 600);
  const Height height(c);
  for (Pixel p : each(c)) {
    // Tongues stretch as they climb, so they seem to gather speed.
    const uint32_t up = height(p), climb = up + ease_out(up);
    const uint32_t tongues = noise(climb * 2 - lift, churn + p.index * 700, c.seed);
    const uint32_t fuel = (tongues * 3 + noise(climb * 6 - lick, c.seed + 1)) / 4;
    const uint32_t level = rise(part(reach, mix(percent(35), FULL, fuel)) - up * 3 / 4, -HALF / 4, percent(80));
    p.out = over_glow(c, c.palette.ramp(level), mix(percent(7), FULL, ease_out(ease_out(level))), percent(7));
  }
}

inline void fire_plane(const Canvas &c, const Plane &plane) {
  const int reach = by_intensity(c, percent(68), percent(105), percent(145));
  const uint32_t per_height = per_pixels(plane.rows),
                 per_tongue = per_pixels(least(plane.rows, 2 * plane.columns) + 10) * 9;
  const uint32_t lift = drift(c.time_ms, 520), lick = drift(c.time_ms, 210), slide = drift(c.time_ms, 2300);
  const uint32_t sway = phase(c.time_ms, 1700);
  for (Point p : each(c, plane)) {
    // Tongues stretch as they climb, and their tips sway.
    const uint32_t up = least(part(bottom(plane) - p.y, per_height), FULL), climb = up + ease_out(up);
    const uint32_t across = part(p.x, per_tongue), x = across + scale(wave(climb + across / 5 - sway), up) / 2;
    const uint32_t tongues = texture(x + slide, climb - lift, c.seed);
    const uint32_t fuel = (tongues * 5 + texture(x * 2 - slide, climb * 5 / 2 - lick, ~c.seed) * 3) / 8;
    const uint32_t heat = rise(part(reach, mix(percent(16), FULL, fuel)) - up * 7 / 8, -percent(4), percent(78));
    p.out = over_glow(c, c.palette.ramp(heat),
                      mix(percent(7), FULL, (ease_out(least(heat * 3, FULL)) * 2 + ease_out(heat)) / 3), percent(7));
  }
}

inline void embers(const Canvas &c) {
  const uint32_t glow_time = drift(c.time_ms, 2600), gust = drift(c.time_ms, 1700);
  const uint32_t calm = by_intensity(c, percent(10), percent(45), FULL);
  for (Pixel p : each(c)) {
    const uint32_t coal = noise(p.index * (CELL * 2 / 5), glow_time, c.seed);
    const uint32_t air = mix(calm, FULL, noise(p.index * (CELL / 40) - gust, c.seed + 1));
    const uint32_t heat = scale(ease(coal), air);
    p.out = over_glow(c, c.palette.ramp(heat), mix(percent(28), FULL, heat), percent(34));
  }
}

inline void lava(const Canvas &c) {
  const uint32_t step = 5 * CELL / shape_pixels(c), flow = drift(c.time_ms, 7000), melt = drift(c.time_ms, 6000);
  const int skin = by_intensity(c, percent(66), percent(50), percent(30));
  for (Pixel p : each(c)) {
    const uint32_t x = p.index * step;
    // Noise alone could leave a long stretch without a blob, so a wave is added.
    const int wax = (noise(x - flow, melt, c.seed) * 3 + wave(x / 3 + flow) * 2) / 5;
    const uint32_t blob = ease(rise(wax, skin - percent(4), skin + percent(5)));
    p.out = over_glow(c, c.palette.ramp(scale(blob, mix(HALF, FULL, rise(wax, skin, skin + percent(30))))),
                      mix(percent(45), FULL, blob), percent(45));
  }
}

}  // namespace pixels::fx
