"""What the user calls the parts of joined lights, also once a part is gone."""

from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from .definition import Definition, Ref, is_joined
from .house import joined_house
from .stored_shape import shape_data


def joined_entries(hass: HomeAssistant) -> list[ConfigEntry]:
    return [entry for entry in hass.config_entries.async_entries(DOMAIN) if is_joined(entry)]


def _remembered_name(hass: HomeAssistant, ref: Ref) -> str | None:
    parts = (part for entry in joined_entries(hass) for part in entry.data["parts"])
    return next((part.get(CONF_NAME) for part in parts if (part["owner"], part["light"]) == ref), None)


def name_of(hass: HomeAssistant, ref: Ref) -> str:
    house = joined_house(hass)
    entity = er.async_get(hass).async_get(house.entity_id_of(ref) or "")
    return (entity and er.async_get_full_entity_name(hass, entity)) or _remembered_name(hass, ref) or house.name_of(ref)


def label_of(hass: HomeAssistant, ref: Ref) -> str:
    """With the entity id, since two boards' lights may have one name."""
    name, entity_id = name_of(hass, ref), joined_house(hass).entity_id_of(ref)
    return f"{name} ({entity_id})" if entity_id else name


def board_name(hass: HomeAssistant, mac: str) -> str:
    entry = hass.config_entries.async_entry_for_domain_unique_id(DOMAIN, mac)
    return entry.title if entry else mac


def data_with_names(hass: HomeAssistant, definition: Definition) -> dict[str, Any]:
    """An entry's data. It holds each part's name, which leaves the registries when the part is removed."""
    data = definition.as_data()
    for stored, part in zip(data["parts"], definition.parts, strict=True):
        stored[CONF_NAME] = name_of(hass, part.ref)
    return data


@callback
def async_remember_names(hass: HomeAssistant) -> None:
    for entry in joined_entries(hass):
        data = data_with_names(hass, Definition.of_entry(entry)) | shape_data(entry)
        hass.config_entries.async_update_entry(entry, data=data)
