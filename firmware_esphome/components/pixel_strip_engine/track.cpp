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

/// Gives each spot's `x` the pixel of the track that it shows.
void place_on_track(const Shape &shape, const Track &track, int length, int first, int count, Spot *const spots) {
  Spot *const end = spots + count;
  const int last = track.length - 1;
  if (track.direction == Direction::ROUND && shape.type == ShapeType::RING) {
    const int start = (shape.rotation * length + 180) / 360 + length;
    for (Spot *spot = spots; spot != end; spot++, first++)
      spot->x = (shape.counterclockwise ? start - first : start + first) % length;
  } else if (track.direction == Direction::ROUND && shape.type == ShapeType::SPIRAL) {
    for (Spot *spot = spots; spot != end; spot++, first++)
      spot->x = first * shape.turns % length * track.length / length;
  } else {
    shape.locate(length, first, count, spots);
    const int middle_x = track.extent.columns * PIXEL / 2, middle_y = track.extent.rows * PIXEL / 2;
    if (track.direction == Direction::ACROSS) {
      for (Spot *spot = spots; spot != end; spot++) spot->x >>= 8;
    } else if (track.direction == Direction::UP) {
      for (Spot *spot = spots; spot != end; spot++) spot->x = last - (spot->y >> 8);
    } else if (track.direction == Direction::OUTWARD) {
      for (Spot *spot = spots; spot != end; spot++)
        spot->x = std::min(last, distance(spot->x - middle_x, spot->y - middle_y) >> 4);
    } else {
      const auto around = static_cast<uint32_t>(track.length);
      for (Spot *spot = spots; spot != end; spot++)
        spot->x = static_cast<int32_t>(bearing(spot->x - middle_x, spot->y - middle_y) * around >> 8);
    }
  }
}

PIXELS_INLINE void copy_light(const Rgbw &from, Rgbw &to) {
  // Word by word: at -Os, a 32-bit compiler copies a whole struct with a call to memcpy.
  using Word [[gnu::may_alias]] = uint32_t;
  reinterpret_cast<Word *>(&to)[0] = reinterpret_cast<const Word *>(&from)[0];
  reinterpret_cast<Word *>(&to)[1] = reinterpret_cast<const Word *>(&from)[1];
}

/// `stretch` holds the track from its pixel `first` on. There is at least one spot.
[[gnu::noinline]] void hand_out(const Rgbw *stretch, int first, const Spot *spots, const Spot *end, Rgbw *out,
                                int step) {
  do {
    copy_light(stretch[spots->x - first], *out);
    out += step;
  } while (++spots != end);
}

void draw_stretch(const Track &track, const Effect &effect, Canvas &canvas, int first, int count,
                  const Lighting &lighting, Rgbw *out, int step) {
  canvas.first = track.backwards ? track.length - first - count : first;
  canvas.count = count;
  canvas.length = track.length;
  (track.closed && effect.forms.loop != nullptr ? effect.forms.loop : effect.paint)(canvas);
  lighting.apply(canvas.out, count, track.backwards ? out + step * (count - 1) : out, track.backwards ? -step : step);
}

/// Draws only the stretches of the track that the spots show, each once, and hands their pixels out.
[[gnu::noinline]] void draw_from_track(const Track &track, const Effect &effect, Canvas &canvas, const Spot *spots,
                                       const Lighting &lighting, Rgbw *out, int step) {
  const Spot *const end = spots + canvas.count;
  int low = spots->x, high = low;
  for (const Spot *spot = spots; spot != end; spot++) {
    if (spot->x < low) low = spot->x;
    if (spot->x > high) high = spot->x;
  }
  Rgbw stretch[CHUNK_PIXELS];
  if (high - low < CHUNK_PIXELS) {
    draw_stretch(track, effect, canvas, low, high - low + 1, lighting, stretch, 1);
    return hand_out(stretch, low, spots, end, out, step);
  }
  while (low <= high) {
    int last = low, next = INT_MAX;
    for (const Spot *spot = spots; spot != end; spot++) {
      if (spot->x >= low + CHUNK_PIXELS) {
        next = std::min<int>(next, spot->x);
      } else {
        last = std::max<int>(last, spot->x);
      }
    }
    draw_stretch(track, effect, canvas, low, last - low + 1, lighting, stretch, 1);
    for (const Spot *spot = spots; spot != end; spot++) {
      if (spot->x >= low && spot->x <= last) copy_light(stretch[spot->x - low], out[(spot - spots) * step]);
    }
    low = next;
  }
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
  Spot spots[CHUNK_PIXELS];
  if (track.direction != Direction::AUTO) {
    place_on_track(shape, track, canvas.length, first, count, spots);
    if (kept == nullptr || track.length > CHUNK_PIXELS)
      return draw_from_track(track, effect, canvas, spots, lighting, out, step);
    if (std::exchange(kept->owner, owner) != owner)
      draw_stretch(track, effect, canvas, 0, track.length, lighting, kept->light, 1);
    return hand_out(kept->light, 0, spots, spots + count, out, step);
  }
  shape.locate(canvas.length, first, count, spots);
  if (track.backwards) {
    const int height = track.extent.rows * PIXEL;
    for (Spot &spot : std::span(spots, static_cast<size_t>(count))) spot.y = std::min<int>(height - spot.y, height - 1);
  }
  effect.forms.plane(canvas, {spots, track.extent.columns, track.extent.rows});
  lighting.apply(canvas.out, count, out, step);
}

}  // namespace pixels
