#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

// One datagram of the Distributed Display Protocol, version 1.

namespace pixels {

inline constexpr size_t DDP_MAX_DATA_BYTES = 1440;
inline constexpr size_t DDP_MAX_PACKET_BYTES = 14 + DDP_MAX_DATA_BYTES;

/// Why a packet was dropped.
enum class DdpFault : uint8_t { NONE, SHORT, OVERSIZED, VERSION, DESTINATION, DATA_TYPE, OUT_OF_RANGE, INCOMPLETE };

/// With no fault, no data and no push, it asks nothing of a strip.
struct DdpPacket {
  DdpFault fault = DdpFault::NONE;
  bool push = false;
  uint8_t sequence = 0;  ///< 0 if the sender doesn't count.
  uint8_t channels = 0;  ///< A pixel's: 3 or 4, or 0 if the sender doesn't say.
  uint32_t offset = 0;   ///< In bytes.
  std::span<const uint8_t> data = {};
};

/// The packet's data points into `datagram`.
DdpPacket parse_ddp(std::span<const uint8_t> datagram);
/// For the log, to follow "it".
const char *describe(DdpFault fault);

}  // namespace pixels
