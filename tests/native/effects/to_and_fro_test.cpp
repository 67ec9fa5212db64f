// What the gallery says of the effects that go round or turn back.
#include "pictures.h"

using namespace pixels;
using namespace pixels::gallery;

namespace {

constexpr Rgb RED{FULL, 0, 0}, GREEN{0, FULL, 0};
constexpr Palette ONLY_RED{.count = 1, .colors = {{{255, 0, 0}}}};
constexpr Palette RED_AND_GREEN{.count = 2, .colors = {{{255, 0, 0}, {0, 255, 0}}}};

int pixels_of(const Picture &picture, Rgb color) {
  return std::ranges::count_if(picture, [&](Rgb pixel) { return distance(pixel, color) < int{FULL} / 100; });
}

}  // namespace

TEST_CASE("a train has a carriage for each colour, with the first in front") {
  const Picture picture = on_backdrop({.effect = effect_named("train"), .palette = RED_AND_GREEN}).at(2000);
  CHECK(pixels_of({picture.begin() + 24, picture.begin() + 30}, RED) == 6);
  CHECK(pixels_of({picture.begin() + 16, picture.begin() + 22}, GREEN) == 6);
  CHECK(pixels_of(picture, BACKDROP) >= 44);
}

TEST_CASE("a caterpillar stretches from a dot to most of the light") {
  const Preview preview{.effect = effect_named("caterpillar"), .intensity = FULL, .palette = ONLY_RED};
  CHECK(pixels_of(preview.at(0), BLACK) >= 56);
  CHECK(pixels_of(preview.at(2750), RED) >= 50);
}

TEST_CASE("a sweep comes from each end in turn") {
  const Preview preview{.effect = effect_named("sweep"), .palette = RED_AND_GREEN};
  for (int time_ms : {1000, 3600}) {
    // Half way out and half way back, the picture is the same. A wipe's would be the opposite.
    CHECK(distance(preview.at(time_ms).front(), RED) < FULL / 100);
    CHECK(distance(preview.at(time_ms).back(), GREEN) < FULL / 100);
  }
}

TEST_CASE("a tumble rests, and then rolls back the way it came") {
  constexpr int MIDDLE_OF_REST_MS = 10500;
  const Preview preview{.effect = effect_named("tumble"), .palette = RED_AND_GREEN};
  CHECK(distance(preview.at(MIDDLE_OF_REST_MS - 1000), preview.at(MIDDLE_OF_REST_MS + 1000)) == 0);
  CHECK(distance(preview.at(5000), preview.at(5600)) > FULL / 2);
  for (int away_ms : {2000, 4321, 9000}) {
    CHECK(distance(preview.at(MIDDLE_OF_REST_MS - away_ms), preview.at(MIDDLE_OF_REST_MS + away_ms)) < FULL / 50);
  }
}
