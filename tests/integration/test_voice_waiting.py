"""Assist's sentences are worked out in a pause, so that they don't slow the commands."""

import asyncio
import gc
import itertools

import pytest
from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from custom_components.pixel_strip.changes import collector
from custom_components.pixel_strip.voice import listener
from devkit.proxy import Proxy
from devkit.waiting import wait_for
from tests.integration.acting import add_zone, lit, say
from tests.integration.house import add_board, turn_on


async def follow_sentences(hass):
    """A list that gains each new set of Assist's sentences."""
    assert await async_setup_component(hass, "conversation", {})
    await hass.async_block_till_done()
    updates = []
    get_agent_manager(hass).subscribe_intents(updates.append)
    updates.clear()
    return updates


def call_the_desk(hass, alias):
    er.async_get(hass).async_update_entity("light.desk", aliases=[alias])


@pytest.fixture
def patient(monkeypatch):
    """However slow the machine is."""
    monkeypatch.setattr(listener, "LONGEST_WAIT_S", 60)
    monkeypatch.setattr(collector, "LONGEST_HOLD_S", 60)


async def test_a_burst_of_new_names_is_worked_out_once(hass, entry, patient):
    updates = await follow_sentences(hass)
    for number in range(30):
        call_the_desk(hass, f"Bench {number}")
        await asyncio.sleep(listener.SETTLE_S / 5)
    assert updates == []
    await say(hass, "set bench 29 to fire")
    assert lit(entry) == {"desk"}


async def test_names_that_never_rest_are_followed_all_the_same(hass, entry, monkeypatch):
    monkeypatch.setattr(listener, "LONGEST_WAIT_S", 2 * listener.SETTLE_S)
    updates, numbers = await follow_sentences(hass), itertools.count()
    await wait_for(lambda: call_the_desk(hass, f"Bench {next(numbers)}") or updates, every_s=listener.SETTLE_S / 5)
    assert "bench" in str(updates[-1])


async def test_a_new_name_waits_for_a_change_of_many_lights(hass, board, patient):
    gc.enable()
    async with Proxy(board.port) as link:
        entry = await add_board(hass, link)
        lights = [await add_zone(hass, entry, f"Step{at}", at, at) for at in range(collector.MANY_LIGHTS)]
        updates = await follow_sentences(hass)
        link.go_silent()
        change = asyncio.create_task(turn_on(hass, lights))
        await wait_for(lambda: not gc.isenabled(), every_s=0)
        call_the_desk(hass, "Bench")
        await asyncio.sleep(6 * listener.SETTLE_S)
        assert updates == []
        link.recover()
        await asyncio.gather(change, return_exceptions=True)
        await wait_for(lambda: "bench" in str(updates))
