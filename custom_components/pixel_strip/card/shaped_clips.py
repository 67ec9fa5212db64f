"""Puts the clips of a shaped light together from samples, paintings and zones."""

from collections.abc import Iterable, Sequence

from ..client import Color
from ..client.protocol.places import index_at
from ..client.protocol.shapes import Shape
from .clips import Clip, ClipSpec, on_screen, picked
from .composing import Part, layered
from .miniature import Miniature

_FRAMES_A_PIXEL = 2


def still(painting: Sequence[Color], length: int) -> bytes:
    """A painting, stretched to a light's length as a board would."""
    return b"".join(bytes(on_screen(painting[at * len(painting) // length]).rgb) for at in range(length))


def scrolling(frame: bytes, miniature: Miniature, spec: ClipSpec) -> Clip:
    """Sideways or upwards on a matrix, and along the wire on any other shape."""
    way, count = -1 if spec.reverse else 1, len(frame) // 3
    if miniature.geometry["columns"] and spec.direction != "wire":
        orders = _matrix_orders(miniature.shape, way, upwards=spec.direction == "up")
    else:
        orders = [[(at - way * shift) % count for at in range(count)] for shift in range(count)]
    return [moved for order in orders for moved in [picked(frame, order)] * _FRAMES_A_PIXEL]


def _matrix_orders(matrix: Shape, way: int, *, upwards: bool) -> list[list[int]]:
    width, height = matrix.width, matrix.height
    cells = sorted((index_at(matrix, x, y), x, y) for x in range(width) for y in range(height))
    moves = [(0, way * by) for by in range(height)] if upwards else [(-way * by, 0) for by in range(width)]
    return [[index_at(matrix, (x + dx) % width, (y + dy) % height) for _, x, y in cells] for dx, dy in moves]


def under_zones(base: Clip | None, zones: Iterable[tuple[Part, Clip]], shares: Sequence[float], whole: int) -> Clip:
    """`shares` say how far along the wire each place is. A zone's clip is a line's, and the later lie on top."""
    sources = [(base, at) if base else ([bytes(3)], 0) for at in range(len(shares))]
    return layered(sources, zones, [share * whole for share in shares])
