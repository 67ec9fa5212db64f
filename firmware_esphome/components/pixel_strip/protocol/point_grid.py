"""Makes a map of points: its blob, and the columns and rows of the picture that the points lie in."""

import math
from collections.abc import Sequence
from itertools import pairwise, product
from statistics import median

from .limits import MAX_MAP_SIDE
from .shape_errors import ShapeError
from .shapes import BLOB_POINT, LAST_COORDINATE, Point, Shape

# How far a point may be from its column or row, in columns or rows. Measured and rounded points are a little off.
_TOLERANCE = 0.3
_TRIED = 3  # Of the numbers of columns that fit, and of rows.
# The spacing is that of so many points, since finding each one's nearest neighbour takes a pass over all.
_SAMPLED = 48


def _stretched(values: Sequence[float]) -> list[float]:
    least, extent = min(values), max(values) - min(values)
    return [(value - least) / extent if extent else 0.5 for value in values]


def _lines(values: Sequence[float]) -> list[int]:
    """Return the numbers of evenly spaced lines from 0 to 1 that the values lie on, the closest fits first."""
    distinct = set(values)
    if len(distinct) == 1:
        return [1]
    fits = []
    for last in range(1, MAX_MAP_SIDE):
        if any(abs(math.remainder(value * last, 1)) > _TOLERANCE for value in distinct):
            continue
        # Whole numbers all lie on a fine grid. It is only theirs if lines in use are often next to each other.
        used = sorted({round(value * last) for value in distinct})
        if 3 * sum(after - before == 1 for before, after in pairwise(used)) >= len(used) - 1:
            fits.append((round(max(abs(math.remainder(value * last, 1)) for value in distinct), 6), last + 1))
    return [lines for _, lines in sorted(fits)[:_TRIED]]


def _true_grid(xs: Sequence[float], ys: Sequence[float]) -> tuple[int, int] | None:
    """Return the grid in which each place has a cell of its own and the most are side by side, if many are."""
    places = set(zip(xs, ys, strict=True))
    best, most = None, len(places) / 2
    for width, height in product(_lines(xs), _lines(ys)):
        cells = {(round(x * (width - 1)), round(y * (height - 1))) for x, y in places}
        pairs = sum(((x + 1, y) in cells) + ((x, y + 1) in cells) for x, y in cells)
        if len(cells) == len(places) and pairs >= most:
            best, most = (width, height), pairs + 1
    return best


def _spaced_grid(points: Sequence[Point]) -> tuple[int, int]:
    """Return a grid of squares as large as the usual distance from a point to the nearest."""
    distinct = list(dict.fromkeys(points))
    sampled = distinct[:: len(distinct) // _SAMPLED or 1]
    spacing = median(min(math.dist(point, other) for other in distinct if other is not point) for point in sampled)
    across, down = (max(axis) - min(axis) for axis in zip(*distinct, strict=True))
    spacing = max(spacing, max(across, down) / (MAX_MAP_SIDE - 1))
    return round(across / spacing) + 1, round(down / spacing) + 1


def map_of(points: Sequence[Point]) -> Shape:
    """Return the map with a pixel at each point. There is at least one."""
    xs, ys = (_stretched(axis) for axis in zip(*points, strict=True))
    if len(points) == 1:
        width, height = 1, 1
    elif len(set(points)) == 1:
        raise ShapeError("one_place", "points", count=len(points))
    else:
        width, height = _true_grid(xs, ys) or _spaced_grid(points)
    blob = b"".join(
        BLOB_POINT.pack(int(x * LAST_COORDINATE + 0.5), int(y * LAST_COORDINATE + 0.5))
        for x, y in zip(xs, ys, strict=True)
    )
    return Shape(type="map", width=width, height=height, points=blob)
