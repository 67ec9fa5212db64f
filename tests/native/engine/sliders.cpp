#include <memory>

#include "../rig/rig.h"
#include "bare_strip.h"

using namespace rig;
using pixels::SliderValues;

namespace {

uint16_t live_blue = 0;

/// Its first two sliders are its red and green, from 0 to 255. By default they are 0.
void paint_sliders(const pixels::Canvas &canvas) {
  const SliderValues &sliders = canvas.occasion->sliders ? *canvas.occasion->sliders : pixels::DEFAULT_SLIDERS;
  const auto channel = [&](size_t i) { return static_cast<uint16_t>(std::max<int32_t>(sliders[i], 0) * 257); };
  std::fill_n(canvas.out, canvas.count, pixels::Rgb{channel(0), channel(1), live_blue});
}

/// Its light is in proportion to its colours.
struct SliderStrip : BareStrip {
  SliderStrip() : BareStrip(FAST, 3) {
    live_blue = 0;
    pixels::Settings settings = strip.settings();
    settings.gamma_percent = 100;
    strip.configure(settings, 0);
  }

  /// On the heap, so that the sanitizer sees any use after it is forgotten.
  static std::unique_ptr<pixels::Effect> new_effect() {
    return std::make_unique<pixels::Effect>(pixels::Effect{
        "my_test", "Test", "own", nullptr, pixels::PROGRAMMED | pixels::OWN_HUES | pixels::STILL, paint_sliders});
  }
  void slide(const pixels::Effect &which, int red, int green, int fade_ms = 0) {
    const SliderValues sliders{red, green, 0, 0};
    show({.effect = &which, .sliders = &sliders}, fade_ms);
  }
  void free(std::unique_ptr<pixels::Effect> &which) {
    engine().forget(which.get());
    which.reset();
  }
  bool shows_after_ms(int ms, Pixel wanted) {
    const Pixel pixel = unprompted_after_ms(ms)[0];
    const bool near = std::ranges::equal(pixel, wanted, [](int a, int b) { return std::abs(a - b) <= 2; });
    if (!near) MESSAGE("the strip shows ", pixel[0], ", ", pixel[1], ", ", pixel[2]);
    return near;
  }

  std::unique_ptr<pixels::Effect> effect = new_effect(), other = new_effect();
};

}  // namespace

TEST_CASE_FIXTURE(SliderStrip, "sliders cross-fade, also from and to their defaults, which take no memory") {
  show({.effect = effect.get()});
  CHECK(strip.light(ZONE).staging == nullptr);
  slide(*effect, 200, 0, 1000);
  CHECK(shows_after_ms(500, {100, 0, 0}));
  CHECK(shows_after_ms(500, {200, 0, 0}));
  slide(*other, 0, 200, 1000);
  CHECK(shows_after_ms(250, {150, 50, 0}));
  // The same again doesn't start the fade anew.
  slide(*other, 0, 200, 5000);
  CHECK(shows_after_ms(750, {0, 200, 0}));
  show({.effect = other.get()}, 1000);
  CHECK(shows_after_ms(500, {0, 100, 0}));
  CHECK(shows_after_ms(500, {0, 0, 0}));
  show({.effect = other.get()}, 1000);
  CHECK(strip.light(ZONE).staging == nullptr);
  show({.effect = other.get()}, 1000);
  CHECK(!strip.light(ZONE).fading(3'050'001));
}

TEST_CASE_FIXTURE(SliderStrip,
                  "a slider that is dragged through its cross-fades moves evenly, and ends where it is let go") {
  slide(*effect, 0, 0);
  int last = 0;
  for (int red = 5; red <= 250; red += 5) {
    slide(*effect, red, 0, 400);
    const int shown = after_ms(50)[0][0];
    CHECK((shown >= last && shown <= red && shown - last <= 15));
    last = shown;
  }
  CHECK(last > 180);
  CHECK(shows_after_ms(400, {250, 0, 0}));
}

TEST_CASE_FIXTURE(SliderStrip, "a still effect is drawn again when the engine is told that it has changed") {
  slide(*effect, 50, 0);
  CHECK(shows_after_ms(10, {50, 0, 0}));
  live_blue = pixels::FULL;
  engine().redraw(other.get());
  CHECK(shows_after_ms(10, {50, 0, 0}));
  engine().redraw(effect.get());
  CHECK(shows_after_ms(10, {50, 0, 255}));
}

TEST_CASE_FIXTURE(SliderStrip, "a light neither flashes nor dips when its effect is forgotten") {
  slide(*effect, 100, 0);
  CHECK(shows_after_ms(10, {100, 0, 0}));
  SUBCASE("at the start of a cross-fade out of it") {
    slide(*other, 0, 100, 1000);
    free(effect);
    CHECK(shows_after_ms(0, {0, 100, 0}));
  }
  SUBCASE("among others, which fade on") {
    slide(*other, 0, 100, 1000);
    after_ms(500);
    slide(*other, 0, 200, 1000);
    CHECK(shows_after_ms(500, {25, 125, 0}));
    free(effect);
    CHECK(shows_after_ms(0, {0, 150, 0}));
    CHECK(shows_after_ms(500, {0, 200, 0}));
  }
  SUBCASE("while it fades off") {
    switch_off(1000);
    CHECK(after_ms(200)[0][0] > 20);
    free(effect);
    CHECK(shows_after_ms(0, {0, 0, 0}));
    slide(*other, 0, 100);
    CHECK(shows_after_ms(10, {0, 100, 0}));
  }
  SUBCASE("that it doesn't show") {
    slide(*effect, 200, 0, 1000);
    free(other);
    CHECK(shows_after_ms(500, {150, 0, 0}));
  }
}
