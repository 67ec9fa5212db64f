#include "playlist_steps.h"

#include <numeric>

#include "../pixel_strip_effects/noise.h"
#include "../pixel_strip_model/own_effects.h"

namespace pixels {
namespace {

Step read_step(const Board &board, Request &line) {
  Step step;
  line.require({"duration_ms"});
  step.duration_ms = static_cast<uint32_t>(line.number("duration_ms", MIN_STEP_MS, MAX_STEP_MS).value_or(MIN_STEP_MS));
  if (line.has("preset")) {
    step.preset = board.find_preset(line.name("preset").value_or(""));
    step.is_known = step.preset != nullptr;
  } else {
    const std::string key = line.text("effect").value_or("");
    step.effect = find_effect(board, key);
    step.is_known = step.effect != nullptr ? !(step.effect->traits & UNLISTED) : key == NO_EFFECT;
  }
  return step;
}

void refuse_step(Request &request, size_t number, const std::string &message) {
  request.refuse("bad_step", "blob", message, {{"step", static_cast<int64_t>(number)}});
}

}  // namespace

std::vector<Step> read_steps(Board &board, Blob blob, Request &request, bool strictly) {
  std::vector<Step> steps;
  steps.reserve(MAX_STEPS);
  bool too_many = false;
  read_lines(board, blob, request, [&](Request &line) {
    too_many |= steps.size() == MAX_STEPS;
    if (too_many) return;
    steps.push_back(read_step(board, line));
    if (strictly && (line.word() != "step" || line.refused() || !steps.back().is_known)) {
      refuse_step(request, steps.size(),
                  "has a step that is not an effect or a preset of this board's, with its duration_ms");
    }
  });
  if (steps.empty() || too_many) refuse_step(request, 0, "must have 1 to " + std::to_string(MAX_STEPS) + " steps");
  return steps;
}

Producer steps_renamed(Board &board, Blob blob, std::string_view from, std::string_view to) {
  return lines_from([&board, blob, from, to](LineWriter &lines) {
    return StoredText{blob}.each_line(board.store->blobs, [&](size_t, Request &step) {
      Writer line = lines.begin("step");
      if (const auto effect = step.text("effect")) line.add("effect", *effect);
      if (const auto preset = step.name("preset")) line.add("preset", *preset == from ? to : *preset);
      line.add("duration_ms", step.text("duration_ms").value_or(""));
    });
  });
}

Schedule::Schedule(std::span<const Step> steps, bool shuffle, uint32_t seed)
    : steps_(steps), shuffle_(shuffle), seed_(seed) {
  for (size_t i = 0; i < steps.size(); i++) round_us_ += length_of(i);
}

Schedule::Order Schedule::shuffled(int64_t round) const {
  Order order;
  std::iota(order.begin(), order.end(), 0);
  const uint32_t seed = fx::hash(static_cast<uint32_t>(round), seed_);
  for (auto left = static_cast<uint32_t>(steps_.size()); shuffle_ && left > 1; left--) {
    std::swap(order[left - 1], order[(fx::hash(left, seed) >> 8) % left]);
  }
  return order;
}

Schedule::Order Schedule::order_of(int64_t round) const {
  // No step comes twice in a row, so two can only take turns.
  if (steps_.size() <= 2) return shuffled(0);
  Order order = shuffled(round);
  if (order[0] == shuffled(round - 1)[steps_.size() - 1]) std::swap(order[0], order[1]);
  return order;
}

Position Schedule::at(Micros elapsed) const {
  Position position{elapsed / round_us_ - (elapsed % round_us_ < 0), 0};
  const Order order = order_of(position.round);
  for (Micros left = elapsed - position.round * round_us_; left >= length_of(order[position.place]); position.place++) {
    left -= length_of(order[position.place]);
  }
  return position;
}

Position Schedule::beside(Position position, int direction) const {
  const size_t last = steps_.size() - 1;
  if (direction > 0)
    return position.place == last ? Position{position.round + 1, 0} : Position{position.round, position.place + 1};
  return position.place == 0 ? Position{position.round - 1, last} : Position{position.round, position.place - 1};
}

Micros Schedule::start_of(Position position) const {
  const Order order = order_of(position.round);
  Micros start = position.round * round_us_;
  for (size_t place = 0; place < position.place; place++) start += length_of(order[place]);
  return start;
}

}  // namespace pixels
