#pragma once

#include <string_view>

namespace pixels {

/// What this firmware does beyond the first one, for clients to check before they ask. docs/reference/protocol.md has
/// each.
inline constexpr std::string_view FEATURES =
    "rules,dimming,white_paint,stream_settings,memory,blobs,colors,library,playlists,clock,joined,gaps,shapes,walk,"
    "text,programs";

}  // namespace pixels
