// A joined light of the YAML, which the board drives itself.

#include "house.h"
#include "pixel_strip_model/joined_lights.h"

using namespace rig;

namespace {

constexpr pixels::ZoneConfig SINK[] = {{"sink", "Sink", 2, 8}};
constexpr pixels::PartConfig PARTS[] = {{"hob"}, {"sink", true, 3}};
constexpr pixels::JoinedConfig JOINED[] = {{"kitchen", "The kitchen", PARTS}};

/// `kitchen` is the strip `hob` (10), a space of 3, and the zone `sink` (7) backwards. The strip `one` is as long.
struct Kitchen : Rig {
  Kitchen() : Rig({undithered("hob", FAST, 10), undithered("wall", FAST, 12), undithered("one", FAST, 20)}) {
    strips[1].zones = SINK;
    joined = JOINED;
    power_cycle();
  }
  void set(const std::string &fields) { send("set rules=1 tuning=own light=kitchen " + fields); }
  std::string of(const std::string &light, const std::string &field) { return item("light", light)[field]; }
  /// The pixels on either side of the space, in the canvas's order.
  std::vector<Pixel> shown() {
    run_ms(150);
    std::vector<Pixel> all = last_pixels(*this, 0);
    const std::vector<Pixel> wall = last_pixels(*this, 1);
    all.insert(all.end(), wall.rend() - 9, wall.rend() - 2);
    return all;
  }
  bool matches_one() {
    const std::vector<Pixel> all = shown();
    std::vector<Pixel> one = last_pixels(*this, 2);
    one.erase(one.begin() + 10, one.begin() + 13);
    return all == one && all != std::vector(all.size(), all[0]);
  }
  void set_both(const std::string &fields) {
    for (const char *light : {"kitchen", "one"}) send("set rules=1 on=1 beat=6 " + fields + " light=" + light);
  }
};

}  // namespace

TEST_CASE_FIXTURE(Kitchen, "the YAML's joined light is an item, and its id is taken") {
  Fields item = this->item("joined", "kitchen");
  item.erase("rev");
  CHECK(item == Fields{{"", "joined"},
                       {"id", "kitchen"},
                       {"name", "The kitchen"},
                       {"key", str(pixels::key_of(JOINED[0]))},
                       {"mode", "end_to_end"},
                       {"parts", "hob,sink"},
                       {"backwards", "0,1"},
                       {"spaces", "0,3"},
                       {"space_after", "0"}});
  CHECK(refusal("save_zone zone=kitchen strip=hob name=K from=0 to=1") == "taken");
  CHECK(refusal("save_preset light=kitchen name=K with_zones=1") == "invalid");
  CHECK(refusal("set light=kitchen effect=zones") == "not_found");
}

TEST_CASE_FIXTURE(Kitchen, "it shows one picture, also after a power cut with no clock") {
  set_both("effect=fire");
  CHECK(matches_one());
  cut_power_after_3_s(*this);
  CHECK(matches_one());
  for (const char *light : {"kitchen", "one"}) send(std::string("notify pattern=sweep color=ffffff light=") + light);
  CHECK(matches_one());
}

TEST_CASE_FIXTURE(Kitchen, "any command brings back a part that has left") {
  send("save_playlist name=P blob=" +
       put(*this, "step effect=fire duration_ms=900\nstep effect=rainbow duration_ms=900"));
  for (const std::string look : {"effect=fire", "playlist=P"}) {
    for (const std::string stray : {"hob", "sink"}) {
      set_both(look);
      send("set rules=1 effect=off color=00ff00 brightness=7 light=" + stray);
      CHECK(!matches_one());
      set("on=1");
      for (int i = 0; i < 10; i++) CHECK(matches_one());
    }
  }
}

TEST_CASE_FIXTURE(Kitchen, "a toggle and a step count once, for the whole") {
  send("set rules=1 light=sink on=1 brightness=100");
  set("brightness_step=20");
  CHECK(of("hob", "brightness") + " " + of("sink", "brightness") == "120 120");
  send("set rules=1 light=hob on=0");
  send("set rules=1 light=sink color=ff0000");
  CHECK(pixels::is_lit(controller->board(), JOINED[0]));
  set("on=toggle");
  CHECK(shown() == std::vector(17, DARK));
  CHECK(!pixels::is_lit(controller->board(), JOINED[0]));
  set("on=toggle effect=comet");
  set("effect_step=1");
  CHECK(of("hob", "effect") != "comet");
  for (const char *field : {"on", "effect", "beat", "stamp"}) CHECK(of("hob", field) == of("sink", field));
}

TEST_CASE_FIXTURE(Kitchen, "its parts move when one is resized or removed") {
  set("on=1 effect=fire");
  send("configure strip=hob pixels=15");
  CHECK(of("sink", "offset") + " " + of("hob", "canvas") == "18 25");
  send("remove_zone zone=sink");
  CHECK(of("hob", "canvas") == "18");
  set("effect=comet");
  CHECK(of("hob", "effect") == "comet");
}

TEST_CASE_FIXTURE(Kitchen, "its painting scrolls across the parts, and is saved whole in a preset") {
  const std::string part = " joined=" + str(pixels::key_of(JOINED[0])) + " canvas=20";
  send("paint light=hob background=ff0000" + part);
  send("paint light=sink background=0000ff runs=0:AP8A offset=13 backwards=1" + part);
  send("save_preset light=kitchen name=Flag");
  CHECK(of("sink", "preset") == "Flag");
  send("set light=one on=1 preset=Flag");
  CHECK(matches_one());
  CHECK(shown().back() == GREEN);
  set_both("effect=scrolling_picture");
  run_ms(500);
  CHECK(matches_one());
  cut_power_after_3_s(*this);
  run_ms(500);
  CHECK(matches_one());
}
