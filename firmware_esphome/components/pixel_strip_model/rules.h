#pragma once

#include "light_change.h"

// Every change to a light goes through here, whoever asks. docs/reference/behaviour.md describes the rules.

namespace pixels {

void change_light(Board &board, LightRef target, LightChange change, Micros now);
/// Switches a light on with its painted pixels.
void show_painting(Board &board, LightRef target, LightChange change, Micros now);
/// Switches off lights whose effect has ended dark, and reports the end of fades. Call at least ten times a second.
void tick_lights(Board &board, StripModel &strip, Micros now);
/// Does what the strip's `power_on` setting says.
void apply_power_on(StripModel &strip);

// The steps of `change_light`, in its order. They change only the model.

// brightness_rules.cpp
/// Turns a step or a `dim` into a brightness, counted from what shows.
void resolve_step(LightRef target, LightChange &change, Micros now);
// look_rules.cpp
/// Notes the tuning of the effects that run on a strip, but not what the script `run` has set for the next effect.
void remember_tuning(Board &board, StripModel &strip, uint32_t run);
void choose_look(Board &board, LightRef target, const LightChange &change);
// switch_rules.cpp
void switch_light(LightRef target, const LightChange &change);
// preset_rules.cpp
/// Switches off the zones that a playlist's last step lit, and the light itself on.
void leave_last_step(LightRef target, const LightChange &change);
/// Switches off the zones that a preset with zones has lit.
void end_preset_zones(StripModel &strip, const LightChange &change);
/// Gives a strip's zones what a preset holds for them.
void set_zones(Board &board, StripModel &strip, const LightChange &change, Micros now);
// brightness_rules.cpp
void dim_light(LightRef target, const LightChange &change);
// rules.cpp
/// Keeps the look from before a sunrise, a sunset or a progress bar for as long as one of those shows.
void keep_earlier_look(Light &light, const LightState &before, const LightChange &change);
// preset_rules.cpp
/// Ends what the change has replaced: the light's preset with a body, and playlists.
void end_replaced(Board &board, LightRef target, const LightChange &change, const Look &before);

// rules.cpp
/// When a light with a PASSING effect goes off, restores its earlier look, except for the fields in `given`.
void end_passing_look(Board &board, StripModel &strip, size_t index, FieldSet given);

// preset_rules.cpp
/// The light keeps the step's look.
void end_playlist(Board &board, StripModel &strip, Light &light);
/// Whether a light is lit, or for a strip any of its zones.
bool can_play(StripModel &strip, const Light &light);
/// Call before a light is painted: the lights that share its pixels no longer show their preset's painting.
void forget_painted_presets(LightRef painted, const Preset *except = nullptr);

// switch_rules.cpp
/// Switches a strip on with all its lights off, so that nothing comes back that wasn't asked for.
void switch_on_dark(StripModel &strip);
void switch_on_as_it_was(StripModel &strip);

}  // namespace pixels
