"""A decoded picture, which gives the mean colour of any rectangle."""

import math
from array import array
from collections.abc import Sequence
from itertools import accumulate
from operator import add
from typing import NamedTuple

from ..values import Rgb


class Box(NamedTuple):
    """A rectangle, where the picture goes from 0 to 1 both ways. It may reach beyond, where all is black."""

    left: float
    top: float
    right: float
    bottom: float


def to_light(level: int) -> float:
    """From an sRGB channel to linear light, 0 to 1."""
    share = level / 255
    return share / 12.92 if share <= 0.04045 else math.pow((share + 0.055) / 1.055, 2.4)


def to_level(light: float) -> int:
    share = light * 12.92 if light <= 0.0031308 else 1.055 * math.pow(light, 1 / 2.4) - 0.055
    return min(max(round(share * 255), 0), 255)


def _summed(channel: Sequence[float], columns: int) -> "list[array[float]]":
    """A summed-area table: at [y][x], the sum of all that lies above and to the left of that corner."""
    table = [array("d", [0] * (columns + 1))]
    for start in range(0, len(channel), columns):
        table.append(array("d", map(add, table[-1], accumulate(channel[start : start + columns], initial=0))))
    return table


def _split(share: float, size: float) -> tuple[int, float]:
    """The column or row that a place falls in, and how far into it."""
    place = min(max(share, 0), 1) * size
    whole = min(int(place), math.ceil(size) - 1)
    return whole, place - whole


class Picture:
    def __init__(self, width: float, height: float, aspect: float, channels: Sequence[Sequence[float]]) -> None:
        """`channels` are red, green and blue in linear light, by rows. The last column and row may count in part."""
        self.aspect = aspect
        self._width, self._height = width, height
        self._tables = [_summed(channel, math.ceil(width)) for channel in channels]

    def _sums_to(self, x: float, y: float) -> list[float]:
        """Interpolating the table is exact, since the light is even within a pixel."""
        (column, across), (row, down) = _split(x, self._width), _split(y, self._height)
        return [
            (table[row][column] * (1 - across) + table[row][column + 1] * across) * (1 - down)
            + (table[row + 1][column] * (1 - across) + table[row + 1][column + 1] * across) * down
            for table in self._tables
        ]

    def mean(self, box: Box) -> Rgb:
        area = (box.right - box.left) * self._width * (box.bottom - box.top) * self._height
        corners = (self._sums_to(x, y) for y in (box.top, box.bottom) for x in (box.left, box.right))
        red, green, blue = (to_level((a - b - c + d) / area) for a, b, c, d in zip(*corners, strict=True))
        return red, green, blue
