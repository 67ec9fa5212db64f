#pragma once

#include "board.h"
#include "packet_loss.h"

namespace pixels {

/// Brings the stream's layer and its meter in line with the model.
void show_stream(Board &board, StripModel &strip, TimeSpan span);

/// Gathers one strip's DDP packets into frames, and tells its `StreamState` of them.
class Stream {
 public:
  explicit Stream(const StripModel &strip) : bytes_(strip.engine->stream().pixels.size() * sizeof(Rgbw8)) {}

  /// A packet with a fault is dropped and counted.
  DdpFault receive(Board &board, StripModel &strip, std::span<const uint8_t> datagram, Micros now);
  void tick(Board &board, StripModel &strip, Micros now);

 private:
  DdpFault gather(const StripModel &strip, const DdpPacket &packet, Micros now);
  DdpFault push(Board &board, StripModel &strip, Micros now);
  /// The bytes of a pixel in the frame that has been gathered.
  size_t frame_channels(const StripModel &strip);
  void forget();

  /// The next frame as the sender lays it out. The engine sees it only at a push.
  std::vector<uint8_t> bytes_;
  size_t reach_ = 0;  ///< The frame's length, which may pass the buffer's. The bytes from here on are 0.
  size_t guessed_for_ = 0;
  bool guessed_white_ = false;
  /// The most pixels that the strip has had. All are written, so that lengthening it uncovers no old frame.
  size_t longest_ = 0;
  uint8_t channels_ = 0;
  bool unpushed_ = false;
  Micros heard_at_ = 0;
  PacketLossDetector loss_;
};

}  // namespace pixels
