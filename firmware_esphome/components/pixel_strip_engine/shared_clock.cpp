#include "shared_clock.h"

#include <algorithm>
#include <cstdlib>

namespace pixels {

Micros SharedClock::effect_time(Micros now) const {
  if (!is_set_) return now;
  const Micros elapsed = now - set_at_;
  const auto slewed =
      static_cast<int32_t>(std::clamp<Micros>(elapsed, 0, MOST_SLEWED_US * SLEW_SHARE)) / int32_t{SLEW_SHARE};
  return effect_time_then_ + paced(elapsed) + std::clamp(error_us_, -slewed, slewed);
}

bool SharedClock::set(Micros then, Micros shared, int32_t rate_ppb, Micros now) {
  effect_time_then_ = effect_time(now);
  set_at_ = now;
  rate_ppb_ = rate_ppb;
  rate_q32_ = static_cast<int32_t>((int64_t{rate_ppb} << 32) / 1'000'000'000);
  const Micros error = shared + paced(now - then) - (effect_time_then_ + offset_);
  const bool steps = !is_set_ || std::abs(error) > MOST_SLEWED_US;
  if (steps) offset_ += error;
  error_us_ = steps ? 0 : static_cast<int32_t>(error);
  is_set_ = true;
  return steps;
}

}  // namespace pixels
