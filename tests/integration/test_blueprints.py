"""The blueprints, as real automations, to the wire."""

import shutil
import time
from datetime import timedelta
from itertools import product

import pytest
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from devkit.paths import INTEGRATION
from devkit.waiting import wait_for
from tests.integration.acting import BLACK, BLUE, GREEN, RED, act, light, lit, until_bar
from tests.integration.house import call, turn_off, turn_on, until_state
from tests.integration.joining import JOINED, PARTS, STAIRS

DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"]


@pytest.fixture
async def automate(hass, entry, tmp_path, caplog):
    """`await automate(blueprint, **inputs)` makes automation.test from a blueprint that was copied in."""
    hass.config.config_dir = str(tmp_path)
    shutil.copytree(INTEGRATION.parents[1] / "blueprints", tmp_path / "blueprints")

    async def make(blueprint, **inputs):
        automation = {"alias": "Test", "use_blueprint": {"path": f"pixel_strip/{blueprint}.yaml", "input": inputs}}
        assert await async_setup_component(hass, "automation", {"automation": automation})
        await hass.async_block_till_done()
        assert hass.states.get("automation.test").state == "on"

    yield make
    await call(hass, "automation.turn_off", "automation.test")
    complaints = [record for record in caplog.get_records("call") if record.levelname in ("WARNING", "ERROR")]
    assert not [r.message for r in complaints if "automation" in r.name or "template" in r.name]


async def change(hass, entity_id, state, **attributes):
    hass.states.async_set(entity_id, state, attributes)
    await hass.async_block_till_done()


def runs(hass):
    return hass.states.get("automation.test").attributes["last_triggered"]


@pytest.mark.parametrize(("minutes", "speed"), [(2, 89), (30, 24), (80, 0)])
async def test_the_sunrise_starts_at_its_time_from_a_red_glow(hass, entry, desk, automate, minutes, speed):
    await turn_on(hass, "light.desk", rgb_color=BLUE)
    await act(hass, "set_effect", palette="ocean")
    await desk.until_all(BLUE)
    await automate("wake_up_sunrise", lights=["light.desk"], start="06:30:00", days=DAYS, minutes=minutes)
    async_fire_time_changed(hass, dt_util.now() + timedelta(days=1))
    await desk.until(lambda pixels: 0 < pixels[30][0] < 60 and not any(pixel[2] > pixel[0] for pixel in pixels))
    await wait_for(lambda: light(entry).effect == "sunrise")
    assert (light(entry).speed, light(entry).palette) == (speed, "default")


async def test_the_sunrise_keeps_to_its_days(hass, entry, automate):
    today = dt_util.now().weekday()
    await automate("wake_up_sunrise", lights=["light.desk"], days=[DAYS[(today + 3) % 7]])
    async_fire_time_changed(hass, dt_util.now() + timedelta(days=1))
    await hass.async_block_till_done()
    assert not lit(entry)


async def test_the_daylight_goes_off_later_unless_it_was_changed(hass, entry, automate):
    later = (dt_util.now() + timedelta(hours=12)).strftime("%H:%M:%S")
    await automate("wake_up_sunrise", lights=["light.desk", "light.shelf"], start=later, days=DAYS, stay_minutes=10)
    await hass.services.async_call("automation", "trigger", {"entity_id": "automation.test"})
    await wait_for(lambda: lit(entry) == {"desk", "shelf"})
    await act(hass, "set_effect", "light.shelf", effect="fire")
    async_fire_time_changed(hass, dt_util.now() + timedelta(minutes=39))
    await act(hass, "set_effect", "light.stairs", speed=1)
    assert lit(entry) == {"desk", "shelf"}
    async_fire_time_changed(hass, dt_util.now() + timedelta(minutes=41))
    await wait_for(lambda: lit(entry) == {"shelf"})


@pytest.mark.parametrize(
    ("doorbell", "quiet", "ring"),
    [
        ("binary_sensor.door", ["unknown", "on", "unavailable", "on", "off"], "on"),
        ("event.door", ["2026-01-01T10:00:00", "unavailable", "2026-01-01T10:00:00"], "2026-01-01T11:00:00"),
        ("event.door", ["unknown"], "2026-01-01T11:00:00"),
    ],
)
async def test_the_doorbell_flashes_only_when_it_rings(hass, entry, desk, automate, doorbell, quiet, ring):
    await turn_on(hass, "light.desk", rgb_color=GREEN)
    await automate("doorbell_flash", doorbell=doorbell, lights={"entity_id": "light.desk"}, color=[*RED], duration=2)
    for state in quiet:
        await change(hass, doorbell, state)
    assert runs(hass) is None
    after_ns = time.monotonic_ns()
    await change(hass, doorbell, ring)
    for color in (RED, BLACK, RED, GREEN):
        shown = await desk.until_frame(lambda frame, color=color: frame.pixels == [color] * 60, after_ns=after_ns)
        after_ns = shown.start_ns


async def test_the_bar_follows_a_sensor_and_goes_off_when_it_is_idle(hass, entry, desk, automate):
    await automate("progress_bar", sensor="sensor.print", lights=["light.desk"], color=[*GREEN])
    for state, count in [("25", 15), ("140", 60), ("unavailable", 0), ("50%", 30), ("0", 0), ("75.0", 45)]:
        await change(hass, "sensor.print", state)
        await until_bar(desk, [GREEN] * count + [BLACK] * (60 - count))
        assert light(entry).on == bool(count)

    await turn_off(hass, "light.desk")
    await change(hass, "sensor.print", "75.0", layer=12)
    assert not lit(entry)
    await act(hass, "set_effect", effect="fire")
    await change(hass, "sensor.print", "unknown")
    assert lit(entry) == {"desk"}


async def test_after_the_bar_the_light_has_its_earlier_look(hass, desk, automate):
    await turn_on(hass, "light.desk", rgb_color=BLUE)
    await automate("progress_bar", sensor="sensor.print", lights=["light.desk"], color=[*GREEN])
    await change(hass, "sensor.print", "100")
    await until_bar(desk, [GREEN] * 60)
    await change(hass, "sensor.print", "unknown")
    await desk.until_dark()
    await turn_on(hass, "light.desk")
    await desk.until_all(BLUE)


async def test_after_the_sunrise_the_light_has_its_earlier_look(hass, entry, desk, automate):
    await turn_on(hass, "light.desk", rgb_color=BLUE)
    await turn_off(hass, "light.desk")
    await automate("wake_up_sunrise", lights=["light.desk"], brightness=40)
    await call(hass, "automation.trigger", "automation.test")
    await wait_for(lambda: light(entry).effect == "sunrise")
    await turn_off(hass, "light.desk")
    await turn_on(hass, "light.desk")
    await desk.until_all(BLUE)
    assert light(entry).speed == 50


async def test_the_bar_follows_an_attribute_that_counts_down(hass, entry, desk, automate):
    inputs = {"attribute": "left", "empty": 120, "full": 0, "color": [*RED], "background": [*BLUE]}
    await automate("progress_bar", sensor="sensor.wash", lights=["light.desk"], off_when_idle=False, **inputs)
    for left, count in [(130, 0), (90, 15), (None, 15), (0, 60)]:
        await change(hass, "sensor.wash", "running", left=left)
        await until_bar(desk, [RED] * count + [BLUE] * (60 - count))


@pytest.mark.parametrize(("start_h", "end_h", "is_night"), [(-1, 1, True), (-1, -2, True), (1, -1, False)])
async def test_the_stairs_light_from_the_sensors_end_and_dimly_at_night(
    hass, entry, desk, automate, start_h, end_h, is_night
):
    """At any time of day, one of the two nights that have begun crosses midnight."""
    await act(hass, "set_shape", type="steps", lengths=[20, 22, 18], start="top_left")
    start, end = ((dt_util.now() + timedelta(hours=hours)).strftime("%H:%M:%S") for hours in (start_h, end_h))
    sensors = {"bottom_sensor": "binary_sensor.bottom", "top_sensor": "binary_sensor.top"}
    times = {"night_start": start, "night_end": end, "step_time": 10}
    await automate("stair_lights", lights={"entity_id": "light.desk"}, **sensors, **times)
    for sensor, state in product(sensors.values(), ("unavailable", "on", "off")):
        await change(hass, sensor, state)
    assert runs(hass) is None
    await change(hass, "binary_sensor.bottom", "on")
    await desk.until(lambda pixels: any(map(any, pixels[42:])) and not any(map(any, pixels[:42])))
    assert hass.states.get("light.desk").attributes["brightness"] == (26 if is_night else 255)
    await change(hass, "binary_sensor.top", "on")
    await desk.until(lambda pixels: any(map(any, pixels[:20])) and not any(map(any, pixels[20:42])))
    assert light(entry).brightness == 255


async def test_the_stairs_can_stay_dark(hass, entry, automate):
    sensors = {"bottom_sensor": "binary_sensor.bottom", "top_sensor": "binary_sensor.top"}
    await automate("stair_lights", lights={"entity_id": "light.desk"}, day_brightness=0, night_brightness=0, **sensors)
    for state in ("off", "on"):
        await change(hass, "binary_sensor.top", state)
    assert (runs(hass), lit(entry)) == (None, set())


async def test_the_sunrise_rises_and_ends_on_a_joined_light(hass, joined_lounge, automate, caplog):
    later = (dt_util.now() + timedelta(hours=12)).strftime("%H:%M:%S")
    await turn_on(hass, STAIRS, rgb_color=BLUE)
    await automate("wake_up_sunrise", lights=[JOINED], start=later, days=DAYS, minutes=2, stay_minutes=10)
    await hass.services.async_call("automation", "trigger", {"entity_id": "automation.test"})
    await wait_for(lambda: "Executing step delay" in caplog.text, "the automation to wait")
    await joined_lounge.until(lambda pixels: 0 < pixels[20][0] < 60 and not any(blue > red for red, _, blue in pixels))
    assert len({(part.effect, part.speed, part.start_us) for part in map(joined_lounge.light, PARTS)}) == 1
    async_fire_time_changed(hass, dt_util.now() + timedelta(minutes=13))
    await until_state(hass, JOINED, "off")
    await joined_lounge.until(BLACK)


async def test_the_doorbell_flashes_a_joined_light(hass, joined_lounge, automate):
    await change(hass, "binary_sensor.door", "off")
    inputs = {"doorbell": "binary_sensor.door", "lights": {"entity_id": JOINED}, "duration": 60}
    await automate("doorbell_flash", **inputs, color=list(GREEN), pattern="solid")
    await change(hass, "binary_sensor.door", "on")
    await joined_lounge.until(GREEN)


async def test_the_bar_fills_a_joined_light_which_then_has_its_earlier_look(hass, joined_lounge, automate):
    await turn_on(hass, JOINED, rgb_color=BLUE)
    await automate("progress_bar", sensor="sensor.wash", lights=[JOINED], color=list(GREEN))
    await change(hass, "sensor.wash", "40")
    await joined_lounge.until(lambda pixels: pixels[:16] == [GREEN] * 16 and pixels[17:] == [BLACK] * 25)
    await change(hass, "sensor.wash", "unavailable")
    await joined_lounge.until(BLACK)
    await turn_on(hass, JOINED)
    await joined_lounge.until(BLUE)
