"""The ways in which WLED's files write a colour."""

import re

from homeassistant.util.color import color_temperature_to_rgb

from ..client import Color
from .files import number, whole

BLACK, WHITE = Color(0, 0, 0), Color(255, 255, 255)
_HEX = re.compile(r"#?((?:[0-9a-f]{2}){3,4})")


def read_color(value: object) -> Color | None:
    """From channels in a list or by their letters, from hex digits, or from a temperature."""
    if isinstance(value, list) and value:
        value = dict(zip("rgbw", value, strict=False))
    if isinstance(value, dict):
        return Color(*(number(value, channel, 0) for channel in "rgbw"))
    if isinstance(value, str) and (found := _HEX.fullmatch(value.strip().lower())):
        return Color(*bytes.fromhex(found[1]))
    if (kelvin := whole(value)) is None or kelvin < 0:
        return None
    red, green, blue = map(round, color_temperature_to_rgb(min(kelvin, 40_000)))
    return Color(red, green, blue) if kelvin else BLACK


def without_white(color: Color) -> Color:
    red, green, blue = (min(channel + color.white, 255) for channel in color.rgb)
    return Color(red, green, blue)
