#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

namespace pixels {

/// A list whose items each have their own heap block, so they never move and no block is large.
template <typename T>
class StableVector {
  using Slot = std::unique_ptr<T>;

 public:
  template <typename Item>
  class Iterator {
   public:
    using iterator_category = std::forward_iterator_tag;
    using value_type = T;
    using difference_type = std::ptrdiff_t;
    using pointer = Item *;
    using reference = Item &;

    Iterator() = default;
    explicit Iterator(const Slot *slot) : slot_(slot) {}
    Item &operator*() const { return **slot_; }
    Item *operator->() const { return slot_->get(); }
    Iterator &operator++() { return *this = Iterator(slot_ + 1); }
    Iterator operator++(int) { return Iterator(slot_++); }
    bool operator==(const Iterator &) const = default;

   private:
    const Slot *slot_ = nullptr;
  };

  template <typename Item>
  struct Slice {
    Iterator<Item> first, last;
    Iterator<Item> begin() const { return first; }
    Iterator<Item> end() const { return last; }
  };

  size_t size() const { return slots_.size(); }
  bool empty() const { return slots_.empty(); }
  T &operator[](size_t index) { return *slots_[index]; }
  const T &operator[](size_t index) const { return *slots_[index]; }
  T &back() { return *slots_.back(); }
  const T &back() const { return *slots_.back(); }

  Iterator<T> begin() { return Iterator<T>(slots_.data()); }
  Iterator<T> end() { return Iterator<T>(slots_.data() + size()); }
  Iterator<const T> begin() const { return Iterator<const T>(slots_.data()); }
  Iterator<const T> end() const { return Iterator<const T>(slots_.data() + size()); }
  /// The items from `index`, which is at most `size`, to the end.
  Slice<T> from(size_t index) { return {Iterator<T>(slots_.data() + index), end()}; }
  Slice<const T> from(size_t index) const { return {Iterator<const T>(slots_.data() + index), end()}; }
  /// By its address; `size` for one that is not in the list.
  size_t index_of(const T &item) const {
    size_t index = 0;
    while (index < size() && slots_[index].get() != &item) index++;
    return index;
  }

  template <typename... Args>
  T &emplace_back(Args &&...args) {
    // One slot at a time, so that each item costs the same.
    slots_.reserve(size() + 1);
    return *slots_.emplace_back(std::make_unique<T>(std::forward<Args>(args)...));
  }
  void erase(size_t index) { slots_.erase(slots_.begin() + static_cast<std::ptrdiff_t>(index)); }
  void move_to_back(size_t index) {
    const auto slot = slots_.begin() + static_cast<std::ptrdiff_t>(index);
    std::rotate(slot, slot + 1, slots_.end());
  }
  /// Returns how many went.
  template <typename Test>
  size_t erase_if(Test test) {
    return std::erase_if(slots_, [&](const Slot &slot) { return test(*slot); });
  }
  void clear() { slots_ = std::vector<Slot>(); }

 private:
  std::vector<Slot> slots_;
};

}  // namespace pixels
