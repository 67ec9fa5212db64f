"""The three kinds of program that the checker and the machine are fuzzed with."""

from collections.abc import Callable
from contextlib import suppress
from random import Random

from custom_components.pixel_strip.compiler import CompileError, compile_effect

from .bytecode import raw_program, sound_program, spoilt_program
from .texts import random_text

type Maker = Callable[[list[bytes], Random], bytes]
"""Makes a program, perhaps from one of some compiled ones."""

KINDS: dict[str, tuple[Maker, int]] = {
    "compiled and then spoilt": (lambda compiled, chance: spoilt_program(chance.choice(compiled), chance), 5),
    "well formed, from the table": (lambda _, chance: sound_program(chance), 4),
    "of random bytes": (lambda _, chance: raw_program(chance), 1),
}
"""What makes each kind, and its share in tenths."""


def compiled_programs(chance: Random, count: int) -> list[bytes]:
    programs: list[bytes] = []
    while len(programs) < count:
        with suppress(CompileError):
            programs.append(compile_effect(random_text(chance, wildness=0.1)).program)
    return programs
