#pragma once

#include "brushes.h"

// Effects with a beat.
namespace pixels::fx {

inline void siren(const Canvas &c) {
  const uint32_t now = phase(c.time_ms, 1200), side = now / HALF;
  const int bursts = by_intensity(c, 1, 2, 4), halves = 2 * most(1, c.length / 120);
  const Rgb color = over_ground(c, c.palette.stop(side), ease_out(arch(now * 2 * bursts)));
  for (Pixel p : each(c)) {
    const bool lit = c.length == 1 || static_cast<uint32_t>(p.index * halves / c.length % 2) == side;
    p.out = lit ? color : ground(c);
  }
}

inline void disco(const Canvas &c) {
  const Beat round = beat(c.time_ms, 500);
  const int lamps = most(least(c.length, 4), c.length / 10);
  const uint32_t share = by_intensity(c, percent(10), percent(45), FULL);
  const uint32_t level = ease_out(least(rise(round.phase, 0, percent(8)), FULL - ease_in(round.phase)));
  // One lamp is sure to light on each beat.
  const int sure = hash(round.number, c.seed) % lamps;
  for (Pixel p : each(c)) {
    const int lamp = p.index * lamps / c.length;
    const uint32_t random_bits = hash(lamp, c.seed + round.number * 77);
    p.out = lamp == sure || random_bits >> 16 <= share ? over_ground(c, c.palette.stop(random_bits), level) : ground(c);
  }
}

inline void equalizer(const Canvas &c) {
  const Beat round = beat(c.time_ms, 560);
  const int meters = most(1, c.length / 30), edge = least(FULL * 3 * meters / c.length, HALF);
  const uint32_t kick = flare(round.phase, percent(25), FULL), tune = drift(c.time_ms, 420);
  const int gain = by_intensity(c, percent(55), FULL, percent(140));
  for (Pixel p : each(c)) {
    const uint32_t x = p.at() * (CELL / PIXEL) / c.length * meters, own_seed = c.seed + (x >> 16);
    const uint32_t hit = scale(kick, mix(percent(20), percent(60), random_level(round.number, own_seed)));
    const int loudness = part(gain, percent(12) + hit + noise(tune, own_seed) * 2 / 5);
    // A meter grows both ways from its middle, where there is room for that.
    const int out = c.length < 12 ? x : FULL - zigzag(x);
    p.out = over_ground(c, c.palette.ramp(out), ease_out(fall(out, loudness - edge / 2, loudness + edge / 2)));
  }
}

}  // namespace pixels::fx
