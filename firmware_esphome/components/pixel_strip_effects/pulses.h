#pragma once

#include "brushes.h"

// Effects in which the whole light swells and fades.
namespace pixels::fx {

inline void pulse(const Canvas &c) {
  const uint32_t level = mix(FULL, by_intensity(c, percent(70), percent(15), 0), wave(phase(c.time_ms, 2800)));
  fill(c, over_glow(c, cycling_color(c, 20000), level, percent(16)));
}

inline void strobe(const Canvas &c) {
  const Beat round = beat(c.time_ms, 500);
  const bool lit = static_cast<int>(round.phase) < by_intensity(c, percent(10), percent(22), percent(60));
  fill(c, lit ? c.palette.stop(round.number) : ground(c));
}

inline void breathe(const Canvas &c) {
  const uint32_t floor = by_intensity(c, percent(65), percent(22), percent(4));
  const int now = phase(c.time_ms + 1200, 8000);
  // In for two fifths of the time and out for the rest, as in slow breathing.
  const uint32_t breath = ease(least(rise(now, 0, percent(40)), fall(now, percent(40), FULL)));
  const Rgb color = cycling_color(c, 40000);
  for (Pixel p : each(c)) {
    const uint32_t level = mix(ease_out(breath), ease_in(ease_in(breath)), ease(outward(c, p)));
    p.out = over_glow(c, color, mix(floor, FULL, level), percent(23));
  }
}

inline void heartbeat(const Canvas &c) {
  const uint32_t now = phase(c.time_ms, 1300), floor = by_intensity(c, percent(60), percent(24), percent(4));
  const Rgb color = cycling_color(c, 30000);
  for (Pixel p : each(c)) {
    const uint32_t away = outward(c, p);
    const int since = (now - away / 6) & FULL;
    const uint32_t lub = flare(since, percent(7), percent(36));
    const uint32_t dub = scale(flare(since - percent(24), percent(7), percent(60)), percent(70));
    p.out = over_glow(c, color, mix(floor, FULL - away / 3, most(lub, dub)), percent(25));
  }
}

}  // namespace pixels::fx
