#pragma once

#include "../pixel_strip_model/own_effects.h"
#include "record_reading.h"

// The stored lines of own effects, and the programs in their blobs.

namespace pixels {

/// nullopt if the request is refused. The blob must be whole.
std::optional<Program> read_stored_program(const Board &board, BlobStore &blobs, const OwnEffectEntry &entry,
                                           Request &request);

void write_effects(LineWriter &lines, const Board &board);

/// Notes that the board has a line's program already. So lights that show it go on through a load, with its live
/// values.
LineOutcome note_kept_effect(LoadContext &load, Request &line);
/// Call once all lines have been noted.
void drop_other_effects(LoadContext &load);
LineOutcome load_effect(LoadContext &load, Request &line);

}  // namespace pixels
