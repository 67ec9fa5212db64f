#include "slider_edits.h"

#include "look_fields.h"

namespace pixels {
namespace {

std::optional<size_t> slider_labelled(const Program &program, std::string_view label) {
  for (size_t i = 0; i < program.head().sliders; i++) {
    if (program.slider_label(i) == label) return i;
  }
  return std::nullopt;
}

/// Where a slider was: under its label, or else in its place and with its range, if it has only been renamed.
std::optional<size_t> earlier_position(const Program &before, const Program &after, size_t index) {
  if (const auto found = slider_labelled(before, after.slider_label(index))) return found;
  if (index >= before.head().sliders || slider_labelled(after, before.slider_label(index))) return std::nullopt;
  const Slider was = before.slider(index), now = after.slider(index);
  return was.least == now.least && was.most == now.most ? std::optional(index) : std::nullopt;
}

}  // namespace

void follow_edited_sliders(Board &board, const ProgramEffect &effect, const Program &before) {
  std::array<std::optional<size_t>, MAX_SLIDERS> sources{};
  for (size_t i = 0; i < effect.program().head().sliders; i++)
    sources[i] = earlier_position(before, effect.program(), i);
  const auto moved = [&](const SliderValues &values) {
    SliderValues result;
    for (size_t i = 0; i < result.size(); i++) result[i] = sources[i] ? values[*sources[i]] : SLIDER_AT_DEFAULT;
    return result;
  };
  const auto follow = [&](Look &look) {
    if (look.effect != &effect) return false;
    const SliderValues sliders = moved(look.own.sliders());
    if (sliders == look.own.sliders()) return false;
    if (!give_own_values(board, look.own.colors(), sliders, look)) look.own.set(look.own.colors(), DEFAULT_SLIDERS);
    return true;
  };

  board.change_states([&](LightState &state) { follow(state.look); });
  board.tunings.change_looks([&](Look &look) { board.state_changed |= follow(look); });
  for (Preset &preset : board.presets) {
    if (follow(preset.look)) preset.rev = board.next_rev();
  }
  // Or the light would cross-fade from the new program with the values in their old places.
  board.each_light([&](LightRef each) {
    SliderSlots *const slots = each.light().state.look.effect == &effect ? each.layer().slider_slots() : nullptr;
    if (slots != nullptr) std::ranges::transform(*slots, slots->begin(), moved);
  });
}

}  // namespace pixels
