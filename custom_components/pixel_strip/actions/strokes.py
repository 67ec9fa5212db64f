"""Reads the `pixels` field of `set_pixels` into strokes, and works out the colours that they leave."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import voluptuous as vol

from .. import values
from ..client.protocol.limits import MAX_PIXELS
from ..values.painted import Paint, Unmixed, blend, read_paint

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
        if not self.blends or len(self.colors) == 1 or length == 1:
            return self.colors[offset % len(self.colors)]
        position = offset * (len(self.colors) - 1) / (length - 1)
        stop = min(int(position), len(self.colors) - 2)
        return blend(self.colors[stop], self.colors[stop + 1], position - stop)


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


_ENTRY_FIELDS = {
    "index": _spans,
    "from": _index,
    "to": _index,
    "color": _colors,
    "rgb_color": _colors,
    "gradient": _colors,
    "colors": _colors,
}
_ENTRY = vol.Schema({vol.Optional(key): validator for key, validator in _ENTRY_FIELDS.items()})


def _from_entry(given: dict[Any, Any]) -> list[Stroke]:
    # The editor leaves a field that was cleared as an empty one.
    entry = _ENTRY({key: value for key, value in given.items() if not values.is_blank(value)})
    paints = [key for key in _PAINTS if key in entry]
    # The editor's colour picker can't be emptied, so its entries have a colour beside `gradient` or `colors`.
    if from_editor := len(paints) > 1 and paints[0] == "color":
        del paints[0]
    if len(paints) != 1:
        raise vol.Invalid("each entry needs one of color, gradient and colors")
    (paint,) = paints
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


def _from_item(position: int, item: object) -> list[Stroke]:
    """`position` is the pixel that a bare colour goes to."""
    if not isinstance(item, dict):
        colors = [] if values.is_blank(item) else _colors(item) if isinstance(item, str) else [read_paint(item)]
        return [Stroke(pixel, pixel, [color]) for pixel, color in enumerate(colors, position)]
    if not item or any(key in _ENTRY_FIELDS for key in item):
        return _from_entry(item)
    if len(item) > MAX_ITEMS:
        raise vol.Invalid(f"expected at most {MAX_ITEMS} pixels and ranges")
    return [Stroke(*_span(where), _colors(colors)) for where, colors in item.items() if not values.is_blank(colors)]


def strokes(value: object) -> list[Stroke]:
    """From a list of entries or of colours, or from a mapping of pixels and ranges to colours."""
    items = [value] if value is None or isinstance(value, dict | str) else value
    if not isinstance(items, list | tuple) or len(items) > MAX_ITEMS:
        raise values.expected(f"a list of at most {MAX_ITEMS} colours or entries", value)
    found: list[Stroke] = []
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


def paint(all_strokes: Sequence[Stroke], length: int) -> dict[int, Unmixed]:
    """Later strokes cover earlier ones, and what lies past `length` is left out."""
    pixels: dict[int, Unmixed] = {}
    unpainted = bytearray(b"\1" * length)
    # Last stroke first, so that each pixel is worked out once however many strokes cross it.
    for stroke in reversed(all_strokes):
        end = length if stroke.last is None else stroke.last + 1
        index = stroke.first
        while (index := unpainted.find(1, index, end)) >= 0:
            unpainted[index] = 0
            pixels[index] = stroke.color_at(index - stroke.first, end - stroke.first)
    return pixels
