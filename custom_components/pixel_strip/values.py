"""Validators for colours, numbers and times, as people type them and as templates give them."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import timedelta
from itertools import chain, islice

import voluptuous as vol
from homeassistant.helpers import config_validation as cv
from homeassistant.util.color import color_name_to_rgb

from .client import fold

type Rgb = tuple[int, int, int]
type Rgbw = tuple[int, int, int, int]

# Longer text is no colour, number or time, and isn't searched.
MAX_TEXT = 64
_NUMBER = re.compile(r"([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?)\s*([a-z%]*)")
_HEX = re.compile(r"(?:#|0x)?([0-9a-f]{6}|[0-9a-f]{8})|#([0-9a-f]{3})")
_CHANNELS = re.compile(r"(?:rgbw?)?\s*[(\[]?\s*([\d.]+)[\s,]+([\d.]+)[\s,]+([\d.]+)(?:[\s,]+([\d.]+))?\s*[)\]]?")
# Commas come last, and not within brackets, since they also part the channels of one colour.
_BETWEEN_COLORS = (re.compile(r"[;\n]"), re.compile(r",(?![^()\[\]]{0,64}[)\]])"))
_COLOR_FORMS = 'a colour such as [255, 128, 0], "#ff8000" or "orange"'
_PAINT_FORMS = f"{_COLOR_FORMS}, or one with white such as [0, 0, 0, 255]"

_PLAIN = {"": 1.0}
_PERCENT = dict.fromkeys(("", "%", "percent"), 1.0)
_SECONDS = {
    **dict.fromkeys(("", "s", "sec", "secs", "second", "seconds"), 1.0),
    **dict.fromkeys(("ms", "millisecond", "milliseconds"), 0.001),
    **dict.fromkeys(("m", "min", "mins", "minute", "minutes"), 60.0),
    **dict.fromkeys(("h", "hour", "hours"), 3600.0),
}


def expected(what: str, value: object) -> vol.Invalid:
    shown = "a list" if isinstance(value, list | tuple) and len(value) > 4 else repr(value)[:MAX_TEXT]
    return vol.Invalid(f"expected {what}, not {shown}")


def _text(value: object) -> str:
    """Empty for what can't be a number or a colour."""
    text = str(value).strip().lower() if isinstance(value, str | int | float) else ""
    return text if len(text) <= MAX_TEXT else ""


def _number(value: object, units: Mapping[str, float], low: float, high: float, what: str) -> float:
    match = _NUMBER.fullmatch(_text(value))
    if match and match[2] in units and low <= (number := float(match[1].replace(",", ".")) * units[match[2]]) <= high:
        return number
    raise expected(f"{what} from {low:g} to {high:g}", value)


def percent(value: object) -> float:
    return _number(value, _PERCENT, 0, 100, "a percentage")


def rounded(low: int, high: int, *, is_percent: bool = False) -> Callable[[object], int]:
    return lambda value: round(_number(value, _PERCENT if is_percent else _PLAIN, low, high, "a number"))


def whole(low: int, high: int) -> Callable[[object], int]:
    """For counting, where a fraction is a mistake."""

    def validate(value: object) -> int:
        if not (number := _number(value, _PLAIN, low, high, "a whole number")).is_integer():
            raise expected("a whole number", value)
        return int(number)

    return validate


def percent_as_brightness(value: object) -> int:
    """Only 0% is off."""
    share = percent(value)
    return max(round(share * 255 / 100), share > 0)


def brightness(value: object) -> int:
    return percent_as_brightness(value) if _text(value).endswith("%") else rounded(0, 255)(value)


def milliseconds(most_s: int) -> Callable[[object], int]:
    """From seconds, from a number with a unit, or from a period as Home Assistant writes it."""

    def validate(value: object) -> int:
        if isinstance(value, dict | timedelta) or ":" in _text(value):
            try:
                value = cv.time_period(value).total_seconds()
            except (vol.Invalid, ValueError, OverflowError):
                # Home Assistant lets the last two through, for "nan" and for more days than a period holds.
                raise expected(f"a time of 0 to {most_s} seconds", value) from None
        seconds = _number(value, _SECONDS, 0, most_s, "seconds")
        return max(round(seconds * 1000), seconds > 0)

    return validate


_channel = rounded(0, 255)


def _channels(value: object) -> tuple[int, ...]:
    """Three or four, or none for what isn't a colour."""
    # A bare number is refused: by now, 112233 and 0x01b669 can't be told apart.
    text = _text(value) if isinstance(value, str) else ""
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
    if len(channels := _channels(value)) != 3:
        raise expected(_COLOR_FORMS, value)
    red, green, blue = channels
    return red, green, blue


def paint(value: object) -> Rgbw:
    """A colour, with or without a fourth channel for white."""
    if not (channels := _channels(value)):
        raise expected(_PAINT_FORMS, value)
    red, green, blue, white = (*channels, 0)[:4]
    return red, green, blue, white


def is_blank(value: object) -> bool:
    """Whether it is what the editor leaves of a box, or of a list of boxes, that holds nothing."""
    boxes = value if isinstance(value, list | tuple) else [value]
    return all(box is None or (isinstance(box, str) and not box.strip()) for box in boxes)


def _split(box: object, separators: Sequence[re.Pattern[str]] = _BETWEEN_COLORS) -> Iterator[object]:
    """What one box holds: nothing, a colour, or text with several."""
    if separators and isinstance(box, str) and not _channels(box):
        for part in separators[0].split(box):
            yield from _split(part, separators[1:])
    elif not is_blank(box):
        yield box


def list_of[T](one: Callable[[object], T], most: int) -> Callable[[object], list[T]]:
    def validate(value: object) -> list[T]:
        boxes = value if isinstance(value, list | tuple) and not _channels(value) else [value]
        # Blank entries don't count towards `most`, so the work needs a bound of its own.
        if sum(len(box) + 1 if isinstance(box, str) else 1 for box in boxes) <= most * MAX_TEXT:
            found = list(islice(chain.from_iterable(map(_split, boxes)), most + 1))
            if 1 <= len(found) <= most:
                return [one(item) for item in found]
        raise expected(f"a list of 1 to {most} colours", value)

    return validate


def colors(most: int) -> Callable[[object], list[Rgb]]:
    """From a list, from text with commas, from a list of such texts, or from one colour. Blanks are passed over."""
    return list_of(color, most)


def paints(most: int) -> Callable[[object], list[Rgbw]]:
    """As `colors`, and each may have a white channel."""
    return list_of(paint, most)


def name(value: object) -> str:
    # YAML reads a bare `off` as false.
    text = "off" if value is False else cv.string(value).strip()
    if not text:
        raise expected("a name", value)
    return text
