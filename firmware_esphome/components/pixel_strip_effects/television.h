#pragma once

#include "canvas.h"

namespace pixels::fx {

/// The light that a television throws on a wall: shots of uneven length, each with its own colour and movement.
inline void television(const Canvas &c) {
  const uint32_t depth = by_intensity(c, percent(20), percent(55), percent(85));
  const Beat round = beat(c.time_ms, 2400);
  const auto shot = [&](uint32_t number) {
    const uint32_t random_bits = hash(number, c.seed), action = random_level(random_bits, 1);
    const uint32_t movement = mix(noise(drift(c.time_ms, 700), random_bits), noise(drift(c.time_ms, 130), random_bits),
                                  scale(action, percent(60)));
    return scale(c.palette.stop(random_bits), FULL - scale((movement * 2 + (random_bits >> 16)) / 3, depth));
  };
  // Each round has one cut, at a random moment.
  const int cut = scale(random_level(round.number, c.seed + 1), percent(98));
  const Rgb color = mix(shot(round.number), shot(round.next), rise(round.phase, cut, cut + percent(1)));
  const uint32_t step = CELL / shape_pixels(c), pan = drift(c.time_ms, 1500);
  for (Pixel p : each(c)) p.out = scale(color, mix(percent(80), FULL, noise(p.index * step, pan, c.seed)));
}

}  // namespace pixels::fx
