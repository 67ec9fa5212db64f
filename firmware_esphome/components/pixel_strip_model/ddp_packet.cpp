#include "ddp_packet.h"

namespace pixels {
namespace {

constexpr size_t HEADER_BYTES = 10;
constexpr size_t TIMECODE_BYTES = 4;

constexpr uint8_t VERSION_BITS = 0xC0, VERSION_1 = 0x40;
constexpr uint8_t HAS_TIMECODE = 0x10, FROM_STORAGE = 0x08, IS_REPLY = 0x04, IS_QUERY = 0x02, IS_PUSH = 0x01;
constexpr uint8_t DISPLAY_ID = 1, CONTROL_ID = 246, CONFIG_ID = 250, STATUS_ID = 251, EVERY_ID = 255;

/// Marks a type as the sender's own. Hyperion sets it on the standard ones.
constexpr uint8_t CUSTOM_TYPE = 0x80;

constexpr struct {
  uint8_t code, channels;
} DATA_TYPES[] = {
    {0x00, 0},  // Undefined: xLights.
    {0x01, 0},  // Older senders, after the specification's sample code.
    {0x03, 0},  // Undefined, 8 bits.
    {0x08, 3},  // RGB, of no stated size.
    {0x0B, 3},  // RGB, 8 bits: LedFx and Hyperion.
    {0x0D, 3},  // RGB, with the size of a whole pixel.
    {0x18, 4},  // The same three for RGBW.
    {0x1B, 4}, {0x1E, 4},
};

uint32_t big_endian(std::span<const uint8_t> bytes) {
  uint32_t number = 0;
  for (const uint8_t byte : bytes) number = number << 8 | byte;
  return number;
}

}  // namespace

DdpPacket parse_ddp(std::span<const uint8_t> datagram) {
  if (datagram.size() < HEADER_BYTES) return {DdpFault::SHORT};
  const uint8_t flags = datagram[0], type = datagram[2], id = datagram[3];
  if ((flags & VERSION_BITS) != VERSION_1) return {DdpFault::VERSION};
  // Senders and other displays broadcast these to find each other. They aren't faults.
  if ((flags & (IS_QUERY | IS_REPLY)) || id == CONTROL_ID || id == CONFIG_ID || id == STATUS_ID) return {};
  if (id != DISPLAY_ID && id != EVERY_ID) return {DdpFault::DESTINATION};
  if (flags & FROM_STORAGE) return {DdpFault::DATA_TYPE};

  // The timecode is skipped: the board has no clock in step with the sender's.
  const size_t header = HEADER_BYTES + (flags & HAS_TIMECODE ? TIMECODE_BYTES : 0);
  const size_t length = big_endian(datagram.subspan(8, 2));
  if (length > DDP_MAX_DATA_BYTES || datagram.size() > header + length) return {DdpFault::OVERSIZED};
  if (datagram.size() < header + length) return {DdpFault::SHORT};

  DdpPacket packet{.push = (flags & IS_PUSH) != 0,
                   .sequence = static_cast<uint8_t>(datagram[1] & 0x0F),
                   .offset = big_endian(datagram.subspan(4, 4)),
                   .data = datagram.subspan(header)};
  if (length == 0) return packet;  // xLights gives its bare push a type of its own.
  for (const auto &known : DATA_TYPES) {
    packet.channels = known.channels;
    if (known.code == (type & ~CUSTOM_TYPE)) return packet;
  }
  return {DdpFault::DATA_TYPE};
}

const char *describe(DdpFault fault) {
  static constexpr const char *TEXTS[] = {
      "is sound",
      "is shorter than its header says",
      "is longer than its header says, or holds over 1440 bytes",
      "is not DDP version 1",
      "is for a destination other than 1 or 255",
      "holds something other than 8-bit RGB or RGBW",
      "starts past the strip's last pixel: check the sender's first channel",
      "ends a frame of which a part never came",
  };
  return TEXTS[static_cast<size_t>(fault)];
}

}  // namespace pixels
