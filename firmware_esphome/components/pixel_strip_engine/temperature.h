#pragma once

#include "color.h"
#include "protocol_limits.h"

namespace pixels {

/// White of a temperature. With `white_kelvin` above 0, a white channel of that temperature gives as much of it as it
/// can.
Rgbw color_of_temperature(uint32_t kelvin, uint32_t white_kelvin);

/// The same white in linear light, with the strongest channel at FULL.
Rgb light_of_temperature(uint32_t kelvin);

}  // namespace pixels
