#pragma once

#include <string_view>

#include "../pixel_strip_engine/effect.h"
#include "instruction_table.h"

namespace pixels::machine {

// The types of values, as the table spells them.
inline constexpr char FIXED = 'n', WIDE = 'w', COLOR = 'c', FACTOR = 'f', SLIDER = 's', VALUE = 'v';

// An instruction's traits are an effect's, and these.
inline constexpr uint32_t PER_PIXEL = 1 << 16, READS_ROW = 1 << 17;

/// In a program, it is its code, the place of its result, and a byte for each operand.
struct Instruction {
  char result;
  std::string_view operands;
  uint16_t cost;
  uint32_t traits;
};

#define PIXELS_ROW(name, result, operands, cost, traits) {result, operands, cost, traits},
inline constexpr Instruction INSTRUCTIONS[] = {PIXELS_INSTRUCTIONS(PIXELS_ROW)};
#undef PIXELS_ROW

inline constexpr size_t SLOT_BYTES = 8;

/// How many pixels a program takes at a time.
constexpr int lanes_for(int registers) {
  int lanes = MOST_LANES;
  while (lanes * registers > REGISTER_WORDS) lanes /= 2;
  return lanes;
}

}  // namespace pixels::machine
