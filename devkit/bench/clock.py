"""How well boards stay in step over an uneven network, and what that costs."""

import asyncio
import time
from collections.abc import Iterable, Sequence
from itertools import product
from math import inf, isfinite

from devkit.control import Control

from .clock_house import LONG_PIXELS, SHORT_PIXELS, Board, running_house
from .clock_simulation import APART_MS, EARLY_S, PAIRS, SETTLING_S, live_through
from .clock_wire import Gap, added_messages, by_stretch, gaps, steps
from .report import Result, Row, at_least, at_most, percentile, table, under
from .toolchain import BenchError

_RUN_S = 75
_CUTS = 3
_AFTER_CUT_S = 7
_BACK_S = 5
_ALONE_MS = 10
_BYTES_A_SECOND = 100
# The first is made up by running faster, and the second by a cross-fade.
_CORRECTIONS_US = (80_000, -1_500_000)
_CORRECTING_S = 2.5
# A frame that the PC makes late can double a step. A jump of 80 ms would make it nine times the usual.
_LARGEST_STEP = 3

type Series = dict[str, Sequence[float]]


async def _pass(seconds: float) -> tuple[int, int]:
    """Return the stretch that passed, once every board has had the time to show its frames."""
    from_ns = time.monotonic_ns()
    await asyncio.sleep(seconds + 0.3)
    return from_ns, from_ns + round(seconds * 1e9)


def _sizes(found: Iterable[Gap]) -> list[float]:
    if not (sizes := [abs(gap.apart_ms) for gap in found]):
        raise BenchError("a board showed no frames")
    return sizes


async def _running(boards: list[Board]) -> tuple[list[Row], Series, str]:
    await asyncio.sleep(SETTLING_S)
    stretch = await _pass(_RUN_S)
    pairs = [gaps(fast.shown, slow.shown, *stretch) for fast, slow in product(boards[::2], boards[1::2])]
    frames = _sizes(gap for pair in pairs for gap in pair)
    medians = _sizes(gap for pair in pairs for gap in by_stretch(pair))
    matched = list(filter(isfinite, frames)) or [inf]
    rows = [
        Row("Firmware: ms apart, 99th percentile of equal frames", percentile(matched, 99), at_most(APART_MS)),
        Row("Firmware: percent of frames that both boards show", 100 * len(matched) / len(frames), at_least(95)),
    ]
    traffic: list[list[str | float]] = []
    for pixels, pair in ((2 * SHORT_PIXELS, boards[:2]), (2 * LONG_PIXELS, boards[2:])):
        board, added = max(
            ((board, added_messages(board.proxy.pieces, *stretch)) for board in pair),
            key=lambda each: sum(map(len, each[1])),
        )
        rate = sum(map(len, added)) / _RUN_S
        whole = sum(len(data) for at_ns, data in board.proxy.pieces if stretch[0] <= at_ns < stretch[1]) / _RUN_S
        rows.append(Row(f"Firmware: bytes a second added, {pixels:,} pixels joined", rate, under(_BYTES_A_SECOND)))
        others = sum(b"clock" not in message for message in added)
        traffic.append([f"{pixels:,} pixels", whole, rate, len(added) - others, others])
    heads = [
        f"A board in {_RUN_S} s",
        "Bytes a second in all",
        "Added",
        "Messages of the clock",
        "Other added messages",
    ]
    series: Series = {"Firmware, each frame": matched, "Firmware, median of each 0.25 s": medians}
    return rows, series, table(heads, traffic)


async def _back_in_step_s(cut: Board, other: Board) -> float:
    reached_ns = await cut.cut_power()
    _, to_ns = await _pass(_AFTER_CUT_S)
    stretches = by_stretch(gaps(other.shown, cut.shown, reached_ns, to_ns))
    if not stretches:
        raise BenchError("a board showed no frames")
    return (max((at_ns for at_ns, apart in stretches if apart > APART_MS), default=reached_ns) - reached_ns) / 1e9


async def _corrections(board: Board, other: Board) -> list[Row]:
    """Home Assistant has stopped, so nothing undoes them."""
    wire, rows = board.watch(), []
    usual = percentile(steps(await wire.record(1)), 50)

    async def ahead_ms() -> float:
        stretch = await _pass(0.5)
        return percentile([gap.apart_ms for gap in gaps(board.shown, other.shown, *stretch)], 50)

    async with Control(board.firmware.port) as control:
        for by_us in _CORRECTIONS_US:
            before_ms = await ahead_ms()
            _, (_, clock) = await control.send("clock")
            from_ns = time.monotonic_ns()
            await asyncio.sleep(0.1)
            await control.send("clock", **clock | {"shared_us": int(clock["shared_us"]) + by_us})
            await asyncio.sleep(_CORRECTING_S)
            name = f"Firmware, corrected by {by_us // 1000:,} ms"
            largest = max(steps(wire.since(from_ns))) / usual
            rows.append(Row(f"{name}: the largest step over the usual", largest, at_most(_LARGEST_STEP)))
            if by_us == _CORRECTIONS_US[0]:
                missed_ms = abs(await ahead_ms() - before_ms - by_us / 1000)
                rows.append(Row(f"{name}: ms by which the wire misses that", missed_ms, at_most(APART_MS)))
    return rows


def _simulated() -> tuple[list[Row], Series, str]:
    lives = [live_through(seed) for seed in range(PAIRS)]
    early = [apart for life in lives for apart in life.early_ms]
    later = [apart for life in lives for apart in life.later_ms]
    restarted = [apart for life in lives for apart in life.restarted_ms]
    alone = [life.alone_ms for life in lives]
    series: Series = {
        f"Simulated, the first {EARLY_S // 60} minutes": early,
        "Simulated, the rest of the hour": later,
        "Simulated, 10 minutes after Home Assistant stops": alone,
        "Simulated, the 10 minutes after it starts again": restarted,
    }
    back_s = max(life.back_s for life in lives)
    rows = [
        Row(
            f"Simulated: ms apart, 99th percentile of the first {EARLY_S // 60} minutes",
            percentile(early, 99),
            at_most(APART_MS),
        ),
        Row("Simulated: ms apart, 99th percentile of the rest of the hour", percentile(later, 99), at_most(APART_MS)),
        Row("Simulated: most ms apart, 10 minutes after Home Assistant stops", max(alone), at_most(_ALONE_MS)),
        Row("Simulated: most seconds to be in step after a power cut", back_s, at_most(_BACK_S)),
    ]
    exchanges = sum(life.exchanges for life in lives) / PAIRS
    return rows, series, f"A simulated board is asked {exchanges:.0f} times in its first hour."


async def measure() -> Result:
    async with running_house() as (ha, boards):
        rows, series, traffic = await _running(boards)
        back_s = [await _back_in_step_s(boards[index], boards[index ^ 1]) for index in range(_CUTS)]
        rows.append(Row("Firmware: most seconds to be in step after a power cut", max(back_s), at_most(_BACK_S)))
        await ha.stop()
        rows += await _corrections(boards[0], boards[1])
    more_rows, more_series, exchanges = _simulated()
    spread = table(
        ["Ms apart", "Median", "90th percentile", "99th percentile", "Most"],
        (
            [name, *(percentile(samples, share) for share in (50, 90, 99, 100))]
            for name, samples in (series | more_series).items()
        ),
    )
    return Result(rows + more_rows, [spread, traffic, exchanges])
