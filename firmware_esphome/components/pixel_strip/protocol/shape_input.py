"""A shape as people type it, in the YAML or in an action."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from .limits import MAX_PIXELS, MAX_SHAPE_STEPS, MAX_TURNS
from .point_grid import map_of
from .point_text import points_in, read_points
from .shape_errors import MESSAGES, ShapeError, quoted
from .shapes import CORNERS, DEFAULTS, DIRECTIONS, TYPES, Point, Shape

__all__ = ["KEYS", "MESSAGES", "ShapeError", "check_length", "read_direction", "read_shape"]

# The keys that people give for each type. A map's width and height follow from its points.
KEYS = {kind: tuple(defaults) for kind, defaults in DEFAULTS.items()} | {"map": ("points",)}
_REQUIRED = ("width", "height", "lengths", "turns", "points")
_MAX_TYPED = 1000


def _plain(value: object) -> str:
    """Return a word without its case, accents, spaces and punctuation."""
    text = value[:_MAX_TYPED] if isinstance(value, str) else quoted(value)
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))


def _spellings(others: Mapping[str, str]) -> dict[str, str]:
    """Return each name by its plain spelling, and by each of the other words for it."""
    return {_plain(word): name for name, words in others.items() for word in (name, *words.split())}


_TYPE_WORDS = _spellings(
    dict.fromkeys(TYPES, "")
    | {"line": "strip none", "matrix": "grid panel", "steps": "stairs staircase stair step shelves"}
    | {"ring": "circle", "spiral": "tree helix christmas_tree", "map": "points pixel_map"}
)
_KEY_WORDS = _spellings(
    {key: "" for keys in KEYS.values() for key in keys}
    | {"type": "", "width": "columns cols", "height": "rows", "lengths": "length", "start": "corner"}
    | {"serpentine": "zigzag snake", "tile_serpentine": "tile_zigzag", "counterclockwise": "anticlockwise"}
)
_CORNER_WORDS = _spellings(
    {
        "top_left": "left_top upper_left",
        "top_right": "right_top upper_right",
        "bottom_left": "left_bottom lower_left",
        "bottom_right": "right_bottom lower_right",
    }
)
_END_WORDS = {"top": "top_left", "bottom": "bottom_left"} | {
    word: corner.replace("right", "left") for word, corner in _CORNER_WORDS.items()
}
_SWITCH_WORDS = _spellings({"true": "yes on 1 enable enabled", "false": "no off 0 disable disabled"})
_DIRECTION_WORDS = _spellings(
    dict.fromkeys(DIRECTIONS, "")
    | {"auto": "automatic", "wire": "along_the_wire", "up": "upward upwards", "outward": "outwards", "round": "around"}
)
_WHOLE = re.compile(r"\+?0*([0-9]{1,9})(?:[.,]0{1,2})? ?(?:px|pixels?|leds?|turns?|°|deg|degrees?)?")


def _choice(words: Mapping[str, str], choices: tuple[str, ...], key: str, value: object) -> str:
    if not isinstance(value, str | int) or (found := words.get(_plain(value))) is None:
        raise ShapeError("not_a_choice", key, value=quoted(value), choices=", ".join(choices))
    return found


def _switch(key: str, value: object) -> bool:
    return _choice(_SWITCH_WORDS, ("true", "false"), key, value) == "true"


def _whole(value: object) -> int | None:
    found = _WHOLE.fullmatch(unicodedata.normalize("NFKC", quoted(value)).casefold())
    return int(found[1]) if found else None


def _number(least: int, most: int, key: str, value: object) -> int:
    if (number := _whole(value)) is None or not least <= number <= most:
        raise ShapeError("not_a_number", key, value=quoted(value), min=least, max=most)
    return number


def _lengths(key: str, value: object) -> tuple[int, ...]:
    if isinstance(value, str):
        text = unicodedata.normalize("NFKC", value[: 100 * _MAX_TYPED]).casefold().strip().strip("[]()")
        # A dash and a space start an item of a YAML list. Any other space only parts two numbers.
        parts = re.split(r"[,;\n+]|\band\b|(?<=[0-9])[ \t]+(?=[0-9])", text)
        value = [part.strip().removeprefix("- ") for part in parts if part.strip()]
    typed = value if isinstance(value, list | tuple) else [value]
    if not typed:
        raise ShapeError("missing", key, type="steps")
    if len(typed) > MAX_SHAPE_STEPS:
        raise ShapeError("too_many_steps", key, count=len(typed), max=MAX_SHAPE_STEPS)
    lengths = tuple(_whole(length) or 0 for length in typed)
    if 0 in lengths:
        raise ShapeError("not_a_length", key, step=lengths.index(0) + 1, value=quoted(typed[lengths.index(0)]))
    return lengths


def _points(_key: str, value: object) -> list[Point]:
    return read_points(value) if isinstance(value, str) else points_in(value)


_size = partial(_number, 1, MAX_PIXELS)
_corner = partial(_choice, _CORNER_WORDS, CORNERS)
_end = partial(_choice, _END_WORDS, ("bottom", "top"))
_READERS: dict[str, Callable[[str, object], Any]] = {
    **dict.fromkeys(("width", "height", "tile_width", "tile_height"), _size),
    **dict.fromkeys(("start", "tile_start"), _corner),
    **dict.fromkeys(("vertical", "serpentine", "tile_vertical", "tile_serpentine", "counterclockwise"), _switch),
    "lengths": _lengths,
    "rotation": partial(_number, 0, 359),
    "turns": partial(_number, 1, MAX_TURNS),
    "points": _points,
}


def _by_key(typed: Mapping[Any, object]) -> dict[str, tuple[str, object]]:
    """Return each key's spelling and value. A key without a value counts as not given."""
    given: dict[str, tuple[str, object]] = {}
    for spelling, value in typed.items():
        if value is None or (isinstance(value, str) and not value.strip()):
            continue
        key = _KEY_WORDS.get(_plain(spelling), quoted(spelling))
        if key in given:
            raise ShapeError("key_twice", quoted(spelling), other=given[key][0])
        given[key] = quoted(spelling), value
    return given


def _check_key(kind: str, key: str, spelling: str) -> None:
    if key in KEYS[kind]:
        return
    choices = ", ".join(("type", *KEYS[kind]))
    if others := [other for other in TYPES if key in KEYS[other]]:
        raise ShapeError("other_key", spelling, type=kind, other=", ".join(others), choices=choices)
    raise ShapeError("unknown_key", spelling, type=kind, choices=choices)


def _check_sizes(shape: Shape) -> None:
    if shape.pixels > MAX_PIXELS:
        raise ShapeError("too_many_pixels", KEYS[shape.type][0], count=shape.pixels, max=MAX_PIXELS)
    for key, whole in (("tile_width", shape.width), ("tile_height", shape.height)):
        if (tile := getattr(shape, key)) and whole % tile:
            raise ShapeError("uneven_tiles", key, value=tile, whole=whole)


def read_shape(typed: object) -> Shape:
    """Return the shape of a mapping with `type` and that type's keys, or of a type's name alone."""
    if isinstance(typed, str) and _plain(typed) in _TYPE_WORDS:
        typed = {"type": typed}
    if not isinstance(typed, Mapping):
        raise ShapeError("not_a_shape", "type", value=quoted(typed), choices=", ".join(TYPES))
    given = _by_key(typed)
    if "type" not in given:
        raise ShapeError("no_type", "type", choices=", ".join(TYPES))
    kind = _choice(_TYPE_WORDS, TYPES, "type", given.pop("type")[1])
    for key, (spelling, _) in given.items():
        _check_key(kind, key, spelling)
    for key in KEYS[kind]:
        if key in _REQUIRED and key not in given:
            raise ShapeError("missing", key, type=kind)
    readers = _READERS | ({"start": _end} if kind == "spiral" else {})
    values: dict[str, Any] = {key: readers[key](key, value) for key, (_, value) in given.items()}
    shape = map_of(values["points"]) if kind == "map" else Shape.of(kind, **values)
    _check_sizes(shape)
    return shape


def read_direction(typed: object) -> str:
    """Return one of DIRECTIONS."""
    return _choice(_DIRECTION_WORDS, DIRECTIONS, "direction", typed)


def check_length(shape: Shape, length: int) -> None:
    """Refuse a shape that isn't for a light of so many pixels."""
    if not shape.fits(length):
        raise ShapeError("wrong_length", KEYS[shape.type][0], needs=shape.pixels, length=length)
