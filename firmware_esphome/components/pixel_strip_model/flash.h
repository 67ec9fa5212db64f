#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string_view>

namespace pixels {

/// A key-value store that survives a power cut, like ESP-IDF's NVS.
class Flash {
 public:
  static constexpr size_t MAX_KEY_BYTES = 15;
  /// The size of ESPHome's NVS partition.
  static constexpr size_t USUAL_BYTES = 448 * 1024;

  /// The room that a value takes: entries of 32 bytes, two of them for its key.
  static constexpr size_t cost(size_t bytes) { return 64 + (bytes + 31) / 32 * 32; }

  struct Usage {
    size_t size_bytes;  ///< Of the whole partition, which others share.
    size_t free_bytes;  ///< As `cost` counts.
  };

  /// nullopt if there is no such key. One that can't be read has a size, and fails in `read`.
  virtual std::optional<size_t> size_of(std::string_view key) = 0;
  /// False unless the value is exactly as long as `out`.
  virtual bool read(std::string_view key, std::span<char> out) = 0;
  /// A power cut leaves the old value or the new, so there must be room for both.
  virtual bool write(std::string_view key, std::string_view bytes) = 0;
  virtual void erase(std::string_view key) = 0;
  /// `visit` must not use the flash.
  virtual void each_key(const std::function<void(std::string_view)> &visit) = 0;
  virtual Usage usage() = 0;

 protected:
  ~Flash() = default;
};

}  // namespace pixels
