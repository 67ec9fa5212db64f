#include "lettering.h"

#include <algorithm>

#include "font_table.h"

namespace pixels {
namespace {

constexpr char32_t BOX_CHARACTER = 0xFFFD;

struct CharacterRange {
  char32_t first, last;
};
/// The soft hyphen, combining marks, zero-width and direction characters, variation selectors and the byte order mark.
constexpr CharacterRange TAKING_NO_ROOM[] = {{0x00AD, 0x00AD}, {0x0300, 0x036F}, {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF},
                                             {0x200B, 0x200F}, {0x202A, 0x202E}, {0x2060, 0x206F}, {0x20D0, 0x20FF},
                                             {0xFE00, 0xFE0F}, {0xFE20, 0xFE2F}, {0xFEFF, 0xFEFF}, {0xE0000, 0xE01EF}};

bool takes_room(char32_t character) {
  return std::ranges::none_of(
      TAKING_NO_ROOM, [&](CharacterRange range) { return range.first <= character && character <= range.last; });
}

/// Removes the first character. One that is cut short, too long for its value or not Unicode gives the box.
char32_t take_character(std::string_view &text) {
  const auto lead = static_cast<uint8_t>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  if (lead < 0xC0 || lead >= 0xF8) return BOX_CHARACTER;
  const int following = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  char32_t character = lead & (0x3Fu >> following);
  for (int i = 0; i < following; i++) {
    if (text.empty() || (text.front() & 0xC0) != 0x80) return BOX_CHARACTER;
    character = character << 6 | (text.front() & 0x3Fu);
    text.remove_prefix(1);
  }
  constexpr char32_t LEAST[] = {0x80, 0x800, 0x10000};
  return character < LEAST[following - 1] ? BOX_CHARACTER : character;
}

size_t glyph_number(char32_t character) {
  using font_table::CHARACTERS;
  const auto *found = std::lower_bound(std::begin(CHARACTERS), std::end(CHARACTERS), character);
  if (found == std::end(CHARACTERS) || *found != character) return std::size(CHARACTERS) - 1;
  return static_cast<size_t>(found - CHARACTERS);
}

bool stands_close(char32_t character) { return font_table::CLOSE.find(character) != font_table::CLOSE.npos; }

/// Returns the text's width, and writes as many of its lit columns as `columns` has room for.
template <typename Column>
size_t set_in_font(std::string_view text, const uint16_t *glyphs, const Column *art, size_t gap,
                   std::span<uint16_t> columns) {
  size_t x = 0;
  char32_t previous = 0;
  while (!text.empty()) {
    const char32_t character = take_character(text);
    if (!takes_room(character)) continue;
    if (x > 0) x += stands_close(previous) || stands_close(character) ? 1 : gap;
    const uint16_t glyph = glyphs[glyph_number(character)];
    const size_t width = glyph & ((1u << font_table::WIDTH_BITS) - 1);
    const Column *source = art + (glyph >> font_table::WIDTH_BITS);
    for (size_t i = 0; i < width && x + i < columns.size(); i++) columns[x + i] = source[i];
    x += width;
    previous = character;
  }
  return x;
}

size_t set_lettering(std::string_view text, int font_rows, std::span<uint16_t> columns) {
  using namespace font_table;
  if (font_rows >= 16) return set_in_font(text, GLYPHS_16, COLUMNS_16, GAP_16, columns);
  if (font_rows >= 8) return set_in_font(text, GLYPHS_8, COLUMNS_8, GAP_8, columns);
  return set_in_font(text, GLYPHS_5, COLUMNS_5, GAP_5, columns);
}

}  // namespace

size_t lettering_width(std::string_view text, int font_rows) { return set_lettering(text, font_rows, {}); }

void draw_lettering(std::string_view text, int font_rows, std::span<uint16_t> columns) {
  std::ranges::fill(columns, uint16_t{0});
  set_lettering(text, font_rows, columns);
}

}  // namespace pixels
