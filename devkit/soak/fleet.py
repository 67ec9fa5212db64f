"""Puts 5, 50 and then 200 boards on one Home Assistant, the last with joined lights among them."""

import asyncio
import itertools
import time
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from statistics import median
from typing import NamedTuple

from devkit.bench.report import at_most, under
from devkit.tap import Transmission
from devkit.waiting import wait_for

from .figures import NONE, Figure
from .house import House
from .joining import clock_error_s, join
from .paired import PURE_COLORS, Paired, color_of, pair, start_board
from .trial import Trial

# One board's share of the cost may be this much higher among many than among few.
_IN_STEP = at_most(1.5)
# A new scene is a new name, so Assist's sentences are worked out again 0.1 s later. Scenes that come faster than that
# would share the work, and they come faster with few boards than with many.
_AFTERMATH_S = 0.3
# The new boards' names wait for a pause in the scenes, and their parsing is no cost of a scene.
_NEW_NAMES_S = 3
_PARTS = 4
# Each board that runs an effect models 100 frames a second, on the cores that Home Assistant has too.
_RUNNING_JOINED = 5
_CRYSTAL_PPM = 40

type _Board = tuple[Paired, deque[Transmission]]


class _Cost(NamedTuple):
    slowest_scene_s: float
    scene_cpu_s: float
    scene_calls: int
    idle_share: float
    blocks: int


class _Scene(NamedTuple):
    seconds: float  # Until the last board's first frame of it.
    cpu_s: float  # Home Assistant's.
    paused_s: float  # How much of `seconds` Home Assistant stood still for a full garbage collection.


async def _cpu_s(house: House) -> float:
    return float(await house.dashboard.command("soak_probe/cpu"))


async def _idle(trial: Trial, house: House) -> tuple[float, int]:
    """The share of a core that Home Assistant takes when left alone, and its blocks of memory."""
    blocks = (await house.dashboard.command("soak_probe/census"))["blocks"]
    await asyncio.sleep(trial.size(12, 0))
    began, used_s = time.monotonic(), await _cpu_s(house)
    # A whole number of the minutes at which boards report their energy.
    await asyncio.sleep(trial.size(60, 0.5))
    return (await _cpu_s(house) - used_s) / (time.monotonic() - began), blocks


async def _scene(
    house: House, lights: Mapping[str, Sequence[_Board]], turn: int, *, with_parts: bool = False
) -> _Scene:
    """Makes a new scene, and times it.

    `lights` has the boards of each light. A snapshot of a whole house names the parts too, as `with_parts` does.
    """
    colors = {light: PURE_COLORS[(turn + at) % len(PURE_COLORS)] for at, light in enumerate(lights)}
    expected = [(*board, colors[light]) for light, boards in lights.items() for board in boards]
    if with_parts:
        colors |= {board.light: color for board, _, color in expected}
    entities = {light: {"state": "on", "brightness": 255, "rgb_color": color} for light, color in colors.items()}
    await house.dashboard.call("scene.create", scene_id="soak", entities=entities)
    await wait_for(lambda: "scene.soak" in house.dashboard.states, "the scene")
    for _, recorded, _ in expected:
        recorded.clear()
    used_s, began_ns = await _cpu_s(house), time.monotonic_ns()
    await house.dashboard.call("scene.turn_on", entity_id="scene.soak", transition=0)
    arrivals_ns = []
    for board, recorded, color in expected:
        await board.until_both_show(color)
        arrivals_ns.append(next(frame.start_ns for frame in list(recorded) if color_of(frame) == color))
    ended_ns, cpu_s = max(arrivals_ns), await _cpu_s(house) - used_s
    pauses = await house.dashboard.command("soak_probe/collections")
    paused_ns = sum(max(min(end, ended_ns) - max(start, began_ns), 0) for start, end in pauses)
    return _Scene((ended_ns - began_ns) / 1e9, cpu_s, paused_ns / 1e9)


def _apart(boards: Sequence[_Board]) -> dict[str, Sequence[_Board]]:
    return {board[0].light: [board] for board in boards}


async def _grow(trial: Trial, boards: list[_Board], count: int) -> None:
    while len(boards) < count:
        clock_ppm = trial.chance(len(boards)).uniform(-_CRYSTAL_PPM, _CRYSTAL_PPM)
        board = await pair(trial, await start_board(trial, clock_ppm))
        boards.append((board, board.record()))


async def run(trial: Trial) -> list[Figure]:
    boards: list[_Board] = []
    turns = itertools.count(1)
    return [*await _growing(trial, boards, turns), *await _largest(trial, boards, turns)]


async def _growing(trial: Trial, boards: list[_Board], turns: Iterator[int]) -> list[Figure]:
    (few, many), scenes = trial.size((5, 50), (2, 5)), trial.size(21, 2)
    house, costs = await trial.stage.house(), {}
    # One board is the base, and not none, so that what is loaded once for all doesn't count as a board's.
    for count in (1, few, many):
        await _grow(trial, boards, count)
        times = [await _scene(house, _apart(boards), next(turns)) for _ in range(scenes)]
        await asyncio.sleep(trial.size(_NEW_NAMES_S, _AFTERMATH_S))
        await house.dashboard.command("soak_probe/calls")
        for _ in range(scenes // 2):
            await _scene(house, _apart(boards), next(turns))
            await asyncio.sleep(_AFTERMATH_S)
        calls = await house.dashboard.command("soak_probe/calls")
        slowest_s, cpu_s = max(each.seconds for each in times), median(each.cpu_s for each in times)
        costs[count] = _Cost(slowest_s, cpu_s, calls, *await _idle(trial, house))

    def proportion(what: str) -> float:
        one, some, all_ = (getattr(costs[count], what) for count in (1, few, many))
        if not one < some < all_:
            raise RuntimeError(f"{what} doesn't grow with the boards, so something else was counted: {one, some, all_}")
        return float((all_ - one) / (many - 1) / ((some - one) / (few - 1)))

    figures = [
        Figure(f"Slowest of {scenes} scenes to reach {few} boards, s", costs[few].slowest_scene_s),
        Figure(f"… and {many} boards, s", costs[many].slowest_scene_s, at_most(0.5), timed=True),
        Figure("Home Assistant at rest with 1 board, % of a core", 100 * costs[1].idle_share),
        Figure(f"… with {few}", 100 * costs[few].idle_share),
        Figure(f"… with {many}", 100 * costs[many].idle_share, under(2), timed=True),
    ]
    if trial.short:
        return figures  # Its differences are too small to divide.
    is_measurable = costs[1].scene_cpu_s < costs[few].scene_cpu_s < costs[many].scene_cpu_s
    return [
        *figures,
        Figure(
            f"A board's cost among {many} over its cost among {few}: time at rest", proportion("idle_share"), _IN_STEP
        ),
        Figure("… memory", proportion("blocks"), _IN_STEP),
        Figure("… function calls for a scene", proportion("scene_calls"), _IN_STEP),
        # No target: it swings twofold between runs, since the boards all wake at once on the same cores.
        *([Figure("… processor time for a scene", proportion("scene_cpu_s"))] if is_measurable else []),
    ]


async def _largest(trial: Trial, boards: list[_Board], turns: Iterator[int]) -> list[Figure]:
    """Half of the boards are parts of joined lights."""
    count, scenes, house = trial.size(200, 2 * _PARTS), trial.size(21, 2), await trial.stage.house()
    await _grow(trial, boards, count)
    joined: dict[str, Sequence[_Board]] = {}
    for number, parts in enumerate(itertools.batched(boards[: count // 2], _PARTS, strict=True), 1):
        joined[await join(trial, f"Room {number}", [board for board, _ in parts])] = parts
    lights = joined | _apart(boards[count // 2 :])
    times = [await _scene(house, lights, next(turns), with_parts=index % 2 == 1) for index in range(scenes)]

    for board, _ in boards:
        board.firmware.tap.close()
    running = list(joined)[:_RUNNING_JOINED]
    await house.dashboard.call("light.turn_on", entity_id=running, effect="comet")
    idle_share, _ = await _idle(trial, house)
    effects = {light: house.dashboard.states[light]["attributes"].get("effect") for light in running}
    errors_s = [await clock_error_s(board) for board, _ in boards]
    return [
        Figure(
            f"Slowest of {scenes} scenes to reach {count} boards, half of them in joined lights, s",
            max(each.seconds for each in times),
            at_most(0.5),
            timed=True,
        ),
        Figure("… the median, s", median(each.seconds for each in times)),
        Figure("… the first, which also catches the new parts up, s", times[0].seconds),
        Figure("… scenes that met a full garbage collection", sum(each.paused_s > 0 for each in times)),
        Figure("… the longest such pause, s", max(each.paused_s for each in times)),
        Figure("… the slowest scene less its pause, s", max(each.seconds - each.paused_s for each in times)),
        Figure("… Home Assistant's processor time for one, s", median(each.cpu_s for each in times)),
        Figure(f"Home Assistant at rest with those {count}, % of a core", 100 * idle_share, under(5), timed=True),
        Figure("… joined lights that lost their comet meanwhile", sum(e != "comet" for e in effects.values()), NONE),
        Figure("… boards without the shared clock", sum(error_s > 1 for error_s in errors_s), NONE),
        Figure("… the largest error of a board's shared clock, ms", 1000 * max(errors_s), at_most(5), timed=True),
    ]
