"""A look shows through zones that would hide it, and the calls of one action or scene are one change."""

import itertools

import numpy as np
import pytest
from homeassistant.setup import async_setup_component

from devkit.chips import CHIPS
from devkit.five_strips import PINS
from tests.integration.acting import BLACK, BLUE, GREEN, RED, act, add_zone, light, lit
from tests.integration.house import turn_off, turn_on, until_state
from tests.integration.looking import attribute, fresh_picture, is_orange, restore, snapshot

DESK, LEFT, RIGHT = "light.desk", "light.left", "light.right"
HALVES = [RED] * 30 + [GREEN] * 30


@pytest.fixture(autouse=True)
async def _halves(hass, entry, control):
    assert await async_setup_component(hass, "scene", {})
    await control.configure("desk", dither=0, transition_ms=0)
    await add_zone(hass, entry, "Left", 0, 29)
    await add_zone(hass, entry, "Right", 30, 59)


async def cover(hass):
    await turn_on(hass, LEFT, rgb_color=RED, brightness=255)
    await turn_on(hass, RIGHT, rgb_color=GREEN, brightness=255)


async def apply(hass, entities):
    await hass.services.async_call("scene", "apply", {"entities": entities}, blocking=True)


async def test_a_look_for_a_covered_strip_switches_its_zones_off(hass, entry, desk):
    for action, data, shows in (
        ("light.turn_on", {"effect": "fire"}, lambda pixels: is_orange(pixels) and len(set(pixels)) > 5),
        ("light.turn_on", {"rgb_color": BLUE}, lambda pixels: set(pixels) == {BLUE}),
        ("pixel_strip.set_pixels", {"background": "white"}, lambda pixels: set(pixels) == {(255, 255, 255)}),
        ("pixel_strip.show_progress", {"percent": 10}, lambda pixels: (pixels[0], pixels[59]) == (BLUE, BLACK)),
    ):
        await cover(hass)
        await desk.until(lambda pixels: pixels == HALVES)
        assert (attribute(hass, "effect"), attribute(hass, "rgb_color")) == ("zones", None)
        await hass.services.async_call(*action.split("."), {"entity_id": DESK, **data}, blocking=True)
        assert lit(entry) == {"desk"}
        await desk.until(shows)


async def test_zones_that_cover_a_part_stay_and_those_within_a_zone_give_way_to_it(hass, entry, desk):
    await turn_on(hass, LEFT, rgb_color=RED)
    await turn_on(hass, DESK, rgb_color=BLUE)
    await desk.until(lambda pixels: pixels == [RED] * 30 + [BLUE] * 30)
    for zone in (("Near", 0, 9), ("Far", 10, 29)):
        await turn_on(hass, await add_zone(hass, entry, *zone))
    await turn_on(hass, LEFT, rgb_color=GREEN)
    await desk.until(lambda pixels: pixels == [GREEN] * 30 + [BLUE] * 30)


async def test_what_one_call_of_a_scene_sets_no_other_undoes(hass, entry, control, desk):
    on = {"state": "on", "brightness": 255}
    for scene, picture in (
        ({DESK: on | {"rgb_color": BLUE}, LEFT: on | {"rgb_color": RED}, RIGHT: on | {"rgb_color": GREEN}}, HALVES),
        ({DESK: "off", LEFT: on | {"rgb_color": RED}}, [RED] * 30 + [BLACK] * 30),
        ({DESK: on | {"rgb_color": BLUE}, LEFT: "on", RIGHT: False}, [RED] * 30 + [BLUE] * 30),
    ):
        for order, from_off in itertools.product(itertools.permutations(scene), (False, True)):
            await cover(hass)
            if from_off:
                await turn_off(hass, DESK)
            await apply(hass, {entity_id: scene[entity_id] for entity_id in order})
            assert await fresh_picture(control, desk) == picture, (order, from_off)


async def test_a_scene_of_zones_alone_leaves_the_strips_own_light_dark(hass, control, desk):
    await turn_on(hass, LEFT, rgb_color=RED, brightness=255)
    await snapshot(hass, "left", [DESK, LEFT, RIGHT])
    await turn_on(hass, DESK, rgb_color=BLUE)
    await cover(hass)
    await restore(hass, "left")
    assert await fresh_picture(control, desk) == [RED] * 30 + [BLACK] * 30


async def test_a_snapshot_of_only_the_strip_brings_its_zones_back(hass, control, desk):
    await cover(hass)
    await snapshot(hass, "zones", [DESK])
    for disturb in (turn_on(hass, DESK, rgb_color=BLUE), turn_off(hass, DESK)):
        await disturb
        await restore(hass, "zones")
        assert await fresh_picture(control, desk) == HALVES


def in_step(pixels):
    return len(set(pixels)) > 5 and abs(np.subtract(pixels[:30], pixels[30:])).max() <= 1


async def test_lights_that_get_an_effect_together_run_it_in_step(hass, entry, control, desk):
    await turn_on(hass, LEFT, effect="rainbow")
    await desk.record(0.5)
    await turn_on(hass, RIGHT, effect="rainbow")
    assert not in_step(await fresh_picture(control, desk))
    await turn_on(hass, [LEFT, RIGHT], effect="rainbow")
    assert in_step(await fresh_picture(control, desk))
    beat = light(entry, "left").beat
    await turn_on(hass, [LEFT, RIGHT], effect="rainbow")
    assert light(entry, "left").beat == beat, "asking again starts nothing anew"

    # The scene skips the left zone, which has run on meanwhile.
    await snapshot(hass, "both", [LEFT, RIGHT])
    await turn_on(hass, RIGHT, rgb_color=BLUE)
    await desk.record(0.5)
    await restore(hass, "both")
    assert in_step(await fresh_picture(control, desk))


def wiped(frame):
    return sum(red > 128 for red, _, _ in frame.pixels)


async def test_two_strips_run_in_step_too(hass, board, control, desk):
    await control.configure("window", chip="TZ2812", dither=0, transition_ms=0)
    window = board.watch(PINS["TX1812"], CHIPS["TZ2812"], 60)
    await act(hass, "set_effect", effect="color_wipe", rgb_color=RED)
    await desk.until_frame(lambda frame: 20 < wiped(frame) < 40)
    await act(hass, "set_effect", [DESK, "light.window"], effect="color_wipe", rgb_color=RED)
    ours = (await desk.record(0.5))[-1]
    theirs = await window.until_frame(lambda _: True, after_ns=ours.start_ns)
    apart_s = (theirs.start_ns - ours.start_ns) / 1e9
    assert abs(wiped(theirs) - wiped(ours)) <= 1 + 60 * apart_s


async def test_a_zone_that_is_cut_off_is_unavailable_and_lights_nothing(hass, control):
    await turn_on(hass, RIGHT)
    await control.configure("desk", pixels=30)
    await until_state(hass, RIGHT, "unavailable")
    await until_state(hass, DESK, "off")
    await control.configure("desk", pixels=31)
    await until_state(hass, RIGHT, "on")
