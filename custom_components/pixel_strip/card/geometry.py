"""Where a shaped light's pixels are drawn. The browser only scales these places to its screen."""

from base64 import b64encode
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from math import dist
from statistics import median

from ..client.protocol.places import aspect, places
from ..client.protocol.shapes import BLOB_POINT, LAST_COORDINATE, LINE, Point, Shape
from ..shapes import async_full_shape, drawn_shape, length_of, shape_version, takes_text
from .target import Message, Target

# A ring of a few LEDs is drawn with LEDs no larger than this, as a share of its height.
_WIDEST_PITCH = 0.15
# Each step is drawn narrower than the one below, as stairs are seen, up to this share in all.
_TAPER_A_STEP, _MOST_TAPER = 0.05, 0.28


def drawn_version(target: Target) -> object:
    """None for a light that is drawn as a line. Otherwise it differs whenever the places do."""
    runtime, light = target.runtime, target.light
    if light not in runtime.state.lights or not length_of(runtime, light) or drawn_shape(runtime, light) == LINE:
        return None
    return shape_version(runtime, light)


def describe_geometry(target: Target) -> Message | None:
    if (version := drawn_version(target)) is None:
        return None
    shape = drawn_shape(target.runtime, target.light)
    return {
        "type": shape.type,
        "aspect": aspect(shape, length_of(target.runtime, target.light)),
        "fits_text": takes_text(shape),
        "version": f"{hash(repr(version)):x}",
    }


async def async_drawn(target: Target) -> tuple[Shape, int] | None:
    """The shape with a map's points, and the light's own length. None for a light that is drawn as a line."""
    if drawn_version(target) is None:
        return None
    length = length_of(target.runtime, target.light)
    return await async_full_shape(target.runtime, target.light), length


def _pitch(shape: Shape, points: Sequence[Point], proportion: float) -> float:
    if shape.height:
        return 1 / shape.height
    if shape.lengths:
        return min(1 / len(shape.lengths), proportion / max(shape.lengths))
    apart = sorted(dist((x * proportion, y), (u * proportion, v)) for (x, y), (u, v) in pairwise(points))
    return min(median(apart or [1]), _WIDEST_PITCH, 0.8 / shape.turns if shape.turns else 1)


def geometry_at(shape: Shape, length: int, points: Sequence[Point]) -> Message:
    """The type `Geometry` of frontend/types.d.ts."""
    proportion = aspect(shape, length)
    taper = min(_TAPER_A_STEP * len(shape.lengths), _MOST_TAPER)
    points = [(0.5 + (x - 0.5) * (1 - taper * (1 - y)), y) for x, y in points]
    pitch = _pitch(shape, points, proportion) * (1 - taper / 2)
    packed = b"".join(BLOB_POINT.pack(round(x * LAST_COORDINATE), round(y * LAST_COORDINATE)) for x, y in points)
    return {
        "type": shape.type,
        "aspect": proportion,
        "columns": shape.width if shape.type == "matrix" else 0,
        "rows": shape.height if shape.type == "matrix" else len(shape.lengths),
        "pitch": pitch,
        "taper": taper,
        # The others' places are the middles of cells, and so lie inside their edges.
        "margin": max(pitch / 2, 0.02) if shape.type in ("ring", "spiral") else 0,
        "places": b64encode(packed).decode(),
    }


@lru_cache(maxsize=32)
def geometry_of(shape: Shape, length: int) -> Message:
    return geometry_at(shape, length, places(shape, length))
