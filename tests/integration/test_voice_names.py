"""Which sentences are taken, as names, areas and exposure change, and which are left to others."""

import random

import pytest
from homeassistant.components import conversation
from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.components.conversation.trigger import TRIGGER_SCHEMA
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.pixel_strip.voice.spellings import any_of, spellings
from tests.integration.acting import act, add_second_board, add_zone, light, lit, put_in_area, say
from tests.integration.house import turn_off
from tests.integration.light_groups import add_group


@pytest.fixture
async def assist(hass, entry):
    """Set up after the integration, where the other voice tests have it before."""
    assert await async_setup_component(hass, "conversation", {})


async def reached(hass, entry, words, **where):
    """The lights that start an effect when called by these words."""
    await turn_off(hass, "all")
    await say(hass, f"set {words} effect to fire", **where)
    return lit(entry)


async def is_taken(hass, sentence):
    await hass.async_block_till_done()
    heard = conversation.ConversationInput(sentence, Context(), None, None, None, "en", "test")
    return await get_agent_manager(hass).default_agent.async_recognize_sentence_trigger(heard) is not None


async def test_without_assist_the_integration_works_and_does_not_bring_it(hass, entry):
    await act(hass, "set_effect", effect="fire")
    await hass.async_block_till_done()
    assert (lit(entry), "conversation" in hass.config.components) == ({"desk"}, False)


async def test_names_aliases_and_areas_are_followed(hass, entry, assist):
    entities = er.async_get(hass)
    entities.async_update_entity("light.desk", name="Workbench", aliases=[er.COMPUTED_NAME, "The Glow"])
    # From 2026.12 on, Home Assistant keeps the device's name in front.
    name = hass.states.get("light.desk").name
    assert name in ("Workbench", "Desk Workbench")
    assert await reached(hass, entry, f"the {name}") == await reached(hass, entry, "the glow") == {"desk"}
    assert not await is_taken(hass, "set the desk effect to fire")

    shelf = entities.async_get("light.shelf").device_id
    area = put_in_area(hass, "Office", "light.desk")
    dr.async_get(hass).async_update_device(shelf, name_by_user="Books", area_id=area.id)
    assert await reached(hass, entry, "the books") == await reached(hass, entry, "books in the office") == {"shelf"}
    assert await reached(hass, entry, "the office") == {"desk", "shelf"}
    ar.async_get(hass).async_update(area.id, name="Study", aliases={"Den"})
    assert await reached(hass, entry, "the study lights") == await reached(hass, entry, "the den") == {"desk", "shelf"}
    assert await reached(hass, entry, "the office") == set()

    await add_zone(hass, entry, "Corner", 0, 9)
    assert "corner" in await reached(hass, entry, "the corner")
    await hass.config_entries.async_remove(entry.entry_id)
    await hass.async_block_till_done()
    assert get_agent_manager(hass).trigger_sentences == []


async def test_a_light_wins_over_an_area_of_its_name_except_in_the_plural(hass, entry, assist):
    put_in_area(hass, "Kitchen", "light.kitchen", "light.window")
    assert await reached(hass, entry, "the kitchen") == {"kitchen"}
    assert await reached(hass, entry, "the kitchen lights") == {"kitchen", "window"}


async def test_only_what_is_exposed_is_reached(hass, entry, assist):
    put_in_area(hass, "Office", "light.desk", "light.shelf")
    async_expose_entity(hass, "conversation", "light.desk", False)
    assert await reached(hass, entry, "the desk") == set()
    assert not await is_taken(hass, "set the desk effect to fire")
    assert await reached(hass, entry, "the office") == {"shelf"}
    async_expose_entity(hass, "conversation", "light.desk", True)
    assert await reached(hass, entry, "the desk") == {"desk"}

    async_expose_entity(hass, "conversation", "light.desk", False)
    await turn_off(hass, "light.desk")
    at_once = await conversation.async_converse(hass, "set the desk effect to fire", None, Context(), language="en")
    assert not lit(entry), at_once.response.speech


async def test_two_lights_of_one_name_are_told_apart_by_area(hass, entry, assist, start_firmware):
    _, second = await add_second_board(hass, start_firmware)
    put_in_area(hass, "Office", "light.desk")
    put_in_area(hass, "Attic", "light.desk_2")
    assert await say(hass, "set the desk effect to fire") == "More than one light is called desk. Say its area too."
    await say(hass, "set the effect on the desk in the attic to fire")
    assert (lit(entry), lit(second)) == (set(), {"desk"})
    assert await reached(hass, entry, "the office desk") == {"desk"}
    assert await reached(hass, entry, "the desk", satellite_id="light.desk") == {"desk"}


async def test_a_group_does_not_take_a_strips_name(hass, entry, assist):
    await add_group(hass, "Desk", "light.shelf", "light.stairs")
    assert await reached(hass, entry, "the desk") == {"desk"}


async def test_a_preset_is_heard_by_its_own_name(hass, entry, assist):
    for name in ("Level 1.5", "Level 15", "İzmir", "Soft white"):
        await act(hass, "save_preset", name=name)
    await entry.runtime_data.client.save_preset("desk", "Starry-night")
    for name in entry.runtime_data.state.presets:
        assert await say(hass, f"set the shelf to {name}") == f"Set Shelf to {name}."


async def test_names_with_template_characters_work_and_break_nothing(hass, entry, assist):
    for name, said in {
        "Desk (left)": "desk left",
        "A|B [x": "a b x",
        "{name} <rule>": "name rule",
        "TV; back\\": "tv back",
        "Anna's Küche, 2.5 m!": "annas kuche 2 5 m",
        "R&D wi-fi": "r and d wi fi",
        "{{ 1 + 1 }} 100%": "1 1 100",
        "书桌 🎄": "书桌",
        "İzmir": "izmir",
        "Iş\u0131k şeridi": "\u0131ş\u0131k şeridi",
        "Straße": "STRASSE",
        "ΦΩΣ": "φως",
    }.items():
        dr.async_get(hass).async_update_device(er.async_get(hass).async_get("light.desk").device_id, name_by_user=name)
        assert await reached(hass, entry, said) == {"desk"}, name
        if ";" not in name:
            assert await reached(hass, entry, name) == {"desk"}, name
        assert await reached(hass, entry, "the shelf") == {"shelf"}, name


def test_any_name_makes_a_template_that_a_trigger_takes():
    rng = random.Random(5)
    letters = "ab1 é\\()[]{}<>|;:.,!?'\N{RIGHT SINGLE QUOTATION MARK}\"@-_&%…—\n🎄"
    for _ in range(1500):
        if texts := spellings("".join(rng.choices(letters, k=rng.randint(1, 7)))):
            TRIGGER_SCHEMA({"platform": "conversation", "command": f"set {any_of(texts)} [light] to {{words}}"})


async def test_sentences_for_other_things_are_left_alone(hass, entry, assist):
    put_in_area(hass, "Bedroom", "light.window", "light.desk")
    for preset in ("Red", "Warm white", "50%", "Max", "Sleep"):
        await act(hass, "save_preset", name=preset)
    for entity_id, name in {
        "fan.ceiling": "Fan",
        "fan.desk": "Desk",
        "light.bulb": "Shelf light",
        "switch.fog": "Stairs effect",
        "light.other": "Porch",
        "switch.candle": "Candle",
        "scene.warm": "Window warm white",
        "scene.storm": "Rain on the shelf",
    }.items():
        hass.states.async_set(entity_id, "on", {"friendly_name": name, "supported_features": 1})
    for sentence in [
        "make the fan faster",
        "make the desk faster",
        "set the desk speed to 50%",
        "set the speed of the desk in the bedroom to 50%",
        "make the bedroom faster",
        "set the bedroom preset to sleep",
        "set the bedroom to sleep",
        "set the porch effect to rainbow",
        "set the shelf light effect to rainbow",
        "turn off the stairs effect",
        "set the kitchen to red",
        "set the kitchen to 50%",
        "set the kitchen to max",
        "set the effect to reverb",
        "play the rain sound effect in the kitchen",
        "play rain in the kitchen",
        "play rain on the desk",
        "play rain on the bedroom",
        "play jazz on the kitchen",
        "turn on the candle on the kitchen",
        "turn on the stairs effect in the kitchen",
        "start rain on the shelf",
        "window warm white",
        "set the porch to warm white",
        "set the desk to warm white",
        "set the kitchen to white",
        "set the kitchen color temperature to warm white",
        "turn on the kitchen",
        "turn off the kitchen lights",
        "stop the kitchen",
        "kitchen",
        "next track",
        "stop",
        "faster",
    ]:
        assert not await is_taken(hass, sentence), sentence
    for sentence in [
        "make the desk light faster",
        "set the desk effect to fire",
        "set the kitchen to sleep",
        "turn on the fire effect in the bedroom",
        "set the kitchen to warm white",
    ]:
        assert await is_taken(hass, sentence), sentence

    assert await async_setup_component(hass, "fan", {})
    await hass.async_block_till_done()
    calls = async_mock_service(hass, "fan", "turn_on")
    await say(hass, "set the desk speed to 30%")
    assert [(call.data["entity_id"], call.data["percentage"]) for call in calls] == [("fan.desk", 30)]
    assert light(entry).speed == 50


async def test_the_users_own_trigger_for_one_of_our_sentences_still_runs(hass, entry, assist):
    put_in_area(hass, "Kitchen", "light.kitchen")
    sentences = [
        "make the kitchen faster",
        "next effect",
        "set the kitchen lights effect to fire",
        "set the desk to fire",
        "use the ocean palette on the desk",
        "set the desk speed to 5",
        "stop the effect on the desk",
        "turn on the fire effect on the desk",
        "play fireworks on the desk",
        "set the desk to warm white",
        "set the desk to the fire effect",
        "set the speed of the desk to 5",
    ]
    await hass.async_block_till_done()
    calls = async_mock_service(hass, "test", "heard")
    automation = {"triggers": {"trigger": "conversation", "command": sentences}, "actions": {"action": "test.heard"}}
    assert await async_setup_component(hass, "automation", {"automation": automation})
    for count, sentence in enumerate(sentences, 1):
        await say(hass, sentence)
        await hass.async_block_till_done()
        assert len(calls) == count, sentence
