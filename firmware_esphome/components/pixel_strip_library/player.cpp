#include "player.h"

#include "../pixel_strip_model/library.h"
#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_model/look_fields.h"
#include "../pixel_strip_model/tie_rules.h"
#include "playlist_steps.h"
#include "preset_playing.h"
#include "preset_zones.h"

namespace pixels {
namespace {

constexpr Micros UNREADABLE_RETRY_US = 1'000'000;
/// A light that is in step is given its next step this early, and waits. So it changes on time, whenever the tick
/// comes.
constexpr uint32_t AHEAD_MS = 100;
constexpr uint32_t RETURN_MS = 1000;

Micros effect_time(const Board &board) { return board.engine.clock().effect_time(board.store->now); }

/// A start that was meant to be now may lie just ahead, by the clocks' error.
Micros at_or_just_after(Micros time, Micros start) { return start - time < 1'000'000 ? std::max(time, start) : time; }

/// Keeps a playlist's start and seed, and its light's timing, the same.
void set_start(Board &board, Light &light, EffectTiming timing) {
  light.playback->start = timing.start.time;
  if (timing.beat != 0) light.playback->seed = timing.beat;
  set_timing(board, light, timing.beat != 0 ? timing : EffectTiming{});
}

/// Keeps only the tuning of what a request asks of the look.
void drop_all_but_tuning(LightChange &change, const Look &present) {
  change.given &= fields_of(TUNING_PART);
  copy_look(present, change.wanted, fields_of(ALL_PARTS) & ~change.given);
  change.preset = nullptr;
  change.cover = Cover::NONE;
}

void finish(Board &board, LightRef target, LightChange change, Request &request) {
  const Playlist &playlist = *target.light().playback->playlist;
  if (playlist.end == PlaylistEnd::OFF) {
    change.on = false;
    change.brightness.reset();
    if (!change.transition_ms) change.transition_ms = playlist.transition_ms;
    // As at a sunset's end, zones and a stream that show over the strip go on. A step's own zones don't.
    leave_last_step(target, change);
    change.own_light_only = brightest_zone(*target.strip) != nullptr || target.strip->streams();
  }
  end_playlist(board, *target.strip, target.light());
  play_look(board, target, std::move(change), request);
}

/// Shows the step of the effect time `when`, or ends a playlist that has played once. `change` has only tuning for the
/// look.
void show_step(Board &board, LightRef target, std::span<const Step> steps, Micros when, LightChange change,
               Request &request) {
  Playback &playback = *target.light().playback;
  const Playlist &playlist = *playback.playlist;
  const Schedule schedule(steps, playlist.shuffle, playback.seed);
  const Position position = schedule.at(when - playback.start);
  change.follows_rules = true;
  if (playlist.end != PlaylistEnd::LOOP && position.round > 0) return finish(board, target, std::move(change), request);

  playback.step = static_cast<uint8_t>(schedule.step_at(position));
  const Step &step = steps[playback.step];
  change.is_step = change.own_tuning = true;
  change.kept = 0;
  change.effect_start = playback.step_start = playback.start + schedule.start_of(position);
  playback.due = change.effect_start + Micros{step.duration_ms} * 1000;
  if (!change.transition_ms) {
    const uint32_t longest = step.duration_ms - (target.light().tie->timing.beat != 0 ? AHEAD_MS : 0);
    change.transition_ms = std::min(playlist.transition_ms.value_or(target.strip->settings().transition_ms), longest);
  }
  if (step.preset != nullptr) {
    change.take_preset(*step.preset, step.preset->look);
  } else {
    // A step that the board lacks shows the light's colour, and keeps its time.
    copy_look({.effect = step.is_known ? step.effect : nullptr, .color = playback.color, .kelvin = playback.kelvin},
              change.wanted, fields_of(COLOR_PART) | fields_of(EFFECT_PART));
    change.given |= fields_of(EFFECT_PART);
  }
  // After a step with zones, the strip goes on at the brightness that it showed.
  const LightReport &seen = target.light().reported;
  if (seen.cover == Cover::ZONES && !seen.is_hidden() && !change.brightness &&
      !(step.preset && step.preset->brightness)) {
    change.brightness = seen.shown_brightness;
  }
  play_look(board, target, std::move(change), request);
}

void make_zones_of_steps(Board &board, StripModel &strip, std::span<const Step> steps, Request &request) {
  std::vector<const Preset *> presets;
  for (const Step &step : steps) {
    if (step.preset && step.preset->has_zones && !std::ranges::count(presets, step.preset))
      presets.push_back(step.preset);
  }
  make_missing_zones(board, strip, presets, request);
}

void start_playlist(Board &board, LightRef target, LightChange change, Request &request) {
  Light &light = target.light();
  const Playlist &playlist = *change.playlist;
  const std::vector<Step> steps = read_steps(board, playlist.steps, request);
  if (!light.playback) require_ram(board, request, PLAYBACK_RAM, "playing a playlist");
  // Now, so that the steps write nothing.
  if (change.takes_zones(target) && !request.refused()) make_zones_of_steps(board, *target.strip, steps, request);
  if (request.refused()) return;

  PlaylistChoice choice{&playlist, change.wanted.color, change.wanted.kelvin};
  if (light.playback && !change.names_color()) choice = {&playlist, light.playback->color, light.playback->kelvin};
  end_playlist(board, *target.strip, light);
  light.playback = std::make_unique<Playback>(Playback{choice});
  light.playback->seed = board.random();
  set_start(board, light, new_timing(board, change, board.store->now));
  light.rev = 0;
  change.on = true;
  drop_all_but_tuning(change, light.state.look);
  const Micros when = at_or_just_after(effect_time(board), light.playback->start);
  show_step(board, target, steps, when, std::move(change), request);
  if (!request.refused()) return;
  end_playlist(board, *target.strip, light);
  refresh_all(board, board.store->now);
}

void skip_step(Board &board, LightRef target, LightChange change, Request &request) {
  Light &light = target.light();
  Playback &playback = *light.playback;
  const std::vector<Step> steps = read_steps(board, playback.playlist->steps, request);
  if (request.refused()) return;
  const EffectTiming asked = new_timing(board, change, board.store->now);
  const Moment at = asked.start;
  if (playback.start == NEVER) playback.start = at.time;
  const Schedule schedule(steps, playback.playlist->shuffle, playback.seed);
  Position next =
      schedule.beside(schedule.at(at_or_just_after(at.time, playback.start) - playback.start), change.effect_step);
  if (playback.playlist->end != PlaylistEnd::LOOP && next.round < 0) next = {0, 0};
  // The beat is the seed that it has, or the order of its steps would change.
  set_start(board, light, {at.plus(-schedule.start_of(next)), asked.beat != 0 ? playback.seed : 0});
  drop_all_but_tuning(change, light.state.look);
  show_step(board, target, steps, at_or_just_after(effect_time(board), at.time), std::move(change), request);
}

/// Whether the light shows the playlist that is asked for, and need not start it again.
bool plays_already(const Light &light, const LightChange &change) {
  const bool is_hidden_by_zones = light.reported.cover == Cover::ZONES && light.reported.is_hidden();
  return light.playback && light.playback->playlist == change.playlist && !is_hidden_by_zones &&
         keeps_timing(light, change) && (!change.names_color() || change.restores);
}

void advance(Board &board, LightRef target, std::optional<uint32_t> transition_ms = {}) {
  Light &light = target.light();
  Request request("step");
  const std::vector<Step> steps = read_steps(board, light.playback->playlist->steps, request);
  const Micros time = effect_time(board), when = std::max(time, light.playback->due);
  light.playback->due = when + UNREADABLE_RETRY_US;
  if (request.refused()) return;
  LightChange change;
  change.wanted = light.state.look;
  change.transition_ms = transition_ms;
  if (when > time) change.shown_from = board.store->now + (when - time);
  const bool unsaved = board.state_changed;
  show_step(board, target, steps, when, std::move(change), request);
  if (light.playback) board.state_changed = unsaved;
}

template <typename Visit>
void each_playing(Board &board, Visit visit) {
  board.each_light([&](LightRef light) {
    if (light.light().playback) visit(light, *light.light().playback);
  });
}

}  // namespace

void set_light(Board &board, LightRef target, LightChange change, Request &request) {
  const Light &light = target.light();
  if (change.playlist != nullptr) {
    if (change.on != false && !plays_already(light, change))
      return start_playlist(board, target, std::move(change), request);
    drop_all_but_tuning(change, light.state.look);
  } else if (change.effect_step != 0 && change.on != false && change.preset == nullptr && light.playback) {
    return skip_step(board, target, std::move(change), request);
  }
  play_look(board, target, std::move(change), request);
}

void tick_playlists(Board &board) {
  const Micros now = effect_time(board);
  each_playing(board, [&](LightRef target, Playback &playback) {
    if (!can_play(*target.strip, target.light())) {
      end_playlist(board, *target.strip, target.light());
      return refresh_all(board, board.store->now);
    }
    if (playback.start == NEVER) playback.start = now;
    if (playback.due <= now + (target.light().tie->timing.beat != 0 ? AHEAD_MS * 1000 : 0)) advance(board, target);
  });
}

void return_to_step(Board &board) {
  const bool unsaved = board.state_changed;
  bool learnt_start = false;
  board.each_light([&](LightRef target) {
    Light &light = target.light();
    learnt_start |= light.tie->timing.beat != 0 && light.tie->timing.start.shared == NEVER;
    if (!follow_clock(board, light) || !light.playback) return;
    light.playback->start = light.tie->timing.start.time;
    light.playback->due = 0;
  });
  // Steps first for all, since each refreshes its whole strip, and with the same long transition.
  each_playing(board, [&](LightRef target, const Playback &playback) {
    if (playback.due == 0) advance(board, target, RETURN_MS);
  });
  for (StripModel &strip : board.strips) refresh_strip(board, strip, transition(strip, RETURN_MS, board.store->now));
  board.state_changed = unsaved || learnt_start;
}

void restart_playlist(Board &board, const Playlist &playlist) {
  const SharedClock &clock = board.engine.clock();
  const Moment now = Moment::of_effect_time(clock, effect_time(board));
  each_playing(board, [&](LightRef target, Playback &playback) {
    if (playback.playlist != &playlist) return;
    // Each board gets the change at another moment, so lights that are in step keep their start if they can.
    const uint32_t beat = target.light().tie->timing.beat;
    if (beat == 0 || !clock.is_set() || playlist.end != PlaylistEnd::LOOP)
      set_start(board, target.light(), {now, beat});
    playback.due = 0;
    target.light().rev = 0;
  });
  for (BeforeTrial &before : board.trials) {
    if (before.playback && before.playback->playlist == &playlist) before.playback->due = 0;
  }
  tick_playlists(board);
  refresh_all(board, board.store->now);
}

void stop_playlist(Board &board, const Playlist &playlist) {
  each_playing(board, [&](LightRef target, const Playback &playback) {
    if (playback.playlist == &playlist) end_playlist(board, *target.strip, target.light());
  });
  for (BeforeTrial &before : board.trials) {
    if (!before.playback || before.playback->playlist != &playlist) continue;
    before.playback.reset();
    before.forget_timing();
    board.state_changed = true;
  }
}

}  // namespace pixels
