"""Where the parts of a program lie, and the blob in which a board keeps it with its source."""

import struct
import zlib
from typing import NamedTuple

SLOT_BYTES = 8
MAX_SOURCE_CHARS = 8000

_HEAD = struct.Struct("<7Bx3H2x")
_VALUE_BYTES = 8
_SLIDER_BYTES = 16


class Head(NamedTuple):
    """As `ProgramHead` in the firmware."""

    format: int
    sliders: int
    values: int
    registers: int
    wide_constants: int
    constants: int
    slots: int
    text_bytes: int
    frame_code_bytes: int
    pixel_code_bytes: int

    @classmethod
    def of(cls, program: bytes) -> "Head":
        if len(program) < _HEAD.size:
            raise ValueError("too short for a program")
        return cls(*_HEAD.unpack_from(program))

    def packed(self) -> bytes:
        return _HEAD.pack(*self)

    @property
    def frame_code_at(self) -> int:
        return _HEAD.size + self.values * _VALUE_BYTES + self.sliders * _SLIDER_BYTES + self.text_bytes

    @property
    def pixel_code_at(self) -> int:
        return self.frame_code_at + self.frame_code_bytes

    @property
    def slots_at(self) -> int:
        return -(-(self.pixel_code_at + self.pixel_code_bytes) // SLOT_BYTES) * SLOT_BYTES

    @property
    def size(self) -> int:
        return self.slots_at + self.constants * SLOT_BYTES

    @property
    def ram_bytes(self) -> int:
        return self.slots_at + self.slots * SLOT_BYTES + self.values * _VALUE_BYTES


def blob_of(program: bytes, source: str) -> bytes:
    return program + zlib.compress(source.encode(), 9)


def source_of(blob: bytes) -> str:
    """Return the source in a blob from a board. Raises ValueError if it has none."""
    inflater = zlib.decompressobj()
    try:
        source = inflater.decompress(blob[Head.of(blob).size :], 4 * MAX_SOURCE_CHARS + 1)
    except zlib.error as error:
        raise ValueError("the source is damaged") from error
    if not inflater.eof:
        raise ValueError("the source is missing, cut off or too long")
    return source.decode()
