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
  Gradient(const Palette &palette, Rgb light_color)
      : count_(palette.count ? palette.count : 1), even_(!palette.hard && !palette.positioned) {
    if (!even_) [[unlikely]] {
      hard_ = palette.hard;
      positioned_ = palette.positioned;
      positions_ = palette.positions;
    }
    if (palette.count == 0) {
      stops_[0] = light_color;
    } else {
      // This runs for every call of an effect, so it takes two colours at a time. One too many does no harm.
      static_assert(MAX_PALETTE_COLORS % 2 == 0);
      const Rgb8 *color = palette.colors.data(), *const end = color + palette.count;
      Rgb *stop = stops_;
      do {
        stop[0].r = widen(color[0].r), stop[0].g = widen(color[0].g), stop[0].b = widen(color[0].b);
        stop[1].r = widen(color[1].r), stop[1].g = widen(color[1].g), stop[1].b = widen(color[1].b);
        stop += 2;
      } while ((color += 2) < end);
    }
    stops_[count_] = stops_[0];
  }

  /// From the first colour at 0 to the last at FULL.
  PIXELS_INLINE Rgb ramp(uint16_t position) const {
    return between(even_ ? position * (count_ - 1) : ramp_place(position));
  }
  /// Through every colour and back to the first, so that positions may wrap. It is the ramp, and then the way back,
  /// which takes one colour's share of the turn. Hard bands have no way back.
  PIXELS_INLINE Rgb wheel(uint16_t position) const {
    return between(even_ ? position * count_ : wheel_place(position));
  }
  /// One of the colours, unmixed. Any index will do.
  PIXELS_INLINE Rgb stop(uint32_t index) const { return stops_[index % count_]; }
  /// That colour and the next, which after the last is the first.
  PIXELS_INLINE const Rgb *pair(uint32_t index) const { return &stops_[index % count_]; }
  /// How many colours there are; 1 for the light's colour.
  uint32_t size() const { return count_; }
  /// The colours are evenly spaced and mixed, so `wheel` is a straight line between each `pair`.
  bool even() const { return even_; }

 private:
  static constexpr auto RECIPROCALS = [] {
    std::array<uint32_t, LAST_PALETTE_POSITION + 1> table{};
    for (uint32_t divisor = 1; divisor < table.size(); divisor++) table[divisor] = UINT32_MAX / divisor;
    return table;
  }();

  /// The quotient or one less, without a division, which is slow on the ESP32-C3.
  PIXELS_INLINE static uint32_t divided(uint32_t value, uint32_t divisor) {
    return static_cast<uint32_t>(uint64_t{value} * RECIPROCALS[divisor] >> 32);
  }

  // A place is a colour's index in its high half, and how far it is towards the next colour in its low half.
  // These are inline, as a call would make their callers save registers for every pixel of an even palette too.
  PIXELS_INLINE uint32_t ramp_place(uint32_t position) const {
    if (!positioned_) return position * count_ & ~FULL;
    return place_at((position + (position >> 15)) * LAST_PALETTE_POSITION);
  }

  PIXELS_INLINE uint32_t wheel_place(uint32_t position) const {
    const uint32_t place = position * count_, last = count_ - 1;
    if (!positioned_) return place & ~FULL;
    if (hard_) return place_at(position * LAST_PALETTE_POSITION);
    return place >> 16 == last ? place : place_at(divided(place * LAST_PALETTE_POSITION, last));
  }

  /// `along` is in 65,536ths of the unit of `Palette::positions`.
  PIXELS_INLINE uint32_t place_at(uint32_t along) const {
    // Finds the last colour that stands at or before it, or else the first.
    const uint32_t whole = along >> 16;
    uint32_t index = 0;
    for (uint32_t end = count_; end - index > 1;) {
      const uint32_t middle = (index + end) / 2;
      (positions_[middle] <= whole ? index : end) = middle;
    }
    const uint32_t from = positions_[index];
    if (hard_ || whole < from || index + 1 == count_) return index << 16;
    return index << 16 | divided(along - (from << 16), positions_[index + 1] - from);
  }

  PIXELS_INLINE Rgb between(uint32_t place) const {
    const Rgb *ends = &stops_[place >> 16];
    return mix(ends[0], ends[1], place & FULL);
  }

  Rgb stops_[MAX_PALETTE_COLORS + 1];  ///< First, so that finding one adds no offset.
  uint32_t count_;
  bool even_;
  // These are set only if it isn't even.
  bool hard_, positioned_;
  std::array<uint8_t, MAX_PALETTE_COLORS> positions_;
};

}  // namespace pixels
