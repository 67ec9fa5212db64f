#pragma once

#include "program.h"

namespace pixels {

/// Working memory for a run of pixels. One serves all of a board's programs, since they take turns.
struct Registers {
  alignas(8) char bytes[machine::REGISTER_WORDS * sizeof(int32_t)];
};

/// An effect that a program draws. Its owner sets the key, the label and the group.
class ProgramEffect : public Effect {
 public:
  ProgramEffect() : Effect{} {}

  /// Takes a program that has passed its check. It sets `palette`, `paint` and `forms`, and `traits` to the program's
  /// and `more_traits`. Live values that the last program read too are kept. It returns that one.
  Program install(Program program, Registers &registers, uint16_t more_traits = 0);

  const Program &program() const { return program_; }
  /// In millionths; empty for the default. It shows from the next picture on.
  void set_live_value(size_t index, std::optional<int64_t> millionths) { program_.set_live_value(index, millionths); }

 private:
  static void draw(const Canvas &canvas, const Plane *plane);

  Program program_;
  Registers *registers_ = nullptr;
  mutable uint32_t serial_ = 0;  ///< Of the Occasion that the program's slots were worked out for.
};

}  // namespace pixels
