#include "pictures.h"

using namespace pixels;
using namespace pixels::gallery;

TEST_CASE("between an effect's lights is exactly the backdrop, and a black one gives true black") {
  for (const Effect &effect : listed_effects()) {
    if (!(effect.traits & USES_BACKDROP)) continue;
    for (const Palette &palette : {Palette{}, palette_for("carnival")}) {
      const Preview plain{.effect = effect, .palette = palette};
      INFO(name(plain), " with ", int{palette.count}, " colours");
      int pixels = 0, bare = 0, peak = 0;
      for (int time_ms = 0; time_ms < 30000; time_ms += 170) {
        const Picture colored = on_backdrop(plain).at(time_ms), black = on_backdrop(plain, BLACK).at(time_ms);
        peak = std::max(peak, brightest(black));
        for (int i = 0; i < plain.length; i++, pixels++) bare += colored[i] == BACKDROP && black[i] == BLACK;
      }
      CHECK(bare > pixels / 25);
      CHECK(peak > FULL / 2);
    }
  }
}

TEST_CASE("a backdrop comes between the colours of the effects that lay them side by side") {
  const Palette palette{.count = 2, .colors = {{{255, 0, 0}, {0, 255, 0}}}};
  const Picture picture =
      on_backdrop({.effect = effect_named("stripes"), .length = 6, .intensity = 0, .palette = palette}).at(0);
  CHECK((picture == Picture{{FULL, 0, 0}, BACKDROP, {0, FULL, 0}, BACKDROP, {FULL, 0, 0}, BACKDROP}));
}
