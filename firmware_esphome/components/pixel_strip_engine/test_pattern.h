#pragma once

#include "fade.h"
#include "layer.h"
#include "packer.h"

namespace pixels {

enum class TestPatternKind : uint8_t { NONE, CHANNEL, MARKER, RANGE, HEADER, TRAILER };

/// A test picture, for finding out what a strip is. It takes the place of all layers for a time.
struct TestPattern {
  TestPatternKind kind = TestPatternKind::NONE;
  /// The pixels to light; for CHANNEL, `first` is the channel.
  Range range;
  TimeSpan time;

  /// Paints into `picture`, which has room for the longest strip, and changes `format` to what it must be sent in.
  Placement paint(const Settings &settings, Micros now, Format &format, std::span<Rgbw> picture) const;
  bool needs_gain_word() const { return kind == TestPatternKind::HEADER || kind == TestPatternKind::TRAILER; }
  /// Scaled down, its bits would mean something else. Under a limit it is cut short instead.
  bool needs_exact_bits() const { return kind == TestPatternKind::HEADER; }
};

}  // namespace pixels
