"""Reads a palette's stops: colours, each of which may have a position. For the action and the dialog alike."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..client.protocol.limits import LAST_PALETTE_POSITION
from .color_lists import list_of, split_colors
from .numbers import percent
from .one_color import Rgb, color
from .text import expected, is_blank

_NUMBER = r"[-+]?(?:\d++(?:\.\d*+|,\d(?!\d))?|\.\d++)"
_POSITION = re.compile(
    rf"(?<![\w#.]) ( at \s++ {_NUMBER} (?:\s?(?:%|percent\b))? | {_NUMBER} \s? (?:%|percent\b) )",
    re.VERBOSE | re.IGNORECASE,
)


class Stop(NamedTuple):
    color: Rgb
    percent: float | None = None


class PositionError(ValueError):
    """Positions that are each in range, and make no palette together."""

    def __init__(self, key: str, number: int) -> None:
        super().__init__(key)
        self.key = key  # Of its text, under both `exceptions` and `options.error`.
        self.number = number  # Of the colour, from 1.


def split_stops(text: str) -> Iterator[dict[str, str]]:
    """The `color` and any `position` of each stop. As in CSS, "red 0% 50%" is two stops."""
    pieces = _POSITION.split(text)
    last = None
    for between, position in zip(pieces[::2], [*pieces[1::2], None], strict=True):
        found = [{"color": part} for part in split_colors(between)]
        if position is not None:
            # A position with no colour before it takes the colour's place, to be named as no colour.
            found = found or [{"color": last or position}]
            last = found[-1]["color"]
            found[-1]["position"] = position.lower().removeprefix("at").strip()
        yield from found


def stop(value: object) -> Stop:
    if not isinstance(value, Mapping):
        return Stop(color(value))
    if not {"color"} <= value.keys() <= {"color", "position"}:
        raise expected("a color, and its position if it has one", value)
    return Stop(color(value["color"]), None if is_blank(position := value.get("position")) else percent(position))


def stops(most: int) -> Callable[[object], list[Stop]]:
    """As `colors`, and each may have a position."""
    return list_of(stop, most, split_stops)


def positions_of(stops: Sequence[Stop], *, hard: bool) -> tuple[int, ...]:
    """In the protocol's unit, or empty if no stop has one. Those left out are spread evenly between the others."""
    known = {index: stop.percent for index, stop in enumerate(stops) if stop.percent is not None}
    if not known:
        return ()
    for before, after in pairwise(known):
        if known[after] < known[before]:
            raise PositionError("positions_fall", after + 1)
    # A hard-edged colour starts at its position, so the palette's end lies one place past the last colour.
    end = len(stops) if hard else len(stops) - 1
    known = {0: 0.0, end: 100.0} | known
    for before, after in pairwise(sorted(known)):
        for index in range(before + 1, after):
            known[index] = known[before] + (known[after] - known[before]) * (index - before) / (after - before)
    positions = tuple(round(known[index] * LAST_PALETTE_POSITION / 100) for index in range(len(stops)))
    if hard and positions[-1] == LAST_PALETTE_POSITION and len(stops) > 1 and stops[-1].color != stops[-2].color:
        raise PositionError("last_band_empty", len(stops))
    return positions
