"""The tools for LLM agents, through Home Assistant's Assist API."""

import json

import probatio
import pytest
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import llm
from homeassistant.setup import async_setup_component

from tests.integration.acting import WHITE, act, add_second_board, add_zone, light, lit, put_in_area, shows_rainbow
from tests.integration.house import until_state
from tests.integration.light_groups import add_group


@pytest.fixture(autouse=True)
async def _assist(hass, entry):
    assert await async_setup_component(hass, "conversation", {})
    await hass.async_block_till_done()


async def assist_api(hass, context=None):
    return await llm.async_get_api(hass, "assist", llm.LLMContext("test", context, "en", "conversation", None))


async def use(hass, tool, context=None, **arguments):
    result = await (await assist_api(hass, context)).async_call_tool(llm.ToolInput(f"pixel_strip__{tool}", arguments))
    assert result.error == ("error" in result.data)
    return json.loads(json.dumps(result.data))


async def test_the_prompt_and_the_tools_tell_a_model_what_there_is(hass):
    await act(hass, "save_preset", name="Movie, late")
    await act(hass, "save_palette", name="Team", colors="red")
    async_expose_entity(hass, "conversation", "light.shelf", False)
    api = await assist_api(hass)
    assert all(f'"{name}"' in api.api_prompt for name in ("Desk", "color_wipe", "Team", "Movie, late"))
    assert "Shelf" not in api.api_prompt
    assert '"picture"' not in api.api_prompt

    schemas = {
        tool.name: probatio.to_openapi(tool.parameters, custom_serializer=api.custom_serializer)["properties"]
        for tool in api.tools
        if tool.integration == "pixel_strip"
    }
    assert all("type" in field for fields in schemas.values() for field in fields.values())
    assert schemas["pixel_strip__set_effect"]["speed"]["maximum"] == 100
    assert "faster" in schemas["pixel_strip__change_effect"]["change"]["enum"]


async def test_with_no_exposed_light_there_are_no_tools(hass):
    for entity_id in hass.states.async_entity_ids("light"):
        async_expose_entity(hass, "conversation", entity_id, False)
    api = await assist_api(hass)
    assert not [tool for tool in api.tools if tool.integration == "pixel_strip"]
    assert "LED strips" not in api.api_prompt


async def test_the_tools_reach_the_wire(hass, entry, desk):
    result = await use(hass, "set_effect", name="desk", area="", effect="Rainbow", speed="40", palette=None)
    look = {"effect": "rainbow", "preset": None, "palette": "Effect's own", "speed": 40, "intensity": 50}
    assert result == {"lights": [{"name": "Desk", "state": "on", **look}]}
    await desk.until(shows_rainbow)
    assert (await use(hass, "change_effect", name="Desk", change="faster"))["lights"][0]["speed"] == 55
    assert (await use(hass, "change_effect", name="Desk", change="next"))["lights"][0]["effect"] != "rainbow"
    await use(hass, "change_effect", name="Desk", change="stop")
    await desk.until_all(WHITE)
    states = {found["name"]: found["state"] for found in (await use(hass, "get_effect"))["lights"]}
    assert (states["Desk"], states["Shelf"]) == ("on", "off")


async def test_an_area_reaches_its_exposed_strips(hass, entry):
    put_in_area(hass, "Office", "light.desk", "light.shelf", "light.stairs")
    async_expose_entity(hass, "conversation", "light.stairs", False)
    await use(hass, "set_effect", area="office", effect="fire", palette="ocean")
    assert (lit(entry), light(entry).palette) == ({"desk", "shelf"}, "ocean")


async def test_a_mistake_is_told_to_the_model_and_changes_nothing(hass, entry, hass_read_only_user):
    async_expose_entity(hass, "conversation", "light.shelf", False)
    hass.states.async_set("light.bulb", "off")
    for arguments, message in [
        ({"name": "Desk", "effect": "rainbo"}, 'nearest is "rainbow"'),
        ({"name": "Desk", "effect": "fire", "speed": 500}, "speed"),
        ({"name": "Shelf", "effect": "fire"}, "No exposed LED strip has the name 'Shelf'"),
        ({"name": "bulb", "effect": "fire"}, "No exposed LED strip"),
        ({"area": "Moon", "effect": "fire"}, "area 'Moon'"),
        ({"effect": "fire"}, "Give a name"),
        ({"name": "Desk"}, "at least one of"),
        ({"name": "Desk", "effect": "fire", "context": Context(user_id=hass_read_only_user.id)}, "aren't allowed"),
    ]:
        assert message in (await use(hass, "set_effect", **arguments))["error"]
    assert not lit(entry)


async def test_an_effect_starts_with_its_own_tuning_unless_that_is_given(hass, entry):
    await use(hass, "set_effect", name="Desk", effect="rainbow", palette="ocean", speed=10)
    await use(hass, "set_effect", name="Desk", effect="fire", speed=80)
    assert (light(entry).effect, light(entry).palette, light(entry).speed) == ("fire", "default", 80)


async def test_the_answer_tells_what_is_not_seen_or_not_reached(hass, entry, start_firmware):
    other, _ = await add_second_board(hass, start_firmware)
    await add_group(hass, "Pair", "light.desk", "light.shelf_2")
    other.kill()
    await until_state(hass, "light.shelf_2", "unavailable")
    assert '"Pair"' in (await assist_api(hass)).api_prompt
    desk, shelf = (await use(hass, "set_effect", name="Pair", effect="gradient", speed=5))["lights"]
    assert (desk["effect"], shelf) == ("gradient", {"name": "Shelf", "state": "unavailable"})
    assert "ignores: speed" in desk["note"]

    await act(hass, "set_effect", await add_zone(hass, entry, "All", 0, 59), effect="comet")
    lights = (await use(hass, "get_effect", name="Pair"))["lights"]
    assert [found.get("effect") for found in lights] == ["zones", "comet", None]
