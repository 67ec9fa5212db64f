#include "look_fields.h"
#include "rules.h"

// The rules for looks. Each effect keeps its own tuning, and asking for a colour ends whatever would hide it.

namespace pixels {
namespace {

bool runs_effect(const StripModel &strip, const Light &light) {
  return strip.lights_up(light) && light.state.look.is_tunable();
}

FieldSet set_by_run(const Light &light, uint32_t run) { return run != 0 && run == light.run ? light.run_tuning : 0; }

void take_own_tuning(const Board &board, const Light &light, const LightChange &change, Look &look) {
  const FieldSet asked = change.given | change.kept | set_by_run(light, change.run);
  const FieldSet recalled = fields_of(TUNING_PART) & ~(asked | light.memory.offered | sliders_field());
  copy_look(board.tunings.recall(light.tuning_key(), look.effect), look, recalled);
  const bool made_for_color = look.effect->palette == nullptr;
  if (change.names_color() && made_for_color && !(asked & fields_named("palette")) && !look.shows_color()) {
    copy_look({}, look, fields_named("palette"));
  }
}

/// Sliders belong to their effect, so those that aren't given are the preset's, the light's or the remembered ones.
void take_sliders(const Board &board, const Light &light, const LightChange &change, Look &look) {
  if (!look.effect_has(PROGRAMMED)) return;
  const bool kept = (change.kept & sliders_field()) != 0;
  Look source = light.state.look;
  if (!kept && change.preset != nullptr && change.preset_look.effect == look.effect) {
    source = change.preset_look;
  } else if (!kept && (source.effect != look.effect || (change.own_tuning && change.names_effect()))) {
    source = board.tunings.recall(light.tuning_key(), look.effect);
  }
  SliderValues sliders = source.effect == look.effect ? source.own.sliders() : DEFAULT_SLIDERS;
  // A request can't know which effect a step brings.
  const bool given = (change.given & sliders_field()) != 0 && change.effect_step == 0 && !change.is_step;
  for (size_t i = 0; given && i < sliders.size(); i++) {
    if (!change.sliders_left_alone[i]) sliders[i] = change.wanted.own.sliders()[i];
  }
  look.own.set(look.own.colors(), sliders, given ? change.wanted.own : source.own);
}

/// Notes tuning that was set without an effect, for the effect that starts next.
void note_loose_tuning(const StripModel &strip, Light &light, const LightChange &change, FieldSet tuned) {
  light.run_tuning = set_by_run(light, change.run) | tuned;
  light.run = change.run;
  // A scene only puts back what the light had.
  if (change.restores) light.memory.offered &= ~tuned;
  if (!change.restores && !runs_effect(strip, light)) light.memory.offered |= tuned;
}

}  // namespace

void remember_tuning(Board &board, StripModel &strip, uint32_t run) {
  for (Light &light : strip.lights) {
    if (!runs_effect(strip, light)) continue;
    const Look before = board.tunings.recall(light.tuning_key(), light.state.look.effect);
    if (light.reported.preset == nullptr)
      board.tunings.remember(light.tuning_key(), light.state.look, ~set_by_run(light, run));
    board.state_changed |=
        light.memory.offered != 0 || board.tunings.recall(light.tuning_key(), before.effect) != before;
    light.memory.offered = 0;
  }
}

void choose_look(Board &board, LightRef target, const LightChange &change) {
  Light &light = target.light();
  Look look = change.wanted;
  copy_look(light.state.look, look, change.kept);
  const bool plays_preset = change.preset != nullptr;
  const bool starts = plays_preset || (change.names_effect() && look.is_tunable());
  if (plays_preset) {
    light.state.preset = change.preset;
  } else if (change.own_tuning && change.names_effect()) {
    light.state.preset = nullptr;
    if (starts) take_own_tuning(board, light, change, look);
  }
  take_sliders(board, light, change, look);
  look.speed = static_cast<uint8_t>(std::clamp(look.speed + change.speed_step, 0, 100));

  if (change.names_color() && !change.names_effect() && change.cover == Cover::NONE) {
    // A request for only a colour means a plain light, not the last painting or progress bar.
    if (look.effect_has(UNLISTED) || (change.own_tuning && !look.shows_color())) look.set_effect(nullptr);
  }
  light.state.look = look;

  // Sliders can't wait for the next effect, so a light that is off remembers them for its own at once.
  if (change.given & sliders_field() && !change.restores && !plays_preset && !runs_effect(*target.strip, light))
    board.tunings.remember(light.tuning_key(), look, sliders_field());
  const FieldSet tuned =
      (change.given & fields_of(TUNING_PART) & ~sliders_field()) | (change.speed_step ? fields_named("speed") : 0);
  if (starts) {
    light.memory.offered = light.run_tuning = 0;
  } else if (tuned != 0) {
    note_loose_tuning(*target.strip, light, change, tuned);
  }
}

}  // namespace pixels
