"""Counts what instructions and whole frames take on rv32imc, to hold the table's costs against it."""

import math
from dataclasses import dataclass, replace
from random import Random
from typing import NamedTuple

from custom_components.pixel_strip.compiler import instructions as machine
from custom_components.pixel_strip.compiler.instructions import CODES, Instruction, Type

from .bytecode import Parts, hostile_bits, hostile_double, hostile_millionths, hostile_word
from .frame import Frame
from .rig import Drawing, Rig

_OPERANDS = 3
_ANY_SLIDER = (-(10**9), 10**9, 1, 1)
# With the columns that are tried, frames of these two lengths take the same branches.
_COUNTS = (5, 6)
_COPY = bytes([CODES["copy_color"], machine.OUTPUT_PLACE, _OPERANDS])


def hostile_frame(chance: Random, count: int) -> tuple[Frame, Drawing]:
    stops = chance.choice((1, 2, 15, 16))
    frame = Frame(
        count=count,
        columns=chance.choice((0, 1, 2, chance.randint(6, 255))),
        time_ms=chance.getrandbits(chance.randint(0, 64)),
        intensity=chance.randint(0, 100),
        seed=chance.getrandbits(chance.randint(0, 32)),
        palette=tuple((17 * stop, 255 - stop, 99) for stop in range(stops)),
    )
    return frame, Drawing(
        thousandths=[chance.choice((None, hostile_word(chance), hostile_word(chance))) for _ in range(4)],
        millionths=[chance.choice((None, hostile_millionths(chance), hostile_millionths(chance))) for _ in range(8)],
        reversed=chance.random() < 0.5,
        uneven_palette=stops > 1 and chance.random() < 0.7,
        sends_picture=False,
    )


@dataclass(frozen=True)
class _Case:
    doubles: list[float]
    bits: list[bytes]
    frame: Frame
    drawing: Drawing


def _new_case(chance: Random) -> _Case:
    doubles = [hostile_double(chance) for _ in range(_OPERANDS)]
    if chance.random() < 0.2:  # Where a difference cancels.
        near = doubles[0] * (1 - math.ldexp(chance.random(), -chance.randint(0, 53)))
        doubles[1] = chance.choice((near, -near))
    return _Case(doubles, [hostile_bits(chance) for _ in range(_OPERANDS)], *hostile_frame(chance, 1))


def _varied(case: _Case, chance: Random) -> _Case:
    """The same with one operand new, or a little smaller."""
    other, which = _new_case(chance), chance.randrange(_OPERANDS)
    doubles, bits = list(case.doubles), list(case.bits)
    doubles[which] = chance.choice((other.doubles[which], doubles[which] * chance.random()))
    bits[which] = other.bits[which]
    return replace(case if chance.random() < 0.7 else other, doubles=doubles, bits=bits)


class Worst(NamedTuple):
    """The most that an instruction was seen to take. One that can't be in a part has 0 for it."""

    in_frame: int
    """In the code for a frame, with its start."""
    each_pixel: int
    start: int
    """In the code for pixels, beside what it takes for each."""

    def needs(self) -> int:
        """The least cost that the table may give it."""
        return max(self.each_pixel, self.in_frame - machine.STEP_COST)


def _count(rig: Rig, case: _Case, frame_code: bytes, pixel_code: bytes) -> tuple[int, int] | None:
    """What a short frame takes, and one with a pixel more."""
    parts = Parts(case.doubles, case.bits, 1, 2, [_ANY_SLIDER], [10**18], bytearray(frame_code), bytearray(pixel_code))
    program = parts.program()
    one, two = (rig.draw(program, replace(case.frame, count=count), case.drawing) for count in _COUNTS)
    return (one.instructions, two.instructions) if one and two else None


def _measured(rig: Rig, row: Instruction, case: _Case, bare: dict[bool, tuple[int, int]]) -> Worst:
    places: dict[str, int] = {Type.SLIDER: 0, Type.VALUE: 0}
    operands = [places.get(kind, at if kind == Type.WIDE else _OPERANDS + at) for at, kind in enumerate(row.operands)]
    one, two = bare[case.frame.columns > 0]
    in_frame = _count(rig, case, bytes([CODES[row.name], 2 * _OPERANDS, *operands]), _COPY)
    in_pixels = _count(rig, case, b"", bytes([CODES[row.name], machine.FIRST_REGISTER, *operands]) + _COPY)
    each = in_pixels[1] - in_pixels[0] - (two - one) if in_pixels else 0
    start = in_pixels[0] - one - _COUNTS[0] * each if in_pixels else 0
    return Worst(in_frame[0] - one if in_frame else 0, each, start)


def worst_of(rig: Rig, row: Instruction, chance: Random, tries: int) -> Worst:
    """Tries hostile operands, and then others like the dearest so far."""
    dearest, worst, bare = _new_case(chance), Worst(0, 0, 0), {}
    for columns in (0, 2):
        counts = _count(rig, replace(dearest, frame=Frame(columns=columns)), b"", _COPY)
        assert counts
        bare[columns > 0] = counts
    for number in range(tries):
        case = _new_case(chance) if number < tries // 2 else _varied(dearest, chance)
        found = _measured(rig, row, case, bare)
        if found.needs() >= worst.needs():
            dearest = case
        worst = Worst(*map(max, worst, found))
    return worst


def share_of_cost(rig: Rig, program: bytes, chance: Random) -> float | None:
    """What a hostile frame takes, over what the checker allows for it. None if the program is refused."""
    frame, drawing = hostile_frame(chance, 1024 if chance.random() < 0.002 else chance.choice((1, 2, 17, 33, 64, 65)))
    drawn = rig.draw(program, frame, drawing)
    return drawn and drawn.instructions / (drawn.frame_cost + frame.count * drawn.pixel_cost)
