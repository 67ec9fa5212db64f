"""What a release stored opens whole: the board's records, and Home Assistant's entry, entities and copy."""

import json
import shutil

from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pixel_strip.const import DOMAIN
from devkit.chips import CHIPS
from devkit.control import Control
from devkit.noise_proxy import NoiseProxy
from devkit.release.items import chosen, read_items
from tests.integration.house import Dialog, repairs
from tests.release.recordings import cut_to

RED, GREEN, BLUE, MAGENTA = (255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 0, 255)
# Estimates and counts, which depend on the moment.
MEASURED = ("sensor.", "binary_sensor.")


async def updated_board(release, start_firmware):
    """Today's firmware, flashed over the release's records."""
    board = await start_firmware(release.text("board.yaml"))
    board.kill()
    shutil.copytree(release.folder / "records", board.records, dirs_exist_ok=True)
    await board.start()
    return board


async def check_all_is_there(release, board):
    recorded = release.data("items.yaml")
    async with Control(board.port) as control:
        items = await read_items(control)
    assert items["storage"]["state"] == "ok"
    assert cut_to(chosen(items), recorded) == recorded
    # No item holds the painted picture.
    desk = board.watch(16, CHIPS["TZ2812"], 90)
    await desk.until(lambda pixels: list(pixels) == [RED, GREEN, *[BLUE] * 68, *[MAGENTA] * 20])


def old_entry(release, hass, hass_storage, link):
    for path in release.folder.glob("copies*.json"):
        copies = json.loads(release.text(path.name))
        hass_storage[copies["key"]] = copies
    stored = json.loads(release.text("config_entry.json"))
    link.key = stored["data"]["noise_psk"]
    kept = ("domain", "entry_id", "minor_version", "options", "source", "title", "unique_id", "version")
    entry = MockConfigEntry(**{key: stored[key] for key in kept}, data=stored["data"] | {"port": link.port})
    entry.add_to_hass(hass)
    return entry


async def test_the_boards_records_open(release, start_firmware):
    await check_all_is_there(release, await updated_board(release, start_firmware))


async def test_the_entry_loads_and_keeps_its_entities(release, start_firmware, home, hass_storage):
    board, entities = await updated_board(release, start_firmware), release.data("entities.yaml")
    registry, devices = er.async_get(home), dr.async_get(home)
    async with NoiseProxy(board.port, "") as link:
        entry = old_entry(release, home, hass_storage, link)
        device_ids = {
            name: devices.async_get_or_create(config_entry_id=entry.entry_id, identifiers={(DOMAIN, name)}).id
            for name in {entity["device"] for entity in entities.values()}
        }
        for entity_id, entity in entities.items():
            domain, _, name = entity_id.partition(".")
            # Under an id of the user's own, so that an entity that was made anew can't pass for the old one.
            registry.async_get_or_create(
                domain, DOMAIN, entity["unique_id"], config_entry=entry, suggested_object_id=f"my_{name}"
            )
        await home.config_entries.async_setup(entry.entry_id)
        await home.async_block_till_done()
        assert entry.state is ConfigEntryState.LOADED
        assert repairs(home) == {}

        for entity_id, then in entities.items():
            now = home.states.get(entity_id.replace(".", ".my_"))
            assert now, entity_id
            assert now.state != "unavailable", entity_id
            assert registry.async_get(now.entity_id).device_id == device_ids[then["device"]], entity_id
            assert now.attributes.get("unit_of_measurement") == then["unit"], entity_id
            assert now.attributes.keys() >= set(then["attributes"]), entity_id
            assert set(now.attributes.get("options", ())) >= set(then["options"]), entity_id
            if then["state"] is not None and not entity_id.startswith(MEASURED):
                assert now.state == then["state"], entity_id


async def test_the_copy_restores_a_wiped_board(release, start_firmware, home, hass_storage):
    board = await start_firmware(release.text("board.yaml"))
    async with NoiseProxy(board.port, "") as link:
        await home.config_entries.async_setup(old_entry(release, home, hass_storage, link).entry_id)
        dialog = await (await Dialog.repair(home, "restore")).choose("restore")
        assert dialog.finished, dialog.result
        await check_all_is_there(release, board)
