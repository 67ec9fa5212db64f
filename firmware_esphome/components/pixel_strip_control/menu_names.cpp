#include "menu_names.h"

#include <cctype>

#include "../pixel_strip_effects/catalogue.h"

namespace pixels {

void require_free_name(const Board &board, Request &request, std::string_view field, std::string_view name,
                       bool for_playlist) {
  const auto is_name = [&](std::string_view other) {
    return std::ranges::equal(name, other,
                              [](unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); });
  };
  if (is_name(NO_EFFECT) || is_name(name_of(Cover::ZONES)) || std::ranges::any_of(effects(), [&](const Effect &effect) {
        return is_name(effect.key) || is_name(effect.label);
      })) {
    request.refuse("taken", field, "is that of an effect");
  }
  if (for_playlist ? std::ranges::any_of(board.presets, is_name, &Preset::name)
                   : std::ranges::any_of(board.playlists, is_name, &Playlist::name)) {
    request.refuse("taken", field, for_playlist ? "is that of a preset" : "is that of a playlist");
  }
}

}  // namespace pixels
