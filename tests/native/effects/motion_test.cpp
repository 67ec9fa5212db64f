#include "../../../devkit/gallery/flashes.h"
#include "pictures.h"

using namespace pixels;
using namespace pixels::gallery;

namespace {

bool plays_once(const Effect &effect) { return is_one_of(effect, {"sunrise", "sunset", "fill"}); }

}  // namespace

TEST_CASE("only the effects that step ever jump") {
  for (const Effect &effect : listed_effects()) {
    if (effect.traits & STILL) continue;
    for (int length : LENGTHS) {
      for (uint16_t intensity : INTENSITIES) {
        if (length > 60 && intensity != 0x8000) continue;
        const Preview preview{effect, length, intensity};
        const uint64_t jump_ms = first_jump_ms(preview, length > 60 ? 2000 : 15000);
        const bool full_at_once = length == 1 && is_one_of(effect, {"fill"});
        CHECK_MESSAGE((jump_ms != 0) == (steps(effect) && !full_at_once), name(preview), " at ", jump_ms, " ms");
      }
    }
  }
}

TEST_CASE("a backdrop makes no effect jump, not even where the clock wraps") {
  for (const Effect &effect : listed_effects()) {
    if (!(effect.traits & USES_BACKDROP) || steps(effect)) continue;
    const Preview preview = on_backdrop({.effect = effect, .palette = palette_for("carnival")});
    CHECK_MESSAGE(first_jump_ms(preview, 15000) == 0, name(preview));
    CHECK_MESSAGE(distance(preview.at(WRAP_MS - 1), preview.at(WRAP_MS)) < FULL / 16, name(preview));
  }
}

TEST_CASE("the step across the wrap of the clock is no larger than the steps around it") {
  for (const Effect &effect : listed_effects()) {
    if (steps(effect)) continue;
    for (int length : LENGTHS) {
      for (uint16_t intensity : INTENSITIES) {
        const Preview preview{effect, length, intensity};
        const auto step = [&](uint64_t time_ms) { return distance(preview.at(time_ms - 1), preview.at(time_ms)); };
        const int around = std::max({step(WRAP_MS - 2), step(WRAP_MS - 1), step(WRAP_MS + 1), step(WRAP_MS + 2)});
        CHECK_MESSAGE(step(WRAP_MS) <= 2 * around + FULL / 100, name(preview));
      }
    }
  }
}

TEST_CASE("the strobe keeps its rhythm across the wrap") {
  const Preview preview{effect_named("strobe"), 1};
  std::vector<uint64_t> flashes_ms;
  for (uint64_t time_ms = WRAP_MS - 1800; time_ms < WRAP_MS + 1800; time_ms++) {
    if (brightest(preview.at(time_ms)) > brightest(preview.at(time_ms - 1))) flashes_ms.push_back(time_ms);
  }
  REQUIRE(flashes_ms.size() == 7);
  for (size_t i = 1; i < flashes_ms.size(); i++)
    CHECK(abs(static_cast<int>(flashes_ms[i] - flashes_ms[i - 1]) - 500) <= 1);
}

TEST_CASE("no effect is dark for a second at its start, or for three seconds later on") {
  constexpr int DARK = FULL / 10, STEP_MS = 90;
  for (const Effect &effect : listed_effects()) {
    for (int length : LENGTHS) {
      for (uint16_t intensity : INTENSITIES) {
        for (uint32_t seed = 0; seed < (length < 60 ? 4 : 1); seed++) {
          const Preview preview{.effect = effect, .length = length, .intensity = intensity, .seed = seed};
          int first_lit_ms = -1, lit_ms = 0, longest_ms = 0;
          for (int time_ms = 0; time_ms < (length > 60 ? 3500 : 20000); time_ms += STEP_MS) {
            longest_ms = std::max(longest_ms, time_ms - lit_ms);
            if (brightest(preview.at(time_ms)) <= DARK) continue;
            lit_ms = time_ms;
            if (first_lit_ms < 0) first_lit_ms = time_ms;
            if (length > 60) break;
          }
          CHECK_MESSAGE(first_lit_ms < 1000, name(preview));
          CHECK_MESSAGE(longest_ms < 3000, name(preview));
        }
      }
    }
  }
}

TEST_CASE("an effect that moves is seen to move on a light of any length") {
  for (const Effect &effect : listed_effects()) {
    if (effect.traits & STILL || plays_once(effect)) continue;
    for (int length : LENGTHS) {
      const Preview preview{effect, length};
      const Picture first = preview.at(0);
      int most = 0;
      for (int time_ms = 0; time_ms < 20000 && most <= JUMP / 2; time_ms += 110) {
        most = std::max(most, distance(first, preview.at(time_ms)));
      }
      CHECK_MESSAGE(most > JUMP / 2, name(preview));
    }
  }
}

TEST_CASE("an effect still moves when its palette is just the light's colour") {
  for (const Effect &effect : listed_effects()) {
    if (effect.traits & STILL) continue;
    const Preview preview{.effect = effect, .palette = {}};
    int most = 0;
    for (int time_ms = 100; time_ms < 300000; time_ms += time_ms / 4) {
      most = std::max(most, distance(preview.at(0), preview.at(time_ms)));
    }
    CHECK_MESSAGE(most > JUMP / 2, name(preview));
  }
}

TEST_CASE("a travelling light keeps its brightness between pixels") {
  for (const char *key : {"comet", "scan", "chase"}) {
    const Preview preview{effect_named(key)};
    double least = 1e9, most = 0;
    for (int time_ms = 1900; time_ms < 2200; time_ms += 3) {
      double total = 0;
      for (Rgb pixel : preview.at(time_ms)) total += default_curve()(pixel.r);
      least = std::min(least, total), most = std::max(most, total);
    }
    CHECK_MESSAGE(least / most > 0.93, std::string(key));
  }
}
