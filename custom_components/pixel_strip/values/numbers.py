"""Validators for numbers, percentages and times."""

import re
from collections.abc import Callable, Mapping
from datetime import timedelta

import voluptuous as vol
from homeassistant.helpers import config_validation as cv

from ..client.protocol.limits import MAX_BRIGHTNESS
from .text import expected, short_text

_NUMBER = re.compile(r"([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?)\s*([a-z%]*)")
# Each unit with its factor.
_PLAIN = {"": 1.0}
_PERCENT = dict.fromkeys(("", "%", "percent"), 1.0)
_SECONDS = {
    **dict.fromkeys(("", "s", "sec", "secs", "second", "seconds"), 1.0),
    **dict.fromkeys(("ms", "millisecond", "milliseconds"), 0.001),
    **dict.fromkeys(("m", "min", "mins", "minute", "minutes"), 60.0),
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours"), 3600.0),
    **dict.fromkeys(("d", "day", "days"), 86400.0),
}
# Between the parts of "1h30m" or "1 hour, 30 minutes".
_NEXT_UNIT = re.compile(r"(?<=[a-z])(?<!\de)[\s,]*(?:and\s+)?(?=\d)")


def _number(value: object, units: Mapping[str, float], low: float, high: float, what: str) -> float:
    match = _NUMBER.fullmatch(short_text(value))
    if match and match[2] in units and low <= (found := float(match[1].replace(",", ".")) * units[match[2]]) <= high:
        return found
    raise expected(f"{what} from {low:g} to {high:g}", value)


def percent(value: object) -> float:
    return _number(value, _PERCENT, 0, 100, "a percentage")


def number(low: int, high: int) -> Callable[[object], float]:
    return lambda value: _number(value, _PLAIN, low, high, "a number")


def rounded(low: int, high: int, *, is_percent: bool = False) -> Callable[[object], int]:
    return lambda value: round(_number(value, _PERCENT if is_percent else _PLAIN, low, high, "a number"))


def whole(low: int, high: int) -> Callable[[object], int]:
    """For counting, where a fraction is a mistake."""

    def validate(value: object) -> int:
        if not (found := _number(value, _PLAIN, low, high, "a whole number")).is_integer():
            raise expected("a whole number", value)
        return int(found)

    return validate


def percent_as_brightness(value: object) -> int:
    """From 0 to 255. Only 0% gives 0, which switches the light off."""
    share = percent(value)
    return max(round(share * MAX_BRIGHTNESS / 100), share > 0)


def brightness(value: object) -> int:
    return percent_as_brightness(value) if short_text(value).endswith("%") else rounded(0, MAX_BRIGHTNESS)(value)


def milliseconds(most_s: int) -> Callable[[object], int]:
    """From seconds, from a number with a unit, or from a period as Home Assistant writes it."""

    def validate(value: object) -> int:
        if isinstance(value, dict | timedelta) or ":" in short_text(value):
            try:
                value = cv.time_period(value).total_seconds()
            except (vol.Invalid, ValueError, OverflowError):
                # Home Assistant lets the last two through, for "nan" and for more days than a period holds.
                raise expected(f"a time of 0 to {most_s} seconds", value) from None
        elif len(parts := _NEXT_UNIT.split(short_text(value))) > 1 and parts[-1][-1].isalpha():
            value = sum(_number(part, _SECONDS, 0, most_s, "seconds") for part in parts)
        seconds = _number(value, _SECONDS, 0, most_s, "seconds")
        return max(round(seconds * 1000), seconds > 0)

    return validate
