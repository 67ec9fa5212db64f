#include "painting.h"

namespace pixels {

Rgb8 folded(Rgbw8 paint) {
  if (paint.w <= DARK_WHITE) return {paint.r, paint.g, paint.b};
  // The sums are scaled back, since cutting them off at the top would turn every pale colour into pure white.
  const int strongest = std::max({paint.r, paint.g, paint.b});
  const int have = strongest + paint.w, want = std::max<int>(strongest, paint.w);
  const auto fold = [&](int channel) { return static_cast<uint8_t>(((channel + paint.w) * want + have / 2) / have); };
  return {fold(paint.r), fold(paint.g), fold(paint.b)};
}

void Painting::keep_whites_in(std::span<uint8_t> room) {
  if (room.size() == whites_.size()) return;
  for (size_t i = 0; i < whites_.size(); i++) colors_[i] = folded(at(static_cast<int>(i)));
  whites_ = room;
  std::fill(room.begin(), room.end(), 0);
}

Rgbw8 Painting::at(int pixel) const {
  const auto i = static_cast<size_t>(pixel);
  if (i >= size()) return {};
  return {colors_[i].r, colors_[i].g, colors_[i].b, whites_.empty() ? uint8_t{0} : whites_[i]};
}

void Painting::set(int pixel, Rgbw8 paint) {
  const auto i = static_cast<size_t>(pixel);
  if (i >= size()) return;
  const Rgbw8 kept = as_kept(paint);
  colors_[i] = {kept.r, kept.g, kept.b};
  if (!whites_.empty()) whites_[i] = kept.w;
}

bool Painting::blank(int first, int end) const {
  const size_t stop = std::min(static_cast<size_t>(end), size());
  for (auto i = static_cast<size_t>(first); i < stop; i++) {
    if (colors_[i] != Rgb8{} || (!whites_.empty() && whites_[i] > DARK_WHITE)) return false;
  }
  return true;
}

void Painting::fill(int first, int end, Rgbw8 paint) {
  const Rgbw8 kept = as_kept(paint);
  const int count = std::min(end, static_cast<int>(size())) - first;
  if (count <= 0) return;
  std::fill_n(colors_.begin() + first, count, Rgb8{kept.r, kept.g, kept.b});
  if (!whites_.empty()) std::fill_n(whites_.begin() + first, count, kept.w);
}

void Painting::reverse(int first, int end) {
  for (int last = end - 1; first < last; first++, last--) {
    const Rgbw8 paint = at(first);
    set(first, at(last));
    set(last, paint);
  }
}

Rgbw8 Painting::as_kept(Rgbw8 paint) const {
  if (!whites_.empty()) return paint;
  const Rgb8 shade = folded(paint);
  return {shade.r, shade.g, shade.b, 0};
}

}  // namespace pixels
