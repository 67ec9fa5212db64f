#pragma once

#include "canvas.h"

namespace pixels::fx {

/// Something that happens at a random place, such as a raindrop.
struct Event {
  int at;
  uint32_t age;          ///< From 0 to FULL, when the next event replaces it. Draw nothing at either end.
  uint32_t random_bits;  ///< Constant for the event's life.
};

struct Scatter {
  int spacing;  ///< In pixels. The light is cut into slots about this wide.
  int reach;    ///< The furthest from its place that an event draws.
  uint32_t period_ms;
  int layers;  ///< How many events a slot has at a time.
};

/// Calls `draw` with each event that can touch this call's pixels, so the cost of a pixel is the same on any light.
template <typename Draw>
void scatter(const Canvas &c, const Scatter &plan, Draw draw) {
  const int slots = most(1, c.length / plan.spacing), width = extent(c) / slots;
  const int first = most(0, (c.first * PIXEL - plan.reach) / width);
  const int last = least(slots - 1, ((c.first + c.count) * PIXEL + plan.reach) / width);
  for (int slot = first; slot <= last; slot++) {
    const uint32_t own_seed = hash(slot, c.seed);
    for (int layer = 0; layer < plan.layers; layer++) {
      // A slot's layers are staggered, so that a light with a single slot is never empty for long.
      const Beat round = jittered_beat(c.time_ms + layer * plan.period_ms / plan.layers, plan.period_ms, own_seed);
      const uint32_t random_bits = hash(round.number, own_seed + layer);
      draw(Event{slot * width + part(width, random_level(random_bits, 0)), round.phase, random_bits});
    }
  }
}

}  // namespace pixels::fx
