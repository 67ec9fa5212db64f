#pragma once

#include "loops.h"

// Smooth waves that fill the light.
namespace pixels::fx {

/// In pixels.
inline int sine_wavelength(const Canvas &c) { return by_intensity(c, 48, 12, 4); }

/// `step` and `tint_step` are a pixel's share of a wave and of the palette, in 2^32nds.
inline void sine_waves_along(const Canvas &c, uint32_t step, uint32_t tint_step) {
  const uint32_t moved = phase(c.time_ms, 1600) + HALF;
  for (Pixel p : each(c)) {
    // The colours stay where they are, and the waves pass through them.
    const uint32_t level = ease(rise(zigzag((p.index * step >> 16) - moved), percent(8), FULL));
    p.out = over_ground(c, c.palette.wheel(p.index * tint_step >> 16), level);
  }
}

inline void sine_waves(const Canvas &c) { sine_waves_along(c, UINT32_MAX / sine_wavelength(c), UINT32_MAX / c.length); }

inline void sine_waves_loop(const Canvas &c) {
  const uint32_t step = UINT32_MAX / c.length;
  sine_waves_along(c, step * repeats(c, sine_wavelength(c)), step);
}

/// In pixels.
inline int tumble_wavelength(const Canvas &c) { return most(shape_pixels(c), 32) * 8 / by_intensity(c, 8, 24, 64); }

/// `step` is a pixel's share of a wave, in 2^32nds.
inline void tumble_along(const Canvas &c, uint32_t step) {
  constexpr int WAVES = 7, RUN = percent(80), RAMP = FULL / 8;
  // Each half of a round is a run and a rest. A run gathers pace and loses it, but is nearly even in between.
  const uint32_t run = rise(zigzag(phase(c.time_ms + 2500, 26000)), HALF - RUN / 2, HALF + RUN / 2);
  const int from_end = least(run, FULL - run);
  const int gone = from_end < RAMP ? from_end * from_end / (2 * RAMP) : from_end - RAMP / 2;
  const uint32_t rolled = (run < HALF ? gone : FULL - RAMP - gone) * WAVES * 8 / 7;
  for (Pixel p : each(c)) {
    const uint32_t level = zigzag((p.index * step >> 16) - rolled);
    p.out = c.palette.size() > 1 ? c.palette.ramp(level) : ramp_color(c, ease(level), percent(20));
  }
}

inline void tumble(const Canvas &c) { tumble_along(c, UINT32_MAX / tumble_wavelength(c)); }

inline void tumble_loop(const Canvas &c) { tumble_along(c, UINT32_MAX / c.length * repeats(c, tumble_wavelength(c))); }

inline void satin(const Canvas &c) {
  const uint32_t step = by_intensity(c, CELL / 8, CELL * 3 / 4, 2 * CELL) / shape_pixels(c);
  const uint32_t flow = phase(c.time_ms, 1100), gather = phase(c.time_ms, 21000), turn = phase(c.time_ms, 9000);
  const uint32_t sway = phase(c.time_ms, 34000), floor = mix(percent(12), percent(50), wave(phase(c.time_ms, 29000)));
  for (Pixel p : each(c)) {
    // Long swells gather the folds and the colours in some places, and draw them out in others.
    const uint32_t x = p.index * step, fold = p.index * (CELL / 10) + wave(p.index * (CELL / 70) + gather) - flow;
    p.out = scale(c.palette.wheel(x + wave(x / 2 + sway) / 2 - turn), mix(floor, FULL, wave(fold)));
  }
}

}  // namespace pixels::fx
