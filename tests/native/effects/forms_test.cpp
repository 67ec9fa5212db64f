// The rules for effects, for their loops and their forms in two dimensions.
#include <cmath>

#include "pictures.h"
#include "pixel_strip_effects/plane.h"

using namespace pixels;
using namespace pixels::gallery;

namespace {

/// At most 64 pixels of a matrix, spread over all of it, which keeps the large ones quick.
Panel sampled(int columns, int rows) {
  const Panel whole = matrix(columns, rows);
  Panel panel{columns, rows, {}};
  for (size_t i = 0; i < std::min<size_t>(64, whole.spots.size()); i++) {
    panel.spots.push_back(whole.spots[i * 1237 % whole.spots.size()]);
  }
  return panel;
}

/// Each effect in each of its forms but the line.
std::vector<Preview> shaped_previews() {
  static const Panel PANELS[] = {sampled(8, 8), sampled(32, 8), sampled(16, 24), sampled(64, 64)};
  std::vector<Preview> previews;
  for (const Effect &effect : effects()) {
    if (effect.forms.loop) previews.push_back(Preview{effect, 122}.on_ring());
    if (!effect.forms.plane) continue;
    for (const Panel &panel : PANELS) previews.push_back(Preview{effect}.on(panel));
  }
  return previews;
}

/// The largest difference between two previews, up to the middle of a sunset. The clock of `b` may run `faster`.
int largest_difference(const Preview &a, const Preview &b, int faster = 1) {
  int most = 0;
  for (int time_ms = 100; time_ms < 400000; time_ms += time_ms / 2) {
    most = std::max(most, distance(a.at(time_ms), b.at(time_ms * faster)));
  }
  return most;
}

/// By how many rows the picture seems to move down in `step_ms`: the shift that makes it most like itself.
int rows_moved(const Effect &effect, int step_ms) {
  constexpr int COLUMNS = 12, ROWS = 24, MOST = 3;
  const Panel panel = matrix(COLUMNS, ROWS);
  const Preview preview = Preview{effect}.on(panel);
  // Without each row's mean, so that what stays in place, such as a fire's hot base, doesn't count.
  const auto pattern = [&](int time_ms) {
    std::vector<int> levels, sums(ROWS);
    for (Rgb pixel : preview.at(time_ms)) levels.push_back(pixel.g);
    for (int i = 0; i < preview.length; i++) sums[i / COLUMNS] += levels[i];
    for (int i = 0; i < preview.length; i++) levels[i] -= sums[i / COLUMNS] / COLUMNS;
    return levels;
  };
  std::array<int64_t, 2 * MOST + 1> misfits{};
  for (int time_ms = 0; time_ms < 10000; time_ms += 700) {
    const std::vector<int> before = pattern(time_ms), after = pattern(time_ms + step_ms);
    for (int shift = -MOST; shift <= MOST; shift++) {
      for (int i = MOST * COLUMNS; i < (ROWS - MOST) * COLUMNS; i++) {
        misfits[shift + MOST] += abs(before[i] - after[i + shift * COLUMNS]);
      }
    }
  }
  return static_cast<int>(std::ranges::min_element(misfits) - misfits.begin()) - MOST;
}

}  // namespace

TEST_CASE("no form jumps, not even where the clock wraps, unless its effect steps") {
  for (Preview preview : shaped_previews()) {
    if (steps(preview.effect) || preview.effect.traits & STILL) continue;
    CHECK_MESSAGE(first_jump_ms(preview, 7000) == 0, name(preview));
    preview.palette = palette_for("carnival");
    for (uint16_t intensity : INTENSITIES) {
      preview.intensity = intensity;
      const auto step = [&](uint64_t time_ms) { return distance(preview.at(time_ms - 1), preview.at(time_ms)); };
      const int around = std::max({step(WRAP_MS - 2), step(WRAP_MS - 1), step(WRAP_MS + 1), step(WRAP_MS + 2)});
      CHECK_MESSAGE(step(WRAP_MS) <= 2 * around + FULL / 100, name(preview));
    }
  }
}

TEST_CASE("no form is dark for a second at its start, or for three seconds later on") {
  for (Preview preview : shaped_previews()) {
    preview.intensity = 0;
    int lit_ms = -2000, longest_ms = 0;
    for (int time_ms = 0; time_ms < 15000; time_ms += 230) {
      longest_ms = std::max(longest_ms, time_ms - lit_ms);
      if (brightest(preview.at(time_ms)) > int{FULL / 10}) lit_ms = time_ms;
    }
    CHECK_MESSAGE(longest_ms < 3000, name(preview));
  }
}

TEST_CASE("every form has its effect's traits, with one colour too") {
  for (const Preview &preview : shaped_previews()) {
    INFO(name(preview));
    const auto check = [&](EffectTrait trait, int change) {
      CHECK_MESSAGE((preview.effect.traits & trait ? change > int{FULL / 12} : change == 0), "trait ", int{trait});
    };
    Preview plain = preview, more = preview;
    plain.palette = {};
    plain.color = {FULL, FULL, 0};
    more.intensity = FULL;
    check(USES_SPEED, largest_difference(plain, plain, 2));
    check(USES_INTENSITY, largest_difference(preview, more));
    check(USES_PALETTE, largest_difference(preview, plain));
    check(USES_BACKDROP, largest_difference(on_backdrop(plain, BLACK), on_backdrop(plain)));
    if (!(preview.effect.traits & USES_BACKDROP)) continue;
    int bare = 0;
    for (int time_ms = 0; time_ms < 20000; time_ms += 1700)
      bare += std::ranges::count(on_backdrop(plain).at(time_ms), BACKDROP);
    CHECK(bare > preview.length / 6);
  }
}

TEST_CASE("a picture in two dimensions changes both across and down") {
  const Panel panel = matrix(16, 16);
  for (const Effect &effect : effects()) {
    if (!effect.forms.plane) continue;
    int across = 0, down = 0;
    for (int time_ms : {1500, 4000, 9000}) {
      const Picture picture = Preview{effect}.on(panel).at(time_ms);
      for (int i = 0; i < 256; i++) {
        across = std::max(across, distance(picture[i], picture[i ^ 4]));
        down = std::max(down, distance(picture[i], picture[i ^ 64]));
      }
    }
    CHECK_MESSAGE(std::min(across, down) > JUMP, std::string(effect.key));
  }
}

TEST_CASE("flames rise, and rain, snow and code fall") {
  CHECK(rows_moved(effect_named("fire"), 60) < 0);
  CHECK(rows_moved(effect_named("rain"), 60) > 0);
  CHECK(rows_moved(effect_named("snow"), 300) > 0);
  CHECK(rows_moved(effect_named("falling_code"), 200) > 0);
}

TEST_CASE("polar places are right to a third of a degree and 3 parts in 1,000, near and far") {
  for (double distance : {4.0 * PIXEL, 100.0 * PIXEL, MAX_PIXELS * 1.0 * PIXEL}) {
    for (int angle = 0; angle < 0x10000; angle += 331) {
      const double radians = angle * 2 * M_PI / 0x10000;
      const fx::Polar found =
          fx::polar(std::lround(distance * std::sin(radians)), std::lround(-distance * std::cos(radians)));
      CHECK(abs(static_cast<int16_t>(found.angle - angle)) < 0x10000 / 360 / 3);
      CHECK(std::abs(found.distance / distance - 1) < 0.003);
    }
  }
}
