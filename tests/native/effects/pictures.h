#pragma once

#include <doctest/doctest.h>

#include <cstdlib>
#include <string>

#include "../../../devkit/gallery/preview.h"

// Measures of pictures, for the tests of effects.
namespace pixels::gallery {

inline constexpr int LENGTHS[] = {1, 8, 60, 1024};
inline constexpr uint16_t INTENSITIES[] = {0, 0x8000, FULL};
inline constexpr uint64_t WRAP_MS = uint64_t{1} << 32;

inline const Effect &effect_named(std::string_view key) {
  const auto found = std::ranges::find(effects(), key, [](const Effect &e) { return std::string_view(e.key); });
  REQUIRE_MESSAGE(found != effects().end(), "no effect ", key);
  return *found;
}

inline std::vector<Effect> listed_effects() {
  std::vector<Effect> listed;
  std::ranges::copy_if(effects(), std::back_inserter(listed), [](const Effect &e) { return !(e.traits & UNLISTED); });
  return listed;
}

inline bool is_one_of(const Effect &effect, std::initializer_list<std::string_view> keys) {
  return std::ranges::count(keys, std::string_view(effect.key)) > 0;
}

/// The effects that switch pixels at once, by design. crisp_test.cpp checks how they cross the wrap of the clock.
inline bool steps(const Effect &effect) {
  return is_one_of(effect, {"strobe", "blink", "theater_chase", "bands", "scrolling_picture", "fill", "comets",
                            "double_scanner", "popcorn", "two_color_twinkle", "three_color_twinkle"});
}

/// A colour that no palette holds.
inline constexpr Rgb BACKDROP{0x1111, 0x2222, 0xAAAA};

inline Preview on_backdrop(Preview preview, Rgb backdrop = BACKDROP) {
  preview.has_backdrop = true;
  preview.background = backdrop;
  return preview;
}

inline std::string name(const Preview &preview) {
  return std::string(preview.effect.key) + " on " + std::to_string(preview.length) + " pixels at intensity " +
         std::to_string(preview.intensity) + (preview.has_backdrop ? " on a backdrop" : "");
}

inline int level(Rgb c) { return std::max({c.r, c.g, c.b}); }

inline int brightest(const Picture &picture) {
  int most = 0;
  for (Rgb pixel : picture) most = std::max(most, level(pixel));
  return most;
}

inline int distance(Rgb a, Rgb b) { return std::max({abs(a.r - b.r), abs(a.g - b.g), abs(a.b - b.b)}); }

/// The largest change of any channel of any pixel.
inline int distance(const Picture &a, const Picture &b) {
  int most = 0;
  for (size_t i = 0; i < a.size(); i++) most = std::max(most, distance(a[i], b[i]));
  return most;
}

/// A larger change than this within a millisecond is a jump.
inline constexpr int JUMP = FULL / 4;

}  // namespace pixels::gallery
