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
