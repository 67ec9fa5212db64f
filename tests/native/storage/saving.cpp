#include "../rig/backups.h"
#include "../rig/random_commands.h"

using namespace rig;

namespace {

constexpr pixels::ZoneConfig ZONES[] = {{"left", "Left", 0, 9}, {"right", "Right", 10, 19}};

pixels::StripConfig zoned(std::span<const pixels::ZoneConfig> zones = ZONES) {
  pixels::StripConfig config = strip("a", FAST, 30, 2000);
  config.zones = zones;
  return config;
}

}  // namespace

TEST_CASE("whatever was set comes back after a power cut, and on a new board from an export") {
  for (uint32_t seed = 0; seed < 12; seed++) {
    Rig board({zoned(), strip("b", WIDE, 30)}), other({zoned(), strip("b", WIDE, 30)});
    board.rendering = false;
    RandomCommands commands(seed, {"a", "b"});
    for (int step = 0; step < 80; step++) {
      board.ask(commands.next());
      if (step % 16 == 0) board.run_ms(2500);
    }
    board.run_ms(1000);  // Until walks are over, which are not saved.
    const std::vector<Fields> before = board.view();
    const std::string record = exported(board);
    CAPTURE(seed);
    CHECK(import(other, record) == "");
    CHECK(other.view() == before);
    CHECK(exported(other) == record);
    cut_power_after_3_s(board);
    CHECK(board.view() == before);
    CHECK(exported(board) == record);
  }
}

TEST_CASE("a painting survives a power cut") {
  Rig board(zoned());
  const std::vector<Pixel> picture = board.show("paint light=a runs=3:/wAAAP8A").pixels();
  cut_power_after_3_s(board);
  CHECK(board.record_ms(100).back().pixels() == picture);
}

TEST_CASE("a board starts as its power_on setting says, with no flash of anything else") {
  for (const auto &[setting, was_on, is_on] : {std::tuple{"on", 0, true}, {"off", 1, false}, {"restore", 0, false}}) {
    Rig board(zoned());
    board.send(std::string("configure strip=a transition_ms=400 power_on=") + setting);
    board.send("set light=a on=1 color=0000ff");
    board.run_ms(3000);
    board.send("set light=a color=ff0000 on=" + str(was_on));
    cut_power_after_3_s(board);
    const std::vector<Frame> frames = board.record_ms(1000);
    for (const Frame &frame : frames) CHECK(frame.pixels()[0][2] == 0);
    CHECK(frames.back().pixels()[0][0] == (is_on ? 255 : 0));
  }
}

TEST_CASE("starting, and commands that change nothing, write nothing") {
  Rig board(zoned());
  board.run_ms(5000);
  CHECK(board.flash.writes == 0);
  board.send("set light=left on=1 effect=rainbow");
  board.send("configure strip=a pixels=40");
  cut_power_after_3_s(board);
  const size_t writes = board.flash.writes;
  board.send("set light=left on=1");
  board.send("configure strip=a pixels=40");
  board.run_ms(5000);
  CHECK(board.flash.writes == writes);
}

TEST_CASE("a value from Home Assistant holds until that value is edited in the YAML") {
  Rig board(zoned());
  board.send("configure strip=a pixels=40 reverse=1");
  CHECK(board.item("strip")["changed"] == "pixels,reverse");
  board.strips[0].settings.gamma_percent = 220;
  cut_power_after_3_s(board);
  CHECK((board.item("strip")["pixels"] == "40" && board.item("strip")["gamma_percent"] == "220"));
  board.strips[0].settings.pixels = 35;
  cut_power_after_3_s(board);
  CHECK((board.item("strip")["pixels"] == "35" && board.item("strip")["reverse"] == "1"));
  board.run_ms(3000);
  board.strips[0].settings.pixels = 30;
  board.power_cycle();
  CHECK(board.item("strip")["pixels"] == "30");
}

TEST_CASE("a stored value that the YAML no longer allows is dropped alone") {
  Rig board(zoned());
  board.send("configure strip=a pixels=60 reverse=1");
  board.run_ms(3000);
  board.strips[0].max_pixels = 50;
  board.power_cycle();
  CHECK((board.item("strip")["pixels"] == "30" && board.item("strip")["reverse"] == "1"));
}

TEST_CASE("the YAML's zones can be changed and removed, until they are edited there or reset") {
  static constexpr pixels::ZoneConfig EDITED[] = {{"left", "Left", 0, 4}, {"right", "Right", 10, 29}};
  Rig board(zoned());
  board.send("remove_zone zone=left");
  board.send("save_zone zone=right to=15");
  board.send("set light=right on=1");
  cut_power_after_3_s(board);
  CHECK((board.item("zone", "left").empty() && board.item("zone", "right")["to"] == "15"));

  Rig reset(board.strips, 0, board.flash);
  reset.send("reset_zones strip=a");
  CHECK((reset.item("zone", "left")["order"] == "1" && reset.item("zone", "right")["to"] == "19"));
  CHECK(reset.item("light", "right")["on"] == "1");

  board.strips[0] = zoned(EDITED);
  board.power_cycle();
  CHECK((board.item("zone", "left")["to"] == "4" && board.item("zone", "right")["to"] == "29"));
}

TEST_CASE("any damage to a record is noticed, and is reported until it is dismissed") {
  Rig board(zoned());
  board.send("configure strip=a pixels=40");
  board.run_ms(3000);
  const auto whole = board.flash.values;
  REQUIRE(whole.size() >= 3);
  for (const auto &[key, value] : whole) {
    for (size_t at = 0; at < value.size(); at += 17) {
      std::string flipped = value;
      flipped[at] ^= 4;
      for (const std::string &damaged : {flipped, value.substr(0, at)}) {
        board.flash.values = whole;
        board.flash.values[key] = damaged;
        board.power_cycle();
        REQUIRE(board.item("storage")["state"] == "damaged");
      }
    }
  }
  CHECK(board.item("strip")["pixels"] == "30");
  board.send("set light=a on=1");
  cut_power_after_3_s(board);
  CHECK(board.item("storage")["state"] == "damaged");
  board.send("dismiss");
  cut_power_after_3_s(board);
  CHECK(board.item("storage")["state"] == "ok");
}

TEST_CASE("damage to the lights' state loses nothing else") {
  Rig board(zoned());
  board.send("configure strip=a pixels=40");
  board.run_ms(3000);
  std::erase_if(board.flash.values, [](const auto &entry) { return entry.second.starts_with("\nlight "); });
  board.power_cycle();
  CHECK((board.item("storage")["state"] == "damaged" && board.item("strip")["pixels"] == "40"));
  board.send("dismiss");
  cut_power_after_3_s(board);
  CHECK(board.item("storage")["state"] == "ok");
}

TEST_CASE("a record of a newer format is refused, and left in the flash") {
  Rig board(zoned());
  CHECK(import(board, sealed("record format=3 kind=setup generation=1 lineage=1")) == "too_new");
  board.flash.values = {{"head", sealed("record format=3 kind=head generation=0 lineage=1\nlines parts=")},
                        {"0123456789ab.00", "its own"}};
  const auto before = board.flash.values;
  board.power_cycle();
  board.run_ms(5000);
  CHECK(board.flash.values == before);
}

TEST_CASE("a write that fails is reported, and tried again") {
  Rig board(zoned());
  board.flash.failing = true;
  board.send("configure strip=a pixels=40");
  board.run_ms(3000);
  CHECK(board.item("storage")["state"] == "failing");
  board.flash.failing = false;
  board.run_ms(10000);
  CHECK(board.item("storage")["state"] == "ok");
  board.power_cycle();
  CHECK(board.item("strip")["pixels"] == "40");
}

TEST_CASE("a light's state is not saved ahead of the set-up that it was made in") {
  Rig board(zoned());
  board.send("configure strip=a pixels=40");
  board.run_ms(3000);
  board.send("save_palette key=mine label=Mine colors=ff0000,0000ff");
  board.send("set light=a on=1 effect=rainbow palette=mine");
  board.run_ms(1500);
  board.send("configure strip=a pixels=50");
  board.run_ms(1000);
  board.power_cycle();
  CHECK(board.item("light", "a")["effect"] == "rainbow");
  CHECK(board.item("light", "a")["palette"] == "mine");
}

TEST_CASE("endless changes are written within a minute, and no faster than the flash can bear") {
  for (const int period_s : {1, 3}) {
    Rig board(strip("a", FAST, 1));
    board.rendering = false;
    const int hours = 2;
    int last_write_s = 0;
    for (int second = 0; second < hours * 3600; second += period_s) {
      const size_t writes = board.flash.writes;
      board.send("set light=a on=1 brightness=" + str(1 + second % 250));
      board.run_ms(1000 * period_s);
      if (board.flash.writes != writes) last_write_s = second;
      if (second - last_write_s > 57) FAIL("nothing was written for a minute");
    }
    CHECK(board.flash.bytes <= (hours + (period_s == 1 ? 0 : 4)) * 3600 * 100);
  }
}

TEST_CASE("after a change every 5 s for half an hour, the next is still saved within 3 s") {
  Rig board(strip("a", FAST, 32));
  board.rendering = false;
  for (int i = 0; i < 32; i++) {
    board.send("save_zone zone=zone_" + str(i) + " strip=a name=Zone from=" + str(i) + " to=" + str(i));
    board.send("set light=zone_" + str(i) + " on=1 color=ff8000 effect=rainbow speed=20");
  }
  for (int i = 0; i < 360; i++) {
    board.send("set light=zone_0 brightness=" + str(1 + i % 200));
    board.run_ms(5000);
  }
  board.send("set light=zone_0 brightness=222");
  cut_power_after_3_s(board);
  CHECK(board.item("light", "zone_0")["brightness"] == "222");
}

TEST_CASE("the fullest board keeps all of it, and its export fits every client") {
  std::vector<std::string> ids;
  for (char letter = 'a'; letter < 'i'; letter++) ids.emplace_back(pixels::MAX_ID_BYTES, letter);
  std::vector<pixels::StripConfig> strips;
  for (const std::string &id : ids) strips.push_back(strip(id.c_str(), FAST, 2048));
  Rig board(strips);
  const auto long_id = [](size_t i) { return std::string(pixels::MAX_ID_BYTES - 2, 'z') + std::to_string(10 + i); };
  const auto long_name = [](size_t i) {
    std::string name;
    while (name.size() < 3 * (pixels::MAX_NAME_BYTES - 2)) name += "%25";
    return name + std::to_string(10 + i);
  };
  std::string colors;
  for (int i = 0; i < pixels::MAX_PALETTE_COLORS; i++) pixels::append_item(colors, "ffffff");
  for (size_t i = 0; i < pixels::MAX_CUSTOM_PALETTES; i++) {
    board.send("save_palette key=" + long_id(i) + " label=" + long_name(i) + " colors=" + colors);
  }
  for (size_t i = 0; i < pixels::MAX_ZONES; i++) {
    board.send("save_zone zone=" + long_id(i) + " strip=" + ids[0] + " from=1000 to=2000 name=" + long_name(i));
    board.send("set light=" + long_id(i) + " on=1 progress=9999 background=ffffff");
    board.send("set light=" + long_id(i) + " effect=random_twinkle palette=" + long_id(0));
    board.send("save_preset light=" + long_id(i) + " name=" + long_name(i));
    for (const char *effect : {"fire", "comet"}) board.send("set light=" + long_id(i) + " effect=" + effect);
    board.send("set light=" + long_id(i) + " preset=" + long_name(i));
  }
  for (size_t i = pixels::MAX_ZONES; i < pixels::MAX_PRESETS; i++) {
    board.send("save_preset light=" + long_id(0) + " name=" + long_name(i).substr(3));
  }
  for (const std::string &id : ids) {
    board.send("paint light=" + id + " background=ffff" +
               pixels::to_hex(pixels::Rgb8{uint8_t(id[0]), 0, 0}).substr(0, 2));
    board.send("configure strip=" + id +
               " chip=HUNGRY pixels=4000 skip=10 color_order=BGR reverse=1 dither=0 ddp=0 max_current_ma=100000"
               " gamma_percent=200 red_percent=50 green_percent=50 blue_percent=50 white_percent=50 white_kelvin=3000"
               " gain=10 framing=header16 transition_ms=60000 power_on=off"
               " ddp_untyped=rgbw ddp_wakes=1 ddp_full=1 ddp_timeout_ms=3600000");
  }
  board.rendering = false;
  for (const std::string &id : ids) board.send("configure strip=" + id + " power_on=restore");
  const std::string record = exported(board);
  CHECK(record.size() <= pixels::MAX_RECORD_BYTES);
  cut_power_after_3_s(board);
  CHECK(pixels::split(board.item("storage")["pictures"], ',').size() == ids.size());
  CHECK((exported(board) == record));
  CHECK(import(board, record) == "");
  CHECK((exported(board) == record));
}

TEST_CASE("a change that no light reports is saved too") {
  const std::pair<const char *, const char *> cases[] = {
      {"set light=left on=0 speed=9", "set light=a on=0"},
      {"set light=left on=1 effect=fire speed=100", "set light=a"},
  };
  for (const auto &[first, unseen] : cases) {
    Rig board(zoned());
    board.send(first);
    board.run_ms(3000);
    board.send(unseen);
    const std::string before = exported(board);
    cut_power_after_3_s(board);
    CHECK(exported(board) == before);
  }
}
