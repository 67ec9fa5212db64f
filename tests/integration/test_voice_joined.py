"""Sentences and the tools for LLM agents, on joined lights."""

import pytest
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.setup import async_setup_component

from devkit.waiting import wait_for
from tests.integration.acting import RED, act, put_in_area, say
from tests.integration.house import turn_off, turn_on
from tests.integration.joining import DESK, JOINED, KITCHEN, PARTS, STAIRS, WHOLE
from tests.integration.room import save_playlist
from tests.integration.test_voice_llm import assist_api, use


@pytest.fixture(autouse=True)
async def _assist(hass, joined_lounge):
    assert await async_setup_component(hass, "conversation", {})
    await hass.async_block_till_done()


def shared(lounge, field):
    """What all parts have in that field, in the picture."""
    assert lounge.hass.states.get(JOINED).attributes["parts_left"] == []
    (value,) = {getattr(lounge.light(part), field) for part in PARTS}
    return value


@pytest.mark.parametrize("words", ["the lounge", "the downstairs lights"])
async def test_each_sentence_works_by_name_and_by_an_area_with_the_parts(hass, joined_lounge, words):
    put_in_area(hass, "Downstairs", JOINED, *PARTS)
    await save_playlist(hass, "Advent", "gradient", "fire", light=STAIRS)
    for sentence, answer, field, value in (
        ("play comet on {}", "Set Lounge to Comet.", "effect", "comet"),
        ("make {} faster", "Sped up Lounge.", "speed", 65),
        ("set {} intensity to 80", "Set the intensity of Lounge to 80 percent.", "intensity", 80),
        ("set {} palette to ocean", "Set the palette of Lounge to Ocean.", "palette", "ocean"),
        ("reverse the effect on {}", "Reversed the effect on Lounge.", "reverse", True),
        ("set the background of {} to red", "Set the background of Lounge to red.", "backdrop", (*RED, 0)),
        ("what effect is on {}", "Lounge shows Comet.", "on", True),
        ("play advent on {}", "Set Lounge to Advent.", "playlist", "Advent"),
        ("next step on {}", "Set Lounge to Fire, from the playlist Advent.", "effect", "fire"),
        ("stop the playlist on {}", "Stopped the playlist on Lounge.", "playlist", ""),
        ("what effect is on {}", "No effect is running on Lounge.", "effect", "off"),
        ("set {} to warm white", "Set Lounge to warm white.", "kelvin", 2700),
        ("set {} to red and white", "Set Lounge to Stripes in red and white.", "effect", "stripes"),
    ):
        assert await say(hass, sentence.format(words)) == answer
        assert shared(joined_lounge, field) == value, sentence
    await joined_lounge.until(lambda pixels: RED in pixels)
    await say(hass, f"turn off {words}")
    await joined_lounge.until((0, 0, 0))


async def test_parts_with_looks_of_their_own_are_told_and_adjusted(hass, joined_lounge):
    await turn_on(hass, JOINED, effect="comet")
    await turn_on(hass, DESK, effect="fire")
    assert await say(hass, "what effect is on the lounge") == "Desk shows Fire. Lounge shows Comet."
    told = (await use(hass, "get_effect", name="Lounge"))["lights"]
    assert [(each["name"], each["effect"]) for each in told] == [("Lounge", "comet"), ("Desk", "fire")]

    await turn_off(hass, [STAIRS, KITCHEN])
    told = (await use(hass, "get_effect", name="Lounge"))["lights"][0]
    assert (told["effect"], "look of its own" in told["note"]) == ("parts", True)
    assert await say(hass, "make the lounge faster") == "Sped up Desk."
    async_expose_entity(hass, "conversation", DESK, False)
    assert await say(hass, "stop the effect on the lounge") == "A part of Lounge that I can't control shows an effect."
    async_expose_entity(hass, "conversation", DESK, True)
    assert await say(hass, "stop the effect on the lounge") == "Stopped the effect on Desk."
    assert await say(hass, "play rainbow on the lounge") == "Set Lounge to Rainbow."
    assert shared(joined_lounge, "effect") == "rainbow"


async def test_a_joined_light_inside_another_keeps_its_picture(hass, joined_lounge):
    await joined_lounge.join(JOINED, WHOLE, name="Floor")
    await turn_on(hass, JOINED, effect="comet")
    assert await say(hass, "make the floor light faster") == "Sped up Lounge."
    assert shared(joined_lounge, "speed") == 65


async def test_a_lit_joined_light_is_the_only_one_that_a_sentence_can_mean(hass, joined_lounge):
    await turn_on(hass, JOINED, effect="comet")
    assert await say(hass, "slow down the effect") == "Slowed down Lounge."
    assert shared(joined_lounge, "speed") == 35
    await turn_on(hass, WHOLE)
    assert await say(hass, "slow down the effect") == "Say which light you mean, or which area."


async def test_a_part_that_is_away_leaves_the_rest_to_voice(hass, joined_lounge):
    await joined_lounge.second.leave()
    assert await say(hass, "play comet on the lounge") == "Set Lounge to Comet."
    await joined_lounge.first.leave()
    await wait_for(lambda: hass.states.is_state(JOINED, "unavailable"), "the joined light to go")
    assert await say(hass, "stop the effect on the lounge") == "I can't reach Lounge."


async def test_the_tools_know_a_joined_light_and_its_parts(hass, joined_lounge):
    put_in_area(hass, "Downstairs", JOINED, *PARTS)
    await act(hass, "save_palette", STAIRS, name="Team", colors="red, white")
    assert '"Lounge" is one light that includes ["Desk", "Stairs", "Kitchen"]' in (await assist_api(hass)).api_prompt
    for target, speed in (({"name": "Lounge"}, 20), ({"area": "Downstairs"}, 70)):
        (told,) = (await use(hass, "set_effect", effect="comet", palette="team", speed=speed, **target))["lights"]
        assert (told["name"], told["effect"], told["palette"]) == ("Lounge", "comet", "Team")
        await use(hass, "change_effect", change="faster", **target)
        assert shared(joined_lounge, "speed") == speed + 15

    for entity_id in set(hass.states.async_entity_ids("light")) - {JOINED, *PARTS}:
        async_expose_entity(hass, "conversation", entity_id, False)
    await use(hass, "set_effect", effect="fire")
    assert shared(joined_lounge, "effect") == "fire"
