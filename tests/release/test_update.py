"""An update from the first release, one half after the other. The old half is a stand-in made from its recording."""

import pytest
from homeassistant.exceptions import ServiceValidationError

from devkit.control import Control
from devkit.noise_proxy import NoiseProxy
from devkit.release.responses import CALLS
from devkit.waiting import wait_for
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import call, repairs
from tests.release.entities import OldEntities
from tests.release.recordings import RECORDINGS
from tests.release.updating import check_all_is_there, old_entry, updated_board

FIRST = RECORDINGS[0]
SHELF = "light.my_shelf"
NEW_CALLS = {
    "set_effect": {"effect": "fire", "tuning": "own"},
    "save_playlist": {"name": "Advent", "steps": [{"effect": "snow", "duration": 60}]},
    "set_shape": {"type": "ring"},
    "import_wled": {"presets": CALLS["import_wled"]["presets"]},
}


async def check_nothing_changed(home, board, entities):
    await home.async_block_till_done()
    entities.check()
    await check_all_is_there(FIRST, board)
    assert repairs(home) == {}


async def check_new_calls_work(home):
    for action, data in NEW_CALLS.items():
        await call(home, f"pixel_strip.{action}", SHELF, **data)
    await wait_for(lambda: {"Advent", "Red"} <= set(home.states.get(SHELF).attributes["effect_list"]), "their names")


async def test_the_integration_and_then_the_firmware(start_firmware, home, hass_storage):
    board = await updated_board(FIRST, start_firmware)
    async with NoiseProxy(board.port, "") as link:
        entry = old_entry(FIRST, home, hass_storage, link)
        entities = OldEntities(home, entry, FIRST.data("entities.yaml"))
        with as_first_firmware(link.port):
            await home.config_entries.async_setup(entry.entry_id)
            for action, data in NEW_CALLS.items():
                with pytest.raises(ServiceValidationError, match="Update the firmware") as refusal:
                    await call(home, f"pixel_strip.{action}", SHELF, **data)
                assert "rename" not in str(refusal.value), action
            await check_nothing_changed(home, board, entities)
            await board.stop()
            await wait_for(lambda: home.states.get(SHELF).state == "unavailable", "the board to be away")

        await board.start()
        await wait_for(lambda: home.states.get(SHELF).state == "on", "the board to be back")
        await check_nothing_changed(home, board, entities)
        await check_new_calls_work(home)


async def test_the_firmware_and_then_the_integration(start_firmware, home, hass_storage):
    board = await updated_board(FIRST, start_firmware)
    *_, restore, last = FIRST.data("protocol.yaml")
    async with Control(board.port) as old_client:
        # The old integration restores its copy and steps a brightness, which ends where the recording did.
        await old_client.set("shelf", effect="fire")
        for exchange in (*restore["exchanges"], *last["exchanges"]):
            assert (await old_client.raw(exchange["request"])).startswith("ok")
    await check_all_is_there(FIRST, board)
    await board.restart()  # From here on it reads its own format.

    async with NoiseProxy(board.port, "") as link:
        entry = old_entry(FIRST, home, hass_storage, link)
        entities = OldEntities(home, entry, FIRST.data("entities.yaml"))
        await home.config_entries.async_setup(entry.entry_id)
        await check_nothing_changed(home, board, entities)
        await check_new_calls_work(home)
