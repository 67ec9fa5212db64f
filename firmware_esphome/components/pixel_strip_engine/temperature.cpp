#include "temperature.h"

#include <algorithm>
#include <array>

#include "curve.h"
#include "settings.h"

namespace pixels {
namespace {

/// Linear sRGB of a black body, with its strongest channel at 1. The locus is Krystek's approximation (1985).
std::array<float, 3> black_body(uint32_t kelvin) {
  const auto t = static_cast<float>(kelvin);
  const float u =
      (0.860117757f + 1.54118254e-4f * t + 1.28641212e-7f * t * t) / (1 + 8.42420235e-4f * t + 7.08145163e-7f * t * t);
  const float v =
      (0.317398726f + 4.22806245e-5f * t + 4.20481691e-8f * t * t) / (1 - 2.89741816e-5f * t + 1.61456053e-7f * t * t);
  const float x = 1.5f * u / v;
  const float z = (2 - 0.5f * u - 5 * v) / v;
  std::array<float, 3> rgb{3.2406f * x - 1.5372f - 0.4986f * z, -0.9689f * x + 1.8758f + 0.0415f * z,
                           0.0557f * x - 0.2040f + 1.0570f * z};
  const float strongest = std::max({rgb[0], rgb[1], rgb[2]});
  for (float &channel : rgb) channel = std::max(channel / strongest, 1e-4f);
  return rgb;
}

uint16_t lightness_of(float light) {
  const float gamma = static_cast<float>(Settings{}.gamma_percent) / 100;
  uint32_t lightness = 0;
  for (uint32_t bit = 128; bit != 0; bit >>= 1) {
    if (light_for((static_cast<float>(lightness | bit) - 0.5f) / 255, gamma) <= light) lightness |= bit;
  }
  return widen(static_cast<uint8_t>(lightness));
}

}  // namespace

Rgb light_of_temperature(uint32_t kelvin) {
  const std::array<float, 3> rgb = black_body(kelvin);
  const auto light = [&](size_t channel) { return static_cast<uint16_t>(rgb[channel] * FULL); };
  return {light(0), light(1), light(2)};
}

Rgbw color_of_temperature(uint32_t kelvin, uint32_t white_kelvin) {
  std::array<float, 3> rgb = black_body(kelvin);
  float white = 0;
  if (white_kelvin != 0) {
    const std::array<float, 3> led = black_body(white_kelvin);
    white = std::min({rgb[0] / led[0], rgb[1] / led[1], rgb[2] / led[2]});
    for (size_t i = 0; i < 3; i++) rgb[i] -= white * led[i];
  }
  const float strongest = std::max({rgb[0], rgb[1], rgb[2], white});
  return {lightness_of(rgb[0] / strongest), lightness_of(rgb[1] / strongest), lightness_of(rgb[2] / strongest),
          lightness_of(white / strongest)};
}

}  // namespace pixels
