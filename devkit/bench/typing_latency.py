"""From the last key press in the effect editor, in Chromium, to the wire."""

import asyncio
import random
import tempfile
import time
from pathlib import Path

from playwright.async_api import Locator, Page

from devkit.browser import chromium, logged_in_page, visit
from devkit.five_strips import IDS
from devkit.home_assistant import HomeAssistant
from devkit.pairing import add_board
from devkit.watch import WatchedStrip

from .live import running_board
from .report import Result, Row, at_most, percentile, table

_EDITS = 100
_CHIP = "TZ2812"
_PIXELS = 300
_DASHBOARD = "dashboard-bench"
# The last digit chooses the only channel that is lit.
_SOURCE = """\
width = slider("Width", 1, 20, 6)

def flame(x, t):
    heat = 0
    for octave in range(1, 4):
        heat += noise(x * width * octave - t * octave, t / 2) / octave
    return 0.3 + 0.7 * clamp(heat / 1.5, 0, 1) ** 2

def pixel(p):
    level = flame(p.x, p.time) * (0.9 + 0.1 * sin(p.time * 7 + p.index))
    return rgb(channel == 0, channel == 1, channel == 2) * level

channel = 2"""


async def _start_trial(page: Page) -> Locator:
    await visit(page, f"/{_DASHBOARD}")
    await page.get_by_role("button", name="Write an effect").click()
    await page.get_by_role("button", name="Start from blank").click()
    code = page.get_by_role("textbox", name="Code")
    await code.fill(_SOURCE)
    await page.get_by_role("slider", name="Width").wait_for()
    await page.get_by_role("checkbox", name="Try on the strip").click()
    return code


async def _delay_ms(code: Locator, strip: WatchedStrip, channel: int) -> float:
    """Types over the last digit. The time counts from before the key is handed to the browser."""
    await code.press("Control+End")
    await code.press("Shift+ArrowLeft")
    strip.cut_power()
    pressed_ns = time.monotonic_ns()
    await code.page.keyboard.press(str(channel))
    # The tap stamps each frame, so decoding can wait until it delays nothing.
    await asyncio.sleep(0.35)
    frame = await strip.until_frame(lambda frame: frame.values[0][channel], after_ns=pressed_ns)
    return (frame.end_ns - pressed_ns) / 1e6


async def measure() -> Result:
    pauses = random.Random(1)
    delays = []
    with tempfile.TemporaryDirectory() as folder:
        async with (
            running_board() as board,
            HomeAssistant(Path(folder)) as ha,
            chromium() as browser,
            logged_in_page(browser, ha.api, viewport={"width": 1280, "height": 900}) as page,
        ):
            light = (await add_board(ha.api, board.firmware))[IDS[_CHIP]]
            strip = await board.watch(_CHIP, _PIXELS)
            card = {"type": "custom:pixel-strip-card", "entity": light, "open": "effects"}
            await ha.api.command("lovelace/dashboards/create", url_path=_DASHBOARD, title="Bench")
            await ha.api.command("lovelace/config/save", url_path=_DASHBOARD, config={"views": [{"cards": [card]}]})
            code = await _start_trial(page)
            await strip.until(lambda pixels: pixels[0][2] and not any(pixels[0][:2]))
            for turn in range(_EDITS):
                # Of any length, so that keys don't fall into step with the preview's requests.
                await asyncio.sleep(pauses.uniform(0, 0.2))
                delays.append(await _delay_ms(code, strip, turn % 3))

    rows = [Row("From the last key to the changed frame, 99th percentile", percentile(delays, 99), at_most(300))]
    shares = [percentile(delays, share) for share in (50, 90, 100)]
    details = table([f"{_EDITS} edits, {_PIXELS} pixels", "Median", "90th percentile", "Longest"], [["ms", *shares]])
    return Result(rows, [details])
