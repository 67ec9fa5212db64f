#pragma once

#include "program.h"

namespace pixels::machine {

constexpr ProgramFault malformed(const char *message) { return {ProgramFault::MALFORMED, message}; }

/// Follows a program's code from start to end, which is the only way through it, since it has no jumps.
std::optional<ProgramFault> check_code(const Program &program, ProgramFacts &facts);

}  // namespace pixels::machine
