#pragma once

#include "../pixel_strip_model/joined_lights.h"
#include "blob_lines.h"

// The format of a preset's body: see docs/reference/protocol.md.

namespace pixels {

/// One light of a body. The first is the one that was saved, and the others are its zones.
struct Part {
  std::string id;
  ZoneDefinition definition;  ///< Of the first, only the name.
  int pixels = 1;             ///< As many as its painting has.
  bool on = true;
  uint8_t brightness = 255;
  // Only of the first.
  bool has_zones = false;
  uint8_t shown_brightness = 255;  ///< What the strip reported, with its zones.
  uint32_t joined = 0;             ///< Unless 0, the zones are those of this joined light's strips.
};

/// The lights that a preset of `source` holds, lowest first. Each is an index into the strip's lights.
std::vector<size_t> lights_to_save(LightRef source, bool with_zones);
Producer body_of(Board &board, LightRef source, bool with_zones);
/// The body with a joined light's painting, and the look of its `lead`.
Producer body_of(Board &board, const JoinedConfig &joined, const Light &lead, std::span<const JoinedPart> parts);

/// Calls `take` with each part, and the line that has its look. Refuses the request if the body is malformed.
void each_part(Board &board, Blob body, Request &request, const std::function<void(const Part &, Request &line)> &take);
/// Replaces the painting of some lights with that of a part, stretched to fit. `light_of` has a light's index for each
/// part, or NO_LIGHT. A part of a joined light takes its `slice` of the painting.
void paint_parts(Board &board, StripModel &strip, Blob body, std::span<const size_t> light_of, Slice slice,
                 Request &request);
/// Gives the board the painting of one part, stretched over a joined light's canvas, if there is RAM for it.
void paint_canvas(Board &board, Membership member, Blob body, size_t part, Request &request);
inline constexpr size_t NO_LIGHT = SIZE_MAX;

}  // namespace pixels
