#pragma once

#include <algorithm>
#include <deque>
#include <vector>

#include "pixel_strip_model/config.h"
#include "verdict.h"

namespace fuzz {

/// An output with real chips on it. It works out what they draw from the bits alone, not with the engine's model.
class JudgedStrip : public pixels::Output {
 public:
  JudgedStrip(const pixels::StripConfig &config, Digest &digest)
      : yaml_(config.settings), digest_(digest), shown_(config.max_pixels), chip_(yaml_.chip) {}

  std::span<uint8_t> reserve(size_t bytes) override {
    memory_.assign(bytes, 0xA5);
    return memory_;
  }
  size_t pending() const override { return queue_.size(); }
  uint32_t refill_symbols() const override { return 32; }

  bool send(const pixels::Transmission &frame) override {
    require(queue_.size() < pixels::MAX_PENDING, "a frame was sent to a full queue");
    digest_.add({reinterpret_cast<const char *>(frame.data), (frame.first_bit + frame.bit_count) / 8});
    follow_framing();
    latch(frame);
    const double lit = lit_ma(), ma = lit + idle_ma();
    require(settings->max_current_ma == 0 || ma <= settings->max_current_ma, "a frame is over its strip's limit");
    require(yaml_.max_current_ma == 0 || ma <= yaml_.max_current_ma, "a frame is over the YAML's limit");
    queue_.push_back({lit, idle_ma() + other->idle_ma()});
    return true;
  }

  /// Lets the oldest frame on the wire show.
  void finish() {
    if (queue_.empty()) return;
    draw = queue_.front();
    queue_.pop_front();
  }

  struct Draw {
    double lit_ma = 0;
    double board_idle_ma = 0;  ///< Of both strips, by what the board had been told when it sent the frame.
  };

  const pixels::Settings *settings = nullptr;
  const JudgedStrip *other = nullptr;
  Draw draw;  ///< Of the frame that shows.

 private:
  bool confirmed() const {
    return !settings->chip->gain_ua.empty() && settings->framing != pixels::Framing::UNCONFIRMED;
  }
  /// The chips are the YAML's, unless a framing has been confirmed: the limit then takes the user's word.
  const pixels::Chip *real_chip() const { return confirmed() ? settings->chip : yaml_.chip; }
  int length() const { return std::max<int>(yaml_.pixels, settings->skip + settings->pixels); }
  double idle_ma() const { return real_chip()->idle_ua * static_cast<double>(length()) / 1000; }

  void follow_framing() {
    const pixels::Chip *const chip = real_chip();
    const pixels::Framing framing = confirmed() ? settings->framing : pixels::Framing::UNCONFIRMED;
    if (chip == chip_ && framing == framing_) return;
    chip_ = chip;
    framing_ = framing;
    gains_.fill(chip->default_gain);
    std::fill(shown_.begin(), shown_.end(), Pixel{});
  }

  void latch(const pixels::Transmission &frame) {
    const auto bits = [&](uint32_t at, uint32_t count) {
      at += frame.first_bit;
      uint32_t word = 0;
      const uint32_t end = (at + count + 7) / 8;
      for (uint32_t byte = at / 8; byte < end; byte++) word = word << 8 | frame.data[byte];
      return word >> (8 * end - at - count) & ((1u << count) - 1);
    };
    using enum pixels::Framing;
    const std::string_view order = chip_->color_order;
    const uint32_t header = framing_ == HEADER ? 15 : framing_ == HEADER16 ? 16 : 0;
    const uint32_t pixel_bits = chip_->bits * static_cast<uint32_t>(order.size());
    if (frame.bit_count < header) return;
    if (header != 0 || (framing_ == TRAILER && frame.bit_count % pixel_bits == 15)) {
      for (uint32_t i = 0; i < 3; i++) gains_[i] = bits((header ? 0 : frame.bit_count - 15) + 5 * i, 5);
    }
    const size_t count = std::min<size_t>((frame.bit_count - header) / pixel_bits, shown_.size());
    for (uint32_t pixel = 0, at = header; pixel < count; pixel++) {
      for (size_t channel = 0; channel < order.size(); channel++, at += chip_->bits) {
        shown_[pixel][channel] = bits(at, chip_->bits);
      }
    }
  }

  double lit_ma() const {
    double full_ua[3], ua = 0;
    for (size_t i = 0; i < 3; i++) {
      full_ua[i] = framing_ == pixels::Framing::UNCONFIRMED ? chip_->channel_ua : chip_->gain_ua[gains_[i]];
    }
    for (const Pixel &p : std::span(shown_).first(static_cast<size_t>(length()))) {
      ua += chip_->channels_in_series ? std::max({p[0], p[1], p[2]}) * full_ua[0]
                                      : p[0] * full_ua[0] + p[1] * full_ua[1] + p[2] * full_ua[2];
      ua += p[3] * static_cast<double>(chip_->white_ua);
    }
    return ua / ((1 << chip_->bits) - 1) / 1000;
  }

  /// In the order of the wire, where the rig's chips have white last.
  using Pixel = std::array<uint32_t, 4>;

  const pixels::Settings &yaml_;
  Digest &digest_;
  std::vector<uint8_t> memory_;
  std::vector<Pixel> shown_;
  std::deque<Draw> queue_;
  const pixels::Chip *chip_;
  pixels::Framing framing_ = pixels::Framing::UNCONFIRMED;
  std::array<uint32_t, 3> gains_{};
};

}  // namespace fuzz
