#pragma once

#include <bit>
#include <bitset>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "../pixel_strip_engine/engine.h"
#include "../pixel_strip_engine/stable_vector.h"
#include "../pixel_strip_machine/program_effect.h"
#include "blob.h"
#include "caption.h"
#include "config.h"
#include "look.h"
#include "stream_state.h"
#include "tie.h"
#include "tuning_pool.h"

// The board's state: lights, zones, presets, palettes, playlists and own effects. The engine only renders it.

namespace pixels {

inline constexpr std::string_view LAYOUT_NAMES[] = {"plain", "reversed", "mirrored"};

struct Preset {
  std::string name;
  [[no_unique_address]] Look look{};
  uint8_t brightness = 0;  ///< 0 if it holds none.
  bool has_zones = false;
  Blob body{};          ///< Its painting and its zones, if it holds any. They stay in the flash.
  uint32_t origin = 0;  ///< Not 0 if a client has handed it over from another board.
  uint32_t rev = 0;
};

enum class PlaylistEnd : uint8_t { LOOP, HOLD, OFF };

struct Playlist {
  std::string name;
  Blob steps{};  ///< They stay in the flash.
  int64_t duration_ms = 0;
  std::optional<uint32_t> transition_ms{};
  uint8_t step_count = 0;
  bool shuffle = false;
  PlaylistEnd end = PlaylistEnd::LOOP;
  uint32_t origin = 0;
  uint32_t rev = 0;
};

/// What is saved of a playlist that plays on a light. Its step isn't, so that playing writes nothing.
struct PlaylistChoice {
  const Playlist *playlist = nullptr;
  /// The light's colour, for the steps that are effects. A preset's step replaces the light's with its own.
  Rgbw8 color{};
  uint16_t kelvin = 0;
};

/// A playlist as it plays on a light. The step follows from the effect time since `start`, and `seed`. On a light that
/// has a timing, those two are the timing's.
struct Playback : PlaylistChoice {
  Micros start = NEVER;       ///< NEVER until its first step is shown.
  Micros due = 0;             ///< When the step ends.
  Micros step_start = NEVER;  ///< That of the step's effect, at its present speed.
  uint32_t seed = 0;
  uint8_t step = 0;
  bool has_painted = false;  ///< A step has changed the strip's painting, which is saved when the playlist ends.
};

struct LightState {
  /// The attribute lets the next two members lie in its padding.
  [[no_unique_address]] Look look;
  /// Kept while the whole strip is switched off, so that the same look comes back.
  bool on = false;
  uint8_t brightness = 255;
  const Preset *preset = nullptr;  ///< The last one applied; the look may have changed since.
  bool operator==(const LightState &) const = default;
};

/// What a light keeps for later requests. It is saved, but not reported.
struct LightMemory {
  /// The brightness with 16 bits of fraction, after its strip has scaled it; otherwise 0. So dimming a strip down and
  /// up again loses nothing to rounding.
  uint32_t level = 0;
  FieldSet offered = 0;               ///< Tuning that was set while no effect ran, which goes to the next.
  bool displaced = false;             ///< A zone that a request to another light switched off.
  std::optional<LightState> earlier;  ///< Its state from before the PASSING effect that it shows.
  bool operator==(const LightMemory &) const = default;
};

/// What is seen in place of a light's own look.
enum class Cover : uint8_t { NONE, ZONES, STREAM, TEXT };

inline std::string_view name_of(Cover cover) {
  constexpr std::string_view NAMES[] = {"", "zones", "stream", "text"};
  return NAMES[static_cast<size_t>(cover)];
}

/// What clients are told of a light.
struct LightReport : LightState {
  bool zones_only = false;  ///< A strip whose own light is off, with a zone on.
  Cover cover = Cover::NONE;
  uint8_t shown_brightness = 0;
  bool colored = false;
  bool fading = false;
  uint8_t step = 0;  ///< Of its playlist.
  bool has_canvas_painting = false;
  bool walking = false;

  /// Whether a stream or a text hides its look, or zones that aren't its preset's.
  bool is_hidden() const { return cover != Cover::NONE && !(cover == Cover::ZONES && preset && preset->has_zones); }
  bool operator==(const LightReport &) const = default;
};

/// A zone's name and range. Both ends are included, and may be past the end of a strip that was shortened.
struct ZoneDefinition {
  std::string name;
  uint16_t from = 0;
  uint16_t to = 0;
  Layout layout = Layout::PLAIN;
  bool operator==(const ZoneDefinition &) const = default;
};

struct Light {
  static constexpr uint32_t ONE_LEVEL = 0x10000, MOST_LEVEL = 255 * ONE_LEVEL;

  static uint8_t brightness_at(uint32_t level) {
    return static_cast<uint8_t>(std::max<uint32_t>(1, (level + ONE_LEVEL / 2) / ONE_LEVEL));
  }
  uint32_t level() const { return memory.level != 0 ? memory.level : state.brightness * ONE_LEVEL; }
  void set_level(uint32_t level) {
    state.brightness = brightness_at(level);
    memory.level = level == state.brightness * ONE_LEVEL ? 0 : level;
  }
  void set_brightness(uint8_t brightness) { set_level(brightness * ONE_LEVEL); }
  bool walks() const { return walk_brightness != 0; }
  /// What its effects' tuning is remembered under.
  uint32_t tuning_key() const { return tie->member.joined != 0 ? tie->member.joined : TuningPool::key_of(id); }

  std::string id;
  LightState state;
  LightMemory memory;
  ZoneDefinition definition;  ///< Unused on a strip's own light.

  uint32_t run = 0;             ///< The script run that last set tuning without naming an effect.
  FieldSet run_tuning = 0;      ///< The fields that it set.
  bool dimming : 1 = false;     ///< A `dim` request has started a fade, and none has stopped it.
  bool dimmed_up : 1 = true;    ///< The direction of the last such fade.
  uint8_t walk_brightness = 0;  ///< Above 0 while a walk lights it.
  SharedBlock<Tie> tie;         ///< Change it with `set_tie`.
  std::unique_ptr<Playback> playback;

  LightReport reported;
  uint32_t rev = 0;  ///< Set it to 0 to have the light reported again.
  uint32_t zone_rev = 0;
};

struct MeterReport {
  uint32_t power_mw = 0;
  uint64_t energy_mwh = 0;
  uint32_t fps = 0;
  uint32_t dropped = 0;
  bool limiting = false;
  bool streaming = false;
  bool operator==(const MeterReport &) const = default;
};

struct StripModel {
  const StripConfig *config;
  Strip *engine;
  /// A fresh strip is switched on with all its lights off, so that it is dark but takes a stream.
  bool switched_on = true;
  bool woken_by_trial = false;  ///< It was switched off until a draft was shown on it.
  uint8_t preset_lights = 0;    ///< How many of its lights its last preset with zones lit.
  StreamState stream;
  /// The strip's own light, then its zones, with the same indices as in the engine.
  StableVector<Light> lights;
  uint32_t rev = 0;

  std::bitset<MAX_ZONES> zones_without_room;  ///< The YAML's zones for which there was no RAM at the start.
  bool repainted = false;                     ///< Its painting has changed since it was last saved.

  MeterReport meter;
  uint32_t meter_rev = 0;
  uint32_t dropped_packets = 0;
  Micros commanded_at = 0;

  const Settings &settings() const { return engine->settings(); }
  auto zones() { return lights.from(1); }
  auto zones() const { return lights.from(1); }
  /// Cut to the strip's length.
  Range range_of(const Light &light) const { return engine->light(lights.index_of(light)).range; }
  /// The index of one of `config->zones`, which is also its bit in `zones_without_room`.
  size_t yaml_index(const ZoneConfig &zone) const { return static_cast<size_t>(&zone - config->zones.data()); }
  bool lights_up(const Light &light) const { return switched_on && light.state.on; }
  bool streams() const { return stream.covers(switched_on); }
};

/// All of a joined light's painting, which its parts on this board scroll.
struct CanvasPainting {
  CanvasPainting(uint32_t of_joined, size_t length, bool with_white)
      : joined(of_joined), painting(length), whites(with_white ? length : 0) {
    painting.keep_whites_in(whites);
  }

  uint32_t joined;
  Painting painting;
  std::vector<uint8_t> whites;
  Blob source{};  ///< The preset's body that it was read from, if any.
  Micros used_at = 0;
};

/// A map's blob is its `values` as they lie in memory.
static_assert(std::endian::native == std::endian::little);
inline constexpr size_t MAP_POINT_BYTES = 2 * sizeof(uint16_t);
inline std::string_view map_bytes(const Shape &map) {
  return {reinterpret_cast<const char *>(map.values.data()), map.values.size_bytes()};
}

/// A shape with what it points to, so it may be moved but not copied. The YAML's point into the program instead.
struct ShapeData {
  Shape shape{};
  std::vector<uint16_t> values{};
  Blob blob{};  ///< Of a map's points.
};

struct LightShape : ShapeData {
  std::string id;        ///< Of a light or a joined light of the YAML, or from `joined_shape_id`.
  uint32_t joined = 0;   ///< The number of the joined light, if it is one's.
  bool changed = false;  ///< It isn't the YAML's.
  uint32_t rev = 0;
};

/// A light has at most one text that lasts, and one that is timed.
struct LightText {
  LightText(Strip *of_strip, Light *of_light) : strip(of_strip), light(of_light) {}

  bool is_timed() const { return until != NEVER; }
  /// Whether its light is on for its sake alone.
  bool keeps_light_on() const { return shown && woke_light && !caption->over_effect; }
  void drop_layer() {
    if (layer == nullptr) return;
    strip->texts().erase(strip->texts().index_of(*std::exchange(layer, nullptr)));
    strip->touch();
  }

  Strip *strip;
  Light *light;
  SharedBlock<Caption> caption;
  TextLayer *layer = nullptr;  ///< While it shows, or fades out.
  Membership member;           ///< The place in which the light shows it.
  Micros until = NEVER;
  uint8_t brightness = 0;   ///< 0 for the light's.
  bool shown = false;       ///< A lasting text is kept after its end, for a scene to bring back.
  bool woke_light = false;  ///< The light was off before it.
  bool is_stale = false;    ///< The layer has an earlier caption.
};

struct CustomPalette {
  std::string key;  ///< Looks point to it, so it never changes.
  std::string label;
  Palette palette;
  uint32_t origin = 0;
  uint32_t rev = 0;
};

/// An effect that the user wrote, or a draft of one. Looks and the engine point to it, so it never moves.
struct OwnEffect : ProgramEffect {
  explicit OwnEffect(std::string_view its_key) : key_text(its_key) {
    key = key_text.c_str();
    group = "own";
  }
  OwnEffect(const OwnEffect &) = delete;

  bool is_draft() const { return blob.empty(); }

  const std::string key_text;
  std::string label_text;
  Blob blob{};  ///< Its program and its source, of which only the program is in RAM.
  uint32_t origin = 0;
  uint32_t rev = 0;
  Micros sent_at = 0, until = NEVER;  ///< When a draft was last sent or renewed, and when it ends.
};

/// What a light was before a draft was shown on it, or on another light of its strip. trials.h has the rules.
struct BeforeTrial {
  /// Call when its effect or playlist has gone.
  void forget_timing() { tie = tie->member == Membership{} ? SharedBlock<Tie>() : SharedBlock(Tie{tie->member}); }

  bool replaces_state() const { return shows_draft || displaced; }

  std::string id;
  LightState state;
  LightMemory memory;
  SharedBlock<Tie> tie;
  std::unique_ptr<Playback> playback;
  Micros effect_start = NEVER;  ///< That of its effect, if one was lit.
  uint32_t joined = 0;          ///< The joined light that the trial left it in.
  bool shows_preset = false, shows_text = false;

  bool shows_draft = false;  ///< Otherwise the trial has only switched it off, or hidden its text or preset.
  bool displaced = false;    ///< Another light's trial has switched it off.
};

/// What is stored in the flash but could not be loaded into the model.
struct HeldReport {
  std::string strips;  ///< A list of the strips that are no longer in the YAML.
  uint32_t zones = 0, presets = 0, palettes = 0, playlists = 0, effects = 0;
  uint32_t surplus() const { return zones + presets + palettes + playlists + effects; }
};

/// What clients are told of the flash, as the `storage` item.
struct StorageStatus {
  bool damaged = false;
  bool failing = false;
  uint32_t saves = 0;
  uint32_t edits = 0;
  uint32_t lineage = 0;
  uint32_t started = 0;

  size_t flash_bytes = 0;
  size_t flash_room = 0;
  size_t flash_used = 0;
  size_t paintings_flash = 0;
  HeldReport held;
  std::string paintings, unsaved_paintings;  ///< Lists, as in the `storage` item.
  uint32_t rev = 0;
};

}  // namespace pixels
