"""Finds the entities that a call names, and those in its light groups."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import target


@callback
def async_referenced(hass: HomeAssistant, data: Mapping[str, Any]) -> set[str]:
    """The entity ids that a call targets, from its data before validation. `all` means all lights."""
    if ATTR_ENTITY_ID in data:
        data = {**data, ATTR_ENTITY_ID: cv.comp_entity_ids(data[ATTR_ENTITY_ID])}
    if data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
        return set(hass.states.async_entity_ids(Platform.LIGHT))
    selected = target.async_extract_referenced_entity_ids(hass, target.TargetSelection(dict(data)))
    return selected.referenced | selected.indirectly_referenced


@callback
def async_with_members(hass: HomeAssistant, entity_ids: set[str]) -> set[str]:
    """Adds the members of light groups, at any depth.

    Home Assistant's `expand_entity_ids` leaves a light group as it is, and the group forwards only `light` actions.
    """
    found, pending = set(entity_ids), list(entity_ids)
    while pending:
        state = hass.states.get(pending.pop())
        members = state.attributes.get(ATTR_ENTITY_ID) if state and state.domain == Platform.LIGHT else None
        if isinstance(members, list | tuple):
            pending += set(members) - found
            found.update(members)
    return found
