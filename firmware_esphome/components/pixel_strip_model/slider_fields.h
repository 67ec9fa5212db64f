#pragma once

#include <bitset>

#include "../pixel_strip_engine/light_layer.h"
#include "ram_cost.h"
#include "request.h"

// The field `sliders`: a list of thousandths, by position.

namespace pixels {

using SliderSet = std::bitset<MAX_SLIDERS>;

/// What the engine takes for a light that shows sliders.
inline constexpr size_t SLIDER_SLOTS_RAM = block_ram(sizeof(Staging)) + block_ram(sizeof(SliderSlots));

/// A slider whose item is `-` stays as in `present`. One whose item is empty or missing is at its default.
std::optional<SliderValues> read_sliders(Request &request, const SliderValues &present);
/// Those whose item is `-`.
SliderSet sliders_left_alone(Request &request);
std::string sliders_text(const SliderValues &sliders);

}  // namespace pixels
