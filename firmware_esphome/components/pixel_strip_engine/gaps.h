#pragma once

#include <algorithm>
#include <array>
#include <span>

#include "color.h"
#include "protocol_limits.h"

namespace pixels {

/// Pixels `first` to `end - 1` of a strip, counted as zones are, which nothing lights.
struct Gap {
  uint16_t first = 0;
  uint16_t end = 0;
};

/// A strip's gaps. They may reach past its end.
struct Gaps {
  /// In order, with a pixel or more between them. Those that aren't in use come last, and end at 0.
  std::array<Gap, MAX_GAPS> slots = {};

  bool empty() const { return slots[0].end == 0; }
  std::span<const Gap> list() const;
  /// Merges it with those that it overlaps or touches. False, with nothing changed, if there would be too many.
  bool add(Gap gap);
  bool covers(Gap range) const;
  /// `picture` holds the strip's pixels from `first` on.
  void darken(std::span<Rgbw> picture, int first) const;
};

}  // namespace pixels
