"""An integration that tells the soak tests what Home Assistant's process holds. It changes nothing."""

import asyncio
import cProfile
import gc
import itertools
import os
import sys
import time
from collections import Counter
from typing import Any

from homeassistant.components import websocket_api
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.typing import ConfigType

_OLDEST_GENERATION = 2
_collection_edges_ns: list[int] = []


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    websocket_api.async_register_command(hass, _census)
    websocket_api.async_register_command(hass, _cpu)
    websocket_api.async_register_command(hass, _calls)
    websocket_api.async_register_command(hass, _collections)
    gc.callbacks.append(_time_full_collection)
    return True


@websocket_api.websocket_command({"type": "soak_probe/census"})
@callback
def _census(hass: HomeAssistant, connection: websocket_api.ActiveConnection, message: dict[str, Any]) -> None:
    sys._clear_internal_caches()
    gc.collect()
    census = {
        "blocks": sys.getallocatedblocks(),
        "tasks": len(asyncio.all_tasks()),
        "requests": sum(getattr(task.get_coro(), "__qualname__", "") == "Link._call" for task in asyncio.all_tasks()),
        "files": len(os.listdir("/proc/self/fd")),
        "listeners": sum(hass.bus.async_listeners().values()),
    }
    kinds = Counter(map(type, gc.get_objects()))
    objects: Counter[str] = Counter()
    for kind, count in kinds.items():
        objects[f"{kind.__module__}.{kind.__qualname__}"] += count
    connection.send_result(message["id"], {**census, "objects": objects})


@websocket_api.websocket_command({"type": "soak_probe/cpu"})
@callback
def _cpu(hass: HomeAssistant, connection: websocket_api.ActiveConnection, message: dict[str, Any]) -> None:
    connection.send_result(message["id"], time.process_time())


@websocket_api.websocket_command({"type": "soak_probe/calls"})
@callback
def _calls(hass: HomeAssistant, connection: websocket_api.ActiveConnection, message: dict[str, Any]) -> None:
    """The first starts counting calls of functions, and the second ends that and gives the count."""
    if profile := hass.data.pop(__name__, None):
        profile.disable()
        connection.send_result(message["id"], sum(entry.callcount for entry in profile.getstats()))
    else:
        hass.data[__name__] = cProfile.Profile()
        hass.data[__name__].enable()
        connection.send_result(message["id"], 0)


def _time_full_collection(_phase: str, info: dict[str, int]) -> None:
    if info["generation"] == _OLDEST_GENERATION:
        _collection_edges_ns.append(time.monotonic_ns())


@websocket_api.websocket_command({"type": "soak_probe/collections"})
@callback
def _collections(hass: HomeAssistant, connection: websocket_api.ActiveConnection, message: dict[str, Any]) -> None:
    """The start and end of each full garbage collection so far."""
    connection.send_result(message["id"], list(itertools.batched(_collection_edges_ns, 2, strict=True)))
