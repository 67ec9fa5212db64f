#include "encoding.h"

#include <algorithm>
#include <charconv>

namespace pixels {
namespace {

constexpr std::string_view BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

void append_hex(std::string &out, uint8_t byte, const char *digits) {
  out += digits[byte >> 4];
  out += digits[byte & 15];
}

std::optional<uint8_t> hex_byte(std::string_view text, size_t at) {
  uint8_t byte = 0;
  if (at + 2 > text.size()) return std::nullopt;
  const char *const first = text.data() + at;
  if (std::from_chars(first, first + 2, byte, 16).ptr != first + 2) return std::nullopt;
  return byte;
}

bool needs_escape(char c) { return static_cast<uint8_t>(c) <= ' ' || static_cast<uint8_t>(c) >= 127 || c == '%'; }

}  // namespace

void append_escaped(std::string &out, std::string_view text) {
  for (const char c : text) {
    needs_escape(c) ? append_hex(out += '%', static_cast<uint8_t>(c), "0123456789ABCDEF") : void(out += c);
  }
}

size_t escaped_size(std::string_view text) {
  return text.size() + 2 * static_cast<size_t>(std::count_if(text.begin(), text.end(), needs_escape));
}

std::optional<char> next_byte(std::string_view escaped, size_t &at) {
  const char letter = escaped[at++];
  if (letter != '%') return letter;
  const std::optional<uint8_t> byte = hex_byte(escaped, at);
  if (!byte) return std::nullopt;
  at += 2;
  return static_cast<char>(*byte);
}

std::optional<size_t> unescaped_size(std::string_view text) {
  size_t size = 0;
  for (size_t at = 0; at < text.size(); size++) {
    if (!next_byte(text, at)) return std::nullopt;
  }
  return size;
}

std::optional<std::string> unescape(std::string_view text, size_t most) {
  const std::optional<size_t> size = unescaped_size(text);
  if (!size) return std::nullopt;
  std::string out(std::min(*size, most), ' ');
  size_t at = 0;
  for (char &byte : out) byte = *next_byte(text, at);
  return out;
}

std::string to_base64(std::span<const uint8_t> bytes) {
  std::string out;
  out.reserve((bytes.size() + 2) / 3 * 4);
  append_base64(out, bytes);
  return out;
}

void append_base64(std::string &out, std::span<const uint8_t> bytes) {
  append_base64(out, std::string_view(reinterpret_cast<const char *>(bytes.data()), bytes.size()));
}

void append_base64(std::string &out, std::string_view bytes) {
  for (size_t i = 0; i < bytes.size(); i += 3) {
    const size_t have = std::min<size_t>(3, bytes.size() - i);
    uint32_t group = 0;
    for (size_t k = 0; k < 3; k++) group = group << 8 | (k < have ? static_cast<uint8_t>(bytes[i + k]) : 0);
    for (size_t k = 0; k < 4; k++) out += k <= have ? BASE64[group >> (18 - 6 * k) & 63] : '=';
  }
}

std::optional<std::string> from_base64(std::string_view text) {
  for (int pad = 0; pad < 2 && text.ends_with('='); pad++) text.remove_suffix(1);
  if (text.size() % 4 == 1) return std::nullopt;
  std::string out;
  out.reserve(text.size() * 3 / 4);
  uint32_t group = 0, bits = 0;
  for (const char c : text) {
    const size_t value = BASE64.find(c);
    if (value == std::string_view::npos) return std::nullopt;
    group = group << 6 | static_cast<uint32_t>(value);
    if ((bits += 6) >= 8) out += static_cast<char>(group >> (bits -= 8));
  }
  return out;
}

bool decode_base64(std::string_view escaped, const std::function<void(std::string_view)> &take) {
  constexpr size_t PART_LETTERS = 256;
  std::string letters;
  for (size_t at = 0; at < escaped.size();) {
    const std::optional<char> letter = next_byte(escaped, at);
    if (!letter) return false;
    letters += *letter;
    const bool last = at == escaped.size();
    if (!last && letters.size() < PART_LETTERS) continue;
    const std::optional<std::string> bytes = from_base64(letters);
    if (!bytes || (!last && letters.ends_with('='))) return false;
    take(*bytes);
    letters.clear();
  }
  return true;
}

std::string to_hex(Rgbw8 color) {
  std::string out;
  for (const uint8_t byte : {color.r, color.g, color.b, color.w}) append_hex(out, byte, "0123456789abcdef");
  return out;
}

std::string to_hex(Rgb8 color) { return to_hex(Rgbw8{color.r, color.g, color.b, 0}).substr(0, 6); }

std::optional<Rgbw8> color_from_hex(std::string_view text) {
  if (text.size() != 6 && text.size() != 8) return std::nullopt;
  uint8_t bytes[4] = {};
  for (size_t i = 0; i < text.size() / 2; i++) {
    const std::optional<uint8_t> byte = hex_byte(text, 2 * i);
    if (!byte) return std::nullopt;
    bytes[i] = *byte;
  }
  return Rgbw8{bytes[0], bytes[1], bytes[2], bytes[3]};
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  if (text.empty()) return parts;
  for (size_t at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
    parts.push_back(text.substr(0, at));
    text.remove_prefix(at + 1);
  }
  parts.push_back(text);
  return parts;
}

void append_item(std::string &list, std::string_view item) {
  if (!list.empty()) list += ',';
  list += item;
}

std::optional<int64_t> to_number(std::string_view text) {
  int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

std::string cut_to(std::string text, size_t most) {
  if (text.size() <= most) return text;
  while (most > 0 && (text[most] & 0xC0) == 0x80) most--;
  text.resize(most);
  return text;
}

bool is_plain_text(std::string_view text) {
  static constexpr uint32_t LEAST[] = {0x20, 0xA0, 0x800, 0x10000};
  for (size_t i = 0; i < text.size();) {
    const auto lead = static_cast<uint8_t>(text[i++]);
    if ((lead >= 0x7F && lead < 0xC2) || lead > 0xF4) return false;
    const size_t more = lead < 0x80 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    uint32_t point = more ? lead & (0x3F >> more) : lead;
    for (size_t k = 0; k < more; k++, i++) {
      if (i == text.size() || (text[i] & 0xC0) != 0x80) return false;
      point = point << 6 | (text[i] & 0x3F);
    }
    if (point < LEAST[more] || point > 0x10FFFF || (point >= 0xD800 && point < 0xE000)) return false;
  }
  return true;
}

uint32_t crc32(std::string_view bytes, uint32_t before) {
  uint32_t crc = ~before;
  for (const char byte : bytes) {
    crc ^= static_cast<uint8_t>(byte);
    for (int bit = 0; bit < 8; bit++) crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320 : 0);
  }
  return ~crc;
}

}  // namespace pixels
