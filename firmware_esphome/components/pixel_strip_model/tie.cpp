#include "tie.h"

#include "../pixel_strip_engine/protocol_limits.h"

namespace pixels {

Moment Moment::of_effect_time(const SharedClock &clock, Micros time) {
  return Moment{time, clock.is_set() ? time + clock.offset() : NEVER}.plus(0);
}

Moment Moment::of_shared(const SharedClock &clock, Micros shared, Micros now) {
  return {clock.is_set() ? shared - clock.offset() : clock.effect_time(now), shared};
}

Moment Moment::plus(Micros later) const {
  if (shared == NEVER) return {time + later, NEVER};
  later = std::clamp<Micros>(shared + later, 1, MAX_SHARED_US) - shared;
  return {time + later, shared + later};
}

std::optional<Micros> read_shared_time(Request &request, std::string_view key) {
  return request.number(key, 1, MAX_SHARED_US);
}

std::optional<Slice> read_slice(Request &request) {
  const std::optional<int64_t> canvas = request.number("canvas", 0, MAX_PIXELS);
  const std::optional<int64_t> offset = request.number("offset", 0, canvas.value_or(0));
  const std::optional<bool> backwards = request.flag("backwards");
  if (!canvas && !offset && !backwards) return std::nullopt;
  return slice_of(static_cast<int>(canvas.value_or(0)), static_cast<int>(offset.value_or(0)),
                  backwards.value_or(false));
}

std::optional<Membership> read_membership(Request &request, int64_t stamp) {
  const std::optional<int64_t> joined = request.number("joined", 0, UINT32_MAX);
  const Slice slice = read_slice(request).value_or(Slice{});
  stamp = request.number("stamp", 0, MAX_SHARED_US).value_or(stamp);
  if (!joined) return std::nullopt;
  return Membership{static_cast<uint32_t>(*joined), *joined != 0 ? slice : Slice{}, stamp};
}

void write_tie(Writer &line, const Tie &tie) {
  const auto add = [&](std::string_view key, int64_t value) {
    if (value != 0) line.add(key, value);
  };
  line.add("beat", tie.timing.beat);
  if (tie.timing.start.shared != NEVER) add("start_us", tie.timing.start.shared);
  add("joined", tie.member.joined);
  add("canvas", tie.member.slice.canvas);
  add("offset", tie.member.slice.offset);
  add("backwards", tie.member.slice.backwards);
  add("stamp", tie.member.stamp);
}

}  // namespace pixels
