#pragma once

#include "board.h"

// The joined lights of the board's YAML. They have no state of their own: their parts hold it.

namespace pixels {

struct JoinedPart : LightRef {
  Slice slice;
};

const JoinedConfig *find_joined(const Board &board, std::string_view id);
/// Its number in the field `joined`.
uint32_t key_of(const JoinedConfig &joined);
/// Whether any of its parts is on.
bool is_lit(const Board &board, const JoinedConfig &joined);
/// The parts that the board has now, with the slices that their present lengths give.
std::vector<JoinedPart> parts_of(Board &board, const JoinedConfig &joined);
bool is_in_picture(const JoinedConfig &joined, const Light &light);
/// The part whose state stands for the joined light. `parts` must not be empty.
JoinedPart lead_part(const JoinedConfig &joined, std::span<const JoinedPart> parts);
/// A pixel of the canvas, from the painting of the part that it lies on. Black in a space.
Rgbw8 painted_at(std::span<const JoinedPart> parts, int pixel);

/// Moves the parts after one was resized or removed, and gives those that scroll their canvas's painting.
void follow_parts(Board &board, Micros now);

}  // namespace pixels
