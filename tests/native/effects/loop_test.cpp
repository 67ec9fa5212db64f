#include <cmath>

#include "pictures.h"

using namespace pixels;
using namespace pixels::gallery;

namespace {

/// Whether the step from the last pixel to the first stands out from the steps between other neighbours, over time.
bool shows_seam(const Preview &preview) {
  const int pictures = preview.effect.traits & STILL ? 1 : 120;
  // Squares, so that a rare hard edge counts for more than a steady slope.
  std::vector<double> steps(preview.length);
  for (int number = 0; number < pictures; number++) {
    const Picture picture = preview.at(number * 431 + (preview.effect.traits & PASSING ? ONCE_MS / 2 : 0));
    for (int i = 0; i < preview.length; i++) {
      const double step = distance(picture[i], picture[i ? i - 1 : preview.length - 1]);
      steps[i] += step * step / pictures;
    }
  }
  // The margin is for chance: any one place may see a little more than the others.
  return std::sqrt(steps[0]) > 1.3 * std::sqrt(*std::max_element(steps.begin() + 1, steps.end())) + FULL / 100;
}

bool shows_seam_at_some_size(const Effect &effect, bool ends_meet) {
  for (const auto &[length, intensity] : {std::pair<int, uint16_t>{16, 0x8000}, {24, 0}, {35, FULL}, {94, 0x8000}}) {
    Preview preview{.effect = effect, .length = length, .intensity = intensity, .ends_meet = ends_meet};
    // Stripes stand still, so with several colours the largest of their steps could lie anywhere.
    if (is_one_of(effect, {"stripes"})) preview.palette = {};
    if (shows_seam(preview)) return true;
  }
  return false;
}

}  // namespace

TEST_CASE("no effect shows a seam on a ring, but those that start from one") {
  for (const Effect &effect : listed_effects()) {
    // Like the hand of a clock, a wipe leaves an edge where it set out.
    const bool starts_from_an_edge = is_one_of(effect, {"color_wipe", "fill"});
    CHECK_MESSAGE(shows_seam_at_some_size(effect, true) == starts_from_an_edge, std::string(effect.key));
  }
}

TEST_CASE("forms for a line do show a seam there") {
  for (const char *key : {"rainbow", "gradient", "chase", "candy_cane", "ocean", "fire", "plasma", "meteor", "weave"}) {
    CHECK_MESSAGE(shows_seam_at_some_size(effect_named(key), false), std::string(key));
  }
}

TEST_CASE("a pattern that steps round a ring loses no pixel, and keeps its colours exact") {
  const Palette palette{.count = 2, .colors = {{{255, 0, 0}, {0, 255, 0}}}};
  for (const auto &[key, step_ms] : {std::pair{"theater_chase", 160}, {"bands", 120}}) {
    for (int length : {7, 16, 24, 61}) {
      const Preview preview =
          on_backdrop({.effect = effect_named(key), .length = length, .palette = palette}).on_ring();
      INFO(name(preview));
      Picture turned = preview.at(step_ms / 2);
      const auto count = [&](Rgb color) { return std::ranges::count(turned, color); };
      CHECK(std::min({count({FULL, 0, 0}), count({0, FULL, 0}), count(BACKDROP)}) > 0);
      CHECK(count({FULL, 0, 0}) + count({0, FULL, 0}) + count(BACKDROP) == length);
      for (int step = 1; step <= length; step++) {
        std::ranges::rotate(turned, turned.end() - 1);
        CHECK((preview.at(step * step_ms + step_ms / 2) == turned));
      }
    }
  }
}

TEST_CASE("a comet on a ring never leaves it") {
  for (int length : {8, 12, 60}) {
    const Preview preview = Preview{effect_named("comet"), length, FULL}.on_ring();
    int dimmest = FULL;
    for (int time_ms = 0; time_ms < 5000; time_ms += 30) dimmest = std::min(dimmest, brightest(preview.at(time_ms)));
    CHECK_MESSAGE(dimmest > FULL * 4 / 5, name(preview));
  }
}
