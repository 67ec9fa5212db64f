"""Brings the copies of the boards' records up to date before Home Assistant makes a backup."""

import asyncio

from homeassistant.core import HomeAssistant

from .const import DOMAIN
from .copies import async_get_copy_store


async def async_pre_backup(hass: HomeAssistant) -> None:
    entries = hass.config_entries.async_loaded_entries(DOMAIN)
    await asyncio.gather(*(entry.runtime_data.copier.async_refresh() for entry in entries))
    await (await async_get_copy_store(hass)).async_save()


async def async_post_backup(hass: HomeAssistant) -> None:
    """Home Assistant takes the platform only if it has both functions."""
