#pragma once

#include <string>
#include <string_view>

// The board's version of the rule for matching names, which pixel_strip/values/folding.py states.
//
// The board has no room for Unicode's tables. It knows ASCII, Latin-1, Latin Extended-A, the combining accents, the
// modern Greek alphabet, Cyrillic from U+0400 to U+045F and Ґ, typographic dashes and quotes, and the variation
// selectors up to U+FE0F. It takes any other character for a letter without case or accent, and doesn't sort the
// accents of one letter.

namespace esphome::pixel_strip {

/// From the strictest to the loosest.
enum class NameKey { FOLD, OUTLINE, ROUGH_OUTLINE };

/// One of the keys of a name in UTF-8. It is only for comparing, and is empty only if the name is blank.
std::u16string key_of(std::string_view name, NameKey kind);

}  // namespace esphome::pixel_strip
