"""Reads a `shape` line, which is alike in a reply and in a record."""

from urllib.parse import unquote

from .lines import Line
from .models import LightShape
from .protocol.limits import MAX_PIXELS
from .protocol.shapes import Shape

_JOINED_PREFIX = "joined/"


def joined_shape_id(key: int) -> str:
    """What a board calls the shape of a joined light that was made in Home Assistant."""
    return f"{_JOINED_PREFIX}{key}"


def joined_key_in(shape_id: str) -> int | None:
    """None for the shape of a light that the board has by itself."""
    key = shape_id.removeprefix(_JOINED_PREFIX)
    return int(key) if key != shape_id and key.isascii() and key.isdigit() and len(key) <= 10 else None


def read_shape_line(line: Line) -> LightShape:
    """A type of a later firmware counts as a line."""
    shape = Shape.from_fields({key: unquote(value) for key, value in line.fields.items()})
    if shape.pixels > MAX_PIXELS:
        raise line.unreadable("type")
    yaml, changed = (line.fields.get(key) == "1" for key in ("yaml", "changed"))
    return LightShape(line.text("id"), shape, line.text("blob", ""), yaml, changed)
