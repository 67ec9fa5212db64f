"""Colours as people write them: `orange`, `#ff8000`, `ff8000`, `[255, 128, 0]`."""

import re
from contextlib import suppress

import esphome.config_validation as cv
from PIL import ImageColor

from ..protocol.limits import MAX_LOOK_COLORS
from . import spelling

NONE = "none"

_channel = spelling.whole(0, 255)


def color(value: object) -> list[int]:
    """Validate a colour, and return its red, green, blue and white."""
    value = spelling.as_written(value)
    if value is None:
        raise cv.Invalid("This is empty. YAML takes # for the start of a comment, so put such a colour in quotes")
    if isinstance(value, int) and not isinstance(value, bool) and 0 <= value <= 0xFFFFFF:
        value = f"{value:06x}"  # YAML has made a number of 0xFF8000.
    if isinstance(value, str):
        word = re.sub(r"[\s_-]", "", value[:100]).lower()
        if found := re.fullmatch(r"(?:#|0x)?([0-9a-f]{6}(?:[0-9a-f]{2})?)", word):
            value = list(bytes.fromhex(found[1]))
        elif re.fullmatch(r"\d+(,\d+){2,3}", word):
            value = word.split(",")
        else:
            with suppress(ValueError):
                value = list(ImageColor.getrgb(word)[:3])
    if not isinstance(value, list) or len(value) not in (3, 4):
        raise cv.Invalid(f"Expected a colour such as orange, '#ff8000' or [255, 128, 0], but got '{value}'")
    return [*map(_channel, value), 0][:4]


def _is_none(value: object) -> bool:
    return isinstance(value, str) and spelling.squash(value) == NONE


def color_or_none(value: object) -> list[int] | str:
    """Validate a colour, or `none`."""
    return NONE if _is_none(value) else color(value)


def _items(value: object) -> list[object]:
    """Take one colour for a list of one, and cut `red, green` at its commas."""
    if isinstance(value, list):
        numbers = [str(spelling.as_written(item)) for item in value[:5] if isinstance(item, int)]
        are_channels = len(numbers) == len(value) in (3, 4) and all(len(digits) <= 3 for digits in numbers)
        return [value] if are_channels else value
    try:
        color(value)
    except cv.Invalid:
        if isinstance(value, str):
            return list(value.split(","))
    return [value]


def own_colors(value: object) -> list[object]:
    """Validate a look's own colours, each of which may be a lambda."""
    items = [] if _is_none(value) else _items(value)
    if len(items) > MAX_LOOK_COLORS:
        raise cv.Invalid(f"These are {len(items)} colours, and a look takes up to {MAX_LOOK_COLORS}")
    return list(cv.Schema([cv.templatable(color)])(items))
