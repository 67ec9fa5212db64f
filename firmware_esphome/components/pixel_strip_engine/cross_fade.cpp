#include "cross_fade.h"

#include <cstdlib>

namespace pixels {
namespace {

/// A new speed applies from the moment of its change, which reaches a board up to this much later.
constexpr Micros LATEST_CHANGE_US = 250'000;

/// Whether an instance can take the clock of `wanted` without being seen to jump.
bool goes_on_as(const EffectInstance &instance, const EffectInstance &wanted, Micros effect_time) {
  if (instance.effect != wanted.effect) return false;
  if (!wanted.in_step) return true;
  const Micros apart = std::abs(instance.clock(effect_time) - wanted.clock(effect_time));
  return instance.seed == wanted.seed && apart <= LATEST_CHANGE_US / 1024 * std::abs(instance.rate - wanted.rate);
}

}  // namespace

Micros retimed(Micros elapsed, uint16_t old_rate, uint16_t new_rate) {
  if (old_rate == new_rate) return elapsed;
  const auto bounded = [](Micros time) { return std::clamp(time, -MAX_SHARED_US, MAX_SHARED_US); };
  elapsed = bounded(elapsed);
  return bounded(elapsed / new_rate * old_rate + elapsed % new_rate * old_rate / new_rate);
}

void CrossFade::jump(const EffectInstance &wanted) {
  finish();
  wanted_ = wanted;
  span_ = {};
}

void CrossFade::go(EffectInstance wanted, TimeSpan span, Micros effect_time, bool restarted) {
  const Micros now = span.start;
  // An effect that is already showing passes its clock on, so that a new palette doesn't restart it.
  const EffectInstance *running = nullptr;
  for (size_t i = 0; i < count_ && !restarted && running == nullptr; i++) {
    if (goes_on_as(at(i), wanted, effect_time)) running = &at(i);
  }
  size_t found = count_;
  if (running != nullptr) {
    const Micros start = running->start;
    const uint16_t rate = running->rate;
    wanted.seed = running->seed;
    if (!wanted.in_step) wanted.start = effect_time - retimed(effect_time - start, rate, wanted.rate);
    for (size_t i = count_; i-- > 0;) {
      EffectInstance &instance = at(i);
      if (instance.effect != wanted.effect || instance.seed != wanted.seed || instance.start != start) continue;
      instance.start = wanted.start;
      instance.rate = wanted.rate;
      instance.in_step = wanted.in_step;
      if (instance.tuned_like(wanted)) found = i;
    }
  }
  if (found == 0) return;
  for (size_t i = 0; i < count_; i++) at(i).start_weight = static_cast<uint16_t>(weight(i, now));
  if (found == count_) {
    if (!grow(now)) push_out_faintest(0);
    found = count_ - 1u;
    at(found) = wanted;
  }
  std::swap(wanted_, at(found));
  span_ = span;
}

void CrossFade::forget(const Effect *effect) {
  if (wanted_.effect == effect) return jump(EffectInstance());
  if (!holds(effect)) return;
  uint32_t rest = wanted_.start_weight;
  for (size_t i = count_; i-- > 1;) {
    if (at(i).effect != effect) {
      rest += at(i).start_weight;
      continue;
    }
    at(i) = at(count_ - 1u);
    release_last();
  }
  if (rest == 0 || count_ == 1) return jump(wanted_);
  for (size_t i = 0; i < count_; i++) at(i).start_weight = static_cast<uint16_t>(at(i).start_weight * FULL / rest);
}

bool CrossFade::holds(const Effect *effect) const {
  size_t index = 0;
  while (index < count_ && (*this)[index].effect != effect) index++;
  return index < count_;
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
