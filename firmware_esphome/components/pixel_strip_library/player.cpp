#include "player.h"

#include "../pixel_strip_model/library.h"
#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_model/look_fields.h"
#include "playlist_steps.h"
#include "preset_playing.h"
#include "preset_zones.h"

namespace pixels {
namespace {

constexpr Micros UNREADABLE_RETRY_US = 1'000'000;

/// Keeps only the tuning of what a request asks of the look.
void drop_all_but_tuning(LightChange &change, const Look &present) {
  change.given &= fields_of(TUNING_PART);
  copy_look(present, change.wanted, fields_of(ALL_PARTS) & ~change.given);
  change.preset = nullptr;
  change.cover = Cover::NONE;
}

void finish(Board &board, LightRef target, LightChange change) {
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
  change_light(board, target, std::move(change), board.store->now);
}

/// Shows the step of this moment, or ends a playlist that has played once. `change` has only tuning for the look.
void show_step(Board &board, LightRef target, std::span<const Step> steps, LightChange change, Request &request) {
  Playback &playback = *target.light().playback;
  const Playlist &playlist = *playback.playlist;
  const Schedule schedule(steps, playlist.shuffle, playback.seed);
  const Position position = schedule.at(board.store->now - playback.start);
  change.follows_rules = true;
  if (playlist.end != PlaylistEnd::LOOP && position.round > 0) return finish(board, target, std::move(change));

  playback.step = static_cast<uint8_t>(schedule.step_at(position));
  const Step &step = steps[playback.step];
  change.is_step = change.own_tuning = true;
  change.kept = 0;
  change.effect_start = playback.start + schedule.start_of(position);
  playback.due = change.effect_start + Micros{step.duration_ms} * 1000;
  if (!change.transition_ms) {
    change.transition_ms =
        std::min<uint32_t>(playlist.transition_ms.value_or(target.strip->settings().transition_ms), step.duration_ms);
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
  if (target.index == 0 && !request.refused()) make_zones_of_steps(board, *target.strip, steps, request);
  if (request.refused()) return;

  PlaylistChoice choice{&playlist, change.wanted.color, change.wanted.kelvin};
  if (light.playback && !change.names_color()) choice = {&playlist, light.playback->color, light.playback->kelvin};
  end_playlist(board, *target.strip, light);
  const Micros now = board.store->now;
  light.playback =
      std::make_unique<Playback>(Playback{choice, change.beat != 0 ? board.beat.start_of(change.beat, now) : now});
  light.playback->seed = change.beat != 0 ? change.beat : board.random();
  light.beat = change.beat;
  light.rev = 0;
  change.on = true;
  drop_all_but_tuning(change, light.state.look);
  show_step(board, target, steps, std::move(change), request);
  if (!request.refused()) return;
  end_playlist(board, *target.strip, light);
  refresh_all(board, board.store->now);
}

void skip_step(Board &board, LightRef target, LightChange change, Request &request) {
  Light &light = target.light();
  Playback &playback = *light.playback;
  const std::vector<Step> steps = read_steps(board, playback.playlist->steps, request);
  if (request.refused()) return;
  const Micros now = board.store->now;
  if (playback.start == NEVER) playback.start = now;
  const Schedule schedule(steps, playback.playlist->shuffle, playback.seed);
  Position next = schedule.beside(schedule.at(now - playback.start), change.effect_step);
  if (playback.playlist->end != PlaylistEnd::LOOP && next.round < 0) next = {0, 0};
  playback.start = (change.beat != 0 ? board.beat.start_of(change.beat, now) : now) - schedule.start_of(next);
  light.beat = change.beat;
  drop_all_but_tuning(change, light.state.look);
  show_step(board, target, steps, std::move(change), request);
}

/// Whether the light shows the playlist that is asked for, and need not start it again.
bool plays_already(const Light &light, const LightChange &change) {
  const bool is_hidden_by_zones = light.reported.cover == Cover::ZONES && light.reported.is_hidden();
  return light.playback && light.playback->playlist == change.playlist && !is_hidden_by_zones &&
         (change.beat == 0 || change.beat == light.beat) && (!change.names_color() || change.restores);
}

void advance(Board &board, LightRef target) {
  Light &light = target.light();
  Request request("step");
  const std::vector<Step> steps = read_steps(board, light.playback->playlist->steps, request);
  light.playback->due = board.store->now + UNREADABLE_RETRY_US;
  if (request.refused()) return;
  LightChange change;
  change.wanted = light.state.look;
  const bool unsaved = board.state_changed;
  show_step(board, target, steps, std::move(change), request);
  if (light.playback) board.state_changed = unsaved;
}

template <typename Visit>
void each_playing(Board &board, Visit visit) {
  for (StripModel &strip : board.strips) {
    for (size_t i = 0; i < strip.lights.size(); i++) {
      if (strip.lights[i].playback) visit(LightRef{&strip, i}, *strip.lights[i].playback);
    }
  }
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
  const Micros now = board.store->now;
  each_playing(board, [&](LightRef target, Playback &playback) {
    if (!can_play(*target.strip, target.light())) {
      end_playlist(board, *target.strip, target.light());
      return refresh_all(board, board.store->now);
    }
    if (playback.start == NEVER) playback.start = now;
    if (playback.due <= now) advance(board, target);
  });
}

void restart_playlist(Board &board, const Playlist &playlist) {
  each_playing(board, [&](LightRef target, Playback &playback) {
    if (playback.playlist != &playlist) return;
    playback.start = NEVER;
    playback.due = 0;
    target.light().rev = 0;
  });
  tick_playlists(board);
  refresh_all(board, board.store->now);
}

void stop_playlist(Board &board, const Playlist &playlist) {
  each_playing(board, [&](LightRef target, const Playback &playback) {
    if (playback.playlist == &playlist) end_playlist(board, *target.strip, target.light());
  });
}

}  // namespace pixels
