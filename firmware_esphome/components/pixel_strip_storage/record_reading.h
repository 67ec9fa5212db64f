#pragma once

#include "painting_records.h"

// Applies one stored line to the model. record_loading.cpp takes all the lines through these passes.

namespace pixels {

/// Whether a line went into the model, stays in the flash for a later start, or need not be kept.
enum class LineOutcome : uint8_t { PLACED, HELD, DROPPED };

/// The texts are read once for each, since a line needs what the passes before have made.
enum LoadPass : uint8_t { FOUNDATIONS, REMOVALS, ADDITIONS, STATES, PASS_COUNT };

/// What one load knows between its lines.
struct LoadContext {
  /// Far more lights than a board has.
  static constexpr size_t MAX_HELD_IDS = 256;

  Board &board;
  BlobStore &blobs;
  StoredExtras &extras;
  LoadOptions options;

  std::vector<Settings> settings = {};  ///< For each strip.
  bool strip_is_absent = false;         ///< That of the `light` lines that are being read.
  bool lacks_a_strip = false;
  bool zones_are_full = false;  ///< No later zone is added then, or it would come to lie under one that is held.
  std::vector<uint32_t> held_ids = {};  ///< Their checksums.
  bool is_old_setup = false;
  std::vector<const Light *> old_paintings = {};
  std::optional<OldPaintingReader> old_painting = {};  ///< Set by the line that it is for.
  bool whole = true;

  size_t index_of(const StripModel &strip) const { return static_cast<size_t>(&strip - board.strips.data()); }
  bool holds_light(std::string_view id) const { return std::ranges::count(held_ids, crc32(id)) != 0; }
  LineOutcome hold_light(std::string_view id) {
    if (!holds_light(id) && held_ids.size() < MAX_HELD_IDS) held_ids.push_back(crc32(id));
    return LineOutcome::HELD;
  }
};

/// A line that belongs to another pass gives DROPPED. One of an unknown kind is HELD, in the last pass.
LineOutcome load_line(LoadContext &load, Request &line, LoadPass pass);

}  // namespace pixels
