"""Finds the lights that an action's target reaches.

Home Assistant's helpers resolve areas, floors, labels, devices and `all`, check the caller's permissions, and leave out
what is unavailable. The actions aren't registered as entity actions, because those can't do what remains here:

- A board's device stands for its strips. It has no light of its own, since each strip is a device.
- Light groups are expanded (see `groups.py`).
- A zone that was named is told from one that only shares an area or label with its strip. An entity action's handler
  doesn't get the target.
- A call that reaches no light fails. An entity action would succeed and do nothing.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.components.binary_sensor import BinarySensorDeviceClass
from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL, ENTITY_MATCH_NONE, Platform
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import service, target
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import async_get_platforms

from ..const import DOMAIN
from ..errors import refusal
from ..joined.definition import Ref
from ..joined.runtime import JoinedRuntime
from ..light import PixelStripLight
from ..runtime import Runtime
from .groups import async_with_members


@dataclass(frozen=True)
class Targets:
    """The available lights that a call reaches. Each method is one way for an action to pick from them."""

    lights: list[PixelStripLight]
    named: set[str]  # The entity ids that the call gives directly, and not through an area, floor or label.
    data: Mapping[str, Any]  # The call's.

    def every_light(self) -> list[PixelStripLight]:
        return self.lights

    def without_parts(self) -> list[PixelStripLight]:
        """Leaves out the parts of a joined light that is reached too, and the joined lights inside it."""
        taken: list[frozenset[Ref]] = []
        dropped: set[str] = set()
        joined = [light for light in self.lights if is_joined_light(light)]
        for light in sorted(joined, key=lambda light: (-len(parts_of(light)), light.entity_id not in self.named)):
            if any(parts_of(light) <= parts for parts in taken):
                dropped.add(light.entity_id)
            taken.append(parts_of(light))
        parts = frozenset[Ref]().union(*taken)
        return [light for light in self.lights if light.entity_id not in dropped and _ref_of(light) not in parts]

    def without_implied_zones(self) -> list[PixelStripLight]:
        """Also leaves out a zone that wasn't named if its strip is reached, so that an area shows one progress bar."""
        reached = {ref for light in self.lights for ref in parts_of(light)}
        return [
            light
            for light in self.without_parts()
            if is_strip(light) or light.entity_id in self.named or Ref(light.runtime.mac, light.strip.id) not in reached
        ]

    def one_per_board(self) -> list[PixelStripLight]:
        """A joined light stands for all of its boards."""
        chosen: list[PixelStripLight] = []
        boards: set[Runtime] = set()
        for light in sorted(self.lights, key=lambda light: not is_joined_light(light)):
            if not boards.issuperset(own := boards_of(light)):
                chosen.append(light)
                boards.update(own)
        return chosen


def is_strip(light: PixelStripLight) -> bool:
    """A joined light counts as one."""
    return light.light_id == light.strip.id


def is_joined_light(light: PixelStripLight) -> bool:
    return isinstance(light.runtime, JoinedRuntime)


def _ref_of(light: PixelStripLight) -> Ref:
    return Ref(light.runtime.mac, light.light_id)


def parts_of(light: PixelStripLight) -> frozenset[Ref]:
    """A strip or zone is its own only part."""
    if isinstance(light.runtime, JoinedRuntime):
        return frozenset(part.ref for part in light.runtime.parts)
    return frozenset([_ref_of(light)])


def boards_of(light: PixelStripLight) -> list[Runtime]:
    """Of a joined light, those of the parts that are reachable."""
    if isinstance(light.runtime, JoinedRuntime):
        return list(dict.fromkeys(part.board for part in light.runtime.reachable))
    return [light.runtime]


@callback
def async_loaded_lights(hass: HomeAssistant) -> dict[str, PixelStripLight]:
    """By entity id. A board that has been away since Home Assistant started has none."""
    return {
        entity_id: entity
        for platform in async_get_platforms(hass, DOMAIN)
        for entity_id, entity in platform.entities.items()
        if isinstance(entity, PixelStripLight)
    }


def is_light(entry: er.RegistryEntry | None) -> bool:
    """Whether an entry is that of one of our lights, and enabled."""
    return entry is not None and (entry.platform, entry.domain) == (DOMAIN, Platform.LIGHT) and not entry.disabled


def _is_connectivity(entry: er.RegistryEntry) -> bool:
    return (entry.platform, entry.original_device_class) == (DOMAIN, BinarySensorDeviceClass.CONNECTIVITY)


async def async_find_targets(call: ServiceCall) -> Targets:
    """Raises if the caller may not control a light that the call reaches, or if none is available."""
    loaded = async_loaded_lights(call.hass)
    selection = target.TargetSelection(call.data)
    if not selection.has_any_target and ENTITY_MATCH_NONE in call.data.values():
        return Targets([], set(), call.data)
    is_all = call.data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL
    named, reached = (set(), set(loaded)) if is_all else _async_resolve(call.hass, selection, loaded)
    if lights := await _async_usable(call, loaded, ENTITY_MATCH_ALL if is_all else sorted(reached)):
        return Targets(lights, named, call.data)
    unavailable = reached - {entity_id for entity_id, light in loaded.items() if light.available}
    if away := ", ".join(sorted(await _async_permitted(call, unavailable))):
        raise HomeAssistantError(
            translation_domain=DOMAIN, translation_key="lights_unavailable", translation_placeholders={"lights": away}
        )
    raise refusal("no_lights")


async def _async_usable(
    call: ServiceCall, loaded: dict[str, PixelStripLight], entity_ids: str | list[str]
) -> list[PixelStripLight]:
    """The lights that Home Assistant would hand to an entity action of this caller, in the order of `loaded`."""
    usable: set[str] = set()

    async def collect(entities: list[Entity], _: ServiceCall) -> None:
        usable.update(entity.entity_id for entity in entities)

    resolved = ServiceCall(call.hass, call.domain, call.service, {ATTR_ENTITY_ID: entity_ids}, call.context)
    await service.batched_entity_service_call(call.hass, loaded, collect, resolved)
    return [light for entity_id, light in loaded.items() if entity_id in usable]


async def _async_permitted(call: ServiceCall, entity_ids: set[str]) -> set[str]:
    """So that an error names no light that isn't the caller's."""
    if call.context.user_id is None or (user := await call.hass.auth.async_get_user(call.context.user_id)) is None:
        return entity_ids
    return {entity_id for entity_id in entity_ids if user.permissions.check_entity(entity_id, POLICY_CONTROL)}


@callback
def _async_resolve(
    hass: HomeAssistant, selection: target.TargetSelection, loaded: dict[str, PixelStripLight]
) -> tuple[set[str], set[str]]:
    """The entity ids that are named, and all that are reached."""
    entities, devices = er.async_get(hass), dr.async_get(hass)
    selected = target.async_extract_referenced_entity_ids(hass, selection)
    named = async_with_members(hass, selected.referenced)
    reached = named | async_with_members(hass, selected.indirectly_referenced)
    # A board's area doesn't stand for its strips: a board in a cupboard may light another room.
    boards = selection.device_ids | {
        device.id for label in selection.label_ids for device in dr.async_entries_for_label(devices, label)
    }
    # The editor offers a board's connectivity sensor as a target too, so it means the same as the board's device.
    boards |= {
        entry.device_id
        for entry in map(entities.async_get, named)
        if entry and entry.device_id and _is_connectivity(entry)
    }
    for entity_id, light in loaded.items():
        entry = entities.async_get(entity_id)
        if entry is None or entry.device_id is None or entry.hidden:
            continue
        device = devices.async_get(entry.device_id)
        if entry.device_id in selection.device_ids:
            named.add(entity_id)
        elif is_strip(light) and isinstance(device, dr.DeviceEntry) and device.via_device_id in boards:
            reached.add(entity_id)
    return named, {entity_id for entity_id in reached if is_light(entities.async_get(entity_id))}
