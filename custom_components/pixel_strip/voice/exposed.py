"""Reads from Home Assistant which lights are exposed to an assistant, and the names of all exposed entities."""

from collections.abc import Iterable
from typing import NamedTuple

from homeassistant.components import light
from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import ATTR_ENTITY_ID, STATE_UNAVAILABLE, Platform
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent

from ..client import own_effects
from ..const import DOMAIN
from ..targets.lights import async_loaded_lights, is_light

ASSISTANT = "conversation"


class ExposedLight(NamedTuple):
    """A strip, a zone, a joined light, or a light group that contains one."""

    entity_id: str
    names: tuple[str, ...]
    area_names: tuple[str, ...]  # The name and aliases of its area.


class ExposedNames(NamedTuple):
    """A snapshot of the names that Assist knows. Plain values, to be compared and used outside the event loop."""

    lights: tuple[ExposedLight, ...] = ()
    groups: tuple[ExposedLight, ...] = ()
    other_names: frozenset[str] = frozenset()  # Of the exposed entities that are neither ours nor in `groups`.
    effects: tuple[tuple[str, str], ...] = ()  # The built-in ones, by key and label.
    presets: tuple[str, ...] = ()
    playlists: tuple[str, ...] = ()
    own_effects: tuple[str, ...] = ()
    own_palettes: tuple[str, ...] = ()


def _members(hass: HomeAssistant, entity_id: str) -> Iterable[str]:
    if (state := hass.states.get(entity_id)) is None or state.domain != Platform.LIGHT:
        return ()
    members = state.attributes.get(ATTR_ENTITY_ID)
    # The state of a group that is unavailable doesn't list them.
    if state.state == STATE_UNAVAILABLE and (entity := hass.data[light.DATA_COMPONENT].get_entity(entity_id)):
        members = (entity.extra_state_attributes or {}).get(ATTR_ENTITY_ID)
    return members if isinstance(members, list | tuple) else ()


@callback
def async_expand_groups(hass: HomeAssistant, entity_ids: Iterable[str]) -> tuple[list[str], list[str]]:
    """Replaces each light group by its members. Returns our lights, and the others."""
    registry = er.async_get(hass)
    found = list(dict.fromkeys(entity_ids))
    ours: list[str] = []
    others: list[str] = []
    for entity_id in found:
        if is_light(registry.async_get(entity_id)):
            ours.append(entity_id)
        elif members := _members(hass, entity_id):
            found.extend(member for member in members if member not in found)
        else:
            others.append(entity_id)
    return ours, others


def _exposed(hass: HomeAssistant, assistant: str, *, ours: bool) -> list[str]:
    registry = er.async_get(hass)
    return [
        entity_id
        for entity_id in sorted(hass.states.async_entity_ids(Platform.LIGHT))
        if is_light(registry.async_get(entity_id)) == ours and async_should_expose(hass, assistant, entity_id)
    ]


@callback
def async_exposed_lights(hass: HomeAssistant, assistant: str) -> list[str]:
    """The entity ids of strips, zones and joined lights, including those whose board is offline."""
    return _exposed(hass, assistant, ours=True)


@callback
def async_exposed_groups(hass: HomeAssistant, assistant: str) -> list[str]:
    """Light groups that contain a strip or a zone. As in Assist's own sentences, the members needn't be exposed."""
    if light.DATA_COMPONENT not in hass.data:
        return []
    return [key for key in _exposed(hass, assistant, ours=False) if async_expand_groups(hass, [key])[0]]


@callback
def async_other_lights(hass: HomeAssistant, area: ar.AreaEntry | None) -> list[str]:
    """The exposed lights of other integrations in an area, without groups."""
    others = _exposed(hass, ASSISTANT, ours=False)
    return [key for key in others if area and async_area_of(hass, key) == area and not _members(hass, key)]


@callback
def async_area_of(hass: HomeAssistant, entity_id: str | None, device_id: str | None = None) -> ar.AreaEntry | None:
    area_id = None
    if entity_id and (entry := er.async_get(hass).async_get(entity_id)):
        area_id, device_id = entry.area_id, entry.device_id
    if area_id is None and device_id and (device := dr.async_get(hass).async_get(device_id)):
        area_id = dr.async_get_effective_area_id(hass, device)
    return ar.async_get(hass).async_get_area(area_id) if area_id else None


def _names(hass: HomeAssistant, state: State) -> list[str]:
    return intent.async_get_entity_aliases(hass, er.async_get(hass).async_get(state.entity_id), state=state)


def _with_names(hass: HomeAssistant, entity_ids: list[str]) -> tuple[ExposedLight, ...]:
    found = []
    for state in filter(None, map(hass.states.get, entity_ids)):
        area = async_area_of(hass, state.entity_id)
        area_names = (area.name, *sorted(area.aliases)) if area else ()
        found.append(ExposedLight(state.entity_id, tuple(_names(hass, state)), area_names))
    return tuple(found)


def _other_names(hass: HomeAssistant, groups: list[str]) -> frozenset[str]:
    registry = er.async_get(hass)
    return frozenset(
        name
        for state in hass.states.async_all()
        if not ((entry := registry.async_get(state.entity_id)) and entry.platform == DOMAIN)
        and state.entity_id not in groups
        and async_should_expose(hass, ASSISTANT, state.entity_id)
        for name in _names(hass, state)
    )


@callback
def async_read_exposed_names(hass: HomeAssistant) -> ExposedNames:
    lights, groups = async_exposed_lights(hass, ASSISTANT), async_exposed_groups(hass, ASSISTANT)
    if not lights and not groups:
        return ExposedNames()
    loaded = async_loaded_lights(hass)
    reached = [*lights, *async_expand_groups(hass, groups)[0]]
    boards = {entity.runtime.mac: entity.runtime.offered for key in reached if (entity := loaded.get(key))}.values()
    listed = (effect for board in boards for effect in board.effects.values() if effect.listed)
    effects = {(effect.key, effect.label) for effect in listed if not effect.custom}
    presets = {name for board in boards for name in board.presets}
    return ExposedNames(
        _with_names(hass, lights),
        _with_names(hass, groups),
        _other_names(hass, groups),
        tuple(sorted(effects)),
        tuple(sorted(presets)),
        tuple(sorted({name for board in boards for name in board.playlists})),
        tuple(sorted({effect.label for board in boards for effect in own_effects(board)})),
        tuple(sorted({each.label for board in boards for each in board.palettes.values() if each.custom})),
    )
