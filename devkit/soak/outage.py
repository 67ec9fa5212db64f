"""Stops Home Assistant in the middle of an effect."""

import asyncio
import os
import signal
import time
from collections import deque
from itertools import groupby, pairwise

from devkit.bench.report import at_most
from devkit.tap import Transmission
from devkit.waiting import wait_for

from .figures import NONE, Figure
from .house import House
from .paired import pair, start_board
from .trial import Trial

_EFFECT = "rainbow"


async def _shut_down(house: House, away_s: float) -> None:
    await house.stop()
    await asyncio.sleep(away_s)


async def _hang_and_die(house: House, away_s: float) -> None:
    """While it hangs its connection stays open, and nothing is read from it."""
    os.kill(house.home_assistant.process.pid, signal.SIGSTOP)
    try:
        await asyncio.sleep(away_s)
    finally:
        house.home_assistant.process.kill()
    await _shut_down(house, away_s)


async def _until_it_moves_on(recorded: deque[Transmission]) -> None:
    seen = len(recorded)
    await wait_for(
        lambda: len({frame.symbols for frame in list(recorded)[seen:]}) > 20, "the effect to move on", every_s=0.1
    )


async def run(trial: Trial) -> list[Figure]:
    board = await pair(trial, await start_board(trial))
    house, ways = board.house, trial.size([_shut_down, _hang_and_die], [_shut_down])
    await house.dashboard.call("light.turn_on", entity_id=board.light, effect=_EFFECT, transition=0)
    await wait_for(lambda: board.wire is None, "the effect to show")

    recorded = board.record()
    for stop in ways:
        await asyncio.sleep(trial.chance(stop.__name__).uniform(0, 1))
        await stop(house, trial.size(7, 0))
        await _until_it_moves_on(recorded)
        await house.start()
        await wait_for(lambda: house.dashboard.states.get(board.light, {}).get("state") == "on", "the light to be back")
        if (effect := house.dashboard.states[board.light]["attributes"]["effect"]) != _EFFECT:
            trial.fault(f"the light came back with the effect {effect}")

    frames, end_ns = list(recorded), time.monotonic_ns()
    changes = [next(same) for _, same in groupby(frames, lambda frame: frame.symbols)]
    gaps_ms = [(b - a) / 1e6 for a, b in pairwise([*(frame.start_ns for frame in changes), end_ns])]
    missing = frames[-1].sequence - frames[0].sequence + 1 - len(frames)
    return [
        Figure("Stops, each with a start after it", len(ways)),
        Figure(f"Frames in those {(end_ns - frames[0].start_ns) / 1e9:.0f} s", len(frames)),
        Figure("Frames missing from the sequence", missing, NONE, timed=True),
        Figure("Longest time without a new picture (10 ms is the beat), ms", max(gaps_ms), at_most(40), timed=True),
        Figure("Times that the effect was lost", len(trial.faults), NONE),
    ]
