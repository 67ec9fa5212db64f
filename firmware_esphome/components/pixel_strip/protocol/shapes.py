"""A light's shape, and the protocol's fields for it."""

import re
import struct
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Self

type Point = tuple[float, float]

CORNERS = ("top_left", "top_right", "bottom_left", "bottom_right")
DIRECTIONS = ("auto", "wire", "across", "up", "outward", "round")

# Each type's fields in the protocol, with their defaults. A size or a count of 0 stands for one that isn't given.
DEFAULTS: Mapping[str, Mapping[str, Any]] = {
    "line": {},
    "matrix": {
        "width": 0,
        "height": 0,
        "start": "top_left",
        "vertical": False,
        "serpentine": True,
        "tile_width": 0,
        "tile_height": 0,
        "tile_start": "top_left",
        "tile_vertical": False,
        "tile_serpentine": False,
    },
    "steps": {"lengths": (), "start": "bottom_left", "serpentine": False},
    "ring": {"rotation": 0, "counterclockwise": False},
    "spiral": {"turns": 0, "start": "bottom_left"},
    "map": {"width": 0, "height": 0},
}
TYPES = tuple(DEFAULTS)

# A pixel in a map's blob: x and y, each from 0 to LAST_COORDINATE across the map.
BLOB_POINT = struct.Struct("<HH")
LAST_COORDINATE = 0xFFFF


@dataclass(frozen=True, slots=True, kw_only=True)
class Shape:
    """Where a light's pixels are. `Shape.of` and `Shape.from_fields` fill in the defaults of a type."""

    type: str = "line"
    width: int = 0
    height: int = 0
    start: str = "top_left"
    vertical: bool = False
    serpentine: bool = False
    tile_width: int = 0
    tile_height: int = 0
    tile_start: str = "top_left"
    tile_vertical: bool = False
    tile_serpentine: bool = False
    lengths: tuple[int, ...] = ()
    rotation: int = 0
    counterclockwise: bool = False
    turns: int = 0
    points: bytes = b""  # A map's blob. A board reports a map without it.
    point_count: int = 0

    def __post_init__(self) -> None:
        """A matrix without tiles is one tile, so that equal shapes compare as equal."""
        if self.type == "matrix":
            object.__setattr__(self, "tile_width", self.tile_width or self.width)
            object.__setattr__(self, "tile_height", self.tile_height or self.height)
        if self.points:
            object.__setattr__(self, "point_count", len(self.points) // BLOB_POINT.size)

    @classmethod
    def of(cls, kind: str, /, **values: Any) -> Self:
        """Return a shape of that type, with the type's defaults for what isn't given. Nothing is checked."""
        return cls(type=kind, **{**DEFAULTS[kind], **values})

    @classmethod
    def from_fields(cls, fields: Mapping[str, str], points: bytes = b"") -> Self:
        """Return the shape that a board reports. A type from newer firmware is taken for a line."""
        if (kind := fields.get("type", "line")) not in DEFAULTS:
            return cls()
        values = {key: _from_field(fields[key], default) for key, default in DEFAULTS[kind].items() if key in fields}
        if kind == "map":
            values |= {"points": points, "point_count": _from_field(fields.get("pixels", ""), 0)}
        return cls.of(kind, **values)

    @property
    def pixels(self) -> int:
        """The number of pixels that the shape needs, or 0 if it fits any."""
        return self.width * self.height if self.type == "matrix" else sum(self.lengths) or self.point_count

    def fits(self, length: int) -> bool:
        """Whether a light of so many pixels is drawn in this shape."""
        return self.pixels in (0, length)

    def fields(self) -> dict[str, str]:
        """Return the protocol's fields, but for a map's `blob`."""
        return {"type": self.type} | {key: _as_field(getattr(self, key)) for key in DEFAULTS[self.type]}


LINE = Shape()


def _as_field(value: object) -> str:
    if isinstance(value, tuple):
        return ",".join(map(str, value))
    return str(int(value) if isinstance(value, bool) else value)


def _from_field(field: str, default: object) -> Any:
    """Return a value of the default's type, or the default for what can't be read."""
    if isinstance(default, str):
        return field if field in CORNERS else default
    numbers = tuple(map(int, re.findall("[0-9]{1,9}", field)))
    if isinstance(default, tuple):
        return numbers
    if not numbers:
        return default
    return bool(numbers[0]) if isinstance(default, bool) else numbers[0]
