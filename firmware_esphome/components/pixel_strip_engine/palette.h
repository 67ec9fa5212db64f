#pragma once

#include <array>

#include "color.h"
#include "protocol_limits.h"

namespace pixels {

/// Colours along a line. With none, an effect takes the light's colour.
struct Palette {
  uint8_t count = 0;
  bool hard : 1 = false;        ///< Each colour fills a band, and isn't mixed with the next.
  bool positioned : 1 = false;  ///< The colours stand at `positions`, and not evenly.
  std::array<Rgb8, MAX_PALETTE_COLORS> colors{};
  /// From 0 to LAST_PALETTE_POSITION, never falling. Two that are equal make a hard edge.
  std::array<uint8_t, MAX_PALETTE_COLORS> positions{};
  bool operator==(const Palette &) const = default;
};

/// A palette made ready for effects to read.
class Gradient {
 public:
  Gradient(const Palette &palette, Rgb light_color) : count_(palette.count ? palette.count : 1) {
    stops_[0] = light_color;
    Rgb *stop = stops_;
    for (const Rgb8 *color = palette.colors.data(), *end = color + palette.count; color != end; color++, stop++) {
      stop->r = widen(color->r);
      stop->g = widen(color->g);
      stop->b = widen(color->b);
    }
    stops_[count_] = stops_[0];
  }

  /// From the first colour at 0 to the last at FULL.
  PIXELS_INLINE Rgb ramp(uint16_t position) const { return between(position * (count_ - 1)); }
  /// Through every colour and back to the first, so that positions may wrap.
  PIXELS_INLINE Rgb wheel(uint16_t position) const { return between(position * count_); }
  /// One of the colours, unmixed. Any index will do.
  PIXELS_INLINE Rgb stop(uint32_t index) const { return stops_[index % count_]; }
  /// That colour and the next, which after the last is the first.
  PIXELS_INLINE const Rgb *pair(uint32_t index) const { return &stops_[index % count_]; }
  /// How many colours there are; 1 for the light's colour.
  uint32_t size() const { return count_; }

 private:
  PIXELS_INLINE Rgb between(uint32_t place) const {
    const Rgb *ends = &stops_[place >> 16];
    return mix(ends[0], ends[1], place & FULL);
  }

  uint32_t count_;
  Rgb stops_[MAX_PALETTE_COLORS + 1];
};

}  // namespace pixels
