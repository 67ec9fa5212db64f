#include "cross_fade.h"

namespace pixels {

void CrossFade::jump(const EffectInstance &wanted) {
  finish();
  wanted_ = wanted;
  span_ = {};
}

void CrossFade::go(EffectInstance wanted, TimeSpan span, bool restarted) {
  const Micros now = span.start;
  size_t found = count_;
  for (size_t i = count_; i-- > 0;) {
    const EffectInstance &instance = at(i);
    if (instance.effect != wanted.effect || restarted) continue;
    // An effect that is already showing passes its clock on, so that a new palette doesn't restart it.
    wanted.clock_us = instance.clock(now);
    if (instance.tuned_like(wanted)) found = i;
  }

  if (found != 0) {
    for (size_t i = 0; i < count_; i++) at(i).start_weight = static_cast<uint16_t>(weight(i, now));
    if (found == count_) {
      if (!grow(now)) push_out_faintest(0);
      found = count_ - 1u;
      at(found) = wanted;
    }
    std::swap(wanted_, at(found));
    span_ = span;
  }

  // Every instance of this effect takes the new speed from where its clock stands.
  for (size_t i = 0; i < count_; i++) {
    EffectInstance &instance = at(i);
    if (instance.effect != wanted.effect || instance.rate == wanted.rate) continue;
    instance.clock_us = instance.clock(now);
    instance.clock_set = now;
    instance.rate = wanted.rate;
  }
}

bool CrossFade::grow(Micros now) {
  if (count_ == MAX_INSTANCES) return false;
  std::vector<CrossFade *> &owners = pool_.owners_;
  const auto free_place = [&] { return std::find(owners.begin(), owners.end(), nullptr); };
  if (free_place() == owners.end()) {
    // A light frees its places when it is drawn. One that is dark, or whose strip isn't being sent, may still hold
    // some.
    for (CrossFade *owner : owners) {
      if (owner != nullptr && owner != this && !owner->running(now)) owner->finish();
    }
  }
  if (free_place() == owners.end()) {
    // There are more places than lights, so a light that has none always finds another with two.
    CrossFade &largest = **std::max_element(owners.begin(), owners.end(),
                                            [](CrossFade *a, CrossFade *b) { return a->count_ < b->count_; });
    if (largest.count_ < count_ + 2) return false;
    largest.push_out_faintest(1);
    largest.release_last();
  }
  const auto place = free_place();
  *place = this;
  places_[count_++ - 1u] = static_cast<uint8_t>(place - owners.begin());
  return true;
}

void CrossFade::push_out_faintest(size_t first) {
  size_t faintest = first;
  for (size_t i = first + 1; i < count_; i++) {
    if (at(i).start_weight < at(faintest).start_weight) faintest = i;
  }
  const uint32_t rest = FULL - at(faintest).start_weight;
  std::swap(at(faintest), at(count_ - 1u));
  for (size_t i = 0; i < count_; i++) {
    at(i).start_weight = static_cast<uint16_t>(std::min(FULL, at(i).start_weight * FULL / rest));
  }
}

}  // namespace pixels
