#pragma once

#include <algorithm>
#include <cstdint>

namespace pixels {

/// Where a part of a joined light lies in its canvas. Each method takes the part's own length, which may have changed
/// since the slice was given: the part then still lies within the canvas.
struct Slice {
  uint16_t canvas = 0;  ///< Its length. With 0, the part shows the whole picture.
  uint16_t offset : 15 = 0;
  uint16_t backwards : 1 = false;

  int length(int own) const { return std::max<int>(canvas, own); }
  /// The part's lowest pixel in the canvas.
  int first(int own) const { return std::min<int>(offset, length(own) - own); }
  int to_canvas(int index, int own) const { return first(own) + (backwards ? own - 1 - index : index); }
  /// Below 0, or `own` and up, for a pixel that isn't the part's.
  int to_own(int pixel, int own) const { return backwards ? own - 1 - (pixel - first(own)) : pixel - first(own); }
  bool operator==(const Slice &) const = default;
};

/// `canvas` and `offset` are at most MAX_PIXELS.
inline Slice slice_of(int canvas, int offset, bool backwards) {
  Slice slice{.canvas = static_cast<uint16_t>(canvas), .backwards = backwards};
  slice.offset = static_cast<uint16_t>(offset) & 0x7FFF;
  return slice;
}

}  // namespace pixels
