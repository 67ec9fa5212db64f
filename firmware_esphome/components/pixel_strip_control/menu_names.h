#pragma once

#include "../pixel_strip_model/board.h"

namespace pixels {

/// Effects, presets and playlists share a list, so this refuses a name in `field` that another kind has, whatever its
/// letter case. The caller checks its own kind.
void require_free_name(const Board &board, Request &request, std::string_view field, std::string_view name,
                       bool for_playlist);

}  // namespace pixels
