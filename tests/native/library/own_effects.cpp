#include "../rig/programs.h"
#include "house.h"

using namespace rig;

namespace {

std::vector<Pixel> sample_of(Rig &board, const std::string &fields) {
  const std::string reply = board.ask("sample " + fields);
  REQUIRE_MESSAGE(reply.starts_with("ok"), reply);
  const std::string bytes = *pixels::from_base64(parse(pixels::split(reply, '\n')[1])["pixels"]);
  std::vector<Pixel> all(bytes.size() / 3);
  for (size_t i = 0; i < bytes.size(); i++) all[i / 3][i % 3] = static_cast<uint8_t>(bytes[i]);
  return all;
}

}  // namespace

TEST_CASE("an own effect is listed, shown, edited on its clock, and removed while it shows") {
  Room room;
  save_effect(room, "tank", gauge({"sensor.tank", "sun.sun:höhe m"}, {"Grün", "Two words"}), "source");
  Fields item = room.item("effect", "my_tank");
  CHECK(item["label"] == "My tank");
  CHECK((item["group"] == "own" && item["custom"] == "1" && item["draft"] == "0" && item["listed"] == "1"));
  CHECK((item["uses"] == "intensity" && item["plane"] == "0" && std::stoi(item["pixel_cost"]) > cost_of(Op::rgb)));
  CHECK(item["sliders"] == "0:1000:0:10,0:1000:0:10");
  CHECK((item["slider_0"] == "Grün" && item["slider_1"] == "Two words" && !item.contains("slider_2")));
  CHECK(item["entities"] == "sensor.tank,sun.sun:höhe m");
  CHECK(pixels::from_base64(parse(pixels::split(room.ask("get blob=" + item["blob"]), '\n')[1])["data"])
            ->ends_with("source"));

  room.set("b", "effect=my_tank intensity=0");
  CHECK(room.pixels(1) == std::vector(48, RED));
  save_effect(room, "tank", solid(0, 0, 1));
  CHECK(room.pixels(1) == std::vector(48, BLUE));

  // The strip `a` starts the same effect at the same moment, and is never edited.
  save_effect(room, "tank", turning());
  save_effect(room, "twin", turning());
  room.set("a", "effect=my_twin beat=5");
  room.set("b", "effect=my_tank beat=5");
  room.run_ms(1234);
  save_effect(room, "tank", turning(1));
  room.run_ms(100);
  const Pixel shown = room.wires[1].frames.back().pixels()[0];
  CHECK(shown == room.wires[0].frames.back().pixels()[0]);
  CHECK(shown != room.pixels(1)[0]);

  room.set("a", "effect=fire transition_ms=5000");
  room.set("b", "color=00ff00 effect=my_tank");
  room.run_ms(100);
  for (const char *key : {"my_tank", "my_twin"}) room.send(std::string("remove_effect key=") + key);
  CHECK(room.pixels(1) == std::vector(48, GREEN));
  CHECK((room.of("b", "effect") == "off" && room.of("b", "beat") == "0" && room.item("effect", "my_tank").empty()));
  CHECK(room.controller->board().registers == nullptr);
}

TEST_CASE("live values show at once in a still effect, change no item and write nothing") {
  Room room;
  save_effect(room, "tank", gauge());
  room.set("b", "effect=my_tank intensity=0");
  room.run_ms(3000);
  const size_t writes = room.flash.writes;
  const uint32_t rev = room.controller->revision();
  room.send("live effect=my_tank values=0");
  CHECK(room.controller->revision() == rev);
  room.run_ms(20);
  CHECK(room.wires[1].frames.back().pixels() == std::vector(48, DARK));
  for (const std::string &bad :
       std::vector<std::string>{"1,2", "x", "1.5", "1000000000000000001", std::string(99, '1')})
    CHECK(room.refusal("live effect=my_tank values=" + bad) != "");
  CHECK(room.refusal("live effect=fire values=1") == "not_found");
  CHECK(room.refusal("live effect=my_tank") == "missing");
  room.run_ms(3000);
  CHECK((room.flash.writes == writes && room.pixels(1)[0] == DARK));

  save_effect(room, "tank", gauge({"sensor.tank", "sensor.new"}));
  CHECK(room.pixels(1)[0] == DARK);
  room.send("live effect=my_tank values=,-1000000000000000000");
  CHECK(room.pixels(1)[0] == RED);
}

TEST_CASE("a sample of a program takes sliders, intensity and live values, and disturbs no light") {
  Room room;
  room.send(draft_request("x", gauge()));
  room.set("b", "effect=draft_x intensity=0");
  CHECK(sample_of(room, "effect=draft_x pixels=70 frames=2 sliders=1000 intensity=100") ==
        std::vector(140, Pixel{255, 255, 255, 0}));
  room.send("live effect=draft_x values=0");
  CHECK(sample_of(room, "effect=draft_x pixels=1 frames=60 intensity=100") == std::vector(60, BLUE));
  CHECK(room.pixels(1)[0] == DARK);
  CHECK(room.refusal("sample effect=draft_x pixels=1 frames=61") == "out_of_range");

  save_effect(room, "turn", turning());
  const std::vector<Pixel> turns = sample_of(room, "effect=my_turn pixels=1 frames=3 step_ms=500");
  CHECK((turns[0] != turns[1] && turns[0] == turns[2]));
  CHECK(sample_of(room, "effect=my_turn type=matrix width=9 height=9 pixels=81 frames=1") == std::vector(81, turns[0]));
}

TEST_CASE("a program, key or name that is wrong is refused with its cause, and changes nothing") {
  Room room;
  save_effect(room, "one", solid(1, 0, 0));
  room.send(draft_request("one", solid(1, 0, 0)));
  room.send("put_preset name=Evening");
  room.send(room.playlist_request("name=Advent", {"effect=fire"}));
  const std::vector<Fields> before = room.view();

  const std::string good = solid(0, 1, 0).bytes();
  const std::string long_id = "sensor." + std::string(248, 'x');
  const std::pair<std::string, std::string> programs[] = {
      {"x", "bad_program"},
      {good.substr(0, good.size() - 1), "bad_program"},
      {"\2" + good.substr(1), "bad_program"},
      {Assembly{.pixel = op(Op::copy_color, {OUTPUT_PLACE, 0})}.bytes(), "bad_program"},
      {turning(pixels::machine::MAX_PIXEL_COST / cost_of(Op::divide)).bytes(), "too_dear"},
      {gauge({"tank"}).bytes(), "bad_program"},
      {gauge({"sensor.Tank"}).bytes(), "bad_program"},
      {gauge({"sensor.tank:"}).bytes(), "bad_program"},
      {gauge({"sensor.tank:a,b"}).bytes(), "bad_program"},
      {gauge({long_id + "x"}).bytes(), "bad_program"},
      {gauge(std::vector(8, long_id)).bytes(), "bad_program"},
      {gauge({"a.b"}, {""}).bytes(), "bad_program"},
      {gauge({"a.b"}, {"Two\nlines"}).bytes(), "bad_program"},
      {gauge({"a.b"}, {"\xff"}).bytes(), "bad_program"},
      {gauge({"a.b"}, {std::string(65, 'x')}).bytes(), "bad_program"},
  };
  for (const auto &[bytes, code] : programs) {
    CAPTURE(base64(bytes));
    CHECK(room.refusal(effect_request(room, "one", bytes)) == code);
    CHECK(room.refusal("draft key=draft_one program=" + base64(bytes)) == code);
  }
  CHECK(room.refusal(effect_request(room, "two", good + std::string(8192, 'x'))) == "too_long");
  const std::string blob = " blob=" + put(room, good);
  for (const char *label : {"fire", "Off", "stream", "EVENING", "advent", "my%20ONE", "my_one"})
    CHECK(room.refusal("save_effect key=my_two label=" + std::string(label) + blob) == "taken");
  for (const char *key : {"fire", "draft_two", "my_Two"})
    CHECK(room.refusal("save_effect label=Two key=" + std::string(key) + blob) == "invalid");
  CHECK(room.refusal("save_effect key=my_two label=Two blob=" + blob_name("never put")) == "not_found");
  CHECK(room.refusal("draft key=my_one program=" + base64(good)) == "invalid");
  CHECK(room.refusal("draft key=draft_two") == "not_found");
  CHECK(room.refusal("draft key=draft_one program=") == "bad_program");
  CHECK(room.refusal("draft key=draft_one keep_ms=600001") == "out_of_range");
  CHECK(room.refusal("remove_effect key=fire") == "not_found");
  CHECK(room.refusal("put_preset name=my%20one") == "taken");
  CHECK(room.refusal("put_preset name=New effect=draft_one") == "not_found");
  CHECK(room.refusal(room.playlist_request("name=MY_ONE", {"effect=fire"})) == "taken");
  CHECK(room.refusal(room.playlist_request("name=New", {"effect=draft_one"})) == "bad_step");
  CHECK(room.view() == before);

  room.send("save_effect key=my_one label=MY%20ONE blob=" + put(room, good));
  CHECK(room.item("effect", "my_one")["label"] == "MY ONE");
}

TEST_CASE("presets, their zones and playlists hold an own effect, which then can't be removed") {
  Room room;
  save_effect(room, "tank", gauge());
  const auto user = [&](const char *field) { return parse(room.ask("remove_effect key=my_tank"))[field]; };
  room.set("l", "effect=my_tank sliders=1000 intensity=0");
  room.send("save_preset light=a name=Parts with_zones=1");
  CHECK((user("code") == "in_use" && user("preset") == "Parts"));
  room.set("l", "effect=fire");
  room.set("a", "preset=Parts");
  CHECK(room.pixels()[0] == Pixel{255, 255, 0, 0});
  room.send("save_preset light=l name=Plain");
  room.send("remove_preset name=Parts");
  CHECK(user("preset") == "Plain");
  room.send("remove_preset name=Plain");

  room.send(room.playlist_request("name=List", {"effect=off", "effect=my_tank"}));
  room.set("b", "playlist=List color=00ff00");
  room.run_ms(1200);
  CHECK((room.of("b", "effect") == "my_tank" && room.pixels(1)[0][0] == 255));
  CHECK(user("playlist") == "List");
  room.send("remove_playlist name=List");
  room.send("remove_effect key=my_tank");

  // Its remembered tuning went with it.
  save_effect(room, "tank", gauge());
  room.set("l", "effect=my_tank");
  CHECK(room.of("l", "intensity") == "50");
}

TEST_CASE("a step through the effects takes own effects after the built-in ones, and no draft") {
  Room room;
  save_effect(room, "one", solid(1, 0, 0));
  room.send(draft_request("x", solid(1, 0, 0)));
  save_effect(room, "two", solid(1, 0, 0));
  const auto step = [&](int by) {
    room.set("b", "effect_step=" + str(by));
    return room.of("b", "effect");
  };
  CHECK(step(-1) == "my_two");
  CHECK(step(-1) == "my_one");
  CHECK(pixels::find_effect(step(-1)) != nullptr);
  CHECK((step(1) == "my_one" && step(1) == "my_two" && step(1) == pixels::effects()[0].key));
}

TEST_CASE("a joined light shows an own effect and a draft as one strip does, and is joined again after the draft") {
  House house;
  // Its constants are the factors 1/32 and 0.
  const Assembly along{
      .colors = {{0, 0x0800, 0}, {}},
      .frame = op(Op::time, {3}) + op(Op::wrap, {2, 3}),
      .pixel = op(Op::index, {224, 0, 1}) + op(Op::add, {224, 224, 2}) + op(Op::wheel, {OUTPUT_PLACE, 224})};
  for (Rig *board : house.boards()) {
    save_effect(*board, "along", along);
    board->send(draft_request("x", along));
  }
  house.set("effect=my_along");
  CHECK(house.agree());
  CHECK(house.single_pixels()[0] != house.single_pixels()[9]);
  Fields before = house.right.item("light", "b");

  house.set("effect=draft_x speed=70");
  CHECK(house.agree());
  // The stamp stays, so that no part seems to have missed a command.
  before["stamp"] = house.right.item("light", "b")["stamp"];
  house.right.send("set light=b effect=draft_x");
  CHECK(!house.right.item("light", "b").contains("joined"));
  for (Rig *board : house.boards()) board->send("remove_effect key=draft_x");
  CHECK(house.agree());
  Fields after = house.right.item("light", "b");
  after["rev"] = before["rev"];
  CHECK(after == before);
}
