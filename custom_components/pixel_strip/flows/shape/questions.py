"""The questions that find how a matrix or steps are wired. Each depends only on the answers before it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from ...client import Shape
from ...client.protocol.shapes import CORNERS

# The sides of the panels that are sold most.
_USUAL_SIDE = 8


class Question(NamedTuple):
    text: str  # A key under `common`.
    # Pixels to light, any of which will do. The others are for when the first lie in a gap.
    probes: Sequence[range]
    answers: Mapping[str, Mapping[str, Any]]  # What each says of the shape.
    least: int = 1  # So many of a probe's pixels must light.


def likely_sizes(length: int) -> list[tuple[int, int]]:
    """Every width and height that takes all the pixels. Panels' usual sides come first, then the squarest."""

    def rank(size: tuple[int, int]) -> tuple[bool, int, int]:
        return any(side % _USUAL_SIDE for side in size), max(size), size[1]

    return sorted(((width, length // width) for width in range(2, length // 2 + 1) if not length % width), key=rank)


def _cells(cells: Iterable[int], size: int = 1) -> list[range]:
    return [range(cell * size, (cell + 1) * size) for cell in cells]


def _corners(key: str) -> dict[str, dict[str, Any]]:
    return {f"at_{corner}": {key: corner} for corner in CORNERS}


def _sides(key: str, start: str, vertical: bool) -> dict[str, dict[str, Any]]:
    """Where the second line starts. It zigzags if that is not where the first one does."""
    sides = ("top", "bottom") if vertical else ("left", "right")
    return {f"at_{side}": {key: side not in start} for side in sides}


def _grid(shape: Shape, prefix: str, wording: str, across: int, down: int, size: int) -> Iterator[Question]:
    """For a grid of pixels, or of panels of `size` pixels, whose keys start with `prefix`."""
    start, vertical, serpentine = (prefix + key for key in ("start", "vertical", "serpentine"))
    if across == down == 1:
        return
    if 1 in (across, down):
        ends = {"left": "top_left", "right": "top_right"} if down == 1 else {"top": "top_left", "bottom": "bottom_left"}
        answers = {f"at_{end}": {start: corner} for end, corner in ends.items()}
        yield Question(f"ask_{wording}_side", _cells(range(across * down // 2), size), answers)
        return
    shorter = min(across, down)
    ways = {"runs_sideways": {vertical: False}, "runs_upright": {vertical: True}}
    if prefix:
        yield Question("ask_panel_corner", _cells([0], size), _corners(start))
        # Two panels may be zones of one strip, which can't both be lit unless they touch.
        yield Question("ask_panel_way", _cells([1], size), ways)
    else:
        yield Question(f"ask_{wording}_corner", _cells(range(shorter // 2)), _corners(start))
        yield Question("ask_pixel_way", [range(shorter)], ways, least=2)
    line = down if getattr(shape, vertical) else across
    starts = (first + cell for first in range(line, across * down, 2 * line) for cell in range(line // 2))
    answers = _sides(serpentine, getattr(shape, start), getattr(shape, vertical))
    yield Question(f"ask_{wording}_side", _cells(starts, size), answers)


def _matrix(shape: Shape) -> Iterator[Question]:
    across, down = shape.width // shape.tile_width, shape.height // shape.tile_height
    yield from _grid(shape, "tile_", "panel", across, down, shape.tile_width * shape.tile_height)
    yield from _grid(shape, "", "pixel" if across == down == 1 else "tiled", shape.tile_width, shape.tile_height, 1)


def _steps(shape: Shape) -> Iterator[Question]:
    halves = [range(first, (first + end) // 2) for first, end in pairwise(accumulate(shape.lengths, initial=0))]
    yield Question("ask_step_corner", _cells(halves[0] or [0]), _corners("start"))
    if starts := [pixel for half in halves[1::2] for pixel in half]:
        yield Question("ask_step_side", _cells(starts), _sides("serpentine", shape.start, False))


def questions_for(shape: Shape) -> list[Question]:
    """For a matrix or steps whose sizes are known. How many there are doesn't depend on the answers."""
    return list(_matrix(shape) if shape.type == "matrix" else _steps(shape))
