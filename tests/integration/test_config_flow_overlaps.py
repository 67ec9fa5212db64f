"""The config flow where it meets another flow, or a key that it uses itself."""

from homeassistant.config_entries import SOURCE_RECONFIGURE

from custom_components.pixel_strip.config_flow import _DUMMY_KEY
from custom_components.pixel_strip.const import DOMAIN
from devkit.five_strips import FIVE_STRIPS
from devkit.noise_proxy import NoiseProxy
from devkit.waiting import wait_for
from tests.integration.house import Dialog, add_board
from tests.integration.mishaps import NEW_MAC
from tests.integration.test_config_flow import announce, known_to_esphome


async def test_a_discovered_board_that_replaces_another_is_no_longer_offered(hass, entry, start_firmware):
    new = await start_firmware(FIVE_STRIPS, mac=NEW_MAC)
    assert (await announce(hass, new, NEW_MAC)).step == "confirm"
    dialog = await Dialog.config(hass, SOURCE_RECONFIGURE, entry_id=entry.entry_id)
    assert (await dialog.submit(host=new.host, port=new.port)).step == "replace"
    assert (await dialog.submit()).reason == "replaced"
    assert entry.unique_id == NEW_MAC
    assert not hass.config_entries.flow.async_progress_by_handler(DOMAIN)


async def test_a_board_whose_key_is_the_dummy_key_is_added_and_the_probe_is_closed(hass, board):
    async with NoiseProxy(board.port, _DUMMY_KEY) as encrypted:
        known_to_esphome(hass, encrypted, encrypted.key)
        entry = await add_board(hass, encrypted)
        assert (entry.unique_id, entry.data["noise_psk"]) == (board.mac, _DUMMY_KEY)
        await wait_for(lambda: encrypted.connections == 1, "only the entry's connection to be left")
