"""Sends requests in the order in which they were made, also when some must first wait for a hand-over."""

import asyncio
from collections import defaultdict
from collections.abc import Callable, Collection, Coroutine, Sequence
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from homeassistant.exceptions import HomeAssistantError

from ..client import LightFields, PixelStripError
from .items import Key, Kind, id_of
from .use import async_bring, is_ready, keys_of

if TYPE_CHECKING:
    from ..runtime import Runtime

# The boards of one change wait for each other so that they start in step, but not for one that has stopped answering.
IN_STEP_WAIT_S = 2.0
_FIELDS: dict[Kind, Literal["palette", "effect", "preset", "playlist"]] = {
    Kind.EFFECT: "effect",
    Kind.PALETTE: "palette",
    Kind.PRESET: "preset",
    Kind.PLAYLIST: "playlist",
}


class Send(NamedTuple):
    runtime: "Runtime"
    fields: LightFields
    start: Callable[[], Coroutine[Any, Any, None]]
    # Whether it is dropped when a hand-over to any board of the change fails.
    all_or_none: bool = False

    @property
    def starts_effect(self) -> bool:
        return any(map(self.fields.get, ("effect", "effect_step", "preset", "playlist")))

    def keys(self) -> list[Key]:
        fields = self.fields
        names = fields.get("preset"), fields.get("palette"), fields.get("playlist"), fields.get("effect")
        return keys_of(self.runtime, *([name] if name else [] for name in names)) if any(names) else []

    def task(self) -> asyncio.Task[None]:
        self.runtime.live.async_prepare(self.fields)
        return self.runtime.hass.async_create_task(self.start(), eager_start=True)


class _Turn:
    """The requests of one change to one board."""

    def __init__(self, runtime: "Runtime", sends: dict[int, tuple[Send, list[Key]]]) -> None:
        self._runtime = runtime
        self._sends = sends
        self._foreign = {key for _, keys in sends.values() for key in keys} - runtime.shelf.holdings.keys()
        self._outcomes: dict[int, asyncio.Task[None] | Exception] = {}
        self.failure: Exception | None = None  # The first of its hand-overs'.
        self.prepared = runtime.hass.async_create_task(self._async_prepare(runtime.shelf.turn), eager_start=False)

    def start(self, turns: Collection["_Turn"]) -> None:
        """`turns` are those of all the change's boards."""
        self._sent = self._runtime.hass.async_create_task(self._async_send(turns), eager_start=False)
        self._runtime.shelf.turn = self._sent

    async def async_outcome(self, index: int) -> None:
        await asyncio.shield(self._sent)
        if isinstance(outcome := self._outcomes[index], Exception):
            raise outcome
        await outcome

    async def _async_prepare(self, earlier: asyncio.Task[None] | None) -> None:
        if earlier:
            await asyncio.wait([earlier])
        failures: dict[tuple[Key, ...], Exception] = {}
        wanted: list[Key] = []
        for index, (_, keys) in self._sends.items():
            try:
                if tuple(keys) not in failures and not is_ready(self._runtime, keys):
                    await async_bring(self._runtime, keys, keep=wanted)
                wanted += keys
            except (PixelStripError, HomeAssistantError) as error:
                failures[tuple(keys)] = error
                self.failure = self.failure or error
            if tuple(keys) in failures:
                self._outcomes[index] = failures[tuple(keys)]

    async def _async_send(self, turns: Collection["_Turn"]) -> None:
        await self.prepared
        sends = [send for send, _ in self._sends.values()]
        all_or_none = any(send.all_or_none for send in sends)
        unready = [turn.prepared for turn in turns if not turn.prepared.done()]
        if unready and (all_or_none or any(send.starts_effect for send in sends)):
            await asyncio.wait(unready, timeout=None if all_or_none else IN_STEP_WAIT_S)
        failure = next((turn.failure for turn in turns if turn.failure), None)
        holdings = self._runtime.shelf.holdings
        for index, (send, keys) in self._sends.items():
            if failure and send.all_or_none:
                self._outcomes.setdefault(index, failure)
            if index not in self._outcomes:
                # Meanwhile another palette may have taken the key that was offered.
                for key in holdings.keys() & self._foreign.intersection(keys):
                    send.fields[_FIELDS[key.kind]] = id_of(holdings[key].item)
                self._outcomes[index] = send.task()


def async_send_in_turn(sends: Sequence[Send]) -> list[asyncio.Task[None]]:
    """Starts the requests of one change in their order, each once its board has what it names.

    Returns a task for each. Later requests to those boards wait behind them.
    """
    keys = [send.keys() for send in sends]
    ready = [is_ready(send.runtime, named) for send, named in zip(sends, keys, strict=True)]
    if all(ready) and not any(send.runtime.shelf.has_turn for send in sends):
        return [send.task() for send in sends]
    by_board: dict[Runtime, dict[int, tuple[Send, list[Key]]]] = defaultdict(dict)
    for index, send in enumerate(sends):
        by_board[send.runtime][index] = send, keys[index]
    turns = {runtime: _Turn(runtime, own) for runtime, own in by_board.items()}
    for turn in turns.values():
        turn.start(turns.values())
    return [
        send.runtime.hass.async_create_task(turns[send.runtime].async_outcome(index), eager_start=True)
        for index, send in enumerate(sends)
    ]
