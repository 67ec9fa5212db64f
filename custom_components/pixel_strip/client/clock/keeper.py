"""Keeps a connected board to the shared clock."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress

from ..errors import PixelStripError
from ..lines import Fields, Reply
from .estimator import SHORTEST_PAUSE_S, ClockReport, Estimator, Reading
from .shared import SharedClock, steady_us

# A board whose clock never settles is asked no more often than this without a pause.
MOST_IN_A_ROW = 200


class ClockKeeper:
    """It outlasts a connection, and so does what it has learnt."""

    def __init__(self, shared: SharedClock, ask: Callable[[Fields], Awaitable[Reply]]) -> None:
        self.error: PixelStripError | None = None  # Why the last exchange failed.
        self.shared = shared
        self._ask = ask
        self._estimator = Estimator()
        self._started = ""

    @property
    def report(self) -> ClockReport | None:
        """None until the board has the clock, and for one without the feature."""
        return self._estimator.report(self.shared.base_us())

    async def keep(self, started: str) -> None:
        """Runs for one connection, until cancelled. `started` changes each time the board starts."""
        self._estimator.connected(restarted=started != self._started)
        self._started = started
        stepped = asyncio.Event()
        stop_listening = self.shared.on_step(stepped.set)
        in_a_row = 0
        try:
            while True:
                await self.shared.turn()
                stepped.clear()
                pause_s = await self._exchange()
                in_a_row = 0 if pause_s else in_a_row + 1
                if pause_s or in_a_row > MOST_IN_A_ROW:
                    with suppress(TimeoutError):
                        async with asyncio.timeout(max(pause_s or SHORTEST_PAUSE_S, self.shared.shortest_pause_s)):
                            await stepped.wait()
        finally:
            stop_listening()

    async def _exchange(self) -> float:
        """Returns the pause before the next."""
        correction = self._estimator.correction(self.shared.base_us())
        try:
            sent_us = steady_us()
            reply = await self._ask(correction._asdict() if correction else {})
            received_us = steady_us()
            reading = Reading(*map(reply.only("clock").number, Reading._fields))
        except PixelStripError as error:
            # The lights work without the clock, and a lost connection is the session's to notice.
            self.error = error
            return SHORTEST_PAUSE_S
        self.error = None
        self._estimator.take(sent_us, correction, reading, received_us)
        return self._estimator.pause_s(self.shared.base_us())
