#include "engine.h"

namespace pixels {

Strip &Engine::add_strip(StripHardware hardware, Output *output, uint32_t seed) {
  hardware.board_limited = max_current_ma_ != 0;
  return *strips_.emplace_back(std::make_unique<Strip>(hardware, output, seed, pools_));
}

Micros Engine::render(size_t index, Micros now) {
  now_ = now;
  Strip &strip = *strips_[index];
  if (!strip.can_send()) return NEVER;
  strip.make_picture(now);
  return strip.send(now, allowed_ua(strip));
}

uint64_t Engine::allowed_ua(const Strip &strip) const {
  const uint64_t own_limit = strip.own_limit_ua();
  if (max_current_ma_ == 0) return own_limit;

  const auto minus = [](uint64_t a, uint64_t b) { return a > b ? a - b : 0; };
  const uint64_t wanted = std::min(strip.limiter().wanted_ua(), own_limit);
  uint64_t budget = uint64_t{max_current_ma_} * 1000, all_wanted = wanted, all_rounding = 0, others_committed = 0;
  for (const auto &each : strips_) {
    budget = minus(budget, each->reserved_ua());
    all_rounding += each->limiter().rounding_ua();
    if (each.get() == &strip) continue;
    all_wanted += std::min(each->limiter().wanted_ua(), each->own_limit_ua());
    others_committed += each->sender().committed_ua();
  }
  for (const auto &each : strips_) budget = each->after_unseen_pixels(budget);
  // Over the budget, all strips are dimmed by the same factor. They send at different moments, so a strip gets no more
  // than the others' shown and queued frames leave.
  uint64_t share = wanted + strip.limiter().rounding_ua();
  if (all_wanted != 0 && all_wanted + all_rounding > budget) share = budget * wanted / all_wanted;
  return std::min({own_limit, share, minus(budget, others_committed)});
}

}  // namespace pixels
