"""Takes the integration's client through every command and question, and writes down what was said."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, TypedDict, cast

from custom_components.pixel_strip.client import Client, Endpoint, Link, RefusedError

from ..waiting import PATIENCE_S
from .arguments import RAW, perform
from .first_calls import FIRST_CALLS, LAST_CALL
from .later_calls import LATER_CALLS


class Step(TypedDict):
    call: str
    arguments: dict[str, Any]
    exchanges: list[dict[str, str]]  # Each a request and its reply.


class _Tour:
    def __init__(self, endpoint: Endpoint) -> None:
        self.steps: list[Step] = []
        self.client = Client(self._open)
        self._endpoint = endpoint

    async def take(self, call: str, arguments: dict[str, Any]) -> object:
        self.steps.append(Step(call=call, arguments=arguments, exchanges=[]))
        if call == RAW:
            return await self._link.exchange([(arguments["request"], PATIENCE_S)])
        with suppress(RefusedError):
            return await perform(self.client, call, arguments)
        return None

    async def _open(self) -> Link:
        self._link = await Link.open(self._endpoint)
        exchange = self._link.exchange

        async def overheard(tries: Sequence[tuple[str, float]]) -> str:
            reply = await exchange(tries)
            self.steps[-1]["exchanges"].append({"request": tries[0][0], "reply": reply})
            return reply

        cast("Any", self._link).exchange = overheard
        return self._link


async def walk_tour(endpoint: Endpoint) -> list[Step]:
    """The board must be a new one of board.yaml."""
    tour = _Tour(endpoint)
    try:
        for call in (*FIRST_CALLS, *LATER_CALLS):
            await tour.take(*call)
        await tour.take("import_record", {"record": await tour.take("export_record", {})})
        await tour.take(*LAST_CALL)
    finally:
        await tour.client.close()
    return tour.steps
