#pragma once

#include <memory>

#include "../pixel_strip_model/blob_field.h"
#include "../pixel_strip_model/writer.h"
#include "blob_store.h"

// Lines as in the protocol, read and written without holding more than one.

namespace pixels {

/// Lines that can be read any number of times: a blob, or a record of format 1 that is being migrated.
struct StoredText {
  /// Longer than any line of format 2. A painting of format 1 can be longer.
  static constexpr size_t MAX_LINE_BYTES = 1536;
  static constexpr size_t MAX_LINES = 4096;

  /// Calls `take` with each line's index and, part by part, its bytes. False if the flash can't be read.
  bool each_part(BlobStore &blobs, const std::function<void(size_t index, std::string_view part)> &take) const;
  /// Calls `take` with each line that isn't empty. One that is too long is cut, and refused.
  bool each_line(BlobStore &blobs, const std::function<void(size_t index, Request &line)> &take) const;

  Blob blob;
  std::shared_ptr<const std::string> record = nullptr;
};

/// Gives lines to a sink, each after a line feed: `lines.begin("zone").add("id", id);`
class LineWriter {
 public:
  explicit LineWriter(const Sink &sink) : sink_(sink) {}
  LineWriter(const LineWriter &) = delete;
  ~LineWriter() { flush(); }

  /// Ends the line before.
  Writer begin(std::string_view word) {
    flush();
    return Writer(line_, word);
  }
  /// Of the line so far.
  size_t size() const { return line_.size() + 1; }
  void cancel() { line_.clear(); }

 private:
  void flush() {
    if (line_.empty()) return;
    sink_("\n");
    sink_(line_);
    line_.clear();
  }

  const Sink &sink_;
  std::string line_;
};

}  // namespace pixels
