#include "painting_records.h"

namespace pixels {
namespace {

/// How many pixels are read each time that the lock is taken.
constexpr size_t RUN_PIXELS = 64;

/// Calls `take(index, paint)` for pixels `first` to `end - 1`, without the lock.
template <typename Take>
void each_pixel(const StripModel &strip, RenderLock *lock, size_t first, size_t end, Take take) {
  for (Rgbw8 run[RUN_PIXELS]; first < end; first += RUN_PIXELS) {
    const size_t count = std::min(RUN_PIXELS, end - first);
    {
      const Relocked locked(lock);
      for (size_t i = 0; i < count; i++) run[i] = strip.engine->painting().at(static_cast<int>(first + i));
    }
    for (size_t i = 0; i < count; i++) take(first + i, run[i]);
  }
}

}  // namespace

SavedPainting hash_painting(const StripModel &strip, RenderLock *lock) {
  SavedPainting painting;
  size_t length = 0;
  each_pixel(strip, lock, 0, static_cast<size_t>(strip.engine->painting().size()), [&](size_t index, Rgbw8 paint) {
    if (paint != Rgbw8{}) length = index + 1;
    if (paint.w != 0) painting.channels = 4;
  });
  painting.blob.size = length * painting.channels;
  Hasher hasher;
  write_painting(strip, painting, lock, [&](std::string_view bytes) { hasher.add(bytes); });
  painting.blob = hasher.blob();
  return painting;
}

void write_painting(const StripModel &strip, const SavedPainting &painting, RenderLock *lock, const Sink &sink,
                    size_t first, size_t end) {
  const size_t channels = painting.channels;
  end = std::min(end, painting.blob.size);
  each_pixel(strip, lock, first / channels, (end + channels - 1) / channels, [&](size_t index, Rgbw8 paint) {
    const size_t at = index * channels, from = std::max(at, first) - at;
    sink({reinterpret_cast<const char *>(&paint) + from, std::min(channels, end - at) - from});
  });
}

bool read_pixels(BlobStore &blobs, Blob blob, size_t channels, const std::function<void(int, Rgbw8)> &set) {
  uint8_t pixel[4] = {};
  size_t at = 0;
  return blobs.read(blob, [&](std::string_view bytes) {
    for (const char byte : bytes) {
      pixel[at % channels] = static_cast<uint8_t>(byte);
      if (++at % channels == 0) set(static_cast<int>(at / channels - 1), {pixel[0], pixel[1], pixel[2], pixel[3]});
    }
  });
}

void clear_painting(StripModel &strip) {
  Painting &painting = strip.engine->painting();
  painting.fill(0, static_cast<int>(painting.size()), {});
  strip.engine->touch();
}

void OldPaintingReader::add(std::string_view part) {
  for (const char letter : part) {
    if (letter == ' ') {
      *this = OldPaintingReader(light_);
    } else if (!in_value_) {
      in_value_ = letter == '=';
      if (!in_value_ && key_.size() < MAX_ID_BYTES) key_ += letter;
    } else if ((letters_ += letter).size() == 4) {
      bytes_ += from_base64(letters_).value_or("");
      letters_.clear();
      take_bytes();
    }
  }
}

void OldPaintingReader::take_bytes() {
  const auto byte = [&](size_t at) { return static_cast<uint8_t>(bytes_[at]); };
  for (; key_ == "pixels" && bytes_.size() >= 3; bytes_.erase(0, 3)) paint({byte(0), byte(1), byte(2), 0});
  while (key_ == "whites" && bytes_.size() >= 2 && (byte(1) == 0 || bytes_.size() >= 5)) {
    if (byte(1) == 0) index_ += byte(0);
    for (int i = 0; byte(1) != 0 && i < byte(0); i++) paint({byte(2), byte(3), byte(4), byte(1)});
    bytes_.erase(0, byte(1) == 0 ? 2 : 5);
  }
  if (key_ != "pixels" && key_ != "whites") bytes_.clear();
}

void OldPaintingReader::paint(Rgbw8 color) {
  Strip &strip = *light_.strip->engine;
  if (index_ < strip.light(light_.index).own_length()) strip.set_painted(light_.index, index_++, color);
}

}  // namespace pixels
