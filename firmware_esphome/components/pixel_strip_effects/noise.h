#pragma once

#include "curves.h"

// Randomness with no state: the same arguments always give the same result.
namespace pixels::fx {

/// 32 random bits for a pair of numbers.
inline uint32_t hash(uint32_t a, uint32_t b) {
  uint32_t bits = (a * 0x9E3779B1u + 0x51ED270Bu) ^ b;
  bits = (bits ^ (bits >> 15)) * 0xA54FF53Bu;
  bits = (bits ^ (bits >> 13)) * 0x6A09E667u;
  return bits ^ (bits >> 16);
}

/// A random level for a pair of numbers.
PIXELS_INLINE uint32_t random_level(uint32_t a, uint32_t b) { return hash(a, b) >> 16; }

/// Noise has a fresh random level every CELL, and repeats where its coordinates wrap.
inline constexpr uint32_t CELL = 0x10000;

/// The random bits of the cell that holds `x`. Only the top half is well mixed, which makes it cheaper than `hash`.
PIXELS_INLINE uint32_t cell_bits(uint32_t x, uint32_t seed) {
  const uint32_t bits = ((x >> 16) + seed * 0x10001u) * 0x9E3779B1u;
  return (bits ^ (bits >> 15)) * 0xA54FF53Bu;
}

/// `noise`, for where a call would cost too much. Several of these in one function load their constants once.
PIXELS_INLINE uint32_t inlined_noise(uint32_t x, uint32_t seed) {
  return mix(cell_bits(x, seed) >> 16, cell_bits(x + CELL, seed) >> 16, ease(x & FULL));
}

/// Value noise: a random level that changes smoothly with `x`.
inline uint32_t noise(uint32_t x, uint32_t seed) { return inlined_noise(x, seed); }

/// A random level that changes smoothly with both `x` and `y`.
inline uint32_t noise(uint32_t x, uint32_t y, uint32_t seed) {
  // Each cell of `x` has its own offset in `y`. Otherwise the whole light would pause whenever `y` crosses a cell.
  const uint32_t left = cell_bits(x, seed), right = cell_bits(x + CELL, seed);
  return mix(inlined_noise(y + (left >> 8), left), inlined_noise(y + (right >> 8), right), ease(x & FULL));
}

}  // namespace pixels::fx
