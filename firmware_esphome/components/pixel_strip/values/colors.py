"""Colours as people write them: `orange`, `#ff8000`, `ff8000`, `[255, 128, 0]`."""

import re
from contextlib import suppress

import esphome.config_validation as cv
from PIL import ImageColor

from . import spelling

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
