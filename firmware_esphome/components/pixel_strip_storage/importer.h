#pragma once

#include "records.h"

namespace pixels {

class SetupStore;

/// Writes an exported record to the flash piece by piece, and makes it the board's set-up once its checksum is
/// verified.
class Importer {
 public:
  explicit Importer(SetupStore &store) : store_(store) {}

  /// Call it under the lock.
  void take(Request &request);

  bool is_stale() const;
  /// Erases what has come so far.
  void close();
  bool uses(Blob blob) const;
  /// The flash that it takes beyond what `BlobStore::cost` counts.
  size_t cost() const;

 private:
  /// A record's lines go to a draft, and its `piece` lines to their blobs.
  struct Progress {
    PieceWriter lines;
    size_t total;  ///< `SetupStore::flash_total` when the import began.
    size_t received = 0;
    Micros heard_at = 0;

    std::string line = {};
    bool passes_through = false;  ///< The line is too long to hold, and goes straight to the draft.
    size_t line_count = 0;
    uint32_t crc = 0, crc_before_line = 0;
    std::optional<RecordHeader> header = {};
    std::vector<Blob> blobs = {};
    bool has_bad_piece = false;
    bool failed = false;
  };

  std::unique_ptr<Progress> begin();
  /// The record, once its last piece has come and it is in the flash.
  std::optional<Blob> receive(Request &request, size_t offset, bool is_last);
  void add(Progress &progress, std::string_view bytes);
  void end_line(Progress &progress);
  void add_piece(Progress &progress, Request &line);
  void check_whole(Progress &progress, Request &request);
  void discard(Progress &progress, const Progress *kept);

  SetupStore &store_;
  std::unique_ptr<Progress> progress_;
};

}  // namespace pixels
