#include <set>

#include "room.h"

using namespace rig;

namespace {

struct Show : Room {
  Show() { save_colors(); }
  void save(const std::string &fields, int ms = 1000) {
    send(playlist_request(fields, {"preset=Red", "preset=Green", "preset=Blue"}, ms));
  }
  /// The first pixel, once a second.
  std::vector<Pixel> watch(int seconds, size_t strip = 0) {
    std::vector<Pixel> seen;
    for (int i = 0; i < seconds; i++) {
      seen.push_back(pixels(strip)[0]);
      run_ms(850);
    }
    return seen;
  }
};

}  // namespace

TEST_CASE_FIXTURE(Show, "a playlist keeps time for a day, and writes nothing") {
  save_evening();
  send(playlist_request("name=Day", {"preset=Red", "preset=Evening", "effect=snow", "preset=Blue"}, 7000));
  set("a", "playlist=Day brightness=255");
  const Micros start = now;
  run_ms(5000);
  const size_t writes = flash.writes;
  size_t steps = 0;
  rendering = false;
  for (Micros middle = start + 10'500'000; middle < start + 86'400'000'000; middle += 7'000'000) {
    run_ms((middle - now) / 1000);
    REQUIRE(controller->board().strips[0].lights[0].reported.step == ++steps % 4);
  }
  CHECK((steps == 12342 && flash.writes == writes));
  rendering = true;
  for (const char *step : {"Blue", "Red"}) {
    send("set light=a effect_step=1");
    CHECK((of("a", "preset") == step && of("a", "entry") == "Day"));
  }
  CHECK((pixels()[0][0] > 0 && pixels() == std::vector(24, pixels()[0])));
}

TEST_CASE_FIXTURE(Show, "a playlist loops, holds its last step, or switches off") {
  save("name=P");
  set("a", "playlist=P");
  CHECK(watch(5) == std::vector{RED, GREEN, BLUE, RED, GREEN});
  save("name=P end=hold");
  CHECK(watch(5) == std::vector{RED, GREEN, BLUE, BLUE, BLUE});
  cut_power_after_3_s(*this);
  CHECK((of("a", "entry") == "Blue" && of("a", "playlist") == ""));
  save("name=P end=off");
  set("a", "playlist=P");
  CHECK(watch(4) == std::vector{RED, GREEN, BLUE, DARK});
  cut_power_after_3_s(*this);
  CHECK(of("a", "on") == "0");
}

TEST_CASE_FIXTURE(Show, "a playlist goes on after a power cut and a restore, unless the strip starts off") {
  save("name=P");
  set("a", "playlist=P");
  cut_power_after_3_s(*this);
  const size_t writes = flash.writes;
  CHECK(watch(4) == std::vector{RED, GREEN, BLUE, RED});
  CHECK(flash.writes == writes);
  Show other;
  REQUIRE(import(other, exported(*this)) == "");
  other.run_ms(100);
  CHECK(other.watch(3) == std::vector{RED, GREEN, BLUE});
  send("configure strip=a power_on=off");
  cut_power_after_3_s(*this);
  CHECK((watch(2) == std::vector{DARK, DARK} && of("a", "playlist") == ""));
}

TEST_CASE_FIXTURE(Show, "a playlist whose steps are missing is held, and plays on once they are back") {
  save("name=P");
  set("a", "playlist=P");
  run_ms(3000);
  const auto piece = flash.values.extract(item("playlist")["blob"].substr(0, 12) + ".00");
  REQUIRE(!piece.empty());
  power_cycle();
  CHECK((item("storage")["held_playlists"] == "1" && of("a", "playlist") == ""));
  set("b", "color=ff0000");
  run_ms(3000);
  flash.values[piece.key()] = piece.mapped();
  power_cycle();
  CHECK(watch(3) == std::vector{RED, GREEN, BLUE});
}

TEST_CASE_FIXTURE(Show, "a scene that ends a playlist keeps its tuning") {
  save("name=P");
  set("a", "playlist=P");
  set("a", "effect=zones restores=1 with_on=l speed=10");
  CHECK((of("a", "playlist") == "" && of("a", "speed") == "10"));
}

TEST_CASE_FIXTURE(Show, "off and another look end a playlist, and brightness and tuning don't") {
  save("name=P");
  for (const std::string ends :
       {"set light=l on=0", "set light=a on=0", "set light=l color=ffffff", "set light=l effect=fire",
        "set light=l preset=Red", "paint light=l runs=0:AAAA", "set light=l progress=5", "remove_playlist name=P"}) {
    CAPTURE(ends);
    set("l", "playlist=P");
    for (const char *stays : {"brightness=90", "speed=3", "playlist=P", "effect=stream"}) {
      run_ms(300);
      set("l", stays);
    }
    REQUIRE((of("l", "entry") == "P" && of("l", "step") == "1"));
    send(ends);
    const Fields after = item("light", "l");
    run_ms(3500);
    CHECK((after.at("playlist") == "" && item("light", "l") == after));
  }
}

TEST_CASE_FIXTURE(Show, "next and previous give a step its whole time") {
  save("name=P");
  set("a", "playlist=P");
  run_ms(700);
  set("a", "effect_step=-1");
  CHECK(watch(2) == std::vector{BLUE, RED});
  run_ms(700);
  set("a", "effect_step=1");
  CHECK(watch(2) == std::vector{BLUE, RED});
  save("name=P end=off");
  set("a", "effect_step=-1");
  CHECK(pixels()[0] == RED);
  for (int i = 0; i < 3; i++) set("a", "effect_step=1");
  CHECK(of("a", "on") == "0");
}

TEST_CASE_FIXTURE(Show, "a shuffled round has each step once, none twice in a row, and alike on one beat") {
  save("name=P shuffle=1");
  Show other;
  other.save("name=P shuffle=1");
  for (Show *board : {static_cast<Show *>(this), &other}) board->set("a", "playlist=P beat=77");
  const std::vector<Pixel> seen = watch(90);
  CHECK(other.watch(90) == seen);
  CHECK(std::ranges::adjacent_find(seen) == seen.end());
  std::set<std::vector<Pixel>> orders;
  for (auto round = seen.begin(); round != seen.end(); round += 3) {
    CHECK(std::set(round, round + 3).size() == 3);
    orders.emplace(round, round + 3);
  }
  CHECK(orders.size() == 6);
}

TEST_CASE_FIXTURE(Show, "a step that is an effect has the light's colour and that effect's tuning") {
  set("a", "effect=comet speed=80");
  set("a", "effect=off color=00ff00");
  send(playlist_request("name=P", {"effect=off", "preset=Red", "effect=comet"}));
  set("a", "playlist=P");
  run_ms(1200);
  set("a", "brightness=254");
  cut_power_after_3_s(*this);
  run_ms(2200);
  CHECK((of("a", "effect") == "comet" && of("a", "speed") == "80" && of("a", "color") == "00ff0000"));
  send("set light=a speed=10 restores=1 rules=1");
  CHECK(of("a", "speed") == "80");
}

TEST_CASE_FIXTURE(Show, "a sunset that goes dark doesn't end a playlist") {
  send(playlist_request("name=P", {"effect=sunset", "preset=Red"}, 700'000));
  set("a", "playlist=P");
  rendering = false;
  run_ms(701'000);
  CHECK((of("a", "on") == "1" && of("a", "preset") == "Red"));
}

TEST_CASE_FIXTURE(Show, "a preset that a playlist uses can be renamed, and not removed") {
  save("name=Two%20words");
  set("a", "playlist=Two%20words");
  Fields error = parse(ask("remove_preset name=Green"));
  CHECK((error["code"] == "in_use" && error["playlist"] == "Two words"));
  for (const char *taken : {"Red", "Fire", "two%20WORDS"})
    CHECK(refusal(std::string("rename_preset name=Green to=") + taken) == "taken");
  send("rename_preset name=Green to=Lime");
  save_colors();
  send("remove_preset name=Green");
  send("save_playlist name=New was=Two%20words blob=" + item("playlist")["blob"]);
  cut_power_after_3_s(*this);
  CHECK((watch(3) == std::vector{RED, GREEN, BLUE} && of("a", "entry") == "New"));
}

TEST_CASE_FIXTURE(Show, "a bad playlist is refused, and nothing changes") {
  save("name=P");
  const std::vector<Fields> before = view();
  const auto step_of = [&](const std::vector<std::string> &steps, int ms = 1000) {
    Fields error = parse(ask(playlist_request("name=P", steps, ms)));
    return error["code"] + " " + error["step"];
  };
  CHECK(step_of({"effect=fire"}, 0) == "bad_step 1");
  CHECK(step_of({"effect=fire"}, 86'400'001) == "bad_step 1");
  CHECK(step_of({"effect=fire", "preset=P"}) == "bad_step 2");
  CHECK(step_of({"playlist=P"}) == "bad_step 1");
  CHECK(step_of({"effect=progress"}) == "bad_step 1");
  CHECK(step_of(std::vector<std::string>(65, "effect=fire")) == "bad_step 0");
  CHECK(refusal("save_playlist name=P blob=" + put(*this, "\n")) == "bad_step");
  for (const std::string taken : {"Fire", "red", "off"})
    CHECK(refusal(playlist_request("name=" + taken, {"effect=fire"})) == "taken");
  CHECK(refusal("save_preset light=a name=p") == "taken");
  CHECK(refusal("set light=a playlist=Q") == "not_found");
  CHECK(view() == before);
  for (int i = 1; i < 16; i++) send(playlist_request("name=P" + str(i), std::vector<std::string>(64, "effect=fire")));
  CHECK(refusal(playlist_request("name=More", {"effect=fire"})) == "full");
}

TEST_CASE_FIXTURE(Show, "an export is whole while steps paint and the library changes") {
  save_evening();
  send("paint light=a background=123456");
  std::vector<std::string> steps(64, "preset=Evening");
  steps[0] = "preset=Red";
  send(playlist_request("name=P", steps, 500));
  set("a", "playlist=P");
  run_ms(3000);
  int piece = 0;
  const std::string record = exported(*this, [&] {
    run_ms(600);
    if (piece++ == 0) send("rename_preset name=Evening to=Night");
    run_ms(3000);
  });
  Room other;
  REQUIRE((piece > 1 && import(other, record) == ""));
  other.run_ms(700);
  CHECK((other.of("a", "preset") == "Evening" && other.pixels() == pixels()));
}

TEST_CASE_FIXTURE(Show, "a power cut at any write leaves playlists that match their presets") {
  save_evening();
  send(playlist_request("name=P", {"preset=Evening"}));
  const std::vector<Pixel> evening = pixels();
  run_ms(3000);
  std::vector<MemoryFlash> cuts;
  flash.on_change = [&] { cuts.push_back({}), cuts.back().values = flash.values; };
  send("rename_preset name=Evening to=Night");
  run_ms(3000);
  REQUIRE(cuts.size() > 3);
  for (const MemoryFlash &cut : cuts) {
    Room after;
    after.flash = cut;
    after.power_cycle();
    after.set("a", "effect=fire");
    after.set("a", "playlist=P");
    CHECK((after.pixels() == evening && after.item("storage")["state"] == "ok"));
  }
}
