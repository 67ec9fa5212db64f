// Walks over a light's steps.

#include "room.h"

using namespace rig;

namespace {

/// The strip `b` has four steps, and is off with a red look. A step takes 400 ms, and the hold 2 s.
struct Stairs : Room {
  Stairs() {
    send("set_shape light=b type=steps lengths=10,14,12,12");
    set("b", "color=ff0000");
    send("set light=b on=0");
    run_ms(3000);
  }
  void walk(const std::string &from, const std::string &more = "") {
    send("set rules=1 light=b walk_step_ms=400 walk_hold_ms=2000 walk=" + from + " " + more);
  }
  /// After so long: # for a step in full red, . for a dark one and + for one between.
  std::string after(int ms) {
    run_ms(ms);
    const std::vector<Pixel> all = wires[1].frames.back().pixels();
    std::string steps;
    for (const auto &[first, last] : {std::pair{0, 9}, {10, 23}, {24, 35}, {36, 47}})
      steps += all[first] != all[last] ? '?' : all[first] == RED ? '#' : all[first] == DARK ? '.' : '+';
    return steps;
  }
};

}  // namespace

TEST_CASE_FIXTURE(Stairs, "a walk lights the steps in turn, holds, and goes out the same way without a save") {
  const size_t writes = flash.writes;
  for (const bool from_end : {false, true}) {
    walk(from_end ? "end" : "start");
    CHECK(of("b", "on") + of("b", "walking") == "11");
    std::string seen;
    for (const int ms : {200, 400, 400, 400, 400, 1750, 250, 400, 400, 400, 400}) {
      std::string steps = after(ms);
      if (from_end) std::ranges::reverse(steps);
      seen += steps + ' ';
    }
    CHECK(seen == "+... #+.. ##+. ###+ #### #### +### .+## ..+# ...+ .... ");
    CHECK(of("b", "on") + of("b", "walking") == "0");
  }
  run_ms(3000);
  CHECK(flash.writes == writes);
}

TEST_CASE_FIXTURE(Stairs, "a second person adds light, and leaves nobody in the dark") {
  walk("start");
  CHECK(after(200) == "+...");
  walk("end");
  CHECK(after(300) == "#+.+");
  CHECK(after(600) == "####");
  SUBCASE("each then takes their light along") { CHECK(after(3800) == "#+.+"); }
  SUBCASE("a trigger in the hold starts that anew") {
    run_ms(2000);
    walk("end");
    CHECK(after(3550) == "####");
    CHECK(after(650) == "##+.");
  }
  SUBCASE("a trigger while they go out keeps what is lit") {
    CHECK(after(3800) == "#+.+");
    walk("start");
    CHECK(after(390) == "##.#");
    CHECK(after(600) == "##+#");
  }
}

TEST_CASE_FIXTURE(Stairs, "a walk's brightness is its own, and a command takes over from it") {
  walk("start", "walk_brightness=100");
  CHECK(after(600) == "++..");
  CHECK(of("b", "shown_brightness") + " " + of("b", "brightness") == "100 255");
  SUBCASE("on stays on") {
    set("b", "");
    CHECK(after(6000) == "####");
    walk("end");
    CHECK(after(6000) + of("b", "on") + of("b", "walking") == "####1");
  }
  SUBCASE("a step starts from what shows") {
    send("set rules=1 light=b brightness_step=10");
    CHECK(after(6000) + of("b", "brightness") == "++++110");
  }
  SUBCASE("a toggle ends it") {
    send("set rules=1 light=b on=toggle");
    CHECK(after(50) + of("b", "on") == "....0");
    walk("end");
    CHECK(after(600) == "..+#");
  }
  SUBCASE("a power cut leaves it off") {
    cut_power_after_3_s(*this);
    CHECK(after(200) + of("b", "on") == "....0");
  }
}

TEST_CASE_FIXTURE(Room, "a zone without steps walks along its wire, over what lies beneath") {
  set("l", "color=ff0000");
  send("set light=l on=0");
  send("set light=l walk=start walk_step_ms=400");
  CHECK(of("a", "on") + of("a", "entry") == "1zones");
  send("set light=a on=0");
  CHECK(of("a", "on") + of("l", "on") == "00");
  set("a", "color=0000ff");
  send("set light=l walk=start walk_step_ms=400");
  run_ms(700);
  const std::vector<Pixel> all = pixels();
  CHECK((all[1] == RED && all[3] == BLUE && all[8] == BLUE));
}
