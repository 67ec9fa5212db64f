"""When Home Assistant copies a board, and how it stores the copies."""

import asyncio
import base64
import json
from datetime import timedelta
from itertools import count

from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from custom_components.pixel_strip.copies import STORAGE_KEY, KeepReason, Kind
from custom_components.pixel_strip.copies.store import history_key
from custom_components.pixel_strip.diagnostics import async_get_config_entry_diagnostics
from devkit.proxy import Proxy
from devkit.waiting import wait_for
from tests.client.tampering import overhear
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import Dialog, add_board, repairs, turn_on
from tests.integration.mishaps import copy_now, history, move_in, names, restart_home_assistant
from tests.release.recordings import RECORDINGS


async def pass_time(hass, **time):
    async_fire_time_changed(hass, dt_util.utcnow() + timedelta(**time))
    await hass.async_block_till_done()


async def test_the_copy_follows_the_board_and_is_in_home_assistants_storage(hass, board, entry, control, hass_storage):
    await control.send("save_preset", light="desk", name="Evening")
    await wait_for(lambda: names(history(entry).newest) == ["Evening"])
    copy = await copy_now(hass, entry)
    # Where, and in the form in which, the first version of the integration looks for it.
    stored, first = hass_storage[STORAGE_KEY], json.loads(RECORDINGS[0].text("copies.json"))
    assert (stored["version"], stored["minor_version"]) == (first["version"], first["minor_version"])
    assert stored["data"][board.mac].keys() == first["data"][board.mac].keys()
    assert base64.b64decode(stored["data"][board.mac]["record"]) == copy.record
    assert hass_storage[history_key(board.mac)]["data"]["copies"][-1]["id"] == copy.id


async def test_a_painting_is_copied_once_the_board_has_saved_it(hass, entry):
    await copy_now(hass, entry)
    await entry.runtime_data.client.paint("desk", {3: (1, 2, 3)})
    await wait_for(lambda: history(entry).newest.contents.of_kind(Kind.PAINTING))


async def test_the_last_ten_set_ups_are_listed_and_outlast_a_restart(hass, entry):
    for number in range(12):
        await entry.runtime_data.client.save_preset("desk", f"P{number}")
        await copy_now(hass, entry)
    await restart_home_assistant(hass, entry)
    dialog = await (await Dialog.options(hass, entry)).choose("restore")
    labels = list(dialog.choices("copy").values())
    assert [label.split(": ")[1] for label in labels] == [f"5 strips, {n} presets" for n in range(12, 2, -1)]
    assert labels[0].startswith(f"{dt_util.as_local(history(entry).newest.taken):%Y-%m-%d %H:%M}")
    assert repairs(hass).keys() <= {"framing"}


async def test_a_lights_state_only_freshens_the_newest_copy_and_in_no_hurry(hass, board, entry, hass_storage):
    await move_in(hass, entry)
    runtime = entry.runtime_data
    await wait_for(lambda: runtime.state.storage.edits)
    before = await copy_now(hass, entry)
    ids, dated = [copy.id for copy in history(entry).copies], hass_storage[history_key(board.mac)]
    singles, saves = hass_storage[STORAGE_KEY], runtime.state.storage.saves
    with overhear() as requests:
        await turn_on(hass, "light.window", brightness=77)
        await wait_for(lambda: runtime.state.storage.saves > saves)
    assert not [request for request in requests if request.startswith("export")]

    await runtime.copier.async_refresh()
    await pass_time(hass, minutes=1)
    assert hass_storage[STORAGE_KEY] is singles
    await pass_time(hass, minutes=16)
    assert b"brightness=77" in base64.b64decode(hass_storage[STORAGE_KEY]["data"][board.mac]["record"])
    assert hass_storage[history_key(board.mac)] is dated
    assert [copy.id for copy in history(entry).copies] == ids
    assert history(entry).newest.since == before.since


async def test_a_preset_is_copied_while_a_light_changes_ten_times_a_second_over_a_slow_link(hass, board, control):
    for number in range(31):
        await control.send("save_preset", light="desk", name=f"{number:02} {'я' * 30}")
        await control.send("save_zone", zone=f"z{number}", strip="shelf", name="я" * 32, from_=0, to=9)

    async def flicker():
        for step in count():
            await control.set("desk", on=1, brightness=1 + step * 37 % 255)
            await asyncio.sleep(0.1)

    async with Proxy(board.port) as link:
        entry = await add_board(hass, link)
        link.go_slow(0.015)
        flickering = asyncio.create_task(flicker())
        try:
            await entry.runtime_data.client.save_preset("desk", "Late")
            await wait_for(lambda: "Late" in names(history(entry).newest), within_s=60)
        finally:
            flickering.cancel()
        assert len(history(entry).newest.record) > 5 * 2880, "it takes longer to read than a light stays the same"
        await hass.config_entries.async_unload(entry.entry_id)


async def test_the_first_versions_store_opens_whole_and_once(hass, board, hass_storage):
    stored = json.loads(RECORDINGS[0].text("copies.json"))
    single = stored["data"][board.mac]
    earlier = base64.b64decode(single["record"]).replace(b"key=team", b"key=club")
    displaced = single | {"taken": "2026-01-02T03:04:05+00:00", "record": base64.b64encode(earlier).decode()}
    stored["data"] |= {f"{board.mac}-earlier": displaced, "02:00:00:00:00:09": single, "02:00:00:00:00:0a": {}}
    hass_storage[STORAGE_KEY] = stored
    entry = await add_board(hass, board)
    for _ in range(2):
        await copy_now(hass, entry)
        first, second, _blank = history(entry).copies
        assert (first.record, first.keep_reason, first.taken.month) == (earlier, KeepReason.BEFORE_RESTORE, 1)
        assert (second.record, second.strips) == (base64.b64decode(single["record"]), single["strips"])
        assert history(entry).offered is second
        # Nothing is taken from the first version, should the user go back to it.
        assert hass_storage[STORAGE_KEY]["data"] == stored["data"]
        await restart_home_assistant(hass, entry)
    dialog = await (await Dialog.options(hass, entry)).choose("restore")
    await dialog.submit(source="02:00:00:00:00:09")
    (label,) = dialog.choices("copy").values()
    assert label.endswith(": 3 strips, 19 changed settings, 2 zones, 1 removed zone, 1 preset, 1 palette, 1 painting")


async def test_a_copy_that_cannot_be_read_leaves_the_others(hass, board, entry, hass_storage, caplog):
    good = await move_in(hass, entry)
    hass_storage[history_key(board.mac)]["data"]["copies"].insert(0, {"packed": "AAAA"})
    await restart_home_assistant(hass, entry)
    assert history(entry).newest.id == good.id
    assert "can't be read" in caplog.text


async def test_diagnostics_have_the_memory_the_flash_and_the_copies_without_their_records(hass, board):
    board.environment["PIXEL_STRIP_HEAP_KB"] = "4000"
    await board.restart()
    entry = await add_board(hass, board)
    copy = await move_in(hass, entry)
    await wait_for(lambda: entry.runtime_data.state.storage.edits)
    report = await async_get_config_entry_diagnostics(hass, entry)
    memory, flash, newest = report["memory"], report["flash"], report["copies"][0]
    assert 0 < memory["free"] < 4000 * 1024
    assert memory["counted"] > 0
    assert 0 < flash["used"] < flash["room"] < flash["size"] == 448 * 1024
    assert flash["held"] == {"strips": (), "zones": 0, "presets": 0, "palettes": 0, "playlists": 0, "effects": 0}
    assert {kind for kind, n in newest["holds"].items() if n} == {"setting", "zone", "preset", "palette"}
    assert newest["since"] == copy.since.isoformat()
    assert len(json.dumps(newest)) < 500


async def test_diagnostics_of_the_first_firmware_leave_out_what_it_does_not_tell(hass, board):
    with as_first_firmware():
        entry = await add_board(hass, board)
        await copy_now(hass, entry)
        report = await async_get_config_entry_diagnostics(hass, entry)
    assert (report["memory"], report["flash"], len(report["copies"])) == (None, None, 1)
    assert repairs(hass).keys() <= {"framing"}
