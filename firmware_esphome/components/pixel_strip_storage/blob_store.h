#pragma once

#include <vector>

#include "../pixel_strip_model/blob.h"
#include "../pixel_strip_model/flash.h"

namespace pixels {

/// The blobs in the flash. A piece's key is its blob's hash, a dot and its index.
class BlobStore {
 public:
  /// Key prefixes for a blob whose hash isn't yet known.
  static constexpr std::string_view DRAFTS[] = {"in0", "in1"};
  /// The most blobs that the stored lines may name.
  static constexpr size_t MAX_NAMED = 160;

  explicit BlobStore(Flash &flash) : flash_(flash) {}

  /// Whether the blob is known to be complete in the flash.
  bool holds(Blob blob) const;
  /// The same, after reading and hashing it if need be.
  bool check(Blob blob);
  /// Bytes `first` to `end - 1`, a piece at a time.
  bool read(Blob blob, const Sink &sink, size_t first = 0, size_t end = Blob::MAX_BYTES);
  /// Writes nothing if it is there already, and leaves nothing if it fails.
  bool write(Blob blob, const Producer &produce);
  /// Moves a draft's pieces to the blob's keys, which needs free room for only one piece. The draft is erased even on
  /// failure.
  bool adopt(std::string_view draft, Blob blob);

  bool write_piece(std::string_view prefix, size_t index, std::string_view bytes);
  void erase_pieces(std::string_view prefix, size_t first, size_t end);
  /// Erases the pieces of a blob that never became whole.
  void abandon(Blob blob);
  void erase_unless(const std::function<bool(Blob)> &is_wanted);
  /// Erases the pieces that belong to no complete blob, as a power cut leaves them. It runs once, before the first
  /// write at the latest.
  void sweep();

  /// The flash that the complete blobs take.
  size_t cost() const;
  /// The same for all that has been written since the start.
  uint64_t written() const { return written_; }

 private:
  bool is_whole(std::string_view prefix) const;
  void note_whole(Blob blob);

  Flash &flash_;
  std::vector<Blob> whole_;
  uint64_t written_ = 0;
  bool swept_ = false;
};

/// Cuts bytes into pieces, and writes each once it is full.
class PieceWriter {
 public:
  PieceWriter(BlobStore &blobs, std::string_view prefix) : blobs_(&blobs), prefix_(prefix) {}

  void add(std::string_view bytes);
  /// Writes the last piece.
  void finish();
  /// Erases what has been written, from a piece on.
  void discard(size_t first = 0) { blobs_->erase_pieces(prefix_, first, blob().pieces()); }

  bool failed() const { return failed_; }
  const std::string &prefix() const { return prefix_; }
  /// Of all that was added.
  const Hasher &hasher() const { return hasher_; }
  Blob blob() const { return hasher_.blob(); }

 private:
  BlobStore *blobs_;
  std::string prefix_, piece_;
  Hasher hasher_;
  size_t index_ = 0;
  bool failed_ = false;
};

}  // namespace pixels
