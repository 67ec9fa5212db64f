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

TEST_CASE("the scrolling picture shows the painting as it is given, since the engine moves it") {
  const Rgb8 painting[] = {{1, 2, 3}, {0, 0, 0}, {255, 0, 7}};
  const Preview preview{.effect = effect_named("scrolling_picture"), .length = 3, .painting = painting};
  CHECK((preview.at(1000) == Picture{widen(painting[0]), BLACK, widen(painting[2])}));
}

TEST_CASE("the painting is copied, and is black when there is none") {
  std::vector<Rgb8> painting;
  Picture expected;
  for (int i = 0; i < 1024; i++) {
    painting.push_back({static_cast<uint8_t>(i), static_cast<uint8_t>(i >> 2), 255});
    expected.push_back(widen(painting.back()));
  }
  Preview preview{.effect = effect_named("picture"), .length = 1024, .painting = painting.data()};
  CHECK((preview.at(0) == expected));
  preview.painting = nullptr;
  CHECK((preview.at(0) == Picture(1024, BLACK)));
}
