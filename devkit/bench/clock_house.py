"""A real Home Assistant with four boards, each behind an uneven network."""

import tempfile
import time
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from pathlib import Path

from devkit.build import build_firmware
from devkit.chips import CHIPS
from devkit.control import Control
from devkit.firmware import Firmware
from devkit.home_assistant import HomeAssistant
from devkit.pairing import add_board
from devkit.uneven_proxy import UnevenProxy
from devkit.waiting import poll
from devkit.watch import WatchedStrip

from .clock_simulation import PPM
from .clock_wire import Shown
from .clock_world import MOST_DELAY_US

SHORT_PIXELS, LONG_PIXELS = 10, 1000
_PROBE_PIN, _PROBE_PIXELS = 16, 30
_CHIP = "TZ2812"
_STRIP = {"chip": _CHIP, "max_current": "70A", "dither": False}
# Every board's probe shows the same picture, so their frames can be matched.
_BLOCK = {
    "strips": [
        {**_STRIP, "id": "probe", "name": "Probe", "pin": f"GPIO{_PROBE_PIN}", "pixels": _PROBE_PIXELS},
        {**_STRIP, "id": "part", "name": "Part", "pin": "GPIO17", "pixels": SHORT_PIXELS, "max_pixels": LONG_PIXELS},
    ]
}


class Board:
    def __init__(self, firmware: Firmware, proxy: UnevenProxy) -> None:
        self.firmware = firmware
        self.proxy = proxy
        self.lights: dict[str, str] = {}
        self.shown: list[Shown] = []
        self._listen()

    def watch(self) -> WatchedStrip:
        return self.firmware.watch(_PROBE_PIN, CHIPS[_CHIP], _PROBE_PIXELS)

    async def cut_power(self) -> int:
        """Return when Home Assistant has reached it again, with that time."""
        self.firmware.kill()
        cut_ns = time.monotonic_ns()
        await self.firmware.start()
        self._listen()

        async def reached() -> bool:
            return self.proxy.reached_ns > cut_ns

        await poll(reached, "Home Assistant to connect again")
        return self.proxy.reached_ns

    def _listen(self) -> None:
        self.firmware.tap.listen(_PROBE_PIN, lambda sent: self.shown.append(Shown(sent.start_ns, hash(sent.symbols))))


@asynccontextmanager
async def running_house() -> AsyncIterator[tuple[HomeAssistant, list[Board]]]:
    """Fast and slow crystals take turns. The first two boards share a short joined light, and the others a long one."""
    program = build_firmware(_BLOCK)
    async with AsyncExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        boards = []
        for index, pixels in enumerate((SHORT_PIXELS, SHORT_PIXELS, LONG_PIXELS, LONG_PIXELS)):
            mac, ppm = f"98:35:69:ab:f6:{index:02x}", (PPM, -PPM)[index % 2]
            firmware = await stack.enter_async_context(Firmware(program, folder / str(index), mac=mac, clock_ppm=ppm))
            async with Control(firmware.port) as control:
                await control.configure("part", pixels=pixels)
            proxy = await stack.enter_async_context(UnevenProxy(firmware.port, MOST_DELAY_US / 1e6, index))
            boards.append(Board(firmware, proxy))
        ha = await stack.enter_async_context(HomeAssistant(folder / "home"))
        for board in boards:
            board.lights = await add_board(ha.api, board.firmware, port=board.proxy.port)
        for name, mode, strip, members in (
            ("probes", "alike", "probe", boards),
            ("short", "end_to_end", "part", boards[:2]),
            ("long", "end_to_end", "part", boards[2:]),
        ):
            await ha.api.call("pixel_strip.join", name=name, mode=mode, parts=[each.lights[strip] for each in members])
            await ha.api.call("light.turn_on", entity_id=f"light.{name}", effect="rainbow", brightness=255)
        yield ha, boards
