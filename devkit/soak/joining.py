"""Joins paired boards into one light, and asks them about the shared clock."""

import time
from collections.abc import Sequence

from devkit.control import Control
from devkit.waiting import wait_for

from .paired import Paired
from .trial import Trial


async def join(trial: Trial, name: str, parts: Sequence[Paired]) -> str:
    """Return the joined light's entity id. It lasts as long as the test runs."""
    dashboard = parts[0].house.dashboard
    await dashboard.call("pixel_strip.join", name=name, parts=[part.light for part in parts])
    light = f"light.{name.lower().replace(' ', '_')}"
    trial.cleanup.push_async_callback(dashboard.call, "pixel_strip.unjoin", entity_id=light)
    await wait_for(lambda: dashboard.states.get(light, {}).get("state") in ("on", "off"), light)
    return light


async def clock_error_s(board: Paired) -> float:
    """How far the board's shared clock lies outside the time that it took to ask. Decades if it was never set."""
    async with Control(board.firmware.port) as control:
        before = time.time()
        shared = int((await control.send("clock"))[1].fields["shared_us"]) / 1e6
        return max(before - shared, shared - time.time(), 0)
