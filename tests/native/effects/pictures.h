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
  const std::string shape =
      preview.panel ? " of " + std::to_string(preview.panel->columns) + " by " + std::to_string(preview.panel->rows)
      : preview.ends_meet ? " in a ring"
                          : "";
  return std::string(preview.effect.key) + " on " + std::to_string(preview.length) + " pixels" + shape +
         " at intensity " + std::to_string(preview.intensity) + (preview.has_backdrop ? " on a backdrop" : "");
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

/// Narrows a large change between two pictures down to one millisecond. Only a jump is still large then.
inline bool jumps(const Preview &preview, uint64_t from_ms, Picture from, uint64_t to_ms, Picture to) {
  while (distance(from, to) > JUMP) {
    if (to_ms - from_ms == 1) return true;
    const uint64_t middle_ms = (from_ms + to_ms) / 2;
    Picture middle = preview.at(middle_ms);
    if (distance(from, middle) > distance(middle, to)) {
      to = std::move(middle), to_ms = middle_ms;
    } else {
      from = std::move(middle), from_ms = middle_ms;
    }
  }
  return false;
}

/// The first time at which the picture jumps, or 0.
inline uint64_t first_jump_ms(const Preview &preview, uint64_t duration_ms) {
  constexpr int STEP_MS = 32;
  Picture before = preview.at(0);
  for (uint64_t time_ms = STEP_MS; time_ms <= duration_ms; time_ms += STEP_MS) {
    Picture now = preview.at(time_ms);
    if (jumps(preview, time_ms - STEP_MS, before, time_ms, now)) return time_ms;
    before = std::move(now);
  }
  return 0;
}

}  // namespace pixels::gallery
