#include "../pixel_strip_engine/track.h"
#include "../pixel_strip_model/look_fields.h"
#include "../pixel_strip_model/shape_fields.h"
#include "../pixel_strip_storage/setup_store.h"
#include "commands.h"

namespace pixels {
namespace {

// These keep a reply under its size limit.
constexpr size_t MAX_PICTURES = 6;
constexpr int64_t PICTURE_PIXELS = 150;
/// Each frame of a program may cost as much as many pixels.
constexpr int64_t PROGRAM_FRAMES = 60;

/// Leaves an effect's colours as they are.
class ScreenLighting final : public Lighting {
  void apply(const Rgb *colors, int count, Rgbw *out, int step) const override {
    for (int i = 0; i < count; i++) out[i * step] = {colors[i].r, colors[i].g, colors[i].b, 0};
  }
};

/// Some pixels of one light, one for one.
void write_exact_picture(LightRef light, Request &request, std::string &reply) {
  const Range range = light.layer().range;
  const int first = range.first + static_cast<int>(request.number("first", 0, MAX_PIXELS).value_or(0));
  const int count = static_cast<int>(request.number("count", 1, MAX_REPLY_PIXELS).value_or(MAX_REPLY_PIXELS));
  if (request.refused()) return;
  Writer(reply, "picture").add("light", light.light().id).add("length", range.length()).add_bytes("pixels", {});
  for (int at = first, end = std::min(first + count, range.end); at < end; at += CHUNK_PIXELS) {
    Rgb8 chunk[CHUNK_PIXELS];
    const std::span some(chunk, static_cast<size_t>(std::min(CHUNK_PIXELS, end - at)));
    light.strip->engine->preview({at, at + static_cast<int>(some.size())}, some);
    append_base64(reply, bytes_of(some));
  }
}

}  // namespace

void picture_question(Board &board, Request &request, std::string &reply) {
  request.require({"lights"});
  const ItemList list = request.list("lights");
  const int64_t most = request.number("pixels", 1, PICTURE_PIXELS).value_or(PICTURE_PIXELS);
  const bool is_exact = request.has("first") || request.has("count");
  if (const size_t most_lights = is_exact ? 1 : MAX_PICTURES; list.size() > most_lights) {
    request.refuse("too_long", "lights", "holds at most " + std::to_string(most_lights));
    return;
  }
  for (const std::string &id : list) {
    const std::optional<LightRef> found = board.find_light(id);
    if (!found) {
      request.refuse("not_found", "lights", "must all be this board's");
      return;
    }
    if (is_exact) return write_exact_picture(*found, request, reply);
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
  read_look_or_draft(board, request, look, fields_of(PRESET_PARTS));
  const int length = static_cast<int>(request.number("pixels", 1, MAX_REPLY_PIXELS).value_or(30));
  const bool is_program = look.effect_has(PROGRAMMED);
  const int64_t most_frames = std::min<int64_t>(MAX_REPLY_PIXELS / length, is_program ? PROGRAM_FRAMES : INT64_MAX);
  const int64_t frames = request.number("frames", 1, most_frames).value_or(std::min<int64_t>(24, most_frames));
  const int64_t start_ms = request.number("start_ms", 0, INT32_MAX).value_or(0);
  const int64_t step_ms = request.number("step_ms", 0, 1'000'000).value_or(100);
  const ShapeData shape = request.has("type") ? read_shape(request) : ShapeData{};
  if (shape.shape.type == ShapeType::MAP) request.refuse("invalid", "type", "can't be map here");
  if (!request.refused()) require_length(shape, length, request);
  if (request.refused()) return;

  const Rgb color = widen(Rgb8{look.color.r, look.color.g, look.color.b});
  const Gradient palette(board.palette_for(look), color);
  const bool has_backdrop = look.backdrop && look.effect_has(USES_BACKDROP), reverse = look.reverse_in_use();
  const auto intensity = static_cast<uint16_t>(look.effect_has(USES_INTENSITY) ? look.intensity * FULL / MAX_INTENSITY
                                                                               : LightTarget{}.intensity);
  Occasion occasion{.effect = look.effect, .sliders = &look.own.sliders(), .laps = 0, .serial = 0};
  const Unlocked unlocked(board.store->lock, board.store->now);
  Writer(reply, "sample").add_bytes("pixels", {});
  for (int64_t frame = 0; frame < frames; frame++) {
    const auto time_ms = static_cast<uint32_t>(start_ms + frame * step_ms);
    for (int first = 0; first < length; first += CHUNK_PIXELS) {
      Rgb colors[CHUNK_PIXELS];
      Rgbw pixels[CHUNK_PIXELS];
      const int count = std::min(CHUNK_PIXELS, length - first);
      fill(pixels, count, {color.r, color.g, color.b, 0});
      if (look.effect != nullptr) {
        Canvas canvas{
            .out = colors,
            .first = first,
            .count = count,
            .length = length,
            .time_ms = time_ms,
            .age_ms = time_ms,
            .seed = 1,
            .intensity = intensity,
            .color = color,
            .palette = palette,
            .background = has_backdrop ? widen(*look.backdrop) : BLACK,
            .has_backdrop = has_backdrop,
            .occasion = &occasion,
        };
        // Programs share their registers with the frames, which go on between the chunks.
        const Relocked locked(is_program ? board.store->lock : nullptr);
        if (is_program && first == 0) occasion.serial = board.engine.next_serial();
        const Track track = track_of(shape.shape, length, *look.effect, look.direction_in_use(), reverse);
        draw_on_shape(shape.shape, track, *look.effect, canvas, ScreenLighting(), pixels, 1);
      }
      for (const Rgbw c : std::span(pixels, static_cast<size_t>(count))) {
        const Rgb8 narrowed = narrow({c.r, c.g, c.b});
        append_base64(reply, bytes_of(std::span(&narrowed, 1)));
      }
    }
  }
}

}  // namespace pixels
