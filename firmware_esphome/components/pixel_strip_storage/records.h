#pragma once

#include "../pixel_strip_model/board.h"
#include "held_lines.h"
#include "render_lock.h"

// What the board keeps, as lines. See docs/reference/storage.md.

namespace pixels {

inline constexpr int RECORD_FORMAT = 2;

/// The first line of a record: of the flash's head, of an export, or of what 0.1.0 saved.
struct RecordHeader {
  int64_t format = RECORD_FORMAT;
  std::string kind;
  uint32_t generation = 0;  ///< Ties a state record of format 1 to its set-up record.
  uint32_t lineage = 0;
  bool damaged = false;  ///< An earlier record was damaged, and the user has not dismissed that yet.
};

// record_envelope.cpp
std::string header_line(const RecordHeader &header);
/// Starts with a line feed. `crc` is that of all the text before it.
std::string end_line(uint32_t crc);
std::optional<RecordHeader> read_header(Request &line);
bool is_end(Request &line, uint32_t crc);
/// The header of a record that is in RAM. nullopt unless the record is whole.
std::optional<RecordHeader> check_record(std::string_view record);

/// A strip's painted pixels, up to the last that isn't black.
struct SavedPainting {
  Blob blob;
  uint8_t channels = 3;
  bool lost = false;  ///< There was no room for it.
};

/// What each save needs that the model doesn't hold: held lines, and the blobs of the paintings.
struct StoredExtras {
  /// Lines with no place on this board: an absent strip's, those past a limit, and a newer firmware's.
  HeldLines unplaced;
  /// Lines that were only partly understood. Each is saved as it is until its item changes.
  HeldLines partial;
  /// The blobs that those name.
  std::vector<Blob> held_blobs;
  std::vector<SavedPainting> paintings;  ///< One for each strip.

  bool uses(Blob blob) const;
};

/// A snapshot of the lights' state. It points into the set-up, and so is valid only until that changes.
struct FrozenLights {
  struct Entry {
    LightState state;
    LightMemory memory;
    SharedBlock<Tie> tie;
    /// The attribute lets the next two members lie in its padding.
    [[no_unique_address]] PlaylistChoice playing;
    bool switched_on : 1, shows_preset : 1;
    bool has_text : 1, shows_text : 1, woken_by_text : 1;
  };
  /// One for each light that has a lasting text, in their order.
  using Captions = std::array<SharedBlock<Caption>, MAX_TEXTS>;
  explicit FrozenLights(const Board &board);

  std::vector<Entry> lights;
  std::vector<TuningPool::Entry> tunings;
  Captions captions;
};

/// Each is a blob of its own, so that a save writes only those that have changed. A later line wins over an earlier.
enum Section : uint8_t { STRIPS, PALETTES, PRESETS, PAINTINGS, LIGHTS, UNPLACED, PARTIAL, SECTION_COUNT };
using Sections = std::array<Blob, SECTION_COUNT>;

/// All that the sections are written from.
struct SectionSource {
  const Board &board;
  BlobStore &blobs;
  const StoredExtras &extras;
  size_t flash_room;
  const FrozenLights *frozen = nullptr;  ///< If set, it is written in place of the board's lights.
};

// record_writing.cpp
/// It must not outlive what `source` refers to.
Producer section_of(const SectionSource &source, Section section);

enum class Precedence : uint8_t {
  EDITED_YAML,  ///< The YAML's value wins if it has been edited since the save.
  RECORD,
};

struct LoadOptions {
  Precedence precedence = Precedence::EDITED_YAML;
  bool merges = false;  ///< What the lines don't hold stays. Otherwise it goes back to the YAML's values.
};

// record_loading.cpp
/// Applies lines of any known format, and holds those that don't fit. False if a part could not be read. Call
/// `refresh_all` after it, and then `stamp` the held lines.
bool load_lines(Board &board, BlobStore &blobs, StoredExtras &extras, std::span<const StoredText> texts,
                LoadOptions options, Micros now);

// record_reading.cpp
/// The revision of the item that a line is about, if the board has it.
std::optional<uint32_t> revision_of(Board &board, Request &line);

}  // namespace pixels
