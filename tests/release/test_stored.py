"""What a release stored opens whole: the board's records, and Home Assistant's entries, entities, copies and ledger."""

import base64
import zlib

from homeassistant.config_entries import ConfigEntryState

from custom_components.pixel_strip.copies.store import async_get_copy_store
from devkit.control import Control
from devkit.noise_proxy import NoiseProxy
from devkit.release.items import chosen, read_items
from devkit.release.probes import probe
from devkit.waiting import poll
from tests.integration.house import Dialog, repairs, until_state
from tests.release.entities import OldEntities, renamed
from tests.release.recordings import cut_to, releases_with
from tests.release.updating import add_entry, check_all_is_there, old_entry, put_in_storage, updated_board


async def check_what_no_item_shows(release, board):
    async with Control(board.port) as control:
        for then in release.data("probes.yaml") if release.has("probes.yaml") else ():
            now = cut_to(await probe(control, then["request"]), then["gives"])
            assert {name: now.get(name) for name in then["gives"]} == then["gives"], then["request"]


async def test_the_boards_records_open(release, start_firmware):
    board = await updated_board(release, start_firmware)
    await check_all_is_there(release, board)
    await check_what_no_item_shows(release, board)


async def test_the_entry_loads_and_keeps_its_entities(release, start_firmware, home, hass_storage):
    board = await updated_board(release, start_firmware)
    async with NoiseProxy(board.port, "") as link:
        entry = old_entry(release, home, hass_storage, link)
        entities = OldEntities(home, entry, release.data("entities.yaml"))
        await home.config_entries.async_setup(entry.entry_id)
        await home.async_block_till_done()
        assert entry.state is ConfigEntryState.LOADED
        assert repairs(home) == {}
        entities.check()


async def test_the_copy_restores_a_wiped_board(release, start_firmware, home, hass_storage):
    board = await start_firmware(release.text("board.yaml"))
    async with NoiseProxy(board.port, "") as link:
        entry = old_entry(release, home, hass_storage, link)
        await home.config_entries.async_setup(entry.entry_id)
        dialog = await (await Dialog.repair(home, "restore")).choose("restore")
        assert dialog.finished, dialog.result
        await check_all_is_there(release, board)
        await home.config_entries.async_unload(entry.entry_id)
    await check_what_no_item_shows(release, board)


@releases_with("copies_history.json")
async def test_every_copy_of_the_history_is_there(release, home, hass_storage):
    put_in_storage(release, hass_storage, "copies*.json")
    history = (await async_get_copy_store(home)).history(release.json("config_entry.json")["unique_id"])
    then = release.json("copies_history.json")["data"]["copies"]
    assert len(then) > 1
    assert [(copy.id, copy.since.isoformat(), copy.firmware) for copy in history.copies] == [
        (copy["id"], copy["since"], copy["firmware"]) for copy in then
    ]
    # The newest has the lights' later states.
    assert [copy.record for copy in history.copies[:-1]] == [
        zlib.decompress(base64.b64decode(copy["packed"])) for copy in then[:-1]
    ]


@releases_with("ledger.json")
async def test_a_board_that_was_away_follows_the_ledger(release, start_firmware, home, hass_storage):
    stored = release.json("second/config_entry.json")
    board = await updated_board(release, start_firmware, "second/records", mac=stored["unique_id"])
    async with Control(board.port) as control:

        async def replicas():
            return {name for name, item in (await read_items(control)).items() if item.get("origin", "0") != "0"}

        async def has_followed():
            return await replicas() == {"preset Dusk"}

        assert await replicas() == {"preset Nightfall", "palette my_passing"}
        put_in_storage(release, hass_storage, "ledger.json")
        await home.config_entries.async_setup(add_entry(home, stored, port=board.port).entry_id)
        await poll(has_followed, "the new name and the deletion")


@releases_with("joined")
async def test_a_joined_light_gives_a_blank_board_its_look_shape_and_painting(
    release, start_firmware, home, hass_storage
):
    stored, shown = release.json("second/config_entry.json"), release.data("joined/shown.yaml")
    board = await start_firmware(release.text("board.yaml"), mac=stored["unique_id"])
    put_in_storage(release, hass_storage, "joined/memory.json")
    joined = add_entry(home, release.json("joined/config_entry.json"))
    entities = OldEntities(home, joined, release.data("joined/entities.yaml"))
    await home.config_entries.async_setup(add_entry(home, stored, port=board.port).entry_id)
    await until_state(home, renamed(shown["entity_id"]), "on", effect="picture")

    async with Control(board.port) as control:

        async def is_painted():
            lines = {light: (await control.send("painting", light=light))[1] for light in shown["paintings"]}
            return {light: line.fields for light, line in lines.items()} == shown["paintings"]

        await poll(is_painted, "the painting")
        items = cut_to(chosen(await read_items(control)), shown["shapes"])
    assert {name: item for name, item in items.items() if "joined/" in name} == shown["shapes"]
    await home.async_block_till_done()
    entities.check()
    assert repairs(home) == {}
