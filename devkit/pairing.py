"""Adds a running firmware to a running Home Assistant, as a user would."""

from .control import Control
from .firmware import Firmware
from .home_assistant_api import Api, ApiError
from .waiting import poll

_FLOWS = "/api/config/config_entries/flow"
_DOMAIN = "pixel_strip"


async def add_board(api: Api, firmware: Firmware, **typed: object) -> dict[str, str]:
    """Go through the config flow, wait until the lights answer, and return their entity ids by their ids on the board.

    For a board that Home Assistant already has, the flow only brings its address up to date. `typed` goes into the
    form, such as a proxy's `port` and its `noise_psk`.
    """
    form = await api.post(_FLOWS, {"handler": _DOMAIN})
    step = await api.post(f"{_FLOWS}/{form['flow_id']}", {"host": firmware.host, "port": firmware.port, **typed})
    if step["type"] != "create_entry" and step.get("reason") != "already_configured":
        raise ApiError(f"the integration refused the board: {step.get('errors') or step.get('reason') or step}")

    async with Control(firmware.port) as control:
        items = await control.all_items()
    # Not from the `light` items, whose order changes with each command.
    ids = [item["id"] for kind in ("strip", "zone", "joined") for item in items[kind]]

    async def answering_lights() -> dict[str, str] | None:
        registry = await api.command("config/entity_registry/list")
        entities = {entity["unique_id"]: entity for entity in registry if entity["platform"] == _DOMAIN}
        lights = {key: entities.get(f"{firmware.mac}-{key}-light") for key in ids}
        answering = {state["entity_id"] for state in await api.get("/api/states") if state["state"] in ("on", "off")}
        ready = {
            key: entity["entity_id"]
            for key, entity in lights.items()
            if entity and (entity["disabled_by"] or entity["entity_id"] in answering)
        }
        return ready if len(ready) == len(ids) else None

    return await poll(answering_lights, "the lights to answer in Home Assistant", within_s=60)
