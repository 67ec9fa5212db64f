#include <cstring>

#include "commands.h"
#include "lights.h"

namespace pixels {
namespace {

struct Run {
  size_t first;
  std::string bytes;
};

std::vector<Run> read_runs(Request &request, size_t length) {
  std::vector<Run> runs;
  const std::string list = request.text("runs").value_or("");
  for (std::string_view rest = list; !rest.empty() && !request.refused();) {
    const std::string_view item = rest.substr(0, rest.find(','));
    rest.remove_prefix(std::min(rest.size(), item.size() + 1));
    const size_t colon = item.find(':');
    const std::optional<int64_t> first = to_number(item.substr(0, colon));
    std::optional<std::string> bytes = from_base64(item.substr(colon + 1));
    if (colon == std::string_view::npos || !first || !bytes || bytes->empty() || bytes->size() % sizeof(Rgb8) != 0) {
      request.refuse("invalid", "runs", "must be a list of first:pixels, with three bytes a pixel in base64");
    } else if (*first < 0 ||
               *first > static_cast<int64_t>(length) - static_cast<int64_t>(bytes->size() / sizeof(Rgb8))) {
      request.refuse("out_of_range", "runs", "must lie within the light's " + std::to_string(length) + " pixels");
    } else {
      runs.push_back({static_cast<size_t>(*first), std::move(*bytes)});
    }
  }
  return runs;
}

}  // namespace

void paint_command(Board &board, Request &request, Micros now) {
  const std::optional<LightRef> target = read_light(board, request);
  if (!target) return;
  const std::span<Rgb8> pixels = target->strip->engine->painted(target->index);
  const std::vector<Run> runs = read_runs(request, pixels.size());
  std::optional<Rgbw8> background = request.color("background");
  const LightChange change = read_change(request);
  if (request.refused()) return;

  const LightState &state = target->light().state;
  const Effect *const picture = find_effect(PICTURE_EFFECT);
  const bool shows = state.on && target->strip->switched_on;
  if (!background && !(shows && state.style.effect == picture)) {
    const Rgbw8 c = shows && state.style.effect == nullptr ? target->light().reported.style.color : Rgbw8{};
    const auto with_white = [&](int channel) { return static_cast<uint8_t>(std::min(255, channel + c.w)); };
    background = {with_white(c.r), with_white(c.g), with_white(c.b), 0};
  }
  if (background) std::fill(pixels.begin(), pixels.end(), Rgb8{background->r, background->g, background->b});
  for (const Run &run : runs) std::memcpy(&pixels[run.first], run.bytes.data(), run.bytes.size());
  board.setup_changed = true;

  show_picture(board, *target, change, now);
}

}  // namespace pixels
