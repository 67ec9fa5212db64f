"""Puts a new board in an old one's place, so that entity ids, names, areas, automations and joined lights carry on."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..client import Endpoint
from ..connection.endpoints import entry_data
from ..joined.edits import async_follow_replaced_board
from .store import async_get_copy_store


async def async_replace_board(hass: HomeAssistant, entry: ConfigEntry, mac: str, endpoint: Endpoint) -> None:
    old = str(entry.unique_id)
    await hass.config_entries.async_unload(entry.entry_id)
    await er.async_migrate_entries(
        hass, entry.entry_id, lambda entity: {"new_unique_id": entity.unique_id.replace(old, mac, 1)}
    )
    devices = dr.async_get(hass)
    for device in dr.async_entries_for_config_entry(devices, entry.entry_id):
        devices.async_update_device(
            device.id,
            new_identifiers={(domain, name.replace(old, mac, 1)) for domain, name in device.identifiers},
            new_connections={(dr.CONNECTION_NETWORK_MAC, mac)} if device.connections else set(),
        )
    # The new board doesn't have the lineage of the old one's copy, so a repair offers to restore it.
    store = await async_get_copy_store(hass)
    store.history(mac).inherit(store.history(old))
    await store.async_save()
    hass.config_entries.async_update_entry(entry, unique_id=mac, data={**entry.data, **entry_data(endpoint)})
    async_follow_replaced_board(hass, old, mac)
    await hass.config_entries.async_reload(entry.entry_id)
