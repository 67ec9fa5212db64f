#include "bare_strip.h"

using namespace rig;

namespace {

namespace px = pixels;

/// Longer than two chunks.
constexpr int LONG_LIGHT = 151;
constexpr int STEP_MS = px::SCROLL_STEP_MS;

/// The painting if there is one. Otherwise one lit pixel, which goes on by one each step.
void runner(const px::Canvas &c) {
  for (int i = c.first; i < c.first + c.count; i++) {
    const bool lit = i == static_cast<int>(c.time_ms / px::SCROLL_STEP_MS) % c.length;
    c.out[i - c.first] = lit ? c.palette.stop(0) : px::BLACK;
  }
}
constexpr px::Effect RUNNER{"runner", "", "", nullptr, px::USES_PALETTE, runner};
constexpr px::Effect SCROLLER{"scroller", "", "", nullptr, px::USES_PALETTE | px::PAINTED, runner};
constexpr px::Effect AT_REST{"at_rest", "", "", nullptr, px::STILL | px::UNLISTED | px::PAINTED, runner};

std::vector<int> lit_pixels(const std::vector<Pixel> &frame) {
  std::vector<int> lit;
  for (size_t i = 0; i < frame.size(); i++) {
    if (frame[i] != Pixel{}) lit.push_back(static_cast<int>(i));
  }
  return lit;
}

void paint_all_different(BareStrip &board) {
  for (int i = 0; i < board.strip.light(BareStrip::ZONE).own_length(); i++) {
    const auto level = static_cast<uint8_t>(100 + i);
    board.strip.set_painted(BareStrip::ZONE, i, {level, 0, uint8_t(i % 2 * 255), i % 3 ? uint8_t{0} : level});
  }
}

}  // namespace

TEST_CASE("a reversed effect runs from the other end of the light's own length") {
  const auto lit = [](px::Layout layout, bool reverse) {
    BareStrip board(FAST, LONG_LIGHT, layout);
    board.show({.effect = &RUNNER, .reverse = reverse});
    return lit_pixels(board.after_ms(3 * STEP_MS));
  };
  CHECK(lit(px::Layout::PLAIN, false) == std::vector{3});
  CHECK(lit(px::Layout::PLAIN, true) == std::vector{147});
  CHECK(lit(px::Layout::REVERSED, false) == std::vector{147});
  CHECK(lit(px::Layout::REVERSED, true) == std::vector{3});
  CHECK(lit(px::Layout::MIRRORED, false) == std::vector{3, 147});
  CHECK(lit(px::Layout::MIRRORED, true) == std::vector{72, 78});
}

TEST_CASE("turning an effect round cross-fades, and keeps its clock") {
  BareStrip board(WHITE, LONG_LIGHT);
  board.show({.color = {px::FULL, 0, 0, 0}, .effect = &RUNNER});
  board.after_ms(10 * STEP_MS);
  board.show({.color = {px::FULL, 0, 0, 0}, .effect = &RUNNER, .reverse = true}, 8 * STEP_MS);
  const std::vector<Pixel> early = board.after_ms(2 * STEP_MS);
  CHECK(lit_pixels(early) == std::vector{12, 138});
  CHECK(early[12][0] == 191);
  CHECK(early[138][0] == 64);
  CHECK(lit_pixels(board.after_ms(6 * STEP_MS)) == std::vector{132});
}

TEST_CASE("a painting scrolls either way with its whites, and is never mirrored") {
  for (const px::Chip *chip : {FAST, WHITE, WIDE}) {
    for (const px::Layout layout : {px::Layout::PLAIN, px::Layout::REVERSED, px::Layout::MIRRORED}) {
      for (const bool reverse : {false, true}) {
        BareStrip board(chip, LONG_LIGHT, layout);
        const px::LightLayer &light = board.strip.light(BareStrip::ZONE);
        paint_all_different(board);
        const std::vector<Pixel> still = board.shown({.effect = &AT_REST});
        REQUIRE((still[static_cast<size_t>(light.pixel_of(0))][3] != 0) == (chip == WHITE));
        board.show({.effect = &SCROLLER, .reverse = reverse});
        for (int steps = 0; steps < 2 * LONG_LIGHT; steps += 23) {
          std::vector<Pixel> wanted(LONG_LIGHT);
          for (int i = 0, length = light.own_length(); i < length; i++) {
            const auto to = static_cast<size_t>(light.pixel_of((i + (reverse ? 4 * length - steps : steps)) % length));
            wanted[to] = still[static_cast<size_t>(light.pixel_of(i))];
            if (layout == px::Layout::MIRRORED) wanted[LONG_LIGHT - 1 - to] = wanted[to];
          }
          REQUIRE(board.after_ms(steps == 0 ? 0 : 23 * STEP_MS) == wanted);
        }
      }
    }
  }
}

TEST_CASE("a zone scrolls only its own part of the painting") {
  BareStrip board(FAST, 20);
  for (const int pixel : {4, 9, 10}) board.strip.painting().set(pixel, {255, 0, 0, 0});
  board.strip.place_zone(BareStrip::ZONE, {5, 10}, px::Layout::PLAIN);
  board.show({.effect = &SCROLLER});
  CHECK(lit_pixels(board.after_ms(2 * STEP_MS)) == std::vector{6});

  board.strip.painting().set(9, {});
  CHECK(board.after_ms(0)[7] == Pixel{255, 255, 255, 0});
}

TEST_CASE("where the painting is shorter than the strip, the rest scrolls by as black") {
  for (const px::Layout layout : {px::Layout::PLAIN, px::Layout::REVERSED}) {
    BareStrip board(WHITE, LONG_LIGHT, layout, 40);
    for (int pixel = 0; pixel < LONG_LIGHT; pixel++) board.strip.painting().set(pixel, {255, 0, 0, 255});
    board.show({.effect = &SCROLLER, .reverse = layout == px::Layout::REVERSED});
    for (int steps = 1; steps <= LONG_LIGHT; steps++) {
      std::vector<Pixel> wanted(40);
      for (int i = 0; i < 40; i++) {
        if ((i + LONG_LIGHT - steps) % LONG_LIGHT < 40) wanted[static_cast<size_t>(i)] = {255, 0, 0, 255};
      }
      REQUIRE(board.after_ms(STEP_MS) == wanted);
    }
  }
}

TEST_CASE("with nothing painted, a scrolling effect draws for itself like any other") {
  BareStrip board(WHITE, 20);
  const px::Rgbw warm{px::FULL, 0, 0, px::FULL};
  CHECK(lit_pixels(board.shown({.color = warm, .effect = &AT_REST})).empty());
  CHECK(board.shown({.color = warm, .effect = &SCROLLER, .reverse = true})[19] == Pixel{255, 0, 0, 255});

  board.strip.painting().set(5, {0, 0, 0, 255});
  CHECK(lit_pixels(board.after_ms(0)) == std::vector{5});
}
