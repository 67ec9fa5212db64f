#include "fixed_math.h"

#include <algorithm>

namespace pixels::machine {
namespace {

constexpr double PI_RADIANS = 3.14159265358979323846, LN_2 = 0.69314718055994530942;

constexpr int32_t nearest(double value) { return static_cast<int32_t>(value < 0 ? value - 0.5 : value + 0.5); }

// The standard library's functions aren't constexpr, so the tables are made from series.
constexpr int SERIES_TERMS = 40;

constexpr double series_sine(double x) {
  double sum = 0, term = x;
  for (int n = 1; n < SERIES_TERMS; n += 2) sum += term, term *= -x * x / ((n + 1) * (n + 2));
  return sum;
}

constexpr double series_exp(double x) {
  double sum = 0, term = 1;
  for (int n = 1; n < SERIES_TERMS; n++) sum += term, term *= x / n;
  return sum;
}

constexpr double series_log(double x) {
  const double ratio = (x - 1) / (x + 1);
  double sum = 0, power = ratio;
  for (int n = 1; n < SERIES_TERMS; n += 2) sum += power / n, power *= ratio * ratio;
  return 2 * sum;
}

constexpr double series_atan(double x) {
  double sum = 0, term = x / (1 + x * x);
  for (int n = 1; n < SERIES_TERMS; n++) sum += term, term *= 2 * n * x * x / ((2 * n + 1) * (1 + x * x));
  return sum;
}

/// A rising function from 0 to 1, as 256 straight pieces. Its argument and its value have FINE_BITS of fraction.
constexpr int FINE_BITS = 24;
constexpr uint32_t FINE_ONE = 1 << FINE_BITS;
class Pieces {
 public:
  template <typename Function>
  constexpr explicit Pieces(Function function) {
    for (size_t i = 0; i < ends_.size(); i++) ends_[i] = nearest(function(static_cast<double>(i) / 256) * FINE_ONE);
  }
  PIXELS_INLINE int32_t operator()(uint32_t argument) const {
    const int32_t *const end = &ends_[argument >> 16];
    return end[0] + static_cast<int32_t>(static_cast<uint32_t>(end[1] - end[0]) * ((argument & FULL) >> 1) >> 15);
  }

 private:
  std::array<int32_t, 258> ends_{};
};

constexpr Pieces LOG_2([](double x) { return series_log(1 + x) / LN_2; });
constexpr Pieces EXP_2([](double x) { return series_exp(x * LN_2); });
constexpr Pieces ARC_TANGENT(series_atan);

/// Shifts a value that isn't 0 up until one of its top STEP bits is set, by a multiple of that. The ESP32-C3 has no
/// instruction to count zeros.
template <int STEP>
PIXELS_INLINE int shift_up(uint32_t &value) {
  int shift = 0;
  if (value >> 16 == 0) value <<= 16, shift += 16;
  if (value >> 24 == 0) value <<= 8, shift += 8;
  if (value >> 28 == 0) value <<= 4, shift += 4;
  if (value >> 30 == 0) value <<= 2, shift += 2;
  if (STEP == 1 && value >> 31 == 0) value <<= 1, shift += 1;
  return shift;
}

/// Of a 16.16 number above 0, with FINE_BITS of fraction.
PIXELS_INLINE int32_t fine_log_2(uint32_t value) {
  const int shift = shift_up<1>(value);
  return (15 - shift) * static_cast<int32_t>(FINE_ONE) + LOG_2(value >> (31 - FINE_BITS) & (FINE_ONE - 1));
}

/// `part` of `whole`, rounded, with 16 bits of fraction. `part` is at most `whole`.
PIXELS_INLINE uint32_t share_of(uint32_t part, uint32_t whole) {
  // A 64-bit division would take four times as long. Keeping only 20 bits of the divisor loses an eighth of a step.
  const int excess = whole >> 27 != 0 ? 8 : whole >> 23 != 0 ? 4 : 0;
  part >>= excess;
  whole >>= excess;
  const uint32_t high = (part << 8) / whole, rest = (part << 8) % whole;
  return (high << 8) + ((rest << 8) + whole / 2) / whole;
}

}  // namespace

constexpr decltype(SINES) SINES = [] {
  std::remove_const_t<decltype(SINES)> sines{};
  for (size_t i = 0; i < sines.size(); i++)
    sines[i] = nearest(series_sine(2 * PI_RADIANS * static_cast<double>(i) / (sines.size() - 1)) * ONE);
  return sines;
}();

Fixed quotient(Fixed dividend, Fixed divisor) {
  if (dividend == 0) return 0;
  const uint32_t top = magnitude(dividend), bottom = magnitude(divisor);
  Fixed result = INT32_MAX;
  if (bottom != 0 && top / bottom < INT32_MAX >> 16)
    result = static_cast<Fixed>((top / bottom << 16) + share_of(top % bottom, bottom));
  return (dividend ^ divisor) < 0 ? -result : result;
}

Fixed fixed_square_root(Fixed value) {
  if (value <= 0) return 0;
  auto scaled = static_cast<uint32_t>(value);
  const int shift = shift_up<2>(scaled) / 2;
  // Two of Newton's steps from a guess within 4%, and a third that gives eight bits more.
  uint32_t root = 0x5A00 + (scaled >> 17) + (scaled >> 19) + (scaled >> 20);
  root = (root + scaled / root) / 2;
  root = (root + scaled / root) / 2;
  const uint32_t fine = (root + scaled / root) * 128 + scaled % root * 128 / root;
  return static_cast<Fixed>((2 * fine + (1u << shift)) >> (shift + 1));
}

Fixed fixed_logarithm(Fixed value) {
  if (value <= 0) return 0;
  constexpr int64_t SCALE = nearest(LN_2 * FINE_ONE);
  return static_cast<Fixed>((fine_log_2(static_cast<uint32_t>(value)) * SCALE + (1u << 31)) >> 32);
}

Fixed fixed_power(Fixed base, Fixed exponent) {
  if (base == 0) return exponent == 0 ? ONE : exponent > 0 ? 0 : INT32_MAX;
  if (base < 0 && exponent % ONE != 0) return 0;
  const Fixed doublings = held(int64_t{fine_log_2(magnitude(base))} * exponent >> 16);
  const int shift = FINE_BITS - 16 - (doublings >> FINE_BITS);
  const int32_t fine = EXP_2(static_cast<uint32_t>(doublings) & (FINE_ONE - 1));
  Fixed result = 0;
  if (shift <= 0) {
    result = shift < -6 || fine > INT32_MAX >> -shift ? INT32_MAX : fine << -shift;
  } else if (shift <= FINE_BITS + 2) {
    result = (fine + (1 << (shift - 1))) >> shift;
  }
  return base < 0 && exponent & ONE ? -result : result;
}

Fixed fixed_angle(Fixed y, Fixed x) {
  const uint32_t across = magnitude(x), up = magnitude(y);
  if ((across | up) == 0) return 0;
  int32_t angle = ARC_TANGENT(share_of(std::min(across, up), std::max(across, up)) << 8);
  constexpr int32_t HALF_TURN = nearest(PI_RADIANS * FINE_ONE);
  if (up > across) angle = HALF_TURN / 2 - angle;
  if (x < 0) angle = HALF_TURN - angle;
  angle = (angle + 128) >> 8;
  return y < 0 ? -angle : angle;
}

}  // namespace pixels::machine
