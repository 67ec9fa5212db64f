"""What can happen to a board, and what a person then does with its copies."""

import asyncio
import zlib
from contextlib import contextmanager

from homeassistant.helpers import entity_registry as er

from custom_components.pixel_strip.backup import async_pre_backup
from custom_components.pixel_strip.copies import Kind, store
from devkit.build import build_firmware
from devkit.chips import CHIPS
from devkit.five_strips import PINS, PIXELS
from devkit.waiting import wait_for
from tests.integration.house import Dialog, repairs, turn_on, until_state
from tests.release.recordings import RECORDINGS

NEW_MAC = "02:00:00:00:00:02"
NOOK = "light.reading"
# Its desk has three zones and at most 4 A, and its shelf at most 40 pixels. It has no window.
OTHER_YAML = RECORDINGS[0].text("board.yaml")


async def move_in(hass, entry):
    """Gives a board one of everything, and a zone whose entity has been renamed. Returns its copy."""
    client = entry.runtime_data.client
    await client.configure("desk", {"pixels": 40})
    await client.save_zone("nook", strip="desk", name="Nook", first=10, last=19)
    await client.save_palette("mine", "Mine", [(1, 2, 3), (4, 5, 6)])
    await client.save_preset("desk", "Evening")
    await hass.async_block_till_done()
    er.async_get(hass).async_update_entity("light.nook", new_entity_id=NOOK)
    await hass.async_block_till_done()
    await turn_on(hass, NOOK, rgb_color=(255, 0, 0), brightness=255)
    return await copy_now(hass, entry)


async def assert_restored(hass, entry, board, light=NOOK):
    strip = board.watch(PINS["TZ2812"], CHIPS["TZ2812"], PIXELS)
    state = entry.runtime_data.state
    assert (state.strips["desk"].pixels, list(state.presets), state.palettes["mine"].label) == (40, ["Evening"], "Mine")
    await until_state(hass, light, "on", rgb_color=(255, 0, 0))
    await strip.until_frame(lambda frame: frame.lit == list(range(10, 20)))
    assert not {"restore", "damaged"} & repairs(hass).keys()


def history(entry):
    return entry.runtime_data.copier.history


def names(copy, kind=Kind.PRESET):
    return [thing.name for thing in copy.contents.of_kind(kind)] if copy else []


async def copy_now(hass, entry):
    await async_pre_backup(hass)
    return history(entry).newest


async def restart(entry, board, meanwhile=lambda board: None, *, power_cut=False):
    """Returns once Home Assistant has the board back, and has looked at it."""
    runtime = entry.runtime_data
    board.kill() if power_cut else await board.stop()
    await wait_for(lambda: not runtime.available, "the board to go")
    meanwhile(board)
    await board.start()
    await wait_for(lambda: runtime.available, "the board to come back")
    await copy_now(runtime.hass, entry)


async def reflash(entry, board, block):
    program = await asyncio.to_thread(build_firmware, block)
    await restart(entry, board, lambda board: setattr(board, "program", program))


async def restart_home_assistant(hass, entry):
    """As far as the copies go: all that is known of them is read from the storage again."""
    await async_pre_backup(hass)
    await hass.config_entries.async_unload(entry.entry_id)
    del hass.data[store._STORE]
    await hass.config_entries.async_setup(entry.entry_id)
    await hass.async_block_till_done()


def edited(record, change):
    """A whole record, whose lines are what `change` makes of this one's."""
    body = change(record.rpartition(b"\n")[0])
    return body + b"\nend crc=%d" % zlib.crc32(body)


def wipe(board):
    for key in board.records.iterdir():
        key.unlink()


def damage(board):
    for key in board.records.iterdir():
        key.write_bytes(key.read_bytes()[::-1])


@contextmanager
def failing_flash(board):
    """Reads work and writes fail, since each is drafted in a file that now can't be made."""
    draft = board.records / "pixel-strip.pixel_strip.draft.new"
    draft.mkdir()
    yield
    draft.rmdir()


async def preview(hass, entry, copy, source=None):
    """The page that asks whether to restore a copy."""
    dialog = await (await Dialog.options(hass, entry)).choose("restore")
    if source:
        await dialog.submit(source=source)
    return await dialog.submit(copy=copy.id)


async def undo(hass, entry):
    dialog = await (await Dialog.options(hass, entry)).choose("undo")
    assert (await dialog.submit()).finished, dialog.text
