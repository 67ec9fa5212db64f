"""The requests that give the rig's strip a shape, for a square number of pixels."""

from collections.abc import Callable
from math import cos, isqrt, sin, sqrt

from devkit.blobs import blob_name, points_blob, put_fields
from devkit.control import format_line

_GOLDEN_ANGLE = 2.39996
_STEPS = 8


def _set_shape(kind: str, **keys: object) -> list[str]:
    return [format_line("set_shape", light="s", type=kind, **keys)]


def _matrix(pixels: int) -> list[str]:
    return _set_shape("matrix", width=isqrt(pixels), height=isqrt(pixels))


def _tiles(pixels: int) -> list[str]:
    return _set_shape("matrix", width=isqrt(pixels), height=isqrt(pixels), tile_width=8, tile_height=8)


def _map(pixels: int) -> list[str]:
    """Like a sunflower's seeds, so that no pixel lies near the one before it."""
    points = points_blob([(sqrt(i) * cos(i * _GOLDEN_ANGLE), sqrt(i) * sin(i * _GOLDEN_ANGLE)) for i in range(pixels)])
    pieces = [format_line("put", **piece) for piece in put_fields(points)]
    return [*pieces, *_set_shape("map", blob=blob_name(points), width=isqrt(pixels), height=isqrt(pixels))]


SHAPES: dict[str, Callable[[int], list[str]]] = {
    "line": lambda _: [],
    "matrix": _matrix,
    "matrix of tiles": _tiles,
    "steps": lambda pixels: _set_shape("steps", lengths=[pixels // _STEPS] * _STEPS),
    "ring": lambda _: _set_shape("ring"),
    "spiral": lambda _: _set_shape("spiral", turns=10),
    "map": _map,
}
