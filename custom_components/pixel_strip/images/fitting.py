"""Lays a picture over a shape, and gives each pixel the mean of the area that it stands for."""

import math

from ..client import Shape
from ..client.protocol.places import aspect, places
from ..values import Rgb
from .picture import Box, Picture

FITS = ("cover", "contain", "stretch")


def _cells(shape: Shape, length: int) -> list[tuple[float, float]]:
    """The width and height of each pixel's area, as shares of the shape's."""
    match shape.type:
        case "matrix" | "map":
            cell = 1 / shape.width, 1 / shape.height
        case "steps":
            return [(1 / pixels, 1 / len(shape.lengths)) for pixels in shape.lengths for _ in range(pixels)]
        case "ring":
            cell = math.pi / length, math.pi / length
        case "spiral":
            # A turn crosses the width twice.
            cell = min(2 * shape.turns / length, 1 / 2), 1 / shape.turns
        case _:
            cell = 1 / length, 1
    return [cell] * length


def _seen(picture: Picture, shape: Shape, length: int, fit: str) -> tuple[float, float]:
    """The shape's width and height, as shares of the picture's."""
    # A line is one pixel high, so it would contain a whole picture in one pixel.
    if fit == "stretch" or (fit == "contain" and shape.type == "line"):
        return 1, 1
    wider = aspect(shape, length) / picture.aspect
    return (1, 1 / wider) if (wider > 1) == (fit == "cover") else (wider, 1)


def _span(middle: float, size: float, seen: float) -> tuple[float, float]:
    """From the shape's coordinates to the picture's, along one axis. Their middles are the same."""
    low, high = max(middle - size / 2, 0), min(middle + size / 2, 1)
    return 0.5 + (low - 0.5) * seen, 0.5 + (high - 0.5) * seen


def fitted(picture: Picture, shape: Shape, length: int, fit: str) -> list[Rgb]:
    """In the wire's order. The shape must fit the length."""
    across, down = _seen(picture, shape, length, fit)
    colors = []
    for (x, y), (width, height) in zip(places(shape, length), _cells(shape, length), strict=True):
        (left, right), (top, bottom) = _span(x, width, across), _span(y, height, down)
        colors.append(picture.mean(Box(left, top, right, bottom)))
    return colors
