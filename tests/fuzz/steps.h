#pragma once

#include "small_board.h"

namespace fuzz {

/// Plays steps on a fresh board, and again on a twin that is spared the refused ones. Nothing may tell the two apart.
/// `take(board, step)` is false for a step that was refused.
template <typename Take>
void play(uint8_t kind, const std::vector<std::string_view> &steps, Take take) {
  std::vector<size_t> spared;
  SmallBoard board(kind);
  for (size_t i = 0; i < steps.size(); i++) take(board, steps[i]) ? board.pass() : spared.push_back(i);
  const size_t outcome = board.outcome();
  if (spared.size() < steps.size()) board.check_restart();
  if (spared.empty()) return;

  const auto outcome_of_twin = [&] {
    SmallBoard twin(kind);
    for (size_t i = 0; i < steps.size(); i++) {
      if (std::find(spared.begin(), spared.end(), i) == spared.end() && take(twin, steps[i])) twin.pass();
    }
    return twin.outcome();
  };
  constexpr const char *CHANGED = "a refused input changed what the board did afterwards";
  if (spared.size() == steps.size()) {
    // Many inputs are refused whole, and what an untouched board does needs finding only once.
    static std::optional<size_t> untouched[256];
    if (!untouched[kind]) untouched[kind] = outcome_of_twin();
    return require(outcome == untouched[kind], CHANGED);
  }
  // The twin gets the last of several, which may have been refused only because of what an earlier one did.
  if (spared.size() > 1) spared.pop_back();
  require(outcome == outcome_of_twin(), CHANGED);
}

}  // namespace fuzz
