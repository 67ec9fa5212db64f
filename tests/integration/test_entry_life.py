"""An entry that is disabled, or is first set up on too old a Home Assistant."""

from homeassistant import const
from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pixel_strip.const import DOMAIN
from tests.integration.house import repairs
from tests.integration.mishaps import restart, wipe


async def test_disabling_a_board_removes_its_repairs_and_enabling_it_brings_them_back(hass, board, entry, lived_in):
    await restart(entry, board, wipe)
    assert "restore" in repairs(hass)
    await hass.config_entries.async_set_disabled_by(entry.entry_id, ConfigEntryDisabler.USER)
    assert repairs(hass) == {}
    await hass.config_entries.async_set_disabled_by(entry.entry_id, None)
    assert "restore" in repairs(hass)


async def test_too_old_a_home_assistant_gets_no_actions_and_the_entry_says_why(hass, board, monkeypatch):
    monkeypatch.setattr(const, "MAJOR_VERSION", 2025)
    entry = MockConfigEntry(domain=DOMAIN, unique_id=board.mac, data={"host": board.host, "port": board.port})
    entry.add_to_hass(hass)
    await hass.config_entries.async_setup(entry.entry_id)
    assert (entry.state, entry.error_reason_translation_key) == (ConfigEntryState.SETUP_ERROR, "home_assistant_too_old")
    assert not hass.services.async_services_for_domain(DOMAIN)
