#include "rules.h"

#include <bitset>
#include <utility>

#include "canvas_paintings.h"
#include "lights.h"
#include "look_fields.h"
#include "texts.h"
#include "tie_rules.h"
#include "walks.h"

namespace pixels {
namespace {

/// A bit for each of a strip's lights.
using LightSet = std::bitset<1 + MAX_ZONES>;

template <typename Test>
LightSet lights_where(const StripModel &strip, Test test) {
  LightSet found;
  for (size_t i = 0; i < strip.lights.size(); i++) found[i] = test(strip.lights[i]);
  return found;
}

/// Notes which zones a change to another light has switched off, so that they can come back.
void note_displaced(LightRef target, const LightChange &change, LightSet were_on, bool starts_passing) {
  StripModel &strip = *target.strip;
  LightSet displaced = were_on & lights_where(strip, [&](const Light &light) {
                         return !light.state.on && !change.with_off.holds(light.id);
                       });
  displaced[0] = displaced[target.index] = false;
  for (size_t i = 1; i < strip.lights.size(); i++) {
    const bool switched = i == target.index && change.on;
    if (displaced.any() || starts_passing || switched) strip.lights[i].memory.displaced = displaced[i];
  }
}

void show_change(Board &board, LightRef target, const LightChange &change, const LightState &before, Micros now) {
  StripModel &strip = *target.strip;
  Light &light = target.light();
  const TimeSpan span = transition(strip, change.transition_ms, now);
  const bool hurried = change.on && change.transition_ms && light.state == before;
  const Micros effect_start = std::min(change.effect_start, keep_time(board, light, change, before.look, now));
  const ShowOptions options{.retime_level = change.brightness || change.on == false || hurried,
                            .retime_color = change.names_color(),
                            .effect_start = effect_start};
  change_walks(board, target, change, now);
  change_texts(board, target, change, now);
  strip.engine->show(target.index, light_target_for(board, strip, light), span, options);
  const bool dims_all = change.follows_rules && change.brightness && !change.names_look();
  if (target.index == 0 && !change.own_light_only && (change.on == false || dims_all)) {
    for (size_t i = 1; i < strip.lights.size(); i++) {
      if (change.holds(strip.lights[i])) continue;
      strip.engine->show(i, light_target_for(board, strip, strip.lights[i]), span, {.retime_level = true});
    }
  }
  // Also the zones that stay off, which may be in a slow fade.
  for (size_t i = 1; change.sets_zones(target) && i < strip.lights.size(); i++) {
    if (change.holds(strip.lights[i])) continue;
    strip.engine->show(i, light_target_for(board, strip, strip.lights[i]), span,
                       {.retime_level = true, .retime_color = true, .effect_start = effect_start});
  }
  if (change.follows_rules && change.on == false) strip.engine->end_flashes(target.index);
  refresh_strip(board, strip, span);
}

}  // namespace

void end_passing_look(Board &board, StripModel &strip, size_t index, FieldSet given) {
  Light &light = strip.lights[index];
  if (!light.state.look.effect_has(PASSING) || (given & fields_of(EFFECT_PART))) return;
  const std::optional<LightState> earlier = std::exchange(light.memory.earlier, std::nullopt);
  light.state.look.effect = nullptr;
  set_timing(board, light, {});
  if (!earlier) return;
  copy_look(earlier->look, light.state.look, fields_of(PRESET_PARTS) & ~given);
  light.state.preset = earlier->preset;
  light.set_brightness(earlier->brightness);
  if (strip.switched_on) return;
  light.state.on = earlier->on;
  if (index != 0) return;
  for (Light &zone : strip.zones()) zone.state.on |= std::exchange(zone.memory.displaced, false);
}

void keep_earlier_look(Light &light, const LightState &before, const LightChange &change) {
  std::optional<LightState> &earlier = light.memory.earlier;
  if (!light.state.look.effect_has(PASSING)) {
    earlier.reset();
  } else if (!before.look.effect_has(PASSING)) {
    earlier = before;
  } else if (earlier && change.brightness && !change.names_look()) {
    earlier->brightness = light.state.brightness;
  }
}

void change_light(Board &board, LightRef target, LightChange change, Micros now) {
  StripModel &strip = *target.strip;
  Light &light = target.light();
  const LightState before = light.state;
  const LightMemory memory_before = light.memory;
  const bool was_switched_on = strip.switched_on;
  const auto is_on = [](const Light &each) { return each.state.on; };
  const LightSet were_on = lights_where(strip, is_on);
  const LightSet were_lit = lights_where(strip, [&](const Light &each) { return strip.lights_up(each); });
  const bool had_joined_zones = target.index == 0 && shows_joined_zones(strip);

  remember_tuning(board, strip, change.run);
  take_place(board, light, change);
  switch_off_with_text(board, target, change);
  take_over_walk(target, change);
  resolve_step(target, change, now);
  choose_look(board, target, change);
  if (change.on) switch_light(target, change);
  if (change.is_step) leave_last_step(target, change);
  if (change.sets_zones(target)) {
    set_zones(board, strip, change, now);
  } else if (target.index == 0 && change.preset != nullptr && !change.takes_zones(target)) {
    strip.preset_lights = 1;
  }
  if (change.brightness) dim_light(target, change);
  end_replaced(board, target, change, before.look);
  // They would hide any other look, even a new speed.
  if (had_joined_zones && !change.sets_zones(target) && (change.names_look() || light.state.preset == nullptr)) {
    end_preset_zones(strip, change);
    light.state.preset = change.preset;
  }

  keep_earlier_look(light, before, change);
  note_displaced(target, change, were_on, light.memory.earlier && !memory_before.earlier);
  for (size_t i = 0; i < strip.lights.size() && change.follows_rules; i++) {
    if (!were_lit[i] || strip.lights_up(strip.lights[i])) continue;
    end_passing_look(board, strip, i, i == target.index ? change.given | change.kept : 0);
  }

  // Not every change to what is remembered shows in what is reported.
  board.state_changed |= light.state != before || light.memory != memory_before ||
                         strip.switched_on != was_switched_on || lights_where(strip, is_on) != were_on;
  show_change(board, target, change, before, now);
}

void show_painting(Board &board, LightRef target, LightChange change, Micros now) {
  forget_painted_presets(target);
  forget_canvas_painting(board, change.member_of(target.light()).joined);
  if (!change.member) change.member = out_of_picture(target.light());
  change.on = true;
  change.wanted = target.light().state.look;
  change.wanted.set_effect(find_effect(PAINTING_EFFECT));
  change.given = fields_of(EFFECT_PART);
  change_light(board, target, std::move(change), now);
}

void tick_lights(Board &board, StripModel &strip, Micros now) {
  for (size_t i = 0; i < strip.lights.size(); i++) {
    const Light &light = strip.lights[i];
    if (!strip.lights_up(light) || !light.state.look.effect_has(ENDS_DARK) || light.playback) continue;
    if (strip.engine->light(i).effect_age(now) < Micros{ONCE_MS} * 1000) continue;
    LightChange off;
    off.on = false;
    off.follows_rules = true;
    off.wanted = light.state.look;
    // Zones and a stream that show over a strip's sunset have not ended with it.
    off.own_light_only = brightest_zone(strip) != nullptr || strip.streams();
    change_light(board, {&strip, i}, std::move(off), now);
  }
  tick_walks(board, strip, now);
  refresh_fading(board, strip, now);
  strip.engine->notifications().free_room_if_empty();
}

void apply_power_on(StripModel &strip) {
  if (strip.settings().power_on == PowerOn::ON) switch_on_as_it_was(strip);
  if (strip.settings().power_on == PowerOn::OFF) strip.switched_on = false;
}

}  // namespace pixels
