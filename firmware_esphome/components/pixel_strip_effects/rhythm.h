#pragma once

#include "noise.h"

// Time for effects. Each rate is a whole number of turns in 2^32 ms, so that nothing jumps where the clock wraps.
namespace pixels::fx {

/// How far into its period the time is, 0 to FULL.
PIXELS_INLINE uint32_t phase(uint32_t time_ms, uint32_t period_ms) { return time_ms * (UINT32_MAX / period_ms) >> 16; }

/// A coordinate for noise that advances by one CELL in about `cell_ms`, which is at most 16,000.
PIXELS_INLINE uint32_t drift(uint32_t time_ms, uint32_t cell_ms) { return time_ms * (CELL / cell_ms); }

/// One round of something that repeats.
struct Beat {
  uint32_t number;
  uint32_t next;  ///< The number of the round that follows: 0 where the clock wraps.
  uint32_t phase;
};

PIXELS_INLINE Beat beat(uint32_t time_ms, uint32_t period_ms) {
  const uint32_t rounds = UINT32_MAX / period_ms;
  const uint64_t turns = uint64_t{time_ms} * rounds;
  const auto number = static_cast<uint32_t>(turns >> 32);
  return {number, number + 1 == rounds ? 0 : number + 1, static_cast<uint32_t>(turns) >> 16};
}

/// A beat whose rounds are numbered from 0 to `count - 1` and then again, so that a pattern keeps its order where the
/// clock wraps.
inline Beat counted_beat(uint32_t time_ms, uint32_t period_ms, uint32_t count) {
  const uint64_t turns = uint64_t{time_ms * (UINT32_MAX / (period_ms * count))} * count;
  const auto number = static_cast<uint32_t>(turns >> 32);
  return {number, number + 1 == count ? 0 : number + 1, static_cast<uint32_t>(turns) >> 16};
}

/// A beat with a random start and a period up to a quarter off, so that things with other bits don't move in step.
inline Beat jittered_beat(uint32_t time_ms, uint32_t period_ms, uint32_t random_bits) {
  return beat(time_ms + (random_bits >> 8), period_ms * (384 + (random_bits & 0xFF)) >> 9);
}

}  // namespace pixels::fx
