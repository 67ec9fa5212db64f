#include "track.h"

#include <algorithm>
#include <climits>
#include <cstdlib>
#include <utility>

namespace pixels {
namespace {

/// The way that the direction AUTO stands for.
Direction suited(const Shape &shape, Extent extent, const EffectForms &forms) {
  using enum Direction;
  const Direction own = forms.direction;
  // A ring has no middle, where most pictures in two dimensions have their subject.
  if (forms.plane != nullptr && (shape.type != ShapeType::RING || own == UP)) return AUTO;
  if (shape.type == ShapeType::RING) return ROUND;
  if (shape.type == ShapeType::STEPS) return own == WIRE || extent.rows == 1 ? WIRE : UP;
  if (shape.type == ShapeType::SPIRAL) return own == WIRE || own == ROUND ? own : UP;
  if (own == WIRE) return WIRE;
  return extent.rows == 1 ? ACROSS : extent.columns == 1 ? UP : own;
}

/// From the middle of the picture, in sixteenths of a pixel.
PIXELS_INLINE int distance(int dx, int dy) {
  const auto a = static_cast<uint32_t>(std::abs(dx)) >> 4, b = static_cast<uint32_t>(std::abs(dy)) >> 4;
  // One of Newton's steps from a guess within an eighth.
  const uint32_t guess = (a > b ? a + b / 2 : b + a / 2) + 1;
  return static_cast<int>((guess + (a * a + b * b) / guess) / 2);
}

/// Each of 256 equal parts of the way round a square that stands on its tip, from the top, as a share of a turn in
/// 256ths.
constexpr auto BEARINGS = [] {
  std::array<uint8_t, 256> bearings{};
  for (int part = 0; part < 256; part++) {
    // From -64 to 64 along one side. The square term bends that into its angle, to within a degree.
    const int slope = 2 * (part % 64) - 63;
    const int angle = 0x2000 + slope * (0x2B00 - 44 * (slope < 0 ? -slope : slope)) / 64;
    bearings[static_cast<size_t>(part)] = static_cast<uint8_t>(part / 64 * 64 + angle / 256);
  }
  return bearings;
}();

/// Clockwise from the top, in 256ths of a turn.
PIXELS_INLINE uint32_t bearing(int dx, int dy) {
  // From 0 at the far left to 127 at the far right.
  const int sum = std::abs(dx) + std::abs(dy) + 1, across = (dx + sum) * 64 / sum;
  return BEARINGS[static_cast<uint8_t>(dy > 0 ? 191 - across : across - 64)];
}

int length_of(const Shape &shape, int length, Extent extent, Direction direction) {
  switch (direction) {
    case Direction::ACROSS:
      return extent.columns;
    case Direction::UP:
      return extent.rows;
    case Direction::OUTWARD:
      return distance((extent.columns - 1) * PIXEL / 2, (extent.rows - 1) * PIXEL / 2) / 16 + 1;
    case Direction::ROUND:
      if (shape.type == ShapeType::RING) return length;
      // At most one call's worth, since the pixels of a chunk may lie all round.
      return std::clamp(shape.type == ShapeType::SPIRAL ? length / shape.turns : extent.columns + extent.rows, 8,
                        CHUNK_PIXELS);
    default:
      return length;
  }
}

/// Writes the pixel of the track that each of `count` pixels shows. Not inlined, so that the spots leave the stack.
[[gnu::noinline]] void place_on_track(const Shape &shape, const Track &track, int length, int first, int count,
                                      uint16_t *places) {
  const auto fill_in = [&](auto place_of) {
    for (int i = 0; i < count; i++) places[i] = static_cast<uint16_t>(place_of(i));
  };
  if (track.direction == Direction::ROUND && shape.type == ShapeType::RING) {
    const int start = (shape.rotation * length + 180) / 360 + length;
    return fill_in([&](int i) { return (shape.counterclockwise ? start - first - i : start + first + i) % length; });
  }
  if (track.direction == Direction::ROUND && shape.type == ShapeType::SPIRAL)
    return fill_in([&](int i) { return (first + i) * shape.turns % length * track.length / length; });

  Spot spots[CHUNK_PIXELS];
  shape.locate(length, first, count, spots);
  const int last = track.length - 1;
  const int middle_x = track.extent.columns * PIXEL / 2, middle_y = track.extent.rows * PIXEL / 2;
  if (track.direction == Direction::ACROSS) return fill_in([&](int i) { return spots[i].x >> 8; });
  if (track.direction == Direction::UP) return fill_in([&](int i) { return last - (spots[i].y >> 8); });
  if (track.direction == Direction::OUTWARD)
    return fill_in([&](int i) { return std::min(last, distance(spots[i].x - middle_x, spots[i].y - middle_y) >> 4); });
  const auto around = static_cast<uint32_t>(track.length);
  fill_in([&](int i) { return bearing(spots[i].x - middle_x, spots[i].y - middle_y) * around >> 8; });
}

PIXELS_INLINE void copy_light(const Rgbw &from, Rgbw &to) {
  // Word by word: at -Os, a 32-bit compiler copies a whole struct with a call to memcpy.
  using Word [[gnu::may_alias]] = uint32_t;
  reinterpret_cast<Word *>(&to)[0] = reinterpret_cast<const Word *>(&from)[0];
  reinterpret_cast<Word *>(&to)[1] = reinterpret_cast<const Word *>(&from)[1];
}

/// `stretch` holds the track from its pixel `first` on. There is at least one place.
[[gnu::noinline]] void hand_out(const Rgbw *stretch, int first, std::span<const uint16_t> places, Rgbw *out, int step) {
  const uint16_t *place = places.data(), *const end = place + places.size();
  do {
    copy_light(stretch[*place - first], *out);
    out += step;
  } while (++place != end);
}

void draw_stretch(const Track &track, const Effect &effect, Canvas &canvas, int first, int count,
                  const Lighting &lighting, Rgbw *out, int step) {
  canvas.first = track.backwards ? track.length - first - count : first;
  canvas.count = count;
  canvas.length = track.length;
  (track.closed && effect.forms.loop != nullptr ? effect.forms.loop : effect.paint)(canvas);
  lighting.apply(canvas.out, count, track.backwards ? out + step * (count - 1) : out, track.backwards ? -step : step);
}

/// Draws only the stretches of the track that the places name, each once, and hands their pixels out.
[[gnu::noinline]] void draw_from_track(const Track &track, const Effect &effect, Canvas &canvas,
                                       std::span<const uint16_t> places, const Lighting &lighting, Rgbw *out,
                                       int step) {
  int low = INT_MAX, high = 0;
  for (const int place : places) {
    if (place < low) low = place;
    if (place > high) high = place;
  }
  Rgbw stretch[CHUNK_PIXELS];
  if (high - low < CHUNK_PIXELS) {
    draw_stretch(track, effect, canvas, low, high - low + 1, lighting, stretch, 1);
    return hand_out(stretch, low, places, out, step);
  }
  while (low <= high) {
    int last = low, next = INT_MAX;
    for (const int place : places) {
      if (place >= low + CHUNK_PIXELS) {
        next = std::min(next, place);
      } else {
        last = std::max(last, place);
      }
    }
    draw_stretch(track, effect, canvas, low, last - low + 1, lighting, stretch, 1);
    for (size_t i = 0; i < places.size(); i++) {
      if (places[i] >= low && places[i] <= last) copy_light(stretch[places[i] - low], out[static_cast<int>(i) * step]);
    }
    low = next;
  }
}

[[gnu::noinline]] void draw_plane(const Shape &shape, const Track &track, const Effect &effect, const Canvas &canvas) {
  Spot spots[CHUNK_PIXELS];
  shape.locate(canvas.length, canvas.first, canvas.count, spots);
  if (track.backwards) {
    const int height = track.extent.rows * PIXEL;
    for (Spot &spot : std::span(spots, static_cast<size_t>(canvas.count)))
      spot.y = std::min<int>(height - spot.y, height - 1);
  }
  effect.forms.plane(canvas, {spots, track.extent.columns, track.extent.rows, track.backwards});
}

}  // namespace

Track track_of(const Shape &shape, int length, const Effect &effect, Direction asked, bool reverse) {
  const Extent extent = shape.extent(length);
  const Direction direction = shape.type == ShapeType::LINE ? Direction::WIRE
                              : asked == Direction::AUTO    ? suited(shape, extent, effect.forms)
                                                            : asked;
  const bool hangs = asked == Direction::AUTO && direction == Direction::UP && effect.forms.backwards;
  return {.direction = direction,
          .length = length_of(shape, length, extent, direction),
          .closed = direction == Direction::ROUND || (direction == Direction::WIRE && shape.type == ShapeType::RING),
          .backwards = reverse != hangs,
          .extent = extent};
}

void draw_on_shape(const Shape &shape, const Track &track, const Effect &effect, Canvas &canvas,
                   const Lighting &lighting, Rgbw *out, int step, DrawnTrack *kept, const void *owner) {
  const int first = canvas.first, count = canvas.count;
  if (track.direction == Direction::WIRE) return draw_stretch(track, effect, canvas, first, count, lighting, out, step);
  if (track.direction == Direction::AUTO) {
    draw_plane(shape, track, effect, canvas);
    return lighting.apply(canvas.out, count, out, step);
  }
  uint16_t room[CHUNK_PIXELS];
  place_on_track(shape, track, canvas.length, first, count, room);
  const std::span places(room, static_cast<size_t>(count));
  if (kept == nullptr || track.length > CHUNK_PIXELS)
    return draw_from_track(track, effect, canvas, places, lighting, out, step);
  if (std::exchange(kept->owner, owner) != owner)
    draw_stretch(track, effect, canvas, 0, track.length, lighting, kept->light, 1);
  hand_out(kept->light, 0, places, out, step);
}

}  // namespace pixels
