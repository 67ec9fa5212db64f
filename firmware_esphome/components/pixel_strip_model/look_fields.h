#pragma once

#include "board.h"
#include "request.h"
#include "writer.h"

// The fields that lights and presets share in requests, items and records.

namespace pixels {

/// The group that a field of a look belongs to. It decides whether a preset holds it, and whether an effect remembers
/// it.
enum LookPart : uint8_t {
  COLOR_PART = 1,
  EFFECT_PART = 2,
  TUNING_PART = 4,
  BAR_PART = 8,
  PRESET_PARTS = COLOR_PART | EFFECT_PART | TUNING_PART,
  ALL_PARTS = PRESET_PARTS | BAR_PART,
};

FieldSet fields_of(LookPart parts);
FieldSet sliders_field();
/// The fields in a list of keys, escaped or not. Unknown keys are ignored.
FieldSet fields_listed(std::string_view list);
/// The same, but `palette` and `colors` each stand for both.
FieldSet fields_named(std::string_view list);
std::string keys_of(FieldSet fields);

/// Shares them with a look that has the same. False if there is none, and no RAM for them.
bool give_own_values(const Board &board, std::span<const Rgb8> colors, const SliderValues &sliders, Look &look);
/// Reads those of `fields` that are given, and returns them.
FieldSet read_look_fields(const Board &board, Request &request, Look &look, FieldSet fields);
/// Only an effect that is PROGRAMMED gets `sliders`.
/// The same for a look that is only shown, whose effect may be a draft.
FieldSet read_look_or_draft(const Board &board, Request &request, Look &look, FieldSet fields);
void write_look_fields(Writer &line, const Look &look, FieldSet fields);
/// Leaves out the fields that are at their defaults.
void write_changed_look_fields(Writer &line, const Look &look, LookPart parts);
/// Sliders are copied only to a look that has, or gets, the same effect.
void copy_look(const Look &from, Look &to, FieldSet fields);
FieldSet differences(const Look &a, const Look &b);

}  // namespace pixels
