#include "menu_names.h"

#include <cctype>

#include "../pixel_strip_effects/catalogue.h"

namespace pixels {
namespace {

bool is_same_name(std::string_view a, std::string_view b) {
  return std::ranges::equal(a, b, [](unsigned char x, unsigned char y) { return std::tolower(x) == std::tolower(y); });
}

/// By its key or its label. The own effect with the key `except` doesn't count.
bool is_effects_name(const Board &board, std::string_view name, std::string_view except = {}) {
  const auto has_it = [&](const Effect &effect) {
    return effect.key != except && (is_same_name(name, effect.key) || is_same_name(name, effect.label));
  };
  return is_same_name(name, NO_EFFECT) || is_same_name(name, name_of(Cover::ZONES)) ||
         std::ranges::any_of(effects(), has_it) ||
         std::ranges::any_of(board.own_effects, [&](const OwnEffect &own) { return !own.is_draft() && has_it(own); });
}

bool is_among(const auto &items, std::string_view name) {
  return std::ranges::any_of(items, [&](const auto &item) { return is_same_name(name, item.name); });
}

}  // namespace

void require_free_name(const Board &board, Request &request, std::string_view field, std::string_view name,
                       bool for_playlist) {
  if (is_effects_name(board, name)) request.refuse("taken", field, "is that of an effect");
  if (for_playlist ? is_among(board.presets, name) : is_among(board.playlists, name)) {
    request.refuse("taken", field, for_playlist ? "is that of a preset" : "is that of a playlist");
  }
}

void require_free_effect_name(const Board &board, Request &request, const OwnEffectEntry &entry) {
  for (const auto &[field, name] : {std::pair{"label", &entry.label}, std::pair{"key", &entry.key}}) {
    const bool is_cover = is_same_name(*name, name_of(Cover::STREAM)) || is_same_name(*name, name_of(Cover::TEXT));
    if (is_cover || is_effects_name(board, *name, entry.key)) request.refuse("taken", field, "is that of an effect");
    if (is_among(board.presets, *name)) request.refuse("taken", field, "is that of a preset");
    if (is_among(board.playlists, *name)) request.refuse("taken", field, "is that of a playlist");
  }
}

}  // namespace pixels
