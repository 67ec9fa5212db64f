#pragma once

#include <map>
#include <string>

#include "pixel_strip_model/flash.h"

namespace rig {

/// A flash in RAM, with the room of an NVS partition that ESPHome and the radio also use.
struct MemoryFlash final : pixels::Flash {
  static constexpr size_t PAGE_BYTES = 4096, PAGE_ROOM = 126 * 32, OTHERS_BYTES = 3584;

  std::optional<size_t> size_of(std::string_view key) override {
    const auto found = values.find(key);
    return found == values.end() ? std::nullopt : std::optional(found->second.size());
  }
  bool read(std::string_view key, std::span<char> out) override {
    return size_of(key) == out.size() && values.find(key)->second.copy(out.data(), out.size()) == out.size();
  }
  bool write(std::string_view key, std::string_view value) override {
    if (failing || key.size() > MAX_KEY_BYTES || cost(value.size()) > usage().free_bytes) return false;
    values[std::string(key)] = value;
    writes++;
    bytes += cost(value.size());
    if (on_change) on_change();
    return true;
  }
  void erase(std::string_view key) override {
    if (!failing && values.erase(std::string(key)) != 0 && on_change) on_change();
  }
  void each_key(const std::function<void(std::string_view)> &visit) override {
    for (const auto &entry : values) visit(entry.first);
  }
  Usage usage() override {
    size_t used = OTHERS_BYTES;
    for (const auto &entry : values) used += cost(entry.second.size());
    const size_t room = (size_bytes / PAGE_BYTES - 1) * PAGE_ROOM;
    return {size_bytes, room - std::min(room, used)};
  }

  size_t size_bytes = USUAL_BYTES;
  std::map<std::string, std::string, std::less<>> values;
  size_t writes = 0, bytes = 0;
  bool failing = false;
  /// After each write and erase: a power cut there would leave `values` as they are.
  std::function<void()> on_change;
};

}  // namespace rig
