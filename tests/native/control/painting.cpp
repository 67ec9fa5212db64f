#include "../rig/rig.h"

using namespace rig;
using pixels::Rgbw8;

namespace {

constexpr Pixel RED{255, 0, 0, 0}, GREEN{0, 255, 0, 0}, BLUE{0, 0, 255, 0}, DARK{};

std::string run(int first, std::vector<Rgbw8> paints) {
  return " channels=4 runs=" + str(first) + ":" + pixels::to_base64(pixels::bytes_of(std::span(paints)));
}

std::string answer(Rig &board, const std::string &question) {
  const std::string reply = board.ask(question);
  REQUIRE(reply.size() < 4096);
  return parse(pixels::split(reply, '\n').at(1)).at("pixels");
}

/// A strip of ten, with a zone on pixels 2 to 5.
struct Zoned : Rig {
  Zoned() : Rig(strip("a", FAST, 10)) { send("save_zone zone=z strip=a name=Z from=2 to=5"); }

  std::vector<Pixel> paint(const std::string &fields) { return show("paint resume=1 light=" + fields).pixels(); }
  std::vector<Pixel> after_power_cut() {
    run_ms(3000);
    power_cycle();
    run_ms(150);
    return wires[0].frames.back().pixels();
  }
};

}  // namespace

TEST_CASE_FIXTURE(Zoned, "a painting that is off is continued with keep, and without it starts anew") {
  paint("a background=0000ff");
  send("set light=a on=0");
  after_power_cut();
  const std::vector<Pixel> kept = paint("a runs=0:/wAA");
  CHECK((kept[0] == RED && kept[9] == BLUE));
  send("set light=a on=0");
  CHECK(show("paint light=a runs=0:/wAA").pixels()[9] == DARK);
}

TEST_CASE_FIXTURE(Zoned, "a strip and its zone are painted without wiping each other, in any layout and order") {
  for (const std::string layout : {"plain", "reversed", "mirrored"}) {
    CAPTURE(layout);
    send("save_zone zone=z layout=" + layout);
    send("set light=a on=1 effect=off color=0000ff");
    const std::vector<Pixel> zone = paint("z background=00ff00 runs=0:/wAA");
    std::vector<Pixel> wanted = zone;
    wanted[9] = RED;
    CHECK(paint("a runs=9:/wAA") == wanted);
    wanted[9] = BLUE;
    CHECK(paint("a background=0000ff") == wanted);
    CHECK(after_power_cut() == wanted);

    send("set light=z on=0 effect=off");
    wanted = paint("a background=0000ff runs=3:AP8A");
    wanted[layout == "reversed" ? 5 : 2] = RED;
    if (layout == "mirrored") wanted[4] = GREEN, wanted[5] = RED;
    CHECK(paint("z runs=0:/wAA") == wanted);
    CHECK(after_power_cut() == wanted);
  }
}

TEST_CASE_FIXTURE(Zoned, "a zone's painting turns round with the zone") {
  paint("z background=00ff00 runs=0:/wAA");
  CHECK(show("save_zone zone=z layout=reversed").pixels()[5] == RED);
}

TEST_CASE("a painting that starts from a plain colour keeps it exactly, also after a power cut") {
  for (const std::string color : {"kelvin=2700", "kelvin=6500", "color=ff0000ff", "color=ffc8c800", "color=ffffff"}) {
    CAPTURE(color);
    Rig board(strip("a", WHITE, 600));
    std::vector<Pixel> wanted = board.show("set light=a on=1 " + color).pixels("GRBW");
    wanted[1] = {0, 0, 0, 255};
    wanted[2] = RED;
    const std::string stroke = run(1, {{0, 0, 0, 255}, {255, 0, 0, 0}});
    CHECK(board.show("paint light=a resume=1" + stroke).pixels("GRBW") == wanted);
    board.run_ms(3000);
    board.power_cycle();
    board.run_ms(150);
    CHECK(board.wires[0].frames.back().pixels("GRBW") == wanted);
  }
}

TEST_CASE("a white is painted as the light mixes it") {
  for (const pixels::Chip *chip : {FAST, WHITE}) {
    Rig board(strip("a", chip, 2));
    board.send("configure strip=a dither=0 white_kelvin=3500");
    for (int kelvin = 2000; kelvin <= 6500; kelvin += 250) {
      const auto plain = board.show("set light=a on=1 kelvin=" + str(kelvin)).bytes;
      const std::string white = answer(board, "whites light=a kelvins=" + str(kelvin) + "," + str(kelvin));
      CHECK(answer(board, "painting light=a") == white);
      CHECK(board.show("paint light=a background=000000 channels=4 runs=0:" + white).bytes == plain);
    }
    CHECK(board.refusal("whites light=a kelvins=2700,1999") == "out_of_range");
    CHECK(board.refusal("whites light=b kelvins=2700") == "not_found");
  }
}

TEST_CASE("white is folded in where there is no white channel") {
  Rig board(strip("a", WHITE, 2));
  board.show("paint light=a" + run(0, {{0, 0, 0, 255}, {255, 0, 0, 255}}));
  const std::string folded = pixels::to_base64(std::vector<uint8_t>{255, 255, 255, 0, 255, 128, 128, 0});
  board.send("configure strip=a color_order=GRB");
  CHECK(answer(board, "painting light=a") == folded);
  board.send("paint light=a background=000000" + run(0, {{0, 0, 0, 255}, {255, 0, 0, 255}}));
  CHECK(answer(board, "painting light=a") == folded);
}

TEST_CASE("a strip that is made RGBW later keeps whites beside its frames, at any length") {
  for (const int length : {1, 2, 60, 300}) {
    pixels::StripConfig config = strip("a", FAST, length);
    config.max_pixels = static_cast<uint16_t>(length);
    Rig board(config);
    board.show("set light=a on=1 brightness=9");
    // The rig fails if a frame on its way is written to.
    board.send("configure strip=a color_order=GRBW");
    board.show("paint light=a channels=4 background=000000ff");
    board.send("paint light=a channels=4 background=102030c0");
    const std::string painted = answer(board, "painting light=a");
    CHECK(painted.starts_with("ECAww"));
    board.run_ms(500);
    CHECK(answer(board, "painting light=a") == painted);
  }
}

TEST_CASE("without the field channels, a background's white is passed over") {
  Rig board(strip("a", WHITE, 1));
  CHECK(board.show("paint light=a background=ff0000ff").pixels("GRBW")[0] == RED);
  CHECK(board.refusal("paint light=a channels=4 runs=0:/wAA") == "invalid");
}

TEST_CASE("the longest painting is read in pages") {
  pixels::StripConfig config = strip("a", WHITE, pixels::MAX_PIXELS);
  config.max_pixels = pixels::MAX_PIXELS;
  Rig board(config);
  board.send("paint light=a background=01020304" + run(4095, {{9, 8, 7, 6}}));
  std::string all;
  while (all.size() < 4 * pixels::MAX_PIXELS) {
    const std::string page = *pixels::from_base64(answer(board, "painting light=a offset=" + str(all.size() / 4)));
    REQUIRE(!page.empty());
    all += page;
  }
  CHECK(all.ends_with("\1\2\3\4\11\10\7\6"));
  CHECK(answer(board, "painting light=a offset=4096").empty());
}
