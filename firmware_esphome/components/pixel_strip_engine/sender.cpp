#include "sender.h"

namespace pixels {
namespace {

/// Dither frames are queued this far ahead, so that they go on while the processor is briefly busy.
constexpr uint32_t DITHER_AHEAD_US = 8000;

}  // namespace

Sender::Sender(Output *output, size_t frame_bytes) : output_(output) {
  if (output != nullptr) memory_ = output->reserve(2 * frame_bytes);
}

void Sender::set_spare(size_t bytes, size_t frame_bytes) {
  const size_t spare = 2 * frame_bytes + bytes <= memory_.size() ? bytes : 0;
  if (spare != spare_bytes_) slot_bytes_ = 0;  // The slots are laid out anew.
  spare_bytes_ = spare;
}

Sender::Result Sender::send(const Rgbw *light, Placement placement, const Format &format, const Timing &timing,
                            FrameLimit frame_limit, uint64_t bound_ua) {
  // A pixel keeps its colour until it is sent another, so a frame after a longer one is padded with dark pixels.
  const size_t pixel_bytes = format.pixel_bytes();
  const auto own_total = static_cast<size_t>(placement.total);
  const size_t most = (memory_.size() / 2 - packed_bytes(0, 0)) / pixel_bytes;
  // A chip that expects a header of 16 bits gets too few for its last pixel from a frame of unconfirmed framing. Other
  // frames may have lit that pixel, so it is sent dark once, with a spare one after it.
  const bool unconfirmed = format.framing == Framing::UNCONFIRMED;
  const bool clears_last = unconfirmed && (!was_unconfirmed_ || reach_bytes_ > own_total * pixel_bytes);
  if (clears_last) darken((own_total + 1) * pixel_bytes);
  const size_t total = std::min(most, std::max(own_total, (reach_bytes_ + pixel_bytes - 1) / pixel_bytes));
  placement.total = static_cast<int>(total);

  const size_t bytes = packed_bytes(pixel_bytes, total);
  if (bytes != slot_bytes_) {
    if (output_->pending() != 0) return Result::WAIT;
    slot_bytes_ = bytes;
    slot_ = 0;
  }
  const size_t slots = std::min(MAX_PENDING, (memory_.size() - spare_bytes_) / slot_bytes_);
  used_bytes_ = slots * slot_bytes_;
  uint8_t *const data = &memory_[slot_ * slot_bytes_];
  const Packed packed = pack(light, placement, format, frame_limit, frames_, data);
  if (clears_last && own_total > 0) std::fill_n(data + (own_total - 1) * pixel_bytes, pixel_bytes, 0);
  Transmission transmission{data, packed.first_bit, packed.bit_count, timing};
  if (packed.dithering) transmission.timing.reset_ticks = format.dither_reset_ticks;
  if (!output_->send(transmission)) return Result::FAILED;

  slot_ = (slot_ + 1) % slots;
  depth_ = std::min(slots, std::max<size_t>(2, packed.dithering ? DITHER_AHEAD_US / format.dither_frame_us : 0));
  reach_bytes_ = own_total * pixel_bytes;
  needs_more_frames_ = packed.dithering || total > own_total;
  was_unconfirmed_ = unconfirmed;
  frames_++;
  std::shift_right(bounds_ua_.begin(), bounds_ua_.end(), 1);
  bounds_ua_[0] = bound_ua;
  return Result::SENT;
}

uint64_t Sender::committed_ua() const {
  if (!works()) return 0;
  return *std::max_element(bounds_ua_.begin(), bounds_ua_.begin() + 1 + output_->pending());
}

}  // namespace pixels
