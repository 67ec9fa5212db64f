#pragma once

#include <array>
#include <bit>

#include "color.h"

namespace pixels {

/// From perceived lightness to linear light, both 0 to 1: x/8 + 7/8 x^gamma. The linear term gives each of the lowest
/// brightness values an output of its own, an eighth of an 8-bit step apart, and keeps a dim colour's hue. At a gamma
/// of 2.8 it is close to CIE lightness.
float light_for(float lightness, float gamma);

/// That curve as a table, at 16 bits.
class Curve {
 public:
  void set_gamma(uint32_t gamma_percent);

  PIXELS_INLINE uint32_t operator()(uint32_t lightness) const { return fine(lightness) >> 16; }
  /// The same with 16 bits of fraction, so that it fills a word.
  PIXELS_INLINE uint32_t fine(uint32_t lightness) const { return pieces_[lightness >> 8].at(lightness); }
  /// The same for a channel in memory, whose high byte can be read without a shift.
  PIXELS_INLINE uint32_t fine_of(const uint16_t &channel) const {
    return pieces_[reinterpret_cast<const uint8_t *>(&channel)[std::endian::native == std::endian::little]].at(channel);
  }
  /// The 8-bit lightness that comes nearest to giving this light.
  uint8_t inverse(uint32_t light) const;

 private:
  /// A straight line, in 65,536ths. Its offset may be below zero, and wraps.
  struct Piece {
    uint32_t rise, offset;
    PIXELS_INLINE uint32_t at(uint32_t lightness) const { return rise * lightness + offset; }
  };
  std::array<Piece, 256> pieces_{};
};

}  // namespace pixels
