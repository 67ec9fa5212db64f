"""When to try a board again that is away: often at first, then less and less, and at once when it is heard from."""

import asyncio
import time
from collections.abc import Callable
from contextlib import suppress

# Before each of the first tries. The last repeats for QUICK_S, which covers a restart or an update.
PAUSES_S = (0.1, 0.5, 1.0, 2.0)
QUICK_S = 60
# After that, the pause grows by this much for each further second away.
GROWTH = 0.25
LONGEST_PAUSE_S = 60
# Anyone on the network can send announcements, so they bring tries no closer together than this.
LEAST_GAP_S = 0.5


class Backoff:
    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._seen = clock()
        self._failures = 0
        self._woken = asyncio.Event()

    def lost(self, *, was_steady: bool) -> None:
        """A connection has ended. One that keeps ending early doesn't get the shortest pauses again."""
        self._seen = self._clock()
        if was_steady:
            self._failures = 0

    def wake(self) -> None:
        """The board seems to be back. Ends the pause, and makes the next ones short in case it isn't ready yet."""
        self._seen = self._clock()
        self._woken.set()

    def next_pause_s(self) -> float:
        """Counts one more failure."""
        pause_s = PAUSES_S[min(self._failures, len(PAUSES_S) - 1)]
        self._failures += 1
        return min(pause_s + GROWTH * max(self._clock() - self._seen - QUICK_S, 0), LONGEST_PAUSE_S)

    async def wait(self) -> None:
        """Returns when the next try is due. A wake-up that came during the last try counts too."""
        pause_s = self.next_pause_s()
        await asyncio.sleep(min(pause_s, LEAST_GAP_S))
        with suppress(TimeoutError):
            async with asyncio.timeout(max(pause_s - LEAST_GAP_S, 0)):
                await self._woken.wait()
        self._woken.clear()
