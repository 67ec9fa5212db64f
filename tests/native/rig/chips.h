#pragma once

#include "pixel_strip_model/config.h"

namespace rig {

inline constexpr uint16_t GAINS_UA[32] = {710,  1070, 1460, 1810, 2180,  2550,  2940,  3300,  3630,  3980, 4360,
                                          4740, 5110, 5480, 5870, 6240,  6470,  6830,  7220,  7600,  7960, 8340,
                                          8730, 9080, 9400, 9770, 10150, 10540, 10900, 11270, 11670, 12000};

// Made up, but close to real ones.
inline constexpr pixels::Chip CHIPS[] = {
    {"FAST", "Fast", {80000000, 22, 51, 51, 22, 6400}, 75000, "GRB", 8, 5000, 4000, 12000, 12000, 300, false, {}, 0},
    {"WIDE",
     "Wide",
     {80000000, 19, 38, 38, 19, 6400},
     37500,
     "GRB",
     16,
     5000,
     4000,
     12000,
     12000,
     800,
     false,
     GAINS_UA,
     8},
    {"HUNGRY",
     "Hungry",
     {80000000, 24, 72, 72, 24, 16000},
     50000,
     "RGB",
     8,
     5000,
     2000,
     20000,
     20000,
     500,
     false,
     {},
     0},
    {"WHITE",
     "White",
     {80000000, 24, 72, 48, 48, 6400},
     150000,
     "GRBW",
     8,
     5000,
     1200,
     10000,
     19000,
     1000,
     false,
     {},
     0},
    {"SERIES", "Series", {80000000, 24, 56, 56, 24, 22400}, 80000, "GRB", 8, 12000, 0, 15000, 15000, 2100, true, {}, 0},
};
inline constexpr const pixels::Chip *FAST = &CHIPS[0], *WIDE = &CHIPS[1], *HUNGRY = &CHIPS[2], *WHITE = &CHIPS[3],
                                    *SERIES = &CHIPS[4];

/// A strip with no default transition, and room to double.
inline pixels::StripConfig strip(const char *id, const pixels::Chip *chip, int pixels, uint32_t max_current_ma = 0) {
  return {
      .id = id,
      .name = id,
      .pin = 16,
      .max_pixels = static_cast<uint16_t>(2 * pixels),
      .settings = {
          .chip = chip, .pixels = static_cast<uint16_t>(pixels), .max_current_ma = max_current_ma, .transition_ms = 0}};
}

}  // namespace rig
