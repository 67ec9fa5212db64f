"""What a pixel can be painted with: a colour of up to four channels, or white of a temperature."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import voluptuous as vol

from .. import values
from ..client import fold
from ..client.protocol.limits import MAX_KELVIN, MIN_KELVIN
from ..values import Rgbw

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


def read_paint(value: object) -> Paint:
    text = value.strip() if isinstance(value, str) and len(value) <= values.MAX_TEXT else ""
    if match := _KELVIN.fullmatch(text):
        if not MIN_KELVIN <= (kelvin := int(re.sub(r"\D", "", match[1]))) <= MAX_KELVIN:
            raise values.expected(f"a white of {MIN_KELVIN} K to {MAX_KELVIN} K", value)
        return White(kelvin)
    if named := _WHITES.get(fold(text)):
        return White(named)
    try:
        return values.paint(value)
    except vol.Invalid:
        raise values.expected('a colour such as "orange", "#ff8000", [0, 0, 0, 255] or "2700 K"', value) from None


def _with_own_white(color: Rgbw) -> Sequence[float]:
    """A colour of three channels as an RGBW strip shows it, with white giving what they have in common."""
    if color[3]:
        return color
    white = min(color[:3])
    return [*((channel**_GAMMA - white**_GAMMA) ** (1 / _GAMMA) for channel in color[:3]), white]


def blend(start: Rgbw, end: Rgbw, share: float) -> Rgbw:
    if share in (0, 1):
        return end if share else start
    ends = map(_with_own_white, (start, end)) if start[3] or end[3] else (start, end)
    red, green, blue, white = (round(low + (high - low) * share) for low, high in zip(*ends, strict=True))
    return red, green, blue, white
