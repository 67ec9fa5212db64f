#include "walks.h"

#include "lights.h"
#include "shapes.h"
#include "tie_rules.h"

namespace pixels {

void take_over_walk(LightRef target, const LightChange &change) {
  Light &light = target.light();
  const bool dims = change.brightness || change.brightness_step || (change.dim && change.dim != Dim::STOP);
  if (!light.walks() || change.walk || change.on == false || !(dims || change.on == true)) return;
  switch_on_dark(*target.strip);
  light.state.on = true;
  if (dims) light.set_brightness(light.walk_brightness);
}

void change_walks(Board &board, LightRef target, const LightChange &change, Micros now) {
  StripModel &strip = *target.strip;
  Light &light = target.light();
  // A preset with zones says what all of a strip shows.
  const bool ends = change.on == false || change.sets_zones(target);
  if (ends) light.walk_brightness = 0;
  if (ends && target.index == 0 && !change.own_light_only) {
    for (Light &zone : strip.zones()) zone.walk_brightness = 0;
  }
  if (!change.walk || strip.lights_up(light)) return;

  const bool adds = light.walks();
  std::unique_ptr<Walk> &walk = strip.engine->staging(target.index).walk;
  if (!adds) {
    const Membership member = change.is_joined() ? *change.member : Membership{};
    walk = std::make_unique<Walk>(target.layer(), member.slice, shape_in(board, target, member));
  }
  walk->add(change.walk->passage, moment_of(board, change, now).time);
  light.walk_brightness = change.walk->brightness != 0 ? change.walk->brightness : light.state.brightness;
  // The steps do the fading.
  if (!adds)
    strip.engine->show(target.index, light_target_for(board, strip, light), {now, now}, {.retime_level = true});
}

void refresh_walks(StripModel &strip, TimeSpan span) {
  for (size_t i = 0; i < strip.lights.size(); i++) {
    Walk *const walk = strip.engine->light(i).walk();
    if (walk == nullptr || !strip.lights_up(strip.lights[i])) continue;
    strip.lights[i].walk_brightness = 0;
    walk->open(span);
  }
}

void tick_walks(Board &board, StripModel &strip, Micros now) {
  for (size_t i = 0; i < strip.lights.size(); i++) {
    const LightLayer &layer = strip.engine->light(i);
    Light &light = strip.lights[i];
    if (layer.walk() == nullptr) continue;
    if (light.walks() && layer.walk()->is_over(board.engine.clock().effect_time(now))) {
      light.walk_brightness = 0;
      strip.engine->show(i, light_target_for(board, strip, light), {now, now}, {.retime_level = true});
      refresh_strip(board, strip, transition(strip, std::nullopt, now));
    }
    const bool is_dark = layer.level().target() == 0 && !layer.level().running(now);
    if (!light.walks() && (is_dark || layer.walk()->is_open(now))) strip.engine->staging(i).walk.reset();
  }
}

}  // namespace pixels
