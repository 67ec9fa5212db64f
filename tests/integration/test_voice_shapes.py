"""Sentences and LLM tools for a matrix, stairs and an effect's direction."""

import re

import pytest
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from devkit.chips import CHIPS
from devkit.five_strips import IDS, PINS
from devkit.paths import INTEGRATION
from tests.integration.acting import RED, act, light, lit, put_in_area, say
from tests.integration.house import turn_off, turn_on
from tests.integration.test_actions_text_and_walk import make_panel
from tests.integration.test_voice_llm import assist_api, use
from tests.integration.test_voice_names import is_taken

STAIRS_CHIP = next(chip for chip, strip in IDS.items() if strip == "stairs")


@pytest.fixture(autouse=True)
async def _assist(hass, _integration):
    assert await async_setup_component(hass, "conversation", {})


async def test_sentences_for_shapes(hass, board, entry, hass_read_only_user):
    er.async_get(hass).async_update_entity("light.desk", name="Panel")
    put_in_area(hass, "Hall", "light.desk", "light.stairs", "light.shelf")
    async_expose_entity(hass, "conversation", "light.window", False)
    _, until_reads = await make_panel(hass, entry, board)
    await act(hass, "set_shape", "light.stairs", type="steps", lengths=[30, 30])
    await act(hass, "set_shape", "light.window", type="matrix", width=10, height=6)

    for sentence in (
        "show the text hi on the window",
        "show the text hi on the television",
        "write a note to turn on the panel",
        "show my calendar on the panel",
        "walk up the hill",
    ):
        assert not await is_taken(hass, sentence), sentence
    assert await is_taken(hass, "show the text hi on the panel")
    refused = await say(hass, "show the text hi on the panel", context=Context(user_id=hass_read_only_user.id))
    assert refused == "You aren't allowed to do that with this light."
    assert (await say(hass, "show the text hi on the shelf")).startswith("I can't show text on Shelf.")
    assert not lit(entry)

    assert await say(hass, "Show the text 21° on the hall lights.") == "Showing the text on Panel."
    await until_reads("21°")
    assert await say(hass, "what is showing on the panel") == "Panel is showing a text."
    for words in ("Put the kettle on", "the fire effect", "Tea on the table please", "Grüße"):
        await say(hass, f"please show the message {words} on the panel")
        assert light(entry).text == words
    assert await say(hass, "remove the text from the panel") == "Cleared the text on Panel."
    assert not light(entry).text

    stairs = board.watch(PINS[STAIRS_CHIP], CHIPS[STAIRS_CHIP], 60)
    await turn_off(hass, "light.desk")
    assert await say(hass, "walk me down the hall lights") == "Lighting Stairs from the top."
    first = await stairs.until_frame(lambda frame: frame.values.any(), after_ns=0)
    assert (first.values[59].any(), lit(entry)) == (True, {"stairs"})
    await turn_on(hass, "light.stairs")
    assert await say(hass, "walk up the stairs") == "Stairs is already on."

    await act(hass, "set_effect", ["light.desk", "light.shelf"], effect="comet")
    assert await say(hass, "make the hall lights go downwards") == "Set the direction of Panel to down."
    assert (light(entry).direction, light(entry).reverse, light(entry, "shelf").reverse) == ("up", True, False)
    assert "can only be reversed" in await say(hass, "make the shelf run to the left")

    manual = (INTEGRATION.parents[1] / "docs/guide/voice.md").read_text()
    sentences = re.findall(r'"([^"]+)"', manual.partition("## On a matrix")[2].partition("\n## ")[0])
    assert len(sentences) > 5
    for sentence in sentences:
        await act(hass, "set_effect", effect="comet")
        await turn_off(hass, "light.stairs")
        assert re.match("Showing|Cleared|Lighting|Set the direction", await say(hass, sentence)), sentence


async def test_tools_for_shapes(hass, board, entry):
    async def tools():
        return {tool.name.partition("pixel_strip__")[2] for tool in (await assist_api(hass)).tools}

    assert not await tools() & {"show_text", "walk"}
    _, until_reads = await make_panel(hass, entry, board)
    await act(hass, "set_shape", "light.stairs", type="steps", lengths=[30, 30])
    assert 'Matrices, for text: ["Desk"]\nStairs: ["Stairs"]' in (await assist_api(hass)).api_prompt

    (desk,) = (await use(hass, "show_text", name="Desk", text=0, color="#ff0000", duration=None))["lights"]
    assert (desk["effect"], desk["text"]) == ("text", "0")
    await until_reads("0", RED)
    assert "text" not in (await use(hass, "show_text", name="Desk", text=""))["lights"][0]
    assert "matrix" in (await use(hass, "show_text", name="Shelf", text="a"))["error"]
    (desk,) = (await use(hass, "set_effect", name="Desk", effect="comet", direction="Inward"))["lights"]
    assert (desk["direction"], desk["reverse"]) == ("outward", True)
    assert (await use(hass, "walk", name="Stairs", **{"from": "top"}))["lights"][0]["walking"]

    async_expose_entity(hass, "conversation", "light.desk", False)
    assert await tools() & {"show_text", "walk"} == {"walk"}
