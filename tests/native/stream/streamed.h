#pragma once

#include "../rig/rig.h"

namespace rig {

using Bytes = std::vector<uint8_t>;
using pixels::DdpFault;

inline constexpr uint8_t DATA = 0x40, PUSH = 0x41, RGB = 0x0B, RGBW = 0x1B, HYPERION_RGBW = 0x9B, UNTYPED = 0x01;

struct Header {
  uint8_t flags = PUSH, sequence = 0, type = RGB, id = 1;
  uint32_t offset = 0;
};

inline Bytes packet(Header header, const Bytes &data) {
  Bytes bytes{header.flags, header.sequence, header.type, header.id};
  for (int shift = 24; shift >= 0; shift -= 8) bytes.push_back(static_cast<uint8_t>(header.offset >> shift));
  bytes.push_back(static_cast<uint8_t>(data.size() >> 8));
  bytes.push_back(static_cast<uint8_t>(data.size()));
  if (header.flags & 0x10) bytes.resize(14, 0xEE);
  std::copy(data.begin(), data.end(), std::back_inserter(bytes));
  return bytes;
}

/// A board with one strip, `s`, that takes DDP.
struct Streamed : Rig {
  explicit Streamed(int pixels, const pixels::Chip *chip = FAST) : Rig(with_port(strip("s", chip, pixels))) {}

  static pixels::StripConfig with_port(pixels::StripConfig config) {
    config.ddp_port = 4048;
    return config;
  }
  DdpFault receive(const Bytes &datagram) { return controller->receive_ddp(0, datagram, now); }
  /// Once the wire has caught up.
  std::vector<Pixel> shown(int64_t after_ms = 100) {
    run_ms(after_ms);
    return wires[0].frames.back().pixels(strips[0].settings.chip->color_order);
  }
};

}  // namespace rig
