#include <cstring>

#include "records.h"
#include "writer.h"

namespace pixels {
namespace {

/// Painted pictures are left out of a record that they would take past this size.
constexpr size_t PICTURES_UP_TO_BYTES = 24576;

}  // namespace

void write_pictures(std::string &text, const StripModel &strip) {
  for (size_t i = 0; i < strip.lights.size(); i++) {
    if (strip.lights[i].state.style.effect != find_effect(PICTURE_EFFECT)) continue;
    const std::span<const uint8_t> bytes = bytes_of(strip.engine->painted(i));
    if (text.size() + bytes.size() * 4 / 3 > PICTURES_UP_TO_BYTES) continue;
    Writer(text, "picture").add("id", strip.lights[i].id).add("pixels", to_base64(bytes));
  }
}

void load_pictures(Board &board, std::string_view record) {
  each_line(record, "picture", [&](Request &line) {
    const std::optional<LightRef> found = board.find_light(line.text("id").value_or(""));
    const std::optional<std::string> bytes = line.bytes("pixels");
    if (!found || !bytes) return;
    const std::span<Rgb8> pixels = found->strip->engine->painted(found->index);
    if (!pixels.empty()) std::memcpy(pixels.data(), bytes->data(), std::min(bytes->size(), pixels.size_bytes()));
  });
}

}  // namespace pixels
