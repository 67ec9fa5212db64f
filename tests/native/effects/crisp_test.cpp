// The effects that show their colours unmixed, most of them in steps of a whole pixel.
#include <set>

#include "pictures.h"

using namespace pixels;
using namespace pixels::gallery;

namespace {

constexpr int COLOR_COUNTS[] = {1, 2, 3, 8};
constexpr Palette GIVEN{.colors = {{{255, 0, 0},
                                    {0, 255, 0},
                                    {255, 255, 255},
                                    {0, 0, 255},
                                    {250, 130, 1},
                                    {90, 3, 70},
                                    {0, 200, 180},
                                    {9, 99, 9}}}};
/// Those that never show anything but a given colour or the ground.
constexpr const char *EXACT[] = {"theater_chase",       "bands", "blink", "fill", "popcorn", "two_color_twinkle",
                                 "three_color_twinkle", "strobe"};

Rgb given(int index) { return widen(GIVEN.colors[index]); }

Preview with_colors(const char *key, int colors, int length = 60, uint16_t intensity = 0x8000) {
  Preview preview{.effect = effect_named(key), .length = length, .intensity = intensity, .palette = GIVEN};
  preview.palette.count = static_cast<uint8_t>(colors);
  return preview;
}

/// The same look with no backdrop, a black one and a coloured one.
std::vector<Preview> on_each_ground(const Preview &preview) {
  return {preview, on_backdrop(preview, BLACK), on_backdrop(preview)};
}

uint64_t packed(Rgb c) { return uint64_t{c.r} << 32 | uint64_t{c.g} << 16 | c.b; }

std::set<uint64_t> colors_seen(const Preview &preview, int duration_ms) {
  std::set<uint64_t> seen;
  for (int time_ms = 0; time_ms < duration_ms; time_ms += 97) {
    const Picture picture = preview.at(time_ms);
    for (size_t i = 0; i < picture.size(); i++) {
      if (i == 0 || picture[i] != picture[i - 1]) seen.insert(packed(picture[i]));
    }
  }
  return seen;
}

std::set<uint64_t> colors_and_ground(const Preview &preview) {
  std::set<uint64_t> colors{packed(preview.background)};
  for (int i = 0; i < preview.palette.count; i++) colors.insert(packed(given(i)));
  return colors;
}

/// Whether `pixel` is `ground`, one given colour, or on the way between the two.
bool is_a_shade(Rgb pixel, Rgb ground, int colors) {
  for (int i = 0; i < colors; i++) {
    const uint32_t amount = std::min(FULL, distance(pixel, ground) * FULL / distance(given(i), ground));
    if (distance(pixel, mix(ground, given(i), amount)) <= 4) return true;
  }
  return false;
}

struct Change {
  uint64_t time_ms;
  Picture before, after;
};

std::vector<Change> changes_around_wrap(const Preview &preview, int reach_ms) {
  std::vector<Change> changes;
  Picture before = preview.at(WRAP_MS - reach_ms);
  for (uint64_t time_ms = WRAP_MS - reach_ms + 1; time_ms <= WRAP_MS + reach_ms; time_ms++) {
    Picture now = preview.at(time_ms);
    if (now != before) changes.push_back({time_ms, before, now});
    before = std::move(now);
  }
  return changes;
}

void check_rhythm(const std::vector<Change> &changes, int step_ms) {
  REQUIRE(changes.size() >= 5);
  for (size_t i = 1; i < changes.size(); i++)
    CHECK(abs(static_cast<int>(changes[i].time_ms - changes[i - 1].time_ms) - step_ms) <= 1);
}

}  // namespace

TEST_CASE("an exact effect shows every given colour, and nothing else but the ground") {
  for (const char *key : EXACT) {
    for (int colors : COLOR_COUNTS) {
      for (const Preview &preview : on_each_ground(with_colors(key, colors))) {
        INFO(name(preview), " with ", colors, " colours");
        std::set<uint64_t> wanted = colors_and_ground(preview);
        const bool covered = is_one_of(preview.effect, {"bands", "two_color_twinkle"});
        if (covered && colors > 1 && !preview.has_backdrop) wanted.erase(packed(BLACK));
        CHECK(colors_seen(preview, 16000) == wanted);
      }
    }
  }
}

TEST_CASE("nor does it show anything else at other lengths and intensities") {
  for (const char *key : EXACT) {
    for (int length : LENGTHS) {
      for (uint16_t intensity : INTENSITIES) {
        const Preview preview = on_backdrop(with_colors(key, 3, length, intensity));
        CHECK_MESSAGE(std::ranges::includes(colors_and_ground(preview), colors_seen(preview, 1500)), name(preview));
      }
    }
  }
}

TEST_CASE("an effect with tails shows every given colour exactly, and fades it only into the ground") {
  for (const char *key : {"comets", "double_scanner", "color_waves"}) {
    for (int colors : COLOR_COUNTS) {
      for (const Preview &preview : on_each_ground(with_colors(key, colors))) {
        INFO(name(preview), " with ", colors, " colours");
        CHECK(std::ranges::includes(colors_seen(preview, 24000), colors_and_ground(preview)));
        const auto mixed = [&](Rgb pixel) { return !is_a_shade(pixel, preview.background, colors); };
        int strays = 0;
        for (int time_ms = 0; time_ms < 16000; time_ms += 230)
          strays += std::ranges::count_if(preview.at(time_ms), mixed);
        CHECK(strays == 0);
      }
    }
  }
}

TEST_CASE("a television shows one given colour at a time, but for the instant of a cut") {
  const Preview preview = with_colors("television", 3, 1);
  int strays = 0;
  for (int time_ms = 0; time_ms < 70000; time_ms += 70) strays += !is_a_shade(preview.at(time_ms)[0], BLACK, 3);
  CHECK(strays <= 20);
}

TEST_CASE("a theatre chase lights every third pixel, in the colours' order") {
  const Rgb gap = BACKDROP;
  const Picture wanted{given(0), gap, gap, given(1), gap, gap, given(2), gap, gap, given(0)};
  CHECK((on_backdrop(with_colors("theater_chase", 3, 10)).at(0) == wanted));
}

TEST_CASE("each point of intensity gives bands of the documented width") {
  for (int points = 0; points <= 100; points++) {
    const int width = points > 50 ? points - 40 : std::max(1, static_cast<int>(std::ceil(points / 5.0)));
    const Preview preview = with_colors("bands", 2, 200, static_cast<uint16_t>(points * FULL / 100));
    Picture touching, apart;
    for (int i = 0; i < preview.length; i++) {
      touching.push_back(given(i / width % 2));
      apart.push_back(i / width % 2 ? BACKDROP : given(i / width / 2 % 2));
    }
    CHECK_MESSAGE((preview.at(0) == touching), points);
    CHECK_MESSAGE((on_backdrop(preview).at(0) == apart), points);
  }
}

TEST_CASE("a fill only grows, and then stays for good with an equal part for each colour") {
  for (int length : {1, 2, 9, 60, MAX_PIXELS}) {
    const Preview preview = with_colors("fill", 3, length);
    Picture full;
    for (int i = 0; i < length; i++) full.push_back(given(i * 3 / length));
    int filled = 1;
    for (int time_ms = 0; filled < length; time_ms += 300) {
      REQUIRE(time_ms < 120000);
      const Picture picture = preview.at(time_ms);
      const int now = std::ranges::mismatch(picture, full).in1 - picture.begin();
      CHECK(now >= filled);
      CHECK(now - filled <= 1 + length / 10);
      CHECK(std::ranges::count(picture, BLACK) == length - now);
      filled = now;
    }
    for (uint64_t time_ms : {uint64_t{120000}, WRAP_MS - 1, WRAP_MS, WRAP_MS + 1000})
      CHECK((preview.at(time_ms) == full));
  }
}

TEST_CASE("a marching pattern moves by one pixel a step, in an even rhythm, also across the wrap of the clock") {
  for (const auto &[key, step_ms] : {std::pair{"theater_chase", 160}, {"bands", 120}, {"scrolling_picture", 125}}) {
    for (int colors : COLOR_COUNTS) {
      for (uint16_t intensity : INTENSITIES) {
        const Preview preview = with_colors(key, colors, 64, intensity);
        INFO(name(preview), " with ", colors, " colours");
        const std::vector<Change> changes = changes_around_wrap(preview, 3 * step_ms);
        check_rhythm(changes, step_ms);
        for (const auto &[time_ms, before, after] : changes)
          CHECK(std::equal(after.begin() + 1, after.end(), before.begin()));
      }
    }
  }
}

TEST_CASE("a blink keeps its rhythm and the order of its colours across the wrap") {
  for (int colors : COLOR_COUNTS) {
    const std::vector<Change> changes = changes_around_wrap(with_colors("blink", colors, 1), 2400);
    check_rhythm(changes, 1000);
    Picture shown;
    for (const Change &change : changes) shown.push_back(change.after[0]);
    CHECK((shown == Picture{given(colors - 1), BLACK, given(0), BLACK, given(1 % colors)}));
  }
}

TEST_CASE("where the clock wraps, no more pixels jump than at other moments") {
  for (const Effect &effect : listed_effects()) {
    if (!steps(effect)) continue;
    for (uint16_t intensity : INTENSITIES) {
      const Preview preview = with_colors(effect.key, 3, 100, intensity);
      int at_wrap = 0, elsewhere = 0;
      for (const auto &[time_ms, before, after] : changes_around_wrap(preview, 1100)) {
        int jumped = 0;
        for (int i = 0; i < preview.length; i++) jumped += distance(before[i], after[i]) > JUMP;
        int &most = time_ms == WRAP_MS ? at_wrap : elsewhere;
        most = std::max(most, jumped);
      }
      CHECK_MESSAGE(at_wrap <= elsewhere, name(preview));
    }
  }
}
