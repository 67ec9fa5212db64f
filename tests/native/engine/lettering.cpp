#include "pixel_strip_engine/lettering.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <random>
#include <set>
#include <string>
#include <vector>

namespace {

using pixels::FONT_ROWS;
using pixels::lettering_width;
using Lettering = std::vector<uint16_t>;

Lettering lettered(std::string_view text, int rows) {
  Lettering columns(lettering_width(text, rows), 0xFFFF);
  pixels::draw_lettering(text, rows, columns);
  return columns;
}

std::string utf8_of(char32_t character) {
  const int following = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  constexpr char32_t LEADS[] = {0, 0xC0, 0xE0, 0xF0};
  std::string text(1, static_cast<char>(LEADS[following] | character >> 6 * following));
  for (int i = following - 1; i >= 0; i--) text += static_cast<char>(0x80 | (character >> 6 * i & 0x3F));
  return text;
}

std::u32string characters_from(char32_t first, char32_t last) {
  std::u32string all;
  for (char32_t character = first; character <= last; character++) all += character;
  return all;
}

Lettering boxes(size_t count, int rows) {
  std::string text;
  for (size_t i = 0; i < count; i++) text += "語";
  return lettered(text, rows);
}

}  // namespace

TEST_CASE("a text is its characters' columns from left to right, with the top row in bit 0") {
  CHECK(lettered("LT", 5) == Lettering{0b11111, 0b10000, 0b10000, 0, 0b00001, 0b11111, 0b00001});
  CHECK(lettered("語", 8) == Lettering{0x7F, 0x41, 0x41, 0x41, 0x7F});
  CHECK(lettered("i.", 16) == Lettering{0x1FF6, 0x1FF6, 0, 0x1800, 0x1800});
  for (const int rows : FONT_ROWS) CHECK(lettering_width("", rows) == 0);
}

TEST_CASE("every font has the Latin letters and the common signs, within its rows") {
  const std::u32string all = characters_from(U'!', U'~') + characters_from(0xA1, 0xAC) + characters_from(0xAE, 0x17F) +
                             U"ȘșȚțẞ€…–—‘’“”„•←↑→↓♥✓℃₂";
  for (const int rows : FONT_ROWS) {
    for (const char32_t character : all) {
      const std::string text = utf8_of(character);
      INFO(text, " at ", rows);
      const Lettering columns = lettered(text, rows);
      REQUIRE(!columns.empty());
      CHECK(columns != boxes(1, rows));
      CHECK(std::ranges::max(columns) > 0);
      CHECK(std::ranges::max(columns) < (1 << rows));
    }
  }
}

TEST_CASE("no two letters or digits look the same") {
  for (const int rows : FONT_ROWS) {
    // The smallest font has capitals only.
    std::u32string all =
        U"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞẞ"
        U"ĀĂĄĆĈĊČĎĒĔĖĘĚĜĞĠĢĤĦĨĪĬĮİĴĶĹĻĽŁŃŅŇŊŌŎŐŒŔŖŘŚŜŞŠŢŤŦŨŪŬŮŰŲŴŶŸŹŻŽȘȚ";
    if (rows > 5) {
      all +=
          U"abcdefghijklmnopqrstuvwxyzàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿß"
          U"āăąćĉċčďđēĕėęěĝğġģĥħĩīĭįıĵķĺļľłńņňŋōŏőœŕŗřśŝşšţťŧũūŭůűųŵŷźżžșț";
    }
    std::set<Lettering> seen;
    for (const char32_t character : all) {
      INFO(utf8_of(character), " at ", rows);
      CHECK(seen.insert(lettered(utf8_of(character), rows)).second);
    }
  }
}

TEST_CASE("a clock and a temperature fit the usual panels, and keep their width as they count") {
  CHECK(lettering_width("21°", 8) <= 16);
  CHECK(lettering_width("12:34", 5) <= 17);
  CHECK(lettering_width("12:34", 8) <= 32);
  CHECK(lettering_width("12:34", 16) <= 32);
  for (const int rows : FONT_ROWS) {
    for (char digit = '1'; digit <= '9'; digit++)
      CHECK(lettering_width({&digit, 1}, rows) == lettering_width("0", rows));
  }
}

TEST_CASE("white space is a space, and invisible characters take no room") {
  for (const int rows : FONT_ROWS) {
    CHECK(lettering_width("a b", rows) > lettering_width("ab", rows) + 1);
    for (const char32_t space : std::u32string(U"\t\n\r\u00A0\u2009\u202F")) {
      CHECK(lettered("a" + utf8_of(space) + "b", rows) == lettered("a b", rows));
    }
    for (const char32_t each : std::u32string(U"\u00AD\u0301\u200B\u200D\u200E\u2060\uFE0F\uFEFF\U000E0100")) {
      const std::string unseen = utf8_of(each);
      CHECK(lettered(unseen + "a" + unseen + "b" + unseen, rows) == lettered("ab", rows));
    }
  }
}

TEST_CASE("each unknown or broken character is one box, and what follows it is kept") {
  const std::pair<std::string, size_t> cases[] = {{"Жя", 2},
                                                  {"😀", 1},
                                                  {"\U00010041", 1},
                                                  {std::string(1, '\0'), 1},
                                                  {"\x7F", 1},
                                                  {"\x80\xBF", 2},
                                                  {"\xC3", 1},
                                                  {"\xE2\x82", 1},
                                                  {"\xF0\x9F\x98", 1},
                                                  {"\xC1\x81", 1},
                                                  {"\xF0\x80\x81\x81", 1},
                                                  {"\xED\xA0\x80", 1},
                                                  {"\xFF\xFE", 2}};
  for (const int rows : FONT_ROWS) {
    for (const auto &[text, count] : cases) {
      CHECK(lettered(text, rows) == boxes(count, rows));
      CHECK(lettered(text + "é", rows) == lettered(count == 1 ? "語é" : "語語é", rows));
    }
  }
}

TEST_CASE("no text takes more columns than the limit for its bytes") {
  const auto within_limit = [](const std::string &text, int rows) {
    return lettered(text, rows).size() <= text.size() * pixels::MAX_COLUMNS_A_BYTE;
  };
  std::mt19937 random(16);
  for (const int rows : FONT_ROWS) {
    for (char32_t character = 0; character < 0x180; character++) {
      std::string repeated;
      for (int i = 0; i < 20; i++) repeated += utf8_of(character);
      CHECK(within_limit(repeated, rows));
    }
    for (int round = 0; round < 200; round++) {
      std::string noise(random() % 40, 0);
      for (char &byte : noise) byte = static_cast<char>(random());
      CHECK(within_limit(noise, rows));
    }
  }
}
