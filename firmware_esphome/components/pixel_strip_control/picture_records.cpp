#include "records.h"
#include "writer.h"

// A `picture` line has `pixels`, three bytes each, which is all that the first firmware reads. A painting with white
// has its shades there, and its four channels in `whites`: runs of a count and a white, and then red, green and blue
// unless that white is 0.

namespace pixels {
namespace {

/// Painted pictures are left out of a record that they would take past this size.
constexpr size_t PICTURES_UP_TO_BYTES = 24576;
constexpr int LONGEST_RUN = 255;

/// Also one that comes back after a sunrise or a progress bar.
bool has_painting(const Light &light) {
  const std::optional<LightState> &earlier = light.memory.earlier;
  return light.state.style.effect_has(PAINTED) || (earlier && earlier->style.effect_has(PAINTED));
}

bool fits(const std::string &text, size_t bytes) { return text.size() + bytes * 4 / 3 <= PICTURES_UP_TO_BYTES; }

std::vector<Rgb8> shades_of(const Strip &strip, size_t light) {
  std::vector<Rgb8> shades(static_cast<size_t>(strip.light(light).own_length()));
  int index = 0;
  for (Rgb8 &shade : shades) shade = folded(strip.painted(light, index++));
  return shades;
}

/// Empty for a painting with no white.
std::vector<uint8_t> whites_of(const Strip &strip, size_t light) {
  const int length = strip.light(light).own_length();
  const auto with_white = [&](int index) {
    const Rgbw8 paint = strip.painted(light, index);
    return paint.w != 0 ? paint : Rgbw8{};
  };
  std::vector<uint8_t> runs;
  size_t needed = 0;
  for (int first = 0, end = 0; first < length; first = end) {
    const Rgbw8 paint = with_white(first);
    while (end < std::min(length, first + LONGEST_RUN) && with_white(end) == paint) end++;
    runs.insert(runs.end(), {static_cast<uint8_t>(end - first), paint.w});
    if (paint.w == 0) continue;
    runs.insert(runs.end(), {paint.r, paint.g, paint.b});
    needed = runs.size();
  }
  runs.resize(needed);
  return runs;
}

void load_shades(Strip &strip, size_t light, std::span<const uint8_t> bytes) {
  for (int index = 0; index < strip.light(light).own_length() && bytes.size() >= 3; bytes = bytes.subspan(3)) {
    strip.set_painted(light, index++, {bytes[0], bytes[1], bytes[2], 0});
  }
}

void load_whites(Strip &strip, size_t light, std::span<const uint8_t> runs) {
  for (int index = 0; runs.size() >= 5;) {
    const int end = std::min(index + runs[0], strip.light(light).own_length());
    const bool has_white = runs[1] != 0;
    for (; has_white && index < end; index++) strip.set_painted(light, index, {runs[2], runs[3], runs[4], runs[1]});
    index = end;
    runs = runs.subspan(has_white ? 5 : 2);
  }
}

}  // namespace

void write_pictures(std::string &text, const StripModel &strip) {
  const auto shade_bytes = [&](size_t light) {
    return has_painting(strip.lights[light]) ? 3 * static_cast<size_t>(strip.engine->light(light).own_length()) : 0;
  };
  size_t shades_to_come = 0;
  for (size_t i = 0; i < strip.lights.size(); i++) shades_to_come += shade_bytes(i);
  for (size_t i = 0; i < strip.lights.size(); i++) {
    shades_to_come -= shade_bytes(i);
    if (!has_painting(strip.lights[i]) || !fits(text, shade_bytes(i))) continue;
    Writer line(text, "picture");
    line.add("id", strip.lights[i].id);
    const std::vector<Rgb8> shades = shades_of(*strip.engine, i);
    line.add("pixels", to_base64(bytes_of(std::span(shades))));
    // Where room is short, another light's painting matters more than this one's exact whites.
    const std::vector<uint8_t> whites = whites_of(*strip.engine, i);
    if (!whites.empty() && fits(text, whites.size() + shades_to_come)) line.add("whites", to_base64(whites));
  }
}

void load_pictures(Board &board, std::string_view record) {
  each_line(record, "picture", [&](Request &line) {
    const std::optional<LightRef> found = board.find_light(line.text("id").value_or(""));
    if (!found) return;
    Strip &strip = *found->strip->engine;
    if (const auto bytes = line.bytes("pixels")) load_shades(strip, found->index, bytes_of(std::span(*bytes)));
    if (const auto bytes = line.bytes("whites")) load_whites(strip, found->index, bytes_of(std::span(*bytes)));
  });
}

}  // namespace pixels
