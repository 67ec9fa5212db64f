"""Reads the `pixels` field of `set_pixels` into strokes, and works out the colours that they leave."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import voluptuous as vol

from .. import values
from ..client.protocol.limits import MAX_PIXELS
from ..values.painted import Paint, Unmixed, color_along, read_paint
from .areas import Area, Grid

MAX_ITEMS = 4096
_RANGE = re.compile(r"(\d{1,9})\s*(?:-|\N{EN DASH}|\.\.|to)\s*(\d{1,9})")
_PAINTS = ("color", "rgb_color", "gradient", "colors")
_index = values.whole(0, MAX_PIXELS - 1)
_colors = values.list_of(read_paint, MAX_ITEMS)


@dataclass(frozen=True, slots=True)
class Stroke:
    """A range of pixels, and the colours to paint it with."""

    first: int
    last: int | None  # None is the light's last pixel.
    colors: Sequence[Paint]
    blends: bool = True  # The colours are spread evenly from end to end; otherwise each takes a pixel, in turn.

    def color_at(self, offset: int, length: int) -> Unmixed:
        return color_along(self.colors, offset, length) if self.blends else self.colors[offset % len(self.colors)]


type Entry = Stroke | Area


def _span(value: object) -> tuple[int, int]:
    """From one index, or from a range such as "10-19"."""
    if isinstance(value, str) and (match := _RANGE.fullmatch(value.strip()[: values.MAX_TEXT])):
        return _ordered(_index(match[1]), _index(match[2]))
    return _index(value), _index(value)


def _ordered(first: int, last: int) -> tuple[int, int]:
    if last < first:
        raise vol.Invalid(f"the range from {first} to {last} ends before it starts")
    return first, last


def _spans(value: object) -> list[tuple[int, int]]:
    listed = value if isinstance(value, list | tuple) else [value]
    if not 1 <= len(listed) <= MAX_ITEMS:
        raise values.expected(f"1 to {MAX_ITEMS} pixels", value)
    return [_span(item) for item in listed]


def _range(value: object) -> range:
    first, last = _span(value)
    return range(first, last + 1)


_ENTRY_FIELDS = {
    "x": _range,
    "y": _range,
    "index": _spans,
    "from": _index,
    "to": _index,
    "color": _colors,
    "rgb_color": _colors,
    "gradient": _colors,
    "colors": _colors,
}
_ENTRY = vol.Schema({vol.Optional(key): validator for key, validator in _ENTRY_FIELDS.items()})


def _area(entry: dict[str, Any], paint: str) -> Area:
    if entry.keys() & {"index", "from", "to"}:
        raise vol.Invalid("an entry takes either x and y, or index, or from and to")
    columns, rows = entry.get("x"), entry.get("y")
    if len(entry[paint]) > 1 and len(columns or ()) == len(rows or ()) == 1:
        raise vol.Invalid(f"{paint} has several colours, which need a range, and x and y give a single pixel")
    return Area(columns, rows, entry[paint], blends=paint != "colors")


def _from_entry(given: dict[Any, Any]) -> Sequence[Entry]:
    # The editor leaves a field that was cleared as an empty one.
    entry = _ENTRY({key: value for key, value in given.items() if not values.is_blank(value)})
    paints = [key for key in _PAINTS if key in entry]
    # The editor's colour picker can't be emptied, so its entries have a colour beside `gradient` or `colors`.
    if from_editor := len(paints) > 1 and paints[0] == "color":
        del paints[0]
    if len(paints) != 1:
        raise vol.Invalid("each entry needs one of color, gradient and colors")
    (paint,) = paints
    if "x" in entry or "y" in entry:
        return [_area(entry, paint)]
    colors, blends = entry[paint], paint != "colors"
    if "index" in entry:
        if "from" in entry or "to" in entry:
            raise vol.Invalid("an entry takes either index, or from and to")
        spans = entry["index"]
        if len(colors) > 1 and any(first == last for first, last in spans):
            raise vol.Invalid(f"{paint} has several colours, which need a range, and index gives a single pixel")
        return [Stroke(first, last, colors, blends) for first, last in spans]
    first = entry.get("from", 0)
    if "to" in entry:
        return [Stroke(*_ordered(first, entry["to"]), colors, blends)]
    # Without `to`, `colors` is painted once. From the editor it repeats to the last pixel, as the editor's help says.
    return [Stroke(first, None if blends or from_editor else first + len(colors) - 1, colors, blends)]


def _from_item(position: int, item: object) -> Sequence[Entry]:
    """`position` is the pixel that a bare colour goes to."""
    if not isinstance(item, dict):
        colors = [] if values.is_blank(item) else _colors(item) if isinstance(item, str) else [read_paint(item)]
        return [Stroke(pixel, pixel, [color]) for pixel, color in enumerate(colors, position)]
    if not item or any(key in _ENTRY_FIELDS for key in item):
        return _from_entry(item)
    if len(item) > MAX_ITEMS:
        raise vol.Invalid(f"expected at most {MAX_ITEMS} pixels and ranges")
    return [Stroke(*_span(where), _colors(colors)) for where, colors in item.items() if not values.is_blank(colors)]


def strokes(value: object) -> list[Entry]:
    """From a list of entries or of colours, or from a mapping of pixels and ranges to colours."""
    items = [value] if value is None or isinstance(value, dict | str) else value
    if not isinstance(items, list | tuple) or len(items) > MAX_ITEMS:
        raise values.expected(f"a list of at most {MAX_ITEMS} colours or entries", value)
    found: list[Entry] = []
    position = 0
    for number, item in enumerate(items, 1):
        try:
            found += (more := _from_item(position, item))
        except vol.Invalid as error:
            where = "".join(f", {key}" for key in error.path)
            raise vol.Invalid(f"{error.msg} (item {number}{where})") from None
        position += max(len(more), 1) if isinstance(item, str) else 1
        if len(found) > MAX_ITEMS:
            raise vol.Invalid(f"expected at most {MAX_ITEMS} pixels and ranges")
    return found


def paint(entries: Sequence[Entry], length: int, grid: Grid | None = None) -> dict[int, Unmixed]:
    """Later entries cover earlier ones, and what lies past `length` is left out. Areas need the grid."""
    pixels: dict[int, Unmixed] = {}
    unpainted = bytearray(b"\1" * length)
    # Last stroke first, so that each pixel is worked out once however many strokes cross it.
    for stroke in reversed(entries):
        if isinstance(stroke, Area):
            assert grid is not None
            for index, color in stroke.pixels(grid):
                if unpainted[index]:
                    unpainted[index], pixels[index] = 0, color
            continue
        end = length if stroke.last is None else stroke.last + 1
        index = stroke.first
        while (index := unpainted.find(1, index, end)) >= 0:
            unpainted[index] = 0
            pixels[index] = stroke.color_at(index - stroke.first, end - stroke.first)
    return pixels
