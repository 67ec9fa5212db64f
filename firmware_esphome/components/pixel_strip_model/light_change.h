#pragma once

#include "board.h"
#include "request.h"
#include "slider_fields.h"

namespace pixels {

enum class Dim : uint8_t { UP, DOWN, ALTERNATE, STOP };

/// What a preset with zones gives one of them.
struct ZoneLook {
  size_t index;
  Look look;
  uint32_t level;
};

struct WalkChange {
  Passage passage;
  uint8_t brightness = 0;  ///< 0 for the light's.
};

struct TextChange {
  SharedBlock<Caption> caption;  ///< An empty text ends the light's.
  std::optional<Moment> start;   ///< To take up the scrolling where other parts are.
  uint32_t duration_ms = 0;      ///< 0 for a text that lasts.
  uint8_t brightness = 0;        ///< Of a timed text; 0 for the light's.
};

/// What a command asks of a light. rules.h decides what comes of it.
struct LightChange {
  std::optional<bool> on;
  bool own_light_only = false;  ///< Switching a strip off leaves its zones and its stream.
  std::optional<uint8_t> brightness;
  std::optional<int> brightness_step;
  bool may_step_off = false;
  std::optional<Dim> dim;
  uint32_t dim_rate = 0;  ///< Percent of the whole range a second.

  /// The light's look with the preset and the given fields laid over it.
  Look wanted;
  FieldSet given = 0;
  SliderSet sliders_left_alone;
  const Preset *preset = nullptr;
  const Playlist *playlist = nullptr;
  int effect_step = 0;
  int speed_step = 0;
  Cover cover = Cover::NONE;  ///< `zones`, `stream` or `text`, if the request names one as its effect.
  bool own_tuning = false;
  FieldSet kept = 0;  ///< Tuning that a scene holds at its present value.
  std::optional<uint32_t> transition_ms;
  std::optional<WalkChange> walk;
  std::optional<TextChange> text;

  /// False without `rules=1`. Such a request means what it did in 0.1.0.
  bool follows_rules = false;
  bool restores = false;             ///< A scene sent it.
  uint32_t run = 0;                  ///< Identifies one run of a script or scene; 0 for none.
  uint32_t beat = 0;                 ///< Shared by lights that start their effect in step; 0 for none.
  std::optional<Moment> at;          ///< When the change counts for effects' clocks, the same for all its lights.
  std::optional<Moment> start;       ///< With `beat`: the timing to take up.
  std::optional<Membership> member;  ///< The light's place from now on, which may be none.
  Micros shown_from = NEVER;         ///< Unless NEVER, its fades start then, and not at once.
  /// Lists of the zones that the same action or scene switches on, and off. They point into the request.
  ItemList with_on, with_off;

  // pixel_strip_library fills these in, from what is in the flash.
  Look preset_look;             ///< The look that the preset has for this light.
  std::vector<ZoneLook> zones;  ///< For a strip and a preset with zones: those that are lit.
  bool own_light_on = true;     ///< The same for the strip's own light.
  bool has_its_zones = false;   ///< The preset was made for the joined light that this strip is a part of.
  bool is_step = false;         ///< It shows a step of the light's playlist.
  Micros effect_start = NEVER;  ///< Unless NEVER, its effects restart from this effect time.

  /// Lays a preset under the fields that are given.
  void take_preset(const Preset &taken, const Look &look);
  /// Whether it is a command to a joined light.
  bool is_joined() const { return member && member->joined != 0; }
  /// The light's place once the change is made.
  Membership member_of(const Light &light) const { return member.value_or(light.tie->member); }
  /// Whether a preset with zones would light them. A zone or a part of a joined light takes only one look of it.
  bool takes_zones(LightRef target) const { return target.index == 0 && member_of(target.light()).joined == 0; }
  /// A part takes its own zones also while it is off, since that is how a client catches it up.
  bool sets_zones(LightRef target) const {
    return has_its_zones || (takes_zones(target) && preset && preset->has_zones && on != false);
  }
  bool names_color() const;
  /// Whether it names an effect or a preset. A scene's request always does.
  bool names_effect() const;
  bool names_look() const { return names_color() || names_effect(); }
  bool holds(const Light &light) const { return with_on.holds(light.id); }
};

/// Reads what every command that changes a light takes.
LightChange read_change(const Board &board, Request &request, LightRef target, Micros now);
/// Reads all of a `set`.
LightChange read_set(const Board &board, Request &request, LightRef target, Micros now);

}  // namespace pixels
