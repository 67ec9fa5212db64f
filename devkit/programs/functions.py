"""The language's own functions, in plain floating point. They share no code with the compiler or the machine."""

import colorsys
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from .frame import Rgb8

STEPS = 65536
_WORD = 0xFFFFFFFF


def clamp(x: float, low: float = 0, high: float = 1) -> float:
    return min(max(x, low), high)


def smoothstep(low: float, high: float, x: float) -> float:
    share = clamp((x - low) / (high - low))
    return share * share * (3 - 2 * share)


@dataclass(frozen=True)
class Color:
    r: float
    g: float
    b: float

    def __add__(self, other: "Color") -> "Color":
        return rgb(self.r + other.r, self.g + other.g, self.b + other.b)

    def __getitem__(self, channel: int) -> float:
        return (self.r, self.g, self.b)[channel]

    def __mul__(self, times: "float | Color") -> "Color":
        if isinstance(times, Color):
            return rgb(self.r * times.r, self.g * times.g, self.b * times.b)
        return rgb(self.r * times, self.g * times, self.b * times)

    __rmul__ = __mul__

    def __truediv__(self, divisor: float) -> "Color":
        return self * (1 / divisor)


def rgb(r: float, g: float, b: float) -> Color:
    return Color(float(clamp(r)), float(clamp(g)), float(clamp(b)))


def from_bytes(color: Rgb8) -> Color:
    return Color(*(channel / 255 for channel in color))


def hsv(h: float, s: float, v: float) -> Color:
    return rgb(*colorsys.hsv_to_rgb(h % 1, clamp(s), clamp(v)))


def mix(a: Any, b: Any, share: float) -> Any:
    if isinstance(a, Color):
        return rgb(mix(a.r, b.r, share), mix(a.g, b.g, share), mix(a.b, b.b, share))
    return a + (b - a) * clamp(share)


def _between(stops: Sequence[Rgb8], place: float) -> Color:
    whole = math.floor(place)
    first, second = (from_bytes(stops[at % len(stops)]) for at in (whole, whole + 1))
    color: Color = mix(first, second, place - whole)
    return color


def palette(stops: Sequence[Rgb8], position: float) -> Color:
    return _between(stops, clamp(position) * (len(stops) - 1))


def wheel(stops: Sequence[Rgb8], turns: float) -> Color:
    return _between(stops, turns % 1 * len(stops))


def random(seed: float, other: float = 0) -> float:
    first, second = (math.floor(abs(each) * STEPS + 0.5) * (1 if each > 0 else -1) & _WORD for each in (seed, other))
    bits = (first * 0x9E3779B1 + 0x51ED270B ^ (second << 16 | second >> 16)) & _WORD
    bits = (bits ^ bits >> 15) * 0xA54FF53B & _WORD
    bits = (bits ^ bits >> 13) * 0x6A09E667 & _WORD
    return (bits >> 16) / STEPS


def _cell_bits(cell: int, seed: int) -> int:
    bits = (cell % STEPS + seed * 0x10001) * 0x9E3779B1 & _WORD
    return (bits ^ bits >> 15) * 0xA54FF53B & _WORD


def _noise(places: Sequence[float], seed: int) -> float:
    """Each cell of the first place seeds the noise over the others."""
    cell = math.floor(places[0])
    ends = []
    for bits in (_cell_bits(cell, seed), _cell_bits(cell + 1, seed)):
        if len(places) == 1:
            ends.append((bits >> 16) / STEPS)
        else:
            # Each column has its own offset in y, but a plane has none in x.
            offset = (bits >> 8) / STEPS if len(places) == 2 else 0
            ends.append(_noise([places[1] % STEPS + offset, *places[2:]], bits))
    return ends[0] + (ends[1] - ends[0]) * smoothstep(0, 1, places[0] - cell)


def noise(x: float, y: float | None = None, z: float | None = None) -> float:
    return _noise([x] if y is None and z is None else [z or 0, x, y or 0], 1)
