"""A step starts from what shows, a strip dims all that is lit on it, and a hold stops where it is."""

import asyncio
import itertools
import time

import pytest
import voluptuous as vol

from tests.integration.acting import BLUE, GREEN, RED, WHITE, act, add_zone
from tests.integration.house import turn_off, turn_on
from tests.integration.looking import add_group, attribute, fresh_picture, run_script, step

DESK = "light.desk"


@pytest.fixture(autouse=True)
async def _steady(entry, control):
    await control.configure("desk", dither=0, transition_ms=0)


@pytest.fixture
async def zones(hass, entry):
    """They leave pixels 45 to 59 to the strip."""
    return [await add_zone(hass, entry, "Left", 0, 19), await add_zone(hass, entry, "Right", 20, 44)]


def levels(hass):
    return [attribute(hass, "brightness", name) for name in ("desk", "left", "right")]


@pytest.mark.parametrize("target", [DESK, "light.room"])
async def test_a_step_during_a_fade_starts_from_what_shows(hass, control, desk, target):
    await add_group(hass, DESK)
    await turn_on(hass, DESK, rgb_color=WHITE, brightness=60)
    start = (await fresh_picture(control, desk))[0]
    await turn_on(hass, DESK, brightness=255, transition=600)
    await hass.async_block_till_done()
    await turn_on(hass, target, brightness_step_pct=-10)
    assert 34 <= attribute(hass, "brightness") <= 38
    assert (0, 0, 0) < (await fresh_picture(control, desk))[0] < start

    # Home Assistant would switch the light off here, counting from the fade's end.
    await turn_on(hass, DESK, brightness=255)
    await turn_on(hass, DESK, brightness=5, transition=600)
    await hass.async_block_till_done()
    await turn_on(hass, target, brightness_step=-50)
    assert 200 <= attribute(hass, "brightness") <= 205


@pytest.mark.parametrize("fade", [{"brightness": 1}, {"brightness": 0}])
async def test_a_step_of_nothing_stops_a_fade(hass, desk, fade):
    await turn_on(hass, DESK, rgb_color=RED, brightness=255)
    await desk.until_all(RED)
    await turn_on(hass, DESK, transition=20, **fade)
    await desk.until(lambda pixels: pixels[0][0] < 230)
    await turn_on(hass, DESK, brightness_step=0)
    assert 150 < attribute(hass, "brightness") < 250
    assert len({frame.pixels[0] for frame in await desk.record(0.5)}) == 1


async def test_steps_add_up_as_home_assistant_counts_them(hass):
    for expected in (26, 51, 76):
        await turn_on(hass, DESK, brightness_step_pct=10, transition=0.4)
        assert attribute(hass, "brightness") == expected
    await asyncio.gather(*(turn_on(hass, DESK, brightness_step=10) for _ in range(3)))
    assert attribute(hass, "brightness") == 106
    await turn_on(hass, DESK, brightness_step=-200)
    assert hass.states.get(DESK).state == "off"


@pytest.mark.parametrize("own_light", [True, False])
async def test_a_strip_dims_all_that_is_lit_and_comes_back_the_same(hass, control, desk, zones, own_light):
    if own_light:
        await turn_on(hass, DESK, rgb_color=BLUE, brightness=255)
    await turn_on(hass, zones[0], rgb_color=RED, brightness=255)
    await turn_on(hass, zones[1], rgb_color=GREEN, brightness=77)
    before = await fresh_picture(control, desk)
    await turn_on(hass, DESK, brightness_pct=5)
    assert levels(hass) == [13, 13, 4]
    dim = await fresh_picture(control, desk)
    assert max(map(max, dim)) <= 3
    assert [any(pixel) for pixel in dim] == [any(pixel) for pixel in before]
    for brightness in (1, 90, 2, 255):
        await turn_on(hass, DESK, brightness=brightness)
    assert levels(hass) == [255, 255, 77]
    assert await fresh_picture(control, desk) == before


async def test_one_call_gives_a_strip_and_its_zones_the_same_brightness(hass, zones):
    await add_group(hass, *zones)
    for target in (*map(list, itertools.permutations([DESK, *zones])), ["light.room", DESK]):
        for entity_id, brightness in zip([DESK, *zones], (255, 200, 30), strict=True):
            await turn_on(hass, entity_id, rgb_color=RED, brightness=brightness)
        await turn_on(hass, target, brightness=128)
        assert levels(hass) == [128, 128, 128], target
        await turn_on(hass, target, brightness_step=-28)
        assert levels(hass) == [100, 100, 100], target
        await act(hass, "set_effect", target, brightness=50)
        assert levels(hass) == [50, 50, 50], target


async def test_the_steps_of_a_script_are_changes_of_their_own(hass, zones):
    await run_script(
        hass, step("light.turn_on", [DESK, *zones], brightness=200), step("light.turn_on", DESK, brightness=20)
    )
    assert levels(hass) == [20, 20, 20]


async def test_a_hold_dims_at_its_rate_and_stops_where_it_is(hass, desk, zones):
    await turn_on(hass, DESK, rgb_color=RED, brightness=255)
    await turn_on(hass, zones[0], rgb_color=GREEN, brightness=100)
    await desk.until(lambda pixels: pixels[0][1])
    began = time.monotonic_ns()
    await act(hass, "start_dimming", direction="Down", rate="10 %/s")
    await desk.until(lambda pixels: pixels[59][0] < 200)
    await act(hass, "stop_dimming")
    held_s = (time.monotonic_ns() - began) / 1e9
    strip, zone, _ = levels(hass)
    assert 255 - 25.5 * held_s - 1 <= strip < 240
    assert abs(zone - strip * 100 / 255) <= 1
    stopped = await desk.record(0.5)
    reds = [frame.pixels[59][0] for frame in desk.since(began)]
    assert all(-1 <= before - after <= 20 for before, after in itertools.pairwise(reds))
    assert stopped[-1].pixels[59][0] >= stopped[0].pixels[59][0] - 1

    await act(hass, "start_dimming", rate=200)  # The other way.
    await desk.until(lambda pixels: pixels[59] == RED)
    await act(hass, "stop_dimming")
    assert levels(hass) == [255, 100, None]


async def test_a_hold_rises_from_off_never_switches_off_and_leaves_other_fades_alone(hass, desk):
    await act(hass, "start_dimming", direction="down")
    await act(hass, "stop_dimming")
    assert hass.states.get(DESK).state == "off"
    await act(hass, "start_dimming", rate=200)
    await desk.until_all(WHITE)
    await act(hass, "start_dimming", rate=200)
    await desk.until_all((1, 1, 1))
    await act(hass, "stop_dimming")
    assert 1 <= attribute(hass, "brightness") < 13

    await turn_off(hass, DESK)
    await turn_on(hass, DESK, brightness=255, transition=1.5)
    await act(hass, "stop_dimming")
    await desk.until_all(WHITE)
    with pytest.raises(vol.Invalid, match="up, down or alternate"):
        await act(hass, "start_dimming", direction="sideways")
