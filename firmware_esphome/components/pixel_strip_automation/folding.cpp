#include "folding.h"

#include <algorithm>
#include <cstdint>

namespace esphome::pixel_strip {

namespace {

using Text = std::u16string_view;

/// Longer than any name on a board. The rest of a name is ignored.
constexpr size_t MAX_TYPED_BYTES = 200;
/// Added to a byte that is no part of a 16-bit character. No character is in that range, so the byte stays distinct.
constexpr char16_t RAW_BYTE = 0xDC00;

/// Each character from U+00C0 to U+017F in lower case and without its accent. A space marks one in `EXPANSIONS`.
constexpr char16_t FIRST_LATIN = 0xC0;
constexpr Text LATIN =
    u"aaaaaaæceeeeiiiiðnooooo×øuuuuyþ aaaaaaæceeeeiiiiðnooooo÷øuuuuyþy"
    u"aaaaaaccccccccddđđeeeeeeeeeegggggggghhħħiiiiiiiiii  jjkkĸllllll "
    u" łłnnnnnn ŋŋooooooœœrrrrrrssssssssttttŧŧuuuuuuuuuuuuwwyyyzzzzzzs";
static_assert(FIRST_LATIN + LATIN.size() == 0x180);

/// Greek and Cyrillic capitals, with the small letter of the first in each range.
constexpr struct {
  char16_t first, last, small;
} CAPITALS[] = {{u'Ά', u'Ά', u'ά'}, {u'Έ', u'Ί', u'έ'}, {u'Ό', u'Ό', u'ό'}, {u'Ύ', u'Ώ', u'ύ'},
                {u'Α', u'Ϋ', u'α'}, {u'Ѐ', u'Џ', u'ѐ'}, {u'А', u'Я', u'а'}, {u'Ґ', u'Ґ', u'ґ'}};

/// A character, then what Unicode's decomposition (NFKD) and case folding make of it.
constexpr char16_t EXPANSIONS[][6] = {
    // Latin-1's signs. The space before a superscript or a fraction keeps 10² from becoming 102.
    u"\u00A0 ", u"¨ \u0308", u"ªa", u"¯ \u0304", u"² 2", u"³ 3", u"´ \u0301", u"µμ", u"¸ \u0327", u"¹ 1", u"ºo",
    u"¼ 1⁄4", u"½ 1⁄2", u"¾ 3⁄4",
    // Latin letters that become two characters.
    u"ßss", u"Ĳij", u"ĳij", u"Ŀl·", u"ŀl·", u"ŉʼn",
    // Combining marks that have another form.
    u"\u0340\u0300", u"\u0341\u0301", u"\u0343\u0313", u"\u0344\u0308\u0301", u"\u0345ι",
    // Small Greek letters.
    u"ςσ", u"άα\u0301", u"έε\u0301", u"ήη\u0301", u"ίι\u0301", u"όο\u0301", u"ύυ\u0301", u"ώω\u0301", u"ϊι\u0308",
    u"ϋυ\u0308", u"ΐι\u0308\u0301", u"ΰυ\u0308\u0301",
    // Small Cyrillic letters.
    u"йи\u0306", u"ѐе\u0300", u"ёе\u0308", u"ѓг\u0301", u"їі\u0308", u"ќк\u0301", u"ѝи\u0300", u"ўу\u0306",
    // Punctuation.
    u"…..."};

constexpr char16_t FRACTION_SLASH = 0x2044, MINUS_SIGN = 0x2212;
constexpr Text ASCII_SYMBOLS = u"$+<=>^`|~";

bool is_in(Text set, char16_t c) { return set.find(c) != Text::npos; }
bool is_digit(char16_t c) { return c >= '0' && c <= '9'; }
bool is_a_to_z(char16_t c) { return c >= 'a' && c <= 'z'; }
bool is_latin(char16_t c) { return is_a_to_z(c) || (c >= 0xDF && c <= 0x24F); }
bool is_accent(char16_t c) { return c >= 0x300 && c <= 0x36F; }
bool is_space(char16_t c) { return (c >= '\t' && c <= '\r') || (c >= 0x1C && c <= ' ') || c == 0x85 || c == 0xA0; }
bool is_dash(char16_t c) { return c >= 0x2010 && c <= 0x2014; }
bool is_quote(char16_t c) { return c >= 0x2018 && c <= 0x201F; }
bool is_variation_selector(char16_t c) { return c >= 0xFE00 && c <= 0xFE0F; }

/// Whether it is a letter, digit, symbol or mark: not a space, a control character or punctuation.
bool is_significant(char16_t c) {
  if (c < 0xA0) return is_a_to_z(c) || is_digit(c) || is_in(ASCII_SYMBOLS, c);
  return !is_in(u"¡§«\u00AD¶·»¿", c) && !is_dash(c) && !is_quote(c);
}

/// Replaces each character of `from` with the one at its place in `to`.
char16_t translate(char16_t c, Text from, Text to) {
  const size_t at = c < 0x80 ? Text::npos : from.find(c);
  return at == Text::npos ? c : to[at];
}

std::u16string decode(std::string_view utf8) {
  const auto byte = [&](size_t at) { return at < utf8.size() ? static_cast<uint8_t>(utf8[at]) : 0; };
  const auto continues = [&](size_t at) { return (byte(at) & 0xC0) == 0x80; };
  std::u16string text;
  text.reserve(utf8.size());
  for (size_t i = 0; i < utf8.size(); i++) {
    int c = byte(i);
    if ((c & 0xE0) == 0xC0 && continues(i + 1)) {
      c = (c & 0x1F) << 6 | (byte(i + 1) & 0x3F);
      i += 1;
    } else if ((c & 0xF0) == 0xE0 && continues(i + 1) && continues(i + 2)) {
      c = (c & 0x0F) << 12 | (byte(i + 1) & 0x3F) << 6 | (byte(i + 2) & 0x3F);
      i += 2;
    } else if (c >= 0x80) {
      c += RAW_BYTE;
    }
    text += static_cast<char16_t>(c);
  }
  return text;
}

/// Appends a character in lower case, with its accent split off. A Latin letter's accent is dropped.
void decompose(char16_t c, std::u16string &text) {
  if (c < 0x80) {
    text += static_cast<char16_t>(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
    return;
  }
  if (const size_t at = c - FIRST_LATIN; at < LATIN.size() && LATIN[at] != ' ') {
    text += LATIN[at];
    return;
  }
  for (const auto &[first, last, small] : CAPITALS) {
    if (c >= first && c <= last) c = static_cast<char16_t>(c - first + small);
  }
  for (const char16_t *expansion : EXPANSIONS) {
    if (expansion[0] == c) {
      text += expansion + 1;
      return;
    }
  }
  text += c;
}

/// Drops the accents of Latin letters and the variation selectors, and makes every dash a hyphen.
void simplify(std::u16string &text) {
  size_t size = 0;
  bool on_latin = false;
  for (const char16_t c : text) {
    if (on_latin && is_accent(c)) continue;
    on_latin = is_latin(c);
    if (!is_variation_selector(c)) text[size++] = is_dash(c) || c == MINUS_SIGN ? u'-' : c;
  }
  text.resize(size);
}

/// Normalises what stands between two digits: 1.5, 1-5, 1:5 and 15 all differ, and 1,5 is 1.5.
void append_separator(Text between, std::u16string &key) {
  if (between.find_first_not_of(u" _-") == Text::npos) {
    key += u'-';
    return;
  }
  for (const char16_t c : between) {
    if (c != ' ' && c != '_') key += c == ',' ? u'.' : c == FRACTION_SLASH ? u'/' : c;
  }
}

std::u16string folded(std::u16string text) {
  simplify(text);
  const auto at = [&](size_t i) { return i < text.size() ? text[i] : u' '; };
  std::u16string key;
  key.reserve(text.size());
  for (size_t i = 0; i < text.size(); i++) {
    const char16_t before = at(i - 1), c = text[i];
    if (is_digit(before)) {
      if (const size_t end = text.find_first_not_of(u"-.,:/\u2044 _", i); end > i && is_digit(at(end))) {
        append_separator(Text(text).substr(i, end - i), key);
        i = end - 1;
        continue;
      }
    }
    if (is_space(before) && c == '-' && at(i + 1) == '.' && is_digit(at(i + 2))) {
      key += u"-.";
      i++;
      continue;
    }
    const bool starts_number = is_space(before) && (c == '-' || c == '.') && is_digit(at(i + 1));
    const bool is_sharp = c == '#' && is_a_to_z(before) && !is_digit(at(i + 1));
    if (starts_number || is_sharp || c == '*' || is_significant(c)) key += c;
  }
  return key;
}

std::u16string outlined(std::u16string text) {
  std::erase_if(text, [](char16_t c) { return !is_significant(c) || is_accent(c) || is_variation_selector(c); });
  for (char16_t &c : text) c = translate(c, u"øłđħ", u"oldh");
  return text;
}

}  // namespace

std::u16string key_of(std::string_view name, NameKey kind) {
  const std::u16string typed = decode(name.substr(0, MAX_TYPED_BYTES));
  std::u16string text;
  text.reserve(typed.size());
  for (const char16_t c : typed) {
    if (kind != NameKey::ROUGH_OUTLINE) {
      decompose(c, text);
    } else if (!is_in(ASCII_SYMBOLS, c)) {
      decompose(translate(c, u"æÆðÐþÞß×", u"aaddttsx"), text);
    }
  }
  std::u16string key = kind == NameKey::FOLD ? folded(std::move(text)) : outlined(std::move(text));
  for (size_t at = 0; (at = key.find(u"colour", at)) != Text::npos;) key.erase(at + 4, 1);
  if (!key.empty()) return key;

  // A name of nothing but punctuation is its own key, or all such names would be one.
  key.assign(std::ranges::find_if_not(typed, is_space), typed.end());
  while (!key.empty() && is_space(key.back())) key.pop_back();
  return key;
}

}  // namespace esphome::pixel_strip
