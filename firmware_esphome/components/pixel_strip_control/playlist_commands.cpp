#include "../pixel_strip_library/player.h"
#include "../pixel_strip_library/playlist_steps.h"
#include "../pixel_strip_model/library.h"
#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_storage/flash_room.h"
#include "commands.h"
#include "menu_names.h"

namespace pixels {
namespace {

Playlist *read_named_playlist(Board &board, Request &request, std::string_view key) {
  request.require({key});
  const auto found = std::ranges::find(board.playlists, request.name(key).value_or(""), &Playlist::name);
  if (found != board.playlists.end()) return &*found;
  request.refuse("not_found", key, "is not that of a playlist");
  return nullptr;
}

bool play_alike(const Playlist &a, const Playlist &b) {
  return a.steps == b.steps && a.shuffle == b.shuffle && a.end == b.end;
}

}  // namespace

void save_playlist_command(Board &board, Request &request, Micros) {
  Playlist playlist = read_playlist(request);
  Playlist *const renamed = request.has("was") ? read_named_playlist(board, request, "was") : nullptr;
  require_blob(board, request, playlist.steps);
  if (request.refused()) return;
  for (const Step &step : read_steps(board, playlist.steps, request, true)) {
    playlist.step_count++;
    playlist.duration_ms += step.duration_ms;
  }
  const Playlist *const same_name = board.find_playlist(playlist.name), *const old = renamed ? renamed : same_name;
  if (same_name == nullptr) require_free_name(board, request, "name", playlist.name, true);
  if (same_name != nullptr && same_name != old) request.refuse("taken", "name", "is that of another playlist");
  if (old == nullptr && board.playlists.size() == MAX_PLAYLISTS) {
    request.refuse("full", "name", "is one playlist too many: a board holds " + std::to_string(MAX_PLAYLISTS));
  }
  if (same_name == nullptr) require_ram(board, request, playlist_ram(playlist.name), "another playlist");
  require_flash(board, request, playlist_flash(playlist), old != nullptr ? playlist_flash(*old) : 0);
  if (request.refused()) return;

  const bool restarts = old != nullptr && !play_alike(*old, playlist);
  if (old != same_name) {
    renamed->name = playlist.name;
    board.state_changed = true;
    board.new_epoch();
  }
  const Playlist &saved = put_playlist(board, playlist);
  if (restarts) restart_playlist(board, saved);
}

void remove_playlist_command(Board &board, Request &request, Micros now) {
  const Playlist *const playlist = read_named_playlist(board, request, "name");
  if (request.refused()) return;
  stop_playlist(board, *playlist);
  board.playlists.erase(board.playlists.index_of(*playlist));
  board.setup_changed = true;
  board.new_epoch();
  refresh_all(board, now);
}

}  // namespace pixels
