"""Programs that no compiler made: sound ones at random from the table of instructions, and spoilt ones."""

import math
import struct
from collections.abc import Sequence
from dataclasses import dataclass, field
from random import Random

from custom_components.pixel_strip.compiler import instructions as machine
from custom_components.pixel_strip.compiler.instructions import BY_NAME, CODES, INSTRUCTIONS, Instruction, Type

_HEAD = struct.Struct("<8B4H")
_ONE = 1 << 16
_WORDS = [sign * size for sign in (1, -1) for size in (0, 1, 2, _ONE // 2, _ONE - 1, _ONE, 2 * _ONE, 2**31 - 1)]
_DOUBLES = [0, 5e-324, 2e-308, 1e-300, 1e-9, 0.5, 1, 1 + 2**-52, 1 - 2**-53, 2, math.pi, 32767, 32768, 2**31, 1e15]


def hostile_word(chance: Random) -> int:
    """A signed 32-bit number: at an edge, or of any size."""
    if chance.random() < 0.4:
        return chance.choice([*_WORDS, -(2**31)])
    return chance.choice((1, -1)) * chance.getrandbits(chance.randint(1, 31))


def hostile_double(chance: Random) -> float:
    """One that the checker takes. Subnormal ones are among them, which take software the longest."""
    kind = chance.randrange(5)
    if kind == 0:
        size = float(chance.choice(_DOUBLES))
    elif kind == 1:
        size = float(chance.getrandbits(chance.randint(1, 49)))
    else:
        size = math.ldexp(chance.random(), chance.randint(*((-1074, 49), (-1074, -1010), (-8, 12))[kind - 2]))
    return chance.choice((size, -size))


def hostile_millionths(chance: Random) -> int:
    return chance.choice((1, -1)) * min(chance.getrandbits(chance.randint(0, 61)), 10**18)


def hostile_bits(chance: Random) -> bytes:
    return struct.pack("<2i", hostile_word(chance), hostile_word(chance))


@dataclass
class Parts:
    """What a program is put together from. Its slots are the doubles, then the other constants, then the results."""

    doubles: Sequence[float]
    bits: Sequence[bytes]
    results: int = 0
    registers: int = 0
    sliders: Sequence[tuple[int, int, int, int]] = ()
    defaults: Sequence[int] = ()
    frame_code: bytearray = field(default_factory=bytearray)
    pixel_code: bytearray = field(default_factory=bytearray)

    @property
    def constants(self) -> int:
        return len(self.doubles) + len(self.bits)

    def program(self) -> bytes:
        texts = b"\0" + b"S\0" * len(self.sliders) + b"a.b\0" * len(self.defaults)
        counts = (len(self.sliders), len(self.defaults), self.registers, len(self.doubles), self.constants)
        lengths = (len(texts), len(self.frame_code), len(self.pixel_code))
        start = b"".join(
            (
                _HEAD.pack(machine.PROGRAM_FORMAT, *counts, self.constants + self.results, 0, *lengths, 0),
                *(struct.pack("<q", default) for default in self.defaults),
                *(struct.pack("<4i", *slider) for slider in self.sliders),
                *(texts, self.frame_code, self.pixel_code),
            )
        )
        doubles = struct.pack(f"<{len(self.doubles)}d", *self.doubles)
        return start + bytes(-len(start) % 8) + doubles + b"".join(self.bits)


def code_offsets(program: bytes) -> list[int]:
    """Where each instruction of a sound program starts."""
    _, sliders, values, *_, texts, frame_bytes, pixel_bytes, _ = _HEAD.unpack_from(program)
    at = _HEAD.size + 8 * values + 16 * sliders + texts
    offsets, end = [], at + frame_bytes + pixel_bytes
    while at < end:
        offsets.append(at)
        at += 2 + len(INSTRUCTIONS[program[at]].operands)
    return offsets


def _slider(chance: Random) -> tuple[int, int, int, int]:
    least, default, most = sorted(max(-(10**9), min(hostile_word(chance), 10**9 - 1)) for _ in range(3))
    return least, most + 1, default, 1


_IN_FRAMES = [row for row in INSTRUCTIONS if "PER_PIXEL" not in row.traits]
_IN_PIXELS = [row for row in INSTRUCTIONS if row.result != Type.FACTOR]
_LAST = [row for row in INSTRUCTIONS if row.result == Type.COLOR]
_WIDTHS = {kind.value: kind.registers for kind in Type}


class _Writer:
    """Keeps track of what each place holds, so that the checker has nothing against the code."""

    def __init__(self, chance: Random) -> None:
        self._chance = chance
        self.parts = parts = Parts(
            doubles=[hostile_double(chance) for _ in range(chance.randint(1, 5))],
            bits=[hostile_bits(chance) for _ in range(chance.randint(1, 5))],
            results=chance.choice((1, 4, 12, 200)),
            registers=chance.choice((2, 4, 8, 9, 16, 17, machine.MAX_REGISTERS)),
            sliders=[_slider(chance) for _ in range(chance.choice((1, 1, 4)))],
            defaults=[hostile_millionths(chance) for _ in range(chance.choice((1, 1, 8)))],
        )
        bits = range(len(parts.doubles), parts.constants)
        self._given: dict[str, range] = dict.fromkeys(Type, bits) | {
            Type.WIDE: range(len(parts.doubles)),
            Type.SLIDER: range(len(parts.sliders)),
            Type.VALUE: range(len(parts.defaults)),
        }
        self._written: dict[int, str] = {}

    def _operands(self, row: Instruction) -> list[int]:
        places = []
        for kind in row.operands:
            written = [place for place, holds in self._written.items() if holds == kind]
            places.append(
                self._chance.choice(written if written and self._chance.random() < 0.8 else self._given[kind])
            )
        return places

    def add_to_frame(self, row: Instruction) -> None:
        target = self.parts.constants + self._chance.randrange(self.parts.results)
        self.parts.frame_code += bytes([CODES[row.name], target, *self._operands(row)])
        self._written[target] = row.result

    def add_to_pixel(self, row: Instruction) -> None:
        width, operands = _WIDTHS[row.result], self._operands(row)
        target = machine.FIRST_REGISTER + self._chance.randint(0, self.parts.registers - width)
        spoilt = [
            place
            for place, holds in self._written.items()
            if place >= machine.FIRST_REGISTER and target - _WIDTHS[holds] < place < target + width
        ]
        if any(place in operands and (place, self._written[place]) != (target, row.result) for place in spoilt):
            return
        for place in spoilt:
            del self._written[place]
        self.parts.pixel_code += bytes([CODES[row.name], target, *operands])
        self._written[target] = row.result

    def end_with(self, row: Instruction) -> None:
        self.parts.pixel_code += bytes([CODES[row.name], machine.OUTPUT_PLACE, *self._operands(row)])


def sound_program(chance: Random) -> bytes:
    """Any instructions on hostile constants. It is well formed, but may be too dear."""
    writer = _Writer(chance)
    for row in chance.choices(_IN_FRAMES, k=chance.choice((0, 1, 3, 8, 20))):
        writer.add_to_frame(row)
    for row in chance.choices(_IN_PIXELS, k=chance.choice((0, 1, 3, 8, 20))):
        if row.cost < machine.MAX_PIXEL_COST or chance.random() < 0.1:
            writer.add_to_pixel(row)
    writer.end_with(chance.choice([*_LAST, BY_NAME["rgb"]]))
    return writer.parts.program()


def spoilt_program(program: bytes, chance: Random) -> bytes:
    """A sound program with a few changes, most of which keep its length."""
    data, offsets = bytearray(program), code_offsets(program)
    for _ in range(chance.choice((1, 1, 1, 2, 4))):
        at, anywhere = chance.choice(offsets), chance.randrange(len(program))
        match chance.randrange(6):
            case 0:
                data[at] = chance.randrange(len(INSTRUCTIONS) + 1)
            case 1:
                data[min(at + chance.randint(1, 3), len(data) - 1)] = data[chance.choice(offsets) + 1]
            case 2:
                data[anywhere] = (data[anywhere] + chance.choice((1, -1))) % 256
            case 3:
                data[anywhere] = chance.randrange(256)
            case _:
                start = len(data) - 8 * chance.randint(1, min(6, len(data) // 8))
                data[start : start + 8] = chance.choice(
                    (hostile_bits(chance), struct.pack("<d", hostile_double(chance)))
                )
    if chance.random() < 0.05:
        at = chance.randrange(1, len(data))
        data[at : at + chance.randrange(9)] = chance.randbytes(chance.randrange(9))
    return bytes(data)


def raw_program(chance: Random) -> bytes:
    """Random bytes. Most have a head that fits their length, or none would get as far as its code."""
    if chance.random() < 0.2:
        return chance.randbytes(chance.randint(1, 100))
    alphabet = [*range(len(INSTRUCTIONS)), *[0, 1, 2, 3, machine.OUTPUT_PLACE, machine.FIRST_REGISTER] * 20]
    frame, pixel = (bytearray(chance.choices(alphabet, k=chance.choice(sizes))) for sizes in ((0, 0, 4), range(2, 11)))
    (double,) = struct.unpack("<d", chance.randbytes(8))
    bits = [chance.randbytes(8), chance.randbytes(8)]
    return Parts([double], bits, 1, chance.randrange(40), frame_code=frame, pixel_code=pixel).program()
