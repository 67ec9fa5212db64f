#pragma once

#include <cstddef>
#include <cstdint>

// What the rig needs of the machine that counts it: this PC, with callgrind or without, or the emulator of an rv32imc
// processor.
namespace machine {

/// Reads a line of standard input, with its line feed, and returns its length. 0 at the end.
size_t read_line(char *out, size_t size);
void write(const char *text, size_t size);

/// The instructions between these two are one count.
void start_count();
void end_count();
/// How many have run, modulo 2^32. Only the emulator knows; elsewhere it is 0.
uint32_t instructions();

}  // namespace machine
