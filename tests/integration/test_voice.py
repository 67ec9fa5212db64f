"""Sentences, through Home Assistant's own conversation agent to the wire."""

import re

import pytest
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.components.light import DATA_COMPONENT, LightEntity
from homeassistant.core import Context
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from devkit.paths import INTEGRATION
from tests.integration.acting import (
    RED,
    WHITE,
    act,
    add_second_board,
    add_zone,
    light,
    lit,
    put_in_area,
    say,
    shows_rainbow,
)
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import add_board, turn_off, turn_on, until_state
from tests.integration.light_groups import add_group
from tests.integration.playing import save_playlist


class MockLight(LightEntity):
    """Another integration's."""

    _attr_is_on = False
    _attr_min_color_temp_kelvin, _attr_max_color_temp_kelvin = 2000, 6500
    asked = None

    def __init__(self, name, mode):
        self._attr_name = self._attr_unique_id = name
        self._attr_supported_color_modes, self._attr_color_mode = {mode}, mode

    async def async_turn_on(self, **asked):
        self.asked = asked


def shows_fire(pixels):
    red, green, blue = map(sum, zip(*pixels, strict=True))
    return red > green > blue and len(set(pixels)) > 10


def shows_white(pixels):
    return min(pixels[0]) > 0 and all(
        abs(a - b) <= 1 for pixel in pixels for a, b in zip(pixel, pixels[0], strict=True)
    )


@pytest.fixture(autouse=True)
async def _assist(hass, _integration):
    assert await async_setup_component(hass, "conversation", {})


async def test_on_colour_brightness_an_effect_its_end_and_off_reach_the_wire(hass, entry, desk):
    await say(hass, "turn on the desk")
    await desk.until_all(WHITE)
    await say(hass, "set the desk to red")
    await desk.until_all(RED)
    assert await say(hass, "set the desk effect to rainbow") == "Set Desk to Rainbow."
    await desk.until(shows_rainbow)
    assert await say(hass, "stop the effect on the desk") == "Stopped the effect on Desk."
    await desk.until_all(RED)
    await say(hass, "set the desk brightness to 50%")
    await desk.until(lambda pixels: 0 < pixels[0][0] < 128)
    await say(hass, "turn off the desk")
    await desk.until_dark()


async def test_a_palette_and_a_preset_reach_the_wire(hass, entry, desk):
    await act(hass, "set_effect", "light.shelf", effect="rainbow")
    await act(hass, "save_preset", "light.shelf", name="Movie night")
    await act(hass, "save_palette", name="The Reds", colors="red, red")
    assert await say(hass, "set the desk to movie night") == "Set Desk to Movie night."
    await desk.until(shows_rainbow)
    assert await say(hass, "set the desk palette to the reds") == "Set the palette of Desk to The Reds."
    await desk.until_all(RED, tolerance=1)


async def test_each_wording_does_what_it_says(hass, entry):
    effects = list(entry.runtime_data.state.effects)
    after, before = (effects[effects.index("comet") + step] for step in (1, -1))
    await act(hass, "set_effect", effect="fire")
    await act(hass, "save_preset", name="Movie night")
    wordings = {
        ("effect", "color_wipe"): [
            "Set the Desk effect to Colour Wipe.",
            "change desk light effect to color-wipe please",
            "can you set the effect on the desk to the color wipe effect?",
            "switch the desk strip to color wipe",
            "please start the color wipe effect on the desk",
            "set the effect to colour wipe",
            "Turn on the color wipe effect on the desk",
            "switch on color wipe on the desk",
            "turn on the desk with the color wipe effect",
            "play color wipe on the desk",
            "play the color wipe effect on the desk please",
            "start color wipe on the desk strip",
            "put color wipe on the desk",
        ],
        ("effect", "cradle"): ["set the desk to Newton\N{RIGHT SINGLE QUOTATION MARK}s cradle"],
        ("effect", "off"): ["turn off the desk effect", "stop the effect", "set the desk effect to none"],
        ("effect", after): [
            "next effect",
            "next effect on the desk",
            "desk next effect",
            "go to the next effect",
            "set the desk to the next effect",
            "change the desk effect",
        ],
        ("effect", before): ["previous effect on the desk please"],
        ("speed", 65): ["make the desk faster", "speed up the desk", "make the effect faster"],
        ("speed", 35): ["make the desk slower", "slow down the effect on the desk", "make the desk effect go slower"],
        ("speed", 20): ["set the desk speed to 20%", "set the speed of the desk to twenty percent"],
        ("intensity", 75): ["set the desk intensity to seventy five", "set the desk effect intensity to 75 %"],
        ("palette", "warm_white"): ["set the desk palette to warm white", "use the warm white palette on the desk"],
        ("preset", "Movie night"): [
            "set the desk preset to movie night",
            "load the movie night preset on the desk",
            "set the desk effect to movie night",
            "play movie night on the desk",
            "turn on the movie night preset on the desk",
        ],
    }
    for (field, value), sentences in wordings.items():
        for sentence in sentences:
            await act(hass, "set_effect", effect="comet", palette="default", speed=50, intensity=50)
            answer = await say(hass, sentence)
            assert (getattr(light(entry), field), lit(entry)) == (value, {"desk"}), (sentence, answer)


async def test_the_sentences_of_the_manual_are_understood(hass, entry):
    manual = (INTEGRATION.parents[1] / "docs/guide/voice.md").read_text()
    sentences = re.findall(r'"([^"]+)"', manual.partition("## Sentences")[2].partition("\n## ")[0])
    assert len(sentences) > 15
    await act(hass, "save_preset", name="Movie night")
    await save_playlist(hass, "Advent", "snow")
    for sentence in sentences:
        await act(hass, "set_effect", effect="theater_chase", speed=50)
        assert re.match("(Set|Stopped|Reversed|Sped up|Slowed down|Desk shows) ", await say(hass, sentence)), sentence


async def test_what_cannot_be_done_is_explained_and_changes_nothing(hass, entry):
    await act(hass, "set_effect", "light.shelf", effect="gradient")
    await act(hass, "set_effect", "light.stairs", effect="comet", speed=100)
    before = entry.runtime_data.state.lights
    for sentence, answer in {
        "set desk effect to rain bot": 'There is no effect or preset called "rain bot". The nearest is "rainbow".',
        "turn on the fyre effect on the desk": 'There is no effect or preset called "fyre". The nearest is "fire".',
        "stop the desk faster": "Sorry, I couldn't understand that.",
        "set the shelf speed to 10": "The effect on Shelf doesn't move.",
        "set the desk palette to oshean": 'There is no palette called "oshean". The nearest is "ocean".',
        "set the desk preset to movie": 'There is no preset called "movie". The board has no presets.',
        "set the desk speed to 200": "The speed goes from 0 to 100 percent.",
        "stop the effect on the desk": "No effect is running on Desk.",
        "make the desk faster": "No effect is running on Desk.",
        "make the shelf slower": "The effect on Shelf doesn't move.",
        "make the stairs faster": "The effect on Stairs is already at its fastest.",
        "next effect": "Say which light you mean, or which area.",
        "what effect is on the stairs": "Stairs shows Comet.",
    }.items():
        assert await say(hass, sentence) == answer
    assert entry.runtime_data.state.lights == before


async def test_without_a_name_the_lights_where_it_is_spoken_are_meant(hass, entry):
    area = put_in_area(hass, "Office", "light.desk", "light.shelf")
    speaker = dr.async_get(hass).async_get_or_create(config_entry_id=entry.entry_id, identifiers={("test", "speaker")})
    dr.async_get(hass).async_update_device(speaker.id, area_id=area.id)
    await act(hass, "set_effect", "light.stairs", effect="comet")
    await say(hass, "set the effect to fire", device_id=speaker.id)
    assert [light(entry, key).effect for key in ("desk", "shelf", "stairs")] == ["fire", "fire", "comet"]
    await turn_off(hass, "light.shelf")
    await say(hass, "next effect", device_id=speaker.id)
    assert lit(entry) == {"desk", "stairs"}
    assert light(entry).effect != "fire"


async def test_the_effects_of_a_strips_zones_count_as_its_own(hass, entry):
    await act(hass, "set_effect", await add_zone(hass, entry, "Left", 0, 9), effect="comet")
    assert await say(hass, "make the desk faster") == "Sped up Left."
    await say(hass, "stop the effect on the desk")
    assert (light(entry, "left").speed, light(entry, "left").effect, light(entry).effect) == (65, "off", "zones")


async def test_a_read_only_user_changes_nothing(hass, entry, hass_read_only_user):
    answer = await say(hass, "set the desk effect to rainbow", context=Context(user_id=hass_read_only_user.id))
    assert (answer, lit(entry)) == ("You aren't allowed to do that with this light.", set())


async def test_a_board_that_is_away_is_said_to_be(hass, entry, board):
    board.kill()
    await until_state(hass, "light.desk", "unavailable")
    assert await say(hass, "set the desk effect to rainbow") == "I can't reach Desk."
    await hass.config_entries.async_unload(entry.entry_id)
    assert await say(hass, "make the desk faster") == "I can't reach Desk."


async def test_an_effect_starts_in_its_own_colours(hass, entry, desk):
    for sentence in ("set the desk effect to fire", "turn on the fire effect on the desk", "play fire on the desk"):
        await act(hass, "set_effect", effect="rainbow", palette="ocean")
        await desk.until(lambda pixels: sum(blue - red for red, _, blue in pixels) > 1000)
        assert await say(hass, sentence) == "Set Desk to Fire."
        await desk.until(shows_fire)
    await say(hass, "set the desk to rainbow")
    assert light(entry).palette == "ocean"
    await say(hass, "next effect on the desk")
    assert light(entry).palette == "default"


async def test_a_white_ends_an_effect_that_would_hide_it(hass, entry, desk):
    for sentence, answer, kelvin in [
        ("set the desk to warm white", "warm white", 2700),
        ("make the desk cool white please", "cool white", 4000),
        ("change the desk colour to daylight", "daylight", 6500),
        ("turn on the desk to soft white", "soft white", 2700),
        ("set the desk to 3000K", "3000 kelvin", 3000),
        ("set the desk to 1000 kelvin", "{} kelvin", entry.runtime_data.state.board.min_kelvin),
    ]:
        await act(hass, "set_effect", effect="rainbow")
        await desk.until(shows_rainbow)
        assert await say(hass, sentence) == f"Set Desk to {answer.format(kelvin)}."
        assert light(entry).kelvin == kelvin
        await desk.until(shows_white)


async def test_a_white_for_an_area_reaches_its_other_lights_too(hass, entry):
    bulbs = [
        MockLight(name, mode) for name, mode in (("Bulb", "color_temp"), ("Plain", "onoff"), ("Far", "color_temp"))
    ]
    await hass.data[DATA_COMPONENT].async_add_entities(bulbs)
    area = put_in_area(hass, "Office", "light.desk")
    for bulb in bulbs[:2]:
        er.async_get(hass).async_update_entity(bulb.entity_id, area_id=area.id)
    assert await say(hass, "set the office lights to warm white") == "Set Desk and Bulb to warm white."
    assert (light(entry).kelvin, [bulb.asked for bulb in bulbs]) == (2700, [{"color_temp_kelvin": 2700}, None, None])
    assert await say(hass, "set the office lights to fire") == "Set Desk to Fire."


async def test_a_light_group_is_spoken_to_as_its_strips(hass, entry, desk, board):
    inner = await add_group(hass, "Pair", "light.desk", "light.shelf")
    await add_group(hass, "Ambience", inner, "light.stairs")
    async_expose_entity(hass, "conversation", "light.desk", False)
    assert await say(hass, "set the pair to rainbow") == "Set Desk and Shelf to Rainbow."
    await desk.until(shows_rainbow)
    assert await say(hass, "make the pair faster") == "Sped up Desk and Shelf."
    await say(hass, "turn on the comet effect on the ambience")
    assert {light(entry, key).effect for key in ("desk", "shelf", "stairs")} == {"comet"}
    board.kill()
    await until_state(hass, inner, "unavailable")
    assert await say(hass, "set the pair effect to fire") == "I can't reach Desk and Shelf."


async def test_the_lights_that_were_not_reached_are_named(hass, entry, start_firmware):
    other, _ = await add_second_board(hass, start_firmware)
    put_in_area(hass, "Office", "light.desk", "light.shelf_2")
    other.kill()
    await until_state(hass, "light.shelf_2", "unavailable")
    for sentence, answer in {
        "set the office lights to comet": "Set Desk to Comet.",
        "make the office lights faster": "Sped up Desk.",
        "set the office palette to ocean": "Set the palette of Desk to Ocean.",
        "what effect is in the office": "Desk shows Comet.",
        "stop the effect in the office": "Stopped the effect on Desk.",
        "set the office lights to daylight": "Set Desk to daylight.",
    }.items():
        assert await say(hass, sentence) == f"{answer} I can't reach Shelf."


async def test_a_change_that_is_not_seen_is_not_called_done(hass, entry):
    unseen = ", so the change doesn't show yet."
    assert await say(hass, "set the desk palette to ocean") == f"Desk is off{unseen}"
    await turn_on(hass, "light.desk")
    assert (
        await say(hass, "set the desk speed to 5")
        == "Set the speed of Desk to 5 percent. It shows once an effect is running."
    )

    await act(hass, "set_effect", effect="fire")
    low, top = await add_zone(hass, entry, "Low", 0, 9), await add_zone(hass, entry, "Top", 0, 59)
    await act(hass, "set_effect", top, effect="comet")
    assert await say(hass, "what effect is on the desk") == "Top shows Comet."
    assert await say(hass, "set the low to rainbow") == f"Low is hidden by zones{unseen}"
    assert await say(hass, "what is showing on the low") == "Low is hidden by zones."
    async_expose_entity(hass, "conversation", top, False)
    assert await say(hass, "stop the effect on the desk") == "A zone of Desk that I can't control shows an effect."
    await turn_off(hass, top)
    assert await say(hass, "what effect is on the low") == "Low shows Rainbow."
    assert hass.states.get(low).attributes["effect"] == "rainbow"


async def test_tuning_that_the_effect_ignores_is_refused(hass, entry):
    await act(hass, "show_progress", percent=50)
    for field, value, answer in (
        ("palette", "ocean", "doesn't use a palette"),
        ("intensity", 5, "has no intensity to set"),
    ):
        before = light(entry)
        assert await say(hass, f"set the desk {field} to {value}") == f"The effect on Desk {answer}."
        assert light(entry) == before


async def test_boards_of_both_ages_take_one_sentence(hass, start_firmware, desk, board):
    with as_first_firmware():
        old = await add_board(hass, board)
    _, new = await add_second_board(hass, start_firmware)
    assert (old.runtime_data.state.has("rules"), new.runtime_data.state.has("rules")) == (False, True)
    put_in_area(hass, "Office", "light.desk", "light.shelf_2")
    await act(hass, "save_preset", "light.shelf_2", name="Only here")
    assert 'too old for "Only here"' in await say(hass, "set the office lights to only here")
    assert lit(old) == lit(new) == set()

    await act(hass, "set_effect", "light.shelf_2", effect="rainbow", palette="ocean")
    assert await say(hass, "set the office lights to fire") == "Set Desk and Shelf to Fire."
    assert light(new, "shelf").palette == "default"
    await desk.until(shows_fire)
    assert await say(hass, "set the office lights to warm white") == "Set Desk and Shelf to warm white."
    await desk.until(shows_white)
