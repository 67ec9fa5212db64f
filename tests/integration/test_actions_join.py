"""The actions that join and unjoin lights."""

import asyncio

import pytest
import voluptuous as vol
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import entity_registry as er

from custom_components.pixel_strip.const import DOMAIN
from custom_components.pixel_strip.joined.part_names import joined_entries
from tests.integration.acting import BLACK, RED, act, add_zone, put_in_area
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import turn_on
from tests.integration.joining import DESK, JOINED, KITCHEN, PARTS, STAIRS
from tests.integration.neighbours import refused
from tests.integration.test_actions_descriptions import examples_of

SHELF, WINDOW = "light.shelf", "light.window"


async def join(hass, name, *parts, context=None, **data):
    data = {"name": name, "parts": list(parts)} | data
    await hass.services.async_call(DOMAIN, "join", data, blocking=True, context=context)


def parts_of(hass, entity_id=JOINED):
    return list(hass.states.get(entity_id).attributes["parts"])


def stored(hass):
    return {entry.title: dict(entry.data) for entry in joined_entries(hass)}


async def test_the_light_is_there_at_once_and_has_its_parts_where_they_were_asked(hass, lounge):
    await join(hass, "Living room", DESK, {"light": STAIRS, "reverse": True, "space_before": 5}, KITCHEN)
    assert hass.states.get("light.living_room").name == "Living room"
    await act(hass, "set_pixels", "light.living_room", pixels=[{"from": 12, "to": 19, "color": "red"}], brightness=255)
    await lounge.until([*[BLACK] * 12, RED, *[BLACK] * 5, RED, RED, *[BLACK] * 22])


async def test_the_editors_examples_run(hass, entry):
    er.async_get(hass).async_update_entity("light.desk", new_entity_id="light.sofa")
    await hass.async_block_till_done()
    await join(hass, **examples_of("join"))
    assert parts_of(hass, "light.cove") == ["light.sofa", SHELF]


async def test_what_people_type_works_like_the_clean_form(hass, entry):
    await join(hass, "Lounge", DESK, {"light": SHELF, "reverse": True, "space_before": 15})
    clean = stored(hass)
    desk = er.async_get(hass).async_get(DESK).id
    for first, mode in ((" Light.Desk ", "End to end"), ({"light": DESK, "reverse": None}, "END-TO-END"), (desk, "")):
        await join(hass, "Lounge", first, None, {"light": SHELF, "reverse": "yes", "space_before": "15 px"}, mode=mode)
        assert stored(hass) == clean
    await join(hass, "Lounge", parts=f"{SHELF}, {DESK},", mode=" All alike")
    assert (parts_of(hass), stored(hass)["Lounge"]["mode"]) == ([SHELF, DESK], "alike")


async def test_the_same_name_however_spelt_changes_the_light(hass, entry):
    await asyncio.gather(join(hass, "Café bar", DESK, SHELF), join(hass, "cafe-BAR ", SHELF, DESK))
    registry = er.async_get(hass)
    before = registry.async_get("light.cafe_bar").id
    assert (list(stored(hass)), parts_of(hass, "light.cafe_bar")) == (["Café bar"], [SHELF, DESK])
    registry.async_update_entity("light.cafe_bar", name="Counter")
    await hass.config_entries.async_unload(joined_entries(hass)[0].entry_id)
    await join(hass, "counter", SHELF, DESK, WINDOW)
    assert (len(stored(hass)), parts_of(hass, "light.cafe_bar")) == (1, [SHELF, DESK, WINDOW])
    assert registry.async_get("light.cafe_bar").id == before


async def test_each_refusal_names_its_cause_and_changes_nothing(hass, entry):
    left, middle = await add_zone(hass, entry, "Left", 0, 9), await add_zone(hass, entry, "Middle", 9, 19)
    far = await add_zone(hass, entry, "Far", 50, 59)
    await entry.runtime_data.client.configure("desk", {"pixels": 50})
    hass.states.async_set("light.bulb", "on")
    palette = er.async_get(hass).async_get_entity_id("select", DOMAIN, f"{entry.unique_id}-shelf-palette")
    await join(hass, "Inner", SHELF, WINDOW)
    await join(hass, "Outer", "light.inner", left)
    await join(hass, "Twins", KITCHEN, "light.stairs", mode="alike")
    before = stored(hass)
    for name, parts, words in (
        ("New", [DESK], "New needs at least two parts"),
        ("New", [DESK, DESK], "Desk (light.desk) is used twice"),
        ("New", [SHELF, "light.outer"], "Shelf (light.shelf) is used twice"),
        ("New", [DESK, left], "Desk (light.desk) and Left (light.left) overlap"),
        ("New", [left, middle], "Left (light.left) and Middle (light.middle) overlap"),
        ("New", [SHELF, far], "Far (light.far) has no pixels"),
        ("New", [DESK, "light.twins"], "Twins (light.twins) shows the same picture"),
        ("New", [DESK, {"light": SHELF, "space_before": 3987}], "New comes to 4097 pixels"),
        ("New", [DESK] * 100_000, "New has 100000 parts"),
        ("New", [DESK, "light.bulb"], "light.bulb is not a Pixel Strip light"),
        ("New", [DESK, palette], f"{palette} is not a Pixel Strip light"),
        ("New", [DESK, "light.nothing"], "There is no light light.nothing"),
        ("N" * 65, [DESK, SHELF], "The name is too long"),
        ("Two\nlines", [DESK, SHELF], "plain text on one line"),
        ("Inner", [DESK, "light.inner"], "Inner (light.inner) would be a part of itself"),
        ("Inner", [KITCHEN, "light.outer"], "Outer (light.outer) would be a part of itself"),
        ("Inner", [SHELF, left], "Inner is a part of Outer, which this change would break. Left (light.left) is used"),
        ("Inner", [SHELF, {"light": WINDOW, "space_before": 3970}], "would break. Outer comes to 4100 pixels"),
    ):
        assert words in await refused(join(hass, name, *parts))
        assert stored(hass) == before
    assert "would break. Inner (light.inner) shows" in await refused(join(hass, "Inner", SHELF, WINDOW, mode="alike"))
    await join(hass, "New", DESK, {"light": SHELF, "space_before": 3986})
    await join(hass, "Both", "light.inner", "light.twins", mode="alike")


async def test_fields_that_make_no_sense_are_refused(hass, entry):
    for part, data, words in (
        ({"light": SHELF, "space_before": -1}, {}, "a whole number from 0 to 4096"),
        ({"light": SHELF, "space_before": 1.5}, {}, "a whole number"),
        ({"light": SHELF, "reversed": True}, {}, "reversed"),
        ({"reverse": True}, {}, "light"),
        (7, {}, "a light's entity ID"),
        (SHELF, {"mode": "ring"}, "end_to_end or alike"),
    ):
        with pytest.raises(vol.Invalid, match=words):
            await join(hass, "New", DESK, part, **data)
    assert not stored(hass)


async def test_a_board_with_the_first_firmware_is_refused_by_name(hass, lounge):
    with as_first_firmware(lounge.second.board.port):
        await hass.config_entries.async_reload(lounge.second.entry.entry_id)
        assert "(light.stairs_2) is on the board Board 2, whose firmware" in await refused(join(hass, "New", *PARTS))


async def test_a_part_may_be_away(hass, lounge):
    await hass.config_entries.async_unload(lounge.second.entry.entry_id)
    await join(hass, "Lounge", *PARTS)
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    await hass.config_entries.async_setup(lounge.second.entry.entry_id)
    await lounge.until(RED)


async def test_a_part_of_a_light_that_is_too_long_may_get_shorter(hass, entry):
    await entry.runtime_data.client.configure("desk", {"pixels": 10})
    await join(hass, "Inner", SHELF, {"light": WINDOW, "space_before": 3960})
    await join(hass, "Outer", "light.inner", DESK)
    await entry.runtime_data.client.configure("desk", {"pixels": 60})
    await join(hass, "Inner", SHELF, {"light": WINDOW, "space_before": 3950})
    assert stored(hass)["Inner"]["parts"][1]["space_before"] == 3950


async def test_a_disabled_light_is_not_changed(hass, entry):
    await join(hass, "Lounge", DESK, SHELF)
    await hass.config_entries.async_set_disabled_by(joined_entries(hass)[0].entry_id, ConfigEntryDisabler.USER)
    assert "Lounge is disabled" in await refused(join(hass, "Lounge", SHELF, DESK))
    await act(hass, "unjoin", JOINED)
    assert not stored(hass)


async def test_unjoining_takes_only_joined_lights_that_nothing_holds(hass, entry):
    await join(hass, "Inner", SHELF, WINDOW)
    await join(hass, "Outer", "light.inner", DESK)
    await join(hass, "Third", KITCHEN, DESK)
    desk = er.async_get(hass).async_get(DESK)
    for target, words in (
        ({"entity_id": "light.inner"}, "Inner (light.inner) is a part of Outer (light.outer)"),
        ({"entity_id": ["light.third", DESK]}, "Desk (light.desk) is not a joined light"),
        ({"device_id": desk.device_id}, "Desk (light.desk) is not a joined light"),
        ({"entity_id": "light.nothing"}, "light.nothing is not a joined light"),
        ({"area_id": put_in_area(hass, "Office", DESK).id}, "The target has no joined light"),
    ):
        assert words in await refused(hass.services.async_call(DOMAIN, "unjoin", target, blocking=True))
    await act(hass, "unjoin", "none")
    assert len(stored(hass)) == 3
    await act(hass, "unjoin", area_id=put_in_area(hass, "Office", "light.third").id)
    assert (list(stored(hass)), hass.states.get("light.third")) == (["Inner", "Outer"], None)
    await act(hass, "unjoin", "all")
    assert not stored(hass)
    assert hass.states.get(DESK).state == "off"


async def test_only_administrators_join_and_unjoin(hass, entry, hass_admin_user, hass_read_only_user):
    admin, other = Context(user_id=hass_admin_user.id), Context(user_id=hass_read_only_user.id)
    hass_read_only_user.mock_policy({"entities": True})
    await join(hass, "Lounge", DESK, SHELF, context=admin)
    for call in (join(hass, "Lounge", SHELF, DESK, context=other), act(hass, "unjoin", JOINED, context=other)):
        with pytest.raises(Unauthorized):
            await call
    assert parts_of(hass) == [DESK, SHELF]
