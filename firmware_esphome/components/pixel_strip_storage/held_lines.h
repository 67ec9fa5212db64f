#pragma once

#include "stored_text.h"

namespace pixels {

/// Stored lines that the model doesn't hold, and that each save carries over as they are. They stay in the flash: this
/// only marks them.
class HeldLines {
 public:
  /// Whether to keep a line that has been held since the board's revision `since`.
  using Test = std::function<bool(Request &line, uint32_t since)>;

  /// `marks` is true for each line to hold, and may be shorter than the text.
  void add(const StoredText &text, std::vector<bool> marks);
  /// Sets `since` for the lines that were added since the last call.
  void stamp(uint32_t rev);
  /// False if the flash can't be read.
  bool keep_if(BlobStore &blobs, const Test &test);
  void clear() { texts_.clear(); }

  bool write(BlobStore &blobs, const Sink &sink) const;
  /// What `write` gives is now in this blob, so the texts that it came from are no longer needed.
  void moved_to(Blob blob, uint32_t rev);
  bool reads_from(Blob blob) const;

 private:
  struct Marked {
    StoredText text;
    std::vector<bool> marks;
    uint32_t since = 0;
    bool has(size_t index) const { return index < marks.size() && marks[index]; }
  };

  std::vector<Marked> texts_;
};

}  // namespace pixels
