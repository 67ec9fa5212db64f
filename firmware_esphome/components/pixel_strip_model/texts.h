#pragma once

#include "light_change.h"

// The texts that lights show: how they start and end, and how they reach the engine.

namespace pixels {

/// The RAM of a text that doesn't show.
inline constexpr size_t TEXT_RAM = ITEM_RAM<LightText> + SharedBlock<Caption>::RAM;

/// A light that is to show a text, and the place in which it does.
struct TextPlace {
  LightRef light;
  Membership member;
};

const LightText *lasting_text(const Board &board, const Light &light);
/// The same, if it shows.
const Caption *shown_text(const Board &board, const Light &light);
/// Whether a lasting text over black hides the light: its own, or for a zone one on a light that holds all of it.
bool is_under_text(const Board &board, LightRef light);
/// Refuses a text that these lights can't show.
void require_room_for_text(const Board &board, std::span<const TextPlace> places, const TextChange &text,
                           Request &request);

// Call `refresh_strip` after these.

/// Shows the change's text for its time. An empty one ends it.
void show_timed_text(Board &board, TextPlace place, const LightChange &change, Micros now);
/// Gives a light its lasting text, which shows in its present place. Nothing happens if there is no room for it.
void put_lasting_text(Board &board, LightRef target, const SharedBlock<Caption> &caption, bool shown, bool woke_light);
/// Gives a part of a joined light the lasting text that another part shows, or ends its own.
void share_text(Board &board, const Light &from, LightRef to);

// The steps of `change_light`.

/// Ending a text over black that has switched its light on switches that off again.
void switch_off_with_text(const Board &board, LightRef target, LightChange &change);
/// Starts and ends texts.
void change_texts(Board &board, LightRef target, const LightChange &change, Micros now);

/// Switches off at once the lights that were on only for a text that has lost its matrix.
void darken_for_lost_texts(Board &board, StripModel &strip, Micros now);
/// Ends the texts that have lost their light or their matrix, and hands the others to the engine.
void refresh_texts(Board &board, StripModel &strip, TimeSpan span);
/// Frees those that have ended.
void tick_texts(Board &board, Micros now);
/// Call before a light is removed.
void forget_texts(Board &board, const Light &light);

}  // namespace pixels
