#pragma once

#include "program.h"

namespace pixels::machine {

/// 16.16 fixed point.
using Fixed = int32_t;
inline constexpr Fixed ONE = 0x10000;

/// 32.32 fixed point, split so that two signed multiplications apply it.
struct Factor {
  int32_t fraction, whole;
};

struct SliderIndex {
  uint8_t index;
};
struct ValueIndex {
  uint8_t index;
};

/// The pixels that instructions work on at one time, and where their values are.
struct Run {
  const Program &program;
  const Canvas &canvas;
  const Plane *plane;
  char *slots;
  char *registers;
  size_t register_bytes;
  int done;  ///< The canvas's pixels before this run.
  int count;

  /// Reversing a program that reads no row mirrors it from left to right.
  bool mirrored() const { return plane != nullptr && plane->upside_down && !(program.facts().traits & READS_ROW); }
};

}  // namespace pixels::machine
