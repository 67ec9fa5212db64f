"""Pixel Strip: addressable LED strips on an ESPHome board that owns their settings and renders their frames."""

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ConfigEntryAuthFailed, ConfigEntryError, ConfigEntryNotReady
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.device_registry import DeviceEntry
from homeassistant.helpers.typing import ConfigType

from .actions import async_register_actions
from .actions.choices import async_follow_choices, async_load_choices
from .card import async_setup_card
from .changes import async_setup_changes
from .client import EncryptionError, PixelStripError, UnreachableError
from .connection.announcements import async_setup_announcements
from .connection.endpoints import async_create_client
from .connection.setup_retry import async_forget_retries, async_retry_when_back
from .const import DOMAIN
from .copies import async_get_copy_store
from .entities.devices import async_follow_devices, is_current
from .errors import translated
from .joined.definition import is_joined
from .joined.house import async_get_joined_house, joined_house
from .joined.runtime import AnyConfigEntry
from .library import async_get_library
from .repairs.issues import async_follow_issues, async_report_failed_setup, async_set_issues
from .repairs.joined_issues import async_follow_joined_issues
from .runtime import Runtime
from .version import too_old
from .voice import async_setup_voice

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)
PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.LIGHT,
    Platform.NUMBER,
    Platform.SELECT,
    Platform.SENSOR,
    Platform.SWITCH,
    Platform.TEXT,
]
JOINED_PLATFORMS = [Platform.LIGHT, Platform.NUMBER, Platform.SELECT, Platform.TEXT]


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Sets up what all boards share."""
    if too_old():
        return True  # Each entry says so.
    await async_setup_announcements(hass)
    await async_get_joined_house(hass)
    async_follow_joined_issues(hass)
    async_setup_changes(hass)
    async_register_actions(hass)
    await async_load_choices(hass)
    async_setup_voice(hass)
    async_setup_card(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: AnyConfigEntry) -> bool:
    if versions := too_old():
        raise ConfigEntryError(
            translation_domain=DOMAIN, translation_key="home_assistant_too_old", translation_placeholders=versions
        )
    if is_joined(entry):
        entry.runtime_data = joined_house(hass).async_add_entry(entry)
        async_follow_devices(entry.runtime_data)
        await hass.config_entries.async_forward_entry_setups(entry, JOINED_PLATFORMS)
        return True
    store = await async_get_copy_store(hass)
    library = await async_get_library(hass)
    client = async_create_client(hass, entry)
    try:
        await client.connect()
    except EncryptionError as error:
        raise translated(error, ConfigEntryAuthFailed) from error
    except PixelStripError as error:
        async_report_failed_setup(hass, entry, error)
        if isinstance(error, UnreachableError):
            async_retry_when_back(hass, entry)
        raise translated(error, ConfigEntryNotReady) from error

    async_forget_retries(hass, entry)
    runtime = entry.runtime_data = Runtime(hass, entry, client, store, library)
    runtime.async_start()
    entry.async_on_unload(runtime.async_stop)
    joined_house(hass).async_add_board(runtime)
    async_follow_devices(runtime)
    async_follow_issues(runtime)
    async_follow_choices(runtime)
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    return True


async def async_unload_entry(hass: HomeAssistant, entry: AnyConfigEntry) -> bool:
    if entry.disabled_by:
        (await async_get_library(hass)).async_leave(entry)
        async_set_issues(hass, entry, [])
    return await hass.config_entries.async_unload_platforms(entry, JOINED_PLATFORMS if is_joined(entry) else PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: AnyConfigEntry) -> None:
    """The copies of the board's set-up stay, for the board that follows it."""
    (await async_get_joined_house(hass)).async_remove_entry(entry)
    library = await async_get_library(hass)
    library.async_leave(entry)
    library.ledger.forget(entry.entry_id)
    async_forget_retries(hass, entry)
    async_set_issues(hass, entry, [])


async def async_remove_config_entry_device(hass: HomeAssistant, entry: AnyConfigEntry, device: DeviceEntry) -> bool:
    """Lets the user delete the device of a strip or zone that the board no longer has."""
    return hasattr(entry, "runtime_data") and not is_current(entry.runtime_data, device)
