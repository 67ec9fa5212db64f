#include "../rig/random_commands.h"

using namespace rig;

namespace {

/// What `length` pixels of a chip draw once they have read a frame. `shown` is what they showed before.
double draw_ma(const Frame &frame, const pixels::Chip &chip, std::vector<Pixel> &shown, uint32_t header = 0) {
  const std::vector<Pixel> read = frame.pixels(chip.color_order, chip.bits, header);
  std::copy_n(read.begin(), std::min(read.size(), shown.size()), shown.begin());
  // Whole numbers until the one division, so that a frame exactly at a limit is not rounded over it.
  const double peak = (1 << chip.bits) - 1;
  double scaled_ua = 0;
  for (const Pixel &p : shown) {
    const double color = chip.channels_in_series ? std::max({p[0], p[1], p[2]}) : p[0] + p[1] + p[2];
    scaled_ua += chip.idle_ua * peak + color * chip.channel_ua + p[3] * static_cast<double>(chip.white_ua);
  }
  return scaled_ua / (peak * 1000);
}

double draw_ma(const Frame &frame, const pixels::Chip &chip, size_t length) {
  std::vector<Pixel> shown(length);
  return draw_ma(frame, chip, shown);
}

}  // namespace

TEST_CASE("full white uses nearly all of a limit, and one pixel alone is not dimmed") {
  for (const pixels::Chip &chip : CHIPS) {
    for (const auto &[length, limit] : {std::pair{300, 2000}, {1024, 2300}, {20, 200}}) {
      Rig board(strip("a", &chip, length, static_cast<uint32_t>(limit)));
      CAPTURE(chip.key);
      CAPTURE(length);
      const double draw = draw_ma(board.show("set light=a on=1 color=ffffffff"), chip, static_cast<size_t>(length));
      CHECK(draw <= limit);
      CHECK(draw >= 0.96 * limit);
      if (length == 300) {
        const Frame &frame = board.show("paint light=a background=000000 runs=7:/wAA");
        CHECK(frame.pixels(chip.color_order, chip.bits)[7][0] >= (1 << chip.bits) - 2 + (chip.bits == 8));
      }
    }
  }
}

TEST_CASE("a limited colour keeps its hue") {
  Rig free(strip("a", FAST, 300)), limited(strip("a", FAST, 300, 300));
  const auto green_to_red = [](Rig &board) {
    double red = 0, green = 0;
    for (const Pixel &pixel : board.show("set light=a on=1 color=ff8000").pixels()) red += pixel[0], green += pixel[1];
    return green / red;
  };
  CHECK(green_to_red(limited) == doctest::Approx(green_to_red(free)).epsilon(0.01));
}

TEST_CASE("an effect that swings doesn't make a steady zone pump") {
  Rig board(strip("a", FAST, 100, 1000));
  board.send("save_zone zone=z strip=a name=Z from=0 to=9");
  board.send("set light=a on=1 effect=pulse intensity=100");
  board.send("set light=z on=1");
  board.run_ms(8000);
  int least = 255, most = 0;
  double highest_ma = 0;
  for (const Frame &frame : board.record_ms(20000)) {
    least = std::min(least, frame.bits(8, 8));
    most = std::max(most, frame.bits(8, 8));
    highest_ma = std::max(highest_ma, draw_ma(frame, *FAST, 100));
  }
  CHECK(most - least <= 1);
  CHECK(highest_ma > 950);
}

TEST_CASE("strips share the board's limit, and one takes it all when the other goes dark") {
  Rig board({strip("a", FAST, 100), strip("b", FAST, 100)}, 1000);
  const auto draw = [&](size_t i) { return draw_ma(board.wires[i].frames.back(), *FAST, 100); };
  board.show("set light=a on=1");
  board.show("set light=b on=1");
  CHECK(draw(0) == doctest::Approx(500).epsilon(0.01));
  CHECK(draw(1) == doctest::Approx(500).epsilon(0.01));
  board.show("set light=b on=0");
  CHECK(draw(0) == doctest::Approx(970).epsilon(0.01));
  CHECK(board.record_ms(1000).size() <= 1);
}

TEST_CASE("a steady strip makes room at once for idle current that another is said to have") {
  for (const auto &[change, idle_ma] : {std::pair{"pixels=200", 60}, {"chip=WIDE framing=header", 80}}) {
    CAPTURE(change);
    Rig board({strip("a", FAST, 100), strip("b", FAST, 100)}, 1000);
    board.show("set light=b on=1");
    board.ask(std::string("configure strip=a ") + change);
    board.run_ms(10);
    const double total = idle_ma + draw_ma(board.wires[1].frames.back(), *FAST, 100);
    CHECK(total <= 1000);
    CHECK(total > 990);
  }
}

TEST_CASE("a confirmed gain lets a strip use the current that it saves") {
  Rig board(strip("a", WIDE, 100, 1000));
  const auto level = [&](const std::string &request) {
    board.show(request);
    return board.show("set light=a on=1").pixels("GRB", 16)[0][0] / 65535.0;
  };
  CHECK(level("configure strip=a gain=8") == doctest::Approx(914 / (300 * 12.0)).epsilon(0.01));
  CHECK(level("configure strip=a framing=trailer") == doctest::Approx(920 / (300 * 3.63)).epsilon(0.01));
  CHECK(level("configure strip=a gain=0") == 1);
  CHECK(level("configure strip=a framing=none") == doctest::Approx(920 / (300 * 3.63)).epsilon(0.01));
}

TEST_CASE("a last pixel that unconfirmed frames can't reach is left dark") {
  for (const std::string change : {"pixels=9", "framing=header16"}) {
    Rig board(strip("a", WIDE, 8));
    std::vector<Pixel> shown(8);
    board.on_frame = [&](size_t) { draw_ma(board.wires[0].frames.back(), *WIDE, shown, 16); };
    board.send("set light=a on=1");
    board.show("configure strip=a " + change);
    CHECK(shown[7] != Pixel{});
    board.show("configure strip=a reset=all");
    CHECK((shown[6] != Pixel{} && shown[7] == Pixel{}));
  }
}

TEST_CASE("no sequence of commands takes the strips that the YAML describes over a limit") {
  const pixels::Chip *const chips[] = {FAST, WIDE, HUNGRY, WHITE, SERIES};
  double highest_share = 0;
  for (uint32_t seed = 0; seed < 40; seed++) {
    CAPTURE(seed);
    const pixels::Chip *const real[] = {chips[seed % 5], chips[seed / 5 % 5], FAST};
    const double limits[] = {250, 400, 1e9}, board_limit = 600;
    Rig board({strip("a", real[0], 40, 250), strip("b", real[1], 30, 400), strip("c", real[2], 20)}, 600);
    std::vector<Pixel> shown[] = {std::vector<Pixel>(40), std::vector<Pixel>(30), std::vector<Pixel>(20)};
    double draws[3] = {};
    std::string command;
    board.on_frame = [&](size_t i) {
      // A chip with a gain word may want it anywhere. It is read so whenever a frame has one.
      const Frame &frame = board.wires[i].frames.back();
      const uint32_t headers[] = {0, 15, 16};
      draws[i] = draw_ma(frame, *real[i], shown[i], real[i] == WIDE && frame.bit_count % 8 ? headers[seed % 3] : 0);
      board.wires[i].frames.clear();
      const double total = draws[0] + draws[1] + draws[2];
      if (draws[i] > limits[i] || total > board_limit)
        FAIL("strip ", i, ": ", draws[i], " of ", total, " mA after ", command);
      highest_share = std::max(highest_share, total / board_limit);
    };
    RandomCommands commands(seed, {"a", "b", "c"});
    for (int step = 0; step < 150; step++) {
      board.ask(command = commands.next());
      board.run_ms(commands.below(40));
    }
  }
  CHECK(highest_share > 0.98);
}
