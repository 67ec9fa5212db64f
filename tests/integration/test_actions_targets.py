"""Which lights an action reaches, and who may call it."""

import pytest
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError, Unauthorized, UnknownUser
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers import label_registry as lr
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pixel_strip.actions import ACTIONS
from tests.integration.acting import BLACK, RED, act, add_second_board, add_zone, light, lit, put_in_area, until_bar
from tests.integration.house import turn_off, until_state

STRIPS = {"desk", "shelf", "stairs", "kitchen", "window"}
LEAST_DATA = {
    "set_effect": {"effect": "fire"},
    "notify": {},
    "show_progress": {"percent": 5},
    "set_pixels": {"pixels": ["red"]},
    "show_text": {"text": "Hi"},
    "show_image": {"image": "/local/heart.png"},
    "walk": {},
    "start_dimming": {},
    "stop_dimming": {},
    "save_preset": {"name": "Mine"},
    "rename_preset": {"name": "Mine", "new_name": "Ours"},
    "save_playlist": {"name": "Mine", "steps": [{"effect": "fire", "duration": 60}]},
    "delete_playlist": {"name": "Mine"},
    "delete_preset": {"name": "Mine"},
    "save_palette": {"name": "Mine", "colors": "red"},
    "delete_palette": {"name": "Mine"},
}


def device_of(hass, entity_id):
    return dr.async_get(hass).async_get(er.async_get(hass).async_get(entity_id).device_id)


async def test_every_kind_of_target_reaches_its_lights(hass, entry):
    await add_zone(hass, entry, "Left", 0, 9)
    hass.states.async_set("light.bulb", "off")
    group = {"platform": "group", "name": "Pair", "entities": ["light.stairs", "light.window", "light.bulb"]}
    assert await async_setup_component(hass, "group", {"group": {"old": {"entities": group["entities"]}}})
    area = put_in_area(hass, "Office", "light.desk", "light.shelf")
    floor = fr.async_get(hass).async_create("Upstairs")
    ar.async_get(hass).async_update(area.id, floor_id=floor.floor_id)
    board = device_of(hass, "light.desk").via_device_id
    on_light, on_board = (lr.async_get(hass).async_create(name).label_id for name in ("Cosy", "Board"))
    er.async_get(hass).async_update_entity("light.kitchen", labels={on_light})
    dr.async_get(hass).async_update_device(board, labels={on_board})
    helper = MockConfigEntry(
        domain="group", title="Pair", options={**group, "group_type": "light", "hide_members": False}
    )
    helper.add_to_hass(hass)
    assert await hass.config_entries.async_setup(helper.entry_id)

    for target, reached in [
        ({"entity_id": ["light.shelf", "light.bulb"]}, {"shelf"}),
        ({"entity_id": "group.old"}, {"stairs", "window"}),
        ({"entity_id": "light.pair"}, {"stairs", "window"}),
        ({"entity_id": "all"}, STRIPS | {"left"}),
        ({"entity_id": "none"}, set()),
        ({"device_id": device_of(hass, "light.window").id}, {"window"}),
        ({"device_id": board}, STRIPS),
        ({"entity_id": "binary_sensor.pixel_strip_connectivity"}, STRIPS),
        ({"area_id": area.id}, {"desk", "shelf"}),
        ({"floor_id": floor.floor_id}, {"desk", "shelf"}),
        ({"label_id": on_light}, {"kitchen"}),
        ({"label_id": on_board}, STRIPS),
    ]:
        await act(hass, "set_effect", effect="fire", **target)
        assert lit(entry) == reached, target
        await turn_off(hass, "all")

    cupboard = put_in_area(hass, "Cupboard")
    dr.async_get(hass).async_update_device(board, area_id=cupboard.id)
    for target in ({"entity_id": "light.bulb"}, {"area_id": cupboard.id}, {"device_id": "gone"}):
        with pytest.raises(ServiceValidationError, match="no Pixel Strip light"):
            await act(hass, "set_effect", effect="fire", **target)


async def test_an_area_shows_one_bar_on_a_strip_and_a_named_zone_its_own(hass, entry, desk):
    zone = await add_zone(hass, entry, "Right", 40, 59)
    area = put_in_area(hass, "Office", "light.desk", zone)
    await act(hass, "show_progress", area_id=area.id, percent=50, rgb_color=RED)
    await until_bar(desk, [RED] * 30 + [BLACK] * 30)
    await act(hass, "show_progress", ["light.desk", zone], percent=50, rgb_color=RED)
    await until_bar(desk, [RED] * 30 + [BLACK] * 10 + [RED] * 10 + [BLACK] * 10)


async def test_a_name_that_no_board_has_changes_nothing_on_any(hass, entry, start_firmware):
    _, second = await add_second_board(hass, start_firmware)
    for owner in ("light.desk", "light.desk_2"):
        await act(hass, "save_preset", owner, name=owner)
        await act(hass, "save_palette", owner, name=owner, colors="red")
        before = [(e.runtime_data.state.lights, e.runtime_data.state.presets) for e in (entry, second)]
        for action, data in [
            ("set_effect", {"effect": "light.attic"}),
            ("set_effect", {"effect": owner, "palette": "light.attic"}),
            ("delete_preset", {"name": "light.attic"}),
            ("delete_palette", {"name": "light.attic"}),
        ]:
            with pytest.raises(ServiceValidationError, match="There is no"):
                await act(hass, action, ["light.desk", "light.desk_2"], **data)
        await act(hass, "set_effect", ["light.desk", "light.desk_2"], speed_step=0)
        assert [(e.runtime_data.state.lights, e.runtime_data.state.presets) for e in (entry, second)] == before


async def test_a_board_that_is_away_holds_up_no_other(hass, entry, start_firmware):
    board, second = await add_second_board(hass, start_firmware)
    await until_state(hass, "binary_sensor.pixel_strip_connectivity_2", "on")
    board.kill()
    await until_state(hass, "binary_sensor.pixel_strip_connectivity_2", "off")
    await until_state(hass, "light.desk_2", "unavailable")
    await act(hass, "set_effect", ["light.desk", "light.desk_2"], effect="fire")
    assert lit(entry) == {"desk"}
    for _ in ("away", "not loaded"):
        with pytest.raises(HomeAssistantError, match=r"Unavailable: light\.desk_2"):
            await act(hass, "notify", "light.desk_2")
        await hass.config_entries.async_unload(second.entry_id)


async def test_a_read_only_user_can_call_no_action(hass, entry, hass_read_only_user):
    context = Context(user_id=hass_read_only_user.id)
    board = device_of(hass, "light.desk").via_device_id
    for action in ACTIONS:
        for target in ({"entity_id": "light.desk"}, {"device_id": board}):
            with pytest.raises(Unauthorized):
                await act(hass, action, context=context, **target, **LEAST_DATA[action])
    with pytest.raises(UnknownUser):
        await act(hass, "set_effect", effect="fire", context=Context(user_id="nobody"))
    assert not lit(entry)


async def test_a_user_reaches_only_their_own_lights_and_the_change_is_theirs(hass, entry, hass_read_only_user):
    hass_read_only_user.mock_policy({"entities": {"entity_ids": {"light.desk": True}}})
    context = Context(user_id=hass_read_only_user.id)
    with pytest.raises(Unauthorized):
        await act(hass, "set_effect", ["light.desk", "light.shelf"], effect="fire", context=context)
    assert not lit(entry)
    await act(hass, "set_effect", "all", effect="fire", context=context)
    assert (lit(entry), light(entry).effect) == ({"desk"}, "fire")
    assert hass.states.get("light.desk").context is context


async def test_a_user_hears_only_of_their_own_lights_being_away(hass, board, entry, hass_read_only_user):
    hass_read_only_user.mock_policy({"entities": {"entity_ids": {"light.desk": True}}})
    board.kill()
    await until_state(hass, "light.desk", "unavailable")
    with pytest.raises(HomeAssistantError) as raised:
        await act(hass, "set_effect", "all", effect="fire", context=Context(user_id=hass_read_only_user.id))
    assert raised.value.translation_placeholders == {"lights": "light.desk"}
