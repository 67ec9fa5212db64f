"""The light that an import is for, as it is at one moment. A plan is worked out from this alone, in a thread."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from homeassistant.exceptions import HomeAssistantError

from .. import shapes
from ..client import LIBRARY, SHAPES, Playlist, Shape, Slice, State, Step
from ..errors import failure, refusal
from ..joined.runtime import JoinedRuntime
from ..library import Key, async_steps_of
from ..light import PixelStripLight
from ..runtime import Runtime
from ..shapes.reading import is_alike
from ..targets.lights import boards_of, is_strip


@dataclass(frozen=True)
class Part:
    """A strip or zone of the light. A strip is its own only part."""

    board: Runtime
    state: State
    light_id: str
    slice: Slice

    @property
    def is_strip(self) -> bool:
        return self.light_id in self.state.strips


@dataclass(frozen=True)
class Target:
    light_id: str
    name: str
    length: int
    is_joined: bool
    joined_key: int  # For a joined light whose parts are all strips, so that it can light their zones. Otherwise 0.
    shape: Shape  # With a map's points.
    takes_shape: bool
    parts: tuple[Part, ...]
    keeper: Runtime  # The board that stores what is imported.
    offered: State  # What that board has, and the others have for it.
    originals: frozenset[Key]  # What it can't drop to make room.
    steps: Mapping[str, tuple[Step, ...]]  # Of each playlist that is offered.

    @property
    def has_white(self) -> bool:
        return any(part.state.strip_of(part.light_id).has_white for part in self.parts)

    @classmethod
    async def async_of(cls, light: PixelStripLight) -> Self:
        runtime, light_id = light.runtime, light.light_id
        if not is_strip(light):
            raise refusal("wled_needs_strip", light=light.entity_id)
        if isinstance(runtime, JoinedRuntime):
            if len(runtime.reachable) < len(runtime.parts):
                raise failure("wled_part_away", light=light.entity_id)
            parts = tuple(Part(part.board, part.board.state, part.light_id, part.slice) for part in runtime.parts)
            shapes.require_feature(runtime, LIBRARY)
        elif runtime.state.has(LIBRARY):
            parts = (Part(runtime, runtime.state, light_id, Slice(0, 0, False)),)
        else:
            # The feature's own text is about renaming presets, which nobody asked for here.
            raise refusal("missing_feature", version=runtime.state.board.version)
        keeper = boards_of(light)[0]
        shape = await shapes.async_full_shape(runtime, light_id)
        steps = {each.name: await _async_steps(keeper, each) for each in keeper.offered.playlists.values()}
        return cls(
            light_id,
            runtime.state.name_of(light_id),
            shapes.length_of(runtime, light_id),
            isinstance(runtime, JoinedRuntime),
            runtime.key if isinstance(runtime, JoinedRuntime) and all(part.is_strip for part in parts) else 0,
            shape,
            not is_alike(runtime) and all(part.state.has(SHAPES) for part in parts),
            parts,
            keeper,
            keeper.offered,
            frozenset(key for key, held in keeper.shelf.holdings.items() if not held.is_replica),
            steps,
        )


async def _async_steps(keeper: Runtime, playlist: Playlist) -> tuple[Step, ...]:
    """Empty for one whose board is away."""
    try:
        return await async_steps_of(keeper, playlist.name)
    except HomeAssistantError:
        return ()
