#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace pixels {

/// Takes bytes a few at a time.
using Sink = std::function<void(std::string_view)>;
/// Gives the same bytes each time that it is called. False if it could not give them all.
using Producer = std::function<bool(const Sink &)>;

/// Identifies stored bytes by their hash and length. They are kept in pieces, and are never all in RAM.
struct Blob {
  static constexpr size_t PIECE_BYTES = 1024;
  static constexpr size_t MAX_BYTES = 256 * PIECE_BYTES;

  static std::optional<Blob> named(std::string_view name);
  /// nullopt if the producer fails.
  static std::optional<Blob> of(const Producer &produce);

  /// `HASH-SIZE`.
  std::string name() const;
  /// Twelve hexadecimal digits.
  std::string hash_text() const;
  bool empty() const { return size == 0; }
  size_t pieces() const { return (size + PIECE_BYTES - 1) / PIECE_BYTES; }
  size_t piece_size(size_t index) const { return std::min(PIECE_BYTES, size - index * PIECE_BYTES); }
  /// The room that it takes in the flash.
  size_t cost() const;
  bool operator==(const Blob &) const = default;

  uint64_t hash = 0;  ///< The low 48 bits of FNV-1a 64; 0 for no bytes.
  size_t size = 0;
};

class Hasher {
 public:
  void add(std::string_view bytes);
  Blob blob() const { return {size_ != 0 ? state_ & 0xFFFF'FFFF'FFFF : 0, size_}; }

 private:
  uint64_t state_ = 0xCBF29CE484222325;
  size_t size_ = 0;
};

}  // namespace pixels
