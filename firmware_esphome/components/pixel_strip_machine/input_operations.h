#pragma once

#include "wide_operations.h"

// The instructions that read the canvas: what is the same for all pixels, and where each one is.
namespace pixels::machine::op {

PIXELS_INLINE double time(const Run &run) {
  // A clock that is below zero, since the shared clock was put back, counts up from over a century.
  constexpr uint32_t MOST_LAPS = 1023;
  return static_cast<double>(int64_t{run.canvas.occasion->laps & MOST_LAPS} << 32 | run.canvas.time_ms) / 1000;
}
PIXELS_INLINE double count(const Run &run) { return run.canvas.length; }
PIXELS_INLINE double columns(const Run &run) { return run.plane != nullptr ? run.plane->columns : run.canvas.length; }
PIXELS_INLINE double rows(const Run &run) { return run.plane != nullptr ? run.plane->rows : 1; }
PIXELS_INLINE double intensity(const Run &run) {
  return static_cast<double>((uint32_t{run.canvas.intensity} * MAX_INTENSITY + FULL / 2) / FULL) / MAX_INTENSITY;
}
PIXELS_INLINE double seed(const Run &run) { return static_cast<int>((run.canvas.seed ^ run.canvas.seed >> 16) & FULL); }
PIXELS_INLINE double slider(const Run &run, SliderIndex which) {
  const Slider own = run.program.slider(which.index);
  const SliderValues *const set = run.canvas.occasion->sliders;
  const int32_t value = set != nullptr ? (*set)[which.index] : SLIDER_AT_DEFAULT;
  return static_cast<double>(value == SLIDER_AT_DEFAULT ? own.initial : std::clamp(value, own.least, own.most)) / 1000;
}
PIXELS_INLINE double live_value(const Run &run, ValueIndex which) {
  return static_cast<double>(run.program.live_value(which.index).value_or(run.program.default_value(which.index))) /
         1e6;
}
PIXELS_INLINE Rgb light_color(const Run &run) { return {run.canvas.color.r, run.canvas.color.g, run.canvas.color.b}; }

// These three fill a whole run with a place, times `factor`, plus `offset`.

using Word [[gnu::may_alias]] = Fixed;

/// With 48 bits of fraction, so that the high word is a Fixed.
PIXELS_INLINE uint64_t finest(Factor factor) {
  return (static_cast<uint64_t>(factor.whole) << 48) + (static_cast<uint64_t>(factor.fraction) << 16);
}
PIXELS_INLINE Fixed nearest_fixed(Factor factor) { return multiply_add(ONE, factor, 0); }

inline void index(const Run &run, Word *out, Factor factor, Factor offset) {
  const int first = run.canvas.first + run.done;
  const bool mirrored = run.mirrored();
  const uint64_t step = mirrored ? 0 - finest(factor) : finest(factor);
  uint64_t value = static_cast<uint32_t>(mirrored ? run.canvas.length - 1 - first : first) * finest(factor);
  value += finest(offset) + (1u << 31);
  Word *const end = out + run.count;
  do {
    *out = static_cast<Fixed>(value >> 32);
    value += step;
  } while (++out != end);
}

/// Counts from the middle of the first of `side` pixels. If there is only that one, the place is a half.
inline void fill_places(const Run &run, Word *out, Factor factor, Factor offset, int32_t Spot::*axis, int side,
                        bool mirrored) {
  const Fixed start = nearest_fixed(offset);
  Word *const end = out + run.count;
  if (side == 1) return std::fill(out, end, multiply_add(ONE / 2, factor, start));
  const int32_t last = (side - 1) * PIXEL;
  const int32_t origin = mirrored ? last * (ONE / PIXEL) : 0, unit = mirrored ? -ONE / PIXEL : ONE / PIXEL;
  const Spot *spot = run.plane->spots + run.done;
  do {
    *out = multiply_add(origin + clamp(spot++->*axis - PIXEL / 2, 0, last) * unit, factor, start);
  } while (++out != end);
}

inline void column(const Run &run, Word *out, Factor factor, Factor offset) {
  if (run.plane == nullptr) return index(run, out, factor, offset);
  fill_places(run, out, factor, offset, &Spot::x, run.plane->columns, run.mirrored());
}

inline void row(const Run &run, Word *out, Factor factor, Factor offset) {
  fill_places(run, out, factor, offset, &Spot::y, run.plane != nullptr ? run.plane->rows : 1, false);
}

}  // namespace pixels::machine::op
