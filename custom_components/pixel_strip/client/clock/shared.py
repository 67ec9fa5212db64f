"""The clock that a client keeps for its boards."""

import asyncio
import time
from collections.abc import Callable

# A smaller change of the wall clock is passed over.
STEP_US = 50_000
# Between two questions to any boards. Replies that came together would wait for each other, and so seem slow.
TURN_S = 0.001
# Outside their bursts, all boards together are asked no more often than this, to spare the processor.
REST_S = 0.03


def steady_us() -> int:
    return time.monotonic_ns() // 1000


class SharedClock:
    """Runs with the monotonic clock, and reads as the wall clock, so that it carries on across a restart."""

    def __init__(self) -> None:
        self._base_us = time.time_ns() // 1000 - steady_us()
        self._listeners: set[Callable[[], None]] = set()
        self._turns = asyncio.Lock()

    def base_us(self) -> int:
        """What the shared clock is ahead of `steady_us`. It changes only when the wall clock is set."""
        # The thread may be held up between two readings, which must not pass for a step.
        before, wall, after = steady_us(), time.time_ns() // 1000, steady_us()
        if not wall - after - STEP_US <= self._base_us <= wall - before + STEP_US:
            self._base_us = wall - (before + after) // 2
            for listener in tuple(self._listeners):
                listener()
        return self._base_us

    def now_us(self) -> int:
        return self.base_us() + steady_us()

    def on_step(self, listener: Callable[[], None]) -> Callable[[], None]:
        """Calls `listener` when the wall clock turns out to have been set. Returns what ends that."""
        self._listeners.add(listener)
        return lambda: self._listeners.discard(listener)

    @property
    def shortest_pause_s(self) -> float:
        """For one board. Each that is being kept listens for steps."""
        return len(self._listeners) * REST_S

    async def turn(self) -> None:
        """Returns when the caller may ask its board."""
        async with self._turns:
            await asyncio.sleep(TURN_S)
