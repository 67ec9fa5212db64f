#include "boards.h"

using namespace rig;

namespace {

const std::string LOOK = " color=ff800000 kelvin=0 effect=comet palette=team speed=35 intensity=70";

std::string old_record(const char *kind, int generation, const std::string &lines) {
  return sealed(std::string("record format=1 kind=") + kind + " generation=" + str(generation) +
                " lineage=77 damaged=0\n" + lines);
}

std::string old_lights(int brightness) {
  return "light id=a on=1 brightness=" + str(brightness) +
         " color=ffffff00 kelvin=0 effect=picture palette=default speed=50 intensity=50 switched_on=1\n"
         "light id=nook on=1 brightness=120" +
         LOOK +
         " preset=Evening\n"
         "light id=b on=1 brightness=255 color=00ff0000 kelvin=0 effect=picture palette=default speed=50 intensity=50 "
         "switched_on=1";
}

/// As 0.1.0 writes it, with no room for the painting of `b`.
std::string old_setup(int generation, size_t length, const std::string &more = "") {
  return old_record("setup", generation,
                    "setting strip=a reverse=1 yaml=0\n"
                    "zone id=nook strip=a name=Nook from=2 to=9 layout=plain\n"
                    "palette key=team label=Team colors=000080,ffd700\n"
                    "preset name=Evening" +
                        LOOK + "\n" + more + old_lights(200) + "\npicture id=a pixels=" + base64(noise(3 * length, 4)));
}

MemoryFlash old_flash(size_t flash_bytes, size_t length) {
  return flash_of(flash_bytes, {{"setup", old_setup(5, length)}, {"state", old_record("state", 5, old_lights(100))}});
}

void check_migrated(Rig &board, size_t length, const char *brightness = "100") {
  CHECK(board.item("strip", "a")["reverse"] == "1");
  CHECK(board.item("light", "a")["brightness"] == brightness);
  CHECK(board.item("light", "nook")["preset"] == "Evening");
  CHECK(board.item("preset", "Evening")["palette"] == "team");
  Fields storage = board.item("storage");
  CHECK((storage["state"] == "ok" && storage["lineage"] == "77"));
  CHECK(storage["pictures"] == "a:" + blob_name(noise(3 * length, 4)));
}

}  // namespace

TEST_CASE("the records of 0.1.0 open whole, also after a power cut at any key of the migration") {
  for (const auto &[flash_bytes, length] : {std::pair{pixels::Flash::USUAL_BYTES, 4000}, {SMALL_FLASH, 700}}) {
    const auto pixel_count = static_cast<size_t>(length);
    TwoStrips board(flash_of(flash_bytes), length);
    board.strips[0].max_pixels = static_cast<uint16_t>(length);
    board.flash = old_flash(flash_bytes, pixel_count);
    std::vector<decltype(MemoryFlash::values)> cuts;
    board.flash.on_change = [&] { cuts.push_back(board.flash.values); };
    board.power_cycle();
    board.run_ms(125'000);
    board.flash.on_change = {};
    CHECK(cuts.size() > 8);
    for (const auto &values : cuts) {
      board.flash.values = values;
      board.power_cycle();
      check_migrated(board, pixel_count);
    }
  }
}

TEST_CASE("a light whose painting 0.1.0 had no room for shows its colour, not black") {
  TwoStrips board(old_flash(SMALL_FLASH, 30));
  CHECK(board.item("light", "a")["effect"] == "picture");
  CHECK(board.item("light", "b")["effect"] == "off");
}

TEST_CASE("the old records stay as they are until the update has proved good") {
  TwoStrips board(old_flash(SMALL_FLASH, 30));
  const auto old = old_flash(SMALL_FLASH, 30).values;
  for (int start = 0; start < 3; start++) {
    board.send("save_preset light=b name=New" + str(start));
    board.run_ms(110'000);
    board.power_cycle();
  }
  CHECK(std::ranges::includes(board.flash.values, old));
  board.run_ms(125'000);
  CHECK((!board.flash.values.contains("setup") && !board.flash.values.contains("state")));
  board.power_cycle();
  check_migrated(board, 30);
  CHECK(count_of(board, "preset") == 4);
}

TEST_CASE("the old records stay while the new can't be written") {
  MemoryFlash flash = old_flash(SMALL_FLASH, 30);
  flash.values["another's"] = std::string(flash.usage().free_bytes - 200, 'x');
  TwoStrips board(flash);
  board.run_ms(200'000);
  CHECK(board.item("storage")["state"] == "failing");
  CHECK(board.item("light", "nook")["preset"] == "Evening");
  CHECK(board.flash.values == flash.values);
}

TEST_CASE("after a rollback, what was made since is there again, and what 0.1.0 has changed wins") {
  TwoStrips board(old_flash(pixels::Flash::USUAL_BYTES, 30));
  board.send("save_preset light=b name=Since");
  board.send("configure strip=b gamma_percent=150");
  board.send("save_zone zone=nook to=20");
  board.send("set light=a brightness=50 effect=picture");
  board.run_ms(3000);

  SUBCASE("where it changed nothing") {
    board.power_cycle();
    check_migrated(board, 30, "50");
    CHECK(board.item("zone", "nook")["to"] == "20");
  }
  SUBCASE("where it changed a light") {
    board.flash.values["state"] = old_record("state", 5, old_lights(33));
    board.power_cycle();
    check_migrated(board, 30, "33");
    CHECK(board.item("zone", "nook")["to"] == "20");
  }
  SUBCASE("where it saved a preset") {
    board.flash.values["setup"] = old_setup(6, 30, "preset name=Rolled" + LOOK + "\n");
    board.power_cycle();
    check_migrated(board, 30, "200");
    CHECK(board.item("zone", "nook")["to"] == "9");
    // It is merged once, and not at each start.
    board.send("remove_preset name=Rolled");
    cut_power_after_3_s(board);
    CHECK(board.item("preset", "Rolled").empty());
  }
  CHECK(!board.item("preset", "Since").empty());
  CHECK(board.item("strip", "b")["gamma_percent"] == "150");
}

TEST_CASE("a strip that left the YAML with the update keeps its old lines, painting and all") {
  Rig board({strip("b", WHITE, 30)}, 0, old_flash(pixels::Flash::USUAL_BYTES, 1000));
  board.rendering = false;
  board.run_ms(125'000);
  board.strips.insert(board.strips.begin(), strip("a", FAST, 1000));
  cut_power_after_3_s(board);
  board.run_ms(3000);
  check_migrated(board, 1000);
}

TEST_CASE("a damaged old record is reported once, and an export of 0.1.0 imports in pieces of any size") {
  MemoryFlash flash = old_flash(pixels::Flash::USUAL_BYTES, 1000);
  flash.values["setup"][70] ^= 1;
  TwoStrips board(flash, 1000);
  CHECK(board.item("storage")["state"] == "damaged");
  for (const size_t piece_bytes : {7, 1536, 6000}) {
    REQUIRE(import(board, old_setup(0, 1000), piece_bytes) == "");
    board.power_cycle();
    check_migrated(board, 1000, "200");
  }
}

TEST_CASE("exact whites in an old painting come along") {
  TwoStrips board;
  const std::string line =
      "picture id=b pixels=" + base64("\1\2\3\4\5\6") + " whites=" + base64({"\1\0\1\x9\x8\x7\x6", 7});
  REQUIRE(import(board, old_record("setup", 0, old_lights(1) + "\n" + line)) == "");
  CHECK(pixels::from_base64(painting(board, "b"))->starts_with(std::string_view("\1\2\3\0\x8\x7\x6\x9", 8)));
}
