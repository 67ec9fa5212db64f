#pragma once

#include "color.h"
#include "format.h"

namespace pixels {

/// 1.0 as a scale factor, with 16 bits of fraction.
inline constexpr uint32_t UNITY = 0x10000;

/// Where a picture lies on the wire. The rest of the `total` pixels are dark.
struct Placement {
  int skip = 0;
  int count = 0;
  int total = 0;
  bool reverse = false;
};

/// What the current limit allows a frame.
struct FrameLimit {
  uint32_t scale = UNITY;
  /// Never round up. Each pixel's remainder is carried to the next, so that the frame's sum is never over the exact
  /// one, and hardly under.
  bool strict = false;
  bool operator==(const FrameLimit &) const = default;
};

struct Packed {
  uint32_t first_bit;
  uint32_t bit_count;
  bool dithering;  ///< Each phase gives other bytes, so frames must be sent without pause.
};

/// The room that `pack` needs.
inline size_t packed_bytes(size_t pixel_bytes, size_t total) { return pixel_bytes * total + 2; }

/// Packs a picture into the bits of one frame. `phase` counts frames, for dithering.
Packed pack(const Rgbw *light, const Placement &placement, const Format &format, FrameLimit frame_limit, uint32_t phase,
            uint8_t *out);

}  // namespace pixels
