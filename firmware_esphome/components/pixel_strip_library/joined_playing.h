#pragma once

#include "../pixel_strip_model/joined_lights.h"
#include "../pixel_strip_model/light_change.h"

namespace pixels {

/// Carries out a `set` for a joined light of the YAML, which has been read for its `lead`. May refuse it.
void set_joined(Board &board, const JoinedConfig &joined, std::span<const JoinedPart> parts, JoinedPart lead,
                LightChange change, Request &request);

}  // namespace pixels
