#include "trials.h"

#include "library.h"
#include "lights.h"
#include "texts.h"
#include "tie_rules.h"

namespace pixels {
namespace {

void drop(Board &board, const BeforeTrial &before) {
  board.trials.erase(board.trials.index_of(before));
  if (board.trials.empty()) board.trials.clear();  // Frees its slots.
  board.state_changed = true;
}

/// Calls `visit(light, before)` for the lights of a strip that a trial has changed. It may drop `before`.
template <typename Visit>
void each_changed(Board &board, StripModel &strip, Visit visit) {
  for (size_t i = 0; i < strip.lights.size(); i++) {
    if (BeforeTrial *before = before_trial(board, strip.lights[i])) visit(LightRef{&strip, i}, *before);
  }
}

size_t trial_ram(const Light &light) {
  return ITEM_RAM<BeforeTrial> + text_ram(light.id) + (light.playback ? PLAYBACK_RAM : 0);
}

void note(Board &board, LightRef target, Micros now) {
  const Light &light = target.light();
  BeforeTrial &before = board.trials.emplace_back();
  assign_exactly(before.id, light.id);
  before.state = light.state;
  before.memory = light.memory;
  before.tie = light.tie;
  if (light.playback) before.playback = std::make_unique<Playback>(*light.playback);
  before.shows_preset = light.reported.preset != nullptr;
  before.shows_text = shown_text(board, light) != nullptr;
  if (light.state.look.effect == nullptr || !target.strip->lights_up(light)) return;
  before.effect_start = board.engine.clock().effect_time(now) -
                        retimed(target.layer().effect_age(now), rate_of(Look{}.speed), rate_of(light.state.look.speed));
}

bool has_lapsed(const BeforeTrial &before, const Light &light) {
  if (before.shows_draft) return !light.state.look.is_draft();
  if (before.displaced) return light.state.on;
  return light.state.on != before.state.on || (!light.playback && light.state.look != before.state.look);
}

bool shows_lit_draft(const Light &light) { return light.state.on && light.state.look.is_draft(); }

void follow_strip(Board &board, StripModel &strip) {
  each_changed(board, strip, [&](LightRef target, BeforeTrial &before) {
    Light &light = target.light();
    if (light.state.on && before.shows_draft) before.displaced = false;
    if (!has_lapsed(before, light)) return;
    // A sunrise or a progress bar has taken the draft's place, and must give way to what was before that.
    if (light.memory.earlier && light.memory.earlier->look.is_draft()) {
      light.memory.earlier = before.state.look.effect_has(PASSING) ? before.memory.earlier : before.state;
    }
    drop(board, before);
  });

  const auto is_lit_for_good = [](const Light &light) { return light.state.on && !light.state.look.is_draft(); };
  const bool goes_on = std::ranges::any_of(strip.lights, shows_lit_draft);
  const bool stays_on = strip.woken_by_trial && (!goes_on || std::ranges::any_of(strip.lights, is_lit_for_good));
  if (goes_on && !stays_on) return;
  // What the trial switched off has now been asked to be off.
  each_changed(board, strip, [&](LightRef, BeforeTrial &before) {
    board.state_changed |= std::exchange(before.displaced, false);
    if (stays_on) before.state.on = false;
    if (!before.shows_draft) drop(board, before);
  });
  board.state_changed |= std::exchange(strip.woken_by_trial, false);
}

/// The place that it had, unless a client has given it another since. Its stamp tells that it has missed no command.
Membership place_after(const BeforeTrial &before, const Light &light) {
  Membership member = light.tie->member;
  if (member.joined != before.joined || member.joined == before.tie->member.joined) return member;
  return {before.tie->member.joined, before.tie->member.slice, member.stamp};
}

void give_back_state(Board &board, Light &light, BeforeTrial &before) {
  const bool on = is_on_after(before, light);
  light.state = before.state;
  light.state.on = on;
  light.memory = before.memory;
  light.playback = std::move(before.playback);
  light.dimming = false;
  light.rev = 0;
  set_tie(board, light, {place_after(before, light), before.tie->timing});
  if (!board.engine.clock().is_set() || !follow_clock(board, light) || !light.playback) return;
  light.playback->start = light.tie->timing.start.time;
  light.playback->due = 0;
}

void give_back(Board &board, LightRef target, BeforeTrial &before, TimeSpan span) {
  StripModel &strip = *target.strip;
  Light &light = target.light();
  if (before.replaces_state()) {
    give_back_state(board, light, before);
    const bool was_lit = before.effect_start != NEVER;
    if (was_lit && !strip.lights_up(light)) end_passing_look(board, strip, target.index, 0);
    strip.engine->show(target.index, light_target_for(board, strip, light), span,
                       {.retime_level = true, .retime_color = true, .effect_start = before.effect_start});
  }
  if (const LightText *text = lasting_text(board, light); text != nullptr && before.shows_text) {
    put_lasting_text(board, target, SharedBlock(text->caption), true, text->woke_light);
  }
  drop(board, before);
}

void end_on_strip(Board &board, StripModel &strip, const Effect &draft, TimeSpan span) {
  const auto shows_it = [&](const Light &light) { return light.state.look.effect == &draft; };
  if (std::ranges::none_of(strip.lights, shows_it)) return;
  bool another_goes_on = false;
  each_changed(board, strip, [&](LightRef target, BeforeTrial &before) {
    if (!before.shows_draft || shows_it(target.light())) return;
    another_goes_on |= target.light().state.on |= std::exchange(before.displaced, false);
  });
  if (!another_goes_on && std::exchange(strip.woken_by_trial, false)) strip.switched_on = false;

  each_changed(board, strip, [&](LightRef target, BeforeTrial &before) {
    Light &light = target.light();
    if (before.shows_draft ? !shows_it(light) : another_goes_on) return;
    const bool waits = another_goes_on && (before.displaced || strip.woken_by_trial) && is_on_after(before, light);
    if (!waits) return give_back(board, target, before, span);
    // It would not be lit beside the other draft, so it stays off until that has ended too.
    light.state = before.state;
    light.state.on = before.shows_draft = false;
    light.memory = before.memory;
    before.displaced = true;
    set_timing(board, light, {});
  });
  refresh_strip(board, strip, span);
}

/// What a request is compared with, to tell what it did to a strip.
struct StripBefore {
  StripModel *strip;
  bool switched_on;
  std::bitset<1 + MAX_ZONES> on{}, noted{};  ///< For each light. The second is for those that had no BeforeTrial.
};

void note_what_changed(Board &board, const StripBefore &was, bool names_draft) {
  StripModel &strip = *was.strip;
  strip.woken_by_trial |= names_draft && !was.switched_on && strip.switched_on;
  each_changed(board, strip, [&](LightRef target, BeforeTrial &before) {
    const Light &light = target.light();
    if (!names_draft && !was.noted[target.index]) return;
    before.displaced |= names_draft && was.on[target.index] && !light.state.on;
    before.joined = light.tie->member.joined;
    const bool hides_text = before.shows_text && shown_text(board, light) == nullptr;
    const bool hides_preset = before.shows_preset && light.reported.preset == nullptr;
    if (!before.replaces_state() && !hides_text && !hides_preset) drop(board, before);
  });
}

}  // namespace

void run_as_trial(Board &board, std::span<const LightRef> targets, bool names_draft, Request &request, Micros now,
                  const std::function<void()> &set) {
  std::vector<StripBefore> strips;
  size_t bytes = 0;
  for (StripModel &strip : board.strips) {
    if (std::ranges::count(targets, &strip, &LightRef::strip) == 0) continue;
    StripBefore &was = strips.emplace_back(StripBefore{&strip, strip.switched_on});
    for (size_t i = 0; i < strip.lights.size(); i++) {
      const Light &light = strip.lights[i];
      const bool is_target = std::ranges::any_of(targets, [&](LightRef each) { return &each.light() == &light; });
      was.on[i] = light.state.on;
      was.noted[i] = !before_trial(board, light) &&
                     (is_target || (names_draft && (i == 0 || light.state.on || shown_text(board, light) != nullptr)));
      if (was.noted[i]) bytes += trial_ram(light);
    }
  }
  if (bytes != 0) require_ram(board, request, bytes, "trying a draft");
  if (request.refused()) return;

  for (const StripBefore &was : strips) {
    for (size_t i = 0; i < was.strip->lights.size(); i++) {
      if (was.noted[i]) note(board, {was.strip, i}, now);
    }
  }
  set();
  for (const LightRef target : targets) {
    const Light &light = target.light();
    if (light.state.look.is_draft() || (light.memory.earlier && light.memory.earlier->look.is_draft())) {
      before_trial(board, light)->shows_draft = true;
    }
  }
  for (const StripBefore &was : strips) note_what_changed(board, was, names_draft);
}

void follow_trials(Board &board) {
  if (board.trials.empty() && std::ranges::none_of(board.strips, &StripModel::woken_by_trial)) return;
  board.trials.erase_if([&](const BeforeTrial &before) { return !board.find_light(before.id); });
  for (StripModel &strip : board.strips) follow_strip(board, strip);
}

void end_trials(Board &board, const Effect &draft, Micros now) {
  for (StripModel &strip : board.strips) end_on_strip(board, strip, draft, {now, now});
  follow_trials(board);
}

void forget_trials(Board &board) {
  board.trials.clear();
  for (StripModel &strip : board.strips) strip.woken_by_trial = false;
}

}  // namespace pixels
