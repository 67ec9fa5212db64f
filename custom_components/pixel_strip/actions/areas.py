"""The entries of `set_pixels` that give columns and rows, and the pixels that those are on a shape."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from ..client import Shape
from ..client.protocol.limits import MAX_PIXELS
from ..client.protocol.places import places
from ..values.painted import Paint, Unmixed, color_along

# Bounds the work of one call, in which later entries may cover earlier ones.
MAX_CELLS = 16 * MAX_PIXELS


class Grid:
    """A shape's pixels by column and row, from the top left. It mustn't be a ring or a spiral, which have neither."""

    def __init__(self, shape: Shape, length: int) -> None:
        # On a map a cell may hold no pixel, or several.
        self.cells: dict[tuple[int, int], list[int]] = defaultdict(list)
        if shape.type == "steps":
            self.width, self.height = max(shape.lengths), len(shape.lengths)
            widths = [pixels for pixels in shape.lengths for _ in range(pixels)]
        else:
            self.width, self.height = (length, 1) if shape.type == "line" else (shape.width, shape.height)
            widths = [self.width] * length
        for index, ((x, y), width) in enumerate(zip(places(shape, length), widths, strict=True)):
            self.cells[int(x * width), int(y * self.height)].append(index)


@dataclass(frozen=True, slots=True)
class Area:
    """A rectangle, and the colours to paint it with."""

    columns: range | None  # None is all of them.
    rows: range | None
    colors: Sequence[Paint]
    blends: bool  # From left to right, or down one column. Otherwise each colour takes a pixel, in reading order.

    def ranges(self, grid: Grid) -> tuple[range, range]:
        return self.columns or range(grid.width), self.rows or range(grid.height)

    def pixels(self, grid: Grid) -> Iterator[tuple[int, Unmixed]]:
        columns, rows = self.ranges(grid)
        length = len(columns) if len(columns) > 1 else len(rows)
        blended = [color_along(self.colors, step, length) for step in range(length)] if self.blends else self.colors
        for offset, (y, x) in enumerate(product(rows, columns)):
            for index in grid.cells.get((x, y), ()):
                yield index, blended[offset % len(blended)]
