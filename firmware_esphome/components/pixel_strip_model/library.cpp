#include "library.h"

#include "ram_cost.h"

namespace pixels {

size_t preset_ram(std::string_view name) { return ITEM_RAM<Preset> + text_ram(name); }

size_t palette_ram(std::string_view key, std::string_view label) {
  return ITEM_RAM<CustomPalette> + text_ram(key) + text_ram(label);
}

Preset &put_preset(Board &board, const std::string &name, const Look &look) {
  const Preset *const found = board.find_preset(name);
  Preset &preset = found ? board.presets[board.presets.index_of(*found)] : board.presets.emplace_back();
  if (!found) assign_exactly(preset.name, name);
  preset.look = look;
  preset.rev = board.next_rev();
  board.setup_changed = true;
  return preset;
}

CustomPalette &put_palette(Board &board, std::string_view key, std::string_view label, const Palette &palette,
                           uint32_t origin) {
  StableVector<CustomPalette> &all = board.custom_palettes;
  const CustomPalette *const found = board.find_custom_palette(key);
  CustomPalette &custom = found ? all[all.index_of(*found)] : all.emplace_back();
  if (!found) assign_exactly(custom.key, key);
  assign_exactly(custom.label, label);
  custom.palette = palette;
  custom.origin = origin;
  custom.rev = board.next_rev();
  board.setup_changed = true;
  return custom;
}

}  // namespace pixels
