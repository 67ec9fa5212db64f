#include "../rig/rig.h"

using namespace rig;

namespace {

/// A strip whose own light shows on pixel 32, after 32 zones of one pixel. Its light is in proportion to its colours.
struct Zoned : Rig {
  Zoned() : Rig(strip("z32", FAST, 33)) {
    send("configure strip=z32 gamma_percent=100 dither=0");
    for (int i = 0; i < 32; i++)
      send("save_zone strip=z32 name=Z zone=z" + str(i) + " from=" + str(i) + " to=" + str(i));
    for (const char *color : {"ff0000", "00ff00", "0000ff"}) {
      send(std::string("save_palette label=P key=") + color + " colors=" + color + "," + color);
    }
  }
  /// A rainbow in a palette of one colour twice is that colour, and a change of palette is a cross-fade.
  void fade(int light, const char *color, int ms) {
    send("set on=1 effect=rainbow light=z" + str(light) + " palette=" + color + " transition_ms=" + str(ms));
  }
  void fade_all(const char *color, int ms) {
    for (int i = 0; i <= 32; i++) fade(i, color, ms);
  }
  std::vector<Pixel> after_ms(int ms) { return record_ms(ms).back().pixels(); }
};

bool is_near(Pixel pixel, Pixel wanted) {
  return std::ranges::equal(pixel, wanted, [](int a, int b) { return std::abs(a - b) <= 5; });
}

}  // namespace

TEST_CASE("all the lights of a board cross-fade at once, scene after scene") {
  Zoned board;
  board.fade_all("ff0000", 0);
  board.run_ms(50);
  board.fade_all("00ff00", 1000);
  for (const Pixel pixel : board.after_ms(500)) CHECK(is_near(pixel, {128, 128, 0}));
  // With no frame in between, the places of the last scene have not been given back.
  board.rendering = false;
  board.run_ms(600);
  board.fade_all("0000ff", 1000);
  board.rendering = true;
  for (const Pixel pixel : board.after_ms(500)) CHECK(is_near(pixel, {0, 128, 128}));
}

TEST_CASE("lights whose fades were interrupted give way to those that start one") {
  Zoned board;
  board.fade_all("ff0000", 0);
  board.run_ms(50);
  for (int i = 0; i < 20; i++) board.fade(i, "00ff00", 1000);
  board.run_ms(800);
  for (int i = 0; i < 20; i++) board.fade(i, "0000ff", 1000);
  for (int i = 20; i <= 32; i++) board.fade(i, "0000ff", 1000);

  const std::vector<Pixel> halfway = board.after_ms(500);
  int whole = 0;
  for (size_t i = 0; i < 20; i++) {
    // The faintest look has gone from some, and its share with it to the next.
    whole += is_near(halfway[i], {26, 102, 128});
    CHECK((is_near(halfway[i], {26, 102, 128}) || is_near(halfway[i], {0, 128, 128})));
  }
  CHECK(whole == 8);
  for (size_t i = 20; i <= 32; i++) CHECK(is_near(halfway[i], {128, 0, 128}));
  for (const Pixel pixel : board.after_ms(600)) CHECK(pixel == Pixel{0, 0, 255});
}

TEST_CASE("a zone that is removed in a cross-fade gives its place back") {
  Zoned board;
  for (int round = 0; round < 50; round++) {
    board.send("remove_zone zone=z0");
    board.send("save_zone strip=z32 name=Z zone=z0 from=0 to=0");
    board.fade(0, "ff0000", 0);
    board.fade(0, "00ff00", 1000);
  }
  CHECK(is_near(board.after_ms(500)[0], {128, 128, 0}));
}

TEST_CASE("a fade of a day keeps its times after years of running") {
  constexpr Micros DAY_US = 86'400'000'000, START = 3650 * DAY_US + 1;
  pixels::Fade fade;
  fade.go(1000, {START, START + DAY_US});
  CHECK(fade.span().start == START);
  CHECK(fade.span().end == START + DAY_US);
  CHECK(fade.at(START + DAY_US / 4) == doctest::Approx(250).epsilon(0.01));
}
