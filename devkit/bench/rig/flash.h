#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "heap.h"
#include "pixel_strip_model/flash.h"

/// A flash with the room of ESPHome's NVS partition. It is a sorted vector, since the rv32 build has no `std::map`.
class RigFlash final : public pixels::Flash {
 public:
  std::optional<size_t> size_of(std::string_view key) override {
    const auto entry = find(key);
    return holds(entry, key) ? std::optional(entry->value.size()) : std::nullopt;
  }
  bool read(std::string_view key, std::span<char> out) override {
    return size_of(key) == out.size() && find(key)->value.copy(out.data(), out.size()) == out.size();
  }
  bool write(std::string_view key, std::string_view bytes) override {
    if (key.size() > MAX_KEY_BYTES || cost(bytes.size()) > usage().free_bytes) return false;
    const Counting no(false);
    erase(key);
    entries_.insert(find(key), {std::string(key), std::string(bytes)});
    used_bytes_ += cost(bytes.size());
    return true;
  }
  void erase(std::string_view key) override {
    const auto entry = find(key);
    if (!holds(entry, key)) return;
    used_bytes_ -= cost(entry->value.size());
    entries_.erase(entry);
  }
  void each_key(const std::function<void(std::string_view)> &visit) override {
    uses++;
    for (const Entry &entry : entries_) visit(entry.key);
  }
  Usage usage() override { return {USUAL_BYTES, ROOM_BYTES - used_bytes_}; }

  /// Rises whenever a board would wait for its flash chip.
  size_t uses = 0;

 private:
  /// All pages but one, of 126 entries each, less what ESPHome and the radio keep there.
  static constexpr size_t ROOM_BYTES = (USUAL_BYTES / 4096 - 1) * 126 * 32 - 3584;

  struct Entry {
    std::string key, value;
  };
  using Place = std::vector<Entry>::iterator;

  Place find(std::string_view key) {
    uses++;
    return std::ranges::lower_bound(entries_, key, {}, [](const Entry &entry) { return std::string_view(entry.key); });
  }
  bool holds(Place entry, std::string_view key) { return entry != entries_.end() && entry->key == key; }

  std::vector<Entry> entries_;
  size_t used_bytes_ = 0;
};
