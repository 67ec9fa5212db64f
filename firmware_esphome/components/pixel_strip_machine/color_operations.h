#pragma once

#include "fixed_operations.h"

// What the instructions on colours do for one pixel.
namespace pixels::machine::op {

/// Held within 0 to 1.
PIXELS_INLINE uint32_t level(Fixed value) {
  if (bits(value) <= FULL) [[likely]]
    return bits(value);
  return value < 0 ? 0 : FULL;
}

PIXELS_INLINE Rgb color_of(uint32_t r, uint32_t g, uint32_t b) {
  return {static_cast<uint16_t>(r), static_cast<uint16_t>(g), static_cast<uint16_t>(b)};
}

PIXELS_INLINE Rgb rgb(Fixed r, Fixed g, Fixed b) { return color_of(level(r), level(g), level(b)); }

PIXELS_INLINE Rgb hue(Fixed turns) {
  const uint32_t sixths = (bits(turns) & FULL) * 6, sixth = sixths >> 16;
  if (sixth < 2) return sixth == 0 ? color_of(FULL, sixths, 0) : color_of(~sixths, FULL, 0);
  if (sixth < 4) return sixth == 2 ? color_of(0, FULL, sixths) : color_of(0, ~sixths, FULL);
  return sixth == 4 ? color_of(sixths, 0, FULL) : color_of(FULL, 0, ~sixths);
}

PIXELS_INLINE Rgb hsv(Fixed turns, Fixed saturation, Fixed value) {
  const Rgb pure = hue(turns);
  const uint32_t top = level(value), span = scale(top, level(saturation)), bottom = top - span;
  return color_of(bottom + scale(pure.r, span), bottom + scale(pure.g, span), bottom + scale(pure.b, span));
}

PIXELS_INLINE Rgb palette(const Run &run, Fixed position) {
  return run.canvas.palette.ramp(static_cast<uint16_t>(level(position)));
}
PIXELS_INLINE Rgb wheel(const Run &run, Fixed turns) { return run.canvas.palette.wheel(static_cast<uint16_t>(turns)); }

PIXELS_INLINE Rgb mix(Rgb a, Rgb b, Fixed share) { return pixels::mix(a, b, level(share)); }
PIXELS_INLINE Rgb dim(Rgb color, Fixed share) { return scale(color, level(share)); }
PIXELS_INLINE Rgb brighten(Rgb color, Fixed times) {
  const uint32_t gain = bits(most(times, 0));
  const auto brighter = [gain](uint32_t channel) __attribute__((always_inline)) {
    const uint64_t product = uint64_t{channel} * gain;
    return product >> 32 != 0 ? FULL : static_cast<uint32_t>(product) >> 16;
  };
  return color_of(brighter(color.r), brighter(color.g), brighter(color.b));
}
PIXELS_INLINE Rgb add_colors(Rgb a, Rgb b) { return pixels::add(a, b); }
PIXELS_INLINE Rgb choose_color(Fixed condition, Rgb a, Rgb b) {
  return condition != 0 ? color_of(a.r, a.g, a.b) : color_of(b.r, b.g, b.b);
}
PIXELS_INLINE Rgb copy_color(Rgb color) { return color_of(color.r, color.g, color.b); }
/// Red for 0, green for 1 and otherwise blue.
PIXELS_INLINE Fixed channel(Rgb color, Fixed which) {
  const Fixed value = which == 0 ? color.r : which == ONE ? color.g : color.b;
  return value + (value >> 15);
}

}  // namespace pixels::machine::op
