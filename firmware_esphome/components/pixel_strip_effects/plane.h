#pragma once

#include "brushes.h"

// What an effect in two dimensions reads from its plane: places, sizes, angles and distances.
namespace pixels::fx {

/// A pixel, and the place of its middle from the top left.
struct Point {
  Rgb &out;
  int x, y;
};

/// A call's pixels, for a range-based loop. It is its own iterator.
struct PointRange {
  Rgb *out;
  const Spot *spot, *stop;
  PIXELS_INLINE PointRange begin() const { return *this; }
  PIXELS_INLINE const Spot *end() const { return stop; }
  PIXELS_INLINE bool operator!=(const Spot *limit) const { return spot != limit; }
  PIXELS_INLINE Point operator*() const { return {*out, static_cast<int>(spot->x), static_cast<int>(spot->y)}; }
  PIXELS_INLINE void operator++() { out++, spot++; }
};

PIXELS_INLINE PointRange each(const Canvas &c, const Plane &plane) {
  return {c.out, plane.spots, plane.spots + c.count};
}

/// The places where the picture ends.
PIXELS_INLINE int right(const Plane &plane) { return plane.columns * PIXEL; }
PIXELS_INLINE int bottom(const Plane &plane) { return plane.rows * PIXEL; }

/// The size in pixels of one large shape. It is the side of a square picture, and twice the short side of a long one.
inline int shape_pixels(const Plane &plane) {
  return most(6, least((plane.columns + plane.rows) / 2, 2 * least(plane.columns, plane.rows)));
}

/// A factor for `part` that turns a place into CELLs, or turns, of this many pixels each.
PIXELS_INLINE uint32_t per_pixels(int pixels) { return CELL * (CELL / PIXEL) / pixels; }

/// The sine of a phase, times `size`.
inline int sine(int size, uint32_t phase) { return between(-size, size, wave(phase + HALF / 2)); }

struct Polar {
  uint32_t angle;  ///< Clockwise from the top. A turn is FULL + 1.
  int distance;
};

/// The angle and distance of a place from the origin, to a third of a degree and 3 parts in 1,000.
inline Polar polar(int x, int y) {
  const uint32_t across = abs_diff(x, 0), down = abs_diff(y, 0), longer = most(across, down);
  // Within an eighth of a turn, both are close to polynomials in the slope, which is in 2,048ths.
  const uint32_t slope = (static_cast<uint32_t>(least(across, down)) << 11) / (longer | 1);
  const uint32_t square = slope * slope >> 11;
  uint32_t angle = slope * (8192 + ((2048 - slope) * 2847 >> 11)) >> 11;
  if (across > down) angle = HALF / 2 - angle;
  if (y > 0) angle = HALF - angle;
  if (x < 0) angle = 0 - angle;
  return {angle & FULL, static_cast<int>(longer) + part(longer, square * (31900 - (square * 4754 >> 11)) >> 11)};
}

/// The nearest of some rays that leave the origin at even angles.
struct Ray {
  uint32_t number;
  int aside;  ///< How far the place is from it, clockwise.
  int room;   ///< How much further it could be, before another ray is nearer.
};

PIXELS_INLINE Ray nearest_ray(uint32_t angle, int distance, int rays) {
  constexpr int TAU = 1608;  // In 256ths.
  const uint32_t x = (angle & FULL) * rays;
  const int gap = distance * (TAU / rays) >> 8, aside = part(gap, x & FULL) - gap / 2;
  return {x >> 16, aside, gap / 2 - abs_diff(aside, 0)};
}

/// Random bits for the CELL that holds a place. The lowest byte is poorly mixed.
PIXELS_INLINE uint32_t cell_bits(uint32_t x, uint32_t y, uint32_t seed) {
  const uint32_t bits = (((x >> 16) | (y & ~FULL)) ^ seed) * 0x9E3779B1u;
  return (bits ^ (bits >> 15)) * 0xA54FF53Bu;
}

/// Value noise for a picture that slides. It is cheaper than `noise`, but pauses if a coordinate is the time alone.
inline uint32_t texture(uint32_t x, uint32_t y, uint32_t seed) {
  const uint32_t along = ease(x & FULL);
  return mix(mix(cell_bits(x, y, seed) >> 16, cell_bits(x + CELL, y, seed) >> 16, along),
             mix(cell_bits(x, y + CELL, seed) >> 16, cell_bits(x + CELL, y + CELL, seed) >> 16, along), ease(y & FULL));
}

/// A round spot's level, from FULL in its middle to 0 at its radius.
class Disc {
 public:
  PIXELS_INLINE explicit Disc(int radius) : radius_(radius), per_radius_((1 << 27) / radius) {}

  PIXELS_INLINE uint32_t level(int x, int y) const {
    if (!reaches(y) || !reaches(x)) return 0;
    const int across = x * per_radius_ >> 19, down = y * per_radius_ >> 19;
    return most(0, FULL - across * across - down * down);
  }
  PIXELS_INLINE bool reaches(int offset) const { return static_cast<uint32_t>(offset + radius_) < 2u * radius_; }

 private:
  int radius_, per_radius_;
};

/// The radius of the smallest dot that moves smoothly in two dimensions.
inline constexpr int SPECK_RADIUS = PIXEL * 5 / 4;

/// Lays a round spot over a filled canvas.
inline void dot(const Canvas &c, const Plane &plane, int x, int y, int radius, Rgb color, uint32_t opacity) {
  const Disc disc(radius);
  for (Point p : each(c, plane)) {
    if (const uint32_t level = disc.level(p.x - x, p.y - y)) blend(p.out, color, scale(level, opacity));
  }
}

/// Something that happens at a random place in the picture. Its `age` and `random_bits` are as in Event.
struct PlaneEvent {
  int x, y;
  uint32_t age;
  uint32_t random_bits;
};

/// Calls `draw` with each event: `layers` at a time on a square picture, and up to six on a long one.
template <typename Draw>
void scatter(const Canvas &c, const Plane &plane, uint32_t period_ms, int layers, Draw draw) {
  const bool wide = plane.columns >= plane.rows;
  const int slots = least(3, most(1, most(plane.columns, plane.rows) / shape_pixels(plane)));
  const int events = slots == 1 ? layers : 2 * slots;
  for (int event = 0; event < events; event++) {
    const Beat round = beat(c.time_ms + event * period_ms / events, period_ms);
    const uint32_t random_bits = hash(round.number, c.seed + event), place = hash(random_bits, 0);
    // They keep off the edges, where most of them would be lost.
    const uint32_t along = (event % slots * CELL + mix(percent(15), percent(85), place >> 16)) / slots;
    const uint32_t aside = mix(percent(15), percent(85), place & FULL);
    draw(PlaneEvent{part(right(plane), wide ? along : aside), part(bottom(plane), wide ? aside : along), round.phase,
                    random_bits});
  }
}

}  // namespace pixels::fx
