#include "flash_room.h"

#include "../pixel_strip_model/blob.h"
#include "../pixel_strip_model/flash.h"
#include "../pixel_strip_model/setting_fields.h"
#include "../pixel_strip_model/zones.h"
#include "records.h"

namespace pixels {
namespace {

/// With this much stored, an export stays under the 256 KB that every client takes.
constexpr size_t MOST_ROOM = 160 * 1024;
constexpr size_t HEAD_BYTES = 512;

// The bytes of each kind of line, without its ids and names. A line with a look is counted as with a long one.
constexpr size_t SETTING_LINE = 23, REMOVED_ZONE_LINE = 33, ZONE_LINE = 75, PALETTE_LINE = 28, PRESET_LINE = 100;
constexpr size_t LIGHT_LINE = 96;
constexpr size_t COLOR_BYTES = 7;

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

size_t preset_flash(std::string_view name) { return with_keys(PRESET_LINE + escaped_size(name)); }

size_t palette_flash(std::string_view key, std::string_view label, const Palette &palette) {
  return with_keys(PALETTE_LINE + key.size() + escaped_size(label) + COLOR_BYTES * palette.count);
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
  for (const Preset &preset : board.presets) bytes += preset_flash(preset.name);
  for (const CustomPalette &own : board.custom_palettes) bytes += palette_flash(own.key, own.label, own.palette);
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
                     " bytes of settings, zones, presets, palettes and paintings");
}

}  // namespace pixels
