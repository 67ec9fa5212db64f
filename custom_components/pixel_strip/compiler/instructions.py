"""The machine's instructions and limits. The compiler, the listing and the board's checker all follow this table.

`scripts/generate` writes the C++ from it. An instruction's place in the table is its code, which boards have stored: add
new ones at the end. docs/development/machine.md has the format of a program.
"""

from enum import StrEnum
from typing import NamedTuple

PROGRAM_FORMAT = 1

# In rv32imc instructions.
MAX_PIXEL_COST = 4000
MAX_FRAME_COST = 60_000
STEP_COST = 90  # Of starting an instruction, for however many pixels.
CALL_COST = 300  # Of starting a program.

MAX_PROGRAM_RAM = 3600
# An operand is a slot, which holds one value for all pixels, or a register, which holds one for each.
MAX_SLOTS = 223
OUTPUT = 223  # Where the last instruction puts its colours.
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
    """The most that it takes for one pixel."""
    traits: str = ""
    """What it tells of its effect, as C++."""


INSTRUCTIONS = (
    # The same for all pixels.
    Instruction("time", "w", "", 500, "USES_SPEED"),
    Instruction("count", "w", "", 70),
    Instruction("columns", "w", "", 70),
    Instruction("rows", "w", "", 70),
    Instruction("intensity", "w", "", 300, "USES_INTENSITY"),
    Instruction("seed", "w", "", 70),
    Instruction("slider", "w", "s", 330),
    Instruction("live_value", "w", "v", 520),
    Instruction("light_color", "c", "", 12, "READS_COLOR"),
    # Where a pixel is, in pixels, times the first operand plus the second.
    Instruction("index", "n", "ff", 8, "PER_PIXEL"),
    Instruction("column", "n", "ff", 22, "PER_PIXEL"),
    Instruction("row", "n", "ff", 22, "PER_PIXEL | READS_ROW"),
    # Fixed point. These wrap,
    Instruction("add", "n", "nn", 8),
    Instruction("subtract", "n", "nn", 8),
    Instruction("multiply", "n", "nn", 16),
    Instruction("multiply_add", "n", "nfn", 15),
    Instruction("mask", "n", "nn", 8),
    Instruction("round", "n", "n", 12),
    # and these stop at the ends of the range.
    Instruction("multiply_held", "n", "nf", 32),
    Instruction("divide", "n", "nn", 140),
    Instruction("power", "n", "nn", 130),
    Instruction("remainder", "n", "nn", 18),
    Instruction("absolute", "n", "n", 9),
    Instruction("least", "n", "nn", 10),
    Instruction("most", "n", "nn", 10),
    Instruction("clamp", "n", "nnn", 14),
    Instruction("less", "n", "nn", 10),
    Instruction("at_most", "n", "nn", 10),
    Instruction("equal", "n", "nn", 10),
    Instruction("choose", "n", "nnn", 12),
    Instruction("square_root", "n", "n", 60),
    Instruction("logarithm", "n", "n", 70),
    Instruction("sine", "n", "n", 20),  # Of turns.
    Instruction("angle", "n", "nn", 170),
    Instruction("random", "n", "nn", 30),
    Instruction("noise", "n", "n", 50),
    Instruction("noise_plane", "n", "nnn", 150),  # The third operand's whole part picks one of many planes.
    # From one type to another.
    Instruction("widen", "w", "n", 70),
    Instruction("wrap", "n", "w", 80),
    Instruction("hold", "n", "w", 90),
    Instruction("factor", "f", "w", 80),
    # Doubles.
    Instruction("wide_add", "w", "ww", 160),
    Instruction("wide_subtract", "w", "ww", 160),
    Instruction("wide_multiply", "w", "ww", 220),
    Instruction("wide_divide", "w", "ww", 300),
    Instruction("wide_remainder", "w", "ww", 1100),
    Instruction("wide_power", "w", "ww", 12_000),
    Instruction("wide_floor", "w", "w", 220),
    Instruction("wide_round", "w", "w", 320),
    Instruction("wide_absolute", "w", "w", 14),
    Instruction("wide_least", "w", "ww", 70),
    Instruction("wide_most", "w", "ww", 70),
    Instruction("wide_less", "n", "ww", 70),
    Instruction("wide_at_most", "n", "ww", 70),
    Instruction("wide_equal", "n", "ww", 70),
    Instruction("wide_choose", "w", "nww", 18),
    Instruction("wide_square_root", "w", "w", 1300),
    Instruction("wide_logarithm", "w", "w", 5000),
    Instruction("wide_angle", "w", "ww", 6000),
    # Colours.
    Instruction("rgb", "c", "nnn", 26, "OWN_HUES"),
    Instruction("hue", "c", "n", 24, "OWN_HUES"),
    Instruction("hsv", "c", "nnn", 60, "OWN_HUES"),
    Instruction("palette", "c", "n", 110, "USES_PALETTE"),
    Instruction("wheel", "c", "n", 110, "USES_PALETTE"),
    Instruction("mix", "c", "ccn", 42),
    Instruction("dim", "c", "cn", 25),
    Instruction("brighten", "c", "cn", 45, "OWN_HUES"),
    Instruction("add_colors", "c", "cc", 26, "OWN_HUES"),
    Instruction("choose_color", "c", "ncc", 18),
    Instruction("copy_color", "c", "c", 10),
    Instruction("channel", "n", "cn", 16, "OWN_HUES"),
)

BY_NAME = {instruction.name: instruction for instruction in INSTRUCTIONS}
CODES = {instruction.name: code for code, instruction in enumerate(INSTRUCTIONS)}


def lanes_for(registers: int) -> int:
    """Return how many pixels a program takes at a time."""
    lanes = MOST_LANES
    while lanes * registers > REGISTER_WORDS:
        lanes //= 2
    return lanes
