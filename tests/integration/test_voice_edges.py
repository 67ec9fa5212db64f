"""Assist and the LLM tools with covered strips, ambiguous names and names that nobody says."""

import pytest
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import llm
from homeassistant.setup import async_setup_component

from custom_components.pixel_strip.llm import async_get_tools
from custom_components.pixel_strip.voice.spellings import MAX_NAME, spellings
from devkit.five_strips import PIXELS
from tests.integration.acting import add_second_board, add_zone, light, lit, put_in_area, say
from tests.integration.house import turn_on
from tests.integration.light_groups import add_group
from tests.integration.test_voice_llm import use


@pytest.fixture(autouse=True)
async def _assist(hass, entry):
    assert await async_setup_component(hass, "conversation", {})
    await hass.async_block_till_done()


async def test_a_strip_is_not_called_hidden_by_a_zone_that_got_the_same_effect(hass, entry):
    zone = await add_zone(hass, entry, "Whole", 0, PIXELS - 1)
    await turn_on(hass, zone)
    put_in_area(hass, "Study", "light.desk", zone)
    assert await say(hass, "set the study lights effect to fire") == "Set Desk and Whole to Fire."


async def test_a_group_with_a_member_that_no_longer_exists_still_works(hass, entry):
    await add_group(hass, "Pair", "light.desk", "light.thrown_away")
    assert await say(hass, "set the pair effect to fire") == "Set Desk to Fire."
    assert light(entry).effect == "fire"


async def test_a_tool_asks_for_the_area_of_a_name_that_two_lights_have(hass, entry, start_firmware):
    _, second = await add_second_board(hass, start_firmware)
    assert "More than one light is called Desk" in (await use(hass, "set_effect", name="Desk", effect="fire"))["error"]
    assert lit(entry) == lit(second) == set()


async def test_only_the_assist_api_gets_the_tools(hass):
    context = llm.LLMContext("test", None, "en", "conversation", None)
    assert async_get_tools(hass, context, llm.LLM_API_ASSIST).tools
    assert async_get_tools(hass, context, "another_api") is None


async def test_a_name_too_long_to_say_is_left_out_and_the_others_work(hass):
    name = "long " * MAX_NAME
    er.async_get(hass).async_update_entity("light.shelf", name=name)
    assert not spellings(name)
    assert await say(hass, "set the desk effect to fire") == "Set Desk to Fire."
