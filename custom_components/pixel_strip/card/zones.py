"""The commands with which an administrator changes a strip's zones from the card."""

import voluptuous as vol
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..client import is_too_long, is_zone_name_taken, new_zone_id
from .target import Message, Target, entity_id_of, light_command, refusal

# The card renews it for as long as a drag lasts, so the range stops showing by itself if the page is closed.
RANGE_MS = 2500

PIXEL = vol.All(int, vol.Range(min=0))
RANGE = {vol.Required("first"): PIXEL, vol.Required("last"): PIXEL}


def _strip(target: Target) -> str:
    return target.board.state.strip_of(target.light).id


def _own_zone(target: Target, zone: str) -> str:
    if all(known.id != zone for known in target.board.state.zones_of(_strip(target))):
        raise refusal("zone_gone")
    return zone


def _drop_other_names(target: Target, zone: str) -> None:
    """A name that was given to the zone's light or device in Home Assistant would hide the new one."""
    hass = target.board.hass
    entities = er.async_get(hass)
    if entity_id := entity_id_of(target.board, zone):
        entity = entities.async_update_entity(entity_id, name=None)
        if entity.device_id:
            dr.async_get(hass).async_update_device(entity.device_id, name_by_user=None)


@light_command(
    "save_zone",
    {vol.Optional("zone"): str, vol.Optional("name"): str, vol.Optional("layout"): str, **RANGE},
    admin=True,
)
async def save_zone(target: Target, message: Message) -> None:
    """A zone that is there keeps its name if none is given."""
    state, name = target.board.state, message.get("name", "").strip()
    zone = _own_zone(target, message["zone"]) if "zone" in message else new_zone_id(state, name)
    if "zone" in message and "name" not in message:
        name = state.name_of(zone)
    if not name or is_too_long(state, name):
        raise refusal("zone_name_length", max_name=str(state.board.max_name))
    if is_zone_name_taken(state, zone, name):
        raise refusal("zone_name_taken", name=name)
    await target.board.client.save_zone(
        zone,
        strip=_strip(target),
        name=name,
        first=message["first"],
        last=message["last"],
        layout=message.get("layout"),
    )
    if "zone" in message and "name" in message:
        _drop_other_names(target, zone)
    target.connection.send_result(message["id"], {"zone": zone})


@light_command("remove_zone", {vol.Required("zone"): str}, admin=True)
async def remove_zone(target: Target, message: Message) -> None:
    await target.board.client.remove_zone(_own_zone(target, message["zone"]))
    target.connection.send_result(message["id"])


@light_command("show_range", {vol.Required("range"): vol.Any(None, RANGE)}, admin=True)
async def show_range(target: Target, message: Message) -> None:
    """Lights a range on the real strip for a moment. A `range` of None ends that at once."""
    client, shown = target.board.client, message["range"]
    if shown is None:
        await client.check(_strip(target), "none")
    else:
        await client.check(_strip(target), "range", first=shown["first"], last=shown["last"], duration_ms=RANGE_MS)
    target.connection.send_result(message["id"])
