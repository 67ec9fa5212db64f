#include "notice.h"

#include <cstdlib>

namespace pixels {
namespace {

constexpr Micros FADE_OUT_US = 200'000;
/// By pattern. A blink stays under three flashes a second.
constexpr Micros ROUND_US[] = {1'000'000, 500'000, 1'000'000, 1'000'000};

/// Full at the start and end of a round, so that a notice shows at once.
uint32_t pulse(uint32_t beat) {
  const uint32_t slope = beat < 0x8000 ? FULL - 2 * beat : 2 * beat - FULL;
  const uint32_t eased = scale(slope, slope) * (3 * 0x4000 - slope / 2) >> 14;
  return mix(FULL / 8, FULL, std::min(eased, FULL));
}

}  // namespace

bool Notice::advance(Micros now, const Tone &tone) {
  if (!time.running(now)) return false;
  const Micros round = ROUND_US[static_cast<size_t>(pattern)];
  beat_ = static_cast<uint32_t>(std::max<Micros>(now - time.start, 0) % round * FULL / round);
  const uint32_t shape = pattern == Pattern::PULSE                       ? pulse(beat_)
                         : pattern == Pattern::BLINK && beat_ > FULL / 2 ? 0
                                                                         : FULL;

  const Span fade_out{time.end - std::min(FADE_OUT_US, (time.end - time.start) / 8), time.end};
  beneath = fade_out.progress(now);
  const uint32_t share = shape ? std::max<uint32_t>(tone.curve()(scale(level, shape)), tone.least_share(color)) : 0;
  light_ = tone.light(color, tone.gains(scale(share, FULL - beneath)));
  return true;
}

void Notice::draw(const Tone &tone, int first, int count, Rgbw *out) const {
  if (pattern != Pattern::SWEEP) return fill(out, count, light_);
  const auto length = static_cast<uint32_t>(range.length());
  for (int i = 0; i < count; i++) {
    // A crest that travels the range once a round, with a long tail and a short soft front.
    const uint32_t behind = (beat_ - static_cast<uint32_t>(first + i) * FULL / length) & FULL;
    const uint32_t shape = behind > FULL - FULL / 16 ? (behind - (FULL - FULL / 16)) * 16 : (FULL - behind * 16 / 15);
    const uint32_t share = tone.curve()(shape & FULL);
    out[i] = {scale(light_.r, share), scale(light_.g, share), scale(light_.b, share), scale(light_.w, share)};
  }
}

bool Notices::add(const Notice &notice) {
  for (size_t i = count_; i-- > 0;) {
    const Notice &old = notices_[i];
    const bool replaced = old.range == notice.range && old.priority == notice.priority;
    if (replaced || !old.time.running(notice.time.start)) remove(i);
  }
  if (!notice.time.running(notice.time.start)) return true;
  if (count_ == MAX) {
    if (notices_[0].priority > notice.priority) return false;
    remove(0);
  }
  size_t place = count_++;
  for (; place > 0 && notices_[place - 1].priority > notice.priority; place--) notices_[place] = notices_[place - 1];
  notices_[place] = notice;
  return true;
}

void Notices::end_flashes(Range range) {
  for (size_t i = count_; i-- > 0;) {
    const Notice &notice = notices_[i];
    if (notice.flash && notice.range.first >= range.first && notice.range.end <= range.end) remove(i);
  }
}

std::span<const Notice> Notices::advance(Micros now, const Tone &tone) {
  for (size_t i = count_; i-- > 0;) {
    if (!notices_[i].advance(now, tone)) remove(i);
  }
  return {notices_.data(), count_};
}

void Notices::remove(size_t index) {
  for (count_--; index < count_; index++) notices_[index] = notices_[index + 1];
}

}  // namespace pixels
