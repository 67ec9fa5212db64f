#pragma once

#include "shape.h"

// Lays an effect on a shape: in two dimensions, or as a line that runs over it in one direction.

namespace pixels {

/// The line that an effect draws for a shape. Each of the shape's pixels shows one of its pixels.
struct Track {
  Direction direction;  ///< AUTO for the effect's form in two dimensions, which has no line.
  int length;
  bool closed;  ///< Its ends meet.
  bool backwards;
  Extent extent;
};

Track track_of(const Shape &shape, int length, const Effect &effect, Direction asked, bool reverse);

/// Turns an effect's colours into light, and writes that to `out`, `out + step` and so on.
class Lighting {
 public:
  virtual void apply(const Rgb *colors, int count, Rgbw *out, int step) const = 0;

 protected:
  ~Lighting() = default;
};

/// A short track, drawn whole, so that the chunks of one picture share it.
struct DrawnTrack {
  const void *owner = nullptr;  ///< Whoever may use it. nullptr once it is out of date.
  Rgbw light[CHUNK_PIXELS];
};

/// Draws the pixels that `canvas` names, of a shape that fits its length. `canvas.out` must have room for a chunk.
/// `kept`, unless it is nullptr, holds the track from one call to the next of the same `owner`.
void draw_on_shape(const Shape &shape, const Track &track, const Effect &effect, Canvas &canvas,
                   const Lighting &lighting, Rgbw *out, int step, DrawnTrack *kept = nullptr,
                   const void *owner = nullptr);

}  // namespace pixels
