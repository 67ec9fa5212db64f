#pragma once

#include "board.h"

// Adding, replacing and removing own effects and drafts. The caller checks the limits, and `has_ram_for`, first.

namespace pixels {

/// The keys of own effects start with it, so that no built-in effect ever takes one.
inline constexpr std::string_view OWN_EFFECT_PREFIX = "my_";

/// What a request or a stored line says of an own effect or a draft, beside its program.
struct OwnEffectEntry {
  std::string key, label;
  Blob blob{};  ///< Empty for a draft.
  uint32_t origin = 0;
};

/// An own effect or a draft; nullptr if there is none.
auto *find_own_effect(auto &board, std::string_view key) {
  const auto found = std::ranges::find(board.own_effects, key, &OwnEffect::key_text);
  return found != board.own_effects.end() ? &*found : nullptr;
}
/// A built-in effect or an own one. Only `set` and `sample` take a draft, so nothing that is stored can name one.
const Effect *find_effect(const Board &board, std::string_view key);
const Effect *find_draft(const Board &board, std::string_view key);
size_t saved_effect_count(const Board &board);

/// How much more RAM the board takes with this one, in place of any of its key.
size_t effect_ram(const Board &board, const OwnEffectEntry &entry, const ProgramHead &head);

/// Adds one, or updates the one of that key in place. It keeps its program unless it is given one. Call `refresh_all`
/// after it.
OwnEffect &put_effect(Board &board, const OwnEffectEntry &entry, std::optional<Program> program);
/// Lights that show it go to their plain colour, or from a draft back to what they had.
void remove_effect(Board &board, const OwnEffect &effect, Micros now);
/// The same for a load, which replaces the lights' state anyway.
void drop_effect(Board &board, const OwnEffect &effect);
/// Removes the drafts whose time is up.
void tick_drafts(Board &board, Micros now);

}  // namespace pixels
