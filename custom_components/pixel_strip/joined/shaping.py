"""Keeps the shapes of Home Assistant's joined lights on the boards that have their parts, and on no others."""

import asyncio
from collections import defaultdict
from typing import TYPE_CHECKING, NamedTuple

from homeassistant.core import callback

from ..client import LINE, SHAPES, LightShape, PixelStripError, RefusedError, Shape
from ..client.shape_lines import joined_key_in, joined_shape_id
from ..const import LOGGER
from ..runtime import Runtime

if TYPE_CHECKING:
    from .house import JoinedHouse
    from .runtime import JoinedRuntime


class _Due(NamedTuple):
    key: int
    source: "JoinedRuntime | None"  # Whose shape the board is to have under that key. None removes it.
    item: LightShape | None


def _compared(item: LightShape | None) -> object:
    return item and (item.shape, item.blob)


async def async_give_shape(board: Runtime, key: int, length: int, shape: Shape) -> None:
    """A shape that no longer fits is given too. The board uses it once the parts' canvas has its length again."""
    if shape != LINE or joined_shape_id(key) in board.state.shapes:
        await board.client.set_joined_shape(key, shape.pixels or max(length, 1), shape)


class ShapeKeeper:
    def __init__(self, house: "JoinedHouse") -> None:
        self._house = house
        # By MAC address. Whoever changes these shapes on a board holds its lock.
        self.locks: dict[str, asyncio.Lock] = defaultdict(asyncio.Lock)
        self._tasks: dict[Runtime, asyncio.Task[None]] = {}
        self._tried: dict[str, object] = {}
        self._warned: set[tuple[str, int]] = set()

    @property
    def is_idle(self) -> bool:
        return not self._tasks

    @callback
    def async_check(self, board: Runtime) -> None:
        """What fails is tried again after a reconnection, a command to the joined light, or an edit of the board."""
        if board in self._tasks:
            return
        if not (due := self._due(board)):
            self._tried.pop(board.mac, None)
            return
        attempt = due, [each.source and each.source.stamp for each in due], board.state.shapes, board.state.presets
        if self._tried.get(board.mac) != attempt:
            self._tried[board.mac] = attempt
            task = board.entry.async_create_background_task(
                board.hass, self.async_settle(board), "give shapes", eager_start=False
            )
            self._tasks[board] = task
            task.add_done_callback(lambda _: self._async_done(board))

    @callback
    def _async_done(self, board: Runtime) -> None:
        if not self._tasks.pop(board).cancelled():
            self.async_check(board)

    async def async_settle(self, board: Runtime) -> None:
        """Gives the board what it lacks. A refusal is only logged."""
        async with self.locks[board.mac]:
            for key, source, _ in self._due(board):
                try:
                    shape = await source.async_full_shape() if source else LINE
                    await async_give_shape(board, key, source.length if source else 0, shape)
                    self._warned.discard((board.mac, key))
                except PixelStripError as error:
                    is_news = isinstance(error, RefusedError) and (board.mac, key) not in self._warned
                    log = LOGGER.warning if is_news else LOGGER.debug
                    name = source.definition.name if source else key
                    log("%s doesn't take the shape of the joined light %s: %s", board.entry.title, name, error)
                    if is_news:
                        self._warned.add((board.mac, key))

    def _due(self, board: Runtime) -> list[_Due]:
        """Removals first, as they make room. A key that isn't known here may be another Home Assistant's."""
        if not (board.available and board.state.has(SHAPES)):
            return []
        held = {key: item for each, item in board.state.shapes.items() if (key := joined_key_in(each))}
        due = [_Due(key, None, None) for key in held if key in self._house.memory.removed_keys]
        for light in self._house.lights.values():
            if not light.is_yaml:
                source = self._source_for(light, board)
                item = source.shape if source else None
                if _compared(item) != _compared(held.get(light.key)):
                    due.append(_Due(light.key, source, item))
        return sorted(due, key=lambda each: each.source is not None)

    def _source_for(self, light: "JoinedRuntime", board: Runtime) -> "JoinedRuntime | None":
        """A board has one shape for a key. So joined lights inside an alike one keep theirs only if they agree."""
        if not any(each.shape for each in light.canvases()):
            return None
        sources = [each for each in light.canvases() if any(p.ref.owner == board.mac for p in each.parts)]
        agree = all(_compared(each.shape) == _compared(sources[0].shape) for each in sources)
        return sources[0] if sources and agree and sources[0].shape else None
