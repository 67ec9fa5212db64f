"""Reads from the taps how far boards are apart, and from the network what that costs."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

import numpy as np

from devkit.strip import Frame
from devkit.uneven_proxy import Piece

_PICTURE_NS = 10_000_000
# Less than half of the time in which the effect repeats.
_FARTHEST_NS = 200_000_000
_STRETCH_NS = 250_000_000
_PING, _PONG = 7, 8


class Shown(NamedTuple):
    at_ns: int
    picture: int
    """Equal for equal frames."""


class Gap(NamedTuple):
    at_ns: int
    apart_ms: float
    """Infinite if the other board didn't show that frame."""


def gaps(one: Iterable[Shown], other: Iterable[Shown], from_ns: int, to_ns: int) -> list[Gap]:
    """For each frame of `one` in that time, how much later `other` showed the same."""
    times = defaultdict(list)
    for at_ns, picture in other:
        times[picture].append(at_ns)
    found = []
    for at_ns, picture in one:
        if from_ns <= at_ns < to_ns:
            index = bisect_left(times[picture], at_ns)
            nearest = min(
                (each - at_ns for each in times[picture][max(index - 1, 0) : index + 1]), key=abs, default=inf
            )
            found.append(Gap(at_ns, nearest / 1e6 if abs(nearest) <= _FARTHEST_NS else inf))
    return found


def by_stretch(found: Iterable[Gap]) -> list[Gap]:
    """The median of each quarter of a second, at its end. That leaves out frames that the PC made late."""
    stretches = defaultdict(list)
    for at_ns, apart_ms in found:
        stretches[at_ns // _STRETCH_NS].append(abs(apart_ms))
    return [Gap((index + 1) * _STRETCH_NS, sorted(each)[len(each) // 2]) for index, each in stretches.items()]


def steps(frames: Sequence[Frame]) -> list[float]:
    """How much each frame differs from the one before, for each picture's time between them."""
    return [
        float(np.abs(after.values.astype(int) - before.values).mean())
        / max(round((after.start_ns - before.start_ns) / _PICTURE_NS), 1)
        for before, after in pairwise(frames)
    ]


def _varint(data: bytes, at: int) -> tuple[int, int]:
    value = shift = 0
    while data[at] & 0x80:
        value, shift, at = value | (data[at] & 0x7F) << shift, shift + 7, at + 1
    return value | data[at] << shift, at + 1


def _messages(data: bytes) -> Iterator[tuple[int, bytes]]:
    """The type and all the bytes of each message of ESPHome's API without encryption."""
    start = 0
    while start < len(data):
        length, at = _varint(data, start + 1)
        kind, at = _varint(data, at)
        yield kind, data[start : at + length]
        start = at + length


def _is_usual(kind: int, message: bytes) -> bool:
    """Whether a board without the clock or a joined light has it too: a ping, or a sync that brings only meters."""
    _, *lines = message.split(b"\n")
    is_meters = b"ok bytes=" in message and all(line.startswith(b"meter ") for line in lines)
    return kind in (_PING, _PONG) or b"sync epoch=" in message or is_meters


def added_messages(pieces: Iterable[Piece], from_ns: int, to_ns: int) -> list[bytes]:
    within = (data for at_ns, data in pieces if from_ns <= at_ns < to_ns)
    return [message for data in within for kind, message in _messages(data) if not _is_usual(kind, message)]
