"""A light's shape in few enough pixels for a thumbnail, of which a board samples several frames a request."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache
from math import sqrt

from ..client.protocol.places import aspect, index_at, places
from ..client.protocol.shapes import Point, Shape
from .geometry import geometry_at
from .target import Message

MOST_PIXELS = 100
_MOST_COLUMNS = 25
_MOST_STEPS, _A_STEP = 6, 12
_RING = 24
_MOST_TURNS, _A_TURN = 7, 13
# A map of no more points keeps them all.
_MOST_POINTS = 200


@dataclass(frozen=True, slots=True)
class Miniature:
    shape: Shape  # What the board samples.
    length: int
    geometry: Message
    # For each place of the geometry, the sampled pixel that shows there, and the nearest of the light's own.
    sampled: tuple[int, ...]
    sources: tuple[int, ...]


def _matrix(shape: Shape, _length: int) -> tuple[Shape, int]:
    scale = min(1, sqrt(MOST_PIXELS / (shape.width * shape.height)), _MOST_COLUMNS / max(shape.width, shape.height))
    width, height = (max(1, round(side * scale)) for side in (shape.width, shape.height))
    small = Shape.of("matrix", width=width, height=height)
    if shape.type == "matrix":
        small = replace(small, start=shape.start, vertical=shape.vertical, serpentine=shape.serpentine)
    return small, width * height


def _steps(shape: Shape, _length: int) -> tuple[Shape, int]:
    small = replace(shape, lengths=(_A_STEP,) * min(len(shape.lengths), _MOST_STEPS))
    return small, small.pixels


def _spiral(shape: Shape, _length: int) -> tuple[Shape, int]:
    turns = min(shape.turns, _MOST_TURNS)
    # One more than whole turns, or the pixels would stand in columns.
    return replace(shape, turns=turns), max(_RING, turns * _A_TURN + 3)


_SHRINK: dict[str, Callable[[Shape, int], tuple[Shape, int]]] = {
    "matrix": _matrix,
    "map": _matrix,
    "steps": _steps,
    "ring": lambda shape, length: (shape, min(length, _RING)),
    "spiral": _spiral,
}


def _cell(matrix: Shape, point: Point) -> int:
    return index_at(matrix, int(point[0] * matrix.width), int(point[1] * matrix.height))


def _nearest(shape: Shape, length: int, points: list[Point]) -> tuple[int, ...]:
    if shape.type == "matrix":
        return tuple(_cell(shape, point) for point in points)
    wide = aspect(shape, length)
    own = [complex(x * wide, y) for x, y in places(shape, length)]
    distances = ([abs(other - point) for other in own] for point in (complex(x * wide, y) for x, y in points))
    return tuple(apart.index(min(apart)) for apart in distances)


@lru_cache(maxsize=32)
def miniature_of(shape: Shape, length: int) -> Miniature:
    """Slow for a long light, so call it in the executor."""
    small, count = _SHRINK[shape.type](shape, length)
    points = places(small, count)
    if shape.type != "map":
        geometry = geometry_at(small, count, points)
        return Miniature(small, count, geometry, tuple(range(count)), _nearest(shape, length, points))
    # A board samples no map, so its points look through to a matrix.
    own = places(shape, length)
    cells = [_cell(small, point) for point in own]
    if length <= _MOST_POINTS:
        return Miniature(small, count, geometry_at(shape, length, own), tuple(cells), tuple(range(length)))
    filled = sorted(set(cells))
    points = [points[cell] for cell in filled]
    geometry = geometry_at(Shape.of("map", width=small.width, height=small.height), count, points)
    return Miniature(small, count, geometry, tuple(filled), _nearest(shape, length, points))
