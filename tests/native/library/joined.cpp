// Joined lights across boards, as a client drives them.

#include <set>

#include "house.h"

using namespace rig;

namespace {

std::string stripes(int first, int count, bool backwards = false) {
  std::string bytes;
  for (int i = 0; i < count; i++) {
    const int pixel = backwards ? first + count - 1 - i : first + i;
    bytes += {static_cast<char>(pixel * 5 + 20), static_cast<char>(pixel % 3 * 120), static_cast<char>(255 - pixel)};
  }
  return base64(bytes);
}

void paint_stripes(House &house) {
  house.single.send("paint light=one joined=8 runs=0:" + stripes(0, House::LENGTH));
  house.left.send("paint runs=0:" + stripes(0, 11) + house.part(0));
  house.right.send("paint runs=0:" + stripes(15, 23, true) + house.part(1));
  house.left.send("paint runs=0:" + stripes(38, 9) + house.part(2));
}

void give_canvas(House &house) {
  for (Rig *board : {&house.left, &house.right}) {
    board->send("paint_canvas joined=9 canvas=47 fresh=1 runs=0:" + stripes(0, House::LENGTH));
  }
}

std::string three_steps(Rig &board, const std::string &fields) {
  const std::string steps =
      "step effect=fire duration_ms=730\nstep effect=comet duration_ms=510\nstep effect=twinkle duration_ms=640";
  return "save_playlist name=P blob=" + put(board, steps) + " " + fields;
}

}  // namespace

TEST_CASE("for every effect, three unequal parts show what one strip of that length shows") {
  for (const pixels::Chip *chip : {FAST, WIDE, WHITE}) {
    House house(chip);
    paint_stripes(house);
    std::set<std::vector<Pixel>> pictures;
    for (const pixels::Effect &effect : pixels::effects()) {
      for (const std::string tuning : {"palette=default speed=50 intensity=50 reverse=0 backdrop=",
                                       "colors=ff0000,00ff80,ffffff speed=83 intensity=90 reverse=1 backdrop=000040"}) {
        INFO(chip->key, " ", effect.key, " ", tuning);
        house.set("color=ff8020 effect=" + std::string(effect.key) + " " + tuning +
                  (effect.key == pixels::PROGRESS_EFFECT ? " progress=6100" : ""));
        if (effect.traits & pixels::PAINTED) give_canvas(house);
        CHECK(house.agree());
        pictures.insert(house.single_pixels());
      }
    }
    CHECK(pictures.size() > 3 * pixels::effects().size() / 2);
  }
}

TEST_CASE_FIXTURE(House, "parts that are alike each show the whole picture, in their own direction") {
  right.send("configure strip=b pixels=11");
  const std::string request = "set on=1 effect=fire joined=9 at_us=" + str(shared);
  left.send(request + " light=a");
  right.send(request + " light=b backwards=1");
  run_ms(500);
  std::vector<Pixel> turned = last_pixels(right, 0);
  CHECK(last_pixels(left, 0) != turned);
  std::ranges::reverse(turned);
  CHECK(last_pixels(left, 0) == turned);
}

TEST_CASE_FIXTURE(House, "a part leaves the picture for a look of its own, and not for a switch or a brightness") {
  const std::map<std::string, bool> stays{{"set on=0", true},
                                          {"set on=1 brightness=9", true},
                                          {"notify", true},
                                          {"set restores=1 on=1 effect=comet", true},
                                          {"set restores=1 on=1 effect=fire", false},
                                          {"set effect=comet", false},
                                          {"set color=00ff00", false},
                                          {"set speed=9", false},
                                          {"set progress=9", false},
                                          {"set joined=0", false},
                                          {"paint background=ff0000", false}};
  for (const auto &[request, is_kept] : stays) {
    INFO(request);
    set("effect=comet speed=50 color=ff0000");
    const std::string stamp = right.item("light", "b").at("stamp");
    right.send(request + " rules=1 light=b");
    Fields light = right.item("light", "b");
    CHECK(light.contains("joined") == is_kept);
    CHECK(light.contains("canvas") == is_kept);
    CHECK(light["stamp"] == stamp);
  }
}

TEST_CASE_FIXTURE(House, "a part takes its place again from another's beat and start") {
  for (Rig *board : boards()) board->send(three_steps(*board, "shuffle=1"));
  for (const std::string look : {"effect=twinkle speed=70", "playlist=P"}) {
    set(look);
    right.send("set light=b effect=rainbow");
    CHECK(!agree());
    Fields lead = left.item("light", "a");
    right.send("set " + look + " beat=" + lead.at("beat") + " start_us=" + lead.at("start_us") + part(1));
    CHECK(agree());
  }
}

TEST_CASE_FIXTURE(House, "parts stay in step through a new speed, and through being switched off and on") {
  set("effect=fire");
  for (const char *speed : {"speed=100", "speed=0", "speed_step=37"}) {
    set(speed);
    CHECK(agree());
  }
  right.send("set light=b on=0");
  CHECK(!agree());
  right.send("set light=b on=1");
  CHECK(agree());
}

TEST_CASE_FIXTURE(House, "an effect that plays once starts again when its light comes on") {
  set("effect=fill color=ff0000");
  run_ms(9000);
  ask("set on=0");
  run_ms(100);
  set("");
  run_ms(100);
  CHECK(joined_pixels().back() == DARK);
  CHECK(agree());
}

TEST_CASE_FIXTURE(House, "after a power cut a part has its slice, and is in step a second after it is told the time") {
  for (Rig *board : boards()) board->send(three_steps(*board, "shuffle=1"));
  for (const std::string look : {"effect=twinkle", "playlist=P"}) {
    set(look);
    run_ms(3000);
    const std::string record = exported(right);
    right.power_cycle();
    CHECK(!agree());
    tell_time(right);
    run_ms(1000);
    CHECK(agree());

    right.send("set light=b effect=rainbow");
    REQUIRE(import(right, record) == "");
    run_ms(100);
    CHECK(agree());
  }
}

TEST_CASE_FIXTURE(House, "a playlist changes step on all boards in the same picture, and writes nothing") {
  for (const char *transition : {"0", "200"}) {
    for (Rig *board : boards()) board->send(three_steps(*board, std::string("shuffle=1 transition_ms=") + transition));
    set("playlist=P");
    set("effect_step=1");
    run_ms(3000);
    const size_t writes = right.flash.writes;
    std::set<std::string> effects;
    for (int i = 0; i < 600; i++) {
      run_ms(10);
      REQUIRE(joined_pixels() == single_pixels());
      if (i % 40 == 0) effects.insert(right.item("light", "b")["effect"]);
    }
    CHECK(effects.size() == 3);
    CHECK(right.flash.writes == writes);
  }
}

TEST_CASE_FIXTURE(House, "a joined light remembers its effects' tuning apart from its parts'") {
  right.send("set rules=1 tuning=own on=1 light=b effect=fire speed=10");
  set("tuning=own effect=fire");
  CHECK(right.item("light", "b")["speed"] == "50");
  set("speed=90");
  set("tuning=own effect=comet");
  cut_power_after_3_s(right);
  set("tuning=own effect=fire");
  CHECK(right.item("light", "b")["speed"] == "90");
  right.send("set rules=1 tuning=own light=b effect=fire");
  CHECK(right.item("light", "b")["speed"] == "10");
}

TEST_CASE_FIXTURE(House, "a sweep crosses the whole joined light") {
  const std::string sweep = "notify pattern=sweep color=ffffff duration_ms=9000 at_us=" + str(shared);
  // An effect beneath keeps the boards' pictures on the same ticks.
  set("effect=comet");
  single.send(sweep + " light=one");
  for (size_t i = 0; i < PARTS.size(); i++) board_of(i).send(sweep + " canvas=47 " + PARTS[i]);
  CHECK(agree());
  CHECK(single_pixels()[0] != single_pixels()[20]);
}

TEST_CASE("a notification reaches every part, however many zones of one strip they are") {
  Rig stairs(undithered("a", FAST, 32));
  for (int i = 0; i < 32; i++) {
    stairs.send("save_zone strip=a name=S zone=s" + str(i) + " from=" + str(i) + " to=" + str(i));
    stairs.send("notify color=ff0000 canvas=32 light=s" + str(i) + " offset=" + str(i));
  }
  for (int i = 1; i < 8; i++) stairs.send("notify color=0000ff light=s0 priority=" + str(i));
  std::vector<Pixel> wanted(32, RED);
  wanted[0] = BLUE;
  CHECK(stairs.show("sync").pixels() == wanted);
  stairs.run_ms(3000);
  CHECK(stairs.show("sync").pixels() == std::vector(32, DARK));
}

TEST_CASE_FIXTURE(House, "a preset's painting is stretched over the canvas, and scrolls across it") {
  for (const std::string effect : {"picture", "scrolling_picture"}) {
    for (Rig *board : boards()) {
      const std::string body = "part id=x name=X pixels=20\npixels first=0 channels=3 data=" + stripes(3, 20);
      board->send("put_preset name=Flag effect=" + effect + " blob=" + put(*board, body));
    }
    set("preset=Flag");
    CHECK(agree());
    CHECK(single_pixels()[0] != single_pixels()[20]);
    CHECK(right.item("light", "b").contains("has_canvas_painting") == (effect != "picture"));
    set("effect=off");
  }
}

TEST_CASE_FIXTURE(House, "a canvas's painting is held only while a part scrolls it") {
  const auto held = [&] { return right.controller->board().canvas_paintings.size(); };
  set("effect=scrolling_picture");
  CHECK(!right.item("light", "b").contains("has_canvas_painting"));
  give_canvas(*this);
  run_ms(11'000);
  CHECK(right.item("light", "b")["has_canvas_painting"] == "1");
  paint_stripes(*this);
  CHECK(held() == 0);
  give_canvas(*this);
  run_ms(9000);
  CHECK(held() == 1);
  run_ms(2000);
  CHECK(held() == 0);
}

TEST_CASE_FIXTURE(House, "a part lights itself, and takes one look of a preset with zones") {
  left.send("set rules=1 light=c on=0");
  left.send("set rules=1 light=z on=1 color=00ff00");
  left.send("save_preset light=c name=Zoned with_zones=1");
  left.send("set rules=1 light=c on=1 joined=5");
  CHECK(left.item("light", "c")["cover"] == "");
  left.send("set rules=1 light=a on=1 joined=5 preset=Zoned");
  run_ms(100);
  CHECK(last_pixels(left, 0) == std::vector(11, GREEN));
  CHECK(left.controller->board().zone_count() == 1);
}

TEST_CASE_FIXTURE(House, "wrong fields for a joined light or the clock are refused, and change nothing") {
  const std::vector<Fields> before = right.view();
  const std::map<std::string, std::string> refusals{
      {"set light=b on=1 joined=1 canvas=4097", "out_of_range"},
      {"set light=b on=1 joined=1 canvas=10 offset=11", "out_of_range"},
      {"set light=b on=1 beat=1 at_us=0", "out_of_range"},
      {"paint_canvas joined=1 canvas=2 runs=2:AAAA", "out_of_range"},
      {"paint_canvas canvas=2", "missing"},
      {"clock shared_us=5", "missing"},
      {"clock shared_us=5 uptime_us=0 rate_ppb=2000001", "out_of_range"},
      {"clock shared_us=5 uptime_us=99000000000 rate_ppb=0", "out_of_range"}};
  for (const auto &[request, code] : refusals) CHECK_MESSAGE(right.refusal(request) == code, request);
  CHECK(right.view() == before);
}
