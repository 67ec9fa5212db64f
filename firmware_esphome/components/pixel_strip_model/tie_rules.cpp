#include "tie_rules.h"

#include "lights.h"
#include "look_fields.h"

namespace pixels {
namespace {

bool enters_picture(const Light &light, const LightChange &change) {
  return change.is_joined() && change.member->joined != light.tie->member.joined;
}

/// The start from which an effect at its new speed has come as far, by `at`, as it had at the old.
Moment start_at_speed(Moment start, Moment at, const Look &before, const Look &after) {
  return at.plus(-retimed(at.since(start), rate_of(before.speed), rate_of(after.speed)));
}

void keep_playlists_time(Board &board, Light &light, const LightChange &change, const Look &before, Micros now) {
  Playback &playback = *light.playback;
  if (playback.step_start == NEVER) return;
  if (!change.is_step) {
    const Moment at = moment_of(board, change, now);
    playback.step_start = start_at_speed({playback.step_start}, {at.time}, before, light.state.look).time;
  }
  if (change.is_joined() && light.tie->timing.beat == 0) {
    set_timing(board, light, {Moment::of_effect_time(board.engine.clock(), playback.start), playback.seed});
  }
}

}  // namespace

void set_tie(Board &board, Light &light, const Tie &tie) {
  Tie before = *light.tie;
  if (tie == before || (light.tie.empty() && tie.member.joined == 0 && !board.has_ram_for(TIE_RAM))) return;
  light.tie = tie == Tie{} ? SharedBlock<Tie>() : SharedBlock(tie);
  // A new stamp alone isn't worth a save: a part in the picture that has lost it is only told again what it shows.
  if (tie.member.joined != 0) before.member.stamp = tie.member.stamp;
  light.rev = tie == before && light.rev != 0 ? board.next_rev() : 0;
}

bool gives_own_look(LightRef target, const LightChange &change) {
  const Light &light = target.light();
  if (change.text && change.text->caption->size != 0) return true;
  const bool tunes = (change.given & fields_of(TUNING_PART)) != 0 || change.speed_step != 0;
  if (!change.names_look() && !tunes && change.playlist == nullptr) return false;
  const Playlist *const playing = light.playback ? light.playback->playlist : nullptr;
  const bool is_shown =
      change.playlist == playing && (playing || look_alike(*target.strip, change.wanted, light.state.look));
  return !(change.restores && is_shown);
}

Moment moment_of(Board &board, const LightChange &change, Micros now) {
  if (change.at) return *change.at;
  const SharedClock &clock = board.engine.clock();
  const Micros time = clock.effect_time(now);
  return Moment::of_effect_time(clock, change.beat != 0 ? board.beat.start_of(change.beat, time) : time);
}

EffectTiming new_timing(Board &board, const LightChange &change, Micros now) {
  if (change.start) return {*change.start, change.beat};
  const Moment at = moment_of(board, change, now);
  if (change.beat != 0 || !change.is_joined()) return {at, change.beat};
  return {at, crc32(std::to_string(at.shared != NEVER ? at.shared : at.time)) | 1};
}

bool keeps_timing(const Light &light, const LightChange &change) {
  const EffectTiming &timing = light.tie->timing;
  if (change.beat != 0) return change.beat == timing.beat && change.start.value_or(timing.start) == timing.start;
  return !change.is_joined() || (timing.beat != 0 && !enters_picture(light, change));
}

void take_place(Board &board, Light &light, const LightChange &change) {
  if (!change.member) return;
  // The timing that a light brings along isn't that of the other parts.
  const bool starts_anew = enters_picture(light, change) && change.beat == 0 && !light.playback;
  set_tie(board, light, {*change.member, starts_anew ? EffectTiming{} : light.tie->timing});
}

Micros keep_time(Board &board, Light &light, const LightChange &change, const Look &before, Micros now) {
  if (light.playback) {
    keep_playlists_time(board, light, change, before, now);
    return NEVER;
  }
  const Look &look = light.state.look;
  const EffectTiming timing = light.tie->timing;
  if (look.effect != before.effect || !look.is_tunable() || (look.speed != before.speed && !change.at)) {
    set_timing(board, light, {});
  } else if (look.speed != before.speed && timing.beat != 0) {
    set_timing(board, light, {start_at_speed(timing.start, *change.at, before, look), timing.beat});
  }
  if (!look.is_tunable() || keeps_timing(light, change)) return NEVER;
  const EffectTiming started = new_timing(board, change, now);
  set_timing(board, light, started);
  return light.tie.empty() ? started.start.time : NEVER;
}

bool follow_clock(Board &board, Light &light) {
  const SharedClock &clock = board.engine.clock();
  const auto [start, beat] = light.tie->timing;
  if (beat == 0) return false;
  const Moment moved = start.shared == NEVER ? Moment::of_effect_time(clock, start.time)
                                             : Moment{start.shared - clock.offset(), start.shared};
  set_timing(board, light, {moved, beat});
  return moved.time != start.time;
}

}  // namespace pixels
