// An input is a byte that picks the board, and then steps. A byte below 0xF0 is the length of the datagram that follows
// it. One from 0xF0 on picks something else that happens meanwhile.

#include "steps.h"

namespace {

constexpr uint8_t FIRST_EVENT = 0xF0;
constexpr size_t MOST_STEPS = 8;
constexpr pixels::Micros PAST_THE_TIMEOUT_US = 3'000'000;
constexpr std::string_view REQUESTS[] = {
    "set light=a on=0",
    "set light=a on=1 brightness=40 transition_ms=30",
    "set light=b on=1",
    "configure strip=a pixels=1",
    "configure strip=a pixels=7 skip=1 reverse=1",
    "configure strip=a color_order=GRBW",
    "configure strip=a ddp=0",
    "configure strip=a reset=all",
    "configure strip=a max_current_ma=20",
    "configure strip=a chip=WIDE",
    "configure strip=a ddp_untyped=rgbw",
    "configure strip=a ddp_untyped=rgb ddp_full=1",
    "configure strip=a ddp_wakes=1",
    "configure strip=a ddp_timeout_ms=0",
};

bool take(fuzz::SmallBoard &board, std::string_view step) {
  if (const auto lead = static_cast<uint8_t>(step[0]); lead >= FIRST_EVENT) {
    if (const size_t event = lead - FIRST_EVENT; event < std::size(REQUESTS)) return board.ask(REQUESTS[event]);
    board.pass(PAST_THE_TIMEOUT_US);
    return true;
  }
  using enum pixels::DdpFault;
  const pixels::DdpFault fault = board.receive(step.substr(1));
  // These two can be a sound packet that ends an unsound frame. It shows nothing, but the next frame starts after it.
  const bool ends_frame = (fault == INCOMPLETE || fault == OUT_OF_RANGE) && (step[1] & 1);
  return fault == NONE || ends_frame;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (size == 0) return 0;
  std::string_view rest(reinterpret_cast<const char *>(data) + 1, size - 1);
  std::vector<std::string_view> steps;
  while (!rest.empty() && steps.size() < MOST_STEPS) {
    const auto lead = static_cast<uint8_t>(rest[0]);
    steps.push_back(rest.substr(0, lead < FIRST_EVENT ? 1u + lead : 1u));
    rest.remove_prefix(steps.back().size());
  }
  fuzz::play(data[0], steps, take);
  return 0;
}
