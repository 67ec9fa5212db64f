"""Reads an effect's direction, in the board's words or in everyday ones."""

from typing import NamedTuple

from ..client import fold
from .text import expected, short_text


class Direction(NamedTuple):
    along: str  # The protocol's `direction`.
    reverse: bool | None  # None if the word doesn't say which way.


_WORDS = {
    Direction("auto", None): ("auto", "automatic", "default"),
    Direction("wire", None): ("wire", "along the wire"),
    Direction("across", None): ("across", "sideways", "horizontal"),
    Direction("round", None): ("round", "around"),
    Direction("across", False): ("right", "rightward", "left to right"),
    Direction("across", True): ("left", "leftward", "right to left"),
    Direction("up", False): ("up", "upward", "bottom to top"),
    Direction("up", True): ("down", "downward", "top to bottom"),
    Direction("outward", False): ("outward", "out"),
    Direction("outward", True): ("inward", "in"),
    Direction("round", False): ("clockwise",),
    Direction("round", True): ("counterclockwise", "anticlockwise"),
}
_BY_WORD = {fold(word): direction for direction, words in _WORDS.items() for word in words}
DIRECTION_WORDS = tuple(words[0] for words in _WORDS.values())


def direction(value: object) -> Direction:
    if (found := _BY_WORD.get(fold(short_text(value)).replace("wards", "ward"))) is None:
        raise expected(f"{', '.join(DIRECTION_WORDS[:-1])} or {DIRECTION_WORDS[-1]}", value)
    return found
