"""An effect's own colours, background and direction, by Assist and by an LLM's tools."""

import pytest
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.integration.acting import BLACK, BLUE, GREEN, RED, WHITE, act, light, lit, put_in_area, say
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import add_board
from tests.integration.playing import shows_only
from tests.integration.test_voice_llm import use
from tests.integration.test_voice_names import is_taken


@pytest.fixture(autouse=True)
async def _assist(hass, _integration):
    assert await async_setup_component(hass, "conversation", {})


def colors(entry):
    return [color.rgb for color in light(entry).colors]


async def test_the_spoken_colours_and_background_are_all_that_is_on_the_wire(hass, entry, desk):
    answer = await say(hass, "play theater chase in red, green and white on the desk")
    assert answer == "Set Desk to Theatre chase in red, green and white."
    await desk.until(shows_only(RED, GREEN, WHITE))
    assert await say(hass, "set the background of the desk to blue") == "Set the background of Desk to blue."
    await desk.until(shows_only(RED, GREEN, WHITE, background=BLUE))
    assert await say(hass, "set the desk colours to red") == "Set the colours of Desk to red."
    await desk.until(shows_only(RED, background=BLUE))
    assert await say(hass, "reset the background of the desk") == "Set the background of Desk to the effect's own."
    await desk.until(shows_only(RED))
    assert light(entry).backdrop is None


async def test_colours_for_a_light_without_an_effect_are_shown_as_stripes(hass, entry, desk):
    assert await say(hass, "set the desk to red and blue") == "Set Desk to Stripes in red and blue."
    await desk.until(lambda pixels: set(pixels) == {RED, BLUE})


async def test_reversing_turns_each_light_round(hass, entry, desk):
    await act(hass, "set_effect", effect="stripes", colors="red, blue", intensity=100)
    await act(hass, "set_effect", "light.shelf", effect="comet", reverse=True)
    before = (await desk.until(lambda pixels: set(pixels) == {RED, BLUE})).pixels
    assert before != before[::-1]
    put_in_area(hass, "Office", "light.desk", "light.shelf")
    assert await say(hass, "reverse the effect in the office") == "Reversed the effect on Desk and Shelf."
    await desk.until(before[::-1].__eq__)
    assert not light(entry, "shelf").reverse


async def test_each_wording_does_what_it_says_and_leaves_the_users_own_trigger_running(hass, entry):
    eight = "red green blue white black red green and blue"
    wordings = {
        ("theater_chase", (RED, WHITE), None, False): [
            "Play Theatre Chase in red and white on the desk.",
            "start the theater chase effect with red & white on the desk please",
            "play theater chase on the desk in red, white",
            "set the desk to theatre chase in red and white",
            "set the desk effect to theater chase in red and white please",
        ],
        ("bands", (RED, GREEN, BLUE, WHITE, BLACK, RED, GREEN, BLUE), None, False): [
            f"run bands in {eight} on the desk"
        ],
        ("theater_chase", (), None, True): [
            "play theater chase backwards on the desk",
            "set the desk to theater chase in reverse",
        ],
        ("theater_chase", (RED,), None, True): ["play theater chase in red on the desk in reverse"],
        ("blink", (RED, GREEN, WHITE), None, False): [
            "set the desk to red, green, and white",
            "make the desk red and green and white",
            "change the colors of the desk to red green white",
            "set the desk color to red green and white",
        ],
        ("blink", (), (*BLACK, 0), False): [
            "set the background of the desk to black",
            "make the desk background black",
            "change the background colour on the desk to black",
        ],
        ("blink", (), None, True): [
            "reverse the effect on the desk",
            "reverse the desk",
            "reverse the desk effect",
            "reverse the effect",
        ],
    }
    await hass.async_block_till_done()
    heard = async_mock_service(hass, "test", "heard")
    plain = [text.replace(",", "").rstrip(".") for texts in wordings.values() for text in texts]
    automation = {"triggers": {"trigger": "conversation", "command": plain}, "actions": {"action": "test.heard"}}
    assert await async_setup_component(hass, "automation", {"automation": automation})
    for wanted, sentences in wordings.items():
        for sentence in sentences:
            for effect in ("theater_chase", "blink"):
                await act(hass, "set_effect", effect=effect, colors=[], background="none", reverse=False)
            heard.clear()
            answer = await say(hass, sentence)
            await hass.async_block_till_done()
            now = light(entry)
            assert (now.effect, tuple(colors(entry)), now.backdrop, now.reverse) == wanted, (sentence, answer)
            assert len(heard) == 1, sentence


async def test_every_effect_is_reached_by_its_label_and_in_either_spelling(hass, entry):
    said = {effect.label: key for key, effect in entry.runtime_data.state.effects.items() if effect.listed}
    said |= {"theater chase": "theater_chase", "color waves": "color_waves", "2 colour twinkle": "two_color_twinkle"}
    for words, key in said.items():
        await say(hass, f"play {words} on the desk")
        assert light(entry).effect == key, words
    await act(hass, "save_preset", name="Home theatre")
    for sentence in ("set the shelf to home theater", "set the shelf preset to home theater"):
        assert await say(hass, sentence) == "Set Shelf to Home theatre."


async def test_a_name_wins_over_the_colours_or_the_direction_in_it(hass, entry):
    await act(hass, "set_effect", effect="comet")
    for name in ("Red and green", "Snow in blue", "Backwards"):
        await act(hass, "save_preset", name=name)
        for sentence in (f"set the shelf to {name}", f"play {name} on the shelf", f"set the shelf effect to {name}"):
            assert await say(hass, sentence) == f"Set Shelf to {name}.", sentence


async def test_no_other_words_are_taken_for_a_colour(hass, entry):
    hass.states.async_set("scene.warm", "on", {"friendly_name": "Shelf red and gold"})
    for sentence in [
        "set the background of the desk to a beach",
        "set the desk background to jazz",
        "set the colors of the desk to something nice",
        "play rain in spain on the desk",
        "play purple rain on the desk",
        "play fire in red in the kitchen",
        "set the desk to red",
        "make the desk red",
        "set the color of the desk to red",
        "turn on shelf red and gold",
        "reverse the fan",
    ]:
        assert not await is_taken(hass, sentence), sentence


async def test_what_cannot_be_done_is_explained_and_changes_nothing(hass, entry):
    await act(hass, "set_effect", "light.shelf", effect="rainbow")
    await act(hass, "show_progress", "light.stairs", percent=50)
    before = entry.runtime_data.state.lights
    for sentence, answer in {
        "set the background of the desk to black": "No effect is running on Desk.",
        "reverse the desk": "No effect is running on Desk.",
        "set the background of the shelf to black": "The effect on Shelf has no background.",
        "set the background of the shelf to red and blue": "A background has only one colour.",
        "set the stairs to red and blue": "The effect on Stairs doesn't use a palette.",
    }.items():
        assert await say(hass, sentence) == answer
    assert "8" in await say(hass, f"set the shelf to {'red ' * 8} and blue")
    assert entry.runtime_data.state.lights == before


async def test_an_older_board_says_that_it_needs_an_update(hass, board):
    with as_first_firmware():
        entry = await add_board(hass, board)
        assert "update" in (await say(hass, "play comet in red and blue on the desk")).lower()
    assert not lit(entry)


async def test_an_agents_tools_set_and_tell_them(hass, entry, desk):
    look = {"colors": ["#ff0000", "#00ff00"], "background": "#0000ff", "reverse": True}
    (shown,) = (await use(hass, "set_effect", name="Desk", effect="theater_chase", **look))["lights"]
    assert shown.items() >= (look | {"palette": None}).items()
    await desk.until(shows_only(RED, GREEN, background=BLUE))
    await use(hass, "set_effect", name="Desk", colors=[], background="none")
    await desk.until(shows_only(RED, GREEN))
    await use(hass, "set_effect", name="Desk", colors="white, blue")
    (shown,) = (await use(hass, "change_effect", name="Desk", change="reverse"))["lights"]
    assert (shown["colors"], shown.keys() & look.keys()) == (["#ffffff", "#0000ff"], {"colors"})
    assert "a colour" in (await use(hass, "set_effect", name="Desk", colors=["reddish"]))["error"]
