#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "color.h"

namespace pixels {

/// A painted pixel whose white is 0 is an RGB colour: the white LED gives what the three have in common. With any other
/// white, each channel drives its own LED. This value asks for that, with the white LED off.
inline constexpr uint8_t DARK_WHITE = 1;

/// The painted pixel that shows the same as this plain colour.
constexpr Rgbw8 as_paint(Rgbw8 c) {
  return c.w == 0 && std::min({c.r, c.g, c.b}) != 0 ? Rgbw8{c.r, c.g, c.b, DARK_WHITE} : c;
}

/// A painted pixel as RGB, with its white mixed in.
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
  /// Whether pixels `first` to `end - 1` are all black.
  bool blank(int first, int end) const;
  /// Sets pixels `first` to `end - 1`.
  void fill(int first, int end, Rgbw8 paint);
  /// Reverses the order of pixels `first` to `end - 1`.
  void reverse(int first, int end);
  /// What `at` would return after `set` with this value.
  Rgbw8 as_kept(Rgbw8 paint) const;

  const Rgb8 *colors() const { return colors_.data(); }
  /// Empty on a strip without white.
  std::span<const uint8_t> whites() const { return whites_; }

 private:
  std::vector<Rgb8> colors_;
  std::span<uint8_t> whites_;
};

}  // namespace pixels
