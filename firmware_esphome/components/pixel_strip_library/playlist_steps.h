#pragma once

#include "blob_lines.h"

// A playlist's steps, and which of them plays when.

namespace pixels {

struct Step {
  const Preset *preset = nullptr;
  const Effect *effect = nullptr;  ///< With no preset either, the plain colour.
  uint32_t duration_ms = MIN_STEP_MS;
  bool is_known = true;  ///< False if the board lacks its preset or effect, as after going back to older firmware.
};

/// At least one, unless the request is refused. With `strictly`, any step that is wrong or unknown refuses it.
std::vector<Step> read_steps(Board &board, Blob blob, Request &request, bool strictly = false);
/// The same steps, with a preset's name replaced.
Producer steps_renamed(Board &board, Blob blob, std::string_view from, std::string_view to);

/// A moment of a playlist: its round, counted from 0, and the place in that round's order.
struct Position {
  int64_t round;
  size_t place;
};

/// Maps the time since a playlist's start to its steps. All follows from its arguments, so lights that share them
/// agree.
class Schedule {
 public:
  Schedule(std::span<const Step> steps, bool shuffle, uint32_t seed);

  /// `elapsed` is below 0 after going back from the first round.
  Position at(Micros elapsed) const;
  /// The position after this one, or with -1 before it.
  Position beside(Position position, int direction) const;
  /// The time from the playlist's start to the position's.
  Micros start_of(Position position) const;
  size_t step_at(Position position) const { return order_of(position.round)[position.place]; }

 private:
  using Order = std::array<uint8_t, MAX_STEPS>;

  Order shuffled(int64_t round) const;
  Order order_of(int64_t round) const;
  Micros length_of(size_t step) const { return Micros{steps_[step].duration_ms} * 1000; }

  std::span<const Step> steps_;
  bool shuffle_;
  uint32_t seed_;
  Micros round_us_ = 0;
};

}  // namespace pixels
