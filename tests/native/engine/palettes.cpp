#include <cmath>
#include <numeric>
#include <random>
#include <vector>

#include "../rig/rig.h"
#include "pixel_strip_engine/palette.h"

namespace {

using pixels::FULL;
using pixels::Gradient;
using pixels::Rgb;

/// Colour `number` of the gradients below. Only red differs, and it rises.
Rgb shade(int number) { return pixels::widen(pixels::Rgb8{static_cast<uint8_t>(17 * number), 3, 200}); }

Gradient gradient_of(size_t count, bool hard, const std::vector<uint8_t> &positions = {}) {
  pixels::Palette palette{.count = static_cast<uint8_t>(count), .hard = hard, .positioned = !positions.empty()};
  for (size_t i = 0; i < count; i++) palette.colors[i] = pixels::narrow(shade(static_cast<int>(i)));
  std::ranges::copy(positions, palette.positions.begin());
  return {palette, pixels::BLACK};
}

/// For each colour, at how many of the 65,536 positions exactly it shows.
std::vector<int> widths(const Gradient &gradient, bool wheel) {
  std::vector<int> all(gradient.size());
  for (uint32_t i = 0; i <= FULL; i++) {
    const Rgb color = wheel ? gradient.wheel(static_cast<uint16_t>(i)) : gradient.ramp(static_cast<uint16_t>(i));
    const int number = color.r / shade(1).r;
    if (color == shade(number)) all.at(static_cast<size_t>(number))++;
  }
  return all;
}

/// The red of a positioned gradient, worked out in floating point.
double red_at(const std::vector<uint8_t> &positions, double along) {
  const auto after = static_cast<size_t>(std::ranges::upper_bound(positions, along) - positions.begin());
  if (after == 0) return 0;
  if (after == positions.size()) return static_cast<double>(after - 1) * shade(1).r;
  const double share = (along - positions[after - 1]) / (positions[after] - positions[after - 1]);
  return (static_cast<double>(after - 1) + share) * shade(1).r;
}

}  // namespace

TEST_CASE("a hard palette is equal bands of exactly its colours") {
  for (const size_t count : {1u, 2u, 3u, 7u, 16u}) {
    for (const bool wheel : {false, true}) {
      const std::vector<int> bands = widths(gradient_of(count, true), wheel);
      CHECK(std::accumulate(bands.begin(), bands.end(), 0) == 65536);
      for (const int band : bands) CHECK(std::abs(band - 65536 / static_cast<int>(count)) <= 1);
    }
    CHECK(gradient_of(count, true).ramp(0) == shade(0));
    CHECK(gradient_of(count, true).ramp(FULL) == shade(static_cast<int>(count) - 1));
  }
}

TEST_CASE("a hard band runs from its position to the next, and the first from the start") {
  for (const bool wheel : {false, true}) {
    const std::vector<int> bands = widths(gradient_of(4, true, {20, 50, 50, 150}), wheel);
    CHECK(bands[0] == 16384);
    CHECK(bands[1] == 0);
    CHECK(std::abs(bands[2] - 32768) <= 1);
    CHECK(bands[2] + bands[3] == 49152);
  }
}

TEST_CASE("two equal positions make a sharp edge, and the end colours hold") {
  const Gradient gradient = gradient_of(4, false, {50, 100, 100, 150});
  CHECK(gradient.ramp(0) == shade(0));
  CHECK(gradient.ramp(16384) == shade(0));
  CHECK(shade(1).r - gradient.ramp(32767).r <= 1);
  CHECK(gradient.ramp(32767).r <= shade(1).r);
  CHECK(gradient.ramp(32768) == shade(2));
  CHECK(gradient.ramp(49152) == shade(3));
  CHECK(gradient.ramp(FULL) == shade(3));
}

TEST_CASE("a ramp is straight between any positions, and a wheel keeps their proportions") {
  std::mt19937 random(1);
  for (int round = 0; round < 200; round++) {
    std::vector<uint8_t> positions(1 + random() % pixels::MAX_PALETTE_COLORS);
    for (uint8_t &position : positions) position = static_cast<uint8_t>(round % 2 ? random() % 201 : random() % 5 * 50);
    std::ranges::sort(positions);
    const Gradient gradient = gradient_of(positions.size(), false, positions);
    const auto count = static_cast<double>(positions.size());
    const auto is_at = [&](Rgb color, double along) {
      return color.r >= red_at(positions, along - 0.01) - 2 && color.r <= red_at(positions, along + 0.01) + 2;
    };
    bool right = gradient.ramp(FULL) == shade(static_cast<int>(count) - 1);
    for (uint32_t i = 0; i <= FULL; i += 257) {
      const auto position = static_cast<uint16_t>(i);
      const double turn = i / 65536.0 * count;
      right &= is_at(gradient.ramp(position), 200.0 * i / FULL);
      right &= turn < count - 1 ? is_at(gradient.wheel(position), 200 * turn / (count - 1))
                                : gradient.wheel(position) == gradient_of(positions.size(), false).wheel(position);
    }
    REQUIRE_MESSAGE(right, "round ", round);
  }
}

TEST_CASE("only a palette without positions or hard edges is even") {
  CHECK(gradient_of(0, false).even());
  CHECK(gradient_of(3, false).even());
  CHECK_FALSE(gradient_of(3, true).even());
  CHECK_FALSE(gradient_of(3, false, {0, 100, 200}).even());
}

TEST_CASE("a rainbow in a hard palette puts only its colours on the wire, in their proportions") {
  rig::Rig board(rig::strip("a", rig::FAST, 60));
  board.send("save_palette key=flag label=Flag colors=ff0000,00ff00,0000ff positions=0,100,150 hard=1");
  std::map<rig::Pixel, int> counts;
  for (const rig::Pixel &pixel : board.show("set light=a on=1 effect=rainbow palette=flag").pixels()) counts[pixel]++;
  CHECK(counts.size() == 3);
  CHECK(std::abs(counts[{255, 0, 0, 0}] - 30) <= 1);
  CHECK(std::abs(counts[{0, 255, 0, 0}] - 15) <= 1);
}
