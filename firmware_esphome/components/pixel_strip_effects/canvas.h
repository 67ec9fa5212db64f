#pragma once

#include "../pixel_strip_engine/effect.h"
#include "rhythm.h"

// What an effect reads from its canvas: its pixels, its sizes, its intensity and its colours.
namespace pixels::fx {

struct Pixel {
  Rgb &out;
  int index;
  /// The place of its middle.
  PIXELS_INLINE int at() const { return index * PIXEL + PIXEL / 2; }
};

/// Some of a call's pixels, for a range-based loop. It is its own iterator.
struct PixelRange {
  Rgb *out;
  int index, stop;
  PIXELS_INLINE PixelRange begin() const { return *this; }
  PIXELS_INLINE int end() const { return stop; }
  PIXELS_INLINE bool operator!=(int limit) const { return index < limit; }
  PIXELS_INLINE Pixel operator*() const { return {*out, index}; }
  PIXELS_INLINE void operator++() { out++, index++; }
};

/// Every pixel of this call.
PIXELS_INLINE PixelRange each(const Canvas &c) { return {c.out, c.first, c.first + c.count}; }

/// Those whose middles lie between two places, which may be off the light.
PIXELS_INLINE PixelRange each(const Canvas &c, int from, int to) {
  const int stop = c.first + c.count, first = least(most(c.first, (from + PIXEL / 2) >> 8), stop);
  return {c.out + (first - c.first), first, least(stop, (to + PIXEL / 2) >> 8)};
}

/// The place where the light ends.
PIXELS_INLINE int extent(const Canvas &c) { return c.length * PIXEL; }

/// The size in pixels of one large shape. It is the light's length, but a tiny light shows only part of the shape
/// and a long one shows several.
inline int shape_pixels(const Canvas &c) { return most(12, least(c.length, 45 + c.length / 4)); }

/// Gives a pixel's height: from 0 at the start of the light to FULL at its end. On a long light it rises and falls,
/// over `shape_pixels` each.
class Height {
 public:
  PIXELS_INLINE explicit Height(const Canvas &c) : pixels_(least(c.length, shape_pixels(c))) {}
  PIXELS_INLINE uint32_t operator()(const Pixel &p) const { return zigzag(p.at() * (HALF / PIXEL) / pixels_); }

 private:
  int pixels_;
};

/// 0 in the middle of the light and nearly FULL at its ends.
PIXELS_INLINE uint32_t outward(const Canvas &c, const Pixel &p) {
  return abs_diff(2 * p.index + 1, c.length) * FULL / c.length;
}

/// How long a trip along the light takes, given the time for 60 pixels. On a longer light it takes longer, but less
/// than in proportion.
inline uint32_t trip_ms(const Canvas &c, uint32_t usual_ms) { return usual_ms * (c.length + 400) / 460; }

/// Maps the intensity to a value: `low` at 0, `usual` at the default and `high` at the maximum.
inline int by_intensity(const Canvas &c, int low, int usual, int high) {
  // Rounded, so that a small count stays at `usual` just below the default as well as just above it.
  const int off = c.intensity - HALF, range = off < 0 ? usual - low : high - usual;
  return usual + static_cast<int>((int64_t{range} * off + HALF / 2) >> 15);
}

/// The share of pixels to light: `share`, but at least three pixels' worth, or a short light would often be dark.
PIXELS_INLINE uint32_t lit_share(const Canvas &c, int share) { return most(share, 3 * FULL / c.length); }

/// What shows between an effect's lights: the look's backdrop, or else the effect's `own` ground.
PIXELS_INLINE Rgb ground(const Canvas &c, Rgb own = BLACK) { return c.has_backdrop ? c.background : own; }

/// A light of `color` at `level` over the backdrop, or over black.
PIXELS_INLINE Rgb over_ground(const Canvas &c, Rgb color, uint32_t level) {
  return c.has_backdrop ? mix(c.background, color, level) : scale(color, level);
}

/// The same for an effect that leaves a glow between its lights: a backdrop takes the place of all up to `glow`.
PIXELS_INLINE Rgb over_glow(const Canvas &c, Rgb color, uint32_t level, int glow) {
  return c.has_backdrop ? mix(c.background, color, rise(level, glow, FULL)) : scale(color, level);
}

/// Colour `number` of the palette. Every other one is the backdrop, or else, with only one colour, a dim shade of it.
inline Rgb nth_color(const Canvas &c, uint32_t number) {
  if (c.has_backdrop) return number % 2 ? c.background : c.palette.stop(number / 2);
  const Rgb color = c.palette.stop(number);
  return c.palette.size() == 1 && number % 2 ? scale(color, percent(22)) : color;
}

/// The palette as a wheel. With only one colour, that colour dims and brightens once a turn.
inline Rgb wheel_color(const Canvas &c, uint32_t turn) {
  if (c.palette.size() > 1) return c.palette.wheel(turn);
  return scale(c.palette.stop(0), between(FULL, percent(25), wave(turn)));
}

/// The palette as a ramp that also brightens, from `floor` at 0 to FULL, so that it shows with one colour too.
inline Rgb ramp_color(const Canvas &c, uint32_t level, uint32_t floor) {
  return scale(c.palette.ramp(level), mix(floor, FULL, level));
}

/// A colour that goes round the palette once in `period_ms`.
inline Rgb cycling_color(const Canvas &c, uint32_t period_ms) { return c.palette.wheel(phase(c.time_ms, period_ms)); }

}  // namespace pixels::fx
