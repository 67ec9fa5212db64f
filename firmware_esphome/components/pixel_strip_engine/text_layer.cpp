#include "text_layer.h"

#include "lettering.h"

namespace pixels {

TextSize size_for(std::string_view text, Extent extent, int font_rows) {
  if (font_rows != 0) return {font_rows, 1};
  constexpr int LARGEST = FONT_ROWS[std::size(FONT_ROWS) - 1];
  TextSize standing{}, scrolling{};
  for (const int rows : FONT_ROWS) {
    if (rows > extent.rows) break;
    const int most_scale = rows == LARGEST ? extent.rows / rows : 1;
    const int fitting = extent.columns / std::max(1, static_cast<int>(lettering_width(text, rows)));
    if (fitting > 0) standing = {rows, std::min(fitting, most_scale)};
    // Few letters at a time are hard to read.
    scrolling = {rows, std::clamp(extent.columns / (2 * LARGEST), 1, most_scale)};
  }
  return standing.scale != 0 ? standing : scrolling;
}

void TextLayer::set_text(std::string_view text, TextSize size, Extent extent) {
  columns_ = {};
  columns_.shrink_to_fit();
  columns_.resize(lettering_width(text, size.font_rows));
  draw_lettering(text, size.font_rows, columns_);
  size_ = size;
  extent_ = extent;
}

void TextLayer::show(uint16_t level, TimeSpan span, bool with_light) {
  level_.head_for(level, span);
  if (!with_light) opacity_.head_for(level != 0 ? FULL : 0, span);
  if (with_light && level != 0) opacity_.jump(FULL);
}

bool TextLayer::advance(Micros now, Micros effect_time, const ColorCorrection &correction) {
  if (is_gone(now) || range.length() == 0) return false;
  const uint32_t level = level_.at(now);
  const uint32_t share = level != 0 ? std::max<uint32_t>(correction.curve()(level), correction.least_share(color)) : 0;
  light_ = correction.light(color, correction.gains(share));
  beneath_letters_ = FULL - correction.curve()(opacity_.at(now));
  beneath = over_black ? beneath_letters_ : FULL;
  left_ = (extent_.columns - width()) / 2;
  if (scrolls()) {
    // It comes in from the right, and again once it has left. Larger letters go faster.
    const int columns_a_second = 8 + size_.font_rows * size_.scale;
    const Micros moved = std::max<Micros>(effect_time - start, 0) / 1000 * rate / 1024 * columns_a_second / 1000;
    left_ = extent_.columns - 1 - static_cast<int>(moved % (width() + extent_.columns));
  }
  return true;
}

void TextLayer::draw(const ColorCorrection &correction, int first, int count, Rgbw *out) const {
  fill(out, count, {});
  draw_over(correction, first, count, out);
}

void TextLayer::draw_over(const ColorCorrection &correction, int first, int count, Rgbw *out) const {
  const int own = own_length_of(range.length(), layout), length = slice.length(own);
  const int height = size_.font_rows * size_.scale, top = (extent_.rows - height) / 2, wide = width();
  const auto pixel_at = [&](int i) { return slice.to_canvas(own_index(first + i, range.length(), layout), own); };
  // A mirrored light turns round in its middle, where the pixels are the furthest along.
  int low = pixel_at(0), high = low;
  for (const int i : {std::clamp(own - 1 - first, 0, count - 1), count - 1}) {
    low = std::min(low, pixel_at(i));
    high = std::max(high, pixel_at(i));
  }
  Spot spots[CHUNK_PIXELS];
  shape->locate(length, low, high - low + 1, spots);
  const uint32_t peak = correction.peak();
  for (int i = 0; i < count; i++) {
    const Spot &spot = spots[pixel_at(i) - low];
    const int x = (spot.x >> 8) - left_, y = (spot.y >> 8) - top;
    const bool inked = x >= 0 && x < wide && y >= 0 && y < height &&
                       (columns_[static_cast<size_t>(x / size_.scale)] >> (y / size_.scale) & 1) != 0;
    if (inked) lay_over(light_, beneath_letters_, peak, out[i]);
    if (!inked && beneath != FULL && beneath != 0) lay_over({}, beneath, peak, out[i]);
  }
}

}  // namespace pixels
