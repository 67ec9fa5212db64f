#pragma once

#include <algorithm>
#include <bit>
#include <cmath>

#include "fixed_operations.h"

// What the instructions on doubles do. They take and give only numbers within LARGEST_NUMBER.
namespace pixels::machine::op {

inline constexpr uint64_t SIGN_BIT = uint64_t{1} << 63;
inline constexpr int MANTISSA_BITS = 52, EXPONENT_BIAS = 1023;

// Without an FPU, working on a double's bits is several times quicker than arithmetic.
PIXELS_INLINE uint64_t size_bits(double value) { return std::bit_cast<uint64_t>(value) & ~SIGN_BIT; }
PIXELS_INLINE bool is_zero(double value) { return size_bits(value) == 0; }

inline double bounded(double value) {
  if (size_bits(value) <= size_bits(LARGEST_NUMBER)) return value;
  return std::isnan(value) ? 0 : std::copysign(LARGEST_NUMBER, value);
}

/// Rounded, and modulo 2^64.
inline int64_t to_fixed_point(double value, int fraction_bits) {
  const int shift = static_cast<int>(size_bits(value) >> MANTISSA_BITS) - EXPONENT_BIAS - MANTISSA_BITS + fraction_bits;
  if (shift < -MANTISSA_BITS - 1) return 0;
  constexpr uint64_t LEADING_ONE = uint64_t{1} << MANTISSA_BITS;
  const uint64_t mantissa = (size_bits(value) & (LEADING_ONE - 1)) | LEADING_ONE;
  const uint64_t size = shift >= 0 ? mantissa << shift : ((mantissa >> (-shift - 1)) + 1) >> 1;
  return static_cast<int64_t>(std::signbit(value) ? 0 - size : size);
}

PIXELS_INLINE double widen(Fixed a) {
  constexpr uint64_t SIXTEEN_HALVINGS = uint64_t{16} << MANTISSA_BITS;
  return a == 0 ? 0 : std::bit_cast<double>(std::bit_cast<uint64_t>(static_cast<double>(a)) - SIXTEEN_HALVINGS);
}
PIXELS_INLINE Fixed wrap(double a) { return static_cast<Fixed>(to_fixed_point(a, 16)); }
PIXELS_INLINE Fixed hold(double a) {
  return size_bits(a) < size_bits(32767.0) ? wrap(a) : std::signbit(a) ? -INT32_MAX : INT32_MAX;
}
PIXELS_INLINE Factor factor(double a) {
  const auto both = static_cast<uint64_t>(to_fixed_point(a, 32));
  return {static_cast<int32_t>(both), static_cast<int32_t>((both + (1u << 31)) >> 32)};
}

PIXELS_INLINE double wide_add(double a, double b) { return bounded(a + b); }
PIXELS_INLINE double wide_subtract(double a, double b) { return bounded(a - b); }
PIXELS_INLINE double wide_multiply(double a, double b) { return bounded(a * b); }
PIXELS_INLINE double wide_divide(double a, double b) { return bounded(a / (is_zero(b) ? ZERO_DIVISOR : b)); }
/// Not std::floor: picolibc 1.8's loses a carry in negative numbers past a million.
inline double wide_floor(double a) {
  const int fraction_bits = MANTISSA_BITS + EXPONENT_BIAS - static_cast<int>(size_bits(a) >> MANTISSA_BITS);
  if (fraction_bits <= 0) return a;
  if (fraction_bits > MANTISSA_BITS) return std::signbit(a) && !is_zero(a) ? -1.0 : 0.0;
  const uint64_t fraction = (uint64_t{1} << fraction_bits) - 1;
  return std::bit_cast<double>((std::bit_cast<uint64_t>(a) + (std::signbit(a) ? fraction : 0)) & ~fraction);
}
/// Unlike fmod, it takes no longer for a large quotient.
PIXELS_INLINE double wide_remainder(double a, double b) {
  if (is_zero(b)) return 0;
  double rest = a - b * wide_floor(a / b);
  if (!is_zero(rest) && std::signbit(rest) != std::signbit(b)) rest += b;
  return size_bits(rest) < size_bits(b) && std::signbit(rest) == std::signbit(b) ? rest : 0;
}
PIXELS_INLINE double wide_power(double a, double b) { return bounded(std::pow(is_zero(a) ? 0 : a, b)); }
PIXELS_INLINE double wide_round(double a) { return std::rint(a); }
PIXELS_INLINE double wide_absolute(double a) { return std::fabs(a); }
PIXELS_INLINE double wide_least(double a, double b) { return a < b ? a : b; }
PIXELS_INLINE double wide_most(double a, double b) { return a > b ? a : b; }
PIXELS_INLINE Fixed wide_less(double a, double b) { return truth(a < b); }
PIXELS_INLINE Fixed wide_at_most(double a, double b) { return truth(a <= b); }
PIXELS_INLINE Fixed wide_equal(double a, double b) { return truth(a == b); }
PIXELS_INLINE double wide_choose(Fixed condition, double a, double b) { return condition != 0 ? a : b; }
PIXELS_INLINE double wide_square_root(double a) { return std::signbit(a) ? 0 : std::sqrt(a); }
PIXELS_INLINE double wide_logarithm(double a) { return std::signbit(a) || is_zero(a) ? 0 : std::log(a); }
PIXELS_INLINE double wide_angle(double y, double x) { return std::atan2(is_zero(y) ? 0 : y, is_zero(x) ? 0 : x); }

}  // namespace pixels::machine::op
