#pragma once

#include <algorithm>
#include <span>
#include <utility>

#include "../pixel_strip_engine/effect.h"
#include "ram_cost.h"

namespace pixels {

/// A look's own colours and its sliders. They never change, so copies share one block, which has room for sliders only
/// if some were moved. With neither, it takes only a pointer. Like the rest of the model, it is for one task.
class OwnValues {
  struct Block {
    uint16_t users = 1;
    bool has_sliders = false;
    uint8_t count = 0;
    std::array<Rgb8, MAX_LOOK_COLORS> colors{};
  };
  struct BlockWithSliders : Block {
    SliderValues sliders;
  };

 public:
  static constexpr size_t COLORS_RAM = block_ram(sizeof(Block)), SLIDERS_RAM = block_ram(sizeof(BlockWithSliders));

  OwnValues() = default;
  /// Takes at most MAX_LOOK_COLORS.
  OwnValues(std::span<const Rgb8> colors, const SliderValues &sliders);
  OwnValues(const OwnValues &other) : block_(other.block_) {
    if (block_ != nullptr) block_->users++;
  }
  OwnValues &operator=(OwnValues other) {
    std::swap(block_, other.block_);
    return *this;
  }
  ~OwnValues();

  /// What the constructor allocates.
  static size_t ram_for(std::span<const Rgb8> colors, const SliderValues &sliders) {
    return sliders != DEFAULT_SLIDERS ? SLIDERS_RAM : colors.empty() ? 0 : COLORS_RAM;
  }

  bool has_colors() const { return block_ != nullptr && block_->count != 0; }
  std::span<const Rgb8> colors() const {
    return block_ != nullptr ? std::span<const Rgb8>(block_->colors.data(), block_->count) : std::span<const Rgb8>();
  }
  Palette palette() const;
  bool has_sliders() const { return block_ != nullptr && block_->has_sliders; }
  const SliderValues &sliders() const {
    return has_sliders() ? static_cast<const BlockWithSliders *>(block_)->sliders : DEFAULT_SLIDERS;
  }

  bool holds(std::span<const Rgb8> some_colors, const SliderValues &some_sliders) const {
    return std::ranges::equal(colors(), some_colors) && sliders() == some_sliders;
  }
  /// Shares the block of `other` if that has the same.
  void set(std::span<const Rgb8> new_colors, const SliderValues &new_sliders, const OwnValues &other);
  void set(std::span<const Rgb8> new_colors, const SliderValues &new_sliders) { set(new_colors, new_sliders, *this); }
  bool operator==(const OwnValues &other) const {
    return block_ == other.block_ || holds(other.colors(), other.sliders());
  }

 private:
  Block *block_ = nullptr;
};

}  // namespace pixels
