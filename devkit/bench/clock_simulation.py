"""Pairs of boards over an hour and more: the integration's estimator and the board's compiled clock."""

import ctypes
from functools import cache
from typing import NamedTuple

from custom_components.pixel_strip.client.clock import Reading

from .clock_world import World
from .toolchain import clock_library

PAIRS = 200
PPM = 40
APART_MS = 5
SETTLING_S = 5
EARLY_S = 180
_HOUR_S = 3600
_ALONE_S = 600
_LOOK_S = 0.1
_AFTER_CUT_S = 15


@cache
def _library() -> ctypes.CDLL:
    library = ctypes.CDLL(str(clock_library()))
    time = ctypes.c_int64
    library.clock_set.argtypes = [ctypes.c_void_p, time, time, ctypes.c_int32, time]
    library.clock_shown_us.argtypes = [ctypes.c_void_p, time]
    library.clock_shown_us.restype = time
    return library


class CompiledClock:
    def __init__(self) -> None:
        self._memory = ctypes.create_string_buffer(_library().clock_bytes())

    def power_on(self) -> None:
        _library().clock_power_on(self._memory)

    def ask(self, uptime_us: int, told: Reading | None) -> Reading:
        if told:
            _library().clock_set(self._memory, *told, uptime_us)
        return Reading(uptime_us, self.shown_us(uptime_us), _library().clock_rate_ppb(self._memory))

    def shown_us(self, uptime_us: int) -> int:
        return int(_library().clock_shown_us(self._memory, uptime_us))


class Life(NamedTuple):
    """How far a pair was apart, in milliseconds."""

    early_ms: list[float]
    later_ms: list[float]
    alone_ms: float
    restarted_ms: list[float]
    back_s: float
    """From connecting after a power cut until it stayed in step."""
    exchanges: float
    """Of one board, in the first hour."""


def _apart_ms(pair: tuple[World, World], seconds: float, every_s: float) -> list[float]:
    fast, slow = (world.errors_us(seconds, every_s) for world in pair)
    return [abs(one - other) / 1000 for one, other in zip(fast, slow, strict=True)]


def live_through(seed: int) -> Life:
    pair = World(CompiledClock(), 2 * seed, PPM), World(CompiledClock(), 2 * seed + 1, -PPM)
    for world in pair:
        world.run(SETTLING_S)
    early = _apart_ms(pair, EARLY_S, 1)
    later = _apart_ms(pair, _HOUR_S - EARLY_S - SETTLING_S, 5)
    exchanges = sum(world.exchanges for world in pair) / 2

    for world in pair:
        world.stop_home_assistant()
    [alone] = _apart_ms(pair, _ALONE_S, _ALONE_S)

    for world in pair:
        world.connect()
        world.run(SETTLING_S)
    restarted = _apart_ms(pair, _ALONE_S, 2)

    pair[seed % 2].cut_power()
    after_cut = _apart_ms(pair, _AFTER_CUT_S, _LOOK_S)
    last_apart = max((look for look, apart in enumerate(after_cut, 1) if apart > APART_MS), default=0)
    return Life(early, later, alone, restarted, (last_apart + 1) * _LOOK_S, exchanges)
