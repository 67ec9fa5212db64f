#pragma once

#include "records.h"

// A strip's painting, to and from a blob: its pixels in the strip's order, three or four bytes each.

namespace pixels {

/// Call these two without the lock, which they take for a few pixels at a time.
SavedPainting hash_painting(const StripModel &strip, RenderLock *lock);
/// Bytes `first` to `end - 1` of what `hash_painting` hashed.
void write_painting(const StripModel &strip, const SavedPainting &painting, RenderLock *lock, const Sink &sink,
                    size_t first = 0, size_t end = Blob::MAX_BYTES);

/// Calls `set` with each pixel of a blob and its index.
bool read_pixels(BlobStore &blobs, Blob blob, size_t channels, const std::function<void(int, Rgbw8)> &set);
void clear_painting(StripModel &strip);

/// Paints a light from its `picture` line of format 1, which can be too long to hold in RAM.
///
/// The line has `pixels`, three bytes each. It may have `whites` too: runs of a count and a white, and then red, green
/// and blue unless that white is 0.
class OldPaintingReader {
 public:
  explicit OldPaintingReader(LightRef light) : light_(light) {}
  void add(std::string_view part);

 private:
  void take_bytes();
  void paint(Rgbw8 color);

  LightRef light_;
  std::string key_, letters_, bytes_;
  bool in_value_ = false;
  int index_ = 0;
};

}  // namespace pixels
