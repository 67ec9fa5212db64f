#include "stored_text.h"

namespace pixels {

bool StoredText::each_part(BlobStore &blobs, const std::function<void(size_t, std::string_view)> &take) const {
  size_t index = 0;
  const auto split_lines = [&](std::string_view bytes) {
    while (!bytes.empty() && index < MAX_LINES) {
      const std::string_view part = bytes.substr(0, bytes.find('\n'));
      if (!part.empty()) take(index, part);
      if (part.size() < bytes.size()) index++;
      bytes.remove_prefix(std::min(bytes.size(), part.size() + 1));
    }
  };
  if (record == nullptr) return blobs.read(blob, split_lines);
  split_lines(*record);
  return true;
}

bool StoredText::each_line(BlobStore &blobs, const std::function<void(size_t, Request &)> &take) const {
  std::string text;
  text.reserve(MAX_LINE_BYTES);
  size_t current = 0, length = 0;
  const auto end_line = [&] {
    if (length == 0) return;
    Request line(text);
    if (length > text.size()) line.refuse("too_long", "", "the line is too long");
    take(current, line);
    text.clear();
    length = 0;
  };
  const bool whole = each_part(blobs, [&](size_t index, std::string_view part) {
    if (index != current) end_line();
    current = index;
    length += part.size();
    text += part.substr(0, MAX_LINE_BYTES - text.size());
  });
  if (whole) end_line();
  return whole;
}

}  // namespace pixels
