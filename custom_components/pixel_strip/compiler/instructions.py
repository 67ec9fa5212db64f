"""The machine's instructions and limits. The compiler, the listing and the board's checker all follow this table.

`scripts/generate` writes the C++ from it. An instruction's place in the table is its code, which boards have stored:
add new ones at the end. docs/development/machine.md has the format of a program.
"""

from enum import StrEnum
from typing import NamedTuple

PROGRAM_FORMAT = 1

# In rv32imc instructions.
MAX_PIXEL_COST = 4000
MAX_FRAME_COST = 120_000
STEP_COST = 128  # Of starting an instruction, for however many pixels.
CALL_COST = 300  # Of starting a program, which the engine does for every MOST_LANES pixels.

MAX_PROGRAM_RAM = 3520
# An operand is a slot, which holds one value for all pixels, or a register, which holds one for each.
MAX_SLOTS = 223
OUTPUT_PLACE = 223  # Where the last instruction puts its colours.
FIRST_REGISTER = 224
MAX_REGISTERS = 32
REGISTER_WORDS = 512  # Of all registers together. So a program with more of them takes fewer pixels at a time.
MOST_LANES = 64

LARGEST_NUMBER = 1e15
ZERO_DIVISOR = 1e-9  # What stands in for 0 in a division.


class Type(StrEnum):
    FIXED = "n"  # 16.16, wrapping.
    WIDE = "w"  # A double.
    COLOR = "c"
    FACTOR = "f"  # 32.32, wrapping. Only a slot holds one.
    SLIDER = "s"  # The operand itself is the index of a slider,
    VALUE = "v"  # or of a live value.

    @property
    def registers(self) -> int:
        return 1 if self is Type.FIXED else 2


class Instruction(NamedTuple):
    name: str
    result: str
    operands: str
    cost: int
    """The most that it takes for one pixel. `scripts/soak costs` holds it against counts in the emulator."""
    traits: str = ""
    """What it tells of its effect, as C++."""


INSTRUCTIONS = (
    # The same for all pixels.
    Instruction("time", "w", "", 310, "USES_SPEED"),
    Instruction("count", "w", "", 60),
    Instruction("columns", "w", "", 70),
    Instruction("rows", "w", "", 70),
    Instruction("intensity", "w", "", 280, "USES_INTENSITY"),
    Instruction("seed", "w", "", 70),
    Instruction("slider", "w", "s", 440),
    Instruction("live_value", "w", "v", 560),
    Instruction("light_color", "c", "", 8, "READS_COLOR"),
    # Where a pixel is, in pixels, times the first operand plus the second.
    Instruction("index", "n", "ff", 8, "PER_PIXEL"),
    Instruction("column", "n", "ff", 17, "PER_PIXEL"),
    Instruction("row", "n", "ff", 17, "PER_PIXEL | READS_ROW"),
    # Fixed point. These wrap,
    Instruction("add", "n", "nn", 8),
    Instruction("subtract", "n", "nn", 8),
    Instruction("multiply", "n", "nn", 15),
    Instruction("multiply_add", "n", "nfn", 14),
    Instruction("mask", "n", "nn", 8),
    Instruction("round", "n", "n", 10),
    # and these stop at the ends of the range.
    Instruction("multiply_held", "n", "nf", 22),
    Instruction("divide", "n", "nn", 47),
    Instruction("power", "n", "nn", 101),
    Instruction("remainder", "n", "nn", 15),
    Instruction("absolute", "n", "n", 8),
    Instruction("least", "n", "nn", 9),
    Instruction("most", "n", "nn", 9),
    Instruction("clamp", "n", "nnn", 13),
    Instruction("less", "n", "nn", 9),
    Instruction("at_most", "n", "nn", 10),
    Instruction("equal", "n", "nn", 10),
    Instruction("choose", "n", "nnn", 11),
    Instruction("square_root", "n", "n", 56),
    Instruction("logarithm", "n", "n", 57),
    Instruction("sine", "n", "n", 15),  # Of turns.
    Instruction("angle", "n", "nn", 69),
    Instruction("random", "n", "nn", 22),
    Instruction("noise", "n", "n", 53),
    Instruction("noise_plane", "n", "nnn", 172),  # The third operand's whole part picks one of many planes.
    # From one type to another.
    Instruction("widen", "w", "n", 70),
    Instruction("wrap", "n", "w", 80),
    Instruction("hold", "n", "w", 80),
    Instruction("factor", "f", "w", 80),
    # Doubles.
    Instruction("wide_add", "w", "ww", 190),
    Instruction("wide_subtract", "w", "ww", 190),
    Instruction("wide_multiply", "w", "ww", 310),
    Instruction("wide_divide", "w", "ww", 350),
    Instruction("wide_remainder", "w", "ww", 840),
    Instruction("wide_power", "w", "ww", 15_300),
    Instruction("wide_floor", "w", "w", 80),
    Instruction("wide_round", "w", "w", 320),
    Instruction("wide_absolute", "w", "w", 8),
    Instruction("wide_least", "w", "ww", 60),
    Instruction("wide_most", "w", "ww", 60),
    Instruction("wide_less", "n", "ww", 50),
    Instruction("wide_at_most", "n", "ww", 50),
    Instruction("wide_equal", "n", "ww", 40),
    Instruction("wide_choose", "w", "nww", 15),
    Instruction("wide_square_root", "w", "w", 1050),
    Instruction("wide_logarithm", "w", "w", 5300),
    Instruction("wide_angle", "w", "ww", 6000),
    # Colours.
    Instruction("rgb", "c", "nnn", 26, "OWN_HUES"),
    Instruction("hue", "c", "n", 20, "OWN_HUES"),
    Instruction("hsv", "c", "nnn", 51, "OWN_HUES"),
    Instruction("palette", "c", "n", 114, "USES_PALETTE"),
    Instruction("wheel", "c", "n", 119, "USES_PALETTE"),
    Instruction("mix", "c", "ccn", 36),
    Instruction("dim", "c", "cn", 22),
    Instruction("brighten", "c", "cn", 28, "OWN_HUES"),
    Instruction("add_colors", "c", "cc", 26, "OWN_HUES"),
    Instruction("choose_color", "c", "ncc", 19),
    Instruction("copy_color", "c", "c", 9),
    Instruction("channel", "n", "cn", 15, "OWN_HUES"),
)

BY_NAME = {instruction.name: instruction for instruction in INSTRUCTIONS}
CODES = {instruction.name: code for code, instruction in enumerate(INSTRUCTIONS)}


def lanes_for(registers: int) -> int:
    """Return how many pixels a program takes at a time."""
    lanes = MOST_LANES
    while lanes * registers > REGISTER_WORDS:
        lanes //= 2
    return lanes
