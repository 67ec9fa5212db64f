"""A ledmap.json, which gives the pixel on the wire for each place of the picture, and the shape that it stands for."""

from dataclasses import dataclass
from itertools import product

from ..client import LINE, Shape
from ..client.protocol.limits import MAX_MAP_SIDE
from ..client.protocol.places import index_at
from ..client.protocol.point_grid import map_of
from ..client.protocol.shapes import CORNERS
from .files import LEDMAP, documents_in, listed, number, whole
from .notes import WledFileError

MAX_PLACES = MAX_MAP_SIDE * MAX_MAP_SIDE
NO_PIXEL = -1


@dataclass(frozen=True)
class LedMap:
    pixels: tuple[int, ...]  # Row by row.
    width: int = 0  # 0 for a line.

    @property
    def needs(self) -> int:
        """The least length of a light that has all its pixels."""
        return max(self.pixels) + 1

    def order(self, length: int) -> list[int]:
        """The pixel at each place of a light. Past the end of a line's map, pixels stay where they are."""
        used = set(self.pixels)
        rest = () if self.width else range(len(self.pixels), length)
        return [*self.pixels, *(NO_PIXEL if pixel in used else pixel for pixel in rest)]

    def left_out(self, length: int) -> int:
        return len(set(range(length)) - set(self.order(length)))

    def shape(self, length: int) -> Shape:
        """For a light that has all its pixels. One that it leaves out shares the place of its neighbour on the wire."""
        order = self.order(length)
        places = {pixel: divmod(at, self.width or len(order))[::-1] for at, pixel in enumerate(order) if pixel >= 0}
        if len(places) == 1 or (not self.width and order == list(range(length))):
            return LINE
        if len(order) == len(places) == length and (matrix := self._matrix()):
            return matrix
        place, points = places[min(places)], []
        for pixel in range(length):
            points.append(place := places.get(pixel, place))
        return map_of(points)

    def _matrix(self) -> Shape | None:
        """A matrix takes no memory for each pixel."""
        if not self.width or len(self.pixels) % self.width:
            return None
        size = {"width": self.width, "height": len(self.pixels) // self.width}
        for start, vertical, serpentine in product(CORNERS, (False, True), (False, True)):
            matrix = Shape.of("matrix", **size, start=start, vertical=vertical, serpentine=serpentine)
            if all(index_at(matrix, at % self.width, at // self.width) == p for at, p in enumerate(self.pixels)):
                return matrix
        return None


def of_matrix(matrix: Shape) -> LedMap:
    cells = product(range(matrix.height), range(matrix.width))
    return LedMap(tuple(index_at(matrix, x, y) for y, x in cells), matrix.width)


def read_ledmap(text: str) -> LedMap:
    document = documents_in(text, LEDMAP)[0]
    given = list(map(whole, listed(document["map"])))
    pixels = tuple(pixel if 0 <= pixel < 0xFFFF else NO_PIXEL for pixel in given if pixel is not None)
    if len(pixels) != len(given) or len(pixels) > MAX_PLACES or max(pixels, default=NO_PIXEL) == NO_PIXEL:
        raise WledFileError("wled_bad_ledmap", most=MAX_PLACES)
    height = number(document, "height", 0, MAX_PLACES)
    width = number(document, "width", -(-len(pixels) // height) if height else 0, MAX_PLACES)
    return LedMap(pixels, width if width < len(pixels) else 0)
