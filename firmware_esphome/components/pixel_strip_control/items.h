#pragma once

#include "../pixel_strip_model/board.h"

namespace pixels {

inline constexpr int PROTOCOL = 1;
inline constexpr int OLDEST_PROTOCOL = 1;

/// The `ok` line alone.
std::string acknowledgement(const Board &board, uint32_t rev = 0, bool more = false);
/// The `ok` line and the items that changed after `since`, as many as fit. `commands` is for the `board` item.
/// The text has room for MAX_REPLY_BYTES, unless it is only that line.
std::string changes_since(const Board &board, uint32_t since, std::string_view commands);

}  // namespace pixels
