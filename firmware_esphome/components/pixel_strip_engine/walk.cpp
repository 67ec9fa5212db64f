#include "walk.h"

#include "light_layer.h"

namespace pixels {
namespace {

constexpr int32_t SHORTEST_FADE_MS = 100, LONGEST_FADE_MS = 500;
/// Far longer than any walk, and far from overflowing.
constexpr int32_t LONG_MS = 100'000'000;

}  // namespace

Walk::Walk(const LightLayer &light, Slice slice, const Shape *shape) : light_(light), slice_(slice) {
  const auto length = static_cast<size_t>(slice.length(light.own_length()));
  const bool has_steps = shape != nullptr && shape->type == ShapeType::STEPS;
  steps_.resize(has_steps ? shape->values.size() : std::clamp<size_t>(length, 1, PLAIN_STEPS));
  size_t end = 0;
  for (size_t i = 0; i < steps_.size(); i++) {
    end = has_steps ? end + shape->values[i] : (i + 1) * length / steps_.size();
    steps_[i] = {.on_ms = -LONG_MS, .off_ms = -LONG_MS, .end = static_cast<uint16_t>(end)};
  }
}

int32_t Walk::ms_since_origin(Micros effect_time) const {
  return origin_ == NEVER ? 0
                          : static_cast<int32_t>(std::clamp<Micros>((effect_time - origin_) / 1000, -LONG_MS, LONG_MS));
}

uint32_t Walk::level_of(const Step &step, int32_t ms) const {
  const int32_t lit_ms = std::clamp(std::min(ms - step.on_ms, step.off_ms + fade_ms_ - ms), int32_t{0}, fade_ms_);
  return static_cast<uint32_t>(lit_ms) * FULL / static_cast<uint32_t>(fade_ms_);
}

void Walk::add(Passage passage, Micros effect_time) {
  const int32_t ms = ms_since_origin(effect_time), last = static_cast<int32_t>(steps_.size()) - 1;
  const int32_t fade_ms = std::clamp(passage.step_ms, SHORTEST_FADE_MS, LONGEST_FADE_MS);
  for (int32_t i = 0; i <= last; i++) {
    Step &step = steps_[static_cast<size_t>(i)];
    const int32_t reached_ms = (passage.from_end ? last - i : i) * passage.step_ms;
    if (const uint32_t level = level_of(step, ms); level != 0) {
      step.on_ms = -static_cast<int32_t>(level) * fade_ms / static_cast<int32_t>(FULL);
    } else {
      step.on_ms = step.on_ms >= ms ? std::min(step.on_ms - ms, reached_ms) : reached_ms;
    }
    step.off_ms = std::max(step.off_ms - ms, last * passage.step_ms + fade_ms + passage.hold_ms + reached_ms);
  }
  origin_ = effect_time;
  fade_ms_ = fade_ms;
}

bool Walk::is_over(Micros effect_time) const {
  const int32_t ms = ms_since_origin(effect_time);
  return std::ranges::all_of(steps_, [&](const Step &step) { return ms >= step.off_ms + fade_ms_; });
}

void Walk::advance(Micros now, const ColorCorrection &correction) {
  range = light_.range;
  const int32_t ms = ms_since_origin(light_.clock().effect_time(now));
  const uint32_t opening = opening_.at(now);
  for (Step &step : steps_)
    step.share = static_cast<uint16_t>(correction.curve()(mix(level_of(step, ms), FULL, opening)));
}

void Walk::draw(const ColorCorrection &correction, int first, int count, Rgbw *out) const {
  fill(out, count, {});
  draw_over(correction, first, count, out);
}

void Walk::draw_over(const ColorCorrection &correction, int first, int count, Rgbw *out) const {
  Rgbw above[CHUNK_PIXELS];
  light_.draw(correction, first, count, above);
  const int own = light_.own_length();
  const uint32_t peak = correction.peak();
  size_t at = 0;
  for (int i = 0; i < count; i++) {
    // Neighbours are mostly on the same step. Pixels that a resize has added go with the last.
    const int pixel = slice_.to_canvas(own_index(first + i, range.length(), light_.layout), own);
    while (at > 0 && pixel < steps_[at - 1].end) at--;
    while (at + 1 < steps_.size() && pixel >= steps_[at].end) at++;
    const uint32_t share = steps_[at].share;
    const Rgbw &top = above[i];
    lay_over({scale(top.r, share), scale(top.g, share), scale(top.b, share), scale(top.w, share)},
             mix(FULL, light_.beneath, share), peak, out[i]);
  }
}

}  // namespace pixels
