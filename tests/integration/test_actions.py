"""Effects, notifications and progress bars, from the action to the wire."""

import time
from itertools import pairwise

import pytest
import voluptuous as vol
from homeassistant.exceptions import ServiceValidationError

from devkit.waiting import wait_for
from tests.integration.acting import BLACK, BLUE, GREEN, RED, act, light, shows_rainbow, until_bar
from tests.integration.house import call, turn_on


async def test_set_effect_sets_everything_in_one_step_and_switches_on(hass, entry, desk):
    seen = []
    entry.runtime_data.async_watch(lambda: light(entry), lambda: seen.append(light(entry)))
    await act(
        hass,
        "set_effect",
        effect=" Color-WIPE",
        palette="Warm White",
        speed="35.0",
        intensity="70 %",
        rgb_color="#0000ff",
        brightness="50%",
        transition="0.1",
    )
    assert [(s.on, s.effect, s.palette, s.speed, s.intensity, s.color.rgb, s.brightness) for s in seen] == [
        (True, "color_wipe", "warm_white", 35, 70, BLUE, 128)
    ]
    await act(hass, "set_effect", effect="RAINBOW", palette="default", brightness=255)
    await desk.until(shows_rainbow)
    await act(hass, "set_effect", effect=False, rgb_color="red")
    await desk.until_all(RED)


async def test_tuning_or_stopping_an_effect_leaves_a_light_off(hass, entry):
    await act(hass, "set_effect", palette="ocean", speed=80, intensity=10)
    await act(hass, "set_effect", effect="off")
    assert (light(entry).on, light(entry).palette, light(entry).speed) == (False, "ocean", 80)


async def test_steps_go_through_the_effects_and_stop_at_the_ends_of_the_speed(hass, entry):
    first, second = list(entry.runtime_data.state.effects)[:2]
    await act(hass, "set_effect", effect=first, speed=90)
    await act(hass, "set_effect", effect_step="Next", speed_step="15")
    assert (light(entry).effect, light(entry).speed) == (second, 100)
    await act(hass, "set_effect", effect_step=-1, speed_step=-30)
    assert (light(entry).effect, light(entry).speed) == (first, 70)


async def test_a_new_speed_makes_no_jump_and_outlasts_a_restart(hass, entry, board, desk, control):
    await act(hass, "set_effect", effect="rainbow", speed=0, transition=0)
    await desk.until(shows_rainbow)
    start = (await desk.record(1))[-1].start_ns
    saves = entry.runtime_data.state.storage.saves
    await act(hass, "set_effect", speed=70, transition=0)
    await desk.record(0.5)
    frames = desk.since(start)
    for before, after in pairwise(frames):
        # The rainbow moves a channel by under 1,000 a second at this speed; restarting its clock would jump.
        allowed = 6 + 1000 * (after.start_ns - before.start_ns) / 1e9
        assert abs(after.values.astype(int) - before.values).max() <= allowed

    await wait_for(lambda: entry.runtime_data.state.storage.saves > saves, "the board to save", within_s=90)
    await board.restart()
    await control.connect()
    assert (await control.item("light", "desk"))["speed"] == "70"


async def test_a_refused_call_names_the_cause_and_changes_nothing(hass, entry):
    before = light(entry)
    for action, data, error, message in [
        ("set_effect", {"effect": "rainbo", "speed": 1}, ServiceValidationError, 'nearest is "rainbow"'),
        ("set_effect", {"effect": "fire", "palette": "oshean"}, ServiceValidationError, 'nearest is "ocean"'),
        ("set_effect", {"preset": "Movie"}, ServiceValidationError, "has no presets"),
        ("set_effect", {"transition": 1}, ServiceValidationError, "at least one of effect"),
        ("set_effect", {"effect": "fire", "speed": 101}, vol.Invalid, "from 0 to 100, not 101"),
        ("set_effect", {"speed": 1, "speed_step": 1}, ServiceValidationError, "either speed or speed_step"),
        ("notify", {"pattern": "wobble"}, ServiceValidationError, "solid, blink, pulse, sweep"),
        ("notify", {"duration": 3601}, vol.Invalid, "seconds from 0 to 3600"),
        ("show_progress", {"percent": "unavailable"}, vol.Invalid, "percentage from 0 to 100, not 'unavailable'"),
    ]:
        with pytest.raises(error, match=message):
            await act(hass, action, **data)
    assert light(entry) == before


async def test_a_notification_shows_at_once_on_a_light_that_is_off_and_leaves_it_off(hass, entry, desk):
    start = time.monotonic_ns()
    await act(hass, "notify", rgb_color=[255, 0, 0], duration=2)
    first = await desk.until_frame(lambda frame: frame.lit, after_ns=start)
    assert first.pixels == [RED] * 60
    dark = await desk.until_frame(lambda frame: not frame.lit, after_ns=first.start_ns)
    assert dark.start_ns - start >= 1.9e9
    assert hass.states.get("light.desk").state == "off"


async def test_the_light_comes_back_as_it_should_now_be_without_home_assistant(hass, entry, desk):
    await turn_on(hass, "light.desk", rgb_color=GREEN)
    await act(hass, "notify", rgb_color="red", duration="3 s")
    await desk.until_all(RED)
    await call(hass, "light.turn_on", "light.desk", rgb_color=BLUE)
    await hass.config_entries.async_unload(entry.entry_id)
    await desk.until_all(BLUE)


async def test_the_highest_priority_shows_until_it_is_ended(hass, entry, desk):
    await act(hass, "notify", rgb_color="FF0000", duration="00:10:00", priority="90")
    await act(hass, "notify", rgb_color="blue", duration={"minutes": 10})
    assert all(frame.pixels == [RED] * 60 for frame in await desk.record(0.1))
    await act(hass, "notify", duration=0, priority=90)
    await desk.until_all(BLUE)
    await act(hass, "notify", rgb_color="lime", duration=600, pattern="Flash")
    for color in (GREEN, BLACK, GREEN):
        await desk.until_all(color)


async def test_a_progress_bar_is_on_black_unless_told_on_every_call(hass, entry, desk):
    await act(hass, "show_progress", percent="50%", rgb_color="lime", background="blue")
    await until_bar(desk, [GREEN] * 30 + [BLUE] * 30)
    await act(hass, "show_progress", percent=25)
    await until_bar(desk, [GREEN] * 15 + [BLACK] * 45)


async def test_a_progress_bar_glides_and_has_a_soft_end(hass, entry, desk):
    await act(hass, "show_progress", percent=0, rgb_color=RED, transition=0)
    start = time.monotonic_ns()
    await act(hass, "show_progress", percent="50.9", transition=2)
    await desk.until(lambda pixels: pixels[:30] == [RED] * 30 and 10 < pixels[30][0] < 200 and pixels[31] == BLACK)
    assert len({len(frame.lit) for frame in desk.since(start)}) > 10
