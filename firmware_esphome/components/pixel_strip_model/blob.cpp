#include "blob.h"

#include <charconv>

#include "encoding.h"
#include "flash.h"

namespace pixels {
namespace {

constexpr size_t HASH_DIGITS = 12;

}  // namespace

std::optional<Blob> Blob::named(std::string_view name) {
  if (name.size() <= HASH_DIGITS) return std::nullopt;
  Blob blob;
  std::from_chars(name.data(), name.data() + HASH_DIGITS, blob.hash, 16);
  const int64_t size = to_number(name.substr(HASH_DIGITS + 1)).value_or(0);
  if (size <= 0 || size > int64_t{MAX_BYTES}) return std::nullopt;
  blob.size = static_cast<size_t>(size);
  return blob.name() == name ? std::optional(blob) : std::nullopt;
}

std::optional<Blob> Blob::of(const Producer &produce) {
  Hasher hasher;
  if (!produce([&](std::string_view bytes) { hasher.add(bytes); })) return std::nullopt;
  return hasher.blob();
}

std::string Blob::name() const { return hash_text() + '-' + std::to_string(size); }

std::string Blob::hash_text() const {
  std::string text;
  for (size_t digit = HASH_DIGITS; digit-- > 0;) text += "0123456789abcdef"[hash >> 4 * digit & 15];
  return text;
}

size_t Blob::cost() const {
  const size_t rest = size % PIECE_BYTES;
  return size / PIECE_BYTES * Flash::cost(PIECE_BYTES) + (rest != 0 ? Flash::cost(rest) : 0);
}

void Hasher::add(std::string_view bytes) {
  for (const char byte : bytes) state_ = (state_ ^ static_cast<uint8_t>(byte)) * 0x100000001B3;
  size_ += bytes.size();
}

}  // namespace pixels
