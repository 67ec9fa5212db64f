#pragma once

#include "own_effects.h"
#include "writer.h"

// Own effects and drafts in requests, stored lines and items.

namespace pixels {

/// Gives a program's bytes, of which at least those before `end` are wanted. False if they can't be read.
using ProgramSource = std::function<bool(const Sink &sink, size_t end)>;

/// Of an own effect, as `save_effect` and a stored line have it.
OwnEffectEntry read_effect_entry(Request &request);
/// Reads and checks the program that `size` bytes start with, unless the board has no RAM for it. Refusals name
/// `field`. It takes long, and changes nothing: call it without the render lock.
std::optional<Program> read_program(const Board &board, const OwnEffectEntry &entry, const ProgramSource &source,
                                    size_t size, Request &request, std::string_view field);

/// The fields that its item has beyond a built-in effect's.
void write_own_effect(Writer &line, const OwnEffect &effect);
/// At least the length of its item.
size_t item_bytes(const OwnEffect &effect);

}  // namespace pixels
