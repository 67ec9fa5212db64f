#include "packet_loss.h"

namespace pixels {
namespace {

/// After this many incomplete frames in a row, assume that the sender has changed its pattern, and that nothing is
/// lost.
constexpr int MOST_HELD_IN_A_ROW = 30;

/// LedFx gives all packets of a frame one number. xLights counts packets from 1 to 15, and Hyperion from 0.
bool follows(uint8_t sequence, uint8_t before) {
  return sequence == before || sequence == before + 1 || (before == 15 && sequence <= 1);
}

}  // namespace

void PacketLossDetector::note(const DdpPacket &packet) {
  const size_t size = packet.data.size(), end = packet.offset + size;
  if (packet.offset == 0) {
    unbroken_ = one_number_ = true;
    numbered_ = false;
    first_bytes_ = size;
  } else if (const bool repeated = end == end_ && packet.sequence == sequence_; !repeated) {
    unbroken_ &= packet.offset == end_ && follows(packet.sequence, sequence_);
    one_number_ &= packet.sequence == sequence_;
  }
  numbered_ |= packet.sequence != 0;
  sequence_ = packet.sequence;
  end_ = end;

  const bool fits = packet_bytes_ != 0 && packet.offset % packet_bytes_ == 0 &&
                    (end == frame_bytes_ || (end < frame_bytes_ && size == packet_bytes_));
  if (!fits) packet_bytes_ = frame_bytes_ = 0;
}

PacketLossDetector::Verdict PacketLossDetector::judge() {
  if (frame_bytes_ != 0 && numbers_frames_ && !one_number_) unbroken_ = false;
  const bool lacking = frame_bytes_ != 0 && !(unbroken_ && end_ == frame_bytes_);
  if (lacking && held_in_a_row_++ < MOST_HELD_IN_A_ROW) return unbroken_ ? Verdict::UNFINISHED : Verdict::TORN;
  const bool patterned = unbroken_ && numbered_ && end_ > first_bytes_;
  packet_bytes_ = patterned ? first_bytes_ : 0;
  frame_bytes_ = patterned ? end_ : 0;
  numbers_frames_ = one_number_;
  held_in_a_row_ = 0;
  return Verdict::WHOLE;
}

}  // namespace pixels
