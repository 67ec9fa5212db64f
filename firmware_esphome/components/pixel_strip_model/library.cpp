#include "library.h"

#include "blob_field.h"
#include "look_fields.h"
#include "ram_cost.h"

namespace pixels {
namespace {

template <typename Item>
Item &put_named(Board &board, StableVector<Item> &all, const Item &wanted) {
  const auto found = std::ranges::find(all, wanted.name, &Item::name);
  Item &item = found != all.end() ? *found : all.emplace_back();
  item = wanted;
  assign_exactly(item.name, wanted.name);
  item.rev = board.next_rev();
  board.setup_changed = true;
  return item;
}

size_t blob_count(const Board &board) {
  return board.own_effects.size() + board.presets.size() + board.playlists.size() + board.shapes.size();
}

/// The blob of each own effect, preset, playlist and shape, in that order; empty for one that has none in the flash.
Blob blob_at(const Board &board, size_t index) {
  if (index < board.own_effects.size()) return board.own_effects[index].blob;
  index -= board.own_effects.size();
  if (index < board.presets.size()) return board.presets[index].body;
  index -= board.presets.size();
  if (index < board.playlists.size()) return board.playlists[index].steps;
  const LightShape &shape = board.shapes[index - board.playlists.size()];
  return shape.changed ? shape.blob : Blob{};
}

/// The first index for `blob_at` with this blob, or their number.
size_t first_with(const Board &board, Blob blob) {
  size_t index = 0;
  while (index < blob_count(board) && blob_at(board, index) != blob) index++;
  return index;
}

}  // namespace

size_t preset_ram(std::string_view name) { return ITEM_RAM<Preset> + text_ram(name); }

size_t palette_ram(std::string_view key, std::string_view label) {
  return ITEM_RAM<CustomPalette> + text_ram(key) + text_ram(label);
}

size_t playlist_ram(std::string_view name) { return ITEM_RAM<Playlist> + text_ram(name); }

Preset &put_preset(Board &board, const Preset &wanted) {
  // A light that shows the old body can't be compared with the new one, which is in the flash.
  const Preset *const old = board.find_preset(wanted.name);
  if (old != nullptr && old->body != wanted.body) board.forget_preset(old);
  return put_named(board, board.presets, wanted);
}

Playlist &put_playlist(Board &board, const Playlist &wanted) { return put_named(board, board.playlists, wanted); }

CustomPalette &put_palette(Board &board, std::string_view key, std::string_view label, const Palette &palette,
                           uint32_t origin) {
  StableVector<CustomPalette> &all = board.custom_palettes;
  const CustomPalette *const found = board.find_custom_palette(key);
  CustomPalette &custom = found ? all[all.index_of(*found)] : all.emplace_back();
  if (!found) assign_exactly(custom.key, key);
  assign_exactly(custom.label, label);
  custom.palette = palette;
  custom.origin = origin;
  custom.rev = board.next_rev();
  board.setup_changed = true;
  return custom;
}

bool has_place_for_body(const Board &board, const Preset &wanted) {
  const auto takes_one = [&](const Preset &other) { return !other.body.empty() && other.name != wanted.name; };
  return wanted.body.empty() ||
         static_cast<size_t>(std::ranges::count_if(board.presets, takes_one)) < MAX_PRESET_BODIES;
}

void each_library_blob(const Board &board, const std::function<void(Blob)> &visit) {
  for (size_t i = 0; i < blob_count(board); i++) {
    const Blob blob = blob_at(board, i);
    if (!blob.empty() && first_with(board, blob) == i) visit(blob);
  }
}

std::vector<Blob> library_blobs(const Board &board) {
  size_t count = 0;
  each_library_blob(board, [&](Blob) { count++; });
  std::vector<Blob> blobs;
  blobs.reserve(count);
  each_library_blob(board, [&](Blob blob) { blobs.push_back(blob); });
  return blobs;
}

bool library_uses(const Board &board, Blob blob) { return first_with(board, blob) < blob_count(board); }

uint32_t read_origin(Request &request) {
  return static_cast<uint32_t>(request.number("origin", 0, UINT32_MAX).value_or(0));
}

Preset read_preset(const Board &board, Request &request) {
  Preset preset{request.name("name").value_or("")};
  if (request.text("blob") != "") preset.body = read_blob(request).value_or(Blob{});
  preset.brightness = static_cast<uint8_t>(request.number("brightness", 0, MAX_BRIGHTNESS).value_or(0));
  preset.origin = read_origin(request);
  read_look_fields(board, request, preset.look, fields_of(PRESET_PARTS));
  return preset;
}

Playlist read_playlist(Request &request) {
  request.require({"name", "blob"});
  Playlist playlist{request.name("name").value_or(""), read_blob(request).value_or(Blob{})};
  playlist.shuffle = request.flag("shuffle").value_or(false);
  playlist.end = static_cast<PlaylistEnd>(request.choice("end", PLAYLIST_ENDS).value_or(0));
  playlist.transition_ms = request.number("transition_ms", 0, MAX_TRANSITION_MS);
  playlist.origin = read_origin(request);
  return playlist;
}

void write_playlist(Writer line, const Playlist &playlist) {
  line.add("name", playlist.name).add("blob", playlist.steps.name()).add("steps", playlist.step_count);
  line.add("duration_ms", playlist.duration_ms).add("shuffle", playlist.shuffle);
  line.add("end", PLAYLIST_ENDS[static_cast<size_t>(playlist.end)]).add("origin", playlist.origin);
  if (playlist.transition_ms) line.add("transition_ms", *playlist.transition_ms);
}

}  // namespace pixels
