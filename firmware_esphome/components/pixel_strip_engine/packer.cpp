#include "packer.h"

#include <cstring>

namespace pixels {
namespace {

/// From a quarter of full light up, a step of an 8-bit chip is under 2%: too little to see, and less than the
/// brightness curve moves by in one of its 255 values. A power of two.
constexpr uint32_t DITHER_BELOW = 64 << 8;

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
bool pack_rounded(const Run &whole, uint32_t dither_bits, uint32_t phase) {
  Run run = whole;
  // Bit-reversed thresholds spread a pixel's brighter frames evenly over the dither cycle.
  static constexpr uint32_t REVERSED[8] = {0,         128 * BOTH, 64 * BOTH, 192 * BOTH,
                                           32 * BOTH, 160 * BOTH, 96 * BOTH, 224 * BOTH};
  const uint32_t phases = (1 << dither_bits) - 1;
  const uint32_t half_step = 128 >> dither_bits;
  uint32_t fractions = 0;
  do {
    uint32_t rg = red_and_green(*run.in), bw = WHITE_TOO ? blue_and_white(*run.in) : run.in->b;
    if ((rg | bw) & (UNITY - DITHER_BELOW) * BOTH) {
      rg += 128 * BOTH;
      bw += 128 * BOTH;
    } else {
      rg += half_step * BOTH;
      bw += half_step * BOTH;
      fractions |= rg;
      fractions |= bw;
      rg += REVERSED[phase & phases];
      bw += REVERSED[phase & phases];
    }
    *run.out = static_cast<uint8_t>(rg >> 8);
    run.out[run.g] = static_cast<uint8_t>(rg >> 24);
    run.out[run.b] = static_cast<uint8_t>(bw >> 8);
    if (WHITE_TOO) run.out[run.w] = static_cast<uint8_t>(bw >> 24);
    run.out += run.step;
    phase++;
  } while (++run.in != run.end);
  return ((fractions | fractions >> 16) & 0xFF) >= 2 * half_step;
}

PIXELS_INLINE uint8_t carried(uint32_t &carry, uint32_t light, uint32_t scale) {
  carry = (carry & 0xFFFFFF) + light * scale;
  return static_cast<uint8_t>(carry >> 24);
}

template <bool WHITE_TOO>
void pack_strict(const Run &whole, uint32_t scale) {
  Run run = whole;
  uint32_t r = 0, g = 0, b = 0, w = 0;
  do {
    *run.out = carried(r, run.in->r, scale);
    run.out[run.g] = carried(g, run.in->g, scale);
    run.out[run.b] = carried(b, run.in->b, scale);
    if (WHITE_TOO) run.out[run.w] = carried(w, run.in->w, scale);
    run.out += run.step;
  } while (++run.in != run.end);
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
