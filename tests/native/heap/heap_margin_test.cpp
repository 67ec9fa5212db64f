#include "pixel_strip_heap/heap_margin.h"

#include <doctest/doctest.h>

#include <cstring>

using esphome::pixel_strip::CrashCount;
using esphome::pixel_strip::usable_bytes;

namespace {

constexpr size_t KB = 1024;
constexpr pixels::RamBudget BUDGET{.network_bytes = 22 * KB, .set_up_bytes = 70 * KB};

/// As RAM is after a power-up.
CrashCount noise(int byte) {
  CrashCount crashes;
  std::memset(static_cast<void *>(&crashes), byte, sizeof(crashes));
  return crashes;
}

void run_out(CrashCount &crashes) {
  crashes.note_failed_allocation();
  crashes.start(true);
}

}  // namespace

TEST_CASE("the network's share is always left, and the rest of the set-up's until it is over") {
  CrashCount crashes = noise(0);
  crashes.start(false);
  CHECK(usable_bytes(200 * KB, BUDGET, false, crashes) == 108 * KB);
  CHECK(usable_bytes(130 * KB, BUDGET, true, crashes) == 108 * KB);
  CHECK(usable_bytes(20 * KB, BUDGET, true, crashes) == 0);
}

TEST_CASE("what RAM held before the first start counts for nothing") {
  for (const int byte : {0x00, 0x01, 0xff}) {
    CrashCount crashes = noise(byte);
    crashes.start(true);
    CHECK(crashes.margin_bytes() == 0);
  }
}

TEST_CASE("however wrong the estimate is, a board that takes all it may comes up before safe mode would start") {
  constexpr size_t FREE = 500 * KB;
  for (size_t others = 0; others <= FREE; others += 10 * KB) {
    CrashCount crashes = noise(0);
    crashes.start(false);
    int starts = 1;
    for (; starts < 10 && usable_bytes(FREE, BUDGET, false, crashes) + others > FREE; starts++) run_out(crashes);
    CHECK(starts <= 7);
  }
}

TEST_CASE("only a crash for lack of memory widens the margin, and an orderly restart ends it") {
  CrashCount crashes = noise(0);
  crashes.start(false);
  crashes.start(true);
  CHECK(crashes.margin_bytes() == 0);
  run_out(crashes);
  CHECK(crashes.margin_bytes() == 16 * KB);
  crashes.start(true);
  CHECK(crashes.margin_bytes() == 16 * KB);
  run_out(crashes);
  CHECK(crashes.margin_bytes() == 32 * KB);
  crashes.note_failed_allocation();
  crashes.start(false);
  CHECK(crashes.margin_bytes() == 0);
}
