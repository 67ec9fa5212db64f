#pragma once

#include "fade.h"
#include "layer.h"
#include "packer.h"

namespace pixels {

enum class TestPatternKind : uint8_t { NONE, CHANNEL, MARKER, RANGE, HEADER, TRAILER };

/// What a guided check shows, to find out what a strip is. It replaces all layers for a time.
struct TestPattern {
  TestPatternKind kind = TestPatternKind::NONE;
  /// The pixels to light; for CHANNEL, `first` is the channel.
  Range range;
  TimeSpan time;

  /// Draws into `picture`, which has room for the longest strip, and changes `format` to what it must be sent in.
  Placement paint(const Settings &settings, Micros now, Format &format, std::span<Rgbw> picture) const;
  bool needs_gain_word() const { return kind == TestPatternKind::HEADER || kind == TestPatternKind::TRAILER; }
  /// Scaling would change the bits under test, so the current limit lights fewer pixels instead.
  bool needs_exact_bits() const { return kind == TestPatternKind::HEADER; }
};

}  // namespace pixels
