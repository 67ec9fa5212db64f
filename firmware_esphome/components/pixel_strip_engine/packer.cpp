#include "packer.h"

#include <cstring>

namespace pixels {
namespace {

/// From a quarter of full light up, a step of an 8-bit chip is under 2%: too little to see, and less than the
/// brightness curve moves by in one of its 255 values. A power of two.
constexpr uint32_t DITHER_BELOW = 64 << 8;
constexpr size_t PHASES = 1 << MAX_DITHER_BITS;

/// The pixels to read, at least one, and where each one's channels go.
struct Run {
  const Rgbw *in;
  const Rgbw *end;
  uint8_t *out;  ///< The first pixel's red.
  ptrdiff_t step;
  ptrdiff_t g, b, w;  ///< Counted from red.
};

/// Two channels are worked on as the halves of one word. Light stops at 0xFF00, so no sum spills into the other half.
constexpr uint32_t BOTH = 0x10001;

template <bool WHITE_TOO>
PIXELS_INLINE void put_high_bytes(const Run &run, uint32_t rg, uint32_t bw) {
  run.out[run.b] = static_cast<uint8_t>(bw >> 8);
  if (WHITE_TOO) run.out[run.w] = static_cast<uint8_t>(bw >> 24);
  *run.out = static_cast<uint8_t>(rg >> 8);
  run.out[run.g] = static_cast<uint8_t>(rg >> 24);
}

PIXELS_INLINE bool is_bright(uint32_t rg, uint32_t bw) { return (rg | bw) & (UNITY - DITHER_BELOW) * BOTH; }

/// For each number of dither bits from 1 up, what is added to a dim pixel in each phase: half a step to round, and a
/// threshold. Bit-reversed thresholds spread a pixel's brighter frames evenly over the dither cycle.
constexpr auto THRESHOLDS = [] {
  constexpr uint32_t REVERSED[PHASES] = {0, 128, 64, 192, 32, 160, 96, 224};
  std::array<std::array<uint32_t, PHASES>, MAX_DITHER_BITS> table{};
  for (size_t bits = 1; bits <= MAX_DITHER_BITS; bits++) {
    for (size_t i = 0; i < PHASES; i++) table[bits - 1][i] = (REVERSED[i % (1 << bits)] + (128 >> bits)) * BOTH;
  }
  return table;
}();

template <bool WHITE_TOO>
PIXELS_INLINE void pack_dithered(Run &run, uint32_t dither_bits, uint32_t phase) {
  const uint32_t *const thresholds = THRESHOLDS[dither_bits - 1].data();
  do {
    const uint32_t rg = red_and_green(*run.in), bw = WHITE_TOO ? blue_and_white(*run.in) : run.in->b;
    const uint32_t threshold = is_bright(rg, bw) ? 128 * BOTH : thresholds[phase % PHASES];
    put_high_bytes<WHITE_TOO>(run, rg + threshold, bw + threshold);
    run.out += run.step;
    phase++;
  } while (++run.in != run.end);
}

/// Rounds pixels until one needs dithering, and returns whether one did.
template <bool WHITE_TOO>
bool pack_rounded(const Run &whole, uint32_t dither_bits, uint32_t phase) {
  Run run = whole;
  const uint32_t half_step = 128 >> dither_bits, fraction = (256 - 2 * half_step) * BOTH;
  do {
    uint32_t rg = red_and_green(*run.in), bw = WHITE_TOO ? blue_and_white(*run.in) : run.in->b;
    if (is_bright(rg, bw)) {
      rg += 128 * BOTH, bw += 128 * BOTH;
    } else {
      rg += half_step * BOTH, bw += half_step * BOTH;
      if ((rg | bw) & fraction) {
        pack_dithered<WHITE_TOO>(run, dither_bits, phase + static_cast<uint32_t>(run.in - whole.in));
        return true;
      }
    }
    put_high_bytes<WHITE_TOO>(run, rg, bw);
    run.out += run.step;
  } while (++run.in != run.end);
  return false;
}

/// A carry is the low bits of the processor's word. Where that has room for 32 of them, taking them needs no mask.
constexpr int CARRY_BITS = sizeof(size_t) > 4 ? 32 : 24;

/// Returns a byte, and keeps what is left over.
PIXELS_INLINE size_t carried(size_t &carry, size_t light, size_t scale) {
  const size_t sum = light * scale + carry;
  carry = sum & ((size_t{1} << CARRY_BITS) - 1);
  return sum >> CARRY_BITS;
}

template <bool WHITE_TOO>
void pack_strict(const Run &whole, uint32_t frame_scale) {
  Run run = whole;
  const size_t scale = size_t{frame_scale} << (CARRY_BITS - 24);
  size_t r = 0, g = 0, b = 0, w = 0;
  ptrdiff_t i = -static_cast<int>(run.end - run.in);
  do {
    const Rgbw &light = run.end[i];
    *run.out = static_cast<uint8_t>(carried(r, light.r, scale));
    run.out[run.g] = static_cast<uint8_t>(carried(g, light.g, scale));
    run.out[run.b] = static_cast<uint8_t>(carried(b, light.b, scale));
    if (WHITE_TOO) {
      size_t white = light.w;
      if (white != 0) white = carried(w, white, scale);  // A saturated colour has none.
      run.out[run.w] = static_cast<uint8_t>(white);
    }
    run.out += run.step;
  } while (++i != 0);
}

PIXELS_INLINE void put_wide(uint8_t *out, uint32_t scaled, uint32_t low_mask) {
  out[0] = static_cast<uint8_t>(scaled >> 24);
  out[1] = static_cast<uint8_t>(scaled >> 16 & low_mask);
}

void pack_wide(Run run, uint32_t scale, uint32_t low_mask, bool white_too) {
  for (; run.in != run.end; run.in++, run.out += run.step) {
    put_wide(run.out, run.in->r * scale, low_mask);
    put_wide(run.out + run.g, run.in->g * scale, low_mask);
    put_wide(run.out + run.b, run.in->b * scale, low_mask);
    if (white_too) put_wide(run.out + run.w, run.in->w * scale, low_mask);
  }
}

bool pack_pixels(const Rgbw *light, const Placement &at, const Format &format, FrameLimit frame_limit, uint32_t phase,
                 uint8_t *out) {
  const size_t size = format.pixel_bytes();
  uint8_t *const first = out + size * static_cast<size_t>(at.skip);
  uint8_t *const end = first + size * static_cast<size_t>(at.count);
  uint8_t *const frame_end = out + size * static_cast<size_t>(at.total);
  const bool low_bytes_unused = format.channel_bytes == 2 && !format.wide;
  if (low_bytes_unused || at.count != at.total) {
    std::memset(out, 0, static_cast<size_t>((low_bytes_unused ? end : first) - out));
    std::memset(end, 0, static_cast<size_t>(frame_end - end));
  }
  if (at.count == 0) return false;

  const auto offset = [&](size_t channel) -> ptrdiff_t {
    return (format.place[channel] - format.place[0]) * format.channel_bytes;
  };
  const auto step = static_cast<ptrdiff_t>(size);
  uint8_t *const red = (at.reverse ? end - size : first) + format.place[0] * format.channel_bytes;
  const Run run{light, light + at.count, red, at.reverse ? -step : step, offset(1), offset(2), offset(3)};
  const bool white_too = format.channels == 4;
  if (format.wide) {
    // A chip that expects a header would read each channel's lowest bit as the next one's highest.
    pack_wide(run, frame_limit.scale, format.framing == Framing::UNCONFIRMED ? 0xFE : 0xFF, white_too);
    return false;
  }
  if (frame_limit.strict) {
    (white_too ? pack_strict<true> : pack_strict<false>)(run, frame_limit.scale);
    return false;
  }
  return (white_too ? pack_rounded<true> : pack_rounded<false>)(run, format.dither_bits, phase);
}

void put_word(uint8_t *out, uint32_t word) {
  out[0] = static_cast<uint8_t>(word >> 8);
  out[1] = static_cast<uint8_t>(word);
}

}  // namespace

Packed pack(const Rgbw *light, const Placement &placement, const Format &format, FrameLimit frame_limit, uint32_t phase,
            uint8_t *out) {
  const size_t bytes = format.pixel_bytes() * static_cast<size_t>(placement.total);
  const auto bits = static_cast<uint32_t>(bytes * 8);
  const bool header = format.framing == Framing::HEADER || format.framing == Framing::HEADER16;
  const bool dithering = pack_pixels(light, placement, format, frame_limit, phase, header ? out + 2 : out);
  if (format.framing == Framing::NONE) return {0, bits, dithering};
  const uint32_t word = format.gain << 10 | format.gain << 5 | format.gain;
  switch (format.framing) {
    case Framing::HEADER:
      put_word(out, word);
      return {1, bits + 15, dithering};
    case Framing::HEADER16:
      put_word(out, word << 1);
      return {0, bits + 16, dithering};
    default:
      put_word(out + bytes, word << 1);
      return {0, bits + 15, dithering};
  }
}

}  // namespace pixels
