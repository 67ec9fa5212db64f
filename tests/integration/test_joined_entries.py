"""A joined light's entry is changed, unloaded and removed, and its parts come and go."""

from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from custom_components.pixel_strip import async_remove_config_entry_device
from custom_components.pixel_strip.backup import async_pre_backup
from custom_components.pixel_strip.joined.layout import Fault, Problem
from devkit.waiting import wait_for
from tests.integration.acting import BLACK, BLUE, GREEN, RED, add_zone
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import turn_on, until_state
from tests.integration.joining import DESK, JOINED, KITCHEN, PARTS, STAIRS, WHOLE


async def test_a_change_keeps_the_entities_lets_a_part_go_and_takes_one_in(hass, joined_lounge):
    lounge = joined_lounge
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    changed = lounge.definition(KITCHEN, WHOLE, DESK)
    hass.config_entries.async_update_entry(lounge.entry, title="Snug", data=changed.as_data())
    await until_state(hass, JOINED, "on", parts=[KITCHEN, WHOLE, DESK], friendly_name="Snug")
    await lounge.until(RED, WHOLE, STAIRS)
    await wait_for(lambda: (lounge.light(STAIRS).joined, lounge.light(DESK).offset) == (0, 64), "the new places")

    hass.config_entries.async_update_entry(lounge.entry, data=lounge.definition().as_data())
    await wait_for(lambda: lounge.light(STAIRS).offset == 13, "the stairs to be taken in again")


async def test_removing_it_takes_its_parts_out_of_the_picture_also_those_that_are_away(hass, joined_lounge):
    lounge = joined_lounge
    await turn_on(hass, JOINED, effect="comet", rgb_color=RED)
    await lounge.second.leave()
    await hass.config_entries.async_remove(lounge.entry.entry_id)
    assert er.async_get(hass).async_get(JOINED) is None
    await async_pre_backup(hass)
    await lounge.second.board.start()
    await lounge.restart_home_assistant()
    await wait_for(lambda: not any(lounge.light(part).joined for part in PARTS), "the parts to leave")
    for part in PARTS:
        await until_state(hass, part, "on", effect="comet", rgb_color=RED)


async def test_while_it_is_disabled_the_picture_goes_on(hass, joined_lounge):
    lounge, entry_id = joined_lounge, joined_lounge.entry.entry_id
    await turn_on(hass, JOINED, effect="comet")
    await hass.config_entries.async_set_disabled_by(entry_id, ConfigEntryDisabler.USER)
    assert lounge.entry.state is ConfigEntryState.NOT_LOADED
    await turn_on(hass, DESK, brightness=9)
    await hass.config_entries.async_set_disabled_by(entry_id, None)
    await until_state(hass, JOINED, "on", effect="comet")
    assert all(part.in_picture for part in lounge.runtime().parts)
    (device,) = dr.async_entries_for_config_entry(dr.async_get(hass), entry_id)
    assert not await async_remove_config_entry_device(hass, lounge.entry, device)


async def test_a_removed_zone_or_board_keeps_its_place_and_the_rest_work(hass, lounge):
    zone = await add_zone(hass, lounge.first.entry, "Nook", 0, 4)
    await lounge.join(zone, STAIRS, KITCHEN)
    joined, gone = lounge.runtime(), tuple(map(lounge.house.ref_of, (zone, STAIRS)))
    await lounge.first.runtime.client.remove_zone("nook")
    await hass.config_entries.async_remove(lounge.second.entry.entry_id)
    await turn_on(hass, JOINED, rgb_color=BLUE, brightness=255)
    await lounge.until([BLACK] * 13 + [BLUE] * 22, DESK, KITCHEN)
    assert (lounge.light(KITCHEN).canvas, lounge.light(KITCHEN).offset) == (34, 12)
    assert set(joined.problems) == {Problem(Fault.MISSING, (ref,)) for ref in gone}
    await until_state(hass, JOINED, "on", parts=[KITCHEN])


async def test_a_board_that_goes_back_to_the_first_firmware_is_left_out(hass, joined_lounge):
    lounge = joined_lounge
    with as_first_firmware(lounge.second.board.port):
        await hass.config_entries.async_reload(lounge.second.entry.entry_id)
        await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
        await lounge.until([RED] * 13 + [BLACK] * 7 + [RED] * 22)
        assert lounge.runtime().problems == (Problem(Fault.TOO_OLD, (lounge.house.ref_of(STAIRS),)),)


async def test_one_that_grows_too_long_goes_on_working(hass, lounge):
    await lounge.join(DESK, (STAIRS, False, 4096 - 20))
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    assert (lounge.light(STAIRS).canvas, lounge.runtime().problems) == (4096, ())
    await lounge.configure(DESK, pixels=14)
    await turn_on(hass, JOINED, rgb_color=GREEN)
    await lounge.until(GREEN, DESK, STAIRS)
    assert lounge.runtime().problems == (Problem(Fault.TOO_LONG, figure=4097),)


async def test_zones_that_come_to_overlap_are_a_problem(hass, lounge):
    left, right = [await add_zone(hass, lounge.first.entry, *zone) for zone in (("Left", 0, 4), ("Right", 5, 9))]
    await lounge.join(left, right)
    assert not lounge.runtime().problems
    await lounge.first.runtime.client.save_zone("right", first=4)
    assert lounge.runtime().problems == (Problem(Fault.OVERLAP, tuple(map(lounge.house.ref_of, (left, right)))),)
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    await lounge.until([RED] * 10 + [BLACK] * 3, DESK)
