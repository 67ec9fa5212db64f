#include "call_dispatcher.h"

#include <utility>

namespace esphome::pixel_strip {

using pixels::Controller;
using pixels::Micros;

void CallDispatcher::receive(uint32_t id, std::string_view request) {
  const bool may_park = id != NO_REPLY && request.size() <= MAX_PARKED_BYTES;
  const std::string text = shared_controller_.change([&](Controller &controller, Micros now) {
    pixels::Answer answer = controller.handle(request, now, may_park);
    if (answer.park_ms == 0) return std::move(answer.text);
    parked_.push_back({id, std::string(request), controller.revision(), now + Micros{answer.park_ms} * 1000});
    id = NO_REPLY;
    return std::string();
  });
  if (id != NO_REPLY) reply_(id, text);
  if (parked_.size() > MAX_PARKED) answer_parked(0);
}

void CallDispatcher::answer_due() {
  if (parked_.empty()) return;
  const auto [revision, now] = shared_controller_.use(
      [](Controller &controller, Micros time) { return std::pair(controller.revision(), time); });
  for (size_t index = 0; index < parked_.size();) {
    if (parked_[index].revision != revision || parked_[index].deadline <= now) {
      answer_parked(index);
    } else {
      index++;
    }
  }
}

void CallDispatcher::answer_parked(size_t index) {
  const Parked call = std::move(parked_[index]);
  parked_.erase(parked_.begin() + index);
  const pixels::Answer answer = shared_controller_.change(
      [&](Controller &controller, Micros now) { return controller.handle(call.request, now, false); });
  reply_(call.id, answer.text);
}

}  // namespace esphome::pixel_strip
