#pragma once

#include "../pixel_strip_model/light_change.h"

namespace pixels {

/// `change_light`, with all that the change's preset holds, if it has one. May refuse the request.
void play_look(Board &board, LightRef target, LightChange change, Request &request);

}  // namespace pixels
