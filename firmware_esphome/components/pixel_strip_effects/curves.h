#pragma once

#include "../pixel_strip_engine/color.h"

// Curves for levels, which run from 0 to FULL.
namespace pixels::fx {

inline constexpr int HALF = 0x8000;

consteval int percent(int amount) { return amount * 0xFFFF / 100; }

// Unlike std::min and std::max these take mixed integer types, which differ between the compilers of PCs and boards.
PIXELS_INLINE int least(int a, int b) { return a < b ? a : b; }
PIXELS_INLINE int most(int a, int b) { return a > b ? a : b; }
PIXELS_INLINE int abs_diff(int a, int b) { return a > b ? a - b : b - a; }

/// `whole` times a level. `whole` may be large or negative.
PIXELS_INLINE int part(int whole, uint32_t level) { return static_cast<int>(int64_t{whole} * level >> 16); }
/// Linear interpolation: `from` at level 0, and `to` at FULL.
PIXELS_INLINE int between(int from, int to, uint32_t level) { return from + part(to - from, level); }

/// 0 up to `from`, FULL from `to` on, and a straight line between them. They may be up to 2^22 apart.
PIXELS_INLINE uint32_t rise(int value, int from, int to) {
  if (value <= from) return 0;
  if (value >= to) return FULL;
  const uint32_t gone = value - from, span = to - from;
  return span > FULL ? (gone >> 6) * FULL / (span >> 6) : gone * FULL / span;
}
PIXELS_INLINE uint32_t fall(int value, int from, int to) { return FULL - rise(value, from, to); }

/// Starts slowly.
PIXELS_INLINE uint32_t ease_in(uint32_t level) { return scale(level, level); }
/// Ends slowly.
PIXELS_INLINE uint32_t ease_out(uint32_t level) { return FULL - ease_in(FULL - level); }
/// Starts and ends slowly.
PIXELS_INLINE uint32_t ease(uint32_t level) { return ease_in(level) * ((3 * FULL - 2 * level + 1) >> 2) >> 14; }

/// Up and down again in straight lines, once a turn. A turn is FULL + 1, and phases wrap.
PIXELS_INLINE uint32_t zigzag(uint32_t phase) { return ((phase & HALF ? ~phase : phase) << 1) & FULL; }
/// Up and down again like a cosine.
PIXELS_INLINE uint32_t wave(uint32_t phase) { return ease(zigzag(phase)); }
/// Up and down again like a thrown ball.
PIXELS_INLINE uint32_t arch(uint32_t phase) { return ease_out(zigzag(phase)); }
/// Quickly up to FULL at `peak`, then slowly down to 0 at `end`.
inline uint32_t flare(int value, int peak, int end) {
  return value < peak ? ease_out(rise(value, 0, peak)) : ease_in(fall(value, peak, end));
}

}  // namespace pixels::fx
