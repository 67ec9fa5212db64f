#pragma once

#include <utility>

#include "ram_cost.h"

namespace pixels {

/// A value that never changes, so that copies share one block, or none, which takes only a pointer. Like the rest of
/// the model, it is for one task.
template <typename Value>
class SharedBlock {
  struct Block {
    [[no_unique_address]] Value value;
    uint16_t users = 1;
  };

 public:
  static constexpr size_t RAM = block_ram(sizeof(Block));

  SharedBlock() = default;
  explicit SharedBlock(const Value &value) : block_(new Block{value}) {}
  SharedBlock(const SharedBlock &other) : block_(other.block_) {
    if (block_ != nullptr) block_->users++;
  }
  SharedBlock &operator=(SharedBlock other) {
    std::swap(block_, other.block_);
    return *this;
  }
  // Not inlined: looks are copied in many places.
  [[gnu::noinline]] ~SharedBlock() {
    if (block_ != nullptr && --block_->users == 0) delete block_;
  }

  bool empty() const { return block_ == nullptr; }
  /// The default value, if it is empty.
  const Value &operator*() const { return block_ != nullptr ? block_->value : NONE; }
  const Value *operator->() const { return &**this; }

 private:
  static constexpr Value NONE{};

  Block *block_ = nullptr;
};

}  // namespace pixels
