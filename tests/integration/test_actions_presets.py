"""Presets that hold a brightness, a painting or zones, and renaming one."""

import pytest
from homeassistant.exceptions import ServiceValidationError

from tests.integration.acting import BLACK, BLUE, GREEN, RED, act, add_zone, light, lit, put_in_area
from tests.integration.house import turn_off, turn_on, until_state
from tests.integration.test_actions_targets import device_of


def presets(entry):
    return entry.runtime_data.state.presets


async def test_a_preset_holds_the_brightness_only_if_asked(hass, entry):
    await act(hass, "set_effect", effect="fire", brightness=40)
    await act(hass, "save_preset", name="Any")
    await act(hass, "save_preset", name="Low", with_brightness="yes")
    for data, brightness in [
        ({"effect": "Any"}, 200),
        ({"effect": "Low"}, 40),
        ({"preset": "Low", "brightness": 9}, 9),
    ]:
        await act(hass, "set_effect", effect="comet", brightness=200)
        await act(hass, "set_effect", **data)
        assert (light(entry).effect, light(entry).brightness) == ("fire", brightness)


async def test_a_preset_with_zones_gives_the_same_picture_from_any_state(hass, entry, desk):
    left, right = await add_zone(hass, entry, "Left", 0, 9), await add_zone(hass, entry, "Right", 40, 59)
    await turn_on(hass, "light.desk", rgb_color=BLUE, brightness=255)
    await turn_on(hass, left, rgb_color=RED, brightness=255)
    picture = [RED] * 10 + [BLUE] * 50
    await desk.until_all(picture)
    await act(hass, "save_preset", name="Evening", with_brightness=True, with_zones=True)

    for unsettle in (
        lambda: turn_off(hass, "all"),
        lambda: act(hass, "set_effect", ["light.desk", left, right], effect="fire", brightness=30),
        lambda: act(hass, "set_pixels", right, background="lime"),
    ):
        await unsettle()
        await desk.until(lambda pixels: pixels != picture)
        await act(hass, "set_effect", effect="evening")
        await desk.until_all(picture)
        assert lit(entry) == {"desk", "left"}


async def test_with_zones_a_device_or_an_area_means_the_strip(hass, entry, desk):
    left, right = await add_zone(hass, entry, "Left", 0, 9), await add_zone(hass, entry, "Right", 40, 59)
    await turn_on(hass, left, rgb_color=RED, brightness=255)
    await turn_on(hass, right, rgb_color=GREEN, brightness=255)
    with pytest.raises(ServiceValidationError, match=r"light\.desk shows only its zones"):
        await act(hass, "save_preset", name="Ends")
    with pytest.raises(ServiceValidationError, match=r"light\.left is a zone"):
        await act(hass, "save_preset", left, name="Ends", with_zones=True)
    assert not presets(entry)

    area = put_in_area(hass, "Office", left, right)
    targets = [{"area_id": area.id}, {"device_id": device_of(hass, left).id}, {"entity_id": [left, "light.desk"]}]
    for number, target in enumerate(targets):
        await act(hass, "save_preset", name=f"Ends {number}", with_zones=True, with_brightness=True, **target)
        await turn_off(hass, "all")
        await desk.until_dark()
        await act(hass, "set_effect", preset=f"Ends {number}")
        await desk.until_all([RED] * 10 + [BLACK] * 30 + [GREEN] * 20)


async def test_a_painting_is_saved_and_comes_back(hass, entry, desk):
    await act(hass, "set_pixels", pixels={"0-29": "red", "30-59": "blue"}, brightness=255)
    await act(hass, "save_preset", name="Halves")
    await act(hass, "set_pixels", background="lime")
    await desk.until_all(GREEN)
    await act(hass, "set_effect", effect="halves")
    await desk.until_all([RED] * 30 + [BLUE] * 30)


async def test_lights_must_agree_in_all_that_a_preset_holds(hass, entry):
    both = ["light.desk", "light.shelf"]

    async def assert_differ(**data):
        with pytest.raises(ServiceValidationError, match="look different"):
            await act(hass, "save_preset", both, name="Other", **data)

    for tuning in ({"colors": "red"}, {"background": "black"}, {"reverse": True}):
        await act(hass, "set_effect", both, effect="comet", colors=[], background="none", reverse=False)
        await act(hass, "save_preset", both, name="Both", with_brightness=True, with_zones=True)
        await act(hass, "set_effect", **tuning)
        await assert_differ()
    await act(hass, "set_effect", reverse=False, brightness=9)
    await assert_differ(with_brightness=True)
    await turn_on(hass, await add_zone(hass, entry, "Left", 0, 9))
    await assert_differ(with_zones=True)
    await act(hass, "save_preset", both, name="Both")
    await act(hass, "set_pixels", background="red")
    await act(hass, "set_pixels", "light.shelf", background="blue")
    await assert_differ()
    assert list(presets(entry)) == ["Both"]


async def test_a_board_holds_64_presets_with_zones_and_can_still_replace_one(hass, entry):
    for number in range(64):
        await act(hass, "save_preset", name=number, with_zones=True)
    with pytest.raises(ServiceValidationError, match="already has 64 presets with a painting or zones"):
        await act(hass, "save_preset", name="One more", with_zones=True)
    await act(hass, "save_preset", name="7", with_zones=True)
    await act(hass, "save_preset", name="Plain")
    assert len(presets(entry)) == 65


async def test_a_preset_is_renamed_where_it_shows(hass, entry):
    await act(hass, "set_effect", effect="fire")
    await act(hass, "save_preset", name="Cosy")
    await act(hass, "save_preset", name="Other")
    await act(hass, "save_playlist", name="Advent", steps=[{"preset": "Cosy", "duration": 60}])
    await act(hass, "set_effect", effect="Cosy")
    for name, new_name, message in [
        ("Cosy", "OTHER", 'A preset is already called "Other"'),
        ("Cosy", "advent", 'A playlist is already called "Advent"'),
        ("Cosy", "Colour wipe", "already means an effect"),
        ("Cosy", "é" * 33, "too long"),
        ("Cozy", "Warm", 'no preset called "Cozy". The nearest is "Cosy"'),
    ]:
        with pytest.raises(ServiceValidationError, match=message):
            await act(hass, "rename_preset", name=name, new_name=new_name)
    for name, new_name in [("cosy", "COSY"), ("cosy", "Café 100%")]:
        await act(hass, "rename_preset", ["light.desk", "light.shelf"], name=name, new_name=new_name)
        await until_state(hass, "light.desk", "on", effect=new_name)
        assert presets(entry).keys() == {new_name, "Other"}
    await act(hass, "set_effect", "light.shelf", effect="Advent")
    assert light(entry, "shelf").preset == "Café 100%"
