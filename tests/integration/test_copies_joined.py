"""Copies and backups of boards that have gaps, or parts of a joined light."""

import json
import re

from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pixel_strip.backup import async_pre_backup
from custom_components.pixel_strip.const import DOMAIN
from custom_components.pixel_strip.copies import Kind
from custom_components.pixel_strip.joined import house as joined_house
from custom_components.pixel_strip.joined.part_names import joined_entries
from tests.client.tampering import tamper
from tests.integration.acting import BLUE, RED, act
from tests.integration.house import Dialog, repairs, turn_on, until_state
from tests.integration.joining import JOINED, PARTS
from tests.integration.mishaps import OTHER_YAML, copy_now, preview, reflash, restart, wipe
from tests.integration.neighbours import start_home_assistant, stop_home_assistant
from tests.integration.test_actions_join import SHELF, join, parts_of


async def test_what_a_board_stores_of_a_joined_light_is_no_set_up(hass, board, entry):
    await entry.runtime_data.client.configure("desk", {"pixels": 40})
    before = await copy_now(hass, entry)
    await join(hass, "Lounge", "light.desk", SHELF)
    await act(hass, "set_effect", JOINED, effect="comet", speed=20, tuning="own")
    await act(hass, "set_effect", JOINED, effect="fire", tuning="own")
    after = await copy_now(hass, entry)
    assert all(word in after.record for word in (b"\ntie ", b"\njoined_tuning "))
    assert (after.contents.parts, after.contents.of_kind(Kind.UNKNOWN)) == (before.contents.parts, [])


async def test_lost_gaps_are_offered_and_restored_also_past_a_shortened_strips_end(hass, board, entry):
    await entry.runtime_data.client.configure("desk", {"gaps": "5-9,50-55"})
    await entry.runtime_data.client.configure("desk", {"pixels": 40})
    await copy_now(hass, entry)
    await restart(entry, board)
    assert "restore" not in repairs(hass)
    await restart(entry, board, wipe)
    dialog = await Dialog.repair(hass, "restore")
    assert "Gaps" in dialog.text
    assert (await dialog.choose("restore")).finished, dialog.text
    assert entry.runtime_data.state.strips["desk"].gaps == "5-9,50-55"


async def test_the_preview_says_that_an_older_board_has_no_gaps(hass, entry):
    await entry.runtime_data.client.configure("desk", {"gaps": "5-9"})
    copy = await copy_now(hass, entry)
    with tamper(lambda _, reply: re.sub(r"(?m)(^strip .*) gaps=\S*", r"\1", reply)):
        await hass.config_entries.async_reload(entry.entry_id)
        assert "Settings of Desk: Gaps (this board's YAML or firmware" in (await preview(hass, entry, copy)).text


async def test_gaps_are_restored_to_a_board_whose_strip_is_too_short_for_them(hass, board, entry):
    await entry.runtime_data.client.configure("shelf", {"gaps": "50-55"})
    copy = await copy_now(hass, entry)
    await reflash(entry, board, OTHER_YAML)
    dialog = await preview(hass, entry, copy)
    assert "Gaps (this board's YAML" not in dialog.text
    await dialog.submit()
    assert entry.runtime_data.state.strips["shelf"].gaps == "50-55"


async def test_a_backup_brings_a_joined_light_back_with_its_look(hass, hass_storage, lounge):
    await join(hass, "Lounge", *PARTS)
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    await async_pre_backup(hass)
    (entry,) = joined_entries(hass)
    backup = json.dumps([hass_storage[f"{DOMAIN}.joined"], entry.entry_id, entry.title, dict(entry.data)])
    await turn_on(hass, JOINED, rgb_color=BLUE)
    await act(hass, "unjoin", JOINED)
    await async_pre_backup(hass)
    await stop_home_assistant(hass)
    for neighbour in (lounge.first, lounge.second):
        await neighbour.board.stop()
        wipe(neighbour.board)
        await neighbour.board.start()

    hass_storage[f"{DOMAIN}.joined"], entry_id, title, data = json.loads(backup)
    MockConfigEntry(domain=DOMAIN, entry_id=entry_id, title=title, data=data).add_to_hass(hass)
    del hass.data[joined_house._HOUSE]
    await joined_house.async_get_joined_house(hass)
    await start_home_assistant(hass)
    await until_state(hass, JOINED, "on", rgb_color=RED)
    assert parts_of(hass) == list(PARTS)
    await lounge.until(RED)
