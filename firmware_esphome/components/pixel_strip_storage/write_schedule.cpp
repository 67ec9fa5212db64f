#include "write_schedule.h"

#include <algorithm>

#include "../pixel_strip_model/flash.h"

namespace pixels {
namespace {

constexpr Micros US_A_SECOND = 1'000'000;
constexpr Micros QUIET_US = 2 * US_A_SECOND;
constexpr Micros LONGEST_WAIT_US = 50 * US_A_SECOND;
/// Flash that takes no share of the wear: NVS's empty page, and others' values, which hardly change.
constexpr size_t STILL_BYTES = 8192;

}  // namespace

WriteSchedule::WriteSchedule(uint32_t bytes_a_second, int credit_hours)
    : bytes_a_second_(bytes_a_second), credit_us_(credit_hours * 3600 * US_A_SECOND) {}

void WriteSchedule::changed(Micros now) {
  first_change_ = std::min(first_change_, now);
  last_change_ = now;
}

bool WriteSchedule::due(Micros now) const {
  return ready(now) && (now - last_change_ >= QUIET_US || now - first_change_ >= LONGEST_WAIT_US);
}

void WriteSchedule::spend(uint64_t bytes, size_t flash_bytes, Micros now) {
  const uint64_t worn_bytes = std::clamp(flash_bytes, STILL_BYTES + 4096, Flash::USUAL_BYTES) - STILL_BYTES;
  const uint64_t cost_us = bytes * US_A_SECOND / bytes_a_second_ * (Flash::USUAL_BYTES - STILL_BYTES) / worn_bytes;
  paid_until_ = std::max(paid_until_, now) + static_cast<Micros>(cost_us);
}

}  // namespace pixels
