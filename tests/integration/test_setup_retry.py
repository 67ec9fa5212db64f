"""An entry whose board is away when it is set up."""

from homeassistant.config_entries import ConfigEntryState
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pixel_strip.const import DOMAIN
from devkit.process import free_port
from devkit.proxy import Proxy
from devkit.waiting import wait_for
from tests.integration.house import repairs
from tests.integration.mishaps import NEW_MAC


async def test_another_board_that_turns_up_at_the_address_is_reported_without_waiting(hass, board):
    async with Proxy(free_port()) as address:
        entry = MockConfigEntry(domain=DOMAIN, unique_id=NEW_MAC, data={"host": address.host, "port": address.port})
        entry.add_to_hass(hass)
        await hass.config_entries.async_setup(entry.entry_id)
        await wait_for(lambda: address.accepted >= 3, "two more tries")
        assert (entry.state, repairs(hass)) == (ConfigEntryState.SETUP_RETRY, {})
        address.target_port = board.port
        await wait_for(lambda: "wrong_board" in repairs(hass))
