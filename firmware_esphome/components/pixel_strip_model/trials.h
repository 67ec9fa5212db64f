#pragma once

#include <functional>

#include "board.h"

// A draft on a light is a trial. What the lights were before it is kept, saved in its place, and given back at its end.

namespace pixels {

/// nullptr unless a trial has changed the light.
auto *before_trial(auto &board, const Light &light) {
  const auto found = std::ranges::find(board.trials, light.id, &BeforeTrial::id);
  return found != board.trials.end() ? &*found : nullptr;
}
/// Whether the light would be on if its trial ended now. One that the user has switched off stays so.
inline bool is_on_after(const BeforeTrial &before, const Light &light) {
  return before.state.on && (light.state.on || before.displaced);
}

/// Calls `set`, which may give the `targets` a draft, unless there is no RAM for a trial. With `names_draft`, what it
/// does to the other lights of their strips is a part of the trial too.
void run_as_trial(Board &board, std::span<const LightRef> targets, bool names_draft, Request &request, Micros now,
                  const std::function<void()> &set);
/// Call after any change. A light that has been given something else keeps that.
void follow_trials(Board &board);
/// Gives the lights that show the draft what they had, at once. Call `tick_playlists` after it.
void end_trials(Board &board, const Effect &draft, Micros now);
/// Call before the lights' state is replaced.
void forget_trials(Board &board);

}  // namespace pixels
