#pragma once

#include "board.h"
#include "writer.h"

// Adding and changing presets, custom palettes and playlists. The caller checks the limits and `has_ram_for` first, and
// calls `refresh_all` afterwards.

namespace pixels {

inline constexpr std::string_view PLAYLIST_ENDS[] = {"loop", "hold", "off"};

inline constexpr size_t PLAYBACK_RAM = block_ram(sizeof(Playback));

/// The most RAM that one more takes.
size_t preset_ram(std::string_view name);
size_t palette_ram(std::string_view key, std::string_view label);
size_t playlist_ram(std::string_view name);

/// Each adds one, or updates the one of that name or key in place.
Preset &put_preset(Board &board, const Preset &wanted);
CustomPalette &put_palette(Board &board, std::string_view key, std::string_view label, const Palette &palette,
                           uint32_t origin);
Playlist &put_playlist(Board &board, const Playlist &wanted);

/// Whether the board may hold `wanted`'s body, in place of any preset of its name.
bool has_place_for_body(const Board &board, const Preset &wanted);
/// Calls `visit` once for each blob that own effects, presets, playlists or maps name.
void each_library_blob(const Board &board, const std::function<void(Blob)> &visit);
std::vector<Blob> library_blobs(const Board &board);
bool library_uses(const Board &board, Blob blob);

// The fields that requests and records share.

/// The field `origin`; 0 without it.
uint32_t read_origin(Request &request);
/// All but `zones`.
Preset read_preset(const Board &board, Request &request);
/// All but `steps` and `duration_ms`.
Playlist read_playlist(Request &request);
/// As an item and as a stored line.
void write_playlist(Writer line, const Playlist &playlist);

}  // namespace pixels
