#include <cctype>

#include "../pixel_strip_effects/catalogue.h"
#include "../pixel_strip_model/library.h"
#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_model/look_fields.h"
#include "../pixel_strip_model/palette_fields.h"
#include "../pixel_strip_model/ram_cost.h"
#include "../pixel_strip_storage/flash_room.h"
#include "commands.h"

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
  if (light.reported.zones_only || light.state.look.effect_has(UNLISTED)) {
    request.refuse("invalid", "light", "shows a progress bar, a picture or only its zones, which a preset can't hold");
  }
  const bool is_new = board.find_preset(name) == nullptr;
  if (is_new && names_an_effect(name)) request.refuse("taken", "name", "is that of an effect");
  if (is_new && board.presets.size() >= board.max_presets) {
    request.refuse("full", "name", "is one preset too many: a board holds " + std::to_string(board.max_presets));
  }
  if (is_new) require_ram(board, request, preset_ram(name), "another preset");
  if (is_new) require_flash(board, request, preset_flash(name));
  if (request.refused()) return;
  remember_tuning(board, *target->strip, 0);
  light.state.preset = &put_preset(board, name, light.state.look);
  refresh_all(board, now);
}

void remove_preset_command(Board &board, Request &request, Micros now) {
  request.require({"name"});
  const std::string name = request.name("name").value_or("");
  const Preset *const preset = board.find_preset(name);
  if (preset == nullptr) request.refuse("not_found", "name", "is not that of a preset");
  if (request.refused()) return;
  board.forget_preset(preset);
  board.presets.erase(board.presets.index_of(*preset));
  board.setup_changed = true;
  board.new_epoch();
  refresh_all(board, now);
}

void save_palette_command(Board &board, Request &request, Micros now) {
  request.require({"key", "label", "colors"});
  const std::string key = request.slug("key").value_or("");
  const std::optional<std::string> label = request.name("label");
  const std::optional<Palette> colors = read_palette_fields(request);
  const uint32_t origin = read_origin(request);
  const CustomPalette *const old = board.find_custom_palette(key);
  const bool is_new = old == nullptr;
  if (is_new && board.find_palette(key) != nullptr) request.refuse("taken", "key", "is that of a built-in palette");
  if (is_new && board.custom_palettes.size() == MAX_CUSTOM_PALETTES) {
    request.refuse("full", "key", "is one palette too many: a board holds " + std::to_string(MAX_CUSTOM_PALETTES));
  }
  if (request.refused()) return;
  if (is_new) {
    require_ram(board, request, palette_ram(key, *label), "another palette");
  } else if (text_ram(*label) > text_ram(old->label)) {
    require_ram(board, request, text_ram(*label), "a longer label");
  }
  require_flash(board, request, palette_flash(key, *label, *colors),
                old ? palette_flash(key, old->label, old->palette) : 0);
  if (request.refused()) return;
  put_palette(board, key, *label, *colors, origin);
  refresh_all(board, now);
}

void remove_palette_command(Board &board, Request &request, Micros now) {
  request.require({"key"});
  const std::string key = request.slug("key").value_or("");
  const CustomPalette *const palette = board.find_custom_palette(key);
  if (palette == nullptr) request.refuse("not_found", "key", "is not that of a custom palette");
  if (request.refused()) return;
  board.forget_palette(key);
  board.custom_palettes.erase(board.custom_palettes.index_of(*palette));
  board.setup_changed = true;
  board.new_epoch();
  refresh_all(board, now);
}

}  // namespace pixels
