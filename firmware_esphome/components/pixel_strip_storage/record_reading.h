#pragma once

#include "painting_records.h"

// Applies one stored line to the model. record_loading.cpp takes all the lines through these passes.

namespace pixels {

/// Whether a line went into the model, stays in the flash for a later start, or need not be kept.
enum class LineOutcome : uint8_t { PLACED, HELD, DROPPED };

/// The texts are read once in each pass, since a line may need what an earlier pass has made.
enum LoadPass : uint8_t { FOUNDATIONS, REMOVALS, ADDITIONS, STATES, PASS_COUNT };

/// The state that a load keeps from line to line.
struct LoadContext {
  /// Far more lights than a board has.
  static constexpr size_t MAX_HELD_IDS = 256;

  Board &board;
  BlobStore &blobs;
  StoredExtras &extras;
  LoadOptions options;
  Micros now;

  std::vector<Settings> settings = {};  ///< For each strip.
  bool strip_is_absent = false;         ///< The `light` lines being read belong to a strip that the board doesn't have.
  bool lacks_a_strip = false;
  bool zones_are_full = false;          ///< Once one zone is held, so are all later ones, which keeps their order.
  std::vector<uint32_t> held_ids = {};  ///< The CRCs of the ids of the lights that are held.
  std::bitset<MAX_OWN_EFFECTS + MAX_DRAFTS> kept_effects = {};  ///< By their index before the load.
  bool is_old_setup = false;
  std::vector<const Light *> old_paintings = {};
  /// Set by a `picture` line of format 1, which is then read in parts.
  std::optional<OldPaintingReader> old_painting = {};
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
