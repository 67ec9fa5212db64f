#include <utility>

#include "../pixel_strip_engine/temperature.h"
#include "../pixel_strip_model/canvas_paintings.h"
#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_storage/painting_records.h"
#include "../pixel_strip_storage/setup_store.h"
#include "commands.h"

namespace pixels {
namespace {

/// With the head of the reply, this many stay under its size limit.
constexpr int PAGE_PIXELS = 700;
constexpr size_t MAX_WHITES = 256;

/// Calls `visit(first, base64)` for each `first:pixels` of a list, until it returns false. `first` is nullopt where
/// that is no number. The runs stay in the request: a copy could be several times its size.
template <typename Visit>
void each_run(ItemList runs, Visit visit) {
  for (std::string_view rest = runs.escaped(); !rest.empty();) {
    const std::optional<std::string_view> next = cut_at(rest, ',');
    std::string_view run = next ? *next : std::exchange(rest, {});
    const std::optional<int64_t> first = to_number(short_text(cut_at(run, ':').value_or("")));
    if (!visit(first, run)) return;
  }
}

ItemList read_runs(SetupStore &store, Request &request, int length, size_t channels) {
  const Unlocked unlocked(store.lock, store.now);
  const ItemList runs = request.list("runs");
  each_run(runs, [&](std::optional<int64_t> first, std::string_view base64) {
    size_t size = 0;
    const bool decodes = decode_base64(base64, [&](std::string_view part) { size += part.size(); });
    if (!first || !decodes || size == 0 || size % channels != 0) {
      const std::string count = channels == 3 ? "three" : "four";
      request.refuse("invalid", "runs", "must be a list of first:pixels, with " + count + " bytes a pixel in base64");
    } else if (*first < 0 || *first > length - static_cast<int64_t>(size / channels)) {
      request.refuse("out_of_range", "runs", "must lie within the light's " + std::to_string(length) + " pixels",
                     {{"length", length}});
    }
    return !request.refused();
  });
  return runs;
}

Blob read_painted_blob(const Board &board, Request &request, int length, size_t channels) {
  const Blob blob = read_blob(request).value_or(Blob{});
  require_blob(board, request, blob);
  if (blob.size % channels != 0 || blob.size / channels > static_cast<size_t>(length)) {
    request.refuse("out_of_range", "blob",
                   "must hold up to " + std::to_string(length) + " pixels of " + std::to_string(channels) + " bytes");
  }
  return blob;
}

template <typename Set>
void paint_runs(ItemList runs, size_t channels, Set set) {
  each_run(runs, [&](std::optional<int64_t> first, std::string_view base64) {
    auto index = static_cast<int>(*first);
    // A part's 192 bytes are whole pixels, of three channels or of four.
    return decode_base64(base64, [&](std::string_view part) {
      for (size_t at = 0; at < part.size(); at += channels) {
        const auto byte = [&](size_t channel) { return static_cast<uint8_t>(part[at + channel]); };
        set(index++, Rgbw8{byte(0), byte(1), byte(2), channels == 4 ? byte(3) : uint8_t{0}});
      }
    });
  });
}

/// The pixels of a strip that a fill leaves alone, since they belong to a painting.
class Spared {
 public:
  void add(const StripModel &strip, size_t light) {
    if (strip.lights[light].state.look.effect_has(PAINTED)) ranges_[count_++] = strip.engine->light(light).range;
  }
  bool holds(int pixel) const {
    const auto within = [&](Range range) { return range.first <= pixel && pixel < range.end; };
    return std::any_of(ranges_.begin(), ranges_.begin() + count_, within);
  }
  /// The first pixel after this one, up to `end`, at which `holds` may change.
  int next_edge(int pixel, int end) const {
    for (const Range range : std::span(ranges_).first(count_)) {
      for (const int edge : {range.first, range.end}) end = edge > pixel ? std::min(end, edge) : end;
    }
    return end;
  }

 private:
  std::array<Range, 1 + MAX_ZONES> ranges_;
  size_t count_ = 0;
};

/// What a stroke is added to: `paint` wherever no painting is spared.
struct Ground {
  Rgbw8 paint{};
  Spared spared;
};

/// The lit paintings that lie on top of a light, which filling it leaves as they are.
Spared paintings_above(LightRef target) {
  Spared spared;
  for (size_t i = target.index + 1; i < target.strip->lights.size(); i++) {
    if (target.strip->lights_up(target.strip->lights[i])) spared.add(*target.strip, i);
  }
  return spared;
}

/// For a request without a background. With `resume`, paintings that are off, and other lights', are kept too.
Ground ground_of(LightRef target, bool resume) {
  const StripModel &strip = *target.strip;
  const bool lit = strip.lights_up(target.light()), plain = lit && target.light().state.look.effect == nullptr;
  Ground ground;
  if (plain) ground.paint = as_paint(target.light().reported.look.color);
  if (lit || resume) ground.spared.add(strip, target.index);
  for (size_t i = 0; resume && i < strip.lights.size(); i++) {
    // A plain colour hides the paintings beneath it, and one stroke must not uncover them.
    if (i > target.index || (i < target.index && !plain)) ground.spared.add(strip, i);
  }
  return ground;
}

}  // namespace

void paint_command(Board &board, Request &request, Micros) {
  const std::optional<LightRef> target = read_light(board, request);
  if (!target) return;
  Strip &strip = *target->strip->engine;
  const LightLayer &layer = strip.light(target->index);
  const auto channels = static_cast<size_t>(request.number("channels", 3, 4).value_or(3));
  const bool resume = request.flag("resume").value_or(false);
  const ItemList runs = read_runs(*board.store, request, layer.own_length(), channels);
  const Blob blob = read_painted_blob(board, request, layer.own_length(), channels);
  std::optional<Rgbw8> background = request.color("background");
  const LightChange change = read_change(board, request, *target, board.store->now);
  if (request.refused()) return;

  Ground ground = ground_of(*target, resume);
  show_painting(board, *target, change, board.store->now);
  if (background) {
    if (channels == 3) background->w = 0;
    // Only now is it known which zones stay lit.
    ground = {*background, resume ? paintings_above(*target) : Spared{}};
  }
  for (int pixel = layer.range.first, end; pixel < layer.range.end; pixel = end) {
    end = ground.spared.next_edge(pixel, layer.range.end);
    if (!ground.spared.holds(pixel)) strip.painting().fill(pixel, end, ground.paint);
  }
  const auto set = [&](int index, Rgbw8 paint) { strip.set_painted(target->index, index, paint); };
  read_pixels(board.store->blobs, blob, channels, set);
  paint_runs(runs, channels, set);
  strip.touch();
  board.painting_changed = target->strip->repainted = true;
}

void paint_canvas_command(Board &board, Request &request, Micros) {
  request.require({"joined", "canvas"});
  const auto joined = static_cast<uint32_t>(request.number("joined", 1, UINT32_MAX).value_or(0));
  const auto length = static_cast<int>(request.number("canvas", 1, MAX_PIXELS).value_or(0));
  const auto channels = static_cast<size_t>(request.number("channels", 3, 4).value_or(3));
  const bool fresh = request.flag("fresh").value_or(false);
  const ItemList runs = read_runs(*board.store, request, length, channels);
  if (request.refused()) return;
  const Micros now = board.store->now;
  CanvasPainting *whole = fresh ? nullptr : find_canvas_painting(board, joined, length);
  if (whole == nullptr) whole = make_canvas_painting(board, joined, length, now);
  if (whole == nullptr) return refuse_for_ram(request, "all of a joined light's painting");
  whole->source = {};
  whole->used_at = now;
  paint_runs(runs, channels, [&](int pixel, Rgbw8 paint) { whole->painting.set(pixel, paint); });
  const bool unsaved = board.state_changed;
  refresh_all(board, now);
  board.state_changed = unsaved;
}

void painting_question(Board &board, Request &request, std::string &reply) {
  const std::optional<LightRef> target = read_light(board, request);
  const auto first = static_cast<int>(request.number("offset", 0, MAX_PIXELS).value_or(0));
  if (request.refused()) return;
  Strip &strip = *target->strip->engine;
  const LightLayer &layer = strip.light(target->index);
  const Ground ground = ground_of(*target, true);
  Writer(reply, "painting").add("length", layer.own_length()).add_bytes("pixels", {});
  const int end = std::min(layer.own_length(), first + PAGE_PIXELS);
  for (int index = first; index < end;) {
    std::array<Rgbw8, 3> group;
    const std::span paints = std::span(group).first(static_cast<size_t>(std::min(3, end - index)));
    for (Rgbw8 &paint : paints) {
      const int pixel = layer.pixel_of(index++);
      paint = ground.spared.holds(pixel) ? strip.painting().at(pixel) : strip.painting().as_kept(ground.paint);
    }
    append_base64(reply, bytes_of(paints));
  }
}

void whites_question(Board &board, Request &request, std::string &reply) {
  const std::optional<LightRef> target = read_light(board, request);
  request.require({"kelvins"});
  const ItemList list = request.list("kelvins");
  if (list.size() > MAX_WHITES) {
    request.refuse("too_long", "kelvins", "holds at most " + std::to_string(MAX_WHITES));
  }
  if (request.refused()) return;
  std::vector<Rgbw8> paints;
  paints.reserve(list.size());
  for (const std::string &item : list) {
    const int64_t kelvin = to_number(item).value_or(0);
    if (kelvin < MIN_KELVIN || kelvin > MAX_KELVIN) {
      request.refuse("out_of_range", "kelvins",
                     "must each be " + std::to_string(MIN_KELVIN) + " to " + std::to_string(MAX_KELVIN));
      return;
    }
    Look look;
    look.kelvin = static_cast<uint16_t>(kelvin);
    paints.push_back(target->strip->engine->painting().as_kept(as_paint(color_on(*target->strip, look))));
  }
  Writer(reply, "whites").add_bytes("pixels", bytes_of(std::span(paints)));
}

}  // namespace pixels
