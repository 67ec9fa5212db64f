// An input is a byte that picks the board, and then lines: each a request, or `@` and a time to let pass in ms.
// inline_blobs.h says what braces and `$` stand for.

#include "inline_blobs.h"
#include "pixel_strip_model/encoding.h"
#include "steps.h"

namespace {

constexpr size_t MOST_LINES = 8;

bool take(fuzz::SmallBoard &board, std::string_view line) {
  if (!line.starts_with('@')) return board.ask(line);
  board.pass(1000 * std::clamp<int64_t>(pixels::to_number(line.substr(1)).value_or(0), 0, int64_t{1} << 33));
  return true;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (size == 0) return 0;
  std::string_view text(reinterpret_cast<const char *>(data) + 1, size - 1);
  std::vector<std::string> lines, blobs;
  while (!text.empty()) {
    // The last request takes all the rest, line feeds included.
    const std::string_view line = text.substr(0, lines.size() + 1 == MOST_LINES ? text.size() : text.find('\n'));
    lines.push_back(fuzz::as_request(line, blobs));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
  }
  fuzz::play(data[0], {lines.begin(), lines.end()}, take);
  return 0;
}
