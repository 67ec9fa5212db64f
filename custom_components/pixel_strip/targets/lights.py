"""Finds the lights that a call's target reaches, within the caller's permissions.

Home Assistant's own entity actions can't serve here: a board's device has no light, since each strip is a device.
"""

from dataclasses import dataclass

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.components.binary_sensor import BinarySensorDeviceClass
from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL, ENTITY_MATCH_NONE, Platform
from homeassistant.core import Context, HomeAssistant, ServiceCall, callback
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError, Unauthorized, UnknownUser
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import target
from homeassistant.helpers.entity_platform import async_get_platforms

from ..const import DOMAIN, LOGGER
from ..light import PixelStripLight
from .groups import async_with_members


@dataclass(frozen=True)
class Reached:
    lights: list[PixelStripLight]
    named: set[str]  # The entity ids that the target gives itself, and not through an area or the like.

    def each(self) -> list[PixelStripLight]:
        return self.lights

    def outermost(self) -> list[PixelStripLight]:
        """Without the zones that only came along with their strip: an area means one bar, not one more on each zone."""
        ids = {(light.runtime.mac, light.light_id) for light in self.lights}
        return [
            light
            for light in self.lights
            if is_strip(light) or light.entity_id in self.named or (light.runtime.mac, light.strip.id) not in ids
        ]

    def one_a_board(self) -> list[PixelStripLight]:
        return list({light.runtime.mac: light for light in self.lights}.values())


def is_strip(light: PixelStripLight) -> bool:
    return light.light_id == light.strip.id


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
    """Whether an entry is that of a strip's or zone's light, and enabled."""
    return entry is not None and (entry.platform, entry.domain) == (DOMAIN, Platform.LIGHT) and not entry.disabled


def _is_boards(entry: er.RegistryEntry) -> bool:
    return (entry.platform, entry.original_device_class) == (DOMAIN, BinarySensorDeviceClass.CONNECTIVITY)


async def async_find_lights(call: ServiceCall) -> Reached:
    """Lights that are unavailable are left out, as in Home Assistant's own actions, unless no other remains."""
    hass = call.hass
    loaded = async_loaded_lights(hass)
    selection = target.TargetSelection(call.data)
    if call.data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
        named: set[str] = set()
        wanted = set(loaded) - await _async_forbidden(hass, call.context, set(loaded))
    elif not selection.has_any_target and ENTITY_MATCH_NONE in call.data.values():
        return Reached([], set())
    else:
        named, wanted = _async_resolve(hass, selection, loaded)
        if forbidden := await _async_forbidden(hass, call.context, wanted):
            raise Unauthorized(context=call.context, entity_id=min(forbidden), permission=POLICY_CONTROL)

    if not wanted:
        raise ServiceValidationError(translation_domain=DOMAIN, translation_key="no_lights")
    lights = [light for entity_id, light in loaded.items() if entity_id in wanted and light.available]
    away = ", ".join(sorted(wanted - {light.entity_id for light in lights}))
    if not lights:
        raise HomeAssistantError(
            translation_domain=DOMAIN, translation_key="lights_unavailable", translation_placeholders={"lights": away}
        )
    if away:
        LOGGER.warning("%s.%s leaves out what is unavailable: %s", DOMAIN, call.service, away)
    return Reached(lights, named)


@callback
def _async_resolve(
    hass: HomeAssistant, selection: target.TargetSelection, loaded: dict[str, PixelStripLight]
) -> tuple[set[str], set[str]]:
    """The entity ids that are named, and all that are reached."""
    entities, devices = er.async_get(hass), dr.async_get(hass)
    selected = target.async_extract_referenced_entity_ids(hass, selection)
    named = async_with_members(hass, selected.referenced)
    reached = named | async_with_members(hass, selected.indirectly_referenced)
    # Not the devices of an area: a board in a cupboard may light another room.
    boards = selection.device_ids | {
        device.id for label in selection.label_ids for device in dr.async_entries_for_label(devices, label)
    }
    # The editor offers a board's own entity beside its device.
    boards |= {
        entry.device_id for entry in map(entities.async_get, named) if entry and entry.device_id and _is_boards(entry)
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


async def _async_forbidden(hass: HomeAssistant, context: Context, entity_ids: set[str]) -> set[str]:
    if not context.user_id:
        return set()
    if (user := await hass.auth.async_get_user(context.user_id)) is None:
        raise UnknownUser(context=context)
    if user.is_admin:
        return set()
    return {entity_id for entity_id in entity_ids if not user.permissions.check_entity(entity_id, POLICY_CONTROL)}
