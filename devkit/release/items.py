"""A board's items as plain data, read without the integration's client."""

from collections.abc import Iterable

from ..control import Control, Fields, Line

# By word and identity, such as "light desk".
type Items = dict[str, Fields]

_KNOWN_BY = {"chip": "key", "effect": "key", "palette": "key", "preset": "name", "playlist": "name", "meter": "strip"}
_CHOSEN_WORDS = ("strip", "zone", "light", "preset", "playlist", "shape", "joined")
# The firmware works these out, and a later one may do better.
_WORKED_OUT = ("rev", "dither_bits", "frame_us", "refill_ns", "fitted_pixels", "fading", "pixel_cost", "frame_cost")


def items_in(lines: Iterable[Line]) -> Items:
    return {f"{word} {fields.get(_KNOWN_BY.get(word, 'id'), '')}".strip(): fields for word, fields in lines}


async def read_items(control: Control) -> Items:
    items: Items = {}
    position: Fields = {}
    while True:
        status, *lines = await control.send("sync", **position)
        items |= items_in(lines)
        if status.fields["more"] == "0":
            return items
        position = {"epoch": status.fields["epoch"], "since": status.fields["rev"]}


def chosen(items: Items) -> Items:
    """Only what the user chose: the set-up, with their own palettes and effects, and each light's state."""
    return {
        name: {field: value for field, value in fields.items() if field not in _WORKED_OUT}
        for name, fields in items.items()
        if name.startswith(_CHOSEN_WORDS) or fields.get("custom") == "1"
    }
