#pragma once

#include <array>
#include <cstddef>

#include "../pixel_strip_engine/effect.h"

// An entry of catalogue.cpp. The board gets only its Effect; scripts/gallery reads the rest.
namespace pixels {

/// An unlisted effect needs only the icon.
struct EffectDescription {
  const char *icon = "";            ///< For Home Assistant's menus, as `mdi:candle`.
  const char *shows = "";           ///< What it looks like.
  const char *more_intensity = "";  ///< What a higher intensity gives.
};

struct GalleryHints {
  /// The time between two columns of its image, for an effect that is too slow for the default. 0 is the default.
  int image_step_ms = 0;
};

struct EffectEntry {
  // With a constructor, an entry that lacks its inner braces doesn't compile. effect_names.py would miss it.
  constexpr EffectEntry(Effect for_board, EffectDescription for_people = {}, GalleryHints for_gallery = {})
      : effect(for_board), description(for_people), hints(for_gallery) {}

  Effect effect;
  EffectDescription description;
  GalleryHints hints;
};

/// Picks the effects out at compile time, so that the descriptions take no flash.
template <size_t COUNT>
consteval std::array<Effect, COUNT> effects_of(const EffectEntry (&entries)[COUNT]) {
  std::array<Effect, COUNT> picked{};
  for (size_t i = 0; i < COUNT; i++) picked[i] = entries[i].effect;
  return picked;
}

}  // namespace pixels
