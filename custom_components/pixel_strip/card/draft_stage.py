"""The pixels on which a draft's preview is drawn: the light's own, unless a reply can't hold that many."""

from dataclasses import dataclass, replace
from math import sqrt

from ..client.protocol.limits import MAX_REPLY_PIXELS
from ..client.protocol.places import index_at, places
from ..client.protocol.shapes import LINE, Shape
from .geometry import geometry_of
from .target import Message

# What a longer light is scaled down to, so that a reply holds two frames.
SCALED_PIXELS = MAX_REPLY_PIXELS // 2


@dataclass(frozen=True, slots=True)
class Stage:
    shape: Shape  # What the board samples.
    length: int
    geometry: Message | None  # None for a line.
    picks: tuple[int, ...] = ()  # For a map: the sampled pixel that each of its points shows.


def _matrix(shape: Shape) -> Shape:
    cells = shape.width * shape.height
    scale = 1 if cells <= MAX_REPLY_PIXELS else sqrt(SCALED_PIXELS / cells)
    height = min(max(1, int(shape.height * scale)), MAX_REPLY_PIXELS)
    width = min(max(1, int(shape.width * scale)), MAX_REPLY_PIXELS // height)
    small = Shape.of("matrix", width=width, height=height)
    if shape.type == "map":
        return small
    return replace(small, start=shape.start, vertical=shape.vertical, serpentine=shape.serpentine)


def _scaled_down(shape: Shape, length: int) -> Shape:
    if shape.type in ("matrix", "map"):
        return _matrix(shape)
    return replace(shape, lengths=tuple(max(1, step * SCALED_PIXELS // length) for step in shape.lengths))


def stage_of(shape: Shape, length: int) -> Stage:
    """Slow for a long light, so call it in the executor."""
    if length > MAX_REPLY_PIXELS:
        shape = _scaled_down(shape, length)
        length = shape.pixels or SCALED_PIXELS
    if shape == LINE:
        return Stage(LINE, length, None)
    if shape.type != "map":
        return Stage(shape, length, geometry_of(shape, length))
    # A board samples no map, so its points look through to a matrix.
    matrix = _matrix(shape)
    picks = (index_at(matrix, int(x * matrix.width), int(y * matrix.height)) for x, y in places(shape, length))
    return Stage(matrix, matrix.pixels, geometry_of(shape, length), tuple(picks))
