#include "feed.h"

namespace pixels {

void Feed::show(uint16_t level, Span span) {
  level_.head_for(level, span);
  cover_.head_for(level ? FULL : 0, span);
}

void Feed::dim(uint16_t level, Span span) {
  if (level == level_.target()) return;
  level_.go(level, span);
  cover_.jump(FULL);
  if (level == 0) cover_.go(0, {span.end, span.end});
}

bool Feed::advance(Micros now, const Tone &tone) {
  const uint32_t level = level_.at(now);
  showing_ = level != 0 || cover_.at(now) != 0;
  if (!showing_) return false;
  beneath = FULL - tone.curve()(cover_.at(now));
  gains_ = tone.gains(level ? std::max<uint32_t>(tone.curve()(level), tone.least_effect_share()) : 0);
  return true;
}

void Feed::draw(const Tone &tone, int first, int count, Rgbw *out) const {
  const int held = std::clamp(static_cast<int>(pixels.size()) - first, 0, count);
  if (held < count) fill(out + held, count - held, {});
  for (int i = 0; i < held; i++) {
    const Rgbw c = widen(pixels[static_cast<size_t>(first + i)]);
    out[i] = has_white ? tone.balanced(c, gains_) : tone.balanced(Rgb{c.r, c.g, c.b}, gains_);
  }
}

}  // namespace pixels
