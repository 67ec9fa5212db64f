#pragma once

#include "model.h"
#include "request.h"
#include "writer.h"

// The fields of a shape, which requests, items and records share.

namespace pixels {

/// Reads `type` and that type's fields. A map's points are left to the caller, who reads them from its `blob`.
ShapeData read_shape(Request &request);
void write_shape(Writer &line, const Shape &shape, Blob blob);
/// How many pixels it has; 0 if it fits any number.
inline int pixels_of(const ShapeData &data) {
  return data.blob.empty() ? data.shape.pixels() : static_cast<int>(data.blob.size / MAP_POINT_BYTES);
}
/// Refuses a shape that doesn't fit so many pixels.
void require_length(const ShapeData &data, int length, Request &request);
/// The name that a map's points have as a blob. Empty for other shapes.
Blob blob_of(const Shape &shape);
/// Changes when the shape does.
uint32_t fingerprint(const Shape &shape, Blob blob);

}  // namespace pixels
