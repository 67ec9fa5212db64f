#pragma once

#include <algorithm>
#include <span>
#include <utility>

#include "../pixel_strip_engine/palette.h"
#include "ram_cost.h"

namespace pixels {

/// A look's own colours, or none. They never change, so copies of a look share one block, and a look without them
/// takes only a pointer. Like the rest of the model, it is for one task.
class OwnColors {
  struct Shared {
    uint16_t users = 1;
    uint8_t count = 0;
    std::array<Rgb8, MAX_LOOK_COLORS> colors{};
  };

 public:
  static constexpr size_t RAM = block_ram(sizeof(Shared));

  OwnColors() = default;
  /// Takes at most MAX_LOOK_COLORS.
  explicit OwnColors(std::span<const Rgb8> colors) : shared_(colors.empty() ? nullptr : new Shared) {
    for (const Rgb8 color : colors) shared_->colors[shared_->count++] = color;
  }
  OwnColors(const OwnColors &other) : shared_(other.shared_) {
    if (shared_ != nullptr) shared_->users++;
  }
  OwnColors &operator=(OwnColors other) {
    std::swap(shared_, other.shared_);
    return *this;
  }
  // Not inlined: looks are copied in many places.
  [[gnu::noinline]] ~OwnColors() {
    if (shared_ != nullptr && --shared_->users == 0) delete shared_;
  }

  bool empty() const { return shared_ == nullptr; }
  std::span<const Rgb8> list() const {
    return empty() ? std::span<const Rgb8>() : std::span<const Rgb8>(shared_->colors).first(shared_->count);
  }
  Palette palette() const {
    Palette palette;
    for (const Rgb8 color : list()) palette.colors[palette.count++] = color;
    return palette;
  }
  bool operator==(const OwnColors &other) const { return std::ranges::equal(list(), other.list()); }

 private:
  Shared *shared_ = nullptr;
};

}  // namespace pixels
