"""Tuning belongs to an effect, a colour is seen or not reported, and what has ended is over."""

import asyncio
import itertools
import time

import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.setup import async_setup_component

from tests.integration.acting import BLUE, GREEN, RED, WHITE, act, add_zone, light
from tests.integration.house import call, turn_off, turn_on, until_state
from tests.integration.looking import (
    add_group,
    attribute,
    fresh_picture,
    is_blueish,
    is_orange,
    is_uneven_in,
    restore,
    run_script,
    snapshot,
    step,
    tuning,
    tuning_entities,
)

DESK = "light.desk"
PALETTE, SPEED, INTENSITY = tuning_entities()
DEFAULTS = ("default", 50, 50)


@pytest.fixture(autouse=True)
async def _steady(hass, entry, control):
    assert await async_setup_component(hass, "scene", {})
    await control.configure("desk", dither=0, transition_ms=0)


async def test_an_effect_has_its_own_tuning_also_after_a_power_cut(hass, board, entry, desk):
    await act(hass, "set_effect", effect="rainbow", palette="ocean", speed=80)
    await turn_on(hass, DESK, effect="comet", rgb_color=RED)
    await desk.until(is_uneven_in(0))
    await turn_on(hass, DESK, effect="fire")
    assert tuning(hass) == DEFAULTS
    await desk.until(lambda pixels: is_orange(pixels) and any(green for _, green, _ in pixels))

    await board.stop()
    await until_state(hass, DESK, "unavailable")
    await board.start()
    await until_state(hass, DESK, "on")
    await turn_on(hass, DESK, effect="rainbow")
    assert tuning(hass) == ("ocean", 80, 50)
    await desk.until(is_blueish)
    await turn_on(hass, "light.shelf", effect="rainbow")
    assert tuning(hass, "shelf") == DEFAULTS


async def test_a_colour_beats_a_remembered_palette_only_on_an_effect_made_for_it(hass, desk):
    for effect in ("comet", "fire"):
        await act(hass, "set_effect", effect=effect, palette="ocean")
    await turn_on(hass, DESK, effect="comet", rgb_color=RED)
    assert attribute(hass, "rgb_color") == RED
    await desk.until(is_uneven_in(0))
    await turn_on(hass, DESK, effect="fire", rgb_color=RED)
    assert (tuning(hass)[0], attribute(hass, "effect"), attribute(hass, "rgb_color")) == ("ocean", "fire", None)


async def test_set_effect_keeps_what_is_left_out_unless_told_otherwise(hass, desk):
    await act(hass, "set_effect", effect="rainbow", palette="ocean")
    await act(hass, "set_effect", effect="fire")
    await act(hass, "set_effect", rgb_color=RED)
    assert (attribute(hass, "effect"), tuning(hass)[0]) == ("fire", "ocean")
    await desk.until(is_blueish)
    await act(hass, "set_effect", effect="candle", tuning=" Own", speed=10)
    assert tuning(hass) == ("default", 10, 50)
    await act(hass, "set_effect", rgb_color=GREEN, tuning="own")
    await desk.until_all(GREEN)


async def test_a_preset_leaves_an_effects_tuning_alone(hass):
    await act(hass, "set_effect", "light.shelf", effect="aurora", palette="fire", speed=90)
    await act(hass, "save_preset", "light.shelf", name="Storm")
    await act(hass, "set_effect", effect="aurora", speed=20)
    await snapshot(hass, "calm", [DESK])
    await turn_on(hass, DESK, effect="Storm")
    await turn_on(hass, DESK, brightness=100)
    assert tuning(hass) == ("fire", 90, 50)
    await restore(hass, "calm")
    assert (attribute(hass, "effect"), tuning(hass)) == ("aurora", ("default", 20, 50))


async def test_tuning_without_an_effect_goes_to_the_next_while_none_runs(hass):
    await call(hass, "select.select_option", PALETTE, option="ocean")
    await turn_on(hass, DESK, effect="rainbow")
    assert tuning(hass) == ("ocean", 50, 50)
    await call(hass, "number.set_value", SPEED, value=70)
    await turn_on(hass, DESK, effect="fire")
    assert tuning(hass) == DEFAULTS
    await turn_off(hass, DESK)
    await call(hass, "number.set_value", INTENSITY, value=5)
    await turn_on(hass, DESK, effect="rainbow")
    assert tuning(hass) == ("ocean", 70, 5)
    await turn_on(hass, DESK, effect="fire")
    assert tuning(hass) == DEFAULTS


async def test_a_scripts_tuning_goes_to_the_effect_that_it_starts_next(hass):
    await act(hass, "set_effect", effect="fire", speed=30)
    await run_script(
        hass,
        step("select.select_option", PALETTE, option="ocean"),
        step("number.set_value", SPEED, value=80),
        step("light.turn_on", DESK, effect="rainbow"),
        step("light.turn_on", DESK, effect="plasma"),
    )
    for effect, expected in (("plasma", DEFAULTS), ("fire", ("default", 30, 50)), ("rainbow", ("ocean", 80, 50))):
        await turn_on(hass, DESK, effect=effect)
        assert tuning(hass) == expected


async def test_a_scene_restores_the_tuning_that_it_skips_in_any_order(hass, control, desk):
    for order in itertools.permutations((DESK, PALETTE, SPEED, INTENSITY)):
        await act(hass, "set_effect", effect="stripes", palette="ocean", speed=20, intensity=80)
        picture = await fresh_picture(control, desk)
        await snapshot(hass, "sea", list(order))
        # Stripes remembers another palette, while the palette's entity matches the scene.
        await act(hass, "set_effect", palette="fire")
        await act(hass, "set_effect", effect="gradient", palette="ocean", speed=50, intensity=10)
        await restore(hass, "sea")
        assert tuning(hass) == ("ocean", 20, 80), order
        assert await fresh_picture(control, desk) == picture, order
        await turn_on(hass, DESK, effect="gradient")
        assert tuning(hass) == ("ocean", 50, 10), order


async def test_a_scene_may_hold_a_light_both_itself_and_through_its_group(hass):
    await add_group(hass, DESK)
    await act(hass, "set_effect", effect="stripes", palette="ocean")
    await hass.async_block_till_done()
    await snapshot(hass, "sea", [DESK, "light.room", PALETTE])
    await act(hass, "set_effect", palette="fire")
    await act(hass, "set_effect", effect="gradient", palette="ocean")
    await hass.async_block_till_done()
    await restore(hass, "sea")
    assert (attribute(hass, "effect"), tuning(hass)[0]) == ("stripes", "ocean")


async def test_a_snapshot_of_a_group_brings_back_an_effect_that_has_no_colour(hass, desk):
    await add_group(hass, DESK, "light.shelf")
    await turn_on(hass, "light.room", effect="fire", brightness=200)
    await until_state(hass, "light.room", "on", effect="fire")
    await snapshot(hass, "fire", ["light.room"])
    await turn_on(hass, "light.room", rgb_color=BLUE, brightness=255)
    await desk.until_all(BLUE)
    await restore(hass, "fire")
    for entity_id in (DESK, "light.shelf"):
        await until_state(hass, entity_id, "on", effect="fire", brightness=200)
    await desk.until(is_orange)


@pytest.mark.parametrize("state", ["off", "on"])
async def test_a_scenes_tuning_is_not_the_next_effects(hass, state):
    await act(hass, "set_effect", effect="rainbow", palette="ocean")
    await (turn_off(hass, DESK) if state == "off" else turn_on(hass, DESK, rgb_color=RED))
    await snapshot(hass, "before", [DESK, *tuning_entities()])
    await turn_on(hass, DESK, effect="strobe")
    for _ in range(2):  # The second time, the scene calls nothing.
        await run_script(hass, step("scene.turn_on", "scene.before"))
        assert tuning(hass)[0] == "ocean"
    await run_script(hass, step("scene.turn_on", "scene.before"), step("light.turn_on", DESK, effect="fire"))
    assert tuning(hass) == DEFAULTS
    await turn_on(hass, DESK, effect="strobe")
    assert tuning(hass) == DEFAULTS


async def test_a_colour_is_seen_and_one_that_is_not_seen_is_not_reported(hass, desk):
    await turn_on(hass, DESK, color_temp_kelvin=2700)
    warm = (await desk.until(lambda pixels: pixels[0][0] == 255)).pixels[0]
    for asked, shown in (({"rgb_color": BLUE}, BLUE), ({"color_temp_kelvin": 2700}, warm)):
        await turn_on(hass, DESK, effect="fire")
        assert (attribute(hass, "color_mode"), attribute(hass, "rgb_color")) == ("brightness", None)
        await desk.until(lambda pixels: len(set(pixels)) > 5)
        await turn_on(hass, DESK, **asked)
        assert attribute(hass, "effect") == "off"
        await desk.until_all(shown)

    for look in ({"effect": "comet"}, {"effect": "fire", "palette": "color"}):
        await act(hass, "set_effect", rgb_color=RED, **look)
        await desk.until(is_uneven_in(0))
        await turn_on(hass, DESK, rgb_color=GREEN)
        assert (attribute(hass, "effect"), attribute(hass, "rgb_color")) == (look["effect"], GREEN)
        await desk.until(is_uneven_in(1))


async def test_a_sunset_that_has_gone_dark_is_off_and_over(hass, desk):
    await turn_on(hass, DESK, rgb_color=BLUE)
    await turn_on(hass, "light.stairs", rgb_color=BLUE, brightness=40)
    await act(hass, "set_effect", [DESK, "light.stairs"], effect="sunset", speed=100, brightness=255)
    await desk.until(is_orange)
    await desk.until_dark(within_s=120)
    for entity_id in (DESK, "light.stairs"):
        await until_state(hass, entity_id, "off")
    await turn_on(hass, DESK, rgb_color=WHITE)
    await desk.until_all(WHITE)
    await turn_on(hass, "light.stairs")
    await until_state(hass, "light.stairs", "on", effect="off", rgb_color=BLUE, brightness=40)


@pytest.mark.parametrize(
    ("action", "data"),
    [("show_progress", {"percent": 50, "rgb_color": GREEN}), ("set_effect", {"effect": "sunrise", "brightness": 255})],
)
async def test_after_a_passing_look_the_earlier_one_is_back_with_its_zones(hass, entry, control, desk, action, data):
    for zone, color in ((("Left", 0, 29), RED), (("Right", 30, 59), BLUE)):
        await turn_on(hass, await add_zone(hass, entry, *zone), rgb_color=color, brightness=200)
    before = await fresh_picture(control, desk)
    for starts_dark in (False, True):
        if starts_dark:
            await turn_off(hass, DESK)
        await act(hass, action, **data)
        assert await fresh_picture(control, desk) != before
        await turn_off(hass, DESK)
        await turn_on(hass, DESK)
        assert await fresh_picture(control, desk) == before


async def test_switching_off_ends_a_flash_but_no_notification(hass, entry, desk):
    zone = await add_zone(hass, entry, "Left", 0, 29)
    await turn_on(hass, DESK, rgb_color=RED)
    for entity_id in (DESK, zone):
        await call(hass, "light.turn_on", entity_id, flash="long")
    await turn_off(hass, DESK)
    await desk.until_dark()
    assert not any(frame.lit for frame in await desk.record(1))

    await act(hass, "notify", rgb_color=BLUE, duration=60)
    await turn_off(hass, DESK)
    assert (await desk.until_frame(lambda _: True, after_ns=time.monotonic_ns())).pixels == [BLUE] * 60


async def test_steps_of_the_speed_that_come_at_once_all_count(hass, entry):
    await act(hass, "set_effect", effect="rainbow")
    await asyncio.gather(*(act(hass, "set_effect", speed_step=10) for _ in range(3)))
    assert light(entry).speed == 80


async def test_a_group_may_ask_for_an_effect_that_only_its_bulb_has(hass, desk):
    bulb = {"name": "Bulb", "effect": "{{ 'prism' }}"}
    bulb |= {"effect_list": "{{ ['prism'] }}"}
    bulb |= {key: [{"event": "bulb"}] for key in ("turn_on", "turn_off", "set_effect")}
    assert await async_setup_component(hass, "template", {"template": {"light": [bulb]}})
    await add_group(hass, DESK, "light.bulb")
    await until_state(hass, "light.room", "off")
    for target in ("light.room", [DESK, "light.bulb"]):
        await turn_on(hass, target, effect="prism")
        await desk.until_all(WHITE)
        await turn_off(hass, DESK)
        await desk.until_dark()
    for target, effect in ((DESK, "prism"), ("light.room", "prisn")):
        with pytest.raises(ServiceValidationError, match=effect):
            await turn_on(hass, target, effect=effect)
    assert hass.states.get(DESK).state == "off"
