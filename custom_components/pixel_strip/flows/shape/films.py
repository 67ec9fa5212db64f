"""Movements that look right only if a shape is."""

from collections.abc import Callable
from itertools import accumulate, pairwise

from ...client import Shape
from ...client.protocol.places import index_at
from .show import Film

# A lit pixel takes about this long for a lap, at a pace that an eye and a board can both follow.
LAP_S = 6
QUICKEST_S, SLOWEST_S = 0.06, 0.3
HALF_STEP_S = 0.4


def _running(pixels: list[int]) -> Film:
    return Film([range(pixel, pixel + 1) for pixel in pixels], min(max(LAP_S / len(pixels), QUICKEST_S), SLOWEST_S))


def _round_the_edge(shape: Shape, _length: int) -> Film:
    right, bottom = shape.width - 1, shape.height - 1
    edge = [
        *((x, 0) for x in range(right + 1)),
        *((right, y) for y in range(bottom + 1)),
        *((x, bottom) for x in range(right, -1, -1)),
        *((0, y) for y in range(bottom, -1, -1)),
    ]
    return _running([index_at(shape, x, y) for x, y in dict.fromkeys(edge)])


def _up_the_steps(shape: Shape, _length: int) -> Film:
    """Each step's left half, and then all of it."""
    steps = []
    for number, (first, end) in enumerate(pairwise(accumulate(shape.lengths, initial=0))):
        whole, half = range(first, end), (end - first + 1) // 2
        from_right = shape.start.endswith("right") != (shape.serpentine and number % 2 == 1)
        steps.append((whole[-half:] if from_right else whole[:half], whole))
    from_bottom = steps if shape.start.startswith("bottom") else reversed(steps)
    return Film([frame for step in from_bottom for frame in step], HALF_STEP_S)


def _from_the_top(shape: Shape, length: int) -> Film:
    """Half a lap, so that its start is seen as well as its direction."""
    turn = -1 if shape.counterclockwise else 1
    top = round(-turn * shape.rotation * length / 360)
    return _running([(top + turn * pixel) % length for pixel in range(length // 2 + 1)])


# By the shape's type. Each has a text under `common`: `proof_` and the type.
PROOFS: dict[str, Callable[[Shape, int], Film]] = {
    "matrix": _round_the_edge,
    "steps": _up_the_steps,
    "ring": _from_the_top,
}


def start_of_wire(length: int) -> Film:
    """The first pixel, from which a line grows to a quarter of the light."""
    return Film([range(1 + length * part // 16) for part in (0, 0, 1, 2, 3, 4)], SLOWEST_S)
