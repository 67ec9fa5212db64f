#include "boards.h"

using namespace rig;

namespace {

void start_without_b(Rig &board) {
  board.run_ms(3000);
  board.strips.pop_back();
  board.power_cycle();
}

void start_with_b(Rig &board) {
  board.run_ms(3000);
  board.strips.push_back(strip("b", WHITE, 30));
  board.power_cycle();
}

std::string record_of(const std::string &lines) {
  return sealed("record format=2 kind=setup generation=0 lineage=7\n" + lines);
}

}  // namespace

TEST_CASE("a strip that leaves the YAML finds its set-up when it is back") {
  static constexpr pixels::ZoneConfig ZONES[] = {{"kept", "Kept", 0, 4}, {"gone", "Gone", 5, 9}};
  TwoStrips board;
  board.strips[1].zones = ZONES;
  board.power_cycle();
  furnish(board);
  board.send("remove_zone zone=gone");
  board.send("set light=kept on=1 color=00ff00");
  const std::string before = exported(board);
  const pixels::StripConfig b = board.strips[1];
  start_without_b(board);
  CHECK(board.item("storage")["held_strips"] == "b");
  CHECK(board.item("storage")["held_zones"] == "0");
  for (int start = 0; start < 3; start++) {
    board.send("save_preset light=a_nook name=Meanwhile");
    cut_power_after_3_s(board);
  }
  board.send("remove_preset name=Meanwhile");
  board.send("set light=a_nook preset=Look%20a");
  board.send("dismiss held=1");

  SUBCASE("on the same board") {}
  SUBCASE("through an export") {
    const std::string record = exported(board);
    board.flash.values.clear();
    board.power_cycle();
    REQUIRE(import(board, record) == "");
  }
  board.run_ms(3000);
  board.strips.push_back(b);
  board.power_cycle();
  CHECK(exported(board) == before);
  CHECK(board.item("storage")["held_strips"] == "");
}

TEST_CASE("an absent strip's set-up goes only when its room is needed, its painting first") {
  TwoStrips board(flash_of(SMALL_FLASH), 230);
  furnish(board);
  start_without_b(board);
  std::vector<std::string> steps;
  for (int i = 0; board.refusal("save_zone zone=z" + str(i) + " strip=a name=Z from=0 to=0") == ""; i++) {
    board.run_ms(3000);
    const std::string record = exported(board);
    const auto has = [&](const char *text) { return record.find(text) != std::string::npos ? "1" : "0"; };
    steps.push_back(std::string(has("setting strip=b")) + has("picture strip=b"));
  }
  CHECK(steps.size() > 5);
  CHECK(steps[5] == "11");
  CHECK(std::ranges::is_sorted(steps, std::greater()));
  CHECK(std::ranges::count(steps, "01") == 0);

  paint(board, "a", 230, 5);
  start_with_b(board);
  CHECK(board.item("light", "a")["effect"] == "picture");
  CHECK(board.item("zone", "b_nook").empty());
  CHECK(board.item("storage")["state"] == "ok");
}

TEST_CASE("a zone that the YAML pushes out is held and counted, and is back once there is room") {
  static constexpr pixels::ZoneConfig ONE[] = {{"new", "New", 0, 4}};
  TwoStrips board;
  for (int i = 0; i < 32; i++) board.send("save_zone zone=z" + str(i) + " strip=a name=Z from=0 to=9");
  board.send("set light=z31 on=1 color=0000ff");
  board.run_ms(3000);
  board.strips[1].zones = ONE;
  board.power_cycle();
  CHECK(board.item("storage")["held_zones"] == "1");
  CHECK(board.item("zone", "z31").empty());
  cut_power_after_3_s(board);
  SUBCASE("unless it is forgotten") {
    board.send("dismiss held=1");
    CHECK(board.item("storage")["held_zones"] == "0");
    board.send("remove_zone zone=z0");
    cut_power_after_3_s(board);
    CHECK(board.item("zone", "z31").empty());
  }
  SUBCASE("with its state") {
    board.send("remove_zone zone=z0");
    cut_power_after_3_s(board);
    CHECK(board.item("light", "z31")["color"] == "0000ff00");
  }
  CHECK(board.item("storage")["held_zones"] == "0");
}

TEST_CASE("a zone of the YAML that was resized goes when it is deleted there, but a restore brings it") {
  static constexpr pixels::ZoneConfig ONE[] = {{"left", "Left", 0, 4}};
  TwoStrips board;
  board.strips[0].zones = ONE;
  board.power_cycle();
  board.send("save_zone zone=left to=7");
  board.run_ms(3000);
  const std::string record = exported(board);
  board.strips[0].zones = {};
  board.power_cycle();
  CHECK(exported(board).find("left") == std::string::npos);
  CHECK(import(board, record) == "");
  board.power_cycle();
  CHECK(board.item("zone", "left")["to"] == "7");
}

TEST_CASE("what a newer firmware stored is carried through every save, until its item is changed") {
  const std::string map = noise(2500, 3), name = blob_name(map);
  const std::vector<std::string> lines = {
      "setting strip=a sparkle=3 yaml=0",
      "zone id=z strip=a name=Z from=0 to=9 layout=plain shape=ring",
      "preset name=Chase effect=theater_chase_2 colors=ff0000,00ff00 speed=7",
      "preset name=Other effect=fire reverse=1",
      "light id=a on=1 brightness=9 effect=theater_chase_2 switched_on=1",
      "map light=a blob=" + name,
      "playlist name=Advent steps=" + std::string(3000, 'x'),
  };
  std::string text;
  for (const std::string &line : lines) text += line + '\n';
  for (size_t i = 0; i < 3; i++) {
    text +=
        "piece blob=" + name + " index=" + str(i) + " data=" + base64(map.substr(1024 * i, 1024)) + (i < 2 ? "\n" : "");
  }
  TwoStrips board;
  REQUIRE(import(board, record_of(text)) == "");
  CHECK(board.item("preset", "Chase")["speed"] == "7");
  for (int start = 0; start < 3; start++) {
    board.send("set light=b on=1 brightness=" + str(10 + start));
    board.send("save_preset light=b name=New" + str(start));
    cut_power_after_3_s(board);
  }
  std::string record = exported(board);
  for (const std::string &line : lines) CHECK_MESSAGE(has_line(record, line), line.substr(0, 80));
  CHECK(record.find(base64(map.substr(2048))) != std::string::npos);
  // A later line wins, so these must follow what this firmware makes of them.
  CHECK(record.rfind("preset name=Chase") == record.find(lines[2]));

  board.send("save_preset light=b name=Chase");
  board.send("remove_preset name=Other");
  board.send("save_zone zone=z to=5");
  board.send("set light=a effect=rainbow");
  cut_power_after_3_s(board);
  record = exported(board);
  for (size_t i = 0; i < lines.size(); i++) CHECK(has_line(record, lines[i]) == (i == 0 || i >= 5));
  CHECK(board.item("preset", "Other").empty());
  CHECK(board.item("light", "a")["effect"] == "rainbow");
}

TEST_CASE("presets past a board's limit are held, in their order") {
  TwoStrips roomy, small(flash_of(SMALL_FLASH));
  for (int i = 0; i < 40; i++) roomy.send("save_preset light=a name=P" + str(i));
  roomy.send("set light=a preset=P0");
  const std::string record = exported(roomy);
  REQUIRE(import(small, record) == "");
  CHECK(small.item("board")["max_presets"] == "32");
  CHECK((count_of(small, "preset") == 32 && small.item("storage")["held_presets"] == "8"));
  small.flash.size_bytes = pixels::Flash::USUAL_BYTES;
  cut_power_after_3_s(small);
  CHECK(exported(small) == record);
}
