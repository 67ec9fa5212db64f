#pragma once

#include <string>
#include <string_view>

// Upper bounds on what allocations take of the heap.

namespace pixels {

inline constexpr size_t BLOCK_OVERHEAD_BYTES = 8;
/// A std::string holds this many bytes without allocating.
inline constexpr size_t SHORT_TEXT_BYTES = 15;

constexpr size_t block_ram(size_t bytes) {
  return (bytes + sizeof(void *) - 1) / sizeof(void *) * sizeof(void *) + BLOCK_OVERHEAD_BYTES;
}

/// An item of a StableVector, with its slot.
template <typename T>
inline constexpr size_t ITEM_RAM = block_ram(sizeof(T)) + sizeof(void *);

/// A text that was set with `assign_exactly`.
constexpr size_t text_ram(std::string_view text) {
  return text.size() > SHORT_TEXT_BYTES ? block_ram(text.size() + 1) : 0;
}

/// Allocates just what the text needs. Plain assignment would keep a longer block, or double a shorter one.
inline void assign_exactly(std::string &kept, std::string_view text) { std::string(text).swap(kept); }

}  // namespace pixels
