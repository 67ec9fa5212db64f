#include "loose_names.h"

#include "../pixel_strip_control/commands.h"
#include "../pixel_strip_effects/catalogue.h"
#include "folding.h"

namespace esphome::pixel_strip {

namespace {

/// Keeps the best of the candidates that it is offered: the exact key, or else the first that shares the strictest
/// `NameKey` with the name.
class Search {
 public:
  /// It tries no key that is looser than `loosest`.
  explicit Search(std::string_view name, NameKey loosest = NameKey::ROUGH_OUTLINE)
      : name_(name), kinds_to_try_(static_cast<size_t>(loosest) + 1) {}

  void offer(std::string_view key, std::string_view label = {}) {
    if (key == name_) {
      found_ = key;
      kinds_to_try_ = 0;
    }
    for (size_t i = 0; i < kinds_to_try_; i++) {
      if (matches(key, i) || matches(label, i)) {
        found_ = key;
        kinds_to_try_ = i;
      }
    }
  }
  std::optional<std::string> found() const { return found_; }

 private:
  static constexpr NameKey KINDS[] = {NameKey::FOLD, NameKey::OUTLINE, NameKey::ROUGH_OUTLINE};

  bool matches(std::string_view text, size_t kind) {
    if (text.empty()) return false;
    if (!wanted_[kind]) wanted_[kind] = key_of(name_, KINDS[kind]);
    return !wanted_[kind]->empty() && key_of(text, KINDS[kind]) == *wanted_[kind];
  }

  std::string_view name_;
  std::optional<std::u16string> wanted_[std::size(KINDS)];
  /// Only a stricter match can replace the one that was found.
  size_t kinds_to_try_;
  std::optional<std::string> found_;
};

void offer_names(Search &search, const auto &items) {
  for (const auto &item : items) search.offer(item.name);
}

void offer_effects(Search &search) {
  for (const pixels::Effect &effect : pixels::effects()) search.offer(effect.key, effect.label);
}

void offer_own_effects(Search &search, const pixels::Board &board) {
  for (const pixels::OwnEffect &effect : board.own_effects) {
    if (!effect.is_draft()) search.offer(effect.key, effect.label);
  }
}

}  // namespace

std::optional<std::string> light_named(const pixels::Board &board, std::string_view name) {
  Search search(name);
  for (const pixels::StripModel &strip : board.strips) {
    for (const pixels::Light &light : strip.lights) search.offer(light.id);
  }
  for (const pixels::JoinedConfig &joined : board.config.joined) search.offer(joined.id);
  for (const pixels::StripModel &strip : board.strips) {
    search.offer(strip.config->id, strip.config->name);
    for (const pixels::Light &light : strip.lights) search.offer(light.id, light.definition.name);
  }
  for (const pixels::JoinedConfig &joined : board.config.joined) search.offer(joined.id, joined.name);
  return search.found();
}

std::optional<std::string> effect_named(const pixels::Board &board, std::string_view name) {
  // The user's own come first, in case a later firmware brings an effect of the same name.
  Search own(name, NameKey::FOLD), search(name);
  offer_own_effects(own, board);
  if (own.found()) return own.found();
  offer_own_effects(search, board);
  offer_effects(search);
  // What ESPHome and WLED call a plain colour.
  for (const char *plain : {"none", "solid"}) search.offer(pixels::NO_EFFECT, plain);
  return search.found();
}

std::optional<std::string> own_effect_named(const pixels::Board &board, std::string_view name) {
  Search search(name);
  offer_own_effects(search, board);
  return search.found();
}

std::optional<std::string> palette_named(const pixels::Board &board, std::string_view name) {
  Search search(name);
  search.offer(pixels::EFFECTS_PALETTE);
  search.offer(pixels::LIGHTS_COLOR);
  // The user's own come first, in case a later firmware brings a palette of the same name.
  Search own(name);
  for (const pixels::CustomPalette &palette : board.custom_palettes) own.offer(palette.key, palette.label);
  if (own.found()) return own.found();
  for (const pixels::NamedPalette &palette : pixels::palettes()) search.offer(palette.key, palette.label);
  return search.found();
}

std::optional<std::string> preset_named(const pixels::Board &board, std::string_view name) {
  Search search(name);
  offer_names(search, board.presets);
  return search.found();
}

std::optional<std::string> playlist_named(const pixels::Board &board, std::string_view name) {
  Search search(name);
  offer_names(search, board.playlists);
  return search.found();
}

std::optional<std::string> preset_or_playlist_named(const pixels::Board &board, std::string_view name) {
  Search search(name);
  offer_names(search, board.presets);
  offer_names(search, board.playlists);
  const std::optional<std::string> found = search.found();
  offer_own_effects(search, board);
  return search.found() == found ? found : std::nullopt;
}

std::optional<std::string> pattern_named(const pixels::Board &, std::string_view name) {
  Search search(name);
  for (const std::string_view pattern : pixels::PATTERN_NAMES) search.offer(pattern);
  return search.found();
}

std::optional<size_t> slider_named(const pixels::Program &program, std::string_view name) {
  Search search(name);
  for (size_t i = 0; i < program.head().sliders; i++) search.offer(program.slider_label(i));
  for (size_t i = 0; i < program.head().sliders; i++) {
    if (search.found() == program.slider_label(i)) return i;
  }
  return std::nullopt;
}

std::string spelling_in_use(const pixels::Board &board, std::string_view name) {
  Search own(name, NameKey::FOLD), effect(name, NameKey::FOLD);
  offer_names(own, board.presets);
  offer_names(own, board.playlists);
  // By its label, which is the name that a preset can't have.
  for (const pixels::OwnEffect &each : board.own_effects) {
    if (!each.is_draft()) own.offer(each.label);
  }
  offer_effects(effect);
  return own.found().value_or(effect.found().value_or(std::string(name)));
}

}  // namespace esphome::pixel_strip
