#include "boards.h"

using namespace rig;

namespace {

using Values = decltype(MemoryFlash::values);

/// What a power cut after each write and erase of `act` would leave.
std::vector<Values> cuts_during(Rig &board, const std::function<void()> &act) {
  std::vector<Values> cuts;
  board.flash.on_change = [&] { cuts.push_back(board.flash.values); };
  act();
  board.flash.on_change = {};
  return cuts;
}

void check_old_or_new(const std::vector<Values> &cuts, size_t flash_bytes, int length, const std::string &before,
                      const std::string &after) {
  size_t old_ones = 0, new_ones = 0;
  for (const Values &values : cuts) {
    TwoStrips board(flash_of(flash_bytes, values), length);
    const std::string record = exported(board);
    old_ones += record == before;
    new_ones += record == after;
    CHECK(board.item("storage")["state"] == "ok");
    // What the cut left behind takes no room for good.
    board.run_ms(3000);
    TwoStrips twin(flash_of(flash_bytes), length);
    REQUIRE(import(twin, record) == "");
    CHECK(board.flash.usage().free_bytes == twin.flash.usage().free_bytes);
  }
  CHECK((old_ones > 1 && new_ones > 1 && old_ones + new_ones == cuts.size()));
}

}  // namespace

TEST_CASE("a power cut between any two keys of a save or an import leaves all of the old or all of the new") {
  for (const auto &[flash_bytes, length] : {std::pair{pixels::Flash::USUAL_BYTES, 1100}, {SMALL_FLASH, 500}}) {
    TwoStrips board(flash_of(flash_bytes), length);
    furnish(board);
    paint(board, "a", static_cast<size_t>(length), 1);
    board.run_ms(3000);
    const std::string first = exported(board);
    furnish(board, "2");
    paint(board, "a", static_cast<size_t>(length), 2);
    const std::vector<Values> in_save = cuts_during(board, [&] { board.run_ms(3000); });
    const std::string second = exported(board);
    check_old_or_new(in_save, flash_bytes, length, first, second);
    const std::vector<Values> in_import = cuts_during(board, [&] { CHECK(import(board, first) == ""); });
    check_old_or_new(in_import, flash_bytes, length, second, first);
  }
}

TEST_CASE("a power cut at any write leaves the old effects or the new, with what shows them") {
  TwoStrips board;
  save_effect(board, "edited", solid(1, 0, 0), noise(2500, 1));
  save_effect(board, "removed", turning(), noise(900, 2));
  board.send("set light=a on=1 effect=my_removed");
  board.run_ms(3000);
  const std::string first = exported(board);
  const std::vector<Values> in_save = cuts_during(board, [&] {
    save_effect(board, "edited", gauge(), noise(2500, 3));
    save_effect(board, "added", solid(0, 1, 0));
    board.send("remove_effect key=my_removed");
    board.send("set light=b on=1 effect=my_edited sliders=500");
    board.run_ms(3000);
  });
  const std::string second = exported(board);
  check_old_or_new(in_save, pixels::Flash::USUAL_BYTES, 30, first, second);
  const std::vector<Values> in_import = cuts_during(board, [&] { CHECK(import(board, first) == ""); });
  check_old_or_new(in_import, pixels::Flash::USUAL_BYTES, 30, second, first);
}

TEST_CASE("a change of a light writes neither the presets nor the paintings again") {
  TwoStrips board({}, 1000);
  furnish(board);
  paint(board, "a", 1000, 1);
  board.run_ms(3000);
  const size_t writes = board.flash.writes, keys = board.flash.values.size();
  const std::string edits = board.item("storage")["edits"];
  board.send("set light=a_nook brightness=9");
  board.run_ms(3000);
  CHECK(board.flash.writes == writes + 2);
  CHECK(board.flash.values.size() == keys);
  CHECK(board.item("storage")["edits"] == edits);
  board.send("save_preset light=a_nook name=More");
  board.run_ms(3000);
  CHECK(board.item("storage")["edits"] != edits);
}

TEST_CASE("a painting that isn't showing is kept, and so is a black one") {
  TwoStrips board;
  paint(board, "a", 30, 1);
  const std::string painted = painting(board, "a");
  board.send("set light=a effect=fire");
  board.send("paint light=b background=000000");
  cut_power_after_3_s(board);
  board.send("set light=a effect=picture");
  CHECK(painting(board, "a") == painted);
  CHECK(board.item("light", "b")["effect"] == "picture");
}

TEST_CASE("a painted zone that is turned round comes back so") {
  TwoStrips board;
  board.send("save_zone zone=z strip=a name=Z from=0 to=9");
  paint(board, "z", 10, 1);
  board.run_ms(3000);
  board.send("save_zone zone=z layout=reversed");
  const std::string painted = painting(board, "z");
  cut_power_after_3_s(board);
  CHECK(painting(board, "z") == painted);
}

TEST_CASE("a light whose painting is damaged shows its colour, and the damage is reported") {
  TwoStrips board;
  paint(board, "a", 30, 1);
  board.run_ms(3000);
  board.flash.values.at(blob_name(noise(90, 1)).substr(0, 12) + ".00")[5] ^= 2;
  board.power_cycle();
  CHECK(board.item("light", "a")["effect"] == "off");
  CHECK(board.item("storage")["state"] == "damaged");
}
