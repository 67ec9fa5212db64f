"""How long a new name for Assist holds up Home Assistant, in a house of 330 lights."""

import asyncio
import itertools
import tempfile
import time
from collections.abc import Awaitable, Iterator
from contextlib import AsyncExitStack
from pathlib import Path
from statistics import median

from devkit.build import build_firmware
from devkit.control import Control
from devkit.firmware import Firmware
from devkit.five_strips import FIVE_STRIPS
from devkit.home_assistant import HomeAssistant
from devkit.pairing import add_board
from devkit.soak.dashboard import Dashboard

from .report import Result, Row, table, under
from .toolchain import BenchError

_ROOMS = ("Attic", "Cellar", "Den", "Garage", "Hall", "Library", "Nursery", "Office", "Porch", "Studio")
_SIDES = ("North", "South", "East", "West", "Upper", "Lower", "Inner", "Outer", "Front", "Back", "Middle")
_THINGS = ("ledge", "beam", "rail")
_ROUNDS = 9
# Several times what it takes for the sentences to follow a change.
_SETTLE_S = 1.5
_PING_EVERY_S = 0.002


def _names(room: str) -> Iterator[str]:
    """33 for a board, of three words each. No two in the house are the same."""
    return (f"{side} {room.lower()} {thing}" for side, thing in itertools.product(_SIDES, _THINGS))


async def _furnish(dashboard: Dashboard, home_assistant: HomeAssistant, firmware: Firmware, room: str) -> str:
    """Fills a board with zones, and puts its lights in a room. Returns the entity id of the first."""
    names = list(_names(room))
    async with Control(firmware.port) as control:
        for at in range(len(names) - len(FIVE_STRIPS["strips"])):
            await control.send("save_zone", zone=f"z{at}", strip="shelf", name=f"Z{at}", **{"from": at, "to": at})
    lights = await add_board(home_assistant.api, firmware)
    area = await dashboard.command("config/area_registry/create", name=room)
    for entity_id, name in zip(lights.values(), names, strict=True):
        device_id = (await dashboard.command("config/entity_registry/get", entity_id=entity_id))["device_id"]
        await dashboard.command(
            "config/device_registry/update", device_id=device_id, name_by_user=name, area_id=area["area_id"]
        )
    return next(iter(lights.values()))


async def _longest_stall_ms(dashboard: Dashboard, pid: int, work: Awaitable[object]) -> tuple[float, float]:
    """The longest that Home Assistant takes to answer a trivial command while the work goes on.

    By the clock, and by the processor time of its event loop, which leaves out what else the machine is doing.
    """

    def now_ns() -> tuple[int, int]:
        return time.monotonic_ns(), int(Path(f"/proc/{pid}/schedstat").read_text().split()[0])

    task, waits = asyncio.ensure_future(work), []
    while not task.done():
        began = now_ns()
        await dashboard.command("auth/current_user")
        waits.append([(end - start) / 1e6 for start, end in zip(began, now_ns(), strict=True)])
        await asyncio.sleep(_PING_EVERY_S)
    await task
    return max(clock for clock, _ in waits), max(processor for _, processor in waits)


async def _save(dashboard: Dashboard, light: str, preset: str) -> None:
    await dashboard.call("pixel_strip.save_preset", entity_id=light, name=preset)
    await asyncio.sleep(_SETTLE_S)


async def _answer_ms(dashboard: Dashboard, preset: str) -> float:
    began, name = time.monotonic(), next(_names(_ROOMS[0]))
    result = await dashboard.command("conversation/process", text=f"set the {name} to {preset}")
    if (answer := result["response"]["speech"]["plain"]["speech"]) != f"Set {name} to {preset}.":
        raise BenchError(f"Assist answered: {answer}")
    return 1000 * (time.monotonic() - began)


async def measure() -> Result:
    program = build_firmware(FIVE_STRIPS)
    async with AsyncExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        home_assistant = await stack.enter_async_context(HomeAssistant(folder / "home", configuration="conversation:"))
        dashboard = await stack.enter_async_context(Dashboard(home_assistant.api))
        lights = []
        for number, room in enumerate(_ROOMS):
            firmware = Firmware(program, folder / room, mac=f"02:00:00:00:01:{number:02x}")
            lights.append(await _furnish(dashboard, home_assistant, await stack.enter_async_context(firmware), room))
        # The first sentence after a start loads Assist itself.
        await _save(dashboard, lights[0], "Evening")
        await _answer_ms(dashboard, "Evening")

        rounds, pid = [], home_assistant.process.pid
        for preset in (f"Evening {number}" for number in range(_ROUNDS)):
            saving = await _longest_stall_ms(dashboard, pid, _save(dashboard, lights[0], preset))
            answer = asyncio.create_task(_answer_ms(dashboard, preset))
            hearing = await _longest_stall_ms(dashboard, pid, answer)
            rounds.append((*saving, *hearing, answer.result(), await _answer_ms(dashboard, preset)))

    labels = (
        "Longest stall after a preset is saved",
        "… in processor time of the loop",
        "Longest stall during the next sentence",
        "… and in processor time of the loop",
        "That sentence, to its answer",
        "The sentence after it, to its answer",
    )
    series = dict(zip(labels, zip(*rounds, strict=True), strict=True))
    details = table(
        [f"{_ROUNDS} presets", "Shortest", "Median", "Longest"],
        ([label, min(samples), median(samples), max(samples)] for label, samples in series.items()),
    )
    return Result([Row(f"{label}, median", median(series[label]), under(50)) for label in labels[:4:2]], [details])
