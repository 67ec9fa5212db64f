"""Where each pixel of a shape is: x from 0 at the left to 1 at the right, and y from 0 at the top to 1."""

import math

from .shapes import BLOB_POINT, LAST_COORDINATE, Point, Shape

# How much narrower a spiral is at its top than at its bottom.
_TAPER = 0.85
_SPIRAL_ASPECT = 0.7
# Steps are drawn so many pixels apart, within these proportions.
_STEP_RISE = 3
_STEPS_ASPECTS = (0.6, 4.0)


def _wired(x: int, y: int, width: int, height: int, wiring: tuple[str, bool, bool]) -> int:
    """Return how far along the wire a cell of a grid is."""
    start, vertical, serpentine = wiring
    x = width - 1 - x if start.endswith("right") else x
    y = height - 1 - y if start.startswith("bottom") else y
    line, along, length = (x, y, height) if vertical else (y, x, width)
    return line * length + (length - 1 - along if serpentine and line % 2 else along)


def index_at(shape: Shape, x: int, y: int) -> int:
    """Return the pixel in a column and row of a matrix, counted from the top left. Both must be in it."""
    across, down = shape.tile_width, shape.tile_height
    tiling = shape.tile_start, shape.tile_vertical, shape.tile_serpentine
    tile = _wired(x // across, y // down, shape.width // across, shape.height // down, tiling)
    wiring = shape.start, shape.vertical, shape.serpentine
    return tile * across * down + _wired(x % across, y % down, across, down, wiring)


def _line(_shape: Shape, length: int) -> list[Point]:
    return [((pixel + 0.5) / length, 0.5) for pixel in range(length)]


def _matrix(shape: Shape, _length: int) -> list[Point]:
    cells = sorted((index_at(shape, x, y), x, y) for y in range(shape.height) for x in range(shape.width))
    return [((x + 0.5) / shape.width, (y + 0.5) / shape.height) for _, x, y in cells]


def _steps(shape: Shape, _length: int) -> list[Point]:
    found = []
    for step, length in enumerate(shape.lengths):
        row = (step + 0.5) / len(shape.lengths)
        from_right = shape.start.endswith("right") != (shape.serpentine and step % 2 == 1)
        for pixel in range(length):
            along = (pixel + 0.5) / length
            found.append((1 - along if from_right else along, 1 - row if shape.start.startswith("bottom") else row))
    return found


def _ring(shape: Shape, length: int) -> list[Point]:
    turn = -math.tau if shape.counterclockwise else math.tau
    angles = (math.radians(shape.rotation) + turn * pixel / length for pixel in range(length))
    return [(0.5 + 0.5 * math.sin(angle), 0.5 - 0.5 * math.cos(angle)) for angle in angles]


def _spiral(shape: Shape, length: int) -> list[Point]:
    found = []
    for pixel in range(length):
        along = (pixel + 0.5) / length
        height = along if shape.start.startswith("bottom") else 1 - along
        angle = math.tau * shape.turns * pixel / length
        found.append((0.5 + 0.5 * (1 - _TAPER * height) * math.sin(angle), 1 - height))
    return found


def _map(shape: Shape, _length: int) -> list[Point]:
    """The outermost points are in the middles of the outermost columns and rows, as on a matrix."""

    def middle(coordinate: int, cells: int) -> float:
        return (coordinate / LAST_COORDINATE * (cells - 1) + 0.5) / cells

    return [(middle(x, shape.width), middle(y, shape.height)) for x, y in BLOB_POINT.iter_unpack(shape.points)]


_PLACES = {"line": _line, "matrix": _matrix, "steps": _steps, "ring": _ring, "spiral": _spiral, "map": _map}


def places(shape: Shape, length: int) -> list[Point]:
    """Return the middle of each pixel, in the wire's order. A map needs its points, and a misfit is a line."""
    return _PLACES[shape.type if shape.fits(length) else "line"](shape, length)


def aspect(shape: Shape, length: int) -> float:
    """Return the width over the height that the shape should be drawn with."""
    if shape.type == "line" or not shape.fits(length):
        return float(length)
    if shape.type == "steps":
        least, most = _STEPS_ASPECTS
        return min(max(max(shape.lengths) / (_STEP_RISE * len(shape.lengths)), least), most)
    if shape.type in ("matrix", "map"):
        return shape.width / shape.height
    return _SPIRAL_ASPECT if shape.type == "spiral" else 1.0
