#include "light_change.h"

#include "../pixel_strip_effects/catalogue.h"
#include "look_fields.h"
#include "tie_rules.h"

namespace pixels {
namespace {

/// The next listed effect in either direction. Own effects follow the built-in ones, and the list wraps around.
const Effect *neighbour(const Board &board, const Effect *effect, int step) {
  const size_t built_in = effects().size(), count = built_in + board.own_effects.size();
  const auto at = [&](size_t index) {
    return index < built_in ? &effects()[index] : &board.own_effects[index - built_in];
  };
  size_t index = step > 0 ? count - 1 : 0;
  for (size_t i = 0; i < count; i++) index = at(i) == effect ? i : index;
  Look found;
  while (!found.is_tunable() || found.is_draft()) {
    index = (step > 0 ? index + 1 : index + count - 1) % count;
    found.effect = at(index);
  }
  return found.effect;
}

void read_switch_and_brightness(Request &request, const LightState &reported, LightChange &change) {
  static constexpr std::string_view SWITCH[] = {"0", "1", "toggle"};
  static constexpr std::string_view DIMS[] = {"up", "down", "alternate", "stop"};
  if (const auto on = request.choice("on", SWITCH)) change.on = *on == 2 ? !reported.on : *on == 1;
  const std::optional<int64_t> brightness = request.number("brightness", 0, MAX_BRIGHTNESS);
  if (brightness == 0) change.on = false;
  if (brightness > 0) change.brightness = static_cast<uint8_t>(*brightness);
  if (const auto step = request.number("brightness_step", -MAX_BRIGHTNESS, MAX_BRIGHTNESS)) {
    const int64_t stepped = change.brightness.value_or(reported.brightness) + *step;
    if (change.follows_rules && !change.brightness) {
      change.brightness_step = static_cast<int>(*step);
    } else {
      change.brightness = static_cast<uint8_t>(std::clamp<int64_t>(stepped, 1, MAX_BRIGHTNESS));
    }
  }
  change.may_step_off = request.flag("step_off").value_or(false);
  if (const auto dim = request.choice("dim", DIMS)) {
    change.dim = static_cast<Dim>(*dim);
    change.follows_rules = true;
  }
  change.dim_rate =
      static_cast<uint32_t>(request.number("dim_rate", MIN_DIM_RATE, MAX_DIM_RATE).value_or(DEFAULT_DIM_RATE));
}

void read_look(const Board &board, Request &request, LightRef target, LightChange &change) {
  static constexpr std::string_view TUNINGS[] = {"keep", "own"};
  Look &wanted = change.wanted = target.light().state.look;
  if (const auto name = request.text("preset")) {
    if (const Preset *preset = board.find_preset(*name)) {
      change.take_preset(*preset, preset->look);
    } else {
      request.refuse("not_found", "preset", "is not one of this board's");
    }
  }
  if (const auto name = request.text("playlist")) {
    change.playlist = board.find_playlist(*name);
    if (change.playlist == nullptr) request.refuse("not_found", "playlist", "is not one of this board's");
  }
  const std::optional<std::string> effect = request.text("effect");
  if (effect == name_of(Cover::ZONES) && target.index == 0) change.cover = Cover::ZONES;
  if (effect == name_of(Cover::STREAM)) change.cover = Cover::STREAM;
  if (effect == name_of(Cover::TEXT)) change.cover = Cover::TEXT;
  const FieldSet effect_field = fields_of(EFFECT_PART);
  change.given = read_look_or_draft(board, request, wanted,
                                    fields_of(ALL_PARTS) & ~(change.cover == Cover::NONE ? 0 : effect_field));
  change.sliders_left_alone = sliders_left_alone(request);
  if (wanted.own.has_sliders() && target.layer().slider_slots() == nullptr)
    require_ram(board, request, SLIDER_SLOTS_RAM, "the sliders");

  const int step = change.effect_step = static_cast<int>(request.number("effect_step", -1, 1).value_or(0));
  if (step != 0) wanted.set_effect(neighbour(board, wanted.effect, step));
  if (request.has("progress")) wanted.set_effect(find_effect(PROGRESS_EFFECT));
  if (step != 0 || request.has("progress")) change.given |= effect_field;
  change.speed_step = static_cast<int>(request.number("speed_step", -MAX_SPEED, MAX_SPEED).value_or(0));
  change.own_tuning = request.choice("tuning", TUNINGS) == 1u;
  change.kept = fields_named(request.list("keep").escaped()) & fields_of(TUNING_PART) & ~change.given;

  // A scene that was saved during a playlist holds the tuning of whichever step was playing.
  const bool plays_on = target.light().playback != nullptr && !change.names_look() && change.cover != Cover::ZONES;
  if (change.restores && change.on != false && (change.playlist != nullptr || plays_on)) {
    copy_look(target.light().state.look, wanted, fields_of(TUNING_PART));
    change.given &= ~fields_of(TUNING_PART);
    change.kept = 0;
  }
}

void read_walk(Request &request, LightChange &change) {
  static constexpr std::string_view ENDS[] = {"start", "end"};
  const std::optional<size_t> from = request.choice("walk", ENDS);
  if (!from) return;
  const auto ms = [&](std::string_view key, int64_t most, int64_t usual) {
    return static_cast<int32_t>(request.number(key, 0, most).value_or(usual));
  };
  change.walk = {{*from == 1, ms("walk_step_ms", MAX_WALK_STEP_MS, DEFAULT_WALK_STEP_MS),
                  ms("walk_hold_ms", MAX_WALK_HOLD_MS, DEFAULT_WALK_HOLD_MS)},
                 static_cast<uint8_t>(request.number("walk_brightness", 1, MAX_BRIGHTNESS).value_or(0))};
}

void read_text(const Board &board, Request &request, LightChange &change, Micros now) {
  if (!request.has("text")) return;
  TextChange &text = change.text.emplace(TextChange{SharedBlock(read_caption(request)), {}});
  if (const auto start = read_shared_time(request, "text_start_us"))
    text.start = Moment::of_shared(board.engine.clock(), *start, now);
  text.duration_ms = static_cast<uint32_t>(request.number("text_ms", 0, MAX_TEXT_MS).value_or(0));
  text.brightness = static_cast<uint8_t>(request.number("text_brightness", 1, MAX_BRIGHTNESS).value_or(0));
  if (text.caption->size != 0 && !change.on) change.on = true;
}

}  // namespace

void LightChange::take_preset(const Preset &taken, const Look &look) {
  preset = &taken;
  preset_look = look;
  copy_look(look, wanted, fields_of(PRESET_PARTS) & ~given);
}

bool LightChange::names_color() const { return (given & fields_of(COLOR_PART)) != 0; }

bool LightChange::names_effect() const { return (given & fields_of(EFFECT_PART)) != 0 || preset != nullptr; }

LightChange read_change(const Board &board, Request &request, LightRef target, Micros now) {
  LightChange change;
  change.transition_ms = request.number("transition_ms", 0, MAX_TRANSITION_MS);
  change.follows_rules = request.flag("rules").value_or(false);
  change.restores = request.flag("restores").value_or(false);
  change.run = static_cast<uint32_t>(request.number("run", 0, UINT32_MAX).value_or(0));
  change.beat = static_cast<uint32_t>(request.number("beat", 0, UINT32_MAX).value_or(0));
  change.with_on = request.list("with_on");
  change.with_off = request.list("with_off");
  const SharedClock &clock = board.engine.clock();
  const Light &light = target.light();
  if (const auto at = read_shared_time(request, "at_us")) change.at = Moment::of_shared(clock, *at, now);
  if (const auto start = read_shared_time(request, "start_us"); start && change.beat != 0) {
    const Moment present = light.tie->timing.start;
    change.start = *start == present.shared ? present : Moment::of_shared(clock, *start, now);
  }
  change.member = read_membership(request, light.tie->member.stamp);
  if (change.is_joined() && light.tie.empty()) require_ram(board, request, TIE_RAM, "a part of a joined light");
  return change;
}

LightChange read_set(const Board &board, Request &request, LightRef target, Micros now) {
  LightChange change = read_change(board, request, target, now);
  read_switch_and_brightness(request, target.light().reported, change);
  read_look(board, request, target, change);
  read_walk(request, change);
  read_text(board, request, change, now);
  if (!change.member && gives_own_look(target, change)) change.member = out_of_picture(target.light());
  return change;
}

}  // namespace pixels
