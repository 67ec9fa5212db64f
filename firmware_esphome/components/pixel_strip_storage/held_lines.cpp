#include "held_lines.h"

#include <algorithm>

namespace pixels {
namespace {

size_t count(const std::vector<bool> &marks) {
  return static_cast<size_t>(std::count(marks.begin(), marks.end(), true));
}

}  // namespace

void HeldLines::add(const StoredText &text, std::vector<bool> marks) {
  if (count(marks) != 0) texts_.push_back({text, std::move(marks)});
}

void HeldLines::stamp(uint32_t rev) {
  for (Marked &marked : texts_) {
    if (marked.since == 0) marked.since = rev;
  }
}

bool HeldLines::keep_if(BlobStore &blobs, const Test &test) {
  bool whole = true;
  for (Marked &marked : texts_) {
    whole &= marked.text.each_line(blobs, [&](size_t index, Request &line) {
      if (marked.has(index)) marked.marks[index] = test(line, marked.since);
    });
  }
  std::erase_if(texts_, [](const Marked &marked) { return count(marked.marks) == 0; });
  return whole;
}

bool HeldLines::write(BlobStore &blobs, const Sink &sink) const {
  return std::ranges::all_of(texts_, [&](const Marked &marked) {
    size_t last = SIZE_MAX;
    return marked.text.each_part(blobs, [&](size_t index, std::string_view part) {
      if (!marked.has(index)) return;
      if (index != last) sink("\n");
      last = index;
      sink(part);
    });
  });
}

void HeldLines::moved_to(Blob blob, uint32_t rev) {
  size_t lines = 0;
  for (const Marked &marked : texts_) lines += count(marked.marks);
  // The blob starts with a line feed, so its line 0 is empty.
  std::vector<bool> marks(std::min(lines + 1, StoredText::MAX_LINES), true);
  marks[0] = false;
  clear();
  add({blob}, std::move(marks));
  stamp(rev);
}

bool HeldLines::reads_from(Blob blob) const {
  return std::ranges::any_of(texts_, [&](const Marked &marked) { return marked.text.blob == blob; });
}

}  // namespace pixels
