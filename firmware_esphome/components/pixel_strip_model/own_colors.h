#pragma once

#include <algorithm>
#include <span>

#include "../pixel_strip_engine/palette.h"
#include "shared_block.h"

namespace pixels {

struct ColorList {
  uint8_t count = 0;
  std::array<Rgb8, MAX_LOOK_COLORS> colors{};
};

/// A look's own colours, or none.
class OwnColors {
 public:
  static constexpr size_t RAM = SharedBlock<ColorList>::RAM;

  OwnColors() = default;
  /// Takes at most MAX_LOOK_COLORS.
  explicit OwnColors(std::span<const Rgb8> colors) {
    ColorList list;
    for (const Rgb8 color : colors) list.colors[list.count++] = color;
    if (!colors.empty()) list_ = SharedBlock(list);
  }

  bool empty() const { return list_.empty(); }
  std::span<const Rgb8> list() const { return std::span(list_->colors).first(list_->count); }
  Palette palette() const {
    Palette palette;
    for (const Rgb8 color : list()) palette.colors[palette.count++] = color;
    return palette;
  }
  bool operator==(const OwnColors &other) const { return std::ranges::equal(list(), other.list()); }

 private:
  SharedBlock<ColorList> list_;
};

}  // namespace pixels
