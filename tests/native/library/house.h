#pragma once

#include "room.h"

namespace rig {

inline pixels::StripConfig undithered(const char *id, const pixels::Chip *chip, int pixels) {
  pixels::StripConfig config = strip(id, chip, pixels);
  config.settings.dither = false;
  return config;
}

inline std::vector<Pixel> last_pixels(const Rig &board, size_t strip) {
  const pixels::Chip &chip = *board.strips[strip].settings.chip;
  return board.wires[strip].frames.back().pixels(chip.color_order, chip.bits);
}

/// Three boards that started at different times and have been told the shared clock. Two of them make a joined light of
/// 47 pixels: the strip `a` (11), a space of 4, the strip `b` (23) backwards, and the reversed zone `z` (9) of the
/// strip `c`. The third has the strip `one`, as long as all that.
struct House {
  static constexpr int LENGTH = 47;
  static constexpr std::array<const char *, 3> PARTS{"light=a offset=0", "light=b offset=15 backwards=1",
                                                     "light=z offset=38"};

  explicit House(const pixels::Chip *chip = FAST)
      : left({undithered("a", chip, 11), undithered("c", chip, 14)}),
        right(undithered("b", chip, 23)),
        single(undithered("one", chip, LENGTH)) {
    left.send("save_zone zone=z strip=c name=Z from=3 to=11 layout=reversed");
    left.run_ms(1234);
    right.run_ms(77);
    for (Rig *board : boards()) tell_time(*board);
  }

  std::array<Rig *, 3> boards() { return {&left, &right, &single}; }
  Rig &board_of(size_t part) { return part == 1 ? right : left; }
  void tell_time(Rig &board, Micros error = 0) {
    board.send("clock rate_ppb=0 uptime_us=" + str(board.now) + " shared_us=" + str(shared + error));
  }
  void run_ms(int ms) {
    for (Rig *board : boards()) board->run_ms(ms);
    shared += Micros{ms} * 1000;
  }
  std::string part(size_t index) { return std::string(" joined=9 canvas=47 ") + PARTS[index]; }
  /// Gives the joined light and the single strip one request, which reaches each board a little later than the last.
  void ask(const std::string &request) {
    const std::string at = " at_us=" + str(shared);
    single.send(request + at + " light=one joined=8");
    for (size_t i = 0; i < PARTS.size(); i++) {
      run_ms(10);
      board_of(i).send(request + at + part(i) + " stamp=" + str(shared / 1000));
    }
  }
  void set(const std::string &fields) { ask("set rules=1 on=1 transition_ms=0 " + fields); }

  /// The space has the single strip's pixels.
  std::vector<Pixel> joined_pixels() {
    std::vector<Pixel> all = single_pixels();
    const std::vector<Pixel> a = last_pixels(left, 0), b = last_pixels(right, 0), c = last_pixels(left, 1);
    std::copy_n(a.begin(), 11, all.begin());
    std::reverse_copy(b.begin(), b.begin() + 23, all.begin() + 15);
    std::reverse_copy(c.begin() + 3, c.begin() + 12, all.begin() + 38);
    return all;
  }
  std::vector<Pixel> single_pixels() { return last_pixels(single, 0); }
  /// Whether the two are the same at five moments.
  bool agree() {
    bool same = true;
    for (const int ms : {50, 10, 130, 370, 910}) {
      run_ms(ms);
      same &= joined_pixels() == single_pixels();
    }
    return same;
  }

  /// Between two ticks of the clock, when each board has sent the picture of the last.
  Micros shared = 1'800'000'000'006'000;
  Rig left, right, single;
};

}  // namespace rig
