#pragma once

#include "fade.h"
#include "layer.h"

namespace pixels {

enum class Pattern : uint8_t { SOLID, BLINK, PULSE, SWEEP };

/// A notification: it covers a range for a time, and changes nothing beneath.
class Notice final : public Layer {
 public:
  /// False once it is over.
  bool advance(Micros now, const Tone &tone);
  void draw(const Tone &tone, int first, int count, Rgbw *out) const override;

  Rgbw color{};
  uint16_t level = FULL;
  Pattern pattern = Pattern::SOLID;
  uint8_t priority = 0;
  bool flash = false;  ///< It ends when its light is next switched.
  Span time;

 private:
  Rgbw light_{};
  uint32_t beat_ = 0;  ///< How far the pattern is through its round, 0 to FULL.
};

/// The notifications on one strip, lowest priority first.
class Notices {
 public:
  static constexpr size_t MAX = 8;

  /// Replaces any of the same range and priority; one that takes no time only does that. False if all places are
  /// taken by higher priorities.
  bool add(const Notice &notice);
  /// Ends the flashes that lie within a range.
  void end_flashes(Range range);
  /// Drops those that are over, and gets the rest ready to draw.
  std::span<const Notice> advance(Micros now, const Tone &tone);
  bool empty() const { return count_ == 0; }

 private:
  void remove(size_t index);

  std::array<Notice, MAX> notices_;
  size_t count_ = 0;
};

}  // namespace pixels
