#pragma once

#include "canvas.h"

// Effects that play once, over ten minutes.
namespace pixels::fx {

/// How much of the ten minutes has passed, from 0 to FULL.
inline uint32_t share_played(const Canvas &c) {
  return c.age_ms >= ONCE_MS ? FULL : c.age_ms * (UINT32_MAX / ONCE_MS) >> 16;
}

inline void sunrise(const Canvas &c) {
  const int day = share_played(c), lag = by_intensity(c, 0, percent(30), percent(60));
  for (Pixel p : each(c)) {
    // The sun comes up in the middle. The ends start fainter, and catch up by the finish.
    const uint32_t behind = part(lag, ease(outward(c, p)));
    const uint32_t sun = rise(day, behind, FULL);
    const uint32_t first_light = part(percent(18), fall(behind - day, 0, percent(40)));
    p.out = ramp_color(c, sun, first_light);
  }
}

inline void sunset(const Canvas &c) {
  const int night = share_played(c), lead = by_intensity(c, 0, percent(35), percent(60));
  for (Pixel p : each(c)) {
    // The sun goes down at the first pixel, so dusk comes from the far end.
    const int ahead = part(lead, p.index * FULL / c.length);
    const uint32_t sun = fall(night, -ahead / 2, FULL - ahead);
    p.out = scale(c.palette.ramp(sun), mix(scale(percent(30), fall(night, percent(70), FULL)), FULL, sun));
  }
}

}  // namespace pixels::fx
