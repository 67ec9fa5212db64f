"""What an effect reads with `entity(…)`, from a state in Home Assistant to the wire."""

import asyncio
import time
from unittest.mock import patch

import pytest
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import State
from homeassistant.helpers.state import state_as_number
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.pixel_strip.client import outbox
from custom_components.pixel_strip.live import Follower, number_of
from custom_components.pixel_strip.live.follower import QUIET_S
from devkit.waiting import wait_for
from tests.client.tampering import overhear
from tests.integration.acting import BLACK, BLUE, GREEN, RED, act, add_zone
from tests.integration.house import turn_off, turn_on
from tests.integration.joining import JOINED

TANK = """\
level = entity("sensor.tank", default=-1)
warm = entity("sensor.tank", attribute="warm")
def pixel(p):
    if level < 0:
        return rgb(0, 0, 1)
    return rgb(warm, 1 - warm, 0) * (p.index < level)
"""


def bar(length, color=GREEN, pixels=60):
    return [color] * length + [BLACK] * (pixels - length)


def live_in(requests):
    return [request for request in requests if request.startswith("live ")]


@pytest.mark.parametrize(
    ("value", "number"),
    [
        *((word, 1) for word in ("on", "ON ", "true", "True", "open", "playing", True)),
        *((word, 0) for word in ("off", "false", "paused", False)),
        *((word, None) for word in ("unknown", "unavailable", "nan", "inf", "", "cloudy", None, [1], 10**400)),
        *(("-12.5", -12.5), ("1e3", 1000), (7, 7)),
    ],
    ids=lambda value: str(value)[:12],
)
def test_a_state_or_an_attribute_is_a_number_or_leaves_the_default(value, number):
    assert number_of(State("sensor.a", "text", {"level": value}), "level") == number
    if isinstance(value, str):
        assert number_of(State("sensor.a", value)) == number


def test_words_have_the_numbers_that_home_assistant_gives_them():
    for word in ("locked", "unlocked", "above_horizon", "below_horizon", "open", "closed", "home", "not_home"):
        assert number_of(state := State("sensor.a", word)) == state_as_number(state)
    assert number_of(State("sensor.a", "unavailable", {"level": 3}), "level") is None
    assert number_of(None) is None


async def test_values_are_sent_while_the_effect_shows_and_are_stored_nowhere(hass, board, entry, control, desk):
    runtime = entry.runtime_data

    async def until_bar(*args):
        await desk.until(lambda pixels: pixels == bar(*args))

    async def is_silent():
        """Whether a change of the entity sends nothing."""
        with overhear() as requests:
            hass.states.async_set("sensor.tank", int(hass.states.get("sensor.tank").state) + 1)
            await asyncio.sleep(2 * QUIET_S)
            await runtime.client.refresh()
        return not live_in(requests)

    hass.states.async_set("sensor.tank", 9)
    await act(hass, "save_effect", name="Tank", source=TANK)
    assert await is_silent()
    began = time.monotonic_ns()
    with overhear() as requests:
        await turn_on(hass, "light.desk", effect="Tank")
    assert [each.split()[0] for each in requests if each.startswith(("live ", "set "))] == ["live", "set"]
    await until_bar(10)
    assert not any(BLUE in frame.pixels for frame in desk.since(began))
    assert not await is_silent()

    # Once the start is saved, neither the flash nor any other entity hears of the values.
    saves = runtime.state.storage.saves
    await act(hass, "save_preset", name="Gauge")
    await wait_for(lambda: runtime.state.storage.saves > saves, "the save")
    before = await control.all_items()
    files = {path: path.read_bytes() for path in board.records.rglob("*") if path.is_file()}
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)
    with overhear() as requests:
        began = time.monotonic()
        for level in range(500):
            hass.states.async_set("sensor.tank", level % 40)
            await asyncio.sleep(0)
        hass.states.async_set("sensor.tank", 45, {"warm": True})
        await until_bar(45, RED)
        assert len(live_in(requests)) <= 2 + (time.monotonic() - began) / QUIET_S
    hass.states.async_set("sensor.tank", "unavailable", {"warm": True})
    await desk.until_all(BLUE)
    hass.states.async_set("sensor.tank", 20)
    await until_bar(20)
    after = await control.all_items()
    assert {**after, "meter": None} == {**before, "meter": None}
    # The meters report at their own pace, as under any effect.
    assert {each.data["entity_id"] for each in changes if "_estimated_" not in each.data["entity_id"]} == {
        "sensor.tank"
    }
    await board.stop()  # It saves whatever is unsaved.
    assert files == {path: path.read_bytes() for path in board.records.rglob("*") if path.is_file()}

    await board.start()
    await control.close()
    await control.connect()
    runtime.client.backoff.wake()
    await wait_for(lambda: runtime.state.storage.started != int(before["storage"][0]["started"]), "the restart")
    await until_bar(20)
    await turn_off(hass, "light.desk")
    assert await is_silent()
    await turn_on(hass, "light.desk", effect="rainbow")
    assert await is_silent()
    with overhear() as requests:
        await turn_on(hass, "light.desk", effect="Gauge")
    assert [each.split()[0] for each in requests if each.startswith(("live ", "set "))] == ["live", "set"]
    await until_bar(22)

    cover = await add_zone(hass, entry, "Cover", 0, 59)
    await turn_on(hass, cover, rgb_color=RED)
    assert await is_silent()
    await control.set("cover", effect="my_tank", transition_ms=0)
    await until_bar(23)
    await act(hass, "save_effect", name="Tank", source=TANK.replace("sensor.tank", "sensor.other"))
    await desk.until_all(BLUE)
    assert await is_silent()
    hass.states.async_set("sensor.other", 5)
    await until_bar(5)

    # A value that finds no room among the commands goes with the board's next change.
    with patch.object(outbox, "MAX_WAITING", 0):
        hass.states.async_set("sensor.other", 6)
        await asyncio.sleep(2 * QUIET_S)
    await control.set("shelf", on=1)
    await until_bar(6)

    # Restoring a copy replaces the program with one just like it.
    await runtime.client.import_record(await runtime.client.export_record())
    began = time.monotonic_ns()
    await desk.until_frame(lambda frame: frame.pixels == bar(6), after_ns=began + 100e6)


async def test_a_follower_that_is_stopped_drops_the_change_that_it_held_back(hass):
    heard = []
    follower = Follower(hass, lambda: heard.append(hass.states.get("sensor.tank").state))
    follower.async_follow(["sensor.tank"])
    hass.states.async_set("sensor.tank", 1)
    await wait_for(lambda: heard, "the first change")
    hass.states.async_set("sensor.tank", 2)
    await asyncio.sleep(0)
    follower.async_follow([])
    await asyncio.sleep(2 * QUIET_S)
    assert heard == ["1"]


async def test_values_reach_a_playlists_step_on_every_board_of_a_joined_light(hass, joined_lounge):
    lounge = joined_lounge
    hass.states.async_set("sensor.tank", 17)
    await lounge.first.act("save_effect", name="Tank", source=TANK)
    steps = [{"effect": "rainbow", "duration": 0.5}, {"effect": "Tank", "duration": 600}]
    await lounge.first.act("save_playlist", name="Day", steps=steps, transition=0)
    await turn_on(hass, JOINED, effect="Day")
    await lounge.until(bar(17, pixels=42))
    hass.states.async_set("sensor.tank", 30, {"warm": 1})
    await lounge.until(bar(30, RED, 42))
