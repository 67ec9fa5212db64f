#pragma once

#include "run.h"

// Functions of 16.16 numbers that take more than a few instructions. Each is defined for every argument.
namespace pixels::machine {

PIXELS_INLINE Fixed held(int64_t value) {
  const auto low = static_cast<Fixed>(value);
  return low == value ? low : value < 0 ? -INT32_MAX : INT32_MAX;
}

PIXELS_INLINE uint32_t magnitude(Fixed value) {
  return value < 0 ? 0u - static_cast<uint32_t>(value) : static_cast<uint32_t>(value);
}

inline constexpr int SINE_PIECE_BITS = 7;
/// A whole turn, both ends included.
extern const std::array<Fixed, (ONE >> SINE_PIECE_BITS) + 1> SINES;

Fixed quotient(Fixed dividend, Fixed divisor);
Fixed fixed_square_root(Fixed value);
Fixed fixed_logarithm(Fixed value);
Fixed fixed_power(Fixed base, Fixed exponent);
/// As atan2.
Fixed fixed_angle(Fixed y, Fixed x);

}  // namespace pixels::machine
