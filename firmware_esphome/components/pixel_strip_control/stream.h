#pragma once

#include "board.h"
#include "frame_guard.h"

namespace pixels {

/// Brings the stream's layer and its meter in line with the model.
void show_stream(Board &board, StripModel &strip, Span span);

/// Gathers one strip's DDP packets into frames, and says when a stream starts and ends.
class Stream {
 public:
  /// A stream ends this long after its last packet.
  static constexpr Micros TIMEOUT_US = 2'500'000;

  explicit Stream(const StripConfig &config) : bytes_(config.ddp_port ? config.max_pixels * sizeof(Rgbw8) : 0) {}

  /// A packet with a fault is dropped and counted.
  DdpFault receive(Board &board, StripModel &strip, std::span<const uint8_t> datagram, Micros now);
  void tick(Board &board, StripModel &strip, Micros now);

 private:
  DdpFault gather(const StripModel &strip, const DdpPacket &packet, Micros now);
  DdpFault push(Board &board, StripModel &strip, Micros now);
  void forget();

  /// The next frame as the sender lays it out. The engine sees it only at a push.
  std::vector<uint8_t> bytes_;
  size_t reach_ = 0;  ///< The bytes from here on are 0.
  uint8_t channels_ = 0;
  bool unpushed_ = false;
  Micros heard_at_ = 0;
  FrameGuard guard_;
};

}  // namespace pixels
