#include "../../../devkit/gallery/flashes.h"
#include "pictures.h"

using namespace pixels;
using namespace pixels::gallery;

namespace {

/// The largest difference between two previews, at times that reach from the start to the middle of a sunrise.
int difference(const Preview &a, const Preview &b) {
  int most = 0;
  for (uint64_t time_ms = 50; time_ms < 400000; time_ms += time_ms / 4 + 37) {
    most = std::max(most, distance(a.at(time_ms), b.at(time_ms)));
  }
  return most;
}

/// A setting in use makes a difference that is easy to see, and one that is not in use makes none at all.
void check_use(bool used, int change) {
  if (used) {
    CHECK(change > FULL / 12);
  } else {
    CHECK(change == 0);
  }
}

}  // namespace

TEST_CASE("an effect either uses the speed or is still") {
  for (const Effect &effect : effects()) {
    INFO(std::string(effect.key));
    const Preview preview{.effect = effect, .progress = FULL / 3};
    int change = 0;
    for (uint64_t time_ms = 50; time_ms < WRAP_MS; time_ms += time_ms / 2) {
      change = std::max(change, distance(preview.at(0), preview.at(time_ms)));
    }
    check_use(effect.traits & USES_SPEED, change);
    CHECK(bool(effect.traits & STILL) != bool(effect.traits & USES_SPEED));
  }
}

TEST_CASE("the intensity matters, on both sides of the default, to the effects that say so") {
  for (const Effect &effect : effects()) {
    for (uint16_t intensity : {0, 0xFFFF}) {
      const Preview usual{.effect = effect, .progress = FULL / 3};
      const Preview changed{.effect = effect, .intensity = intensity, .progress = FULL / 3};
      INFO(name(changed));
      check_use(effect.traits & USES_INTENSITY, difference(usual, changed));
    }
  }
}

TEST_CASE("the palette matters to the effects that say so") {
  for (const Effect &effect : effects()) {
    INFO(std::string(effect.key));
    check_use(effect.traits & USES_PALETTE,
              difference({.effect = effect, .palette = palette_for("fire"), .progress = FULL / 3},
                         {.effect = effect, .palette = palette_for("ocean"), .progress = FULL / 3}));
  }
}

TEST_CASE("the backdrop matters to the effects that say so, with one colour and with several") {
  for (const Effect &effect : listed_effects()) {
    INFO(std::string(effect.key));
    for (const Palette &palette : {Palette{}, palette_for("carnival")}) {
      const Preview plain{.effect = effect, .palette = palette};
      check_use(effect.traits & USES_BACKDROP, difference(plain, on_backdrop(plain)));
      check_use(effect.traits & USES_BACKDROP, difference(on_backdrop(plain, BLACK), on_backdrop(plain)));
    }
  }
}

TEST_CASE("the light's colour leads in an effect with no palette of its own, and has no part in the others") {
  for (const Effect &effect : listed_effects()) {
    INFO(std::string(effect.key));
    const Preview green{.effect = effect, .color = {0, FULL, 0}};
    check_use(effect.palette == nullptr, difference(green, {effect}));
    if (effect.palette) continue;
    int64_t greens = 0, others = 0;
    for (int time_ms = 0; time_ms < 10000; time_ms += 70) {
      for (Rgb pixel : green.at(time_ms)) greens += pixel.g, others += pixel.r + pixel.b;
    }
    CHECK(greens > 2 * others);
  }
}

TEST_CASE("exactly the effects that can flash more than three times a second are marked") {
  for (const Effect &effect : effects()) {
    const int flashes = count_flashes(effect, FLASH_LIMIT + 1).at_top_speed;
    CHECK_MESSAGE(bool(effect.traits & FLASHES) == (flashes > FLASH_LIMIT), std::string(effect.key), ": ", flashes);
  }
}

TEST_CASE("the flash counter sees a flash that only a loop has, or only one corner of a plane") {
  Effect effect{"", "", "", nullptr, 0, [](const Canvas &c) { std::fill_n(c.out, c.count, BLACK); }};
  effect.forms = {.loop = [](const Canvas &c) { std::fill_n(c.out, c.count, c.time_ms / 100 % 2 ? WHITE : BLACK); }};
  CHECK(count_flashes(effect, 1).at_default_speed == 5);
  effect.forms = {.plane = [](const Canvas &c, const Plane &plane) {
    for (int i = 0; i < c.count; i++) {
      const bool corner = plane.spots[i].x < PIXEL && plane.spots[i].y < 2 * PIXEL;
      c.out[i] = corner && c.time_ms / 100 % 2 ? WHITE : BLACK;
    }
  }};
  CHECK(count_flashes(effect, 1).at_default_speed == 5);
}

TEST_CASE("the flash counter counts a known rhythm, and ignores a shallow one") {
  const Effect deep{"", "",
                    "", nullptr,
                    0,  [](const Canvas &c) { std::fill_n(c.out, c.count, c.time_ms / 100 % 2 ? WHITE : BLACK); }};
  CHECK(count_flashes(deep).at_default_speed == 5);
  CHECK(count_flashes(deep).at_top_speed == 40);
  const Effect shallow{
      "", "",
      "", nullptr,
      0,  [](const Canvas &c) {
    std::fill_n(c.out, c.count, scale(WHITE, c.time_ms / 100 % 2 ? FULL / 4 : 0)); }};
  CHECK(count_flashes(shallow).at_top_speed == 0);
}
