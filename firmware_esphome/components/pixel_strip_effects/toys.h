#pragma once

#include "brushes.h"

// Things that swing, bounce and fall.
namespace pixels::fx {

/// A ball is larger on a long light, where it also moves faster.
inline int ball_radius(const Canvas &c) { return DOT_RADIUS + c.length * 2; }

/// The place of a ball whose travel is the whole light, from the middle of the first pixel to that of the last.
inline int ball_at(const Canvas &c, uint32_t level) {
  return PIXEL / 2 + part(most(extent(c) - PIXEL, DOT_RADIUS), level);
}

inline void bouncing_balls(const Canvas &c) {
  // Each hop lasts four fifths of the one before, so the first is a fifth of them all.
  constexpr int FIRST_HOP = FULL / 5 + 600;
  const int balls = least(by_intensity(c, 1, 3, 8), 1 + c.length / 6);
  fill(c, ground(c));
  for (int ball = 0; ball < balls; ball++) {
    int now = phase(c.time_ms + ball * 2900, trip_ms(c, 9000 + ball * 830)), hop = FIRST_HOP;
    while (now >= hop && hop > 500) now -= hop, hop = hop * 4 / 5;
    const uint32_t peak = ease_in(rise(hop, 0, FIRST_HOP));
    dot(c, ball_at(c, scale(arch(rise(now, 0, hop)), peak)), ball_radius(c), c.palette.stop(ball));
  }
}

inline void popcorn(const Canvas &c) {
  const int kernels = least(by_intensity(c, 3, 8, 18), 1 + c.length / 3), size = 1 + c.length / 120;
  fill(c, ground(c));
  for (int kernel = 0; kernel < kernels; kernel++) {
    const Beat round = beat(c.time_ms + kernel * 770, trip_ms(c, 2200 + kernel * 130));
    // The time in the air grows with the kick, and the height with its square.
    const uint32_t random_bits = hash(round.number, c.seed + kernel), kick = mix(percent(40), FULL, random_bits >> 16);
    if (round.phase >= kick) continue;
    const int at = part(c.length - size + 1, scale(arch(rise(round.phase, 0, kick)), ease_in(kick)));
    for (Pixel p : each(c, at * PIXEL, (at + size) * PIXEL)) p.out = c.palette.stop(random_bits);
  }
}

inline void pendulums(const Canvas &c) {
  const int bobs = least(by_intensity(c, 3, 7, 14), 1 + c.length / 4);
  // Each swings once more than its neighbour in a round, so they fall out of line and into it again.
  const uint32_t round = c.time_ms * (UINT32_MAX / trip_ms(c, 72000));
  fill(c, ground(c));
  for (int bob = 0; bob < bobs; bob++) {
    dot(c, ball_at(c, wave(round * (12 + bob) >> 16)), ball_radius(c), c.palette.wheel(bob * FULL / bobs));
  }
}

inline void cradle(const Canvas &c) {
  const int balls = c.length < 30 ? 2 : 5, gap = most(extent(c) / 14, least(2 * PIXEL, extent(c) / 4)),
            radius = most(gap / 2, DOT_RADIUS - 64);
  const int first = (extent(c) - (balls - 1) * gap) / 2;
  const uint32_t now = phase(c.time_ms, trip_ms(c, 2600));
  const int swing =
      part(part(most(first - radius / 2, DOT_RADIUS), by_intensity(c, percent(35), percent(80), FULL)), arch(now * 2));
  fill(c, ground(c));
  for (int ball = 0; ball < balls; ball++) {
    const int out = ball == 0 && now < HALF ? -swing : ball == balls - 1 && now >= HALF ? swing : 0;
    const uint32_t level = mix(percent(55), FULL, ease_out(rise(abs_diff(out, 0), 0, gap)));
    dot(c, first + ball * gap + out, radius, c.palette.stop(ball), level);
  }
}

inline void stack(const Canvas &c) {
  const int blocks = least(by_intensity(c, 4, 8, 16), c.length), width = extent(c) / blocks,
            edge = PIXEL + c.length * 2;
  const uint32_t now = phase(c.time_ms + 150, trip_ms(c, 14000));
  // Each block has one width less to travel than the last. Then the pile slides out.
  int gone = part(blocks * (blocks + 1) / 2 * width + blocks * edge / 2, rise(now, 0, percent(82)));
  const int slid = part(extent(c) + edge, ease_in(rise(now, percent(88), FULL)));
  fill(c, ground(c, scale(c.palette.stop(0), percent(14))));
  for (int block = 0; block < blocks && gone > 0; block++) {
    const int trip = (blocks - block) * width + edge / 2, from = extent(c) + edge / 2 - least(gone, trip) - slid;
    const Rgb color = scale(c.palette.stop(block), c.palette.size() == 1 && block % 2 ? percent(60) : FULL);
    bar(c, from, from + width, edge, color);
    gone -= trip;
  }
}

}  // namespace pixels::fx
