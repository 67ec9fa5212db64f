"""Zones as lights, their entities, and the dialogs that make them."""

import pytest
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from custom_components.pixel_strip import async_remove_config_entry_device
from custom_components.pixel_strip.const import DOMAIN
from devkit.waiting import wait_for
from tests.integration.house import Dialog, turn_off, turn_on, until_state

RED, BLUE, DARK = (255, 0, 0), (0, 0, 255), (0, 0, 0)


async def add_zone(dialog, name, first, last):
    await dialog.choose("zone_add")
    return await dialog.submit(name=name, **{"from": first, "to": last})


@pytest.fixture
async def dialog(hass, entry):
    """The desk's zone menu, with the zones Left and Right made."""
    dialog = await (await Dialog.options(hass, entry, "desk")).choose("zones")
    await add_zone(dialog, "Left", 0, 19)
    await add_zone(dialog, "Right", 40, 59)
    assert dialog.step == "zones"
    return dialog


async def test_turning_the_strip_off_darkens_its_zones_and_turning_it_on_brings_them_back(hass, dialog, desk):
    look = [RED] * 20 + [DARK] * 20 + [BLUE] * 20
    await turn_on(hass, "light.left", rgb_color=RED, brightness=255)
    await turn_on(hass, "light.right", rgb_color=BLUE, brightness=255)
    await desk.until(lambda pixels: pixels == look)
    assert hass.states.get("light.desk").state == "on"

    await turn_off(hass, "light.desk")
    await desk.until_dark()
    assert [hass.states.get(f"light.{name}").state for name in ("desk", "left", "right")] == ["off"] * 3

    await turn_on(hass, "light.desk")
    await desk.until(lambda pixels: pixels == look)


async def test_a_strip_with_zones_takes_a_colour(hass, dialog, desk):
    await turn_on(hass, "light.left", rgb_color=RED, brightness=255)
    await turn_on(hass, "light.desk", rgb_color=BLUE, brightness=255)
    await desk.until(lambda pixels: pixels[20:] == [BLUE] * 40)
    await until_state(hass, "light.desk", "on", rgb_color=BLUE, effect="off")


async def test_other_lights_keep_their_ids_names_and_areas_when_zones_change(hass, entry, dialog):
    entities, devices = er.async_get(hass), dr.async_get(hass)
    study = ar.async_get(hass).async_create("Study")
    left = entities.async_update_entity("light.left", new_entity_id="light.reading", name="Reading")
    devices.async_update_device(left.device_id, area_id=study.id)
    right_device = entities.async_get("light.right").device_id
    before = set(entities.entities)

    await add_zone(dialog, "Middle", 20, 29)
    for zone, last in (("middle", 39), ("left", 9)):
        await (await dialog.choose("zone_pick")).submit(zone=zone)
        await dialog.submit(name=zone.title(), **{"from": 0, "to": last})
    await (await dialog.choose("zone_remove")).submit(zone="right")

    def ids(name):
        keys = {"select": ("palette", "direction"), "number": ("speed", "intensity"), "text": ("colours", "background")}
        return {f"light.{name}"} | {f"{domain}.{name}_effect_{key}" for domain in keys for key in keys[domain]}

    assert set(entities.entities) == before - ids("right") | ids("middle")
    assert hass.states.get("light.right") is None
    assert devices.async_get(right_device) is None
    # From 2026.12 on, Home Assistant keeps the device's name in front.
    assert hass.states.get("light.reading").name in ("Reading", "Left Reading")
    assert devices.async_get(entities.async_get("light.reading").device_id).area_id == study.id
    assert entry.runtime_data.state.zones["left"].last == 9


async def test_a_renamed_zone_keeps_its_entity(hass, dialog):
    await (await dialog.choose("zone_pick")).submit(zone="left")
    await dialog.submit(name="Links 🛋", **{"from": 0, "to": 19})
    assert hass.states.get("light.left").name == "Links 🛋"


async def test_a_zone_removed_while_home_assistant_was_away_loses_its_entities(hass, entry, dialog, control):
    await hass.config_entries.async_unload(entry.entry_id)
    await control.send("remove_zone", zone="right")
    await hass.config_entries.async_setup(entry.entry_id)
    assert er.async_get(hass).async_get("light.right") is None
    assert hass.states.get("light.left").state == "off"


async def test_only_the_device_of_a_light_that_is_gone_can_be_deleted(hass, entry, dialog):
    devices = dr.async_get(hass)
    gone = devices.async_get_or_create(
        config_entry_id=entry.entry_id, identifiers={(DOMAIN, f"{entry.unique_id}-gone")}
    )
    for device in dr.async_entries_for_config_entry(devices, entry.entry_id):
        assert await async_remove_config_entry_device(hass, entry, device) == (device.id == gone.id)


async def test_a_zone_removed_while_its_form_is_open_ends_the_dialog(entry, dialog):
    await (await dialog.choose("zone_pick")).submit(zone="left")
    await entry.runtime_data.client.remove_zone("left")
    assert (await dialog.submit(name="Left", **{"from": 0, "to": 1})).reason == "gone"


async def test_a_zone_that_comes_back_has_its_light_again(hass, dialog, control):
    await control.send("remove_zone", zone="right")
    await wait_for(lambda: hass.states.get("light.right") is None)
    await control.send("save_zone", zone="right", strip="desk", name="Right", from_=1, to=2)
    await until_state(hass, "light.right", "off")


@pytest.mark.parametrize(
    ("name", "first", "last", "errors"),
    [
        ("  ", 0, 1, {"name": "no_name"}),
        ("é" * 33, 0, 1, {"name": "long_name"}),
        (" LEFT", 0, 1, {"name": "name_taken"}),
        ("New", 5, 4, {"to": "backwards"}),
        ("New", 5, 60, {"to": "past_end"}),
    ],
)
async def test_a_bad_zone_is_refused_with_its_cause(entry, dialog, name, first, last, errors):
    assert (await add_zone(dialog, name, first, last)).errors == errors
    assert entry.runtime_data.state.zones.keys() == {"left", "right"}


async def test_a_board_takes_32_zones_and_says_why_not_more(hass, dialog):
    for number in range(30):
        await add_zone(dialog, f"Zone {number}", number, number)
    assert len(hass.states.async_entity_ids("light")) == 5 + 32
    assert (await add_zone(dialog, "One more", 0, 0)).errors == {"base": "refused"}
    assert "32" in dialog.placeholders["message"]


async def test_markup_in_a_name_stays_text(hass, dialog):
    name = "![x](http://example.org) <b>{y}"
    await add_zone(dialog, name, 0, 1)
    assert name in {state.name for state in hass.states.async_all("light")}
    assert not set("![]<>{}") & set(dialog.placeholders["zones"])


async def test_the_zones_can_go_back_to_the_yaml(hass, dialog):
    await (await dialog.choose("strip_menu", "reset")).submit(settings=False, zones=True)
    assert dialog.finished
    assert len(hass.states.async_entity_ids("light")) == 5
