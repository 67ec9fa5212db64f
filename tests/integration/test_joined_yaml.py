"""The joined lights of a board's YAML."""

import time

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from custom_components.pixel_strip.backup import async_pre_backup
from devkit import ddp
from devkit.control import Control
from devkit.five_strips import FIVE_STRIPS
from devkit.waiting import wait_for
from tests.client.tampering import overhear
from tests.integration.acting import BLUE, GREEN, RED, WHITE, act
from tests.integration.house import turn_off, turn_on, until_state
from tests.integration.joining import DESK, JOINED, KITCHEN, STAIRS, WHOLE, commands_in
from tests.integration.looking import restore, snapshot
from tests.integration.mishaps import reflash
from tests.integration.room import entities_of
from tests.integration.test_streams import Player

NOOK = "light.nook"
LIMIT_MA, DDP_PORT = 1200, 14051
_DESK, *_OTHERS = FIVE_STRIPS["strips"]
WITH_NOOK = {
    "max_current": f"{LIMIT_MA}mA",
    "strips": [{**_DESK, "ddp": {"port": DDP_PORT}}, *(strip for strip in _OTHERS if strip["id"] == "kitchen")],
    "joined": [
        {"id": "nook", "name": "Nook", "parts": ["desk", {"light": "kitchen", "reverse": True, "space_before": 7}]}
    ],
}
NOOK_SLICES = {DESK: slice(0, 13), KITCHEN: slice(41, 19, -1)}


@pytest.fixture
async def lounge(hass, lounge):
    assert await async_setup_component(hass, "scene", {})
    await reflash(lounge.first.entry, lounge.first.board, WITH_NOOK)
    await until_state(hass, NOOK, "off")
    return lounge


async def test_it_comes_and_goes_with_the_yaml(hass, lounge):
    entities, devices, entry = er.async_get(hass), dr.async_get(hass), lounge.first.entry
    device_id = entities.async_get(NOOK).device_id
    await lounge.first.runtime.client.save_zone("end", strip="desk", name="End", first=0, last=1)
    await hass.config_entries.async_reload(entry.entry_id)
    on_device = er.async_entries_for_device(entities, device_id)
    assert [entity.config_entry_id for entity in on_device] == [entry.entry_id] * 7
    await turn_on(hass, [NOOK, WHOLE], effect="fire", brightness=100)
    await lounge.until_same_film(NOOK_SLICES)

    await reflash(entry, lounge.first.board, FIVE_STRIPS)
    await hass.async_block_till_done()
    assert (hass.states.get(NOOK), entities.async_get(NOOK), devices.async_get(device_id)) == (None, None, None)
    await reflash(entry, lounge.first.board, WITH_NOOK)
    await turn_on(hass, NOOK, effect="off", rgb_color=RED, brightness=255)
    await lounge.until(RED, DESK, KITCHEN)


async def test_the_boards_own_commands_show_and_stay(hass, lounge):
    await lounge.join(NOOK, STAIRS)
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    async with Control(lounge.first.board.port) as buttons:
        await buttons.send("set", light="nook", color="0000ff", rules=1)
    with overhear() as requests:
        await until_state(hass, NOOK, "on", rgb_color=BLUE)
        await lounge.configure(DESK, pixels=10)
        await wait_for(lambda: lounge.light(STAIRS).offset == 39, "the stairs to move")
        await lounge.until_caught_up()
    assert all("light=stairs" in command for command in commands_in(requests))
    await lounge.until([BLUE] * 10 + [RED] * 7 + [BLUE] * 22)


async def test_as_a_part_it_keeps_its_length_while_its_board_is_away(hass, lounge):
    await lounge.join(NOOK, STAIRS)
    await turn_on(hass, JOINED, rgb_color=RED)
    await lounge.first.leave()
    await async_pre_backup(hass)
    await lounge.restart_home_assistant()
    await turn_on(hass, JOINED, rgb_color=BLUE)
    assert (lounge.light(STAIRS).canvas, lounge.light(STAIRS).offset) == (49, 42)


async def test_the_boards_current_limit_holds_under_full_white(hass, lounge):
    await lounge.join(NOOK, STAIRS)
    wires, began = (lounge.wire(DESK), lounge.wire(KITCHEN)), time.monotonic_ns()
    await turn_on(hass, JOINED, rgb_color=WHITE, brightness=255)
    await lounge.until(WHITE, STAIRS)

    def drawn():
        """By both strips together, after each frame."""
        now = [0, 0]
        frames = [(frame.end_ns, at, frame.current_ma) for at, wire in enumerate(wires) for frame in wire.since(began)]
        for _, at, current_ma in sorted(frames):
            now[at] = current_ma
            yield sum(now)

    await lounge.until(lambda pixels: all(map(any, pixels)))
    await wait_for(lambda: list(drawn())[-1] > 0.95 * LIMIT_MA, "the limit to be reached")
    assert max(drawn()) <= LIMIT_MA


async def test_a_part_that_shows_a_stream_is_moved_only_afterwards(hass, lounge):
    await lounge.join(STAIRS, DESK)
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    await lounge.configure(DESK, ddp_timeout_ms=300)
    await lounge.first.board.until_logged(f"listens on UDP port {DDP_PORT}")
    with ddp.Sender(DDP_PORT) as sender, overhear(lounge.first.board.port) as requests:
        player = Player(sender)
        player.play([GREEN] * 13)
        try:
            await until_state(hass, DESK, "on", effect="stream")
            await lounge.configure(STAIRS, pixels=9)
            await lounge.until_caught_up()
            await until_state(hass, JOINED, "on", effect="off", rgb_color=RED)
            await lounge.until([RED] * 9 + [GREEN] * 13, STAIRS, DESK)
            assert not commands_in(requests)
        finally:
            player.stop()
    await wait_for(lambda: lounge.light(DESK).offset == 9, "the desk to move")
    await lounge.until(RED, STAIRS, DESK)


@pytest.mark.parametrize("held", [["nook"], ["nook", "desk", "kitchen"], ["kitchen", "desk"]])
async def test_a_scene_brings_its_picture_back(hass, lounge, held):
    await act(hass, "set_effect", [NOOK, WHOLE], effect="gradient", palette="ocean")
    await lounge.until_same_film(NOOK_SLICES, pictures=1)
    await snapshot(hass, "before", entities_of(*held))
    for leave in (
        lambda: turn_on(hass, KITCHEN, effect="fire", brightness=20),
        lambda: turn_on(hass, NOOK, effect="off", rgb_color=RED),
        lambda: turn_off(hass, NOOK),
    ):
        await leave()
        await lounge.until(lambda pixels: pixels != lounge.pixels(WHOLE)[NOOK_SLICES[KITCHEN]], KITCHEN)
        await restore(hass, "before")
        await until_state(hass, NOOK, "on", effect="gradient", brightness=255)
        whole = lounge.pixels(WHOLE)
        await lounge.until(whole[NOOK_SLICES[DESK]] + whole[NOOK_SLICES[KITCHEN]], DESK, KITCHEN)


async def test_a_scene_reaches_a_part_when_its_stream_ends(hass, lounge):
    await lounge.configure(DESK, ddp_timeout_ms=300)
    await lounge.join(STAIRS, DESK)
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    await snapshot(hass, "red", [JOINED])
    await turn_on(hass, JOINED, rgb_color=BLUE)
    await lounge.first.board.until_logged(f"listens on UDP port {DDP_PORT}")
    with ddp.Sender(DDP_PORT) as sender:
        player = Player(sender)
        player.play([GREEN] * 13)
        try:
            await lounge.until([BLUE] * 7 + [GREEN] * 13, STAIRS, DESK)
            await restore(hass, "red")
            await lounge.until([RED] * 7 + [GREEN] * 13, STAIRS, DESK)
        finally:
            player.stop()
    await lounge.until(RED, STAIRS, DESK)
