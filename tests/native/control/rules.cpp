#include "../rig/random_commands.h"

using namespace rig;

namespace {

constexpr Pixel RED{255, 0, 0, 0}, BLUE{0, 0, 255, 0};

struct Room : Rig {
  Room() : Rig(strip("a", FAST, 6)) {
    send("save_zone zone=l strip=a name=L from=0 to=1");
    send("save_zone zone=r strip=a name=R from=2 to=3");
  }
  void set(const std::string &fields) { send("set rules=1 tuning=own " + fields); }
  std::string of(const std::string &light, const std::string &field) { return item("light", light)[field]; }
  void cut_power() {
    run_ms(3000);
    power_cycle();
  }
  std::vector<Pixel> pixels() {
    run_ms(150);
    return wires[0].frames.back().pixels();
  }
};

}  // namespace

TEST_CASE_FIXTURE(Room, "a request without the new fields means what it did") {
  send("set light=l on=1");
  send("set light=a on=1 effect=rainbow palette=ocean");
  send("set light=a on=1 effect=fire");
  send("set light=a on=1 color=ff0000");
  send("set light=a on=1 brightness=10");
  CHECK((of("a", "effect") == "fire" && of("a", "palette") == "ocean" && of("l", "brightness") == "255"));
  send("save_zone zone=r to=5");
  send("set light=r on=1");
  send("set light=a on=1 progress=5000");
  CHECK((of("r", "on") == "1" && of("a", "effect") == "progress" && of("a", "brightness") == "10"));
  send("set light=a on=0");
  send("set light=a on=1 brightness=255 transition_ms=600000");
  send("set light=a brightness_step=-5");
  CHECK((of("a", "effect") == "progress" && of("a", "brightness") == "250"));
}

TEST_CASE_FIXTURE(Room, "a full pool forgets the tuning that was used longest ago, and defaults take no place") {
  std::vector<std::string> keys;
  for (const pixels::Effect &effect : pixels::effects().first(33)) keys.emplace_back(effect.key);
  for (size_t i = 0; i < 32; i++) {
    for (const std::string light : {"l", "r"}) set("light=" + light + " on=1 speed=7 effect=" + keys[i]);
  }
  for (const pixels::Effect &effect : pixels::effects()) set("light=a on=1 effect=" + std::string(effect.key));
  set("light=l on=1 effect=" + keys[0]);
  CHECK(of("l", "speed") == "7");
  set("light=l on=1 speed=7 effect=" + keys[32]);
  set("light=l on=1 effect=off");
  cut_power();
  const auto speed_of = [&](const std::string &light, size_t effect) {
    set("light=" + light + " on=1 effect=" + keys[effect]);
    return of(light, "speed");
  };
  CHECK((speed_of("r", 0) == "50" && speed_of("l", 0) == "7" && speed_of("l", 1) == "7" && speed_of("l", 32) == "7"));
}

TEST_CASE_FIXTURE(Room, "a removed palette or zone leaves nothing in the pool") {
  send("save_palette key=mine label=Mine colors=ff0000");
  for (const std::string light : {"a", "l"}) {
    set("light=" + light + " on=1 effect=fire palette=mine speed=7");
    set("light=" + light + " on=1 effect=off");
  }
  send("remove_palette key=mine");
  send("remove_zone zone=l");
  send("save_zone zone=l strip=a name=L from=0 to=1");
  for (const std::string light : {"a", "l"}) set("light=" + light + " on=1 effect=fire");
  CHECK((of("a", "palette") == "default" && of("a", "speed") == "7" && of("l", "speed") == "50"));
}

TEST_CASE_FIXTURE(Room, "the zones' shares, and the look from before a bar, survive a power cut") {
  send("paint light=a background=0000ff");
  set("light=l on=1 brightness=77");
  set("light=a brightness=1");
  cut_power();
  set("light=a brightness=255");
  CHECK(of("l", "brightness") == "77");
  set("light=l on=0");
  set("light=a on=1 progress=5000 color=ff0000");
  send("save_preset light=r name=Any");
  cut_power();
  set("light=a on=0");
  set("light=a on=1");
  CHECK(pixels() == std::vector<Pixel>(6, BLUE));
}

TEST_CASE_FIXTURE(Room, "a sunset ends only its own light") {
  set("light=a on=1 color=0000ff");
  set("light=l on=1 color=ff0000");
  set("light=r on=1 effect=sunset speed=100");
  run_ms(74'000);
  CHECK(of("r", "on") == "1");
  run_ms(2000);
  CHECK(of("r", "on") == "0");
  CHECK(pixels() == std::vector<Pixel>{RED, RED, BLUE, BLUE, BLUE, BLUE});
  set("light=a on=1 effect=sunset speed=100");
  run_ms(76'000);
  CHECK(of("a", "effect") == "zones");
  CHECK(pixels() == std::vector<Pixel>{RED, RED, {}, {}, {}, {}});

  set("light=l on=0");
  set("light=a on=1 effect=sunset");
  run_ms(76'000);
  cut_power();
  CHECK(of("a", "on") == "0");
  set("light=a on=1");
  CHECK(pixels() == std::vector<Pixel>(6, BLUE));
}

TEST_CASE_FIXTURE(Room, "a hold keeps its rate, and the zones their shares") {
  set("light=a on=1 brightness=255");
  set("light=l on=1 brightness=30");
  run_ms(100);
  send("set light=a dim=down dim_rate=20");
  run_ms(2500);
  CHECK(of("a", "fading") == "1");
  send("set light=a dim=stop");
  CHECK((of("a", "brightness") == "127" || of("a", "brightness") == "128"));
  CHECK((of("l", "brightness") == "15" && of("a", "fading") == "0"));
  for (const int64_t held_ms : {2400, 5000}) {
    send("set light=a dim=down dim_rate=20");
    run_ms(held_ms);
    send("set light=a dim=stop");
    run_ms(100);
  }
  CHECK(of("a", "brightness") == "1");
  send("set light=a dim=alternate dim_rate=20");
  run_ms(2500);
  send("set light=a dim=stop");
  set("light=a brightness=255");
  CHECK(std::abs(std::stoi(of("l", "brightness")) - 30) <= 1);
}
