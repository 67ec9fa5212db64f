#pragma once

#include <string_view>
#include <vector>

#include "fade.h"
#include "layer.h"
#include "shape.h"
#include "slice.h"

namespace pixels {

/// A font, and how many pixels wide and high each of its dots is drawn.
struct TextSize {
  int font_rows;
  int scale;
};

/// For a picture with rows enough. Unless `font_rows` names a font, it is the largest size in which the text stands
/// still, or else a good one to scroll in.
TextSize size_for(std::string_view text, Extent extent, int font_rows);

/// A text on a matrix or a map: in the middle if it fits, and otherwise scrolling.
class TextLayer final : public Layer {
 public:
  /// It allocates two bytes a column.
  void set_text(std::string_view text, TextSize size, Extent extent);
  Extent extent() const { return extent_; }
  /// Fades in to a brightness, or out with 0. With `with_light`, the light beneath comes on or goes off too, and stays
  /// hidden meanwhile.
  void show(uint16_t level, TimeSpan span, bool with_light);

  /// False if there is nothing to draw.
  bool advance(Micros now, Micros effect_time, const ColorCorrection &correction);
  void draw(const ColorCorrection &correction, int first, int count, Rgbw *out) const override;
  void draw_over(const ColorCorrection &correction, int first, int count, Rgbw *out) const override;

  bool is_gone(Micros now) const { return now >= until || (level_.target() == 0 && !level_.running(now)); }
  bool scrolls() const { return width() > extent_.columns; }
  bool changes(Micros now) const { return scrolls() || until != NEVER || level_.running(now); }

  const Shape *shape = nullptr;  ///< It fits the light's canvas.
  Layout layout = Layout::PLAIN;
  Slice slice{};
  Rgbw color{};
  bool over_black = true;
  uint16_t rate = 1024;  ///< Of its scrolling; 1,024 is the usual.
  Micros start = 0;      ///< In effect time.
  Micros until = NEVER;  ///< A text with an end lies over a stream, and one without beneath it.

 private:
  int width() const { return static_cast<int>(columns_.size()) * size_.scale; }

  std::vector<uint16_t> columns_;
  TextSize size_{};
  Extent extent_{};
  Fade level_, opacity_;

  // At the last `advance`.
  Rgbw light_{};
  uint32_t beneath_letters_ = FULL;
  int left_ = 0;  ///< The column at which the text starts.
};

}  // namespace pixels
