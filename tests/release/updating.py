"""Puts what a release stored under today's firmware and today's integration."""

import shutil

from pytest_homeassistant_custom_component.common import MockConfigEntry

from devkit.chips import CHIPS
from devkit.control import Control
from devkit.release.items import chosen, read_items
from tests.release.recordings import cut_to

# The first recording has no wire.yaml.
_FIRST_WIRE = [{"pin": 16, "chip": "TZ2812", "pixels": ["ff0000", "00ff00", *["0000ff"] * 68, *["ff00ff"] * 20]}]


async def updated_board(release, start_firmware, records="records", **options):
    """Today's firmware, flashed over the release's records."""
    board = await start_firmware(release.text("board.yaml"), **options)
    board.kill()
    shutil.copytree(release.folder / records, board.records, dirs_exist_ok=True)
    await board.start()
    return board


async def check_all_is_there(release, board):
    recorded = release.data("items.yaml")
    async with Control(board.port) as control:
        items = await read_items(control)
    assert items["storage"]["state"] == "ok"
    assert cut_to(chosen(items), recorded) == recorded
    for strip in release.data("wire.yaml") if release.has("wire.yaml") else _FIRST_WIRE:
        wanted = [tuple(bytes.fromhex(pixel)) for pixel in strip["pixels"]]
        await board.watch(strip["pin"], CHIPS[strip["chip"]], len(wanted)).until(wanted.__eq__)


def put_in_storage(release, hass_storage, *patterns):
    for path in (path for pattern in patterns for path in release.folder.glob(pattern)):
        stored = release.json(path)
        hass_storage[stored["key"]] = stored


def add_entry(hass, stored, **data):
    kept = ("domain", "entry_id", "minor_version", "options", "source", "title", "unique_id", "version")
    entry = MockConfigEntry(**{key: stored[key] for key in kept}, data=stored["data"] | data)
    entry.add_to_hass(hass)
    return entry


def old_entry(release, hass, hass_storage, link):
    """The board's entry with its copies. `link` is the encryption in front of the board."""
    put_in_storage(release, hass_storage, "copies*.json")
    stored = release.json("config_entry.json")
    link.key = stored["data"]["noise_psk"]
    return add_entry(hass, stored, port=link.port)
