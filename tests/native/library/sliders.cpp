#include "../rig/programs.h"
#include "house.h"

using namespace rig;

namespace {

/// Still: the sliders at these positions are its red, green and blue.
Assembly mixer(std::vector<std::string> labels = {"Red", "Green", "Blue"}, std::array<int, 3> positions = {0, 1, 2}) {
  Assembly program{.sliders = std::move(labels), .pixel = op(Op::rgb, {OUTPUT_PLACE, 1, 2, 3})};
  for (int i = 0; i < 3; i++) program.frame += op(Op::slider, {0, positions[i]}) + op(Op::hold, {1 + i, 0});
  return program;
}

constexpr Pixel YELLOW{255, 255, 0, 0}, CYAN{0, 255, 255, 0};

struct Mixers : Room {
  Mixers() {
    save_effect(*this, "one", mixer());
    save_effect(*this, "two", mixer());
  }
  /// What the light `b` reports, once its pixels have been found to be `shown`.
  std::string sliders_showing(Pixel shown) {
    CHECK(pixels(1)[0] == shown);
    return of("b", "sliders");
  }
};

}  // namespace

TEST_CASE_FIXTURE(Mixers, "sliders are set by position, and outlast a power cut") {
  set("b", "effect=my_one sliders=1000");
  CHECK(sliders_showing(RED) == "1000");
  set("b", "sliders=-,1000");
  CHECK(sliders_showing(YELLOW) == "1000,1000");
  set("b", "sliders=%2C-%2C5000, colors=ff00ff");
  CHECK(sliders_showing(CYAN) == ",1000,5000");
  set("b", "palette=ocean");
  cut_power_after_3_s(*this);
  CHECK(sliders_showing(CYAN) == ",1000,5000");
  set("b", "colors=ff00ff");
  set("b", "sliders=");
  CHECK((sliders_showing(DARK) == "" && of("b", "colors") == "ff00ff"));

  const std::vector<Fields> before = view();
  for (const char *bad : {"1,2,3,4,5", "1000000001", ",-1000000001"})
    CHECK(refusal(std::string("set light=b sliders=") + bad) == "out_of_range");
  for (const std::string &bad : {std::string("0.5"), std::string("1,x"), std::string("--"), std::string(80, '1')})
    CHECK(refusal("set light=b sliders=" + bad) == "invalid");
  CHECK(view() == before);
}

TEST_CASE_FIXTURE(Mixers, "sliders never pass to another effect, and come back with their own") {
  for (const std::string how : {"tuning=own rules=1", "tuning=keep rules=1", ""}) {
    CAPTURE(how);
    const auto ask = [&](const std::string &fields) { send("set light=b on=1 run=7 " + how + " " + fields); };
    ask("effect=my_two sliders=,1000");
    ask("effect=my_one sliders=");
    ask("sliders=1000");
    ask("effect=my_two");
    CHECK(sliders_showing(GREEN) == ",1000");
    ask("effect=rainbow sliders=5");
    CHECK(!item("light", "b").contains("sliders"));
    ask("sliders=5");
    cut_power_after_3_s(*this);
    ask("effect=my_one sliders=-,1000");
    CHECK(sliders_showing(YELLOW) == "1000,1000");
    ask("effect_step=1 sliders=5");
    CHECK((sliders_showing(GREEN) == ",1000" && of("b", "effect") == "my_two"));
    // Set while the light is off, they are still their effect's.
    send("set light=b on=0");
    send("set light=b sliders=,,1000");
    ask("effect=my_one");
    CHECK(sliders_showing(YELLOW) == "1000,1000");
    ask("effect=my_two");
    CHECK(sliders_showing(BLUE) == ",,1000");
  }
  set("a", "effect=my_two");
  CHECK(of("a", "sliders") == "");
}

TEST_CASE_FIXTURE(Mixers, "a preset holds sliders, also for its zones, and leaves the remembered ones alone") {
  set("l", "effect=my_one sliders=1000");
  set("r", "effect=my_two sliders=,1000 colors=010203");
  send("save_preset light=a name=Room with_zones=1");
  send("put_preset name=Blue effect=my_one sliders=,,1000");
  send("put_preset name=Plain effect=rainbow sliders=1000");
  CHECK(!item("preset", "Plain").contains("sliders"));
  set("a", "effect=off");
  set("l", "sliders=");
  set("b", "effect=my_one sliders=1000");
  cut_power_after_3_s(*this);

  set("a", "preset=Room");
  CHECK((pixels()[0] == RED && pixels()[8] == GREEN && of("a", "preset") == "Room"));
  set("b", "preset=Blue");
  CHECK((sliders_showing(BLUE) == item("preset", "Blue")["sliders"] && of("b", "preset") == "Blue"));
  set("b", "effect=my_one");
  CHECK(sliders_showing(RED) == "1000");
  set("b", "preset=Blue keep=sliders");
  CHECK((sliders_showing(RED) == "1000" && of("b", "preset") == ""));
  set("b", "effect=my_two keep=sliders");
  CHECK(sliders_showing(DARK) == "");
  set("b", "preset=Blue sliders=,1000,-");
  CHECK((sliders_showing(CYAN) == ",1000,1000" && of("b", "preset") == ""));

  send(playlist_request("name=Both", {"preset=Blue", "effect=my_two"}));
  set("b", "effect=my_two sliders=,1000");
  set("b", "playlist=Both transition_ms=0");
  CHECK(sliders_showing(BLUE) == ",,1000");
  run_ms(1500);
  CHECK(sliders_showing(GREEN) == ",1000");
}

TEST_CASE_FIXTURE(Mixers, "a value follows its slider through an edit of the effect, with no flicker") {
  set("b", "effect=my_two sliders=1000");
  set("l", "effect=my_one sliders=,,1000");
  set("l", "effect=off");
  send("put_preset name=Cyan effect=my_one sliders=,1000,1000");
  set("b", "effect=my_one sliders=1000,1000");
  send("configure strip=b transition_ms=1000");
  run_ms(200);

  save_effect(*this, "one", mixer({"New", "Blue", "Red", "Green"}, {2, 3, 1}));
  for (const Frame &frame : {(run_ms(20), wires[1].frames.back()), (run_ms(500), wires[1].frames.back())})
    CHECK(frame.pixels()[0] == YELLOW);
  cut_power_after_3_s(*this);
  CHECK((of("b", "sliders") == ",,1000,1000" && item("preset", "Cyan")["sliders"] == ",1000,,1000"));
  set("l", "effect=my_one");
  CHECK(of("l", "sliders") == ",1000");

  // Red is renamed, and Green goes.
  save_effect(*this, "one", mixer({"New", "Blue", "Rot"}, {2, 0, 1}));
  CHECK(of("b", "sliders") == ",,1000");
  set("b", "effect=my_two");
  CHECK(of("b", "sliders") == "1000");
}

TEST_CASE("the parts of a joined light remember one set of sliders") {
  House house;
  for (Rig *board : house.boards()) save_effect(*board, "one", mixer());
  house.set("tuning=own effect=my_one sliders=1000");
  house.set("tuning=own effect=fire");
  house.set("tuning=own effect=my_one sliders=-,1000");
  CHECK(house.agree());
  CHECK(house.joined_pixels()[20] == YELLOW);
}

TEST_CASE_FIXTURE(Mixers, "an own effect shows the light's colour only if it reads it") {
  const std::string color = op(Op::light_color, {1}), palette = op(Op::time, {0}) + op(Op::wrap, {2, 0});
  save_effect(*this, "tinted", {.frame = color, .pixel = op(Op::copy_color, {OUTPUT_PLACE, 1})});
  save_effect(*this, "both", {.frame = color + palette, .pixel = op(Op::wheel, {OUTPUT_PLACE, 2})});
  save_effect(*this, "turning", turning());
  for (const std::string effect : {"my_tinted", "my_both", "my_turning", "my_one"}) {
    const bool reads = effect == "my_tinted" || effect == "my_both";
    set("b", "effect=" + effect);
    CHECK(of("b", "colored") == str(reads));
    set("b", "color=00ff00");
    CHECK(of("b", "effect") == (reads ? effect : "off"));
  }
  set("b", "effect=my_turning palette=color");
  CHECK((of("b", "colored") == "1" && pixels(1)[0][0] == 0));
}
