#pragma once

#include <optional>
#include <string_view>

#include "../pixel_strip_engine/effect.h"
#include "own_values.h"

namespace pixels {

inline constexpr std::string_view NO_EFFECT = "off";
inline constexpr std::string_view PROGRESS_EFFECT = "progress";
inline constexpr std::string_view PAINTING_EFFECT = "picture";
inline constexpr std::string_view EFFECTS_PALETTE = "default";
inline constexpr std::string_view LIGHTS_COLOR = "color";
inline constexpr std::string_view OWN_COLORS = "own_colors";
inline constexpr std::string_view DRAFT_PREFIX = "draft_";

/// Points to what `Board::palette_key` gave, or to one of the constants above. It is half the size of a string_view.
class PaletteKey {
 public:
  constexpr PaletteKey(std::string_view terminated) : text_(terminated.data()) {}
  operator std::string_view() const { return text_; }
  bool operator==(std::string_view key) const { return key == text_; }
  bool operator==(const PaletteKey &other) const { return *this == std::string_view(other); }

 private:
  const char *text_;
};

/// A look, as it is asked for and stored. Each member has a row in look_fields.cpp, from which the rest follows.
struct Look {
  const Effect *effect = nullptr;
  PaletteKey palette = EFFECTS_PALETTE;
  /// With colours, `palette` is EFFECTS_PALETTE. Only an effect that is PROGRAMMED has sliders.
  OwnValues own{};
  Rgbw8 color{255, 255, 255, 0};
  uint16_t kelvin = 0;  ///< Above 0, it stands in for `color`.
  uint16_t progress = 0;
  uint8_t speed = 50;
  uint8_t intensity = 50;
  Rgb8 background{};  ///< Of the progress bar.
  std::optional<Rgb8> backdrop{};
  // The directions are Directions. GCC 12 can't initialise this struct if a bit field is an enum.
  bool reverse : 1 = false;
  uint8_t direction : 3 = 0;
  bool progress_reverse : 1 = false;
  uint8_t progress_direction : 3 = 0;

  // The bar has its own of these two. A painting ignores them, unless it moves.
  bool reverse_in_use() const { return is_tunable() ? reverse : progress_reverse && !effect_has(PAINTED); }
  Direction direction_in_use() const { return static_cast<Direction>(is_tunable() ? direction : progress_direction); }

  bool effect_has(EffectTrait trait) const { return effect != nullptr && (effect->traits & trait) != 0; }
  /// Whether it is an effect of the list, which has a tuning.
  bool is_tunable() const { return effect != nullptr && !effect_has(UNLISTED); }
  bool is_draft() const { return effect_has(PROGRAMMED) && std::string_view(effect->key).starts_with(DRAFT_PREFIX); }
  /// Sliders mean nothing to another effect, so they are dropped.
  void set_effect(const Effect *other) {
    if (std::exchange(effect, other) != other && own.has_sliders()) own.set(own.colors(), DEFAULT_SLIDERS);
  }
  /// The key of the palette that its effect is drawn with, or LIGHTS_COLOR, or OWN_COLORS.
  std::string_view palette_in_use() const {
    if (effect_has(USES_PALETTE) && own.has_colors()) return OWN_COLORS;
    if (effect_has(USES_PALETTE) && palette != EFFECTS_PALETTE) return palette;
    return effect != nullptr && effect->palette != nullptr ? effect->palette : LIGHTS_COLOR;
  }
  /// Whether a change of the colour would be seen.
  bool shows_color() const {
    return effect_has(READS_COLOR) || (palette_in_use() == LIGHTS_COLOR && !effect_has(PAINTED));
  }
  bool operator==(const Look &) const = default;
};

/// Some of a look's fields: a bit for each row of the table.
using FieldSet = uint16_t;

}  // namespace pixels
