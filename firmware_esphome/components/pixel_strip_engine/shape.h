#pragma once

#include <span>

#include "effect.h"

// Gives each pixel of a light a place. All but a map's are computed, so they take no memory a pixel.

namespace pixels {

enum class ShapeType : uint8_t { LINE, MATRIX, STEPS, RING, SPIRAL, MAP };
enum class Corner : uint8_t { TOP_LEFT, TOP_RIGHT, BOTTOM_LEFT, BOTTOM_RIGHT };

/// The order of the cells of a grid: a tile's pixels, or a matrix's tiles.
struct Wiring {
  Corner start = Corner::TOP_LEFT;
  bool vertical = false;
  bool serpentine = false;

  bool from_right() const { return start == Corner::TOP_RIGHT || start == Corner::BOTTOM_RIGHT; }
  bool from_bottom() const { return start >= Corner::BOTTOM_LEFT; }
};

/// The size of a shape's picture, in square pixels.
struct Extent {
  int columns, rows;
  bool operator==(const Extent &) const = default;
};

/// A pixel of a matrix, and the straight stretch of wire that it lies on.
struct MatrixRun {
  int column, row;
  int column_step, row_step;  ///< To the next pixel.
  int before, ahead;          ///< The pixels of the stretch before this one, and from this one on.
};

/// The methods take the light's length, which the shape must fit.
struct Shape {
  ShapeType type = ShapeType::LINE;
  Wiring wiring{}, tile_wiring{};
  bool counterclockwise = false;
  uint16_t width = 0, height = 0;
  uint16_t tile_width = 0, tile_height = 0;
  uint16_t rotation = 0;  ///< Of a ring's first pixel, in degrees clockwise from the top.
  uint16_t turns = 0;
  /// The steps' lengths, or an x and a y for each pixel of a map, from 0 to FULL.
  std::span<const uint16_t> values{};

  /// 0 if it fits any number.
  int pixels() const;
  bool fits(int length) const { return pixels() == 0 || pixels() == length; }
  Extent extent(int length) const;
  /// Writes the spots of `count` pixels. Not for a line.
  void locate(int length, int first, int count, Spot *spots) const;

  // For a matrix.
  MatrixRun run_at(int index) const;
  int index_at(int column, int row) const;
};

/// The shape, if a light of that length is drawn on it. nullptr for a line, and for one that doesn't fit.
inline const Shape *usable(const Shape *shape, int length) {
  return shape != nullptr && shape->type != ShapeType::LINE && length > 0 && shape->fits(length) ? shape : nullptr;
}

}  // namespace pixels
