#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "color.h"

namespace pixels {

/// A paint with a white of 0 is a colour of three channels: a strip's white LED gives what those have in common. With
/// any other white, each channel drives its own LED. This one is for doing that with the white LED dark.
inline constexpr uint8_t DARK_WHITE = 1;

/// The paint that shows just as this plain colour does.
constexpr Rgbw8 as_paint(Rgbw8 c) {
  return c.w == 0 && std::min({c.r, c.g, c.b}) != 0 ? Rgbw8{c.r, c.g, c.b, DARK_WHITE} : c;
}

/// A paint's shade in three channels.
Rgb8 folded(Rgbw8 paint);

/// A strip's painted pixels, in the strip's order. All its lights show parts of this one painting.
class Painting {
 public:
  explicit Painting(size_t pixels) : colors_(pixels) {}

  /// Keeps the fourth channel in `room`, a byte a pixel. With no room, it is folded into the other three.
  void keep_whites_in(std::span<uint8_t> room);

  /// How many pixels it holds. Those past it read as black, and are not set.
  size_t size() const { return colors_.size(); }
  Rgbw8 at(int pixel) const;
  void set(int pixel, Rgbw8 paint);
  /// Turns pixels `first` to `end - 1` round.
  void reverse(int first, int end);
  /// What `at` gives once this has been set.
  Rgbw8 as_kept(Rgbw8 paint) const;

  const Rgb8 *colors() const { return colors_.data(); }
  /// Empty on a strip without white.
  std::span<const uint8_t> whites() const { return whites_; }

 private:
  std::vector<Rgb8> colors_;
  std::span<uint8_t> whites_;
};

}  // namespace pixels
