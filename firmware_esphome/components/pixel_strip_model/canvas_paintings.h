#pragma once

#include "board.h"

// The paintings of whole joined lights, which a board holds only while its parts scroll them.

namespace pixels {

inline bool scrolls(const Look &look) { return look.effect_has(PAINTED) && !look.effect_has(STILL); }

CanvasPainting *find_canvas_painting(Board &board, uint32_t joined, int length);
/// A black one, in place of any that the board has. nullptr if there is no RAM for it. Call `refresh_all` after it.
CanvasPainting *make_canvas_painting(Board &board, uint32_t joined, int length, Micros now);
/// Call before a part is painted, and `refresh_all` after it.
void forget_canvas_painting(Board &board, uint32_t joined);
/// Tells the engine which one a light has.
void link_canvas_painting(Board &board, LightRef light);
/// Frees those that no part has scrolled for a while.
void tick_canvas_paintings(Board &board, Micros now);

}  // namespace pixels
