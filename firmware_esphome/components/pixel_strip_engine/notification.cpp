#include "notification.h"

#include <cstdlib>

namespace pixels {
namespace {

constexpr Micros FADE_OUT_US = 200'000;
/// One for each NotificationPattern. A blink stays under three flashes a second.
constexpr Micros PERIOD_US[] = {1'000'000, 500'000, 1'000'000, 1'000'000};

/// Full at the start and end of a period, so that a notification shows at once.
uint32_t pulse(uint32_t phase) {
  const uint32_t slope = phase < 0x8000 ? FULL - 2 * phase : 2 * phase - FULL;
  const uint32_t eased = scale(slope, slope) * (3 * 0x4000 - slope / 2) >> 14;
  return mix(FULL / 8, FULL, std::min(eased, FULL));
}

}  // namespace

void Notification::advance(Micros now, Micros effect_time, const ColorCorrection &correction) {
  const Micros period = PERIOD_US[static_cast<size_t>(pattern)];
  phase_ = static_cast<uint32_t>(std::max<Micros>(effect_time - pattern_start, 0) % period * FULL / period);
  const uint32_t shape = pattern == NotificationPattern::PULSE                        ? pulse(phase_)
                         : pattern == NotificationPattern::BLINK && phase_ > FULL / 2 ? 0
                                                                                      : FULL;

  const TimeSpan fade_out{time.end - std::min(FADE_OUT_US, (time.end - time.start) / 8), time.end};
  beneath = fade_out.progress(now);
  const uint32_t share =
      shape ? std::max<uint32_t>(correction.curve()(scale(level, shape)), correction.least_share(color)) : 0;
  light_ = correction.light(color, correction.gains(scale(share, FULL - beneath)));
}

void Notification::draw(const ColorCorrection &correction, int first, int count, Rgbw *out) const {
  if (pattern != NotificationPattern::SWEEP) return fill(out, count, light_);
  const int own = own_length_of(range.length(), layout);
  const auto length = static_cast<uint32_t>(slice.length(own));
  for (int i = 0; i < count; i++) {
    const int index = own_index(first + i, range.length(), layout);
    // A bright spot that crosses the range once a period, with a long tail and a short soft front.
    const uint32_t behind = (phase_ - static_cast<uint32_t>(slice.to_canvas(index, own)) * FULL / length) & FULL;
    const uint32_t shape = behind > FULL - FULL / 16 ? (behind - (FULL - FULL / 16)) * 16 : (FULL - behind * 16 / 15);
    const uint32_t share = correction.curve()(shape & FULL);
    out[i] = {scale(light_.r, share), scale(light_.g, share), scale(light_.b, share), scale(light_.w, share)};
  }
}

size_t Notifications::places_with(const Notification &notification) const {
  const auto parts = static_cast<size_t>(std::ranges::count(notifications_, true, &Notification::is_part));
  return std::min(MAX_WITH_PARTS, MAX - 1 + std::max<size_t>(1, parts + notification.is_part));
}

bool Notifications::add(const Notification &notification) {
  std::erase_if(notifications_, [&](const Notification &old) {
    const bool replaced = old.range == notification.range && old.priority == notification.priority;
    return replaced || !old.time.running(notification.time.start);
  });
  if (!notification.time.running(notification.time.start)) return true;
  if (notifications_.size() >= std::min(places_with(notification), notifications_.capacity())) {
    if (notifications_[0].priority > notification.priority) return false;
    notifications_.erase(notifications_.begin());
  }
  notifications_.insert(std::ranges::upper_bound(notifications_, notification.priority, {}, &Notification::priority),
                        notification);
  return true;
}

void Notifications::end_flashes(Range range) {
  std::erase_if(notifications_, [&](const Notification &each) {
    return each.flash && each.range.first >= range.first && each.range.end <= range.end;
  });
}

std::span<const Notification> Notifications::advance(Micros now, Micros effect_time,
                                                     const ColorCorrection &correction) {
  std::erase_if(notifications_, [&](const Notification &each) { return !each.time.running(now); });
  for (Notification &each : notifications_) each.advance(now, effect_time, correction);
  return notifications_;
}

}  // namespace pixels
