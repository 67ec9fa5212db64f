"""A scene restores a look's own colours, its background and its direction, from any other state."""

from functools import partial

import pytest

from tests.integration.acting import BLUE, RED
from tests.integration.house import turn_off
from tests.integration.looking import restore, snapshot, tuning, tuning_entities
from tests.integration.room import NAMES, Room, apply, color_entities, entities_of, own_colors

COLOURS, BACKGROUND, DIRECTION = color_entities()
PALETTE, SPEED, INTENSITY = tuning_entities()
ZONES_OFF = {"light.left": "off", "light.right": "off"}
OWN = {"effect": "stripes", "colors": "red, lime, #ff8000", "background": "blue", "reverse": True}


@pytest.fixture
async def room(hass, entry, control, desk):
    return await Room.make(hass, entry, control, desk)


@pytest.mark.parametrize(
    "look", [OWN, {"effect": "spotlights", "rgb_color": RED, "background": "black"}, {"effect": "gradient"}]
)
async def test_a_snapshot_is_restored(hass, room, look):
    await room.show(**look, brightness=200)
    await room.show("right", effect="stripes", colors="white, blue", reverse=True, brightness=99)
    await snapshot(hass, "saved", entities_of(*NAMES))
    await room.check_from(room.other_looks(), partial(restore, hass, "saved"), await room.seen())


async def test_a_snapshot_of_only_the_earlier_entities_restores_the_rest_too(hass, room):
    await room.show(**OWN, brightness=200)
    await snapshot(hass, "saved", ["light.desk", *tuning_entities(), *ZONES_OFF])
    await room.check_from(room.other_looks(), partial(restore, hass, "saved"), await room.seen())


@pytest.mark.parametrize("palette", ["default", "ocean"])
async def test_a_scene_from_before_these_entities_gives_the_picture_that_it_gave(hass, room, palette):
    await room.show(effect="stripes", palette=palette, speed=50, intensity=70, brightness=200)
    light = {"state": "on", **hass.states.get("light.desk").attributes}
    scene = {"light.desk": light, PALETTE: palette, SPEED: "50", INTENSITY: "70.0", **ZONES_OFF}
    await room.check_from(room.other_looks(), partial(apply, hass, scene), await room.seen())


@pytest.mark.parametrize("palette", [{}, {PALETTE: "own_colors"}, {PALETTE: "default"}])
async def test_a_written_scene_gives_its_colours_whatever_it_says_of_the_palette(hass, room, palette):
    await room.show(**OWN, intensity=70, brightness=200)
    light = {"state": "on", "effect": "stripes", "brightness": 200}
    scene = {"light.desk": light, COLOURS: "Red, lime, FF8000", BACKGROUND: "#00f", DIRECTION: "reverse"}
    scene |= {SPEED: "50", INTENSITY: "70", **ZONES_OFF, **palette}
    await room.check_from(room.other_looks(), partial(apply, hass, scene), await room.seen())


async def test_a_scene_with_only_some_of_the_tuning_leaves_the_rest(hass, room):
    await room.show(**OWN)
    await apply(hass, {"light.desk": {"state": "on", "effect": "stripes"}, PALETTE: "ocean"})
    assert (tuning(hass)[0], own_colors(hass)) == ("ocean", ("", "blue", "reverse"))


async def test_a_palette_that_is_gone_doesnt_keep_the_rest_from_being_restored(hass, room):
    await room.show(effect="gradient", palette="ocean")
    await apply(hass, {"light.desk": {"state": "on", "effect": "stripes"}, PALETTE: "Gone", BACKGROUND: "blue"})
    assert (hass.states.get("light.desk").attributes["effect"], own_colors(hass)[1]) == ("stripes", "blue")


async def test_a_scene_that_was_saved_while_the_board_was_away_does_nothing(hass, room):
    await room.show(**OWN, rgb_color=BLUE)
    before = await room.seen()
    await apply(hass, dict.fromkeys(entities_of("desk"), "unavailable"))
    assert await room.seen() == before


async def test_a_light_that_was_off_gets_its_colours_back_and_stays_off(hass, room):
    await room.show(**OWN)
    await turn_off(hass, "light.desk")
    await snapshot(hass, "dark", entities_of("desk"))
    await room.show(effect="stripes", palette="ocean", background="none", reverse=False)
    await restore(hass, "dark")
    assert (room.reported(), own_colors(hass)) == ({}, ("red, lime, #ff8000", "blue", "reverse"))
