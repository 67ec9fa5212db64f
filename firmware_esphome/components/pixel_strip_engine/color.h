#pragma once

#include <cstdint>

// For functions that run for every pixel, which -Os would otherwise not inline.
#define PIXELS_INLINE [[gnu::always_inline]] inline

namespace pixels {

/// The top of every 16-bit scale: a channel, a level, a position in a palette.
inline constexpr uint32_t FULL = 0xFFFF;

/// A colour as the eye sees it, before the brightness curve.
struct Rgb {
  uint16_t r, g, b;
  bool operator==(const Rgb &) const = default;
};

/// Aligned, so that it can be read and written as two words.
struct alignas(4) Rgbw {
  uint16_t r, g, b, w;
  bool operator==(const Rgbw &) const = default;
};

struct Rgb8 {
  uint8_t r, g, b;
  bool operator==(const Rgb8 &) const = default;
};

struct Rgbw8 {
  uint8_t r, g, b, w;
  bool operator==(const Rgbw8 &) const = default;
};

PIXELS_INLINE constexpr uint32_t red_and_green(const Rgbw &c) { return c.r | uint32_t{c.g} << 16; }
PIXELS_INLINE constexpr uint32_t blue_and_white(const Rgbw &c) { return c.b | uint32_t{c.w} << 16; }

inline constexpr Rgb BLACK{0, 0, 0};
inline constexpr Rgb WHITE{FULL, FULL, FULL};

PIXELS_INLINE constexpr uint16_t widen(uint8_t value) { return static_cast<uint16_t>(value * 257); }
PIXELS_INLINE constexpr Rgb widen(Rgb8 c) { return {widen(c.r), widen(c.g), widen(c.b)}; }
PIXELS_INLINE constexpr Rgbw widen(Rgbw8 c) { return {widen(c.r), widen(c.g), widen(c.b), widen(c.w)}; }
PIXELS_INLINE constexpr Rgb8 narrow(Rgb c) {
  return {static_cast<uint8_t>(c.r >> 8), static_cast<uint8_t>(c.g >> 8), static_cast<uint8_t>(c.b >> 8)};
}

/// `value` times `level`, both 0 to FULL. Exact at both ends.
PIXELS_INLINE constexpr uint16_t scale(uint32_t value, uint32_t level) {
  return static_cast<uint16_t>(value * (level + 1) >> 16);
}

PIXELS_INLINE constexpr Rgb scale(Rgb c, uint32_t level) {
  return {scale(c.r, level), scale(c.g, level), scale(c.b, level)};
}

/// `from` at amount 0, `to` at FULL.
PIXELS_INLINE constexpr uint16_t mix(uint32_t from, uint32_t to, uint32_t amount) {
  return static_cast<uint16_t>(((from << 16) + (to - from) * (amount + (amount >> 15))) >> 16);
}

PIXELS_INLINE constexpr Rgb mix(Rgb from, Rgb to, uint32_t amount) {
  return {mix(from.r, to.r, amount), mix(from.g, to.g, amount), mix(from.b, to.b, amount)};
}

/// The sum, saturated at FULL.
PIXELS_INLINE constexpr uint16_t add(uint32_t a, uint32_t b) {
  return static_cast<uint16_t>(a + b > FULL ? FULL : a + b);
}

PIXELS_INLINE constexpr Rgb add(Rgb a, Rgb b) { return {add(a.r, b.r), add(a.g, b.g), add(a.b, b.b)}; }

}  // namespace pixels
