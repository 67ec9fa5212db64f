#pragma once

#include "../pixel_strip_model/board.h"
#include "../pixel_strip_model/request.h"

// How much may be stored, and what each thing is counted at. docs/reference/storage.md has the reasons.

namespace pixels {

/// How much may be stored, of the `total` that is available. The rest is for the new blobs that a save or a restore
/// writes before it erases the old, and for `memories_flash`.
size_t flash_room_of(size_t total);
/// The further room for each light's LightMemory and remembered tuning.
inline size_t memories_flash(size_t flash_room) { return flash_room / 6; }

size_t settings_flash(const StripModel &strip, const Settings &settings);
/// Includes the line of the zone's state.
size_t zone_flash(const StripModel &strip, std::string_view id, const ZoneDefinition &definition);
size_t preset_flash(std::string_view name);
size_t palette_flash(std::string_view key, std::string_view label, const Palette &palette);
/// The sum of those for a whole board.
size_t setup_flash(const Board &board);

/// Refuses the request unless there is room for something to grow from `before` bytes to `after`.
void require_flash(const Board &board, Request &request, size_t after, size_t before = 0);
void refuse_for_flash(const Board &board, Request &request);

}  // namespace pixels
