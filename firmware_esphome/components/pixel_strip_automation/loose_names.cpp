#include "loose_names.h"

#include "../pixel_strip_control/commands.h"
#include "../pixel_strip_effects/catalogue.h"

namespace esphome::pixel_strip {

namespace {

/// Longer than any name on a board.
constexpr size_t MOST_BYTES = 200;

class Search {
 public:
  explicit Search(std::string_view name) : name_(name), folded_(fold(name)) {}

  void offer(std::string_view key, std::string_view label = {}) {
    if (key == name_ || (!found_ && !folded_.empty() && (fold(key) == folded_ || fold(label) == folded_))) found_ = key;
  }
  std::optional<std::string> found() const { return found_; }

 private:
  std::string_view name_;
  std::string folded_;
  std::optional<std::string> found_;
};

}  // namespace

std::string fold(std::string_view name) {
  // U+00C0 to U+00DF, and the small letters that follow them. UTF-8 starts them all with one byte.
  static constexpr std::string_view PLAIN = "aaaaaaaceeeeiiiidnoooooxouuuuyts";
  constexpr uint8_t LATIN_START = 0xC3, ACCENT_START = 0xCC;
  name = name.substr(0, MOST_BYTES);
  const auto is_digit = [&](size_t at) { return at < name.size() && name[at] >= '0' && name[at] <= '9'; };
  std::string folded;
  for (size_t i = 0; i < name.size(); i++) {
    const auto byte = static_cast<uint8_t>(name[i]);
    if (byte == LATIN_START && i + 1 < name.size()) {
      folded += PLAIN[static_cast<uint8_t>(name[++i]) % PLAIN.size()];
    } else if (byte == ACCENT_START) {
      i++;
    } else if (byte >= 'A' && byte <= 'Z') {
      folded += static_cast<char>(byte - 'A' + 'a');
    } else if ((byte == '.' || byte == ',') && i > 0 && is_digit(i - 1) && is_digit(i + 1)) {
      folded += '.';  // 1.5 is not 15.
    } else if (byte > 0x7F || (byte >= 'a' && byte <= 'z') || (byte >= '0' && byte <= '9')) {
      folded += name[i];
    }
  }
  for (size_t at; (at = folded.find("colour")) != std::string::npos;) folded.erase(at + 4, 1);
  return folded;
}

std::optional<std::string> light_named(const pixels::Board &board, std::string_view name) {
  Search search(name);
  for (const pixels::StripModel &strip : board.strips) {
    for (const pixels::Light &light : strip.lights) search.offer(light.id);
  }
  for (const pixels::StripModel &strip : board.strips) {
    search.offer(strip.config->id, strip.config->name);
    for (const pixels::Light &light : strip.lights) search.offer(light.id, light.definition.name);
  }
  return search.found();
}

std::optional<std::string> effect_named(const pixels::Board &, std::string_view name) {
  Search search(name);
  for (const pixels::Effect &effect : pixels::effects()) search.offer(effect.key, effect.label);
  // What ESPHome and WLED call a plain colour.
  for (const char *plain : {"none", "solid"}) search.offer(pixels::NO_EFFECT, plain);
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
  for (const pixels::Preset &preset : board.presets) search.offer(preset.name);
  return search.found();
}

std::optional<std::string> pattern_named(const pixels::Board &, std::string_view name) {
  Search search(name);
  for (const std::string_view pattern : pixels::PATTERN_NAMES) search.offer(pattern);
  return search.found();
}

}  // namespace esphome::pixel_strip
