#include "boards.h"

using namespace rig;

namespace {

std::string put(Rig &board, const std::string &name, const std::string &bytes, size_t piece_bytes) {
  std::string code;
  for (size_t at = 0; at < bytes.size() && code.empty(); at += piece_bytes) {
    code = board.refusal("put blob=" + name + " offset=" + str(at) + " data=" + base64(bytes.substr(at, piece_bytes)));
  }
  return code;
}

std::string get(Rig &board, const std::string &name) {
  std::string bytes;
  while (true) {
    Fields piece = parse(pixels::split(board.ask("get blob=" + name + " offset=" + str(bytes.size())), '\n').at(1));
    bytes += pixels::from_base64(piece["data"]).value();
    if (bytes.size() == std::stoul(piece["size"])) return bytes;
  }
}

void fill(Rig &board) {
  furnish(board);
  for (int i = 0; i < 100; i++) board.send("save_preset light=a_nook name=Preset%20" + str(i));
  paint(board, "a", 1500, 1);
}

}  // namespace

TEST_CASE("an export is the board as it was at the first piece, whatever changes meanwhile") {
  const std::vector<std::vector<std::string>> changes = {
      {"set light=a_nook on=toggle effect=fire", "set light=b on=1 brightness_step=-3 effect=rainbow speed=3"},
      {"paint light=a background=ff0000", "paint light=a background=0000ff"},
      {"set light=a_nook effect=fire", "remove_palette key=mine", "remove_preset name=Look%20b",
       "remove_zone zone=a_nook", "configure strip=a pixels=7 color_order=GRBW", "paint light=b background=123456"},
  };
  for (const bool saved_first : {true, false}) {
    for (const std::vector<std::string> &some : changes) {
      TwoStrips board({}, 1500);
      fill(board);
      if (saved_first) board.run_ms(3000);
      const std::string before = exported(board);
      size_t turn = 0;
      const std::string during = exported(board, [&] {
        board.ask(some[turn++ % some.size()]);
        board.run_ms(2500);
      });
      CHECK(turn > some.size());
      CHECK((during == before));
      CHECK((exported(board) != before));
    }
  }
}

TEST_CASE("while the flash fails, an export has all that the board holds, and finishes though the lights change") {
  TwoStrips board({}, 1500), other({}, 1500);
  board.flash.failing = true;
  fill(board);
  board.run_ms(3000);
  CHECK(board.item("storage")["state"] == "failing");
  CHECK(board.item("storage")["edits"] == "1");
  const std::vector<Fields> before = board.view();
  const std::string record = exported(board, [&] { board.send("set light=b on=toggle"); });
  CHECK(import(other, record) == "");
  CHECK((other.view() == before));
  CHECK((painting(other, "a") == painting(board, "a")));
  CHECK(import(board, record) == "flash_failed");

  uint32_t seed = 10;
  const auto repaint = [&] { paint(board, "a", 3, seed++); };
  CHECK(exported(board, repaint).empty());
  CHECK(import(other, exported(board, repaint)) == "");
}

TEST_CASE("an import that is cut off or damaged changes nothing, and leaves nothing in the flash") {
  TwoStrips board({}, 1500), source({}, 1500);
  fill(source);
  furnish(board, "22");
  board.run_ms(3000);
  const auto flash = board.flash.values;
  const std::string before = exported(board), record = exported(source);
  std::string bad_piece = record.substr(0, record.rfind('\n'));
  char &letter = bad_piece[bad_piece.size() - 10];
  letter = letter == 'A' ? 'B' : 'A';

  SUBCASE("cut off") {
    for (size_t at = 0; at + 1536 < record.size(); at += 1536) board.send(import_request(record, at, 1536));
    CHECK(board.flash.values.size() > flash.size() + 5);
  }
  SUBCASE("a flipped bit") { CHECK(import(board, record.substr(0, 50) + '!' + record.substr(51)) == "damaged"); }
  SUBCASE("a painting that isn't what its name says") { CHECK(import(board, sealed(bad_piece)) == "damaged"); }
  SUBCASE("a piece of the wrong length") { CHECK(import(board, sealed(bad_piece + "AAAA")) == "damaged"); }
  SUBCASE("too many lines") {
    CHECK(import(board, sealed(record.substr(0, record.find('\n')) + std::string(5000, '\n'))) == "too_long");
  }
  board.run_ms(31'000);
  CHECK((exported(board) == before));
  CHECK((board.flash.values == flash));
}

TEST_CASE("a last piece that was refused can be sent again") {
  TwoStrips board({}, 1500), source({}, 1500);
  fill(source);
  const std::string record = exported(source), wrong = record.substr(0, record.size() - 1) + 'x';
  const size_t last = (record.size() - 1) / 5000 * 5000;
  CHECK(import(board, wrong, 5000) == "damaged");
  CHECK(board.refusal(import_request(wrong, last, 5000)) == "damaged");
  CHECK(board.refusal(import_request(record, last, 5000)) == "");
  CHECK((exported(board) == record));
}

TEST_CASE("a painting is put and got in pieces, under its hash") {
  Rig board(strip("a", FAST, 1500));
  board.send("configure strip=a dither=0 gamma_percent=100");
  const std::string bytes = noise(4500, 9), name = blob_name(bytes);
  CHECK(blob_name("foobar") == "4171f73967e8-6");
  CHECK(board.refusal("paint light=a blob=" + name) == "not_found");
  CHECK(board.refusal("get blob=" + name) == "not_found");
  CHECK(board.refusal("get blob=desk") == "invalid");
  CHECK(put(board, name, noise(4500, 8), 1000) == "damaged");
  CHECK(board.refusal("put blob=" + name + " offset=7 data=AAAA") == "out_of_range");
  REQUIRE(put(board, name, bytes, 777) == "");
  CHECK(board.refusal("paint light=a channels=4 blob=" + name) == "");
  const Pixel last = board.show("paint light=a blob=" + name).pixels()[1499];
  for (size_t channel = 0; channel < 3; channel++) CHECK(last[channel] == static_cast<uint8_t>(bytes[4497 + channel]));
  board.rendering = false;
  cut_power_after_3_s(board);
  CHECK(board.item("storage")["pictures"] == "a:" + name);
  CHECK((get(board, name) == bytes));

  const auto flash = board.flash.values;
  CHECK(put(board, name, noise(4500, 8), 1000) == "damaged");
  REQUIRE(put(board, blob_name("unused"), "unused", 6) == "");
  CHECK(board.refusal("paint light=a channels=4 blob=" + blob_name("unused")) == "out_of_range");
  board.run_ms(301'000);
  CHECK((board.flash.values == flash));
}
