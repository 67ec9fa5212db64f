#include "../rig/random_commands.h"
#include "boards.h"
#include "pixel_strip_model/board.h"

using namespace rig;

namespace {

std::string effect_lines(const std::string &name, const std::string &bytes) {
  return "\neffect key=my_" + name + " label=" + name + " blob=" + blob_name(bytes) +
         "\npiece blob=" + blob_name(bytes) + " index=0 data=" + base64(bytes);
}

/// Commands of every kind, of which many are about three own effects and three drafts.
class ProgramCommands : public RandomCommands {
 public:
  ProgramCommands(uint32_t seed, Rig &board) : RandomCommands(seed, {"a", "b"}), board_(board) {}

  std::string next() {
    const std::string name = pick({"x", "y", "z"}), key = pick({"my_", "draft_", "draft_"}) + name;
    const std::string light = " light=" + pick({"a", "a", "a_a", "a_b", "a_c", "b", "both"});
    const std::string how =
        pick({" on=1 rules=1", " on=1 rules=1 tuning=own", " on=1", ""}) +
        pick({"", " transition_ms=400", " sliders=300 speed=20 palette=mine", " beat=9", " playlist=List"});
    const Assembly program = std::array{solid(1, 0, 1), gauge(), turning()}[static_cast<size_t>(below(3))];
    switch (below(24)) {
      case 0:
        return effect_request(board_, name, program.bytes() + str(below(3)));
      case 1:
      case 2:
        return draft_request(name, program) + " keep_ms=" + pick({"300", "60000", "60000"});
      case 3:
        return "remove_effect key=" + key;
      case 4:
        return pick({"live values=5 effect=", "sample pixels=3 effect="}) + key;
      case 5:
        return pick({"save_playlist name=List blob=" +
                         put(board_, "step effect=my_" + name + " duration_ms=500\nstep effect=fire duration_ms=500"),
                     "remove_playlist name=List", "save_preset light=a name=One with_zones=1"});
      case 6:
      case 7:
        return "set" + light + pick({" effect_step=1", " playlist=List", " effect=sunrise", " on=0 rules=1"});
      case 8:
      case 9:
      case 10:
      case 11:
        return "set" + light + " effect=" + key + how;
      default:
        return RandomCommands::next();
    }
  }

 private:
  Rig &board_;
};

/// Each light's line of a record.
std::string light_lines(const std::string &record) {
  std::string lines;
  for (const std::string_view line : pixels::split(record, '\n')) {
    if (line.starts_with("light ")) (lines += line.substr(0, line.find(" preset="))) += '\n';
  }
  return lines;
}

}  // namespace

TEST_CASE("32 effects fit beside all the other blobs, and go through a start and a copy") {
  TwoStrips board, other;
  for (uint32_t i = 0; i < 64; i++) {
    paint(board, "a", 4, i);
    board.send("save_preset light=a name=P" + str(i));
    if (i < 32) save_effect(board, str(i), gauge(), noise(1200, i));
    if (i < 16)
      board.send("save_playlist name=L" + str(i) + " blob=" + put(board, "step duration_ms=900 effect=my_" + str(i)));
  }
  CHECK(board.refusal(effect_request(board, "more", gauge().bytes())) == "full");
  board.send(effect_request(board, "0", turning().bytes()) + " origin=77");
  board.send("set light=b on=1 effect=my_31 sliders=250");
  board.send("set light=b effect=my_30 tuning=own");
  board.send("set light=b effect=sunrise");
  const std::vector<Fields> before = board.view();
  const std::string record = exported(board);
  CHECK(has_line(record, "effect key=my_0 label=My%200 blob=" + blob_name(turning().bytes()) + " origin=77"));

  REQUIRE(import(other, record) == "");
  cut_power_after_3_s(board);
  for (Rig *each : {&board, &other}) {
    CHECK(each->view() == before);
    CHECK(exported(*each) == record);
    each->send("set light=b on=0 rules=1");
    CHECK(each->item("light", "b")["effect"] == "my_30");
    each->send("set light=b on=1 effect=my_31 tuning=own");
    CHECK(each->item("light", "b")["sliders"] == "250");
  }
}

TEST_CASE("an effect that has no room in a small flash is refused, and editing one leaves nothing behind") {
  TwoStrips board(flash_of(SMALL_FLASH));
  save_effect(board, "one", gauge(), noise(1500, 0));
  board.run_ms(3000);
  const size_t free_bytes = board.flash.usage().free_bytes;
  CHECK(std::stoul(board.item("storage")["flash_used"]) > 1500);
  for (uint32_t edit = 1; edit < 4; edit++) save_effect(board, "one", gauge(), noise(1500, edit));
  board.run_ms(3000);
  CHECK(board.flash.usage().free_bytes == free_bytes);
  // Another name for the same blob needs no `put`.
  std::string code;
  const std::string blob = board.item("effect", "my_one")["blob"];
  for (int i = 0; i < 3 && code.empty(); i++)
    code = board.refusal("save_effect key=my_" + str(i) + " label=" + str(i) + " blob=" + blob);
  CHECK(code == "no_flash");
}

TEST_CASE("an effect of a newer format, or without its blob, is held with what names it") {
  const std::string newer = "\2" + gauge().bytes().substr(1);
  const std::string preset = "preset name=P effect=my_newer speed=7";
  TwoStrips board;
  REQUIRE(import(board, sealed("record format=2 kind=setup generation=0 lineage=7" + effect_lines("newer", newer) +
                               effect_lines("good", gauge().bytes()) +
                               "\neffect key=my_lost label=Lost blob=" + blob_name("lost") + "\n" + preset +
                               "\nlight id=a on=1 effect=my_newer switched_on=1")) == "");
  for (int start = 0; start < 2; start++) {
    CHECK((board.item("storage")["held_effects"] == "2" && board.item("storage")["state"] == "ok"));
    CHECK((board.item("light", "a")["effect"] == "off" && !board.item("effect", "my_good").empty()));
    const std::string record = exported(board);
    CHECK((has_line(record, preset) && record.find(base64(newer)) != std::string::npos));
    cut_power_after_3_s(board);
  }
  SUBCASE("until it is saved again") {
    save_effect(board, "newer", gauge());
    cut_power_after_3_s(board);
    CHECK(board.item("storage")["held_effects"] == "1");
    CHECK(board.item("preset", "P")["effect"] == "my_newer");
  }
  SUBCASE("until it is dismissed") {
    board.send("dismiss held=1");
    cut_power_after_3_s(board);
    CHECK(board.item("storage")["held_effects"] == "0");
  }
  CHECK(exported(board).find(base64(newer)) == std::string::npos);
}

TEST_CASE("an import replaces the effects that show, and one that it leaves as it is keeps its live values") {
  Rig board({strip("a", FAST, 8), strip("b", FAST, 8)});
  const auto shown = [&](size_t strip) { return board.wires[strip].frames.back().pixels()[0]; };
  save_effect(board, "tank", gauge());
  save_effect(board, "edited", solid(0, 1, 0));
  board.send("set light=a on=1 effect=my_tank intensity=100");
  board.send("set light=b on=1 effect=my_edited");
  board.send("live effect=my_tank values=0");
  const std::string record = exported(board);

  save_effect(board, "edited", solid(1, 0, 0));
  save_effect(board, "added", turning());
  board.send(draft_request("x", turning()));
  for (const char *key : {"my_added", "draft_x"})
    board.show(std::string("set light=b transition_ms=9000 effect=") + key);
  REQUIRE(import(board, record) == "");
  board.run_ms(150);
  CHECK((shown(0) == Pixel{0, 0, 255, 0} && shown(1) == Pixel{0, 255, 0, 0}));
  CHECK(exported(board) == record);
  CHECK(board.controller->board().own_effects.size() == 2);
}

TEST_CASE("an export is of the moment of its first piece, whatever happens to the effects meanwhile") {
  TwoStrips board;
  for (uint32_t i = 0; i < 3; i++) save_effect(board, str(i), gauge(), noise(2000, i));
  board.send("set light=a on=1 effect=my_2");
  board.send(draft_request("x", turning()));
  board.send("set light=a effect=draft_x");
  const std::string record = exported(board);
  int piece = 0;
  CHECK(record == exported(board, [&] {
          const size_t writes = board.flash.writes;
          if (piece == 0) board.send("remove_effect key=draft_x");
          CHECK(board.flash.writes == writes);
          if (piece == 1) board.send("remove_effect key=my_2");
          if (piece++ == 2) save_effect(board, "1", turning());
          board.run_ms(3000);
        }));
  CHECK(piece > 2);
}

TEST_CASE("after any commands, a board stores no draft, and comes back as the end of its drafts leaves it") {
  static constexpr pixels::PartConfig PARTS[] = {{"b"}, {"a_c"}};
  static constexpr pixels::JoinedConfig JOINED[] = {{"both", "Both", PARTS}};
  size_t trials = 0;
  for (uint32_t seed = 0; seed < 12; seed++) {
    CAPTURE(seed);
    Rig board({strip("a", FAST, 20), strip("b", WHITE, 20)});
    board.joined = JOINED;
    board.power_cycle();
    ProgramCommands commands(seed, board);
    std::string earlier = exported(board);
    for (int round = 0; round < 8; round++) {
      CAPTURE(round);
      for (int step = 0; step < 50; step++) {
        board.ask(commands.next());
        board.run_ms(commands.below(25));
        for (const pixels::StripModel &strip : board.controller->board().strips) {
          for (const pixels::Light &light : strip.lights) {
            const auto &all = board.controller->board().trials;
            REQUIRE((!light.state.look.is_draft() || std::ranges::count(all, light.id, &pixels::BeforeTrial::id) == 1));
          }
        }
      }
      trials += board.controller->board().trials.size();
      if (round == 3) {
        REQUIRE(import(board, earlier) == "");
        continue;
      }
      earlier = exported(board);
      REQUIRE(earlier.find("draft") == std::string::npos);
      if (round % 2 == 0) continue;
      // A playlist goes on to its present step, and a sunrise ends with a light that has been switched off.
      const bool moves_on =
          earlier.find("\nplaying ") != std::string::npos || earlier.find("\nearlier ") != std::string::npos;
      for (const char *name : {"x", "y", "z"}) board.ask(std::string("remove_effect key=draft_") + name);
      REQUIRE(board.controller->board().trials.empty());
      if (!moves_on) REQUIRE(light_lines(exported(board)) == light_lines(earlier));
    }
    board.ask("remove_playlist name=List");
    board.rendering = false;
    board.run_ms(1000);  // Until walks are over, which are not saved.
    const std::vector<Fields> before = board.view();
    cut_power_after_3_s(board);
    CHECK(board.view() == before);
  }
  CHECK(trials > 10);
}
