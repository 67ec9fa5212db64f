#include "../pixel_strip_library/player.h"
#include "../pixel_strip_storage/setup_store.h"
#include "commands.h"

namespace pixels {
namespace {

/// A moment that lies further ahead is one from before the board restarted.
constexpr Micros MOST_AHEAD_US = 60'000'000;

}  // namespace

void clock_question(Board &board, Request &request, std::string &reply) {
  SharedClock &clock = board.engine.clock();
  const Micros now = board.store->now;
  if (request.has("uptime_us") || request.has("shared_us") || request.has("rate_ppb")) {
    request.require({"uptime_us", "shared_us", "rate_ppb"});
  }
  const std::optional<Micros> then = request.number("uptime_us", 0, now + MOST_AHEAD_US);
  const std::optional<Micros> shared = read_shared_time(request, "shared_us");
  const std::optional<int64_t> rate_ppb = request.number("rate_ppb", -MAX_RATE_PPB, MAX_RATE_PPB);
  if (request.refused()) return;
  if (then && clock.set(*then, *shared, static_cast<int32_t>(*rate_ppb), now)) return_to_step(board);
  Writer line(reply, "clock");
  line.add("uptime_us", now).add("shared_us", clock.is_set() ? clock.effect_time(now) + clock.offset() : 0);
  line.add("rate_ppb", clock.rate_ppb());
}

}  // namespace pixels
