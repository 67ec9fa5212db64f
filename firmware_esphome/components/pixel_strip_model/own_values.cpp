#include "own_values.h"

namespace pixels {

OwnValues::OwnValues(std::span<const Rgb8> colors, const SliderValues &sliders) {
  if (sliders != DEFAULT_SLIDERS) {
    block_ = new BlockWithSliders{{.has_sliders = true}, sliders};
  } else if (!colors.empty()) {
    block_ = new Block;
  }
  for (const Rgb8 color : colors) block_->colors[block_->count++] = color;
}

// Not inlined: looks are copied in many places.
[[gnu::noinline]] OwnValues::~OwnValues() {
  if (block_ == nullptr || --block_->users != 0) return;
  if (block_->has_sliders) {
    delete static_cast<BlockWithSliders *>(block_);
  } else {
    delete block_;
  }
}

Palette OwnValues::palette() const {
  Palette palette;
  for (const Rgb8 color : colors()) palette.colors[palette.count++] = color;
  return palette;
}

void OwnValues::set(std::span<const Rgb8> new_colors, const SliderValues &new_sliders, const OwnValues &other) {
  if (other.holds(new_colors, new_sliders)) {
    *this = other;
  } else if (!holds(new_colors, new_sliders)) {
    *this = OwnValues(new_colors, new_sliders);
  }
}

}  // namespace pixels
