// Two effects are alike if a clip of one could be taken for the other. So each is recorded twice, with another seed
// and from another moment, and the second clip must be clearly nearer to the first than to that of any other effect.
// All have the same palette here: a new palette doesn't make a new effect.
#include <cmath>

#include "pictures.h"

using namespace pixels;
using namespace pixels::gallery;

namespace {

using Fingerprint = std::vector<double>;

/// How the levels are spread, and how much a pixel differs from those at set distances in place and in time.
/// That captures brightness, grain, pace and direction, and none of it depends on when the clip starts.
Fingerprint fingerprint(const Effect &effect, uint32_t seed, int start_ms) {
  constexpr int PICTURES = 1500, STEP_MS = 70, BINS = 6;
  const Preview preview{.effect = effect, .palette = palette_for("carnival"), .seed = seed};
  std::vector<Picture> clip;
  for (int i = 0; i < PICTURES; i++) clip.push_back(preview.at(start_ms + i * STEP_MS));

  Fingerprint print(BINS);
  for (const Picture &picture : clip) {
    for (Rgb pixel : picture) print[level(pixel) * BINS >> 16] += 1.0 / PICTURES / preview.length;
  }
  for (int later : {0, 1, 4, 12, 40}) {
    for (int along : {-8, -2, 0, 1, 2, 8, 25}) {
      double sum = 0, count = 0;
      for (int t = 0; t + later < PICTURES; t += 5) {
        for (int x = std::max(0, -along); x < preview.length - std::max(0, along); x++, count++) {
          sum += distance(clip[t][x], clip[t + later][x + along]);
        }
      }
      print.push_back(sum / count / FULL);
    }
  }
  return print;
}

/// Roots make a small difference between small values count, as it does to the eye.
double gap(const Fingerprint &a, const Fingerprint &b) {
  double sum = 0;
  for (size_t i = 0; i < a.size(); i++) sum += std::pow(std::sqrt(a[i]) - std::sqrt(b[i]), 2);
  return std::sqrt(sum);
}

}  // namespace

TEST_CASE("no two effects are alike") {
  const std::vector<Effect> listed = listed_effects();
  std::vector<Fingerprint> prints;
  for (const Effect &effect : listed) prints.push_back(fingerprint(effect, 1, 0));
  for (size_t i = 0; i < listed.size(); i++) {
    const Fingerprint again = fingerprint(listed[i], 2, 7777);
    const double own = gap(again, prints[i]);
    for (size_t other = 0; other < listed.size(); other++) {
      if (other == i) continue;
      INFO(std::string(listed[i].key), " and ", std::string(listed[other].key));
      CHECK(gap(again, prints[other]) > std::max(1.5 * own, 0.2));
    }
  }
}
