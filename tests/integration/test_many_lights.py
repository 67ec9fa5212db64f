"""A change of many lights puts garbage collection off, and always gives it back."""

import asyncio
import gc

import pytest
from homeassistant.const import EVENT_CALL_SERVICE
from homeassistant.core import callback
from homeassistant.setup import async_setup_component

from custom_components.pixel_strip.changes.collector import MANY_LIGHTS
from devkit.proxy import Proxy
from devkit.waiting import wait_for
from tests.client.tampering import tamper
from tests.integration.acting import add_zone
from tests.integration.house import add_board, turn_on


@pytest.fixture(autouse=True)
def collector_on():
    gc.enable()
    yield
    gc.enable()


async def many_lights(hass, entry):
    return [await add_zone(hass, entry, f"Step{index}", index, index) for index in range(MANY_LIGHTS)]


async def apply(hass, lights, state):
    await hass.services.async_call("scene", "apply", {"entities": dict.fromkeys(lights, state)}, blocking=True)


async def collecting_during(change):
    """Whether the collector was on, at each command's answer."""
    seen = set()

    def note(request, reply):
        if request.startswith("set "):
            seen.add(gc.isenabled())
        return reply

    with tamper(note):
        await change
    return seen


async def test_only_many_lights_hold_the_collector_and_only_until_they_are_changed(hass, entry):
    lights = await many_lights(hass, entry)
    assert await collecting_during(turn_on(hass, lights[1:], brightness=10)) == {True}
    assert await collecting_during(turn_on(hass, lights, brightness=20)) == {False}
    assert gc.isenabled()


async def test_a_scene_holds_it_from_its_start_and_gives_it_back_though_it_changes_nothing(hass, entry):
    assert await async_setup_component(hass, "scene", {})
    lights, seen = await many_lights(hass, entry), []
    hass.bus.async_listen(EVENT_CALL_SERVICE, callback(lambda _: seen.append(gc.isenabled())))
    await apply(hass, lights, "off")
    assert seen == [False]
    await wait_for(gc.isenabled)


async def test_a_silent_board_does_not_keep_it_off(hass, board):
    async with Proxy(board.port) as link:
        lights = await many_lights(hass, await add_board(hass, link))
        link.go_silent()
        change = asyncio.create_task(turn_on(hass, lights))
        await wait_for(lambda: not gc.isenabled(), every_s=0)
        await wait_for(gc.isenabled)
        assert not change.done()
        link.recover()
        await asyncio.gather(change, return_exceptions=True)


async def test_a_collector_that_was_off_stays_off(hass, entry):
    lights = await many_lights(hass, entry)
    gc.disable()
    await turn_on(hass, lights)
    assert not gc.isenabled()
