#include "house.h"

using namespace rig;

namespace {

/// The largest change of any channel from one picture of the right-hand board to the next.
int largest_change(House &house, int ms) {
  int largest = 0;
  for (std::vector<Pixel> before = last_pixels(house.right, 0); ms > 0; ms -= 10) {
    house.run_ms(10);
    const std::vector<Pixel> after = last_pixels(house.right, 0);
    for (size_t i = 0; i < after.size() * 3; i++) {
      largest = std::max(largest, std::abs(after[i / 3][i % 3] - before[i / 3][i % 3]));
    }
    before = after;
  }
  return largest;
}

}  // namespace

TEST_CASE("the effect time never jumps, and the shared time ends where it was told") {
  std::mt19937 random(3);
  pixels::SharedClock clock;
  Micros now = 0, shared = 1'800'000'000'000'000;
  for (int round = 0; round < 300; round++) {
    shared += static_cast<Micros>(random() % (round % 5 ? 200'000 : 9'000'000)) - 100'000;
    const auto ppb = static_cast<int32_t>(random() % 200'000) - 100'000;
    const Micros told_at = now, before = clock.effect_time(now);
    clock.set(now, shared, ppb, now);
    REQUIRE(clock.effect_time(now) == before);
    for (; now < told_at + 2'100'000; now += 10'000) {
      REQUIRE(std::abs(clock.effect_time(now + 10'000) - clock.effect_time(now) - 10'000) <= 503);
    }
    now += round % 7 ? 0 : 86'400'000'000;
    shared += (now - told_at) + (now - told_at) * ppb / 1'000'000'000;
    REQUIRE(std::abs(clock.effect_time(now) + clock.offset() - shared) <= 25);
  }
}

TEST_CASE_FIXTURE(House, "a correction of the clock is no jump on the wire, however large") {
  set("effect=rainbow");
  run_ms(100);
  const int usual = largest_change(*this, 5000);
  for (const Micros error : {Micros{90'000}, Micros{-90'000}, Micros{2'500'000}, Micros{-3'601'700'000}}) {
    INFO(error);
    tell_time(right, error);
    CHECK(largest_change(*this, 2500) <= usual + 8);
    CHECK(largest_change(*this, 500) > 0);
    CHECK(!agree());
    tell_time(right);
    CHECK(largest_change(*this, 2500) <= usual + 8);
    CHECK(agree());
  }
}

TEST_CASE_FIXTURE(House, "a light that is in step with no other ignores the shared clock's steps") {
  Rig untold(undithered("b", FAST, 23));
  right.power_cycle();
  for (Rig *board : {&right, &untold}) {
    board->send("set light=b on=1 effect=rainbow");
    board->run_ms(505);
  }
  tell_time(right);
  for (Rig *board : {&right, &untold}) board->run_ms(0), board->send("set light=b on=1"), board->run_ms(303);
  CHECK(last_pixels(right, 0) == last_pixels(untold, 0));
}

TEST_CASE_FIXTURE(House, "an effect that started before the clock was told learns its start") {
  right.power_cycle();
  right.send("set light=b on=1 effect=fire beat=4");
  CHECK(!right.item("light", "b").contains("start_us"));
  const Micros started = shared;
  run_ms(700);
  tell_time(right);
  CHECK(right.item("light", "b")["start_us"] == str(started));
  Fields reply = parse(pixels::split(right.ask("clock"), '\n')[1]);
  CHECK(reply["shared_us"] == str(shared));
  CHECK(reply["uptime_us"] == "700000");
}
