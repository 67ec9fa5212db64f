"""What can be asked of a light, and what ties a request to the others of the same action or scene."""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Final, Literal, NamedTuple, TypedDict

from .lines import Fields
from .models import State

RULES = "rules"
DIMMING = "dimming"
COLORS = "colors"
LIBRARY = "library"
PLAYLISTS = "playlists"
GAPS = "gaps"
CLOCK = "clock"
JOINED = "joined"
SHAPES = "shapes"
WALK = "walk"
TEXT = "text"
PROGRAMS = "programs"
# As a `palette`, it stands for the look's own colours.
OWN_COLORS = "own_colors"
# As an item of `sliders`, it leaves that slider as it is.
KEEP_SLIDER: Final = "-"

type SliderValues = Sequence[int | Literal["-"] | None]


class LightFields(TypedDict, total=False):
    """The fields of `set`, as docs/reference/protocol.md has them. Those that are None are left to the board."""

    on: bool | None
    toggle: bool
    brightness: int | None
    brightness_step: int | None
    step_off: bool | None
    dim: str | None
    dim_rate: int | None
    color: Sequence[int] | None
    kelvin: int | None
    playlist: str | None
    preset: str | None
    effect: str | None
    effect_step: int | None
    tuning: str | None
    palette: str | None
    colors: Sequence[Sequence[int]] | None  # Empty drops the look's own.
    backdrop: Sequence[int] | None  # Empty goes back to the effect's own.
    reverse: bool | None
    direction: str | None
    speed: int | None
    speed_step: int | None
    intensity: int | None
    sliders: SliderValues | None  # In thousandths, by position. An item that is None or missing is the default.
    progress: int | None
    background: Sequence[int] | None
    progress_direction: str | None
    progress_reverse: bool | None
    transition_ms: int | None
    walk: str | None
    walk_step_ms: int | None
    walk_hold_ms: int | None
    walk_brightness: int | None
    text: str | None  # Empty ends it.
    text_color: Sequence[int] | None
    text_over: str | None
    text_speed: int | None
    text_size: int | None
    text_ms: int | None
    text_brightness: int | None
    text_start_us: int | None


# The feature that a field needs. An older board would silently ignore it.
FEATURE_OF = {
    "step_off": RULES,
    "tuning": RULES,
    "speed_step": RULES,
    "dim": DIMMING,
    "dim_rate": DIMMING,
    "colors": COLORS,
    "backdrop": COLORS,
    "reverse": COLORS,
    "playlist": PLAYLISTS,
    "direction": SHAPES,
    "sliders": PROGRAMS,
    "walk": WALK,
    "text": TEXT,
}
# These fields are relative to the light's state, so a later request can't replace one that has them.
RELATIVE = frozenset({"brightness_step", "effect_step", "speed_step", "dim", "walk", "text"})


class Slice(NamedTuple):
    """What a part shows of its joined light's canvas."""

    canvas: int = 0  # 0: the part shows the whole picture.
    offset: int = 0
    backwards: bool = False

    def fields(self) -> Fields:
        place = {"canvas": self.canvas, "offset": self.offset} if self.canvas else {}
        return {**place, "backwards": self.backwards}


class Membership(NamedTuple):
    """What makes a light a part of a joined light. `Membership(0)` takes it out of the picture."""

    joined: int
    slice: Slice = Slice()
    stamp: int = 0

    def fields(self) -> Fields:
        return {"joined": self.joined, **(self.slice.fields() if self.joined else {}), "stamp": self.stamp or None}


@dataclass(frozen=True, slots=True)
class Change:
    """A request that carries one follows the rules of docs/reference/behaviour.md, where the board has them."""

    run: str = ""  # Names the run of a script or scene.
    beat: str = ""  # Lights that start an effect on the same beat run it in step.
    restores: bool = False  # A scene sent it.
    keep: frozenset[str] = frozenset()  # The tuning that the scene holds.
    # The zones that the same change switches on, and off.
    with_on: frozenset[str] = frozenset()
    with_off: frozenset[str] = frozenset()
    at_us: int | None = None  # The moment of the change on the shared clock, the same for all its lights.
    membership: Membership | None = None
    # The `beat` and `start_us` that another light reports: this one takes up the effect or playlist where that is.
    # A request that has them is never merged with another, also if they are 0.
    follows: tuple[int, int] | None = None

    def fields(self, state: State) -> Fields:
        if not state.has(RULES):
            return {}
        keep = {field for field in self.keep if field not in FEATURE_OF or state.has(FEATURE_OF[field])}
        lists = {"keep": keep, "with_on": self.with_on, "with_off": self.with_off}
        fields: Fields = {
            "rules": True,
            "run": _number(self.run),
            "beat": _number(self.beat),
            "restores": self.restores or None,
            **{key: ",".join(sorted(items)) or None for key, items in lists.items()},
        }
        return {
            **fields,
            **(self._timing() if state.has(CLOCK) else {}),
            **(self.membership.fields() if self.membership and state.has(JOINED) else {}),
        }

    def _timing(self) -> Fields:
        if self.follows and all(self.follows):
            return {"at_us": self.at_us, "beat": self.follows[0], "start_us": self.follows[1]}
        return {"at_us": self.at_us}


def _number(name: str) -> int | None:
    return (zlib.crc32(name.encode()) or 1) if name else None
