#include <fstream>

#include "../rig/programs.h"
#include "pixel_strip_automation/folding.h"
#include "pixel_strip_automation/loose_names.h"
#include "pixel_strip_model/writer.h"

using namespace rig;
using namespace esphome::pixel_strip;

namespace {

std::string verdict_on(std::string_view first, std::string_view second) {
  for (const auto &[kind, verdict] :
       {std::pair{NameKey::FOLD, "same"}, {NameKey::OUTLINE, "similar"}, {NameKey::ROUGH_OUTLINE, "rough"}}) {
    if (key_of(first, kind) == key_of(second, kind)) return verdict;
  }
  return "different";
}

/// Decodes a column's %XX, and drops the spaces around it.
std::string column_text(std::string_view column) {
  std::string text;
  column = column.substr(column.find_first_not_of(' '));
  column = column.substr(0, column.find_last_not_of(' ') + 1);
  for (size_t i = 0; i < column.size(); i++) {
    if (column[i] == '%') {
      text += static_cast<char>(std::stoi(std::string(column.substr(i + 1, 2)), nullptr, 16));
      i += 2;
    } else {
      text += column[i];
    }
  }
  return text;
}

}  // namespace

TEST_CASE("the board gives each verdict of the shared vectors") {
  std::ifstream file("../vectors/names.txt");
  int pairs = 0;
  for (std::string line; std::getline(file, line);) {
    if (line.empty() || line[0] == '#') continue;
    std::vector<std::string> columns;
    for (const std::string_view column : pixels::split(line, '|')) columns.push_back(column_text(column));
    // The last word is the board's own verdict, where it has one.
    const std::string verdict = columns[0].substr(columns[0].rfind(' ') + 1);
    for (size_t i = 1; i < columns.size(); i++) {
      for (size_t j = i + 1; j < columns.size(); j++, pairs++) {
        CHECK_MESSAGE(verdict_on(columns[i], columns[j]) == verdict, columns[i], " and ", columns[j]);
      }
    }
  }
  CHECK(pairs > 100);
}

TEST_CASE("the closest preset is found, whatever the order") {
  Rig board(strip("a", FAST, 10));
  for (const char *name : {"C+", "C#", "C", "c", "Level 1-5", "Level 15", "Ёлка", "Łódź", "?"}) {
    std::string request;
    pixels::Writer(request, "save_preset").add("light", "a").add("name", name);
    board.send(request);
  }
  const auto found = [&](std::string_view typed) {
    return preset_named(board.controller->board(), typed).value_or("nothing");
  };
  CHECK(found("c") == "c");
  CHECK(found("c+") == "C+");
  CHECK(found("c!") == "C");
  CHECK(found("c#") == "C#");
  CHECK(found("level 1 5") == "Level 1-5");
  CHECK(found("LEVEL15") == "Level 15");
  CHECK(found("ЕЛКА") == "Ёлка");
  CHECK(found("<lodz>") == "Łódź");
  CHECK(found(" ? ") == "?");
  for (const char *unknown : {"", " ", "!", "D"}) CHECK(found(unknown) == "nothing");
}

TEST_CASE("bytes that aren't UTF-8 match only themselves") {
  for (const std::string bytes : {"\xC3", "\xE2\x80", "\xFF", "\x80", "\xF0\x9F\x8E"}) {
    CHECK(verdict_on("a" + bytes, "A" + bytes) == "same");
    CHECK(verdict_on("a" + bytes, "a") == "different");
  }
}

TEST_CASE("own effects and their sliders are found by loose names, and drafts never") {
  Rig board(strip("a", FAST, 10));
  const std::string blob = " blob=" + put(board, gauge({"sensor.tank"}, {"Grün", "Two words"}).bytes() + "#");
  board.send("save_effect key=my_tank label=Water%20tank" + blob);
  board.send("save_effect key=my_c label=C%23" + blob);
  board.send("put_preset name=C");
  board.send(draft_request("x", solid(1, 0, 0)) + " label=Sketch");
  const pixels::Board &model = board.controller->board();
  CHECK(own_effect_named(model, "WATER-TANK") == "my_tank");
  CHECK(effect_named(model, "watertank") == "my_tank");
  CHECK(effect_named(model, "Fire") == "fire");
  CHECK((!own_effect_named(model, "fire") && !effect_named(model, "Sketch") && !effect_named(model, "draft_x")));
  CHECK((preset_or_playlist_named(model, "c") == "C" && !preset_or_playlist_named(model, "c#")));
  CHECK(spelling_in_use(model, "water TANK") == "Water tank");
  const pixels::Program &program = model.own_effects[0].program();
  CHECK((slider_named(program, "grun") == 0u && slider_named(program, "two_words") == 1u));
  CHECK(!slider_named(program, "Blau"));
}
