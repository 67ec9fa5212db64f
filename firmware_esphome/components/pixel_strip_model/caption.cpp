#include "caption.h"

#include "../pixel_strip_engine/lettering.h"

namespace pixels {
namespace {

constexpr std::string_view GROUNDS[] = {"black", "effect"};

}  // namespace

Caption read_caption(Request &request) {
  Caption caption;
  if (unescaped_size(request.list("text").escaped()) > MAX_TEXT_BYTES) {
    request.refuse("too_long", "text", "holds at most " + std::to_string(MAX_TEXT_BYTES) + " bytes",
                   {{"max", MAX_TEXT_BYTES}});
  }
  std::string text = request.text("text").value_or("");
  std::ranges::replace_if(text, [](char byte) { return byte == '\n' || byte == '\r' || byte == '\t'; }, ' ');
  if (!is_plain_text(text)) request.refuse("invalid", "text", "must be UTF-8, with no control characters");
  caption.size = static_cast<uint8_t>(text.copy(caption.bytes.data(), caption.bytes.size()));
  caption.color = request.color("text_color").value_or(caption.color);
  caption.over_effect = request.choice("text_over", GROUNDS) == 1u;
  caption.speed = static_cast<uint8_t>(request.number("text_speed", 0, MAX_SPEED).value_or(caption.speed));
  const int64_t font_rows = request.number("text_size", 0, MAX_PIXELS).value_or(0);
  if (font_rows != 0 && !std::ranges::count(FONT_ROWS, font_rows))
    request.refuse("invalid", "text_size", "must be 0, 5, 8 or 16");
  if (!request.refused()) caption.font_rows = static_cast<uint8_t>(font_rows);
  return caption;
}

void write_caption(Writer &line, const Caption &caption) {
  line.add("text", caption.text()).add("text_color", to_hex(caption.color));
  line.add("text_over", GROUNDS[caption.over_effect]).add("text_speed", caption.speed);
  line.add("text_size", caption.font_rows);
  if (caption.start.shared != NEVER) line.add("text_start_us", caption.start.shared);
}

}  // namespace pixels
