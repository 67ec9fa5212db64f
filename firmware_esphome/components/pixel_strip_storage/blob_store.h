#pragma once

#include <vector>

#include "blob.h"
#include "flash.h"

namespace pixels {

/// The blobs in the flash. A piece's key is its blob's hash, a dot and its index.
class BlobStore {
 public:
  /// Stand in for the hash while it isn't yet known.
  static constexpr std::string_view DRAFTS[] = {"in0", "in1"};
  /// The most that the stored lines may name.
  static constexpr size_t MAX_NAMED = 96;

  explicit BlobStore(Flash &flash) : flash_(flash) {}

  /// Whether it is known to be whole.
  bool holds(Blob blob) const;
  /// The same, after reading it if need be.
  bool check(Blob blob);
  /// Bytes `first` to `end - 1`, a piece at a time.
  bool read(Blob blob, const Sink &sink, size_t first = 0, size_t end = Blob::MAX_BYTES);
  /// Writes nothing if it is there already, and leaves nothing if it fails.
  bool write(Blob blob, const Producer &produce);
  /// Makes a draft the blob that it holds, with no more room than one piece. The draft is gone in any case.
  bool adopt(std::string_view draft, Blob blob);

  bool write_piece(std::string_view prefix, size_t index, std::string_view bytes);
  void erase_pieces(std::string_view prefix, size_t first, size_t end);
  /// Erases the pieces of a blob that never became whole.
  void abandon(Blob blob);
  void erase_unless(const std::function<bool(Blob)> &is_wanted);
  /// Erases, once, all pieces but those of whole blobs. Power cuts leave such. The first write does it at the latest.
  void sweep();

  /// The room that the whole ones take.
  size_t cost() const;
  /// The same for all that has been written since the start.
  uint64_t written() const { return written_; }

 private:
  bool is_whole(std::string_view prefix) const;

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
