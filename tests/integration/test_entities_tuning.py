"""The entities for a look's own colours, its background and its direction."""

import random

import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er
from homeassistant.util.color import COLORS

from custom_components.pixel_strip.client.models import Color, Look
from custom_components.pixel_strip.entities.tuning import color_states, fields_for
from devkit.waiting import wait_for
from tests.integration.acting import BLACK, BLUE, GREEN, RED, act, add_second_board, light, put_in_area
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import add_board, call, turn_on, until_state
from tests.integration.looking import fresh_picture, tuning
from tests.integration.room import color_entities, own_colors

COLOURS, BACKGROUND, DIRECTION = color_entities()
PALETTE = "select.desk_effect_palette"


async def write(hass, entity_id, text):
    await call(hass, "text.set_value", entity_id, value=text)


async def choose(hass, entity_id, option):
    await call(hass, "select.select_option", entity_id, option=option)


async def test_the_entities_reach_the_wire(hass, entry, control, desk):
    await control.configure("desk", dither=0, transition_ms=0)
    await turn_on(hass, "light.desk", effect="theater_chase", brightness=255)
    assert own_colors(hass) == ("", "", "forward")
    await write(hass, COLOURS, "red, lime")
    await write(hass, BACKGROUND, "blue")
    await desk.until(lambda pixels: set(pixels) == {RED, GREEN, BLUE})
    await write(hass, BACKGROUND, "black")
    await desk.until(lambda pixels: set(pixels) == {RED, GREEN, BLACK})
    assert own_colors(hass) == ("red, lime", "black", "forward")

    await act(hass, "set_effect", effect="gradient")
    forward = await fresh_picture(control, desk)
    await choose(hass, DIRECTION, "reverse")
    assert await fresh_picture(control, desk) == forward[::-1] != forward
    assert not entry.runtime_data.state.strips["desk"].reverse


async def test_what_people_type_is_shown_in_one_form(hass, entry):
    for entity_id, typed, shown in (
        (COLOURS, " Red,LIME  #FF8000 ", "red, lime, #ff8000"),
        (COLOURS, "dark red; #0ff; (1, 2, 3)", "darkred, cyan, #010203"),
        (COLOURS, "['white', 'white']", "white, white"),
        (COLOURS, " ", ""),
        (COLOURS, "255, 0, 255", "magenta"),
        (COLOURS, "None", ""),
        (BACKGROUND, "Midnight Blue", "midnightblue"),
        (BACKGROUND, "", ""),
        (BACKGROUND, "0, 0, 0", "black"),
        (BACKGROUND, "none", ""),
    ):
        await write(hass, entity_id, typed)
        assert hass.states.get(entity_id).state == shown
    assert not light(entry).on


def test_every_colour_reads_back_exactly_and_the_longest_list_fits_a_state():
    chance = random.Random(0)
    named = [Color(*rgb) for rgb in COLORS.values()]
    for color in (*named, *(Color(*chance.randbytes(3)) for _ in range(200)), Color(0x11, 0x22, 0x33)):
        states = color_states(Look(color, 0, "off", "default", 50, 50, colors=(color,) * 8, backdrop=color))
        assert len(states["colors"]) <= 255
        assert fields_for(None, "colors", states["colors"]) == {"colors": (color.rgb,) * 8}
        assert fields_for(None, "background", states["background"]) == {"backdrop": color.rgb}


async def test_a_text_that_is_no_colour_is_refused_and_changes_nothing(hass, entry):
    await act(hass, "set_effect", effect="stripes", colors="red", background="blue")
    for entity_id, typed, key in (
        (COLOURS, "red, grene", "not_effect_colors"),
        (COLOURS, "red " * 9, "not_effect_colors"),
        (COLOURS, "unknown", "not_effect_colors"),
        (BACKGROUND, "red, blue", "not_a_background"),
        (BACKGROUND, "300, 0, 0", "not_a_background"),
    ):
        with pytest.raises(ServiceValidationError) as refusal:
            await write(hass, entity_id, typed)
        assert refusal.value.translation_key == key
        assert typed in str(refusal.value)
    assert own_colors(hass) == ("red", "blue", "forward")


async def test_the_palette_and_own_colours_take_each_others_place(hass, entry):
    await act(hass, "set_effect", effect="stripes", palette="ocean")
    await write(hass, COLOURS, "red, blue")
    assert tuning(hass)[0] == "own_colors"
    await choose(hass, PALETTE, "red_and_blue")
    assert (tuning(hass)[0], own_colors(hass)[0]) == ("red_and_blue", "")
    await choose(hass, PALETTE, "own_colors")
    assert tuning(hass)[0] == "own_colors"
    assert light(entry).colors == entry.runtime_data.state.palettes["red_and_blue"].colors
    await write(hass, COLOURS, "")
    assert tuning(hass)[0] == "default"


async def test_a_palette_of_the_users_keeps_the_name_own_colors(hass, entry):
    await entry.runtime_data.client.save_palette("my_own_colors", "own_colors", [RED])
    await choose(hass, PALETTE, "own_colors")
    assert light(entry).palette == "my_own_colors"
    await write(hass, COLOURS, "blue")
    assert tuning(hass)[0] == "Own colours (built in)"


async def test_the_palettes_of_another_board_are_listed_and_work(hass, entry, desk, start_firmware):
    _, second = await add_second_board(hass, start_firmware)
    await second.runtime_data.client.save_palette("my_team", "Team", [GREEN])
    await wait_for(lambda: "Team" in hass.states.get(PALETTE).attributes["options"])
    await turn_on(hass, "light.desk", effect="gradient", brightness=255)
    await choose(hass, PALETTE, "Team")
    assert tuning(hass)[0] == "Team"
    await desk.until(lambda pixels: GREEN in pixels and not any(red or blue for red, _, blue in pixels))


async def test_turning_an_area_off_leaves_the_direction(hass, entry):
    area = put_in_area(hass, "Study", "light.desk")
    await act(hass, "set_effect", effect="comet", reverse=True)
    await hass.services.async_call("homeassistant", "turn_off", {"area_id": area.id}, blocking=True)
    assert (light(entry).on, own_colors(hass)[2]) == (False, "reverse")


async def test_an_older_board_gets_them_with_its_update(hass, board):
    with as_first_firmware():
        entry = await add_board(hass, board)
        assert not any(map(er.async_get(hass).async_get, color_entities()))
        palette = hass.states.get(PALETTE).attributes
        assert "own_colors" not in palette["options"]
        assert "direction" not in palette
    await board.restart()
    await until_state(hass, DIRECTION, "forward")
    await until_state(hass, COLOURS, "")
    assert "own_colors" in hass.states.get(PALETTE).attributes["options"]
    assert er.async_get(hass).async_get(DIRECTION).unique_id == f"{entry.runtime_data.mac}-desk-direction"
