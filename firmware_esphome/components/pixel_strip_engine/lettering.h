#pragma once

#include <cstdint>
#include <span>
#include <string_view>

// Turns text into columns of pixels.

namespace pixels {

/// The heights of the fonts in rows, with their accents and descenders.
inline constexpr int FONT_ROWS[] = {5, 8, 16};
/// The most columns that a text takes for each of its bytes.
inline constexpr int MAX_COLUMNS_A_BYTE = 12;

/// How many columns a UTF-8 text takes in the font of that height, with no blank one added at either end.
size_t lettering_width(std::string_view text, int font_rows);
/// Fills `columns`, which has that length. Bit 0 is the top row. A character that the font lacks is a box.
void draw_lettering(std::string_view text, int font_rows, std::span<uint16_t> columns);

}  // namespace pixels
