"""What a restore says before and after it acts, and undoing it."""

import zlib
from dataclasses import replace
from unittest.mock import patch

import pytest
from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError

from custom_components.pixel_strip.copies import Kind
from custom_components.pixel_strip.copies.contents import read_contents
from custom_components.pixel_strip.copies.store import history_key
from devkit.five_strips import FIVE_STRIPS
from devkit.waiting import wait_for
from tests.client.tampering import tamper
from tests.integration.acting import BLACK, BLUE
from tests.integration.house import Dialog, add_board, turn_off, turn_on, until_state
from tests.integration.mishaps import (
    NEW_MAC,
    OTHER_YAML,
    assert_restored,
    copy_now,
    damage,
    edited,
    failing_flash,
    history,
    names,
    preview,
    reflash,
    restart,
    restart_home_assistant,
    undo,
    wipe,
)


def rewritten(entry, copy, old, new):
    """Adds a copy such as another board or firmware would have given."""
    record = edited(copy.record, lambda lines: lines.replace(old, new, 1))
    other = replace(copy, id="other", packed=zlib.compress(record), contents=read_contents(record))
    history(entry).copies.insert(0, other)
    return other


async def test_it_says_what_it_will_do_and_is_undone_with_the_painting(hass, board, entry, lived_in, desk):
    client = entry.runtime_data.client
    await client.remove_zone("nook")
    await client.configure("desk", {"pixels": 60, "reverse": True})
    await client.save_palette("mine", "Mine", [(9, 9, 9), (4, 5, 6)])
    await client.save_preset("desk", "[Late](x) *{0}*")
    await client.paint("desk", {0: BLUE}, background=BLACK, transition_ms=0)
    dialog = await preview(hass, entry, lived_in)
    assert dialog.placeholders["changes"].split("\n\n") == [
        "**Restoring brings back**",
        "- Settings of Desk: Pixels\n- Zones: Nook",
        "**Restoring replaces**",
        "- Settings of Desk: Reverse direction\n- Palettes: Mine",
        "**Restoring removes**",
        "- Presets: &#91;Late&#93;&#40;x&#41; &#42;&#123;0&#125;&#42;\n- Paintings on: Desk",
    ]
    assert (await dialog.submit()).finished
    await assert_restored(hass, entry, board)

    await restart_home_assistant(hass, entry)
    await undo(hass, entry)
    assert "[Late](x) *{0}*" in entry.runtime_data.state.presets
    await desk.until_all([*[BLACK] * 59, BLUE])


async def test_a_restore_that_changes_only_the_lights_is_undone_too(hass, entry, lived_in):
    await entry.runtime_data.client.save_preset("shelf", "Other")
    await copy_now(hass, entry)
    assert (await (await preview(hass, entry, lived_in)).submit()).finished
    dialog = await preview(hass, entry, history(entry).newest)
    assert "No setting, zone, shape, preset, palette, playlist or painting of this board would change." in dialog.text
    await turn_on(hass, "light.window")
    assert (await dialog.submit()).finished
    await until_state(hass, "light.window", "off")
    await turn_off(hass, "light.desk")
    await copy_now(hass, entry)
    await undo(hass, entry)
    await until_state(hass, "light.window", "on")


@pytest.mark.parametrize("mishap", [wipe, damage])
async def test_a_zone_made_on_an_erased_board_is_back_after_an_undo(hass, board, entry, lived_in, mishap):
    await restart(entry, board, mishap)
    await entry.runtime_data.client.save_zone("new", strip="desk", name="New", first=0, last=4)
    dialog = await Dialog.repair(hass, "restore")
    assert "removes**\n\n- Zones: New" in dialog.text
    assert (await dialog.choose("restore")).finished
    assert list(entry.runtime_data.state.zones) == ["nook"]
    await undo(hass, entry)
    assert list(entry.runtime_data.state.zones) == ["new"]
    await undo(hass, entry)
    await assert_restored(hass, entry, board)


async def test_restoring_twice_to_a_board_that_lacks_a_strip_says_so_and_keeps_the_copy(hass, board, entry):
    client = entry.runtime_data.client
    await client.configure("window", {"pixels": 33})
    await client.configure("desk", {"max_current_ma": 9000, "gamma_percent": 200})
    await client.save_zone("sill", strip="window", name="Sill", first=1, last=5)
    await client.paint("window", {0: BLUE})
    good = await copy_now(hass, entry)
    await reflash(entry, board, OTHER_YAML)
    missing = (
        "\n- The strip Window, which this board doesn't have (1 changed setting, 1 zone, 1 painting)"
        "\n- Settings of Desk: Current limit (this board's YAML or firmware doesn't allow that)"
    )
    for _ in range(2):
        dialog = await preview(hass, entry, good)
        assert f"**This can't be restored to this board**\n{missing}\n\n" in dialog.text
        assert (await dialog.submit()).placeholders["unplaced"] == missing
        assert (await dialog.submit()).finished
    assert history(entry).find(good.id).record == good.record


async def test_it_says_which_presets_and_zones_had_no_room(hass, entry, lived_in):
    limits = entry.runtime_data.state.board
    presets = b"".join(b"\npreset name=P%d" % number for number in range(limits.max_presets + 1))
    zones = b"".join(b"\nzone id=z%d strip=desk name=Z%d from=0 to=1" % (n, n) for n in range(limits.max_zones))
    dialog = await preview(hass, entry, rewritten(entry, lived_in, b"\n", zones + presets + b"\n"))
    missing = f"\n- Zones: Nook (no room)\n- Presets: P{limits.max_presets}, Evening (no room)"
    assert missing in dialog.text
    assert f"P7 and {limits.max_presets - 8} more" in dialog.text
    assert (await dialog.submit()).placeholders["unplaced"] == missing


async def test_the_undo_is_stored_before_the_board_is_touched(hass, board, entry, lived_in, hass_storage):
    await entry.runtime_data.client.save_preset("shelf", "Late")
    dialog, stored = await preview(hass, entry, lived_in), []

    def look(request, reply):
        if request.startswith("import"):
            stored.append(hass_storage[history_key(board.mac)]["data"])
        return reply

    with tamper(look):
        await dialog.submit()
    assert names(history(entry).undo) == ["Evening", "Late"]
    assert stored[0]["undo"] == stored[0]["copies"][-1]["id"] == history(entry).undo.id


@pytest.mark.parametrize("from_repair", [False, True])
@pytest.mark.parametrize(
    ("trouble", "reason"),
    [
        (lambda: tamper(lambda _, reply: reply.replace("record size=", "record size=9")), "undo_not_taken"),
        (lambda: patch.object(Store, "_async_write_data", side_effect=WriteError("full")), "undo_not_stored"),
    ],
)
async def test_with_no_way_back_nothing_is_restored(hass, board, entry, lived_in, from_repair, trouble, reason):
    await restart(entry, board, wipe)
    dialog = await (Dialog.repair(hass, "restore") if from_repair else preview(hass, entry, lived_in))
    with trouble():
        await entry.runtime_data.client.save_preset("desk", "New")
        await (dialog.choose("restore") if from_repair else dialog.submit())
    assert dialog.reason == reason
    assert list(entry.runtime_data.state.presets) == ["New"]
    assert entry.runtime_data.awaits_restore


async def test_a_refused_restore_has_a_plain_reason_and_leaves_the_last_undo(hass, board, entry, lived_in):
    client = entry.runtime_data.client
    await client.save_preset("shelf", "Late")
    await (await preview(hass, entry, lived_in)).submit()
    dialog = await preview(hass, entry, rewritten(entry, lived_in, b"format=2", b"format=99"))
    assert (await dialog.submit()).errors == {"base": "too_new"}
    with failing_flash(board):
        await client.save_preset("shelf", "Unsaved")
        await wait_for(lambda: entry.runtime_data.state.storage.state == "failing")
        assert (await (await preview(hass, entry, lived_in)).submit()).errors == {"base": "flash_failed"}
    assert names(history(entry).undo) == ["Evening", "Late"]


async def test_the_copies_outlive_their_entry(hass, board, entry, lived_in, start_firmware):
    await hass.config_entries.async_remove(entry.entry_id)
    new = await start_firmware(FIVE_STRIPS, mac=NEW_MAC)
    entry = await add_board(hass, new)
    await restart_home_assistant(hass, entry)
    assert (await (await preview(hass, entry, lived_in)).submit()).finished
    await assert_restored(hass, entry, new, "light.nook")
    assert names(history(entry).undo, Kind.ZONE) == []
