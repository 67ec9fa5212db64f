#pragma once

/// What a program asks of the emulator with `ecall`: the call is in a0, and its arguments in a1 and a2.
enum class Call { READ_LINE, WRITE, START_COUNT, END_COUNT, INSTRUCTIONS, EXIT };
