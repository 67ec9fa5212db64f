#include "flash_room.h"

#include "../pixel_strip_model/blob.h"
#include "../pixel_strip_model/flash.h"
#include "../pixel_strip_model/setting_fields.h"
#include "../pixel_strip_model/slider_fields.h"
#include "../pixel_strip_model/zones.h"
#include "records.h"

namespace pixels {
namespace {

/// With this much stored, an export stays under the 256 KB that every client takes.
constexpr size_t MOST_ROOM = 160 * 1024;
constexpr size_t HEAD_BYTES = 512;

// The bytes of each kind of line, without its ids and names. A line with a look is counted as with a long one.
constexpr size_t SETTING_LINE = 23, REMOVED_ZONE_LINE = 33, ZONE_LINE = 75, PALETTE_LINE = 28, PRESET_LINE = 100;
constexpr size_t LIGHT_LINE = 96, PLAYING_LINE = 50, PLAYLIST_LINE = 140, SHAPE_LINE = 200, EFFECT_LINE = 60;
// And of the fields that only some lines have.
constexpr size_t COLORS_FIELD = 7, BACKDROP_FIELD = 16, REVERSE_FIELD = 10, DIRECTION_FIELD = 18, BRIGHTNESS_FIELD = 15,
                 BODY_FIELDS = 33, SLIDERS_FIELD_BYTES = 9;
constexpr size_t ORIGIN_FIELD = 18, SHAPE_FIELDS = 18, POSITION_BYTES = 4;
constexpr size_t COLOR_BYTES = 7, STEP_BYTES = 5;

size_t light_flash(std::string_view id) { return LIGHT_LINE + id.size(); }

/// Lines are kept in pieces, each under a key.
size_t with_keys(size_t bytes) { return bytes * Flash::cost(Blob::PIECE_BYTES) / Blob::PIECE_BYTES; }

/// Set aside, so that a full board still keeps small paintings.
size_t paintings_reserve(const Board &board) {
  size_t all = 0;
  for (const StripModel &strip : board.strips) {
    all += Blob{.size = size_t{strip.settings().pixels} * strip.engine->format().channels}.cost();
  }
  return std::min(all, board.storage.flash_room / 6);
}

}  // namespace

size_t flash_room_of(size_t total) { return std::min(MOST_ROOM, std::max(total * 3 / 7, HEAD_BYTES) - HEAD_BYTES); }

size_t settings_flash(const StripModel &strip, const Settings &settings) {
  size_t bytes = 0;
  for (const SettingField &field : setting_fields()) {
    const std::string value = field.get(settings), yaml = field.get(strip.config->settings);
    if (value != yaml)
      bytes += SETTING_LINE + strip.lights[0].id.size() + field.key.size() + value.size() + yaml.size();
  }
  return with_keys(bytes);
}

size_t zone_flash(const StripModel &strip, std::string_view id, const ZoneDefinition &definition) {
  const ZoneConfig *const yaml = find_yaml_zone(strip, id);
  const size_t line = ZONE_LINE + id.size() + strip.lights[0].id.size() + escaped_size(definition.name);
  return with_keys(light_flash(id) + (yaml != nullptr && definition_of(*yaml) == definition ? 0 : line));
}

size_t own_colors_flash(const Look &look) {
  return (look.own.has_colors() ? COLORS_FIELD + COLOR_BYTES * look.own.colors().size() : 0) +
         (look.own.has_sliders() ? SLIDERS_FIELD_BYTES + sliders_text(look.own.sliders()).size() : 0) +
         (look.backdrop ? BACKDROP_FIELD : 0) + (look.reverse ? REVERSE_FIELD : 0) +
         (look.direction != 0 ? DIRECTION_FIELD : 0) +
         (look.effect_has(PROGRAMMED) ? std::string_view(look.effect->key).size() : 0);
}

size_t playing_flash(std::string_view id, std::string_view playlist) {
  return PLAYING_LINE + id.size() + escaped_size(playlist);
}

size_t shape_flash(std::string_view id, const ShapeData &data) {
  const size_t steps = data.shape.type == ShapeType::STEPS ? data.shape.values.size() : 0;
  return with_keys(SHAPE_LINE + id.size() + STEP_BYTES * steps) + data.blob.cost();
}

size_t preset_flash(const Preset &preset) {
  const size_t extras = (preset.brightness != 0 ? BRIGHTNESS_FIELD : 0) + (preset.body.empty() ? 0 : BODY_FIELDS) +
                        (preset.origin != 0 ? ORIGIN_FIELD : 0) + own_colors_flash(preset.look);
  return with_keys(PRESET_LINE + escaped_size(preset.name) + extras) + preset.body.cost();
}

size_t effect_flash(std::string_view key, std::string_view label, Blob blob) {
  return with_keys(EFFECT_LINE + key.size() + escaped_size(label)) + blob.cost();
}

size_t playlist_flash(const Playlist &playlist) {
  return with_keys(PLAYLIST_LINE + escaped_size(playlist.name)) + playlist.steps.cost();
}

size_t palette_flash(const CustomPalette &own) {
  const Palette &palette = own.palette;
  const size_t extras = (palette.positioned || palette.hard ? SHAPE_FIELDS + POSITION_BYTES * palette.count : 0) +
                        (own.origin != 0 ? ORIGIN_FIELD : 0);
  return with_keys(PALETTE_LINE + own.key.size() + escaped_size(own.label) + COLOR_BYTES * palette.count + extras);
}

size_t setup_flash(const Board &board) {
  size_t bytes = 0;
  for (const StripModel &strip : board.strips) {
    bytes += settings_flash(strip, strip.settings()) + with_keys(light_flash(strip.lights[0].id));
    for (const Light &zone : strip.lights.from(1)) bytes += zone_flash(strip, zone.id, zone.definition);
    for (const ZoneConfig &zone : strip.config->zones) {
      if (!has_zone(strip, zone.id)) bytes += with_keys(REMOVED_ZONE_LINE + std::string_view(zone.id).size());
    }
  }
  for (const LightShape &shape : board.shapes) bytes += shape.changed ? shape_flash(shape.id, shape) : 0;
  for (const OwnEffect &own : board.own_effects)
    bytes += own.is_draft() ? 0 : effect_flash(own.key, own.label, own.blob);
  for (const Preset &preset : board.presets) bytes += preset_flash(preset);
  for (const Playlist &playlist : board.playlists) bytes += playlist_flash(playlist);
  for (const CustomPalette &own : board.custom_palettes) bytes += palette_flash(own);
  return bytes;
}

void require_flash(const Board &board, Request &request, size_t after, size_t before) {
  if (request.refused() || after <= before) return;
  // Saved paintings keep their room, since the user has been told that they are saved.
  const size_t paintings = std::max(paintings_reserve(board), board.storage.paintings_flash);
  if (setup_flash(board) + paintings + after - before > board.storage.flash_room) refuse_for_flash(board, request);
}

void refuse_for_flash(const Board &board, Request &request) {
  request.refuse("no_flash", "",
                 "the board's flash has no room for it: it holds " + std::to_string(board.storage.flash_room) +
                     " bytes of settings, zones, presets, palettes, playlists, effects and paintings");
}

}  // namespace pixels
