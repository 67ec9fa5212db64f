#include "pictures.h"

using namespace pixels;
using namespace pixels::gallery;

namespace {

constexpr Rgb BAR{FULL, 0, 300}, BEHIND{0, 20000, FULL};

Picture bar(int length, uint16_t progress) {
  const Effect &effect = effect_named("progress");
  return Preview{.effect = effect, .length = length, .color = BAR, .progress = progress, .background = BEHIND}.at(0);
}

}  // namespace

TEST_CASE("the progress bar is exactly empty at 0 and exactly full at the top") {
  for (int length : {1, 8, 60, 1024, MAX_PIXELS}) {
    CHECK((bar(length, 0) == Picture(length, BEHIND)));
    CHECK((bar(length, FULL) == Picture(length, BAR)));
  }
}

TEST_CASE("the progress bar grows from the first pixel, is as long as its value and has at most one soft pixel") {
  for (int length : {1, 8, 60, 1024, MAX_PIXELS}) {
    for (uint32_t progress = 1; progress < FULL; progress += 997) {
      const Picture picture = bar(length, progress);
      double lit = 0;
      for (Rgb pixel : picture) lit += pixel.r / double{FULL};
      CHECK(std::abs(lit / length - progress / double{FULL}) < 1e-4);
      CHECK(std::ranges::is_sorted(picture, std::greater{}, &Rgb::r));
      CHECK(std::ranges::count(picture, BAR) + std::ranges::count(picture, BEHIND) >= length - 1);
    }
  }
}
