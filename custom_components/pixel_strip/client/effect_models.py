"""The models of an effect, whether it is built in or the user's own. `models` has the rest."""

from dataclasses import dataclass, field
from typing import NamedTuple

# A slider's numbers are thousandths on the board.
SLIDER_SCALE = 1000


class Slider(NamedTuple):
    """Its numbers are in thousandths."""

    label: str
    least: int
    most: int
    default: int
    step: int

    def held(self, value: int | None) -> int:
        """What the effect makes of a look's value."""
        return self.default if value is None else min(max(value, self.least), self.most)


class LiveValue(NamedTuple):
    entity_id: str
    attribute: str = ""  # Empty for the state.


@dataclass(frozen=True, slots=True)
class Effect:
    key: str
    label: str
    group: str
    palette: str
    uses: tuple[str, ...]
    flashes: bool
    listed: bool
    plane: bool = False  # Whether it has a form in two dimensions.
    custom: bool = False  # The user wrote it. The fields below are for those.
    draft: bool = False  # It is only in RAM.
    blob: str = ""  # Its program and source. Empty for a draft.
    origin: int = 0  # Above 0 for a replica of another board's.
    pixel_cost: int = 0
    frame_cost: int = 0
    sliders: tuple[Slider, ...] = field(default=(), metadata={"labels": "slider_{}"})
    entities: tuple[LiveValue, ...] = ()

    @property
    def is_own(self) -> bool:
        """Whether the user wrote and saved it."""
        return self.custom and not self.draft
