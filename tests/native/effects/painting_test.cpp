#include <random>
#include <ranges>

#include "pictures.h"

using namespace pixels;
using namespace pixels::gallery;

namespace {

/// Paints in calls of random sizes. Each has a buffer of exactly its size, so the sanitizer sees any stray write.
Picture paint_in_pieces(const Preview &preview, uint64_t time_ms, Rgb unset, std::mt19937 &random) {
  Picture picture;
  for (int first = 0; first < preview.length; first = picture.size()) {
    const int longest = random() % 2 ? CHUNK_PIXELS : 4;
    Picture piece(std::min<int>(1 + random() % longest, preview.length - first), unset);
    preview.paint(piece.data(), first, piece.size(), time_ms);
    picture.insert(picture.end(), piece.begin(), piece.end());
  }
  return picture;
}

/// The whole picture starts black and the pieces start otherwise, so a pixel that is left unwritten shows too.
void check_pieces(const Preview &preview, uint64_t time_ms, std::mt19937 &random) {
  const bool same = preview.at(time_ms) == paint_in_pieces(preview, time_ms, {0x1234, 0xFEDC, 0x8888}, random);
  CHECK_MESSAGE(same, name(preview), " at ", time_ms, " ms with seed ", preview.seed);
}

Palette random_palette(int count, std::mt19937 &random) {
  Palette palette{static_cast<uint8_t>(count)};
  const auto channel = [&] { return static_cast<uint8_t>(random() % 2 ? random() : random() % 2 * 255); };
  for (Rgb8 &color : palette.colors) color = {channel(), channel(), channel()};
  return palette;
}

}  // namespace

TEST_CASE("at the extremes, every pixel is written and is the same however the light is cut into calls") {
  std::mt19937 random(1);
  for (const Effect &effect : effects()) {
    for (int length : {1, 2, 8, 60, 1024, MAX_PIXELS}) {
      for (uint16_t intensity : INTENSITIES) {
        for (uint64_t time_ms : {uint64_t{0}, uint64_t{4321}, WRAP_MS / 2, WRAP_MS - 1, WRAP_MS + 1}) {
          const Palette choices[] = {palette_for(effect.palette), {}, random_palette(MAX_PALETTE_COLORS, random)};
          const uint32_t seed = random() % 2 ? 0 : UINT32_MAX;
          check_pieces({effect, length, intensity, random() % 4 ? WHITE : BLACK, choices[random() % 3], seed}, time_ms,
                       random);
        }
      }
    }
  }
}

TEST_CASE("the same holds at every short length, with random settings") {
  std::mt19937 random(2);
  for (const Effect &effect : effects()) {
    for (int length = 1; length <= 260; length++) {
      const Preview preview{effect,
                            length,
                            static_cast<uint16_t>(random()),
                            WHITE,
                            random_palette(random() % (MAX_PALETTE_COLORS + 1), random),
                            static_cast<uint32_t>(random())};
      check_pieces(preview, random() >> random() % 24, random);
      if (effect.traits & USES_BACKDROP && length % 4 == 1) check_pieces(on_backdrop(preview), random(), random);
    }
  }
}

TEST_CASE("the same holds for every loop") {
  std::mt19937 random(3);
  for (const Effect &effect : effects()) {
    if (!effect.forms.loop) continue;
    for (int length : {1, 2, 3, 4, 5, 7, 12, 16, 24, 35, 56, 57, 60, 64, 65, 241, MAX_PIXELS}) {
      for (uint16_t intensity : INTENSITIES) {
        const Preview preview{effect,
                              length,
                              intensity,
                              WHITE,
                              random_palette(random() % (MAX_PALETTE_COLORS + 1), random),
                              static_cast<uint32_t>(random())};
        check_pieces((random() % 2 ? preview : on_backdrop(preview)).on_ring(), random(), random);
      }
    }
  }
}

TEST_CASE("the same holds in two dimensions, where a pixel's colour follows from its place and not from its number") {
  std::mt19937 random(4);
  constexpr std::pair<int, int> SIZES[] = {{1, 1},   {2, 1},     {1, 2},          {3, 3},         {5, 5},
                                           {8, 8},   {32, 8},    {8, 32},         {16, 16},       {64, 64},
                                           {512, 8}, {256, 256}, {1, MAX_PIXELS}, {MAX_PIXELS, 1}};
  for (const Effect &effect : effects()) {
    if (!effect.forms.plane) continue;
    for (const auto &[columns, rows] : SIZES) {
      const int right = columns * PIXEL - 1, bottom = rows * PIXEL - 1;
      Panel panel{columns, rows, {{0, 0}, {right, 0}, {0, bottom}, {right, bottom}, {right / 2 + 1, bottom / 2 + 1}}};
      while (panel.spots.size() < 150) {
        panel.spots.push_back(
            {static_cast<int32_t>(random() % (right + 1)), static_cast<int32_t>(random() % (bottom + 1))});
      }
      Panel backwards = panel;
      std::ranges::reverse(backwards.spots);
      for (uint16_t intensity : INTENSITIES) {
        for (uint64_t time_ms : {uint64_t{0}, uint64_t{random()}, WRAP_MS - 1}) {
          const Preview plain{effect,
                              0,
                              intensity,
                              WHITE,
                              random_palette(random() % (MAX_PALETTE_COLORS + 1), random),
                              static_cast<uint32_t>(random())};
          const Preview preview = random() % 2 ? plain : on_backdrop(plain);
          check_pieces(preview.on(panel), time_ms, random);
          const bool same = std::ranges::equal(preview.on(panel).at(time_ms),
                                               preview.on(backwards).at(time_ms) | std::views::reverse);
          CHECK_MESSAGE(same, name(preview.on(panel)));
        }
      }
    }
  }
}
