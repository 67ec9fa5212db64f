"""Saves copies of the boards' records, and the joined lights' looks, before Home Assistant makes a backup."""

import asyncio

from homeassistant.core import HomeAssistant

from .const import DOMAIN
from .copies import async_get_copy_store
from .joined.definition import is_joined
from .joined.house import async_get_joined_house


async def async_pre_backup(hass: HomeAssistant) -> None:
    entries = hass.config_entries.async_loaded_entries(DOMAIN)
    await asyncio.gather(*(entry.runtime_data.copier.async_refresh() for entry in entries if not is_joined(entry)))
    await (await async_get_joined_house(hass)).memory.async_save()
    await (await async_get_copy_store(hass)).async_save()


async def async_post_backup(hass: HomeAssistant) -> None:
    """Home Assistant takes the platform only if it has both functions."""
