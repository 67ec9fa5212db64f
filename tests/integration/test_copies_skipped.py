"""What a restore expects to skip, and copies that come from another firmware or an interrupted write."""

import re
from unittest.mock import patch

import pytest
from homeassistant.helpers.storage import Store

from custom_components.pixel_strip.copies import CopyStore, Kind, SetUpPart
from custom_components.pixel_strip.copies.comparison import SkipReason, expected_skips
from custom_components.pixel_strip.copies.contents import read_contents
from custom_components.pixel_strip.diagnostics import async_get_config_entry_diagnostics
from tests.client.tampering import tamper
from tests.integration.acting import BLUE
from tests.integration.house import turn_on, until_state
from tests.integration.mishaps import copy_now, preview
from tests.integration.test_copies_restore import rewritten


def setting(field):
    return SetUpPart(Kind.SETTING, field, "shelf")


@pytest.mark.parametrize(
    ("line", "skipped"),
    [
        (b"setting strip=shelf sparkle=1", setting("sparkle")),
        (b"setting strip=shelf chip=NO_SUCH_CHIP", setting("chip")),
        (b"setting strip=shelf skip=5000", setting("skip")),
        (b"zone id=window strip=shelf name=Clash from=0 to=1", SetUpPart(Kind.ZONE, "window", "shelf")),
        (b"setting strip=shelf chip=TZ2812", None),
        (b"setting strip=shelf skip=2", None),
        (b"setting strip=shelf color_order=auto", None),
    ],
)
async def test_a_restore_skips_just_what_was_expected(entry, lived_in, line, skipped):
    copy = rewritten(entry, lived_in, b"\n", b"\n" + line + b"\n")
    expected = {skipped: SkipReason.NOT_ALLOWED} if skipped else {}
    assert expected_skips(copy.contents, entry.runtime_data.state) == expected
    assert await entry.runtime_data.copier.async_restore(copy) == expected


async def test_a_painting_that_the_flash_has_no_room_for_is_reported_as_skipped(hass, entry):
    await entry.runtime_data.client.paint("desk", {0: BLUE})
    copy = await copy_now(hass, entry)
    with tamper(lambda _, reply: re.sub(r"unsaved_pictures=\S*", "unsaved_pictures=desk", reply)):
        skipped = await entry.runtime_data.copier.async_restore(copy)
    assert skipped == {SetUpPart(Kind.PAINTING, "", "desk"): SkipReason.NO_ROOM}


def test_a_newer_firmwares_field_is_a_part_of_its_own():
    parts = read_contents(b"record format=2\npreset name=Late shimmer=3").parts
    assert parts[SetUpPart(Kind.UNKNOWN, "preset Late shimmer")] == ("3",)
    assert SetUpPart(Kind.PRESET, "Late") in parts


def test_a_later_line_without_a_blob_removes_the_painting():
    painted = b"record format=2\npicture strip=desk blob=0123456789ab-3"
    assert read_contents(painted).of_kind(Kind.PAINTING) == [SetUpPart(Kind.PAINTING, "", "desk")]
    assert read_contents(painted + b"\npicture strip=desk").of_kind(Kind.PAINTING) == []


async def test_nothing_is_restored_if_the_disk_cannot_be_read_back(hass, entry, lived_in):
    await entry.runtime_data.client.save_preset("shelf", "Late")
    dialog = await preview(hass, entry, lived_in)
    with patch.object(Store, "async_load", side_effect=OSError("input/output error")):
        assert (await dialog.submit()).reason == "undo_not_stored"
    assert "Late" in entry.runtime_data.state.presets


async def test_the_latest_light_states_outlast_a_restart_as_the_same_copy(hass, board, entry, lived_in):
    await turn_on(hass, "light.window")
    latest = await copy_now(hass, entry)
    assert (latest.id, latest.record != lived_in.record) == (lived_in.id, True)
    again = CopyStore(hass)
    await again.async_load()
    loaded = again.history(board.mac).newest
    assert (loaded.id, loaded.record, loaded.started) == (latest.id, latest.record, latest.started)


async def test_diagnostics_of_a_board_that_is_away_say_why_they_lack_its_memory(hass, board, entry):
    board.kill()
    await until_state(hass, "light.desk", "unavailable")
    report = await async_get_config_entry_diagnostics(hass, entry)
    assert (report["connected"], list(report["memory"])) == (False, ["error"])
    assert report["timing"]["desk"]["chip"] == "TZ2812"
