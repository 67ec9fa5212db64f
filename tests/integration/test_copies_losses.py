"""A board that comes back with less than it had."""

import re
import shutil
from contextlib import nullcontext

import pytest
from homeassistant.config_entries import SOURCE_RECONFIGURE
from homeassistant.helpers import entity_registry as er

from custom_components.pixel_strip.copies import Kind
from devkit.five_strips import FIVE_STRIPS
from devkit.waiting import wait_for
from tests.client.tampering import tamper
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import Dialog, add_board, repairs, turn_on
from tests.integration.mishaps import (
    NEW_MAC,
    NOOK,
    OTHER_YAML,
    assert_restored,
    copy_now,
    damage,
    edited,
    failing_flash,
    history,
    move_in,
    names,
    preview,
    reflash,
    restart,
    restart_home_assistant,
    wipe,
)


async def remember_flash(entry, board, folder):
    """Returns what puts the flash back as it is now."""
    await restart(entry, board, lambda board: shutil.copytree(board.records, folder))

    def go_back(board):
        shutil.rmtree(board.records)
        shutil.copytree(folder, board.records)

    return go_back


@pytest.mark.parametrize("mishap", [wipe, damage])
async def test_a_board_that_lost_its_records_is_offered_its_copy(hass, board, entry, lived_in, mishap):
    await restart(entry, board, mishap)
    # Life goes on meanwhile: the board is set up anew a dozen times and restarts, and so does Home Assistant.
    for pixels in range(41, 53):
        await entry.runtime_data.client.configure("window", {"pixels": pixels})
        await copy_now(hass, entry)
    await turn_on(hass, "light.window")
    await restart(entry, board)
    await restart_home_assistant(hass, entry)
    assert history(entry).offered.record == lived_in.record
    assert hass.states.get(NOOK).state == "unavailable"

    dialog = await Dialog.repair(hass, "restore")
    assert "5 strips, 1 changed setting, 1 zone, 1 preset, 1 palette." in dialog.text
    assert "replaces**\n\n- Settings of Window: Pixels" in dialog.text
    assert (await dialog.choose("restore")).finished
    await assert_restored(hass, entry, board)


async def test_starting_afresh_removes_the_old_zones_and_keeps_the_copy(hass, board, entry, lived_in):
    await restart(entry, board, damage)
    assert (await (await Dialog.repair(hass, "restore")).choose("afresh")).finished
    assert er.async_get(hass).async_get(NOOK) is None
    assert entry.runtime_data.state.storage.state == "ok"
    await restart(entry, board)
    assert "restore" not in repairs(hass)

    assert (await (await preview(hass, entry, lived_in)).submit()).finished
    await assert_restored(hass, entry, board)


async def test_damage_with_no_copy_is_reported_until_dismissed(hass, board, control):
    await control.configure("desk", pixels=40)
    await board.stop()
    damage(board)
    await board.start()
    entry = await add_board(hass, board)
    assert (await (await Dialog.repair(hass, "damaged")).submit()).finished
    assert not {"damaged", "restore"} & repairs(hass).keys()
    assert entry.runtime_data.state.storage.state == "ok"


async def test_an_unused_board_raises_no_repair_when_it_restarts(hass, board, entry):
    await copy_now(hass, entry)
    await restart(entry, board, wipe)
    assert "restore" not in repairs(hass)


@pytest.mark.parametrize("firmware", [nullcontext, as_first_firmware])
async def test_presets_that_a_failing_flash_did_not_take_are_offered_after_the_restart(hass, board, control, firmware):
    await control.configure("desk", pixels=40)
    await board.restart()
    with firmware():
        entry = await add_board(hass, board)
        with failing_flash(board):
            for name in ("One", "Two"):
                await entry.runtime_data.client.save_preset("desk", name)
            await wait_for(lambda: "storage_failing" in repairs(hass) and len(names(history(entry).newest)) == 2)
            await board.stop()
        await restart(entry, board)
        assert not entry.runtime_data.state.presets
        dialog = await Dialog.repair(hass, "restore")
        assert "brings back**\n\n- Presets: One, Two" in dialog.text
        assert (await dialog.choose("restore")).finished
    assert list(entry.runtime_data.state.presets) == ["One", "Two"]


async def test_what_the_user_deleted_just_before_a_restart_is_no_loss(hass, board, entry, lived_in):
    runtime = entry.runtime_data
    async with runtime.copier._lock:  # So no copy sees the deletions.
        await runtime.client.remove_preset("Evening")
        await runtime.client.remove_zone("nook")
        await runtime.client.configure("desk", {"pixels": 41})
        await board.stop()
        await wait_for(lambda: not runtime.available)
    assert names(history(entry).newest) == ["Evening"]
    await restart(entry, board)
    assert names(history(entry).newest) == []
    assert "restore" not in repairs(hass)


async def test_what_was_deleted_while_home_assistant_was_away_is_no_loss(hass, entry, control, lived_in):
    await hass.config_entries.async_unload(entry.entry_id)
    await control.send("remove_preset", name="Evening")
    await hass.config_entries.async_setup(entry.entry_id)
    assert names(await copy_now(hass, entry)) == []
    assert "restore" not in repairs(hass)


async def test_a_rollback_is_noticed_and_the_repair_goes_when_all_is_back(hass, board, entry, tmp_path):
    client = entry.runtime_data.client
    await client.save_preset("desk", "Old")
    go_back = await remember_flash(entry, board, tmp_path / "older")
    await client.save_zone("nook", strip="desk", name="Nook", first=10, last=19)
    await copy_now(hass, entry)
    go_forward = await remember_flash(entry, board, tmp_path / "newer")

    await restart(entry, board, go_back)
    assert "brings back**\n\n- Zones: Nook" in (await Dialog.repair(hass, "restore")).text
    assert hass.states.get("light.nook").state == "unavailable"
    await restart(entry, board, go_forward)
    assert "restore" not in repairs(hass)
    assert hass.states.get("light.nook").state == "off"


async def test_a_newer_firmwares_lines_are_offered_when_an_older_one_drops_them(hass, board, entry, lived_in, tmp_path):
    client, schedule = entry.runtime_data.client, b"\nschedule name=Advent at=dusk\n"
    drop_it = await remember_flash(entry, board, tmp_path / "older")
    await client.import_record(edited(lived_in.record, lambda lines: lines.replace(b"\n", schedule, 1)))
    with tamper(lambda _, reply: reply.replace(" version=", " version=9")):
        await restart(entry, board)
    assert names(history(entry).newest, Kind.UNKNOWN) == ["schedule Advent"]

    await restart(entry, board, drop_it)
    for pixels in range(41, 53):
        await client.configure("window", {"pixels": pixels})
        await copy_now(hass, entry)
    assert names(history(entry).newest, Kind.UNKNOWN) == []
    dialog = await Dialog.repair(hass, "restore")
    assert "Saved by a newer firmware: schedule Advent" in dialog.text
    assert (await dialog.choose("restore")).finished
    assert schedule in await client.export_record()


@pytest.mark.parametrize("board_keeps_it", [True, False])
async def test_a_strip_that_left_the_yaml_gets_its_set_up_back(hass, board, entry, board_keeps_it):
    client = entry.runtime_data.client
    await client.configure("window", {"pixels": 33})
    await client.save_zone("sill", strip="window", name="Sill", first=1, last=5)
    await hass.async_block_till_done()
    er.async_get(hass).async_update_entity("light.sill", new_entity_id=NOOK)
    await copy_now(hass, entry)
    await reflash(entry, board, OTHER_YAML)
    assert "restore" not in repairs(hass)
    if not board_keeps_it:  # As the first firmware doesn't.
        record = await client.export_record()
        await client.import_record(edited(record, lambda lines: re.sub(rb"\n.*=(window|sill) .*", b"", lines)))
        assert names(await copy_now(hass, entry), Kind.ZONE) == []

    await reflash(entry, board, FIVE_STRIPS)
    if not board_keeps_it:
        assert (await (await Dialog.repair(hass, "restore")).choose("restore")).finished
    assert "restore" not in repairs(hass)
    assert entry.runtime_data.state.strips["window"].pixels == 33
    assert names(history(entry).newest, Kind.ZONE) == ["sill"]
    await wait_for(lambda: hass.states.is_state(NOOK, "off"))


async def test_a_setting_that_the_yaml_overrides_is_no_loss(hass, board, entry):
    await entry.runtime_data.client.configure("shelf", {"pixels": 30})
    await copy_now(hass, entry)
    await reflash(entry, board, OTHER_YAML)
    assert entry.runtime_data.state.strips["shelf"].pixels == 20
    assert "restore" not in repairs(hass)


async def test_a_new_board_takes_a_dead_ones_place_with_its_entities_and_copies(hass, board, entry, start_firmware):
    await entry.runtime_data.client.configure("desk", {"pixels": 20})
    older = await copy_now(hass, entry)
    await move_in(hass, entry)
    board.kill()
    new = await start_firmware(FIVE_STRIPS, mac=NEW_MAC)
    entities = set(er.async_get(hass).entities)
    dialog = await Dialog.config(hass, SOURCE_RECONFIGURE, entry_id=entry.entry_id)
    assert (await dialog.submit(host=new.host, port=new.port)).step == "replace"
    assert entry.unique_id == board.mac
    assert (await dialog.submit()).reason == "replaced"

    assert (await (await Dialog.repair(hass, "restore")).choose("restore")).finished
    await assert_restored(hass, entry, new)
    assert set(er.async_get(hass).entities) == entities
    assert er.async_get(hass).async_get(NOOK).unique_id == f"{NEW_MAC}-nook-light"
    await restart_home_assistant(hass, entry)
    assert older.id in (await (await Dialog.options(hass, entry)).choose("restore")).choices("copy")
