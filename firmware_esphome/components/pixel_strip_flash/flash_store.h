#pragma once

#include <string>
#include <string_view>

#include "../pixel_strip_model/flash.h"

namespace esphome::pixel_strip {

/// The Flash of a running firmware: NVS on a board (flash_store_nvs.cpp) and files on a PC (flash_store_files.cpp).
/// ESPHome's preferences don't serve, since they need a fixed length and wait in RAM until they are written.
class FlashStore final : public pixels::Flash {
 public:
  /// `device` tells apart the firmwares that share a PC's folder.
  explicit FlashStore(std::string_view device);

  std::optional<size_t> size_of(std::string_view key) override;
  bool read(std::string_view key, std::span<char> out) override;
  bool write(std::string_view key, std::string_view bytes) override;
  void erase(std::string_view key) override;
  void each_key(const std::function<void(std::string_view)> &visit) override;
  Usage usage() override;

  /// The NVS namespace, or how the files' paths begin.
  const std::string &place() const { return place_; }
  /// Why the last write that failed did so, for the log.
  const char *last_failure() const { return last_failure_; }

 private:
  /// NVS gives 126 entries of each page to values, and keeps one page empty to move them into.
  static constexpr size_t PAGE_BYTES = 4096, ENTRY_BYTES = 32, PAGE_ENTRIES = 126;
  static constexpr const char *FULL = "the flash is full", *BAD_KEY = "the key is not valid";

  bool fail(const char *cause) {
    last_failure_ = cause;
    return false;
  }

  std::string place_;
  size_t size_bytes_;
  const char *last_failure_ = "";
#ifdef USE_HOST
  std::string path_of(std::string_view key) const { return (place_ + '.').append(key); }
  size_t cost_of(std::string_view key);

  size_t used_bytes_ = 0;
#endif
};

}  // namespace esphome::pixel_strip
