"""From an entity's new state, and from an edit of a draft on trial, to the wire."""

import asyncio
import random
import tempfile
import time
from collections.abc import Awaitable, Callable
from itertools import count
from pathlib import Path
from typing import Any

import aiohttp

from devkit.five_strips import IDS
from devkit.home_assistant import HomeAssistant
from devkit.pairing import add_board
from devkit.watch import WatchedStrip

from .live import running_board
from .report import Result, Row, at_most, percentile, table
from .toolchain import BenchError

_CHANGES = 100
_CHIP = "TZ2812"
_PIXELS = 300
_SENSOR = "sensor.channel"
# It moves, so that the editor's preview keeps the board busy as it does in use.
_SOURCE = """\
channel = {channel}
def pixel(p):
    level = 0.8 + 0.2 * noise(p.x * 9, p.time)
    return rgb(channel == 0, channel == 1, channel == 2) * level
"""


class _Editor:
    def __init__(self, socket: aiohttp.ClientWebSocketResponse[bool]) -> None:
        self._socket = socket
        self._ids = count(1)

    async def open(self, token: str, light: str) -> None:
        await self._socket.send_json({"type": "auth", "access_token": token})
        await self._command("subscribe_draft", entity_id=light)

    async def show(self, channel: object) -> None:
        await self._command("update_draft", draft=1, source=_SOURCE.format(channel=channel), trying=True)

    async def _command(self, name: str, **fields: object) -> None:
        await self._socket.send_json({"id": next(self._ids), "type": f"pixel_strip/{name}", **fields})
        message: dict[str, Any] = {}
        while message.get("type") != "result":
            message = await self._socket.receive_json()
        if not message["success"] or "error" in (message["result"] or {}):
            raise BenchError(f"Home Assistant refused {name}: {message}")


async def _delays_ms(strip: WatchedStrip, light_channel: Callable[[int], Awaitable[object]]) -> list[float]:
    """Each change lights another channel, and lasts until the end of the first frame that shows it."""
    pauses, delays = random.Random(1), []
    await light_channel(2)
    await strip.until(lambda pixels: pixels[0][2])
    for turn in range(_CHANGES):
        # Some come so soon after the last that they are held back, as a burst's are.
        await asyncio.sleep(pauses.uniform(0, 0.12))
        sent_ns = time.monotonic_ns()
        await light_channel(channel := turn % 3)
        frame = await strip.until_frame(lambda frame, lit=channel: frame.values[0][lit], after_ns=sent_ns)  # type: ignore[misc]
        delays.append((frame.end_ns - sent_ns) / 1e6)
    return delays


async def measure() -> Result:
    with tempfile.TemporaryDirectory() as folder:
        async with (
            running_board() as board,
            HomeAssistant(Path(folder)) as ha,
            aiohttp.ClientSession() as client,
            client.ws_connect(f"{ha.url}/api/websocket") as socket,
        ):
            strip = await board.watch(_CHIP, _PIXELS)
            editor = _Editor(socket)
            await editor.open(ha.api.token, (await add_board(ha.api, board.firmware))[IDS[_CHIP]])
            edits = await _delays_ms(strip, editor.show)
            await editor.show(f'entity("{_SENSOR}")')
            values = await _delays_ms(strip, lambda channel: ha.api.post(f"/api/states/{_SENSOR}", {"state": channel}))

    rows = [
        Row("From an entity's new state to the frame, longest, ms", max(values), at_most(200)),
        # The card waits 100 ms of the 300 for another key.
        Row("From an edit that the card sends to the frame, longest, ms", max(edits), at_most(200)),
    ]
    series = {"A new state": values, "An edit": edits}
    details = table(
        [f"{_CHANGES} changes on {_PIXELS} pixels", "Median", "90th percentile"],
        ([name, *(percentile(samples, share) for share in (50, 90))] for name, samples in series.items()),
    )
    return Result(rows, [details])
