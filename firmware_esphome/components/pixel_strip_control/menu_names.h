#pragma once

#include "../pixel_strip_model/own_effects.h"

// Effects, presets and playlists share a list, so these refuse a name that another has, whatever its letter case.

namespace pixels {

/// For a preset's or a playlist's name in `field`. The caller checks its own kind.
void require_free_name(const Board &board, Request &request, std::string_view field, std::string_view name,
                       bool for_playlist);
void require_free_effect_name(const Board &board, Request &request, const OwnEffectEntry &entry);

}  // namespace pixels
