#pragma once

#include "../pixel_strip_effects/noise.h"
#include "fixed_math.h"

// What the instructions on fixed-point numbers do for one pixel. Each is defined for any operands.
namespace pixels::machine::op {

PIXELS_INLINE uint32_t bits(Fixed value) { return static_cast<uint32_t>(value); }
PIXELS_INLINE Fixed wrapped(uint32_t value) { return static_cast<Fixed>(value); }
PIXELS_INLINE Fixed truth(bool value) { return value ? ONE : 0; }

/// Rounded, so that 5 × 0.2 is 1.
PIXELS_INLINE Fixed times_fraction(Fixed value, Factor factor) {
  const int64_t product = int64_t{value} * factor.fraction;
  return static_cast<Fixed>(product >> 32) + static_cast<Fixed>(static_cast<uint32_t>(product) >> 31);
}

PIXELS_INLINE Fixed add(Fixed a, Fixed b) { return wrapped(bits(a) + bits(b)); }
PIXELS_INLINE Fixed subtract(Fixed a, Fixed b) { return wrapped(bits(a) - bits(b)); }
PIXELS_INLINE Fixed multiply(Fixed a, Fixed b) { return static_cast<Fixed>((int64_t{a} * b + ONE / 2) >> 16); }
PIXELS_INLINE Fixed multiply_add(Fixed a, Factor factor, Fixed b) {
  return wrapped(bits(a) * bits(factor.whole) + bits(times_fraction(a, factor)) + bits(b));
}
PIXELS_INLINE Fixed mask(Fixed a, Fixed b) { return a & b; }
/// A half goes to the even neighbour, as in Python.
PIXELS_INLINE Fixed round(Fixed a) { return wrapped((bits(a) + ONE / 2 - 1 + (bits(a) >> 16 & 1)) & ~FULL); }

PIXELS_INLINE Fixed multiply_held(Fixed a, Factor factor) {
  return held(int64_t{a} * factor.whole + times_fraction(a, factor));
}
PIXELS_INLINE Fixed divide(Fixed a, Fixed b) { return quotient(a, b); }
PIXELS_INLINE Fixed power(Fixed a, Fixed b) { return fixed_power(a, b); }
/// It has the divisor's sign, as in Python.
PIXELS_INLINE Fixed remainder(Fixed a, Fixed b) {
  if (bits(b) + 1 <= 1) return 0;  // Dividing by 0 or -1 can trap.
  const Fixed rest = a % b;
  return (rest ^ b) < 0 && rest != 0 ? rest + b : rest;
}
PIXELS_INLINE Fixed absolute(Fixed a) { return wrapped(magnitude(a)); }
PIXELS_INLINE Fixed least(Fixed a, Fixed b) { return a < b ? a : b; }
PIXELS_INLINE Fixed most(Fixed a, Fixed b) { return a > b ? a : b; }
PIXELS_INLINE Fixed clamp(Fixed a, Fixed low, Fixed high) { return least(most(a, low), high); }
PIXELS_INLINE Fixed less(Fixed a, Fixed b) { return truth(a < b); }
PIXELS_INLINE Fixed at_most(Fixed a, Fixed b) { return truth(a <= b); }
PIXELS_INLINE Fixed equal(Fixed a, Fixed b) { return truth(a == b); }
PIXELS_INLINE Fixed choose(Fixed condition, Fixed a, Fixed b) { return condition != 0 ? a : b; }

PIXELS_INLINE Fixed square_root(Fixed a) { return fixed_square_root(a); }
PIXELS_INLINE Fixed logarithm(Fixed a) { return fixed_logarithm(a); }
PIXELS_INLINE Fixed sine(Fixed turns) {
  const Fixed *const end = &SINES[(bits(turns) & FULL) >> SINE_PIECE_BITS];
  return end[0] + ((end[1] - end[0]) * (turns & ((1 << SINE_PIECE_BITS) - 1)) >> SINE_PIECE_BITS);
}
PIXELS_INLINE Fixed angle(Fixed y, Fixed x) { return fixed_angle(y, x); }

PIXELS_INLINE Fixed random(Fixed a, Fixed b) {
  return wrapped(fx::random_level(bits(a), bits(b) << 16 | bits(b) >> 16));
}
PIXELS_INLINE Fixed noise(Fixed x) { return wrapped(fx::noise(bits(x), 1)); }
PIXELS_INLINE Fixed noise_plane(Fixed x, Fixed y, Fixed z) {
  return wrapped(fx::noise(bits(x), bits(y), fx::cell_bits(bits(z), 1)));
}

}  // namespace pixels::machine::op
