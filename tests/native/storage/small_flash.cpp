#include "../rig/random_commands.h"
#include "boards.h"

using namespace rig;

namespace {

std::string long_name(int number) {
  std::string name;
  while (name.size() < 6 * 30) name += "%D0%AF";
  return name + str(number);
}

/// Returns how many were taken before the flash was full.
int fill_up(Rig &board, const std::function<std::string(int)> &request) {
  for (int count = 0;; count++) {
    const std::vector<Fields> before = board.view();
    const std::string code = board.refusal(request(count));
    if (code.empty()) continue;
    CHECK(code == "no_flash");
    CHECK((board.view() == before));
    return count;
  }
}

}  // namespace

TEST_CASE("20 KB of flash refuse what they have no room for, and keep all else, with a small painting") {
  const std::function<std::string(int)> kinds[] = {
      [](int i) { return "save_preset light=a name=" + long_name(i); },
      [](int i) { return "save_zone strip=a from=0 to=9 zone=zone_" + str(i) + " name=Zone"; },
      [](int i) { return "save_zone strip=a from=0 to=9 zone=zone_" + str(i) + " name=" + long_name(i); },
      [](int i) {
        return "save_palette key=key_" + str(i) + " label=" + long_name(i) + " colors=ff0000,00ff00,0000ff,ffffff";
      },
  };
  for (const auto &kind : kinds) {
    TwoStrips board(flash_of(SMALL_FLASH), 60);
    board.send("set light=a on=1 effect=random_twinkle palette=ocean speed=100 intensity=100 kelvin=2700");
    board.send("save_preset light=a name=" + long_name(99));
    CHECK(fill_up(board, kind) >= 8);
    board.send("save_preset light=a name=" + long_name(99));
    for (Fields &item : board.items()) {
      if (item[""] == "zone") board.send("set light=" + item["id"] + " on=1 brightness=100 preset=" + long_name(99));
    }
    paint(board, "a", 60, 1);
    const std::string record = exported(board), painted = painting(board, "a");
    cut_power_after_3_s(board);
    CHECK(exported(board) == record);
    CHECK(painting(board, "a") == painted);

    // A full board can still be restored, from a copy that shares nothing with it.
    TwoStrips other(flash_of(SMALL_FLASH), 60);
    fill_up(other, [](int i) { return "save_preset light=a name=x" + long_name(i); });
    paint(other, "a", 60, 2);
    other.run_ms(3000);
    CHECK(import(other, record) == "");
    other.power_cycle();
    CHECK(exported(other) == record);
    CHECK(other.item("storage")["state"] == "ok");
  }
}

TEST_CASE("a painting with no room is reported, is in the export, and is kept once there is room") {
  TwoStrips board(flash_of(SMALL_FLASH), 1000), roomy({}, 1000);
  const int presets = fill_up(board, [](int i) { return "save_preset light=a name=" + long_name(i); });
  paint(board, "a", 1000, 1);
  board.run_ms(3000);
  CHECK(board.item("storage")["unsaved_pictures"] == "a");
  CHECK(import(roomy, exported(board)) == "");
  CHECK((painting(roomy, "a") == painting(board, "a")));

  TwoStrips restarted(board.flash, 1000);
  CHECK(restarted.item("light", "a")["effect"] == "off");
  CHECK(import(restarted, exported(roomy)) == "");
  CHECK(restarted.item("storage")["state"] == "ok");
  CHECK(count_of(restarted, "preset") == static_cast<size_t>(presets));

  for (int i = 0; i < presets; i++) board.send("remove_preset name=" + long_name(i));
  board.run_ms(3000);
  CHECK(board.item("storage")["unsaved_pictures"] == "");
  board.power_cycle();
  CHECK((painting(board, "a") == painting(roomy, "a")));
}

TEST_CASE("a set-up that is too large for the flash is refused whole") {
  TwoStrips small(flash_of(SMALL_FLASH)), roomy;
  for (int i = 0; i < 60; i++) roomy.send("save_preset light=a name=" + long_name(i));
  furnish(small);
  small.run_ms(3000);
  const auto flash = small.flash.values;
  CHECK(import(small, exported(roomy)) == "no_flash");
  small.run_ms(31'000);
  CHECK((small.flash.values == flash));
}

TEST_CASE("no save fails on 20 KB, whatever is asked") {
  for (uint32_t seed = 0; seed < 4; seed++) {
    TwoStrips board(flash_of(SMALL_FLASH), 40);
    fill_up(board, [](int i) { return "save_preset light=a name=" + long_name(i); });
    for (int i = 0; i < 4; i++) board.send("remove_preset name=" + long_name(i));
    RandomCommands commands(seed, {"a", "b"});
    for (int step = 0; step < 200; step++) {
      board.ask(commands.next());
      if (step % 5 == 0) REQUIRE(board.controller->save(board.now, true));
    }
  }
}

TEST_CASE("33 busy lights wear 20 KB no faster than they do the usual flash") {
  static std::vector<std::string> ids;
  static std::vector<pixels::ZoneConfig> zones;
  for (int i = 0; i < 32; i++) ids.push_back("step_" + str(i));
  for (const std::string &id : ids) zones.push_back({id.c_str(), "Step", 0, 0});
  pixels::StripConfig config = strip("a", FAST, 1);
  config.zones = zones;
  Rig board({config}, 0, flash_of(SMALL_FLASH));
  board.rendering = false;
  const auto run_hours = [&](int hours) {
    const size_t before = board.flash.bytes;
    for (int step = 0; step < hours * 360; step++) {
      board.send("set light=" + ids[static_cast<size_t>(step) % 32] +
                 " on=1 color=ff8000 brightness=" + str(1 + step % 255));
      board.now += 7'000'000;
      board.run_ms(3000);
    }
    return static_cast<double>(board.flash.bytes - before) / hours;
  };
  run_hours(1);
  // Three pages take the wear, and each lasts 100,000 erases.
  const double years = 3 * 4096 * 100'000.0 / run_hours(4) / 24 / 365;
  CHECK((years > 12 && years < 20));
  CHECK(board.item("storage")["state"] == "ok");
}

TEST_CASE("a full board keeps a changed painting though its flash has a little less free than it had") {
  TwoStrips board(flash_of(SMALL_FLASH), 400);
  paint(board, "a", 400, 1);
  board.run_ms(3000);
  fill_up(board, [](int i) { return "save_preset light=b name=" + std::string(30, 'x') + str(i); });
  board.run_ms(3000);
  REQUIRE(board.flash.write("another", std::string(400, 'x')));
  paint(board, "a", 400, 2);
  const std::string painted = painting(board, "a");
  cut_power_after_3_s(board);
  CHECK(painting(board, "a") == painted);
}
