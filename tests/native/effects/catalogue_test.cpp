#include <set>

#include "pictures.h"

using namespace pixels;
using namespace pixels::gallery;

namespace {

bool is_slug(std::string_view key) {
  return !key.empty() && key.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") == key.npos &&
         std::isalpha(key.front()) && key.back() != '_' && key.find("__") == key.npos;
}

/// What is left of a name when letter case, spaces and punctuation don't matter.
std::string letters(std::string_view text) {
  std::string kept;
  for (unsigned char letter : text) {
    if (std::isalnum(letter)) kept += static_cast<char>(std::tolower(letter));
  }
  return kept;
}

void check_names(const auto &entries, std::set<std::string> taken) {
  for (const auto &entry : entries) {
    INFO(std::string(entry.key));
    CHECK(is_slug(entry.key));
    CHECK(std::isupper(entry.label[0]));
    for (const std::string &word : std::set{letters(entry.key), letters(entry.label)}) CHECK(taken.insert(word).second);
  }
}

}  // namespace

TEST_CASE("a key is a slug, and no key or label can be mistaken for another or for a reserved word") {
  check_names(effects(), {"off", "zones"});
  check_names(palettes(), {"default", "color", "owncolors", "owncolours"});
}

TEST_CASE("the effects that people ask for by name are listed") {
  for (const char *key :
       {"rainbow", "color_wipe", "scan",   "twinkle", "random_twinkle", "fireworks", "flicker",  "pulse",
        "random",  "strobe",     "candle", "fire",    "aurora",         "ocean",     "clouds",   "lava",
        "breathe", "sunrise",    "sunset", "comet",   "meteor",         "chase",     "scanner",  "ripple",
        "glitter", "snow",       "rain",   "stripes", "bouncing_balls", "lightning", "gradient", "christmas"}) {
    CHECK_FALSE((effect_named(key).traits & UNLISTED));
  }
  CHECK(listed_effects().size() >= 48);
}

TEST_CASE("only the progress bar and the picture are unlisted") {
  CHECK((effect_named("progress").traits & effect_named("picture").traits & UNLISTED));
  CHECK(effects().size() == listed_effects().size() + 2);
}

TEST_CASE("a group's effects stand together") {
  std::set<std::string> seen;
  std::string group;
  for (const Effect &effect : effects()) {
    INFO(std::string(effect.key));
    CHECK(is_slug(effect.group));
    if (group != effect.group) CHECK(seen.insert(group = effect.group).second);
  }
}

TEST_CASE("an effect's own palette exists") {
  for (const Effect &effect : effects()) {
    if (effect.palette) CHECK_MESSAGE(palette_for(effect.palette).count > 0, std::string(effect.key));
  }
}

TEST_CASE("palettes have several colours, none of them dark, and differ from each other") {
  CHECK(palettes().size() >= 32);
  for (const NamedPalette &named : palettes()) {
    INFO(std::string(named.key));
    CHECK(named.palette.count >= 2);
    for (int i = 0; i < named.palette.count; i++) CHECK(level(widen(named.palette.colors[i])) > FULL / 3);
    for (const NamedPalette &other : palettes().first(&named - palettes().data())) {
      const Gradient a(named.palette, BLACK), b(other.palette, BLACK);
      int most = 0;
      for (uint32_t at = 0; at <= FULL; at += FULL / 15) most = std::max(most, distance(a.ramp(at), b.ramp(at)));
      CHECK_MESSAGE(most > FULL / 8, std::string(other.key));
    }
  }
}
