"""The user's own palettes, each of which WLED keeps in a file: palette0.json, palette1.json and so on."""

import re
from collections.abc import Iterable, Iterator
from itertools import batched
from typing import NamedTuple

from ..client import Color
from .colors import read_color
from .files import PALETTE, documents_in, listed, whole
from .notes import WledFileError

MAX_PALETTES = 129
MAX_STOPS = 256
LAST_POSITION = 255
# A segment names palette0.json by one of these, and counts down: the first up to WLED 0.15, the second from 16.
_FIRST_NUMBERS = (255, 200)


class Stop(NamedTuple):
    position: int
    color: Color


def _stops(values: list[object]) -> Iterator[Stop]:
    """Each is a position, and then hex digits or three channels."""
    is_hex = len(values) > 1 and isinstance(values[1], str) and len(values[1]) > 3
    size, last = 2 if is_hex else 4, 0
    if not size <= len(values) <= size * MAX_STOPS or len(values) % size:
        raise WledFileError("wled_bad_palette")
    for at, *channels in batched(values, size, strict=True):
        position, color = whole(at), read_color(channels[0] if is_hex else channels)
        if position is None or color is None or not last <= position <= LAST_POSITION:
            raise WledFileError("wled_bad_palette")
        last = position
        yield Stop(position, color._replace(white=0))


def read_palettes(files: Iterable[tuple[str, str]]) -> dict[int, tuple[Stop, ...]]:
    """By the number in each file's name. One without follows the one before it."""
    palettes: dict[int, tuple[Stop, ...]] = {}
    at = 0
    for name, text in files:
        if found := re.search(r"(?:^|palette\D?)([0-9]{1,3})(?![0-9])", name, re.IGNORECASE):
            at = int(found[1])
        for document in documents_in(text, PALETTE):
            if at >= MAX_PALETTES:
                raise WledFileError("wled_too_many_palettes", most=MAX_PALETTES)
            palettes[at] = tuple(_stops(listed(document["palette"])))
            at += 1
    return palettes


def file_number(palette: int) -> int | None:
    """Of the file that a segment's palette is in, if it can be one of the user's."""
    return next((first - palette for first in sorted(_FIRST_NUMBERS) if 0 <= first - palette < MAX_PALETTES), None)


def thinned(stops: tuple[Stop, ...], most: int) -> tuple[Stop, ...]:
    """Drops the stops that differ least from the blend of their neighbours."""
    kept = list(stops)

    def loss(index: int) -> float:
        before, own, after = kept[index - 1 : index + 2]
        share = (own.position - before.position) / (after.position - before.position or 1)
        return sum(abs(a + (b - a) * share - c) for a, b, c in zip(before.color, after.color, own.color, strict=True))

    while len(kept) > most:
        del kept[min(range(1, len(kept) - 1), key=loss)]
    return tuple(kept)
