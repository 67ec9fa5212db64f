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
/// These four include the blob.
size_t effect_flash(std::string_view key, std::string_view label, Blob blob);
size_t shape_flash(std::string_view id, const ShapeData &data);
size_t preset_flash(const Preset &preset);
size_t playlist_flash(const Playlist &playlist);
size_t palette_flash(const CustomPalette &own);
/// The sum of those for a whole board.
size_t setup_flash(const Board &board);

/// What a look's own effect, own colours, sliders, backdrop and direction add to its line, and the line of a light that
/// plays a playlist.
size_t own_colors_flash(const Look &look);
size_t playing_flash(std::string_view id, std::string_view playlist);

/// Refuses the request unless there is room for something to grow from `before` bytes to `after`.
void require_flash(const Board &board, Request &request, size_t after, size_t before = 0);
void refuse_for_flash(const Board &board, Request &request);

}  // namespace pixels
