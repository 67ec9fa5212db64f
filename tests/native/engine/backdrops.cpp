#include "bare_strip.h"

using namespace rig;

namespace {

namespace px = pixels;

/// One pixel for each way in which an effect can use its background.
void swatches(const px::Canvas &c) {
  const px::Rgb behind = c.has_backdrop ? c.background : px::scale(c.color, px::FULL / 4), lit = c.palette.stop(0);
  const px::Rgb all[] = {behind,
                         lit,
                         px::BLACK,
                         px::WHITE,
                         px::scale(behind, px::FULL / 2),
                         px::mix(behind, lit, px::FULL / 2),
                         px::mix(behind, px::WHITE, px::FULL / 2),
                         px::scale(px::mix(behind, lit, px::FULL / 2), px::FULL / 2),
                         c.background};
  std::copy_n(all + c.first, c.count, c.out);
}
enum Swatch : size_t { BEHIND, LIT, UNLIT, PALE, DIMMED, HALF_LIT, HALF_PALE, HALF_LIT_DIMMED, GIVEN, SWATCH_COUNT };

constexpr px::Effect SWATCHES{"swatches", "", "", nullptr, px::USES_PALETTE | px::USES_BACKDROP, swatches};
constexpr px::Effect WITHOUT_BACKDROP{"without", "", "", nullptr, px::USES_PALETTE, swatches};
constexpr px::Rgbw PURE_RED{px::FULL, 0, 0, 0};

}  // namespace

TEST_CASE("a backdrop shows exactly as the same colour of a palette does, on every kind of strip") {
  for (const px::Chip *chip : {FAST, WHITE, WIDE}) {
    BareStrip board(chip, SWATCH_COUNT);
    for (const px::Rgb8 backdrop : {px::Rgb8{0, 0, 0}, {0, 0, 255}, {255, 255, 255}, {200, 90, 31}, {0, 9, 0}}) {
      for (const uint16_t level : {65535, 20000}) {
        const px::Rgbw color{px::FULL, 30000, 0, 9000};
        const px::Palette own{.count = 1, .colors = {backdrop}};
        const Pixel plain = board.shown({.level = level, .color = color})[0];
        const auto in_palette =
            board.shown({.level = level, .color = color, .effect = &SWATCHES, .palette = own, .backdrop = backdrop});
        const auto in_color = board.shown({.level = level, .color = color, .effect = &SWATCHES, .backdrop = backdrop});
        CHECK(in_palette[BEHIND] == in_palette[LIT]);
        CHECK(in_color[BEHIND] == in_palette[LIT]);
        CHECK(in_color[UNLIT] == Pixel{});
        if (chip == WHITE) CHECK(in_color[LIT] == plain);
      }
    }
  }
}

TEST_CASE("a black backdrop is true black, where the effect would leave a glow") {
  for (const px::Chip *chip : {FAST, WHITE, WIDE}) {
    BareStrip board(chip, SWATCH_COUNT);
    CHECK(board.shown({.color = PURE_RED, .effect = &SWATCHES})[BEHIND][0] > 0);
    CHECK(board.shown({.color = PURE_RED, .effect = &SWATCHES, .backdrop = px::Rgb8{}})[BEHIND] == Pixel{});
  }
}

TEST_CASE("an effect gets no background but its own backdrop") {
  for (const px::Chip *chip : {FAST, WHITE}) {
    BareStrip board(chip, SWATCH_COUNT);
    CHECK(board.shown({.effect = &SWATCHES, .background = px::WHITE})[GIVEN] == Pixel{});
    CHECK(board.shown({.effect = &WITHOUT_BACKDROP, .background = px::WHITE, .backdrop = px::Rgb8{9, 9, 99}})[GIVEN] ==
          Pixel{});
  }
}

TEST_CASE("on RGBW a backdrop can be dimmed, and mixed with the light's colour and with white") {
  const px::LightTarget target{.color = PURE_RED, .effect = &SWATCHES, .backdrop = px::Rgb8{0, 0, 255}};
  const auto rgb = BareStrip(FAST, SWATCH_COUNT).shown(target), rgbw = BareStrip(WHITE, SWATCH_COUNT).shown(target);
  const int half = rgb[DIMMED][2], quarter = rgb[HALF_LIT_DIMMED][0];
  REQUIRE((0 < quarter && quarter < half && half < 128));
  CHECK(rgbw[DIMMED] == Pixel{0, 0, half, 0});
  CHECK(rgbw[PALE] == Pixel{0, 0, 0, 255});
  CHECK(rgbw[HALF_LIT] == Pixel{half, 0, 255 - half, 0});
  CHECK(rgbw[HALF_PALE] == Pixel{0, 0, 255 - half, half});
  CHECK(rgbw[HALF_LIT_DIMMED][0] == quarter);
  CHECK(std::abs(rgbw[HALF_LIT_DIMMED][2] - (half - quarter)) <= 1);
}

TEST_CASE("a backdrop cross-fades, and the effect's lights stay as they are") {
  for (const px::Chip *chip : {FAST, WHITE}) {
    BareStrip board(chip, SWATCH_COUNT);
    board.shown({.color = PURE_RED, .effect = &SWATCHES, .backdrop = px::Rgb8{0, 0, 255}});
    board.show({.color = PURE_RED, .effect = &SWATCHES, .backdrop = px::Rgb8{0, 255, 0}}, 1000);
    const std::vector<Pixel> early = board.after_ms(250);
    CHECK(early[BEHIND] == Pixel{0, 64, 191, 0});
    CHECK(early[LIT] == Pixel{255, 0, 0, 0});
    CHECK(board.after_ms(750)[BEHIND] == Pixel{0, 255, 0, 0});
  }
}
