"""A board, a network and the integration's estimator, on a simulated clock."""

import random
from collections.abc import Callable
from typing import Protocol

from custom_components.pixel_strip.client.clock import Estimator, Reading
from custom_components.pixel_strip.client.clock.shared import TURN_S

BASE_US = 1_800_000_000_000_000
"""What the shared clock is ahead of true time."""
MOST_DELAY_US = 30_000

type Delay = Callable[[random.Random], float]


def uneven(chance: random.Random) -> float:
    return chance.uniform(0, MOST_DELAY_US)


class BoardClock(Protocol):
    def power_on(self) -> None: ...

    def ask(self, uptime_us: int, told: Reading | None) -> Reading:
        """Answers the request `clock`."""

    def shown_us(self, uptime_us: int) -> int:
        """The time by which its effects run."""


class World:
    """Time is in true microseconds. The board's crystal runs `ppm` fast, and each way takes a `delay` of its own."""

    def __init__(self, board: BoardClock, seed: int, ppm: float, delay: Delay = uneven) -> None:
        self.board = board
        self.ppm = ppm
        self.delay = delay
        self.base_us = BASE_US
        self.now_us = 0.0
        self.exchanges = 0
        self.estimator: Estimator | None = Estimator()
        self._chance = random.Random(seed)
        self.cut_power()

    def cut_power(self) -> None:
        """The board starts anew, and connects."""
        self.board.power_on()
        self._uptime_us = self._chance.uniform(2e6, 8e6)
        self.connect(restarted=True)

    def connect(self, *, restarted: bool = False) -> None:
        if self.estimator is None:
            self.estimator = Estimator()
        self.estimator.connected(restarted=restarted)
        self._sent_us = self._due_us = self.now_us
        self._next = self._send

    def stop_home_assistant(self) -> None:
        """Until `connect`, which then knows nothing of the board."""
        self.estimator = None

    def error_us(self) -> float:
        """How far the board's effects are ahead of the shared clock."""
        return self.board.shown_us(int(self._uptime_us)) - self.base_us - self.now_us

    def run(self, seconds: float) -> None:
        end_us = self.now_us + seconds * 1e6
        while self.estimator and self._due_us <= end_us:
            self._pass_to(self._due_us)
            self._next(self.estimator)
        self._pass_to(end_us)

    def errors_us(self, seconds: float, every_s: float = 1) -> list[float]:
        """Runs on, and looks at the error that often."""
        errors = []
        for _ in range(round(seconds / every_s)):
            self.run(every_s)
            errors.append(self.error_us())
        return errors

    def _pass_to(self, time_us: float) -> None:
        self._uptime_us += (time_us - self.now_us) * (1 + self.ppm / 1e6)
        self.now_us = time_us

    def _send(self, estimator: Estimator) -> None:
        self._sent_us, self._told = self.now_us, estimator.correction(self.base_us)
        self._due_us += self.delay(self._chance)
        self._next = self._answer

    def _answer(self, estimator: Estimator) -> None:
        self._reply = self.board.ask(int(self._uptime_us), self._told)
        self._due_us += self.delay(self._chance)
        self._next = self._receive

    def _receive(self, estimator: Estimator) -> None:
        self.exchanges += 1
        estimator.take(int(self._sent_us), self._told, self._reply, int(self.now_us))
        self._due_us += (estimator.pause_s(self.base_us) + TURN_S) * 1e6
        self._next = self._send
