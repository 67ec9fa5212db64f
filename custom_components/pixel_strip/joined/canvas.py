"""A joined light's whole painting, and which of its pixels each part shows. It knows nothing of boards."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..client import Slice
from ..values import Rgbw
from ..values.painted import Blend, Unmixed, White
from .definition import Ref

BLACK: Rgbw = (0, 0, 0, 0)
# The effects that show a light's painting. The second also runs without one.
PICTURE, SCROLLING = PAINTED = "picture", "scrolling_picture"


@dataclass(slots=True)
class Canvas:
    """It has no length, so that like a strip's painting it keeps its pixels when the light is resized."""

    ground: Unmixed = BLACK
    pixels: dict[int, Unmixed] = field(default_factory=dict)
    # The parts that have their share of it, each with a text that changes when it may have lost that.
    holders: dict[Ref, str] = field(default_factory=dict)

    @classmethod
    def stretched(cls, painting: Sequence[Rgbw], length: int) -> "Canvas":
        pixels = enumerate(painting[index] for index in stretch(len(painting), length))
        return cls(BLACK, {index: pixel for index, pixel in pixels if any(pixel)})

    @classmethod
    def from_stored(cls, stored: dict[str, Any]) -> "Canvas":
        pixels = {int(index): _read(pixel) for index, pixel in stored["pixels"].items()}
        holders = {Ref(owner, light): mark for owner, light, mark in stored["holders"]}
        return cls(_read(stored["ground"]), pixels, holders)

    def stored(self) -> dict[str, Any]:
        pixels = {str(index): _written(pixel) for index, pixel in self.pixels.items()}
        holders = [[*ref, mark] for ref, mark in self.holders.items()]
        return {"ground": _written(self.ground), "pixels": pixels, "holders": holders}

    def at(self, indexes: Iterable[int]) -> list[Unmixed]:
        return [self.pixels.get(index, self.ground) for index in indexes]


def stretch(length: int, to: int) -> list[int]:
    """Which of `length` pixels each of `to` shows. A board stretches a preset's painting in the same way."""
    return [pixel * length // to for pixel in range(to)] if length else []


def shown_by(place: Slice, part_length: int, length: int) -> list[int]:
    """The index in the canvas of each of a part's own pixels. `length` is the joined light's."""
    shown = stretch(length, place.canvas or part_length)[place.offset : place.offset + part_length]
    return shown[::-1] if place.backwards else shown


def _written(pixel: Unmixed) -> Any:
    if isinstance(pixel, Blend):
        return [_written(pixel.start), _written(pixel.end), pixel.share]
    return pixel.kelvin if isinstance(pixel, White) else bytes(pixel).hex()


def _read(stored: Any) -> Any:
    if isinstance(stored, list):
        return Blend(_read(stored[0]), _read(stored[1]), stored[2])
    return White(stored) if isinstance(stored, int) else tuple(bytes.fromhex(stored))
