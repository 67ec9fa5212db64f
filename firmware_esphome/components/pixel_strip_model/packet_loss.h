#pragma once

#include "ddp_packet.h"

namespace pixels {

/// Tells a DDP frame that lost a packet on the way, and would show half old and half new, from one whose sender chose
/// to send only what changed, which the protocol allows.
///
/// A sender that numbers its packets and has cut a whole frame into equal ones is taken to go on doing so, until it
/// sends a packet that doesn't fit that pattern.
class PacketLossDetector {
 public:
  enum class Verdict : uint8_t { WHOLE, UNFINISHED, TORN };

  /// For each packet that has data.
  void note(const DdpPacket &packet);
  /// For each push.
  Verdict judge();

 private:
  // The run of packets since the last one at offset 0.
  bool unbroken_ = false;
  bool numbered_ = false;
  bool one_number_ = false;
  uint8_t sequence_ = 0;
  size_t first_bytes_ = 0;
  size_t end_ = 0;

  // The sender's pattern; 0 while it has none.
  size_t packet_bytes_ = 0;
  size_t frame_bytes_ = 0;
  bool numbers_frames_ = false;
  int held_in_a_row_ = 0;
};

}  // namespace pixels
