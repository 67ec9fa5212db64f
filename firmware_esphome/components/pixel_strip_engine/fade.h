#pragma once

#include <algorithm>

#include "color.h"
#include "settings.h"

namespace pixels {

/// The start and end of a fade, or of anything else that lasts a while.
struct TimeSpan {
  Micros start = 0;
  Micros end = 0;

  bool running(Micros now) const { return now < end; }
  /// 0 at the start, FULL from the end on.
  uint32_t progress(Micros now) const {
    if (now >= end) return FULL;
    return now <= start ? 0 : static_cast<uint32_t>((now - start) * FULL / (end - start));
  }
};

/// A TimeSpan in 12 bytes. Its end may be up to 2,000 years after the board's start, and its length up to 12 days.
class PackedTimeSpan {
 public:
  PackedTimeSpan() = default;
  PackedTimeSpan(TimeSpan span) {
    const auto length = static_cast<uint64_t>(span.end - span.start);
    end_low_ = static_cast<uint32_t>(span.end);
    length_low_ = static_cast<uint32_t>(length);
    highs_ = static_cast<uint32_t>(span.end >> 32 << 8) | static_cast<uint8_t>(length >> 32);
  }

  PIXELS_INLINE TimeSpan unpacked() const { return {end() - (Micros{highs_ & 0xFF} << 32 | length_low_), end()}; }
  PIXELS_INLINE bool running(Micros now) const { return now < end(); }
  PIXELS_INLINE uint32_t progress(Micros now) const { return unpacked().progress(now); }

 private:
  PIXELS_INLINE Micros end() const { return Micros{highs_ >> 8} << 32 | end_low_; }

  uint32_t end_low_ = 0;
  uint32_t highs_ = 0;  ///< The top 24 bits of the end, above the top 8 of the length.
  uint32_t length_low_ = 0;
};

/// A 16-bit value that fades to a target. A new fade starts from the present value.
class Fade {
 public:
  void go(uint16_t target, TimeSpan span) {
    from_ = at(span.start);
    target_ = target;
    span_ = from_ == target ? TimeSpan{} : span;
  }
  /// The same, but a fade that already has this target keeps its timing.
  void head_for(uint16_t target, TimeSpan span) {
    if (target != target_) go(target, span);
  }
  void jump(uint16_t value) { go(value, {}); }

  PIXELS_INLINE uint16_t at(Micros now) const { return running(now) ? on_the_way(now) : target_; }
  uint16_t target() const { return target_; }
  TimeSpan span() const { return span_.unpacked(); }
  PIXELS_INLINE bool running(Micros now) const { return span_.running(now); }

 private:
  uint16_t on_the_way(Micros now) const { return mix(from_, target_, span_.progress(now)); }

  uint16_t from_ = 0;
  uint16_t target_ = 0;
  PackedTimeSpan span_;
};

PIXELS_INLINE uint32_t brightest(Rgbw c) { return std::max(std::max(c.r, c.g), std::max(c.b, c.w)); }

/// A colour that fades to a target.
class ColorFade {
 public:
  void go(Rgbw target, TimeSpan span) {
    from_ = at(span.start);
    target_ = target;
    span_ = from_ == target ? TimeSpan{} : span;
  }

  Rgbw at(Micros now) const {
    if (!running(now)) return target_;
    const uint32_t amount = span_.progress(now);
    const Rgbw between{mix(from_.r, target_.r, amount), mix(from_.g, target_.g, amount),
                       mix(from_.b, target_.b, amount), mix(from_.w, target_.w, amount)};
    // Halfway from red to blue, a straight mix gives off a third of the light of either. Lifting it halfway back to
    // the ends' level keeps the light about even.
    const uint32_t have = brightest(between);
    if (have == 0) return between;
    const uint32_t want = (have + mix(brightest(from_), brightest(target_), amount)) / 2;
    const auto lift = [&](uint32_t channel) { return static_cast<uint16_t>(channel * want / have); };
    return {lift(between.r), lift(between.g), lift(between.b), lift(between.w)};
  }
  Rgbw target() const { return target_; }
  PIXELS_INLINE bool running(Micros now) const { return span_.running(now); }

 private:
  Rgbw from_{};
  Rgbw target_{};
  PackedTimeSpan span_;
};

}  // namespace pixels
