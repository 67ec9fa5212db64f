"""Faults that a compiler or a machine could have, to show that the comparison with CPython would find them."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache, partial
from random import Random

from custom_components.pixel_strip.compiler import Compiled, CompileError, compile_effect
from custom_components.pixel_strip.compiler.instructions import CODES

from .agreement import Tally, compare_frames
from .bytecode import code_offsets
from .rig import Rig
from .texts import random_text

type Fault = Callable[[str], Compiled | None]
"""Compiles a text wrongly. None if it makes no difference to this one."""

_MISREADINGS = {
    "a clock of 32 bits": (r"p\.time", "(p.time % 4294967.296)"),
    "a clock that is a millisecond ahead": (r"p\.time", "(p.time + 0.001)"),
    "an x that stops short of 1": (r"p\.x", "(p.x * (p.columns - 1) / p.columns)"),
    "a pi of 3.1416 in waves": (r"(?<![\w.])sin\(", "sin(3.1416 / pi * "),
    "hues that are off by a thousandth": (r"hsv\(", "hsv(0.001 + "),
    "a seed of 15 bits": (r"p\.seed", "(p.seed % 32768)"),
    "break as continue": (r"break", "continue"),
    "continue as pass": (r"continue", "pass"),
    "elif as if": (r"elif", "if"),
    "int that rounds down": (r"\bint\(", "floor("),
    "// as /": (r" //= ", " /= "),
}
# Each instruction is run as the one after it, which is nearly the same.
_NEAR_MISSES = (
    "less at_most, at_most less, equal at_most, wide_less wide_at_most, wide_at_most wide_less, count columns, "
    "column index, wrap hold, hold wrap, wide_round wide_floor, remainder mask, brighten dim, palette wheel, "
    "least most, wide_most wide_least, subtract add"
)

_compiled = cache(compile_effect)


def _misread(pattern: str, replacement: str, text: str) -> Compiled | None:
    wrong = re.sub(pattern, replacement, text)
    return None if wrong == text else compile_effect(wrong)


def _miscoded(right: str, wrong: str, text: str) -> Compiled | None:
    compiled = _compiled(text)
    program = bytearray(compiled.program)
    for at in code_offsets(compiled.program):
        if program[at] == CODES[right]:
            program[at] = CODES[wrong]
    return None if program == compiled.program else replace(compiled, program=bytes(program))


FAULTS: dict[str, Fault] = {
    **{name: partial(_misread, *change) for name, change in _MISREADINGS.items()},
    **{" as ".join(pair.split()): partial(_miscoded, *pair.split()) for pair in _NEAR_MISSES.split(", ")},
}


def texts_until_caught(rig: Rig, fault: Fault, seeds: Iterable[object]) -> int | None:
    """How many generated texts it takes until a picture is wrong."""
    for number, seed in enumerate(seeds, 1):
        chance, tally = Random(str(seed)), Tally()
        text = random_text(chance)
        try:
            compiled = fault(text)
        except CompileError:
            continue
        if compiled:
            compare_frames(rig, text, compiled, chance, tally)
        if tally.wrong_pictures:
            return number
    return None
