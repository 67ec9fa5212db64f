#include "../pixel_strip_model/library.h"
#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_model/palette_fields.h"
#include "../pixel_strip_model/ram_cost.h"
#include "../pixel_strip_storage/flash_room.h"
#include "commands.h"

namespace pixels {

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
  require_flash(board, request, palette_flash({key, *label, *colors, origin}), old ? palette_flash(*old) : 0);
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
