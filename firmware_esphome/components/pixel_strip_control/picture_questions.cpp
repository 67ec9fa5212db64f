#include "../pixel_strip_model/look_fields.h"
#include "commands.h"

namespace pixels {
namespace {

// These keep a reply under its size limit.
constexpr size_t MAX_PICTURES = 6;
constexpr int64_t PICTURE_PIXELS = 150;
constexpr int64_t SAMPLE_PIXELS = 900;

}  // namespace

void picture_question(Board &board, Request &request, std::string &reply) {
  request.require({"lights"});
  const ItemList list = request.list("lights");
  const int64_t most = request.number("pixels", 1, PICTURE_PIXELS).value_or(PICTURE_PIXELS);
  if (list.size() > MAX_PICTURES) {
    request.refuse("too_long", "lights", "holds at most " + std::to_string(MAX_PICTURES));
    return;
  }
  for (const std::string &id : list) {
    const std::optional<LightRef> found = board.find_light(id);
    if (!found) {
      request.refuse("not_found", "lights", "must all be this board's");
      return;
    }
    const Strip &strip = *found->strip->engine;
    const Range range = strip.light(found->index).range;
    std::vector<Rgb8> pixels(static_cast<size_t>(std::min<int64_t>(range.length(), most)));
    strip.preview(range, pixels);
    Writer line(reply, "picture");
    line.add("light", id).add("length", range.length()).add_bytes("pixels", bytes_of(std::span(pixels)));
  }
}

void sample_question(Board &board, Request &request, std::string &reply) {
  request.require({"effect"});
  Look look;
  read_look_fields(board, request, look, fields_of(PRESET_PARTS));
  const int length = static_cast<int>(request.number("pixels", 1, SAMPLE_PIXELS).value_or(30));
  const int64_t most_frames = SAMPLE_PIXELS / length;
  const int64_t frames = request.number("frames", 1, most_frames).value_or(std::min<int64_t>(24, most_frames));
  const int64_t start_ms = request.number("start_ms", 0, INT32_MAX).value_or(0);
  const int64_t step_ms = request.number("step_ms", 0, 1'000'000).value_or(100);
  if (request.refused()) return;

  const Rgb color = widen(Rgb8{look.color.r, look.color.g, look.color.b});
  const Gradient palette(board.palette_for(look), color);
  const bool reverse = look.reverse && look.is_tunable(),
             has_backdrop = look.backdrop && look.effect_has(USES_BACKDROP);
  Writer(reply, "sample").add_bytes("pixels", {});
  for (int64_t frame = 0; frame < frames; frame++) {
    const auto time_ms = static_cast<uint32_t>(start_ms + frame * step_ms);
    for (int first = 0; first < length; first += CHUNK_PIXELS) {
      Rgb colors[CHUNK_PIXELS];
      const int count = std::min(CHUNK_PIXELS, length - first);
      std::fill_n(colors, count, color);
      if (look.effect != nullptr) {
        look.effect->paint({
            .out = colors,
            .first = reverse ? length - first - count : first,
            .count = count,
            .length = length,
            .time_ms = time_ms,
            .age_ms = time_ms,
            .seed = 1,
            .intensity = LightTarget{}.intensity,
            .color = color,
            .palette = palette,
            .background = has_backdrop ? widen(*look.backdrop) : BLACK,
            .has_backdrop = has_backdrop,
        });
      }
      if (reverse) std::reverse(colors, colors + count);
      for (const Rgb c : std::span(colors, static_cast<size_t>(count))) {
        const uint8_t bytes[] = {static_cast<uint8_t>(c.r >> 8), static_cast<uint8_t>(c.g >> 8),
                                 static_cast<uint8_t>(c.b >> 8)};
        append_base64(reply, bytes);
      }
    }
  }
}

}  // namespace pixels
