#include "pictures.h"

using namespace pixels;
using namespace pixels::gallery;

namespace {

constexpr int DURATION_MS = 600000;

int64_t total(const Picture &picture) {
  int64_t sum = 0;
  for (Rgb pixel : picture) sum += pixel.r + pixel.g + pixel.b;
  return sum;
}

}  // namespace

TEST_CASE("a sunrise starts dim but visible, brightens for ten minutes and stays bright") {
  for (int length : LENGTHS) {
    for (uint16_t intensity : INTENSITIES) {
      const Preview preview{effect_named("sunrise"), length, intensity};
      INFO(name(preview));
      CHECK(brightest(preview.at(0)) > FULL / 10);
      CHECK(brightest(preview.at(0)) < FULL / 5);
      for (int ms = 0; ms < DURATION_MS; ms += 10000) CHECK(total(preview.at(ms + 10000)) > total(preview.at(ms)));
      const Picture day(length, Gradient(preview.palette, BLACK).ramp(FULL));
      for (uint64_t ms : {uint64_t{DURATION_MS}, WRAP_MS - 1, WRAP_MS + 1000})
        CHECK(distance(preview.at(ms), day) == 0);
    }
  }
}

TEST_CASE("a sunset starts bright, dims for ten minutes and stays black") {
  for (int length : LENGTHS) {
    for (uint16_t intensity : INTENSITIES) {
      const Preview preview{effect_named("sunset"), length, intensity};
      INFO(name(preview));
      CHECK(brightest(preview.at(0)) > FULL * 9 / 10);
      CHECK(brightest(preview.at(DURATION_MS * 8 / 10)) > FULL / 10);
      for (int ms = 0; ms < DURATION_MS; ms += 10000) CHECK(total(preview.at(ms + 10000)) < total(preview.at(ms)));
      for (uint64_t ms : {uint64_t{DURATION_MS}, WRAP_MS - 1, WRAP_MS + 1000}) CHECK(brightest(preview.at(ms)) == 0);
    }
  }
}
