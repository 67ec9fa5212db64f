#pragma once

#include "board.h"

namespace pixels {

/// Call when an effect has got a new program in place of `before`. Looks hold their sliders by position, so each value
/// moves to where its slider now is. Call `refresh_all` after it.
void follow_edited_sliders(Board &board, const ProgramEffect &effect, const Program &before);

}  // namespace pixels
