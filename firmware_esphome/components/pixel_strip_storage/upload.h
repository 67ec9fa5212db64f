#pragma once

#include "stored_text.h"

namespace pixels {

class SetupStore;

/// The blob that a client is putting, or has last put. It stays for a few minutes, for a command to name it.
class Upload {
 public:
  explicit Upload(SetupStore &store) : store_(store) {}

  /// Call it under the lock.
  void take(Request &request);

  bool is_stale() const;
  void close();
  bool uses(Blob blob) const { return blob == blob_; }
  /// The room that it takes while it isn't whole.
  size_t cost() const { return writer_ ? writer_->blob().cost() : 0; }

 private:
  SetupStore &store_;
  Blob blob_;
  std::optional<PieceWriter> writer_;
  Micros heard_at_ = 0;
};

}  // namespace pixels
