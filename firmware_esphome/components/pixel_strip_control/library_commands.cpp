#include <cctype>

#include "../pixel_strip_effects/catalogue.h"
#include "commands.h"
#include "lights.h"
#include "style_fields.h"

namespace pixels {
namespace {

bool same_letters(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](unsigned char x, unsigned char y) { return std::tolower(x) == std::tolower(y); });
}

/// Presets share a list with the effects.
bool names_an_effect(std::string_view name) {
  return same_letters(name, NO_EFFECT) || same_letters(name, name_of(Cover::ZONES)) ||
         std::any_of(effects().begin(), effects().end(),
                     [&](const Effect &e) { return same_letters(name, e.key) || same_letters(name, e.label); });
}

}  // namespace

void save_preset_command(Board &board, Request &request, Micros now) {
  const std::optional<LightRef> target = read_light(board, request);
  request.require({"name"});
  const std::string name = request.name("name").value_or("");
  if (request.refused()) return;
  Light &light = target->light();
  if (light.reported.zones_only || light.state.style.effect_has(UNLISTED)) {
    request.refuse("invalid", "light", "shows a progress bar, a picture or only its zones, which a preset can't hold");
  }
  auto preset =
      std::find_if(board.presets.begin(), board.presets.end(), [&](const Preset &p) { return p.name == name; });
  const bool is_new = preset == board.presets.end();
  if (is_new && names_an_effect(name)) request.refuse("taken", "name", "is that of an effect");
  if (is_new && board.presets.size() >= board.max_presets) {
    request.refuse("full", "name", "is one preset too many: a board holds " + std::to_string(board.max_presets));
  }
  if (request.refused()) return;
  remember_tuning(board, *target->strip, 0);
  if (is_new) preset = board.presets.emplace(preset);
  *preset = {name, light.state.style, board.next_rev()};
  light.state.preset = name;
  board.setup_changed = true;
  refresh_all(board, now);
}

void remove_preset_command(Board &board, Request &request, Micros now) {
  request.require({"name"});
  const std::string name = request.name("name").value_or("");
  if (board.find_preset(name) == nullptr) request.refuse("not_found", "name", "is not that of a preset");
  if (request.refused()) return;
  std::erase_if(board.presets, [&](const Preset &preset) { return preset.name == name; });
  board.setup_changed = true;
  board.new_epoch();
  refresh_all(board, now);
}

void save_palette_command(Board &board, Request &request, Micros now) {
  request.require({"key", "label", "colors"});
  const std::string key = request.slug("key").value_or("");
  const std::optional<std::string> label = request.name("label");
  const std::optional<Palette> colors = read_colors(request);
  std::vector<CustomPalette> &all = board.custom_palettes;
  auto palette = std::find_if(all.begin(), all.end(), [&](const CustomPalette &p) { return p.key == key; });
  const bool is_new = palette == all.end();
  if (is_new && board.find_palette(key) != nullptr) request.refuse("taken", "key", "is that of a built-in palette");
  if (is_new && all.size() == MAX_CUSTOM_PALETTES) {
    request.refuse("full", "key", "is one palette too many: a board holds " + std::to_string(MAX_CUSTOM_PALETTES));
  }
  if (request.refused()) return;
  if (is_new) palette = all.emplace(palette);
  *palette = {key, *label, *colors, board.next_rev()};
  board.setup_changed = true;
  refresh_all(board, now);
}

void remove_palette_command(Board &board, Request &request, Micros now) {
  request.require({"key"});
  const std::string key = request.slug("key").value_or("");
  if (request.refused()) return;
  if (std::erase_if(board.custom_palettes, [&](const CustomPalette &palette) { return palette.key == key; }) == 0) {
    request.refuse("not_found", "key", "is not that of a custom palette");
    return;
  }
  const auto forget = [&](Style &style) {
    if (style.palette == key) style.palette = EFFECTS_PALETTE;
  };
  for (Preset &preset : board.presets) forget(preset.style);
  for (StripModel &strip : board.strips) {
    for (Light &light : strip.lights) {
      forget(light.state.style);
      if (light.memory.earlier) forget(light.memory.earlier->style);
    }
  }
  for (TuningPool::Entry &entry : board.tunings.entries()) forget(entry.style);
  board.setup_changed = true;
  board.new_epoch();
  refresh_all(board, now);
}

}  // namespace pixels
