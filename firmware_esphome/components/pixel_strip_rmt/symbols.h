#pragma once

#include <cstddef>
#include <cstdint>

#include "../pixel_strip_engine/output.h"

// From a frame's bits to RMT symbols. This needs nothing of ESP-IDF, so that a benchmark can compile it alone.

namespace esphome::pixel_strip_rmt {

/// A duration has 15 bits, and a zero ends the transmission.
inline constexpr uint32_t MAX_TICKS = 0x7FFF;

/// A transmission, with all that can be worked out before the interrupt needs it.
struct SymbolPlan {
  uint32_t nibbles[16][4];  ///< The four symbols of each four bits.
  const uint8_t *data;
  uint32_t first_bit;
  uint32_t bit_count;
  uint32_t symbol_count;   ///< Bits and reset together.
  uint32_t reset_ticks;    ///< The length of each half of a reset symbol.
  uint32_t longer_halves;  ///< How many of those halves, from the start, last one tick more.
};

inline SymbolPlan plan_symbols(const pixels::Transmission &transmission) {
  const pixels::Timing &timing = transmission.timing;
  const auto pulse = [](uint32_t high, uint32_t low) -> uint32_t { return high | 0x8000 | low << 16; };
  const uint32_t zero = pulse(timing.t0h_ticks, timing.t0l_ticks);
  const uint32_t one = pulse(timing.t1h_ticks, timing.t1l_ticks);
  // An even split avoids a very short last half, which the hardware would stretch or take for the end marker.
  const uint32_t reset = timing.reset_ticks < 2 ? 2 : timing.reset_ticks;
  const uint32_t reset_symbols = (reset - 1) / (2 * MAX_TICKS) + 1;
  SymbolPlan plan{
      .nibbles = {},
      .data = transmission.data,
      .first_bit = transmission.first_bit,
      .bit_count = transmission.bit_count,
      .symbol_count = transmission.bit_count + reset_symbols,
      .reset_ticks = reset / (2 * reset_symbols),
      .longer_halves = reset % (2 * reset_symbols),
  };
  for (uint32_t nibble = 0; nibble < 16; nibble++) {
    uint32_t *const row = plan.nibbles[nibble];
    row[0] = nibble & 8 ? one : zero;
    row[1] = nibble & 4 ? one : zero;
    row[2] = nibble & 2 ? one : zero;
    row[3] = nibble & 1 ? one : zero;
  }
  return plan;
}

[[gnu::always_inline]] inline void write_nibble(const SymbolPlan &plan, uint32_t bits, volatile uint32_t *out) {
  const uint32_t *const row = plan.nibbles[bits & 15];
  out[0] = row[0];
  out[1] = row[1];
  out[2] = row[2];
  out[3] = row[3];
}

/// Writes symbols `from` up to `to` of a plan. It is inlined so that it lies in IRAM with its caller, and `out` is
/// volatile because RMT memory takes only whole words.
[[gnu::always_inline]] inline void write_symbols(const SymbolPlan &plan, uint32_t from, uint32_t to,
                                                 volatile uint32_t *out) {
  const uint32_t bits_end = to < plan.bit_count ? to : plan.bit_count;
  if (from < bits_end) {
    // Eight bits at a time, through a window, so that a frame that starts inside a byte costs no more.
    const uint32_t position = plan.first_bit + from, count = bits_end - from;
    const uint32_t shift = -position & 7;
    const uint8_t *next = plan.data + (position + 7) / 8;
    uint32_t window = plan.data[position / 8];
    if (volatile uint32_t *const end = out + (count & ~uint32_t{7}); out != end) {
      do {
        window = window << 8 | *next++;
        write_nibble(plan, window >> shift >> 4, out);
        write_nibble(plan, window >> shift, out + 4);
        out += 8;
      } while (out != end);
    }
    if (const uint32_t rest = count & 7; rest != 0) {
      // The window holds `shift` bits that are yet to be sent. A byte more may lie past the frame's end.
      uint32_t bits = (window << 8 | (rest > shift ? *next : 0)) >> shift;
      if (rest & 4) {
        write_nibble(plan, bits >> 4, out);
        out += 4;
        bits <<= 4;
      }
      const uint32_t *const row = plan.nibbles[bits >> 4 & 15];
      const uint32_t last = rest & 3;
      if (last > 0) out[0] = row[0];
      if (last > 1) out[1] = row[1];
      if (last > 2) out[2] = row[2];
      out += last;
    }
    from = bits_end;
  }
  for (; from < to; from++) {
    const uint32_t half = 2 * (from - plan.bit_count);
    const uint32_t first = plan.reset_ticks + (half < plan.longer_halves);
    const uint32_t second = plan.reset_ticks + (half + 1 < plan.longer_halves);
    *out++ = first | second << 16;
  }
}

}  // namespace esphome::pixel_strip_rmt
