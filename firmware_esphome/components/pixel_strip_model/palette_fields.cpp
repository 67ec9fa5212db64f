#include "palette_fields.h"

namespace pixels {

std::optional<Palette> read_colors(Request &request, size_t least, size_t most) {
  if (!request.has("colors")) return std::nullopt;
  const ItemList list = request.list("colors");
  if (list.size() < least || list.size() > most) {
    return request.refuse("out_of_range", "colors",
                          "must be " + std::to_string(least) + " to " + std::to_string(most) + " colours",
                          {{"min", static_cast<int64_t>(least)}, {"max", static_cast<int64_t>(most)}});
  }
  Palette palette;
  for (const std::string &item : list) {
    const std::optional<Rgbw8> color = color_from_hex(item);
    if (!color) return request.refuse("invalid", "colors", "must be a list of rrggbb");
    palette.colors[palette.count++] = {color->r, color->g, color->b};
  }
  return palette;
}

std::optional<Palette> read_palette_fields(Request &request) {
  std::optional<Palette> palette = read_colors(request, 1, MAX_PALETTE_COLORS);
  if (!palette) return std::nullopt;
  palette->hard = request.flag("hard").value_or(false);
  const ItemList list = request.list("positions");
  palette->positioned = !list.empty();
  size_t count = 0;
  int64_t last = 0;
  for (const std::string &item : list) {
    const int64_t position = to_number(item).value_or(-1);
    if (list.size() != palette->count || position < last || position > int64_t{LAST_PALETTE_POSITION}) {
      return request.refuse(
          "invalid", "positions",
          "must be one for each colour, from 0 to " + std::to_string(LAST_PALETTE_POSITION) + ", and never fall");
    }
    palette->positions[count++] = static_cast<uint8_t>(last = position);
  }
  return palette;
}

std::string colors_text(std::span<const Rgb8> colors) {
  std::string list;
  for (const Rgb8 color : colors) append_item(list, to_hex(color));
  return list;
}

std::string positions_text(const Palette &palette) {
  std::string list;
  for (size_t i = 0; palette.positioned && i < palette.count; i++)
    append_item(list, std::to_string(palette.positions[i]));
  return list;
}

}  // namespace pixels
