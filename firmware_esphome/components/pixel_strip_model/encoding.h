#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "../pixel_strip_engine/color.h"

// How values are written in the protocol and in records.

namespace pixels {

void append_escaped(std::string &out, std::string_view text);
size_t escaped_size(std::string_view text);
/// The byte at `at` of an escaped text, moving `at` past it. nullopt for a % without two hexadecimal digits.
std::optional<char> next_byte(std::string_view escaped, size_t &at);
/// How many bytes an escaped text stands for; nullopt if it is malformed.
std::optional<size_t> unescaped_size(std::string_view text);
/// At most its first `most` bytes.
std::optional<std::string> unescape(std::string_view text, size_t most = SIZE_MAX);

/// A long value can be added in parts, if each but the last is a multiple of three bytes.
void append_base64(std::string &out, std::span<const uint8_t> bytes);
void append_base64(std::string &out, std::string_view bytes);
std::string to_base64(std::span<const uint8_t> bytes);
std::optional<std::string> from_base64(std::string_view text);
/// Decodes a value as it stands in a line, in parts of at most 192 bytes. False once it turns out not to be base64.
bool decode_base64(std::string_view escaped, const std::function<void(std::string_view)> &take);

std::string to_hex(Rgb8 color);
std::string to_hex(Rgbw8 color);
std::optional<Rgbw8> color_from_hex(std::string_view text);

/// The parts between separators; none for an empty text.
std::vector<std::string_view> split(std::string_view text, char separator);
void append_item(std::string &list, std::string_view item);
std::optional<int64_t> to_number(std::string_view text);

/// At most the first `most` bytes of a text, cut between characters.
std::string cut_to(std::string text, size_t most);
/// Valid UTF-8, with no control characters.
bool is_plain_text(std::string_view text);
/// Not empty, and made of a-z, 0-9 and _.
inline bool is_slug(std::string_view text) {
  return !text.empty() && text.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") == std::string_view::npos;
}
/// `before` is that of the bytes that came before these.
uint32_t crc32(std::string_view bytes, uint32_t before = 0);

template <typename T>
std::span<const uint8_t> bytes_of(std::span<T> items) {
  return {reinterpret_cast<const uint8_t *>(items.data()), items.size_bytes()};
}

}  // namespace pixels
