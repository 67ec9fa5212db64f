#include "room.h"

using namespace rig;

TEST_CASE_FIXTURE(Room, "a preset's brightness applies unless the request gives one") {
  set("a", "color=ff0000 brightness=40");
  send("save_preset light=a name=Dim with_brightness=1");
  send("save_preset light=a name=Any");
  set("a", "preset=Dim brightness=200");
  set("a", "preset=Any");
  CHECK(of("a", "brightness") == "200");
  cut_power_after_3_s(*this);
  set("a", "preset=Dim");
  CHECK((of("a", "brightness") == "40" && of("a", "entry") == "Dim"));
}

TEST_CASE_FIXTURE(Room, "a preset holds a painting, and stretches it over a longer light") {
  send("paint light=a background=0000ff runs=0:/wAAAP8A");
  const std::vector<Pixel> painted = pixels();
  send("save_preset light=a name=Flag");
  CHECK(of("a", "entry") == "Flag");
  send("paint light=a background=ff0000");
  CHECK(of("a", "entry") == "picture");
  cut_power_after_3_s(*this);
  set("a", "preset=Flag");
  set("b", "preset=Flag");
  cut_power_after_3_s(*this);
  CHECK((pixels() == painted && of("a", "entry") == "Flag"));
  const std::vector<Pixel> longer = pixels(1);
  for (size_t i = 0; i < 48; i++) CHECK(longer[i] == painted[i / 2]);
}

TEST_CASE_FIXTURE(Room, "a preset with zones gives the same picture from any state") {
  save_evening();
  const std::vector<Pixel> evening = pixels();
  REQUIRE((evening[0][0] > 0 && evening[8][1] > evening[0][0] && evening[9][2] > 0 && evening[16] == DARK));
  RandomCommands random(14, {"a"});
  for (int round = 0; round < 150; round++) {
    for (int i = 0; i < 6; i++) {
      std::string command = random.next();
      if (random.below(4) == 0) command = "set rules=1 on=1 light=" + random.pick({"l", "r"}) + " effect=sunrise";
      if (random.below(20) == 0) command = "remove_zone zone=" + random.pick({"l", "r"});
      if (command.starts_with("configure") || command.starts_with("check") || command.starts_with("notify")) continue;
      CAPTURE(command);
      ask(command);
      run_ms(random.below(30));
    }
    send("set light=a preset=Evening transition_ms=0" + random.pick({"", " rules=1 on=1 tuning=own"}));
    if (round % 25 == 0) cut_power_after_3_s(*this);
    run_ms(400);
    REQUIRE(pixels() == evening);
    REQUIRE((of("a", "entry") == "Evening" && of("a", "shown_brightness") == "200"));
  }
}

TEST_CASE_FIXTURE(Room, "a preset with zones overtakes slow fades") {
  save_evening();
  const std::vector<Pixel> evening = pixels();
  send("save_zone zone=top strip=a name=Top from=4 to=20");
  set("top", "color=00ff00");
  set("l", "effect=fire");
  run_ms(100);
  send("set light=top on=0 transition_ms=60000");
  set("l", "effect=off transition_ms=60000");
  set("a", "preset=Evening");
  CHECK(pixels() == evening);
}

TEST_CASE_FIXTURE(Room, "a strip shows its preset with zones until one of them changes") {
  save_evening();
  CHECK((of("a", "entry") == "Evening" && of("l", "entry") == "Evening"));
  set("a", "brightness=100");
  send("set rules=1 light=a on=0");
  set("a", "");
  CHECK((of("a", "entry") == "Evening" && of("l", "brightness") == "50"));
  for (const char *change :
       {"set light=l speed=9", "set light=l on=0", "paint light=r runs=1:AAAA", "remove_zone zone=l"}) {
    CAPTURE(change);
    set("a", "preset=Evening");
    REQUIRE(of("a", "entry") == "Evening");
    send(change);
    CHECK(of("a", "entry") == "zones");
  }
}

TEST_CASE_FIXTURE(Room, "without its brightness, a preset with zones keeps its proportions") {
  save_evening("");
  set("a", "color=ffffff brightness=50");
  set("a", "preset=Evening");
  CHECK((of("r", "brightness") == "50" && of("l", "brightness") == "25"));
}

TEST_CASE_FIXTURE(Room, "a zone takes its own part of a preset, and what a scene holds is left alone") {
  save_evening();
  const std::vector<Pixel> evening = pixels();
  send("paint light=r background=ffffff");
  set("l", "color=00ff00 brightness=255");
  set("a", "preset=Evening with_on=l");
  CHECK((pixels()[0] == GREEN && of("a", "entry") == "zones"));
  set("l", "preset=Evening");
  CHECK((pixels() == evening && of("a", "entry") == "Evening"));
}

TEST_CASE_FIXTURE(Room, "another strip gets the preset's zones once, scaled and named after it") {
  save_evening();
  const std::vector<Pixel> evening = pixels();
  for (int time = 0; time < 2; time++) set("b", "preset=Evening");
  const std::vector<Pixel> longer = pixels(1);
  for (size_t i = 0; i < 48; i++) CHECK(longer[i] == evening[i / 2]);
  CHECK((item("zone", "b left")["to"] == "15" && item("zone", "b Right")["from"] == "16"));
  CHECK(controller->board().zone_count() == 4);
}

TEST_CASE_FIXTURE(Room, "a zone that is made again lies under those that were on top of it") {
  send("save_zone zone=r from=4");
  save_evening();
  const std::vector<Pixel> evening = pixels();
  send("remove_zone zone=l");
  set("a", "preset=Evening");
  CHECK(pixels() == evening);
}

TEST_CASE_FIXTURE(Room, "a preset whose zones don't all fit changes nothing") {
  save_evening();
  for (int i = 0; i < 29; i++) send("save_zone strip=a name=Z from=0 to=0 zone=z" + str(i));
  const std::vector<Fields> before = view();
  CHECK(refusal("set light=b on=1 preset=Evening") == "full");
  CHECK(view() == before);
}

TEST_CASE_FIXTURE(Room, "a preset's body crosses to another board, and a wrong one is refused") {
  save_evening();
  const std::string blob = item("preset", "Evening")["blob"];
  const std::string body = pixels::from_base64(parse(pixels::split(ask("get blob=" + blob), '\n')[1])["data"]).value();
  Room other;
  CHECK(other.refusal("put_preset name=E blob=" + blob) == "not_found");
  CHECK(other.refusal("put_preset name=E blob=" + put(other, "part id=a")) == "invalid");
  other.send("put_preset name=E brightness=200 origin=5 blob=" + put(other, body));
  cut_power_after_3_s(other);
  other.set("a", "preset=E");
  CHECK((other.pixels() == pixels() && other.item("preset", "E")["origin"] == "5"));
}

TEST_CASE_FIXTURE(Room, "only so many presets have a body, and the flash keeps none that is unused") {
  const auto save = [&](int name, int shade) {
    send("paint light=a background=" + pixels::to_hex(pixels::Rgb8{1, 1, static_cast<uint8_t>(shade)}));
    return refusal("save_preset light=a name=P" + str(name));
  };
  for (int i = 0; i < 64; i++) REQUIRE(save(i, i) == "");
  CHECK(save(64, 64) == "full");
  run_ms(3000);
  const size_t keys = flash.values.size();
  for (int i = 100; i < 120; i++) REQUIRE(save(0, i) == "");
  CHECK(flash.values.size() <= keys + 1);
  for (int i = 0; i < 64; i++) send("remove_preset name=P" + str(i));
  run_ms(3000);
  CHECK(flash.values.size() < 8);
}

TEST_CASE_FIXTURE(Room, "bodies that are saved without a pause are refused before they wear the flash out") {
  flash.size_bytes = 20 * 1024;
  power_cycle();
  std::string code;
  for (int i = 0; i < 2000 && code.empty(); i++) {
    send("paint light=a background=" +
         pixels::to_hex(pixels::Rgb8{1, static_cast<uint8_t>(i >> 8), static_cast<uint8_t>(i)}));
    code = refusal("save_preset light=a name=P");
  }
  CHECK(code == "too_often");
  rendering = false;
  run_ms(600'000);
  CHECK(refusal("save_preset light=a name=P") == "");
}
