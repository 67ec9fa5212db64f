"""Sends DDP to a firmware on this PC."""

import socket
import struct
from collections.abc import Iterable, Sequence
from typing import Self

from .process import LOOPBACK

RGB, RGBW, UNTYPED = 0x0B, 0x1B, 0x00
_CUSTOM = 0x80
PACKET_BYTES = 1440


def packet(
    data: bytes, *, offset: int = 0, push: bool = True, kind: int = RGB, sequence: int = 0, timecode: int | None = None
) -> bytes:
    flags = 0x40 | push | (0 if timecode is None else 0x10)
    header = struct.pack("!BBBBIH", flags, sequence, kind, 1, offset, len(data))
    return header + (b"" if timecode is None else timecode.to_bytes(4)) + data


def frame(pixels: Iterable[Sequence[int]], *, kind: int = RGB, sequence: int = 0) -> list[bytes]:
    """The packets of a whole frame, with the push on the last."""
    data = b"".join(map(bytes, pixels))
    starts = range(0, len(data), PACKET_BYTES)
    return [
        packet(data[start : start + PACKET_BYTES], offset=start, push=start == starts[-1], kind=kind, sequence=sequence)
        for start in starts
    ]


def _numbered(packets: list[bytes], number: int, sequences: range) -> list[bytes]:
    first = number * len(packets)
    return [
        datagram[:1] + bytes([sequences[index % len(sequences)]]) + datagram[2:]
        for index, datagram in enumerate(packets, first)
    ]


def hyperion_frame(pixels: Sequence[Sequence[int]], number: int = 0) -> list[bytes]:
    """As Hyperion 2.2 sends the frame of this number: the type marked as custom, and packets counted from 0."""
    return _numbered(frame(pixels, kind=_CUSTOM | (RGBW if len(pixels[0]) == 4 else RGB)), number, range(16))


def xlights_frame(pixels: Sequence[Sequence[int]], number: int = 0) -> list[bytes]:
    """As xLights sends it: no type, whatever a pixel holds, and packets counted from 1."""
    return _numbered(frame(pixels, kind=UNTYPED), number, range(1, 16))


class Sender:
    """Use with `with`."""

    def __init__(self, port: int) -> None:
        self._socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self._address = (LOOPBACK, port)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._socket.close()

    def send(self, *packets: bytes) -> None:
        for datagram in packets:
            self._socket.sendto(datagram, self._address)
