"""The clock that a client keeps for its boards."""

import time

# A smaller change of the wall clock is passed over.
STEP_US = 50_000


def steady_us() -> int:
    return time.monotonic_ns() // 1000


class SharedClock:
    """Runs with the monotonic clock, and reads as the wall clock, so that it carries on across a restart."""

    def __init__(self) -> None:
        self._base_us = time.time_ns() // 1000 - steady_us()

    def base_us(self) -> int:
        """What the shared clock is ahead of `steady_us`. It changes only when the wall clock is set."""
        # The thread may be held up between two readings, which must not pass for a step.
        before, wall, after = steady_us(), time.time_ns() // 1000, steady_us()
        if not wall - after - STEP_US <= self._base_us <= wall - before + STEP_US:
            self._base_us = wall - (before + after) // 2
        return self._base_us

    def now_us(self) -> int:
        return self.base_us() + steady_us()
