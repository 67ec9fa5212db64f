#include "shape.h"

#include <algorithm>
#include <cstdlib>

namespace pixels {
namespace {

/// Steps lie much further apart than the pixels on one, so their picture is kept from growing too flat.
constexpr int MOST_STEP_COLUMNS = 32;
constexpr int MOST_ROUND_ROWS = 64;
/// How much narrower a spiral is at its top, in 256ths.
constexpr int TAPER = 218;
constexpr uint32_t TURN = 0x10000;

/// From -32,768 to 32,768, to a thousandth.
int sine(uint32_t turn) {
  const int x = static_cast<int16_t>(turn), arch = x * (0x8000 - std::abs(x)) >> 13;
  return arch + (((arch * std::abs(arch) >> 15) - arch) * 29 >> 7);
}

/// Rounded down.
int square_root(int value) {
  int root = 0;
  for (int bit = 1 << 14; bit != 0; bit >>= 1) {
    if ((root + bit) * (root + bit) <= value) root += bit;
  }
  return root;
}

/// The place that lies a share of the way from the middle of a side's first pixel to that of its last.
PIXELS_INLINE int32_t place_on(int side, int share) {
  return PIXEL / 2 + (((side - 1) * (share + (share >> 15))) >> 8);
}

MatrixRun cell_of(Wiring wiring, int columns, int rows, int index) {
  const int run = wiring.vertical ? rows : columns, line = index / run, before = index - line * run;
  const bool turned = wiring.serpentine && line % 2 != 0;
  const int along = turned ? run - 1 - before : before, step = turned ? -1 : 1;
  MatrixRun cell = wiring.vertical ? MatrixRun{line, along, 0, step, before, run - before}
                                   : MatrixRun{along, line, step, 0, before, run - before};
  if (wiring.from_right()) {
    cell.column = columns - 1 - cell.column;
    cell.column_step = -cell.column_step;
  }
  if (wiring.from_bottom()) {
    cell.row = rows - 1 - cell.row;
    cell.row_step = -cell.row_step;
  }
  return cell;
}

int index_of(Wiring wiring, int columns, int rows, int column, int row) {
  if (wiring.from_right()) column = columns - 1 - column;
  if (wiring.from_bottom()) row = rows - 1 - row;
  const int run = wiring.vertical ? rows : columns, line = wiring.vertical ? column : row;
  const int along = wiring.vertical ? row : column;
  return line * run + (wiring.serpentine && line % 2 != 0 ? run - 1 - along : along);
}

void locate_in_matrix(const Shape &shape, int first, int count, Spot *spots) {
  while (count > 0) {
    const MatrixRun run = shape.run_at(first);
    const int some = std::min(count, run.ahead), dx = run.column_step * PIXEL, dy = run.row_step * PIXEL;
    int x = run.column * PIXEL + PIXEL / 2, y = run.row * PIXEL + PIXEL / 2;
    for (Spot *const end = spots + some; spots != end; spots++, x += dx, y += dy) {
      spots->x = x;
      spots->y = y;
    }
    first += some;
    count -= some;
  }
}

void locate_on_steps(const Shape &shape, Extent extent, int first, int count, Spot *spots) {
  const int width = extent.columns * PIXEL;
  for (int step = 0; count > 0; step++) {
    const int length = shape.values[static_cast<size_t>(step)];
    const int y = (shape.wiring.from_bottom() ? extent.rows - 1 - step : step) * PIXEL + PIXEL / 2;
    const bool leftwards = shape.wiring.from_right() != (shape.wiring.serpentine && step % 2 != 0);
    for (; first < length && count > 0; first++, count--, spots++) {
      spots->x = (2 * (leftwards ? length - 1 - first : first) + 1) * width / (2 * length);
      spots->y = y;
    }
    first -= length;
  }
}

void locate_on_ring(const Shape &shape, Extent extent, int length, int first, int count, Spot *spots) {
  const uint32_t start = shape.rotation * TURN / 360;
  for (int index = first; index < first + count; index++, spots++) {
    const uint32_t gone = static_cast<uint32_t>(index) * TURN / static_cast<uint32_t>(length);
    const uint32_t turn = shape.counterclockwise ? start - gone : start + gone;
    spots->x = place_on(extent.columns, std::min<int>(FULL, 0x8000 + sine(turn)));
    spots->y = place_on(extent.rows, std::min<int>(FULL, 0x8000 - sine(turn + TURN / 4)));
  }
}

void locate_on_spiral(const Shape &shape, Extent extent, int length, int first, int count, Spot *spots) {
  for (int index = first; index < first + count; index++, spots++) {
    const int gone = (2 * index + 1) * 0x8000 / length, height = shape.wiring.from_bottom() ? gone : 0x10000 - gone;
    const auto turn = static_cast<uint32_t>(index * shape.turns % length * static_cast<int>(TURN) / length);
    const int radius = 256 - (height * TAPER >> 16);
    spots->x = place_on(extent.columns, std::min<int>(FULL, 0x8000 + (sine(turn) * radius >> 8)));
    spots->y = (0x10000 - height) * extent.rows >> 8;
  }
}

}  // namespace

int Shape::pixels() const {
  switch (type) {
    case ShapeType::MATRIX:
      return width * height;
    case ShapeType::STEPS: {
      int sum = 0;
      for (const uint16_t length : values) sum += length;
      return sum;
    }
    default:
      return static_cast<int>(values.size() / 2);
  }
}

Extent Shape::extent(int length) const {
  switch (type) {
    case ShapeType::LINE:
      return {length, 1};
    case ShapeType::STEPS:
      return {std::min<int>(*std::ranges::max_element(values), MOST_STEP_COLUMNS), static_cast<int>(values.size())};
    case ShapeType::RING: {
      const int diameter = std::clamp(length * 7 / 22 + 1, 4, MOST_ROUND_ROWS);
      return {diameter, diameter};
    }
    case ShapeType::SPIRAL: {
      const int rows = std::clamp(square_root(2 * length), 8, MOST_ROUND_ROWS);
      return {rows * 2 / 3, rows};
    }
    default:
      return {width, height};
  }
}

void Shape::locate(int length, int first, int count, Spot *spots) const {
  if (type == ShapeType::MATRIX) return locate_in_matrix(*this, first, count, spots);
  if (type == ShapeType::STEPS) return locate_on_steps(*this, extent(length), first, count, spots);
  if (type == ShapeType::RING) return locate_on_ring(*this, extent(length), length, first, count, spots);
  if (type == ShapeType::SPIRAL) return locate_on_spiral(*this, extent(length), length, first, count, spots);
  const int columns = width, rows = height;
  const uint16_t *point = values.data() + 2 * first;
  for (Spot *const end = spots + count; spots != end; spots++, point += 2) {
    // Rounded, so that the points of a grid lie in the very middles of its pixels.
    spots->x = PIXEL / 2 + ((columns - 1) * point[0] + 128) * 256u / FULL;
    spots->y = PIXEL / 2 + ((rows - 1) * point[1] + 128) * 256u / FULL;
  }
}

MatrixRun Shape::run_at(int index) const {
  const int tile_pixels = tile_width * tile_height;
  MatrixRun run = cell_of(wiring, tile_width, tile_height, index % tile_pixels);
  if (tile_pixels == width * height) return run;
  const MatrixRun tile = cell_of(tile_wiring, width / tile_width, height / tile_height, index / tile_pixels);
  run.column += tile.column * tile_width;
  run.row += tile.row * tile_height;
  return run;
}

int Shape::index_at(int column, int row) const {
  const int tile =
      index_of(tile_wiring, width / tile_width, height / tile_height, column / tile_width, row / tile_height);
  return tile * tile_width * tile_height +
         index_of(wiring, tile_width, tile_height, column % tile_width, row % tile_height);
}

}  // namespace pixels
