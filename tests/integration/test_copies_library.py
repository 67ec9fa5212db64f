"""Playlists, own colours and presets with a painting or zones, in the copies."""

import json
from copy import deepcopy
from dataclasses import replace

import pytest

from custom_components.pixel_strip.client import MenuEntry, Step
from custom_components.pixel_strip.copies import STORAGE_KEY, Kind, SetUpPart, store
from custom_components.pixel_strip.copies.comparison import SkipReason, expected_skips, reported_parts
from custom_components.pixel_strip.diagnostics import async_get_config_entry_diagnostics
from devkit.chips import CHIPS
from devkit.five_strips import PINS, PIXELS
from devkit.waiting import wait_for
from tests.integration.acting import BLACK, BLUE, GREEN, RED, WHITE, act, light
from tests.integration.house import Dialog, repairs, turn_off, turn_on, until_state
from tests.integration.mishaps import copy_now, history, names, preview, restart, wipe
from tests.integration.playing import ROOM, save_plain, save_playlist, save_room, shows_only
from tests.integration.test_copies_history import Days
from tests.integration.test_copies_losses import remember_flash
from tests.integration.test_copies_restore import rewritten

PICTURES = {
    "Dots": [RED, BLACK, BLUE, *[BLACK] * 57].__eq__,
    "Marquee": shows_only(RED, WHITE, background=BLUE),
    "Flag": [*[GREEN] * 15, *[WHITE] * 45].__eq__,
    "Room": ROOM.__eq__,
}


@pytest.fixture
async def furnished(hass, entry):
    """The presets of `PICTURES`, and Advent, which plays them. Returns the copy."""
    client = entry.runtime_data.client
    await client.paint("desk", {0: RED, 2: BLUE}, background=BLACK)
    await act(hass, "save_preset", name="Dots")
    await act(hass, "set_effect", effect="theater_chase", colors="red, white", background="blue", reverse=True)
    await act(hass, "save_preset", name="Marquee")
    await client.save_palette("flag", "Flag", [GREEN, WHITE], positions=[0, 50], hard=True)
    await act(hass, "set_effect", effect="gradient", palette="Flag", tuning="own")
    await act(hass, "save_preset", name="Flag")
    await save_room(hass, entry)
    await save_playlist(hass, "Advent", *PICTURES, end="hold")
    await turn_on(hass, "light.desk", effect="Advent", brightness=255)
    return await copy_now(hass, entry)


async def cut_the_power(hass, entry, board, hass_storage):
    saves = entry.runtime_data.state.storage.saves
    await turn_on(hass, "light.window")
    await wait_for(lambda: entry.runtime_data.state.storage.saves > saves)
    await restart(entry, board, power_cut=True)


async def wipe_and_restore(hass, entry, board, hass_storage):
    await restart(entry, board, wipe)
    dialog = await Dialog.repair(hass, "restore")
    assert "2 zones, 4 presets, 1 palette, 1 playlist" in dialog.text
    assert "- Palettes: Flag\n- Playlists: Advent" in dialog.text
    assert (await dialog.choose("restore")).finished


async def restore_a_backup(hass, entry, board, hass_storage):
    """Home Assistant's copies are only what was in its storage at the backup, and the board is empty."""
    backup = deepcopy({key: value for key, value in hass_storage.items() if key.startswith(STORAGE_KEY)})
    await restart(entry, board, wipe)
    await hass.config_entries.async_unload(entry.entry_id)
    del hass.data[store._STORE]
    hass_storage.update(backup)
    await hass.config_entries.async_setup(entry.entry_id)
    assert (await (await Dialog.repair(hass, "restore")).choose("restore")).finished


@pytest.mark.parametrize("mishap", [cut_the_power, wipe_and_restore, restore_a_backup])
async def test_it_is_all_back_on_the_wire(hass, board, entry, furnished, hass_storage, mishap):
    assert not furnished.contents.of_kind(Kind.UNKNOWN)
    await mishap(hass, entry, board, hass_storage)
    desk = board.watch(PINS["TZ2812"], CHIPS["TZ2812"], PIXELS)
    await until_state(hass, "light.desk", "on", effect="Advent")
    for step, shows in enumerate(PICTURES.values()):
        if step:
            await act(hass, "set_effect", effect_step="next")
        await desk.until(shows)
    assert "restore" not in repairs(hass)
    library = {part: value for part, value in furnished.contents.parts.items() if part.kind is not Kind.PAINTING}
    assert library.items() <= reported_parts(entry.runtime_data.state).items()
    assert entry.runtime_data.state.presets["Marquee"].reverse


async def test_a_preview_tells_of_each_new_field_and_of_a_rename(hass, entry, furnished):
    client = entry.runtime_data.client
    await client.rename_preset("Dots", "*Spots*")
    await client.put_preset(replace(client.state.presets["Marquee"], reverse=False))
    await client.save_palette("flag", "Flag", [GREEN, WHITE], positions=[0, 60], hard=True)
    await save_playlist(hass, "Lent", "fire")
    assert (await preview(hass, entry, furnished)).placeholders["changes"].split("\n\n") == [
        "**Restoring renames**",
        "- Presets: &#42;Spots&#42; to Dots",
        "**Restoring replaces**",
        "- Presets: Marquee\n- Palettes: Flag\n- Playlists: Advent",
        "**Restoring removes**",
        "- Playlists: Lent",
    ]


async def test_a_smaller_or_older_board_is_expected_to_skip_what_it_cannot_take(entry, furnished):
    def skipped(**board):
        state = entry.runtime_data.state
        found = expected_skips(furnished.contents, replace(state, board=replace(state.board, **board)))
        return {part.name for part in found}, set(found.values())

    assert skipped() == (set(), set())
    assert skipped(max_bodies=1, max_playlists=0) == ({"Room", "Advent"}, {SkipReason.NO_ROOM})
    assert skipped(features=("blobs",)) == ({"Dots", "Marquee", "Room", "flag", "Advent"}, {SkipReason.NOT_ALLOWED})


async def test_playlists_past_the_limit_are_skipped_held_and_counted(hass, entry):
    await save_playlist(hass, "Advent", "snow")
    copy = await copy_now(hass, entry)
    line = next(line for line in copy.record.split(b"\n") if line.startswith(b"playlist "))
    copy = rewritten(entry, copy, line, b"\n".join(line.replace(b"Advent", b"L%02d" % n) for n in range(18)))
    expected = {SetUpPart(Kind.PLAYLIST, name): SkipReason.NO_ROOM for name in ("L16", "L17")}
    assert expected_skips(copy.contents, entry.runtime_data.state) == expected
    assert await entry.runtime_data.copier.async_restore(copy) == expected
    assert "had no room for 2 playlists" in (await Dialog.repair(hass, "held")).text
    assert (await async_get_config_entry_diagnostics(hass, entry))["flash"]["held"]["playlists"] == 2


async def test_a_playlist_or_a_new_name_that_a_rollback_took_is_a_loss(hass, board, entry, tmp_path):
    await save_plain(hass, "Cherry", RED)
    go_back = await remember_flash(entry, board, tmp_path / "older")
    await entry.runtime_data.client.rename_preset("Cherry", "Ruby")
    await copy_now(hass, entry)
    await restart(entry, board, go_back)
    dialog = await Dialog.repair(hass, "restore")
    assert "renames**\n\n- Presets: Cherry to Ruby" in dialog.text
    await dialog.choose("afresh")
    await save_playlist(hass, "Advent", "Cherry")
    await copy_now(hass, entry)
    await restart(entry, board, go_back)
    assert "brings back**\n\n- Playlists: Advent" in (await Dialog.repair(hass, "restore")).text


async def test_what_was_renamed_or_handed_over_and_dropped_unseen_is_no_loss(hass, board, entry, control):
    client = entry.runtime_data.client
    await save_plain(hass, "Cherry", RED)
    await save_playlist(hass, "Advent", "Cherry", "snow")
    await client.save_palette("mine", "Zoë's own", [RED, BLUE])
    await client.put_preset(replace(client.state.presets["Cherry"], name="Guest", speed=1, origin=7))
    await client.save_palette("guest", "Guest", [RED, BLUE], origin=7)
    await client.save_playlist("Visit", [Step(MenuEntry(effect="fire"), 1000)], origin=7)
    assert len((await copy_now(hass, entry)).contents.handed_over) == 3
    await hass.config_entries.async_unload(entry.entry_id)
    await control.send("rename_preset", name="Cherry", to="Ruby")
    await control.send("remove_preset", name="Guest")
    await control.send("remove_palette", key="guest")
    await control.send("remove_playlist", name="Visit")
    await board.restart()
    await hass.config_entries.async_setup(entry.entry_id)
    assert names(await copy_now(hass, entry)) == ["Ruby"]
    assert "restore" not in repairs(hass)


async def test_a_playing_playlist_causes_no_copy(hass, entry):
    runtime = entry.runtime_data
    await save_plain(hass, "Cherry", RED)
    await save_playlist(hass, "Quick", "fire", "Cherry", "snow", seconds=0.5)
    saves = runtime.state.storage.saves
    await turn_on(hass, "light.desk", effect="Quick")
    await wait_for(lambda: runtime.state.storage.saves > saves)
    first, count = await copy_now(hass, entry), len(history(entry).copies)
    for _ in range(2):
        step = light(entry).step
        await wait_for(lambda step=step: light(entry).step != step)
        assert not runtime.copier._lights_changed
        assert (await copy_now(hass, entry)).id == first.id
    assert len(history(entry).copies) == count
    await turn_off(hass, "light.desk")
    assert runtime.copier._lights_changed


def test_handing_over_and_renaming_push_out_no_copy():
    days = Days()
    had_it = days.copy("preset name=Gone speed=1", "preset name=N0")
    days.copy("preset name=N0")
    for number in range(1, 30):
        days.copy(f"preset name=N{number}")
    assert days.has(had_it)
    set_ups = days.history.copies[-10:-1]
    for number in range(30):
        days.copy("preset name=N29", f"preset name=Guest{number} speed={number} origin=7", minutes=120)
    assert all(map(days.has, [had_it, *set_ups]))


async def test_diagnostics_have_the_playlists_and_their_steps(hass, board, entry, control):
    await save_plain(hass, "Cherry", RED)
    await save_playlist(hass, "Advent", "Cherry", "snow", shuffle=True)
    await copy_now(hass, entry)
    report = json.loads(json.dumps(await async_get_config_entry_diagnostics(hass, entry)))
    assert (report["state"]["playlists"]["Advent"]["shuffle"], report["copies"][0]["holds"]["playlist"]) == (True, 1)
    assert report["steps"]["Advent"] == [
        {"effect": None, "preset": "Cherry", "duration_ms": 600_000},
        {"effect": "snow", "preset": None, "duration_ms": 600_000},
    ]
    await save_playlist(hass, "Lent", "fire")
    await hass.config_entries.async_reload(entry.entry_id)
    board.kill()
    await until_state(hass, "light.desk", "unavailable")
    assert list((await async_get_config_entry_diagnostics(hass, entry))["steps"]["Lent"]) == ["error"]
