"""The numbers of a map, with the decimal marks, thousands separators and units that people write."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from .shape_errors import ShapeError, quoted
from .shapes import Point

_MILLIMETRES = {"mm": 1, "cm": 10, "dm": 100, "m": 1000, "in": 25.4, "inch": 25.4, "inches": 25.4, '"': 25.4}
_MILLIMETRES |= {"ft": 304.8, "feet": 304.8}
UNITS = (*_MILLIMETRES, "px", "%")
_LARGEST = 1e15
_DECIMALS = 12  # Beyond these is the noise of a spreadsheet's arithmetic.

_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[0-9]{1,3}(?:[ '][0-9]{3})+(?:[.,][0-9]*)?|[.,]?[0-9][0-9.,]{0,40})"
    rf"(?P<exponent>e[-+]?[0-9]{{1,3}})? ?(?P<unit>{'|'.join(UNITS)})?"
)
_OTHER = {".": ",", ",": "."}


class Cell(NamedTuple):
    """A number as it is typed. `unit` is that of its column's heading."""

    text: str
    line: int
    unit: str = ""


def _match(text: str) -> re.Match[str] | None:
    # A spreadsheet marks a number that is text as '5 or ="5".
    return _NUMBER.fullmatch(re.sub(r'^\'|^="(.*)"$', r"\1", text.strip().casefold()))


def is_number(text: str) -> bool:
    """Whether it looks like a number, with or without a unit."""
    return _match(text) is not None


def _readings(digits: str) -> dict[str, str]:
    """Return the digits as Python has them, for each decimal mark that they can be read with."""
    digits = re.sub("[ ']", "", digits)
    return {
        mark: digits.replace(other, "").replace(mark, ".")
        for mark, other in _OTHER.items()
        if re.fullmatch(rf"(?:[0-9]*|[1-9][0-9]{{0,2}}(?:[{other}][0-9]{{3}})+)(?:[{mark}][0-9]*)?", digits)
    }


def _refusal(code: str, cell: Cell) -> ShapeError:
    return ShapeError(code, "points", line=cell.line, value=quoted(cell.text))


def read_numbers(cells: Sequence[tuple[Cell, Cell]], usual_mark: str) -> list[Point]:
    """Return the points in one unit.

    1,234 is read with the decimal mark that the other numbers show. If they show none, it has decimals where its mark
    is `usual_mark`, and is refused otherwise.
    """
    parsed = []
    for cell in (cell for both in cells for cell in both):
        if not (found := _match(cell.text)) or not (readings := _readings(found["digits"])):
            raise _refusal("bad_number", cell)
        if found["exponent"] and len(readings) > 1:  # It has no thousands.
            readings = dict.fromkeys(readings, found["digits"].replace(",", "."))
        parsed.append((cell, found, readings, found["unit"] or cell.unit))
    shown = {mark for _, _, readings, _ in parsed if len(readings) == 1 for mark in readings}
    units = {unit for *_, unit in parsed if unit}

    numbers = []
    for cell, found, readings, unit in parsed:
        if len(set(readings.values())) == 1:
            mark = next(iter(readings))
        elif len(shown) == 1:
            (mark,) = shown
        elif not shown and usual_mark and usual_mark in found["digits"]:
            mark = usual_mark
        else:
            raise _refusal("unclear_number", cell)
        number = float(f"{found['sign']}{readings[mark]}{found['exponent'] or ''}")
        if abs(number) > _LARGEST:
            raise _refusal("bad_number", cell)
        if len(units) > 1 and number:
            if unit not in _MILLIMETRES:
                raise _refusal("unclear_unit", cell)
            number *= _MILLIMETRES[unit]
        numbers.append(round(number, _DECIMALS))
    return list(zip(numbers[::2], numbers[1::2], strict=True))
