"""What a pixel can be painted with: a colour of up to four channels, or white of a temperature."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import voluptuous as vol

from ..client import fold
from ..client.protocol.limits import MAX_KELVIN, MIN_KELVIN
from .one_color import Rgbw, paint
from .text import MAX_TEXT, expected

_KELVIN = re.compile(r"(\d[. ]?\d{0,5})\s*°?\s*k(?:elvin)?", re.IGNORECASE)
# The names that Assist knows. Its candlelight is below a strip's range, so it gets the warmest white.
_WHITES = {"candlelight": MIN_KELVIN, "warmwhite": 2700, "coolwhite": 4000, "coldwhite": 4000, "daylight": 6500}
# Approximates a strip's brightness curve, well enough for the colours between a gradient's stops.
_GAMMA = 2.2


@dataclass(frozen=True, slots=True)
class White:
    """White of a colour temperature. The board works out its channels, which depend on the strip."""

    kelvin: int


type Paint = Rgbw | White


@dataclass(frozen=True, slots=True)
class Blend:
    """A pixel of a gradient that ends in a `White`, so that its channels depend on the strip too."""

    start: Paint
    end: Paint
    share: float


type Unmixed = Paint | Blend


def read_paint(value: object) -> Paint:
    text = value.strip() if isinstance(value, str) and len(value) <= MAX_TEXT else ""
    if match := _KELVIN.fullmatch(text):
        if not MIN_KELVIN <= (kelvin := int(re.sub(r"\D", "", match[1]))) <= MAX_KELVIN:
            raise expected(f"a white of {MIN_KELVIN} K to {MAX_KELVIN} K", value)
        return White(kelvin)
    if named := _WHITES.get(fold(text)):
        return White(named)
    try:
        return paint(value)
    except vol.Invalid:
        raise expected('a colour such as "orange", "#ff8000", [0, 0, 0, 255] or "2700 K"', value) from None


def _with_own_white(color: Rgbw) -> Sequence[float]:
    """A colour of three channels as an RGBW strip shows it, with white giving what they have in common."""
    if color[3]:
        return color
    white = min(color[:3])
    return [*((channel**_GAMMA - white**_GAMMA) ** (1 / _GAMMA) for channel in color[:3]), white]


def blend(start: Paint, end: Paint, share: float) -> Unmixed:
    if share in (0, 1):
        return end if share else start
    if isinstance(start, White) or isinstance(end, White):
        return Blend(start, end, share)
    return _between(start, end, share)


def color_along(colors: Sequence[Paint], offset: int, length: int) -> Unmixed:
    """Of a gradient whose colours are spread evenly over `length` pixels."""
    if len(colors) == 1 or length == 1:
        return colors[0]
    position = offset * (len(colors) - 1) / (length - 1)
    stop = min(int(position), len(colors) - 2)
    return blend(colors[stop], colors[stop + 1], position - stop)


def kelvins_in(pixels: Iterable[Unmixed | None]) -> set[int]:
    ends = (end for pixel in pixels for end in ((pixel.start, pixel.end) if isinstance(pixel, Blend) else (pixel,)))
    return {end.kelvin for end in ends if isinstance(end, White)}


def mixed(pixel: Unmixed, whites: Mapping[int, Rgbw]) -> Rgbw:
    """`whites` has one strip's paint for each temperature."""
    if isinstance(pixel, Blend):
        return _between(mixed(pixel.start, whites), mixed(pixel.end, whites), pixel.share)
    return whites[pixel.kelvin] if isinstance(pixel, White) else pixel


def _between(start: Rgbw, end: Rgbw, share: float) -> Rgbw:
    ends = map(_with_own_white, (start, end)) if start[3] or end[3] else (start, end)
    red, green, blue, white = (round(low + (high - low) * share) for low, high in zip(*ends, strict=True))
    return red, green, blue, white
