"""Finds the shapes that a light is drawn in. The parts of an `alike` joined light each have their own."""

from typing import NamedTuple

from .. import shapes
from ..client import Shape
from ..client.protocol.limits import MIN_TEXT_ROWS
from ..joined.parts import PlacedPart
from ..joined.runtime import AnyRuntime, JoinedRuntime
from ..light import PixelStripLight
from ..shapes.reading import is_alike


class Surface(NamedTuple):
    """What has one shape: a strip, a zone, or a joined light that is end to end."""

    runtime: AnyRuntime
    light_id: str

    @property
    def length(self) -> int:
        return shapes.length_of(*self)

    @property
    def shape(self) -> Shape:
        """A line while its own doesn't fit. A map comes without its points."""
        return shapes.drawn_shape(*self)


class Layout(NamedTuple):
    """A shape, with a map's points, and the number of pixels that it is drawn with."""

    shape: Shape
    length: int


def surface_of_part(joined: JoinedRuntime, part: PlacedPart) -> Surface:
    """A reachable part's own, unless it lies in a joined light that is end to end: this one, or one inside it."""
    for each in joined.canvases():
        if any(part.ref == other.ref for other in each.parts):
            return Surface(each, each.light_id)
    return Surface(part.board, part.light_id)


def surfaces_of(light: PixelStripLight) -> list[Surface]:
    """The longest first."""
    if isinstance(joined := light.runtime, JoinedRuntime) and is_alike(joined):
        found = dict.fromkeys(surface_of_part(joined, part) for part in joined.reachable)
        return sorted(found, key=lambda surface: -surface.length)
    return [Surface(light.runtime, light.light_id)]


async def async_layouts(lights: list[PixelStripLight]) -> dict[Surface, Layout]:
    """Of all their surfaces. A map's points may have to be fetched from its board."""
    return {
        each: Layout(await shapes.async_full_shape(*each) if each.shape.type == "map" else each.shape, each.length)
        for light in lights
        for each in surfaces_of(light)
    }


def has_rows(light: PixelStripLight, rows: int = MIN_TEXT_ROWS) -> bool:
    """Whether it can show a text that is so many rows high."""
    return all(shapes.takes_text(each.shape, rows) for each in surfaces_of(light))


def has_steps(light: PixelStripLight) -> bool:
    return any(each.shape.type == "steps" for each in surfaces_of(light))


def has_shape(light: PixelStripLight) -> bool:
    return any(each.shape.type != "line" for each in surfaces_of(light))
