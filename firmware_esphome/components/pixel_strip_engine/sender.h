#pragma once

#include <algorithm>

#include "output.h"
#include "packer.h"

namespace pixels {

/// Packs frames into an output's memory, and keeps track of those that are queued or being sent.
class Sender {
 public:
  /// `frame_bytes` is the most that a frame needs. Two always fit, and more of shorter ones.
  Sender(Output *output, size_t frame_bytes);

  bool works() const { return !memory_.empty(); }
  bool idle() const { return !works() || output_->pending() == 0; }
  /// Whether the output has room for another frame. If not, it has once a transmission ends.
  bool has_room() const { return works() && output_->pending() < depth_; }

  enum class Result : uint8_t { SENT, WAIT, FAILED };
  /// `bound_ua` is the most that this frame can draw. WAIT means until a transmission ends.
  Result send(const Rgbw *light, Placement placement, const Format &format, const Timing &timing,
              FrameLimit frame_limit, uint64_t bound_ua);

  /// Another frame must follow even if the picture stays: the last one was dithered, or padded to darken pixels.
  bool needs_more_frames() const { return needs_more_frames_; }
  /// The highest current of the frame that shows and of those that are queued.
  uint64_t committed_ua() const;
  uint32_t frames() const { return frames_; }
  uint32_t refill_symbols() const { return works() ? output_->refill_symbols() : 0; }

  /// Makes the next frame long enough to darken a strip of so many bytes.
  void darken(size_t bytes) { reach_bytes_ = std::max(reach_bytes_, bytes); }
  /// Sets the last `bytes` of the memory aside for another use, if two frames of `frame_bytes` still fit.
  void set_spare(size_t bytes, size_t frame_bytes);
  /// The bytes that were set aside. Empty while an older frame may still be sent from them: at the latest, until the
  /// next is queued.
  std::span<uint8_t> spare() const {
    return memory_.last(used_bytes_ + spare_bytes_ <= memory_.size() || idle() ? spare_bytes_ : 0);
  }

 private:
  Output *output_;
  std::span<uint8_t> memory_;
  size_t spare_bytes_ = 0;
  size_t used_bytes_ = 0;  ///< What the slots took when the last frame was packed.
  size_t slot_bytes_ = 0;
  size_t slot_ = 0;
  size_t depth_ = 2;
  size_t reach_bytes_ = 0;  ///< How far down the strip pixels may be lit.
  uint32_t frames_ = 0;
  bool needs_more_frames_ = false;
  bool was_unconfirmed_ = false;                       ///< The last frame's framing.
  std::array<uint64_t, MAX_PENDING + 1> bounds_ua_{};  ///< Newest first.
};

}  // namespace pixels
