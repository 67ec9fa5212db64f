"""New pictures a second on the decoded wire."""

import asyncio
import time
from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from devkit.chips import CHIPS
from devkit.five_strips import IDS

from .live import MOST_PIXELS, running_board
from .report import Result, Row, at_least
from .stock import running_stock

# Frames a second that 1,024 pixels allow, at the timing with the widest margins in each datasheet.
WIRE_LIMITS = {"TZ2812": 44.4, "TX1816": 28.5, "ZH1809": 33.8, "BZ1815": 33.7, "TX1812": 44.4}
_SHORT_PIXELS = 60
_SETTLE_S = 1
_WATCH_S = 8

type Picture = NDArray[np.uint16] | NDArray[np.uint8]


def pictures_a_second(frames: Sequence[tuple[float, Picture]], first_ns: float, seconds: float) -> float:
    """Dithering and rounding move a value by one step, so only a frame that moves one further is a new picture."""
    return (
        sum(
            first_ns <= at_ns < first_ns + seconds * 1e9 and int(abs(after.astype(int) - before).max()) > 1
            for (_, before), (at_ns, after) in pairwise(frames)
        )
        / seconds
    )


async def _watch() -> int:
    """Let time pass with nothing decoded, and return the start of the stretch to judge."""
    await asyncio.sleep(_SETTLE_S)
    first_ns = time.monotonic_ns()
    await asyncio.sleep(_WATCH_S + _SETTLE_S)
    return first_ns


async def our_rates(
    pixels: int, effect: str = "rainbow", shape: Mapping[str, object] | None = None
) -> dict[str, float]:
    async with running_board() as board:
        strips = {chip: await board.watch(chip, pixels) for chip in CHIPS}
        for chip in CHIPS:
            if shape:
                await board.control.send("set_shape", light=IDS[chip], **shape)
            # Dim enough for short strips to dither, and fast enough for each picture to differ by several steps.
            await board.control.set(IDS[chip], on=True, brightness=128, effect=effect, speed=100)
        first_ns = await _watch()
        return {
            chip: pictures_a_second([(frame.start_ns, frame.values) for frame in strip.frames], first_ns, _WATCH_S)
            for chip, strip in strips.items()
        }


async def _stock_rate() -> float:
    async with running_stock() as stock:
        places = await stock.frames_after(f"RGB {_SHORT_PIXELS}", state=True, effect="Rainbow", transition_length=None)
        first_ns = await _watch()
        frames = [(frame.written_ns, np.frombuffer(frame.data, np.uint8)) for frame in stock.frames[places.start :]]
    return pictures_a_second(frames, first_ns, _WATCH_S)


async def measure() -> Result:
    rows = [
        Row(f"{chip}, among five strips of {MOST_PIXELS:,} pixels", rate, at_least(0.95 * WIRE_LIMITS[chip]))
        for chip, rate in (await our_rates(MOST_PIXELS)).items()
    ]
    slowest = min((await our_rates(_SHORT_PIXELS)).values())
    rows.append(
        Row(f"The slowest of five strips of {_SHORT_PIXELS} pixels", slowest, at_least(60), await _stock_rate())
    )
    return Result(rows)
