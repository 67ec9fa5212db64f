#include "../rig/programs.h"
#include "room.h"

using namespace rig;

namespace {

/// With a red draft `a` and a blue one `b`.
struct Workshop : Room {
  Workshop() {
    send(draft_request("a", solid(1, 0, 0)));
    send(draft_request("b", solid(0, 0, 1)));
  }
  std::vector<Fields> lights() {
    std::vector<Fields> all = view();
    std::erase_if(all, [](Fields &item) { return item[""] != "light"; });
    return all;
  }
  void try_on(const std::string &light, const std::string &draft = "a") {
    set(light, "effect=draft_" + draft + " speed=9 palette=fire color=123456 brightness=255");
  }
  void end(const std::string &draft = "a") { send("remove_effect key=draft_" + draft); }
};

}  // namespace

TEST_CASE("a trial writes nothing, and its end, its time or a power cut gives back just what was there") {
  const std::function<void(Workshop &)> scenes[] = {
      [](Workshop &) {},
      [](Workshop &room) { room.set("a", "effect=off color=00ff00 brightness=40"); },
      [](Workshop &room) { room.save_evening(); },
      [](Workshop &room) {
        room.save_evening();
        room.send("set light=a rules=1 on=0");
      },
      [](Workshop &room) {
        room.send("save_zone zone=rest strip=a name=Rest from=16 to=23");
        for (const char *zone : {"l", "r", "rest"}) room.set(zone, "color=00ff00");
      },
      [](Workshop &room) {
        room.save_colors();
        room.send(room.playlist_request("name=List", {"preset=Green", "preset=Blue"}, 900'000));
        room.set("a", "playlist=List");
      },
      [](Workshop &room) {
        room.set("a", "color=00ff00");
        room.set("a", "progress=5000");
      },
      [](Workshop &room) {
        room.send("set_shape light=a type=matrix width=4 height=6");
        room.set("a", "text=1");
      },
  };
  for (size_t scene = 0; scene < std::size(scenes); scene++) {
    for (const std::string light : {"a", "l"}) {
      Workshop room;
      scenes[scene](room);
      room.run_ms(3000);
      const std::vector<Fields> lights = room.lights();
      const std::vector<Pixel> pixels = room.pixels();
      const std::string record = exported(room);
      const size_t writes = room.flash.writes;
      for (const std::string end : {"remove", "time", "cut"}) {
        INFO("scene ", scene, " on ", light, " until ", end);
        room.send(draft_request("a", solid(1, 0, 0)) + " keep_ms=4000");
        room.try_on(light, "b");
        room.try_on(light);
        room.send("set light=" + light + " intensity=3");
        room.run_ms(3000);
        CHECK(room.of(light, "effect") == "draft_a");
        CHECK(std::ranges::count(room.pixels(), RED) >= 8);
        CHECK(exported(room) == record);
        if (end == "remove") room.end();
        if (end == "cut") room.power_cycle();
        room.run_ms(4000);
        CHECK(room.item("effect", "draft_a").empty());
        CHECK(room.lights() == lights);
        CHECK(room.pixels() == pixels);
        CHECK(room.flash.writes == writes);
      }
    }
  }
}

TEST_CASE("what the user asks for during a trial stays") {
  Workshop room;
  room.set("b", "effect=fire speed=20");
  room.try_on("b");
  CHECK(room.refusal("save_preset light=b name=Draft") == "is_draft");
  std::string effect = "fire", on = "1";
  SUBCASE("switching off") {
    room.send("set light=b rules=1 on=0");
    on = "0";
  }
  SUBCASE("another effect") { room.set("b", "effect=" + (effect = "comet")); }
  SUBCASE("a colour") {
    room.set("b", "color=00ff00");
    effect = "off";
  }
  SUBCASE("a sunrise, which gives way to the look from before the draft") {
    room.set("b", "effect=sunrise");
    room.send("set light=b rules=1 on=0");
    on = "0";
  }
  const std::string record = exported(room);
  CHECK(record.find("draft") == std::string::npos);
  room.end();
  CHECK((room.of("b", "effect") == effect && room.of("b", "on") == on));
  CHECK(exported(room) == record);
  CHECK(room.controller->board().trials.empty());
}

TEST_CASE("a zone that is lit during a trial keeps its strip on, and lights nothing else") {
  Workshop room;
  room.set("a", "color=00ff00");
  room.send("set light=a rules=1 on=0");
  room.try_on("l");
  room.set("r", "color=0000ff");
  room.end();
  const std::vector<Pixel> pixels = room.pixels();
  CHECK((pixels[0] == DARK && pixels[8] == BLUE && pixels[16] == DARK));
}

TEST_CASE("two trials on one strip end in either order") {
  for (const bool was_off : {false, true}) {
    for (const auto &[first, second] : {std::pair{"a", "b"}, {"b", "a"}}) {
      Workshop room;
      for (const char *light : {"a", "l"}) room.set(light, "color=00ff00");
      if (was_off) room.send("set light=a rules=1 on=0");
      const std::string record = exported(room);
      room.try_on("l", "a");
      room.try_on("r", "b");
      room.end(first);
      const std::vector<Pixel> pixels = room.pixels();
      CHECK(pixels[0] == (*first == 'b' ? RED : was_off ? DARK : GREEN));
      CHECK(pixels[8] == (*first == 'a' ? BLUE : was_off ? DARK : GREEN));
      room.end(second);
      CHECK(room.pixels() == std::vector(24, was_off ? DARK : GREEN));
      CHECK(exported(room) == record);
    }
  }
}

TEST_CASE("a sunrise and a playlist go on beneath a trial") {
  Workshop tried, plain;
  for (Workshop *room : {&tried, &plain}) {
    room->save_colors();
    room->send(room->playlist_request("name=List", {"preset=Red", "preset=Green", "preset=Blue"}, 9000));
    room->set("a", "playlist=List");
    room->set("b", "effect=sunrise speed=100");
    room->rendering = false;
    room->run_ms(5000);
    if (room == &tried) {
      for (const char *light : {"a", "b"}) room->try_on(light);
    }
    room->run_ms(15000);
    room->rendering = true;
    room->end();
  }
  CHECK(tried.pixels() == std::vector(24, BLUE));
  CHECK(plain.pixels() == std::vector(24, BLUE));
  CHECK(tried.pixels(1) == plain.pixels(1));
}

TEST_CASE("a fifth draft replaces the one that was sent longest ago and doesn't show") {
  Workshop room;
  const auto send = [&](const std::string &name) {
    room.run_ms(10);
    return room.refusal(draft_request(name, solid(0, 1, 0)));
  };
  const auto epoch = [&] { return room.controller->board().epoch(); };
  const uint32_t first_epoch = epoch();
  room.try_on("b", "a");
  for (const char *name : {"c", "d", "c"}) CHECK(send(name) == "");
  const uint32_t rev = room.controller->revision();
  room.send("draft key=draft_b keep_ms=600000");
  CHECK((room.controller->revision() == rev && epoch() == first_epoch));
  room.send("draft key=draft_b label=Mine");
  CHECK(send("b") == "");
  Fields item = room.item("effect", "draft_b");
  CHECK((item["label"] == "Mine" && item["draft"] == "1" && item["listed"] == "0" && item["blob"] == ""));

  CHECK(send("e") == "");
  CHECK(room.item("effect", "draft_d").empty());
  room.try_on("a", "b");
  room.try_on("l", "c");
  room.try_on("r", "e");
  CHECK(send("f") == "full");
}
