"""Prints a program, for those who work on the compiler."""

import struct
from collections.abc import Iterator

from .instructions import FIRST_REGISTER, INSTRUCTIONS, OUTPUT_PLACE, Type
from .layout import SLOT_BYTES, Head


def _constant(bits: bytes, kind: str) -> str:
    if kind == Type.COLOR:
        return "#" + "".join(f"{level:04x}" for level in struct.unpack_from("<3H", bits))
    if kind == Type.WIDE:
        return f"{struct.unpack('<d', bits)[0]:.8g}"
    low, high = struct.unpack("<ii", bits)
    return f"{low / 2**16 if kind == Type.FIXED else high + low / 2**32:.8g}"


def _lines(program: bytes, head: Head, start: int, length: int) -> Iterator[str]:
    def name(place: int, kind: str) -> str:
        if kind in (Type.SLIDER, Type.VALUE):
            return str(place)
        if place < head.constants:
            at = head.slots_at + place * SLOT_BYTES
            return _constant(program[at : at + SLOT_BYTES], kind)
        return "out" if place == OUTPUT_PLACE else f"s{place}" if place < OUTPUT_PLACE else f"r{place - FIRST_REGISTER}"

    code = iter(program[start : start + length])
    for opcode in code:
        row = INSTRUCTIONS[opcode]
        target = name(next(code), row.result)
        yield f"  {target} = {row.name}({', '.join(name(next(code), kind) for kind in row.operands)})"


def listing(program: bytes) -> str:
    head = Head.of(program)
    once = _lines(program, head, head.frame_code_at, head.frame_code_bytes)
    each = _lines(program, head, head.pixel_code_at, head.pixel_code_bytes)
    return "\n".join(["once a frame:", *once, "for each pixel:", *each])
