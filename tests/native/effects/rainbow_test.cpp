#include "pictures.h"

using namespace pixels;
using namespace pixels::gallery;

TEST_CASE("the rainbow is the palette's wheel, with even colours, with positions and with hard edges") {
  for (bool hard : {false, true}) {
    for (bool positioned : {false, true}) {
      INFO("hard ", hard, ", positioned ", positioned);
      const Palette palette{3, hard, positioned, {{{255, 0, 0}, {0, 255, 0}, {0, 0, 255}}}, {0, 20, 90}};
      // One turn takes 32 pixels here, and at time 0 the first pixel is at its very end.
      const Picture picture = Preview{.effect = effect_named("rainbow"), .length = 32, .palette = palette}.at(0);
      const Gradient gradient(palette, BLACK);
      for (int i = 0; i < 32; i++) CHECK(distance(picture[i], gradient.wheel(FULL + i * 2048)) <= 2);
    }
  }
}

TEST_CASE("on a ring, the rainbow is a whole number of turns of the wheel") {
  const Gradient gradient(palette_for("rainbow"), BLACK);
  const struct {
    int length;
    uint16_t intensity;
    int turns;
  } cases[] = {{7, 0x8000, 1}, {24, 0, 1}, {24, 0x8000, 1}, {24, FULL, 3}, {241, 0x8000, 2}, {MAX_PIXELS, FULL, 11}};
  for (const auto &[length, intensity, turns] : cases) {
    const Preview preview = Preview{effect_named("rainbow"), length, intensity}.on_ring();
    Picture wheel;
    for (int64_t i = 0; i < length; i++)
      wheel.push_back(gradient.wheel(FULL + (i * turns * 0x10000 + length / 2) / length));
    // A 65,536th of a turn moves a channel by up to 10.
    CHECK_MESSAGE(distance(preview.at(0), wheel) <= 10, name(preview));
  }
}
