"""Lays the pictures of a joined light's parts out along its canvas."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from math import isqrt

from ..client import Slice
from ..client.protocol.gaps import Gap
from ..joined.definition import Ref
from .clips import picked

# As many as a board's picture has at most.
MOST_PIXELS = 150


@dataclass(frozen=True, slots=True)
class Piece:
    """A part, as far as the picture goes."""

    ref: Ref
    length: int  # On the canvas.
    slice: Slice
    span: int  # Along its strip, which is how its own picture runs. Twice `length` for a mirrored zone.
    layout: str = "plain"
    gaps: tuple[Gap, ...] = ()  # Along its picture.

    def extent(self, whole: int) -> range:
        """What it shows of a picture of `whole` pixels. A part that is alike is stretched over it."""
        canvas = self.slice.canvas or self.length
        if not canvas:
            return range(0)
        first, end = (-(-edge * whole // canvas) for edge in (self.slice.offset, self.slice.offset + self.length))
        return range(first, min(end, whole))

    def place_of(self, index: int, whole: int) -> int | None:
        """Where along its own picture a pixel of `extent` is lit. None if a gap keeps it dark."""
        own = index * (self.slice.canvas or self.length) // whole - self.slice.offset
        if self.slice.backwards:
            own = self.length - 1 - own
        other = self.span - 1 - own
        places = {"reversed": (other,), "mirrored": (own, other)}.get(self.layout, (own,))
        return next((at for at in places if not any(first <= at <= last for first, last in self.gaps)), None)


def _runs(flags: Iterable[bool]) -> list[Gap]:
    runs, first = [], 0
    for flag, run in groupby(flags):
        end = first + len(list(run))
        if flag:
            runs.append((first, end - 1))
        first = end
    return runs


class Canvas:
    def __init__(self, length: int, pieces: Sequence[Piece]) -> None:
        """Where pieces overlap, as those that are alike do, the first is shown."""
        self.length = length
        self.owners: list[Piece | None] = [None] * length
        for piece in reversed(pieces):
            extent = piece.extent(length)
            self.owners[extent.start : extent.stop] = [piece] * len(extent)
        self._places = [piece.place_of(index, length) if piece else -1 for index, piece in enumerate(self.owners)]
        self.shown = {piece.ref for piece in self.owners if piece}
        self.gaps = _runs(place is None for place in self._places)
        self.spaces = _runs(piece is None for piece in self.owners)
        self._sizes: dict[Ref, int] | None = None
        self._sources: list[int] = []

    def compose(self, pictures: Mapping[Ref, bytes]) -> bytes:
        """Three bytes a pixel, scaled down if it is long. A part without a picture is dark."""
        data = self._lined_up(pictures)
        count = min(self.length, MOST_PIXELS)
        cells = list(pairwise(cell * self.length // max(count, 1) for cell in range(count + 1)))
        result = bytearray(3 * count)
        for channel in range(3):
            # Light adds up as the square of a screen's values, so a thin comet stays visible.
            squares = [value * value for value in data[channel::3]]
            along = list(map(squares.__getitem__, self._sources))
            result[channel::3] = (isqrt(sum(along[first:end]) // (end - first)) for first, end in cells)
        return bytes(result)

    def pick(self, pictures: Mapping[Ref, bytes]) -> bytes:
        """As `compose`, but every pixel, however long it is."""
        return picked(self._lined_up(pictures), self._sources)

    def pick_from(self, picture: bytes) -> bytes:
        """For a canvas of one piece."""
        return self.pick(dict.fromkeys(self.shown, picture))

    def _lined_up(self, pictures: Mapping[Ref, bytes]) -> bytes:
        """The pixels that `_sources` then counts in."""
        sizes = {ref: len(pixels) // 3 for ref, pixels in pictures.items()}
        if self._sizes is None or list(sizes.items()) != list(self._sizes.items()):
            self._sizes, self._sources = sizes, self._find_sources(sizes)
        return b"".join((bytes(3), *pictures.values()))

    def _find_sources(self, sizes: Mapping[Ref, int]) -> list[int]:
        """For each pixel, its index among the pictures' pixels, which follow one black one."""
        starts, start = {}, 1
        for ref, size in sizes.items():
            starts[ref] = start
            start += size
        return [
            # The cell that a board has scaled this place into.
            starts[piece.ref] + ((place + 1) * sizes[piece.ref] - 1) // piece.span
            if piece and place is not None and 0 <= place < piece.span and sizes.get(piece.ref)
            else 0
            for piece, place in zip(self.owners, self._places, strict=True)
        ]
