"""A strip or zone in its place, as its board last reported it."""

from dataclasses import dataclass

from ..client import EFFECT_ZONES, Light, Slice, UnreachableError
from ..runtime import Runtime
from .definition import Ref


@dataclass(frozen=True, slots=True)
class PlacedPart:
    ref: Ref
    length: int
    slice: Slice
    runtime: Runtime | None  # None while its board isn't loaded.
    light: Light | None  # None unless the part is reachable. While it is `walking`, it isn't `on` here.
    in_picture: bool
    has_white: bool

    @property
    def light_id(self) -> str:
        return self.ref.light

    @property
    def reachable(self) -> bool:
        return self.light is not None

    @property
    def board(self) -> Runtime:
        """For a part that is reachable."""
        if self.runtime is None:
            raise UnreachableError("not connected")
        return self.runtime

    @property
    def reported(self) -> Light:
        """For a part that is reachable."""
        if self.light is None:
            raise UnreachableError("not connected")
        return self.light

    @property
    def shows_picture(self) -> bool:
        """Whether it is lit and in the picture. A strip that shows only its zones reports that it is on."""
        return self.in_picture and self.reported.on and self.reported.cover != EFFECT_ZONES

    @property
    def is_in_place(self) -> bool:
        light = self.reported
        return self.in_picture and Slice(light.canvas, light.offset, light.backwards) == self.slice
