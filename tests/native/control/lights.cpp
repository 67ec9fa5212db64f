#include <set>

#include "../rig/random_commands.h"

using namespace rig;

namespace {

struct Desk : Rig {
  Desk() : Rig(strip("a", FAST, 6)) {
    send("save_zone zone=l strip=a name=L from=0 to=1");
    send("save_zone zone=r strip=a name=R from=2 to=3");
  }
  std::string lit() {
    std::string ids;
    for (Fields &item : items()) ids += item[""] == "light" && item["on"] == "1" ? item["id"] : "";
    std::sort(ids.begin(), ids.end());
    return ids;
  }
};

}  // namespace

TEST_CASE_FIXTURE(Desk, "a zone lights alone, whatever was lit before the strip was switched off") {
  send("set light=a on=1");
  send("set light=r on=1");
  send("set light=a on=0");
  CHECK(lit() == "");
  const std::vector<Pixel> pixels = show("set light=l on=1 color=ff0000").pixels();
  CHECK(pixels == std::vector<Pixel>{{255, 0, 0, 0}, {255, 0, 0, 0}, {}, {}, {}, {}});
  CHECK(lit() == "al");
  CHECK(item("light", "a")["effect"] == "zones");
  send("set light=l on=0");
  CHECK(lit() == "");
}

TEST_CASE_FIXTURE(Desk, "a plain turn-on brings the look back, and a colour takes the whole strip") {
  send("set light=l on=1 color=ff0000");
  const std::vector<Pixel> look = show("set light=r on=1 color=00ff00").pixels();
  CHECK(show("set light=a on=0").pixels() == std::vector<Pixel>(6));
  CHECK(show("set light=a on=1").pixels() == look);
  send("set light=a on=0");
  CHECK(show("set light=a on=1 color=0000ff").pixels() == std::vector<Pixel>(6, {0, 0, 255, 0}));
  CHECK(lit() == "a");
}

TEST_CASE_FIXTURE(Desk, "dimming a strip whose own light can't be seen dims its zones") {
  send("set light=l on=1 brightness=200");
  send("set light=r on=1 brightness=100");
  CHECK(item("light", "a")["brightness"] == "200");
  send("set light=a on=1 brightness=100");
  CHECK((item("light", "l")["brightness"] == "100" && item("light", "r")["brightness"] == "50"));

  send("set light=a on=1 color=ffffff brightness=200");
  CHECK(item("light", "l")["brightness"] == "100");
  send("save_zone zone=r to=5");
  send("set light=a on=1 brightness=100");
  CHECK(item("light", "l")["brightness"] == "50");
}

TEST_CASE("a snapshot of a strip and its zones comes back from any state, in any order") {
  for (uint32_t seed = 0; seed < 60; seed++) {
    Desk board;
    if (seed % 2) board.send("save_zone zone=r to=5");
    RandomCommands random(seed, {});
    const auto shuffle_state = [&] {
      for (int i = 0; i < 5; i++) {
        board.send("set light=" + random.pick({"a", "l", "r"}) + " " +
                   random.pick({"on=0", "on=0", "on=1", "on=1 brightness=130", "on=1 brightness=255",
                                "on=1 color=ff0000", "on=1 kelvin=3000", "on=1 effect=gradient", "on=1 effect=off"}));
      }
    };
    const auto scene_call = [&](const std::string &id) {
      Fields light = board.item("light", id);
      if (light["on"] == "0") return "set on=0 light=" + id;
      return "set on=1 light=" + id + " brightness=" + light["brightness"] + " effect=" + light["effect"] +
             (light["kelvin"] == "0" ? " color=" + light["color"] : " kelvin=" + light["kelvin"]);
    };
    shuffle_state();
    std::map<std::string, std::string> scene;
    for (const char *id : {"a", "l", "r"}) scene[id] = scene_call(id);
    const auto picture = [&] {
      board.run_ms(20);
      return board.ask("picture lights=a");
    };
    const std::string expected = picture();
    shuffle_state();
    std::vector<std::string> order{"a", "l", "r"};
    for (uint32_t i = 0; i < seed / 2 % 6; i++) std::next_permutation(order.begin(), order.end());
    for (const std::string &id : order) {
      if (scene_call(id) != scene[id]) board.send(scene[id]);
    }
    CAPTURE(seed);
    for (const std::string &id : order) CHECK(scene_call(id) == scene[id]);
    CHECK(picture() == expected);
  }
}

TEST_CASE_FIXTURE(Desk, "a light names its preset until its look is another") {
  send("set light=l on=1 effect=rainbow speed=80");
  send("save_preset light=l name=Party");
  CHECK(item("light", "l")["preset"] == "Party");
  send("set light=r on=1 preset=Party brightness=9");
  CHECK((item("light", "r")["preset"] == "Party" && item("light", "r")["speed"] == "80"));
  send("set light=r speed=10");
  CHECK(item("light", "r")["preset"] == "");
  send("remove_preset name=Party");
  CHECK((item("light", "l")["preset"] == "" && item("light", "l")["effect"] == "rainbow"));
}

TEST_CASE_FIXTURE(Desk, "a custom palette is shown, follows edits, and leaves nothing behind") {
  send("save_palette key=mine label=Mine colors=ff0000");
  CHECK(show("set light=a on=1 effect=gradient palette=mine").pixels()[3][2] == 0);
  CHECK(show("save_palette key=mine label=Mine colors=0000ff").pixels()[3][0] == 0);
  send("save_preset light=a name=P");
  send("remove_palette key=mine");
  CHECK((item("light", "a")["palette"] == "default" && item("preset")["palette"] == "default"));
}

TEST_CASE_FIXTURE(Desk, "stepping goes through every listed effect, and dimming by steps stops at the ends") {
  std::set<std::string> seen;
  size_t listed = 0;
  for (const pixels::Effect &effect : pixels::effects()) {
    if (effect.traits & pixels::UNLISTED) continue;
    listed++;
    send("set light=a on=1 effect_step=-1");
    seen.insert(item("light", "a")["effect"]);
  }
  CHECK(seen.size() == listed);
  CHECK_FALSE(seen.contains("picture"));
  send("set light=a brightness_step=-255");
  CHECK((item("light", "a")["brightness"] == "1" && lit() == "a"));
}

TEST_CASE_FIXTURE(Desk, "painting starts from the plain colour that shows, and a colour ends the painting") {
  send("set light=a on=1 color=0000ff");
  CHECK(show("paint light=a runs=1:/wAA").pixels()[0] == Pixel{0, 0, 255, 0});
  CHECK(show("paint light=a runs=2:/wAA").pixels()[1] == Pixel{255, 0, 0, 0});
  CHECK(show("set light=a on=1 color=00ff00").pixels() == std::vector<Pixel>(6, {0, 255, 0, 0}));
}

TEST_CASE_FIXTURE(Desk, "a colour alone ends a progress bar, and with a value it colours it") {
  send("set light=a on=1 progress=5000");
  CHECK(show("set light=a on=1 progress=5000 color=00ff00").pixels()[5] == Pixel{});
  CHECK(show("set light=a on=1 color=ff0000").pixels() == std::vector<Pixel>(6, {255, 0, 0, 0}));
}

TEST_CASE_FIXTURE(Desk, "a zone that a shorter strip cuts off comes back with the length") {
  const std::vector<Pixel> look = show("set light=r on=1").pixels();
  CHECK(show("configure strip=a pixels=1").pixels() == std::vector<Pixel>(1));
  send("paint light=l runs=0:////");
  send("set light=l on=0");
  CHECK(ask("picture lights=r").ends_with("length=0 pixels="));
  CHECK(show("configure strip=a reset=pixels").pixels() == look);
}
