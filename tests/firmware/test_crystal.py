"""PIXEL_STRIP_CLOCK_PPM, which makes a PC board's clock run fast or slow."""

import asyncio
import time

import pytest

from devkit.chips import TZ2812
from devkit.control import Control
from devkit.five_strips import FIVE_STRIPS, PIXELS
from devkit.process import ProcessError


async def read_clock(control):
    """The board's time, between the true times before and after it."""
    before = time.monotonic_ns() / 1000
    uptime_us = int((await control.send("clock"))[1].fields["uptime_us"])
    return before, uptime_us, time.monotonic_ns() / 1000


@pytest.mark.parametrize("ppm", [100_000, -99_999.5])
async def test_the_board_counts_at_that_rate_and_its_tap_keeps_true_time(start_firmware, ppm):
    firmware = await start_firmware(FIVE_STRIPS, clock_ppm=ppm)
    strip = firmware.watch(16, TZ2812, PIXELS)
    async with Control(firmware.port) as control:
        first = await read_clock(control)
        await asyncio.sleep(0.3)
        last = await read_clock(control)
        assert last[0] - first[2] <= (last[1] - first[1]) / (1 + ppm / 1e6) <= last[2] - first[0]

        asked_ns = time.monotonic_ns()
        await control.set("desk", on=True, brightness=255, color="ff0000")
        assert asked_ns < (await strip.until_frame(lambda frame: frame.lit)).start_ns < time.monotonic_ns()


@pytest.mark.parametrize("text", ["fast", "40ppm", "nan", "100001"])
async def test_what_is_no_rate_ends_the_program(start_firmware, text):
    with pytest.raises(ProcessError, match=f"Can't use PIXEL_STRIP_CLOCK_PPM={text}: it must be a number"):
        await start_firmware(FIVE_STRIPS, clock_ppm=text)
