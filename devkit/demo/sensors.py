"""Made-up sensors that rise and fall, for the example effects that read entities."""

import asyncio
import math
import time
from contextlib import suppress
from typing import NamedTuple

import aiohttp

from ..home_assistant_api import Api, ApiError

_EVERY_S = 2


class Swing(NamedTuple):
    least: float
    most: float
    period_s: float
    unit: str
    digits: int = 0


_SENSORS = {
    "battery_level": Swing(5, 100, 120, "%"),
    "tank_level": Swing(10, 90, 150, "%"),
    "grid_power": Swing(-2500, 3000, 90, "W"),
    "electricity_price": Swing(0.1, 0.4, 100, "€/kWh", 2),
    "outdoor_temperature": Swing(-5, 32, 180, "°C", 1),
}
# Each is on for the first seconds of its period. The battery charges while its level rises.
_BINARY_SENSORS = {"battery_charging": (60, 120), "front_door": (10, 40)}


def states_at(seconds: float) -> dict[str, tuple[str, dict[str, str]]]:
    """The state and attributes of each entity."""
    states = {}
    for key, (least, most, period_s, unit, digits) in _SENSORS.items():
        value = least + (most - least) * (1 - math.cos(math.tau * seconds / period_s)) / 2
        states[f"sensor.{key}"] = f"{value:.{digits}f}", {"friendly_name": _name(key), "unit_of_measurement": unit}
    for key, (on_s, period) in _BINARY_SENSORS.items():
        states[f"binary_sensor.{key}"] = "on" if seconds % period < on_s else "off", {"friendly_name": _name(key)}
    return states


def _name(key: str) -> str:
    return key.replace("_", " ").capitalize()


async def keep_swinging(api: Api) -> None:
    """Until it is cancelled, also across a restart of Home Assistant."""
    while True:
        with suppress(ApiError, aiohttp.ClientError, TimeoutError):
            for entity_id, (state, attributes) in states_at(time.monotonic()).items():
                await api.post(f"/api/states/{entity_id}", {"state": state, "attributes": attributes})
        await asyncio.sleep(_EVERY_S)
