#pragma once

#include "program.h"

namespace pixels::machine {

/// Draws a canvas with a checked program. `plane` is nullptr on a line. Unless it is a `new_frame`, the slots are
/// taken as the last call left them.
void execute(const Program &program, char *registers, const Canvas &canvas, const Plane *plane, bool new_frame);

}  // namespace pixels::machine
