"""A board that Home Assistant has, with its wire in view."""

import itertools
from collections import deque
from dataclasses import dataclass

from devkit.chips import CHIPS
from devkit.control import Control
from devkit.firmware import Firmware
from devkit.proxy import Proxy
from devkit.strip import StripModel
from devkit.tap import Transmission
from devkit.waiting import poll, wait_for

from .house import House
from .trial import CHIP, PIN, PIXELS, Trial

type Color = tuple[int, ...]

# At full brightness these reach the wire as they are, whatever the gamma.
PURE_COLORS: list[Color] = [color for color in itertools.product((0, 255), repeat=3) if any(color)]

_FLOWS = "/api/config/config_entries/flow"


def color_of(transmission: Transmission | None) -> Color | None:
    """None unless all pixels show the same."""
    if transmission is None:
        return None
    pixels = set(StripModel(CHIPS[CHIP], PIXELS).latch(transmission).pixels)
    return pixels.pop() if len(pixels) == 1 else None


@dataclass
class Paired:
    house: House
    firmware: Firmware
    entry_id: str
    light: str

    @property
    def wire(self) -> Color | None:
        return color_of(self.firmware.tap.latest(PIN))

    @property
    def reported(self) -> Color | None:
        return self.house.dashboard.color(self.light)

    def record(self) -> deque[Transmission]:
        """Is given the latest transmission, and then each new one."""
        transmissions: deque[Transmission] = deque()
        self.firmware.tap.listen(PIN, transmissions.append)
        return transmissions

    async def turn_on(self, color: Color) -> None:
        await self.house.dashboard.call("light.turn_on", entity_id=self.light, rgb_color=color, transition=0)

    async def until_both_show(self, color: Color) -> None:
        await wait_for(
            lambda: self.reported == color and self.wire == color,
            lambda: f"{color}; Home Assistant shows {self.reported} and the wire {self.wire}",
            every_s=0.02,
        )


async def start_board(trial: Trial, clock_ppm: float = 0) -> Firmware:
    firmware = await trial.stage.new_firmware()
    firmware.clock_ppm = clock_ppm
    return await trial.cleanup.enter_async_context(firmware)


async def connect(trial: Trial, firmware: Firmware) -> Control:
    """A client beside Home Assistant."""
    return await trial.cleanup.enter_async_context(Control(firmware.port))


async def pair(trial: Trial, firmware: Firmware, through: Proxy | None = None) -> Paired:
    """Add a board by the config flow, for as long as the test runs."""
    house = await trial.stage.house()
    api = house.home_assistant.api
    if through:
        await trial.cleanup.enter_async_context(through)
    form = await api.post(_FLOWS, {"handler": "pixel_strip"})
    step = await api.post(f"{_FLOWS}/{form['flow_id']}", {"host": firmware.host, "port": (through or firmware).port})
    entry_id = step["result"]["entry_id"]
    trial.cleanup.push_async_callback(api.delete, f"/api/config/config_entries/entry/{entry_id}")

    async def find_light() -> str | None:
        related = await house.dashboard.command("search/related", item_type="config_entry", item_id=entry_id)
        return next((entity_id for entity_id in related.get("entity", ()) if entity_id.startswith("light.")), None)

    paired = Paired(house, firmware, entry_id, await poll(find_light, "the board's light"))
    await paired.until_both_show((0, 0, 0))
    return paired
