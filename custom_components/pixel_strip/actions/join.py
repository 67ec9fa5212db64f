"""The actions that make, change and remove a joined light. They edit config entries, so they are for administrators."""

import re
from collections.abc import Mapping
from typing import Any

import voluptuous as vol
from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL, ENTITY_MATCH_NONE, Platform
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import target

from .. import values
from ..client import fold
from ..client.protocol.limits import MAX_PARTS, MAX_PIXELS
from ..errors import refusal
from ..joined import checks
from ..joined.definition import ALIKE, END_TO_END, Definition, Part
from ..joined.edits import async_join, async_unjoin
from ..joined.house import joined_house
from ..targets.groups import async_referenced
from .action import AdminAction

_MODES = {fold(END_TO_END): END_TO_END, fold(ALIKE): ALIKE, fold("all alike"): ALIKE}
_PIXELS = re.compile(r"(?<=\d) ?(?:px|pixels?|leds?)$", re.IGNORECASE)


def _mode(value: object) -> str:
    if values.is_blank(value):
        return END_TO_END
    if not isinstance(value, str) or fold(value) not in _MODES:
        raise values.expected(f"{END_TO_END} or {ALIKE}", value)
    return _MODES[fold(value)]


def _space(value: object) -> int:
    return values.whole(0, MAX_PIXELS)(_PIXELS.sub("", value.strip()) if isinstance(value, str) else value)


def _entity_id(value: object) -> str:
    if not isinstance(value, str) or values.is_blank(value):
        raise values.expected("a light's entity ID", value)
    return value.strip().lower()


_PART = vol.Schema(
    {
        vol.Required("light"): _entity_id,
        vol.Optional("reverse", default=False): cv.boolean,
        vol.Optional("space_before", default=0): _space,
    }
)


def _part(value: object) -> Any:
    fields = value if isinstance(value, Mapping) else {"light": value}
    return _PART({key: field for key, field in fields.items() if not values.is_blank(field)})


def _parts(value: object) -> list[Any]:
    items: list[Any] = re.split(r"[,;\n]", value) if isinstance(value, str) else cv.ensure_list(value)
    return [item for item in items if not values.is_blank(item)]


def _at_most_max_parts(data: dict[str, Any]) -> dict[str, Any]:
    """Reads the parts only if there aren't too many, so that a huge list is refused at once."""
    if len(data["parts"]) > MAX_PARTS:
        raise refusal("join_too_many", name=data["name"][: values.MAX_TEXT], count=len(data["parts"]), most=MAX_PARTS)
    return {**data, **vol.Schema({"parts": [_part]})({"parts": data["parts"]})}


async def _async_join(call: ServiceCall) -> None:
    parts = tuple(
        Part(checks.find_part(call.hass, part["light"]), part["reverse"], part["space_before"])
        for part in call.data["parts"]
    )
    await async_join(call.hass, Definition(call.data["name"], call.data["mode"], parts))


@callback
def _async_named(hass: HomeAssistant, data: Mapping[str, Any]) -> set[str]:
    """The entities that the call gives directly, and the lights of its devices."""
    if data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
        return set()
    selection, registry = target.TargetSelection(dict(data)), er.async_get(hass)
    return selection.entity_ids | {
        entity.entity_id
        for device in selection.device_ids
        for entity in er.async_entries_for_device(registry, device, include_disabled_entities=True)
        if entity.domain == Platform.LIGHT
    }


async def _async_unjoin(call: ServiceCall) -> None:
    """A light that is named must be a joined one. Of an area, floor or label, the other lights are left alone."""
    hass, house = call.hass, joined_house(call.hass)
    if not target.TargetSelection(call.data).has_any_target and ENTITY_MATCH_NONE in call.data.values():
        return
    refs = [checks.find_joined(hass, entity_id) for entity_id in sorted(_async_named(hass, call.data))]
    reached = map(house.ref_of, sorted(async_referenced(hass, call.data)))
    refs += [ref for ref in reached if ref and ref not in refs and checks.entry_of(hass, ref)]
    if not refs:
        raise refusal("unjoin_nothing")
    await async_unjoin(hass, refs)


_JOIN = vol.Schema(
    {
        vol.Required("name"): values.name,
        vol.Required("parts"): _parts,
        vol.Optional("mode", default=END_TO_END): _mode,
    }
)
JOIN = AdminAction(vol.All(_JOIN, _at_most_max_parts), _async_join)
UNJOIN = AdminAction(cv.make_entity_service_schema({}), _async_unjoin)
