"""WLED's panels, as the lines of a `shape:`."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

from ...client.protocol.limits import MAX_PIXELS
from ...client.protocol.places import index_at
from ...client.protocol.shapes import CORNERS, DEFAULTS, Shape
from ..notes import Note
from .fields import Field

type Cell = tuple[int, int]
type Panel = tuple[Cell, Shape]

_WIRINGS = tuple(product(CORNERS, (False, True), (False, True)))
_DEFAULT_SIDE = 8
_MOST_PANELS = 64
_POINTS_WIDTH = 104


@dataclass(frozen=True)
class Matrix:
    """It is made of the first pixels of WLED's row."""

    pixels: int
    lines: tuple[str, ...]


def _grid(entry: Field, width: int, height: int, prefix: str = "") -> Shape:
    bottom, right, vertical, serpentine = (entry[prefix + key].switch() for key in "brvs")
    start = CORNERS[2 * bottom + right]
    return Shape.of("matrix", width=width, height=height, start=start, vertical=vertical, serpentine=serpentine)


def _cells(grid: Shape) -> list[Cell]:
    """In the order of the wire."""
    return sorted(product(range(grid.width), range(grid.height)), key=lambda cell: index_at(grid, *cell))


def _side(side: Field) -> int:
    return side.number(_DEFAULT_SIDE, least=1)


def _panels(matrix: Field) -> list[Panel]:
    entries = matrix["panels"]
    if not matrix["mph"].given:
        listed = entries.items()[: matrix["mpc"].number(1, _MOST_PANELS, 1)]
        corners = [(entry["x"].number(0), entry["y"].number(0)) for entry in listed]
        return list(zip(corners, (_grid(each, _side(each["w"]), _side(each["h"])) for each in listed), strict=True))
    # The first versions of 0.14 had panels of one size, in rows and columns.
    width, height = _side(matrix["pw"]), _side(matrix["ph"])
    across, down = (matrix[key].number(1, _MOST_PANELS, 1) for key in ("mph", "mpv"))
    places = enumerate(_cells(_grid(matrix, across, down, "p")))
    return [((x * width, y * height), _grid(entries[index], width, height)) for index, (x, y) in places]


def _candidates(width: int, height: int, panel: Shape) -> Iterator[Shape]:
    """The plainest first: panels that continue each other's wiring are one."""
    whole = Shape.of("matrix", width=width, height=height)
    for start, vertical, serpentine in _WIRINGS:
        yield replace(whole, start=start, vertical=vertical, serpentine=serpentine)
    if width % panel.width == height % panel.height == 0:
        tiled = replace(panel, width=width, height=height)
        for start, vertical, serpentine in _WIRINGS:
            yield replace(tiled, tile_start=start, tile_vertical=vertical, tile_serpentine=serpentine)


def _matrix_lines(shape: Shape) -> list[str]:
    tiled = (shape.tile_width, shape.tile_height) != (shape.width, shape.height)
    keys = [key for key in DEFAULTS["matrix"] if tiled or not key.startswith("tile_")]
    return ["type: matrix", *(f"{key}: {str(getattr(shape, key)).lower()}" for key in keys)]


def _map_lines(cells: Sequence[Cell]) -> list[str]:
    rows = textwrap.wrap(", ".join(f"[{x},{y}]" for x, y in cells), _POINTS_WIDTH)
    comment = "# The panels differ or leave holes, so here is each pixel's column and row."
    return ["type: map", comment, "points: [", *(f"  {row}" for row in rows), "  ]"]


def read_matrix(matrix: Field, notes: list[Note]) -> Matrix | None:
    """Return a matrix where one has the same places, or else a map."""
    panels = _panels(matrix)
    pixels = sum(grid.pixels for _, grid in panels)
    if not pixels:
        return None
    left, top = (min(corner[axis] for corner, _ in panels) for axis in (0, 1))
    held = panels if pixels <= MAX_PIXELS else []
    cells = [(x - left + column, y - top + row) for (x, y), grid in held for column, row in _cells(grid)]
    if len(set(cells)) != pixels:
        notes.append(Note("wled_matrix_left_out"))
        return None
    width, height = (max(axis) + 1 for axis in zip(*cells, strict=True))
    for shape in _candidates(width, height, panels[0][1]) if width * height == pixels else ():
        if all(index_at(shape, *cell) == index for index, cell in enumerate(cells)):
            return Matrix(pixels, tuple(_matrix_lines(shape)))
    return Matrix(pixels, tuple(_map_lines(cells)))
