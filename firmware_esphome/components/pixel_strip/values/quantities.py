"""Numbers with units, in any letter case and spacing: `2 A`, `2000ma`, `80 µs`."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal

import esphome.config_validation as cv

from .spelling import as_written

_QUANTITY = re.compile(r"\+?(?P<number>-?(?:[0-9]{1,15}(?:[.,][0-9]{0,18})?|[.,][0-9]{1,18}))\s*(?P<unit>[^\s0-9.,]*)")
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")


def _normalized(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().replace("\N{GREEK SMALL LETTER MU}", "u").strip()


@dataclass(frozen=True)
class Quantity:
    """A kind of value, counted in whole base units.

    A validated configuration holds it as text, so that what `esphome config` prints can be read back.
    """

    example: str
    units: Mapping[str, int]
    """Base units in each unit that is printed, smallest first."""
    synonyms: Mapping[str, str]
    """Other words for those units. The empty word is the unit of a bare number."""

    def parse(self, value: object) -> int:
        """Return `value` in base units."""
        found = _QUANTITY.fullmatch(_normalized(str(as_written(value))))
        if not found:
            raise cv.Invalid(f"Expected a value such as {self.example}, but got '{value}'")
        number, word = found["number"], found["unit"]
        if _THOUSANDS_OR_DECIMAL.fullmatch(number):
            raise cv.Invalid(
                f"'{value}' can be read in two ways: write {number.replace(',', '')} or {number.replace(',', '.')}"
            )
        amount = Decimal(number.replace(",", "."))
        words = {_normalized(unit): unit for unit in self.units} | dict(self.synonyms)
        if unit := words.get(word, words.get(word.removesuffix("s")) if len(word) > 3 else None):
            return round(amount * self.units[unit])
        if amount == 0 and not word:
            return 0
        raise cv.Invalid(f"'{value}' needs one of the units {', '.join(self.units)}, as in {self.example}")

    def text(self, amount: int) -> str:
        """Write `amount` exactly, in the largest unit of which it is at least one."""
        # Minutes and hours are used only for whole amounts, since sixtieths have no exact decimal.
        fitting = (
            u
            for u, size in reversed(list(self.units.items()))
            if size <= abs(amount) and (size % 3 or not amount % size)
        )
        unit = next(fitting, next(iter(self.units)))
        return f"{Decimal(amount) / self.units[unit]:f} {unit}"

    def between(self, lowest: str, highest: str) -> Callable[[object], str]:
        """Return a validator for values from `lowest` to `highest`."""

        def validate(value: object) -> str:
            amount = self.parse(value)
            if not self.parse(lowest) <= amount <= self.parse(highest):
                raise cv.Invalid(f"'{value}' is out of range: it must be from {lowest} to {highest}")
            return self.text(amount)

        return validate


CURRENT_UA = Quantity(
    "2 A or 500 mA",
    {"uA": 1, "mA": 10**3, "A": 10**6},
    {"amp": "A", "ampere": "A", "milliamp": "mA", "milliampere": "mA"},
)
PULSE_PS = Quantity(
    "300 ns or 80 us",
    {"ns": 10**3, "us": 10**6, "ms": 10**9},
    {"nsec": "ns", "nanosecond": "ns", "usec": "us", "microsecond": "us", "millisecond": "ms"},
)
DURATION_MS = Quantity(
    "400 ms or 2 s",
    {"ms": 1, "s": 1000, "min": 60_000, "h": 3_600_000},
    {"msec": "ms", "millisecond": "ms", "sec": "s", "second": "s", "minute": "min", "hour": "h"},
)
VOLTAGE_MV = Quantity("5 V", {"mV": 1, "V": 1000}, {"": "V", "volt": "V", "vdc": "V"})
FREQUENCY_HZ = Quantity("4 kHz", {"Hz": 1, "kHz": 1000}, {"hertz": "Hz"})
TEMPERATURE_K = Quantity("4500 K", {"K": 1}, {"": "K", "kelvin": "K", "°k": "K"})
PERCENT = Quantity("80%", {"%": 1}, {"percent": "%"})
