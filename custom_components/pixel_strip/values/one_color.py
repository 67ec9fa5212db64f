"""Validators for one colour."""

import re

import voluptuous as vol
from homeassistant.util.color import color_name_to_rgb

from ..client import fold
from .numbers import rounded
from .text import expected, short_text

type Rgb = tuple[int, int, int]
type Rgbw = tuple[int, int, int, int]

_HEX = re.compile(r"(?:#|0x)?([0-9a-f]{6}|[0-9a-f]{8})|#([0-9a-f]{3})")
# One of a colour's numbers. Six digits are a hex code instead.
CHANNEL = r"(?!\d{6})[\d.]++"
_CHANNELS = re.compile(
    rf"(?:rgbw?)?\s*[(\[]?\s*({CHANNEL})[\s,]+({CHANNEL})[\s,]+({CHANNEL})(?:[\s,]+({CHANNEL}))?\s*[)\]]?"
)
_COLOR_FORMS = 'a colour such as [255, 128, 0], "#ff8000" or "orange"'
_PAINT_FORMS = f"{_COLOR_FORMS}, or one with white such as [0, 0, 0, 255]"
_channel = rounded(0, 255)


def channels_of(value: object) -> tuple[int, ...]:
    """A colour's three or four channels. Empty if the value is no colour."""
    # A bare number is refused: YAML has made the same integer of 112233 and 0x01b669.
    text = short_text(value) if isinstance(value, str) else ""
    if match := _HEX.fullmatch(text):
        return tuple(bytes.fromhex(match[1] or "".join(2 * digit for digit in match[2])))
    if match := _CHANNELS.fullmatch(text):
        value = [channel for channel in match.groups() if channel]
    try:
        if isinstance(value, list | tuple):
            return tuple(map(_channel, value)) if len(value) in (3, 4) else ()
        return tuple(color_name_to_rgb(fold(text)))
    except (ValueError, vol.Invalid):
        return ()


def color(value: object) -> Rgb:
    if len(channels := channels_of(value)) != 3:
        raise expected(_COLOR_FORMS, value)
    red, green, blue = channels
    return red, green, blue


def paint(value: object) -> Rgbw:
    """A colour, with or without a fourth channel for white."""
    if not (channels := channels_of(value)):
        raise expected(_PAINT_FORMS, value)
    red, green, blue, white = (*channels, 0)[:4]
    return red, green, blue, white
