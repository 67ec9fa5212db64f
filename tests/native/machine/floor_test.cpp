#include <random>

#include <doctest/doctest.h>
#include "pixel_strip_machine/wide_operations.h"

using namespace pixels::machine;

TEST_CASE("a double is rounded down as the PC's library does it, at every size") {
  std::mt19937_64 chance(1);
  for (int exponent = -1074; exponent <= 80; exponent += exponent < -4 ? 107 : 1) {
    const double power = std::ldexp(1, exponent);
    const double anywhere = power * (1 + std::generate_canonical<double, 53>(chance));
    for (const double size :
         {0.0, power, std::nextafter(power, 0), std::nextafter(power, 1e99), anywhere, 4294967.296}) {
      CHECK(op::wide_floor(size) == std::floor(size));
      CHECK(op::wide_floor(-size) == std::floor(-size));
    }
  }
}
