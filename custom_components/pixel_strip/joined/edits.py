"""Makes, changes and removes the config entries of joined lights, after their checks."""

import asyncio
from collections.abc import Collection
from dataclasses import replace

from homeassistant.config_entries import SOURCE_IMPORT, ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..errors import refusal
from . import checks
from .definition import Definition, Ref
from .part_names import data_with_names, joined_entries
from .stored_shape import shape_data

# One edit at a time, or two calls with one name would make two lights.
_LOCK: HassKey[asyncio.Lock] = HassKey(f"{DOMAIN}_joined_edits")


def _lock(hass: HomeAssistant) -> asyncio.Lock:
    return hass.data.setdefault(_LOCK, asyncio.Lock())


@callback
def async_store(hass: HomeAssistant, entry: ConfigEntry, definition: Definition) -> None:
    """Without any check. The joined light follows at once, and keeps its shape."""
    data = data_with_names(hass, definition) | shape_data(entry)
    hass.config_entries.async_update_entry(entry, title=definition.name, data=data)


async def _async_save(hass: HomeAssistant, definition: Definition, entry: ConfigEntry | None) -> ConfigEntry:
    if entry and entry.disabled_by:
        raise refusal("join_disabled", name=entry.title)
    checks.raise_first(checks.faults_of(hass, definition, Ref.of_entry(entry) if entry else None))
    if entry is None:
        data = {"title": definition.name, "data": data_with_names(hass, definition)}
        made = await hass.config_entries.flow.async_init(DOMAIN, context={"source": SOURCE_IMPORT}, data=data)
        return made["result"]
    async_store(hass, entry, definition)
    if entry.state is not ConfigEntryState.LOADED:
        await hass.config_entries.async_reload(entry.entry_id)
    return entry


async def async_join(hass: HomeAssistant, definition: Definition) -> None:
    """Changes the joined light of that name, which keeps its spelling, or makes one. Its light exists afterwards."""
    checks.check_name(definition.name)
    async with _lock(hass):
        entry = checks.entry_named(hass, definition.name)
        await _async_save(hass, replace(definition, name=entry.title) if entry else definition, entry)


def check_own_name(hass: HomeAssistant, name: str, entry: ConfigEntry | None) -> None:
    """Raises unless `entry`, or with None a new joined light, may be called so."""
    if entry is None or name != entry.title:
        checks.check_name(name)
        if (other := checks.entry_named(hass, name)) and other is not entry:
            raise refusal("join_name_taken", name=other.title)


async def async_save(hass: HomeAssistant, definition: Definition, entry: ConfigEntry | None) -> ConfigEntry:
    """Changes `entry`, or with None makes a new joined light. It never touches another of that name."""
    async with _lock(hass):
        check_own_name(hass, definition.name, entry)
        return await _async_save(hass, definition, entry)


async def async_unjoin(hass: HomeAssistant, refs: Collection[Ref]) -> None:
    async with _lock(hass):
        checks.check_unjoining(hass, refs)
        for entry in joined_entries(hass):
            if Ref.of_entry(entry) in refs:
                await hass.config_entries.async_remove(entry.entry_id)


@callback
def async_follow_replaced_board(hass: HomeAssistant, old: str, new: str) -> None:
    """`old` and `new` are MAC addresses."""
    for entry in joined_entries(hass):
        async_store(hass, entry, Definition.of_entry(entry).with_owner_replaced(old, new))
