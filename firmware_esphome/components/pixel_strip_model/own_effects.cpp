#include "own_effects.h"

#include "lights.h"
#include "slider_edits.h"
#include "tie_rules.h"
#include "trials.h"

namespace pixels {
namespace {

/// The storage lists each blob twice.
constexpr size_t LISTED_BLOB_RAM = 2 * sizeof(Blob);

size_t changing_ram(std::string_view label, const ProgramHead &head) { return text_ram(label) + block_ram(head.ram()); }

/// Takes it out of every look that the model holds.
void forget_in_model(Board &board, const Effect *effect) {
  board.each_light([&](LightRef each) {
    Light &light = each.light();
    if (light.state.look.effect == effect && !light.playback) set_timing(board, light, {});
  });
  for (BeforeTrial &before : board.trials) {
    if (before.state.look.effect == effect && !before.playback) before.forget_timing();
  }
  board.change_states([&](LightState &state) {
    if (state.look.effect == effect) state.look.set_effect(nullptr);
  });
  board.tunings.forget_effect(effect);
}

void release(Board &board, const OwnEffect &effect) {
  board.engine.forget(&effect);
  board.own_effects.erase(board.own_effects.index_of(effect));
  if (!board.own_effects.empty()) return;
  board.own_effects.clear();  // Frees its slots.
  board.registers.reset();
}

}  // namespace

const Effect *find_effect(const Board &board, std::string_view key) {
  return key.starts_with(OWN_EFFECT_PREFIX) ? find_own_effect(board, key) : find_effect(key);
}

const Effect *find_draft(const Board &board, std::string_view key) {
  return key.starts_with(DRAFT_PREFIX) ? find_own_effect(board, key) : nullptr;
}

size_t saved_effect_count(const Board &board) {
  return static_cast<size_t>(std::ranges::count(board.own_effects, false, &OwnEffect::is_draft));
}

size_t effect_ram(const Board &board, const OwnEffectEntry &entry, const ProgramHead &head) {
  const size_t bytes = changing_ram(entry.label, head);
  if (const OwnEffect *old = find_own_effect(board, entry.key))
    return bytes - std::min(bytes, changing_ram(old->label_text, old->program().head()));
  return bytes + ITEM_RAM<OwnEffect> + text_ram(entry.key) + (entry.blob.empty() ? 0 : LISTED_BLOB_RAM) +
         (board.registers ? 0 : block_ram(sizeof(Registers)) + BLOCK_OVERHEAD_BYTES);
}

OwnEffect &put_effect(Board &board, const OwnEffectEntry &entry, std::optional<Program> program) {
  OwnEffect *const found = find_own_effect(board, entry.key);
  OwnEffect &effect = found != nullptr ? *found : board.own_effects.emplace_back(entry.key);
  assign_exactly(effect.label_text, entry.label);
  effect.label = effect.label_text.c_str();
  effect.blob = entry.blob;
  effect.origin = entry.origin;
  effect.rev = board.next_rev();
  board.setup_changed |= !effect.is_draft();
  if (!program) return effect;
  if (!board.registers) board.registers = std::make_unique<Registers>();
  const Program before = effect.install(std::move(*program), *board.registers);
  if (found != nullptr) follow_edited_sliders(board, effect, before);
  board.engine.redraw(&effect);
  return effect;
}

void remove_effect(Board &board, const OwnEffect &effect, Micros now) {
  if (effect.is_draft()) {
    end_trials(board, effect, now);
  } else {
    board.setup_changed = board.state_changed = true;
  }
  forget_in_model(board, &effect);
  refresh_all(board, now);
  release(board, effect);
  board.new_epoch();
}

void drop_effect(Board &board, const OwnEffect &effect) {
  forget_in_model(board, &effect);
  release(board, effect);
}

void tick_drafts(Board &board, Micros now) {
  for (size_t i = board.own_effects.size(); i-- > 0;) {
    if (board.own_effects[i].until <= now) remove_effect(board, board.own_effects[i], now);
  }
}

}  // namespace pixels
