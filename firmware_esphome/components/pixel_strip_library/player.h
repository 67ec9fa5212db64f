#pragma once

#include "../pixel_strip_model/light_change.h"

// Plays playlists. docs/reference/behaviour.md describes how.

namespace pixels {

/// Carries out a `set`: it starts a playlist, steps through the one that plays, or is a plain change. May refuse it.
void set_light(Board &board, LightRef target, LightChange change, Request &request);
/// Shows the steps that are due. Call at least ten times a second.
void tick_playlists(Board &board);

/// Call after the shared clock has stepped. Lights that are in step with others cross-fade to where those are.
void return_to_step(Board &board);

/// For the lights that play a playlist that has been changed, or is to be removed.
void restart_playlist(Board &board, const Playlist &playlist);
void stop_playlist(Board &board, const Playlist &playlist);

}  // namespace pixels
