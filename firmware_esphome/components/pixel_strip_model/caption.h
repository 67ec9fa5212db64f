#pragma once

#include <array>

#include "../pixel_strip_engine/protocol_limits.h"
#include "tie.h"

namespace pixels {

/// A text, and how it is shown.
struct Caption {
  Moment start{};  ///< Of its scrolling.
  Rgbw8 color{255, 255, 255, 0};
  bool over_effect = false;
  uint8_t speed = 50;
  uint8_t font_rows = 0;  ///< 0 for the size that suits.
  uint8_t size = 0;
  std::array<char, MAX_TEXT_BYTES> bytes{};

  std::string_view text() const { return {bytes.data(), size}; }
  bool looks_like(const Caption &other) const {
    return text() == other.text() && color == other.color && over_effect == other.over_effect && speed == other.speed &&
           font_rows == other.font_rows;
  }
};

// The fields that requests, items and records share.

/// For a request that has `text`. The start is left to the caller.
Caption read_caption(Request &request);
void write_caption(Writer &line, const Caption &caption);

}  // namespace pixels
