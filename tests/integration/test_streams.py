"""Streams, as Home Assistant and the wire show them. tests/native/stream has what takes a clock."""

import asyncio
import itertools
import re

import pytest
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from custom_components.pixel_strip.backup import async_pre_backup
from devkit import ddp
from devkit.waiting import wait_for
from tests.client.tampering import tamper
from tests.esphome_board import BLOCK, COVE_PORT, EXTRA, ON_THE_WALL, WALL_PORT, listening, watch
from tests.integration.house import Dialog, add_board, call, enable_all_entities, turn_off, turn_on, until_state
from tests.integration.looking import restore, snapshot

RED, GREEN, BLUE, BLACK = (255, 0, 0), (0, 255, 0), (0, 0, 255), (0, 0, 0)
WALL, STREAMING = "light.wall", "binary_sensor.wall_streaming"
SETTING_ENTITIES = {
    "switch.wall_streams_turn_the_strip_on": "on",
    "switch.wall_streams_at_full_brightness": "on",
    "number.wall_stream_timeout": "7.5",
    "select.wall_untyped_stream_data": "rgbw",
}


class Player:
    """A sender that repeats its picture until it is stopped."""

    def __init__(self, sender):
        self._sender = sender
        self._task = None
        self._numbers = itertools.count()

    def play(self, pixels, packets=ddp.hyperion_frame):
        async def repeat():
            while True:
                self._sender.send(*packets(pixels, next(self._numbers)))
                await asyncio.sleep(0.03)

        self.stop()
        self._task = asyncio.create_task(repeat())

    def stop(self):
        if self._task:
            self._task.cancel()


def player_on(port):
    with ddp.Sender(port) as sender:
        player = Player(sender)
        yield player
        player.stop()


@pytest.fixture
async def to_wall():
    for player in player_on(WALL_PORT):
        yield player


@pytest.fixture
async def to_cove():
    for player in player_on(COVE_PORT):
        yield player


@pytest.fixture
async def board(start_firmware):
    firmware = await start_firmware(BLOCK, EXTRA)
    await listening(firmware)
    return firmware


@pytest.fixture
async def wall(board, entry):
    """600 RGB pixels."""
    return watch(board, "wall")


@pytest.fixture
async def cove(board, entry):
    """10 RGBW pixels."""
    return watch(board, "cove")


async def save_settings(hass, entry, strip, **values):
    dialog = await (await Dialog.options(hass, entry, strip)).choose("settings")
    assert (await dialog.submit(**values)).finished


async def assert_stays(strip, color):
    await strip.until_all(color)
    assert all(set(frame.pixels) == {color} for frame in await strip.record(0.2))


async def test_hyperion_plays_in_rgb_and_rgbw(hass, wall, cove, to_wall, to_cove):
    picture = [(index % 256, index // 3, 7) for index in range(600)]
    to_wall.play(picture)
    to_cove.play([(1, 2, 3, 200)] * 10)
    await wall.until(lambda pixels: pixels == picture)
    await cove.until_all((1, 2, 3, 200))
    await until_state(hass, WALL, "on", effect="stream")
    await until_state(hass, STREAMING, "on")


@pytest.mark.parametrize("packets", [ddp.hyperion_frame, ddp.xlights_frame])
async def test_the_part_that_fits_plays(hass, entry, wall, to_wall, packets):
    for zone in ON_THE_WALL:  # With zones at its end, the dialog would ask before it shortens the wall.
        await entry.runtime_data.client.remove_zone(zone)
    to_wall.play([RED] * 601, packets)
    await wall.until_all(RED)
    for length, color in ((590, GREEN), (30, BLUE)):
        await save_settings(hass, entry, "wall", pixels=length)
        to_wall.play([color] * 601, packets)
        expected = [color] * length + [BLACK] * (600 - length)
        await wall.until(expected.__eq__)


async def test_untyped_rgbw_plays_on_a_part_of_the_strip(hass, entry, cove, to_cove):
    await save_settings(hass, entry, "cove", ddp_untyped="rgbw")
    to_cove.play([(1, 2, 3, 200)] * 6, ddp.xlights_frame)
    await cove.until(lambda pixels: pixels == [(1, 2, 3, 200)] * 6 + [(0, 0, 0, 0)] * 4)


async def test_a_stream_is_reported_and_a_scene_of_it_leaves_the_look_beneath(hass, entry, wall, to_wall):
    assert await async_setup_component(hass, "scene", {})
    await entry.runtime_data.client.save_zone("nook", strip="wall", name="Nook", first=0, last=99)
    await until_state(hass, "light.nook", "off")
    await turn_on(hass, WALL, rgb_color=GREEN)
    await turn_on(hass, "light.nook", rgb_color=BLUE)
    to_wall.play([RED] * 600)
    for entity_id in (WALL, "light.nook"):
        await until_state(hass, entity_id, "on", effect="stream", color_mode="brightness", rgb_color=None)
    assert "stream" not in hass.states.get(WALL).attributes["effect_list"]
    await snapshot(hass, "film", [WALL, "light.nook"])
    for disturb in (turn_on(hass, WALL, brightness=20), turn_off(hass, WALL)):
        await disturb
        await wall.until(lambda pixels: pixels[0][0] < 20)
        await restore(hass, "film")
        await wall.until_all(RED)
    to_wall.stop()
    await wall.until(lambda pixels: pixels == [BLUE] * 100 + [GREEN] * 500)
    await until_state(hass, WALL, "on", effect="off", rgb_color=GREEN)


async def test_an_idle_sender_gives_way_until_it_has_light(hass, wall, to_wall):
    to_wall.play([BLACK] * 600)
    await until_state(hass, STREAMING, "on")
    await turn_on(hass, WALL, rgb_color=BLUE, brightness=255)
    await assert_stays(wall, BLUE)
    await until_state(hass, WALL, "on", rgb_color=BLUE, effect="off")
    await until_state(hass, STREAMING, "off")
    to_wall.play([RED] * 600)
    await wall.until_all(RED)
    await until_state(hass, STREAMING, "on")


async def test_the_next_days_stream_wakes_the_strip_at_full_and_leaves_it_as_it_was(hass, wall, to_wall):
    await turn_on(hass, WALL, rgb_color=GREEN, brightness=3)
    await wall.until(lambda pixels: pixels[0][1] > 0)
    await turn_off(hass, WALL)
    to_wall.play([RED] * 600)
    await assert_stays(wall, BLACK)

    await call(hass, "switch.turn_on", "switch.wall_streams_turn_the_strip_on")
    await wall.until(lambda pixels: 0 < pixels[0][0] < 5)
    await call(hass, "switch.turn_on", "switch.wall_streams_at_full_brightness")
    await wall.until_all(RED)
    await until_state(hass, WALL, "on", effect="stream", brightness=255)

    to_wall.stop()
    await wall.until_dark()
    await until_state(hass, WALL, "off")
    await turn_on(hass, WALL)
    await until_state(hass, WALL, "on", rgb_color=GREEN, brightness=3)


async def test_a_woken_strip_can_be_dimmed_and_still_goes_back_to_off(hass, entry, wall, to_wall):
    await save_settings(hass, entry, "wall", ddp_wakes=True)
    await turn_on(hass, WALL, rgb_color=GREEN)
    await turn_off(hass, WALL)
    to_wall.play([RED] * 600)
    await wall.until_all(RED)
    await turn_on(hass, WALL, brightness=128)
    await wall.until(lambda pixels: 0 < pixels[0][0] < 128)
    to_wall.stop()
    await until_state(hass, WALL, "off")
    await wall.until_dark()


async def test_off_wins_over_a_stream_that_woke_the_strip(hass, entry, wall, to_wall):
    await save_settings(hass, entry, "wall", ddp_wakes=True)
    await turn_off(hass, WALL)
    to_wall.play([RED] * 600)
    await until_state(hass, WALL, "on")
    await wall.until_all(RED)
    await call(hass, "light.toggle", WALL, transition=0)
    for color in (BLACK, RED):
        to_wall.play([color] * 600)
        await assert_stays(wall, BLACK)
    assert hass.states.get(WALL).state == "off"


async def test_with_no_timeout_the_last_frame_stays_until_the_light_is_used(hass, entry, wall, to_wall):
    await save_settings(hass, entry, "wall", ddp_timeout=0)
    to_wall.play([RED] * 600)
    await wall.until_all(RED)
    to_wall.stop()
    assert all(set(frame.pixels) == {RED} for frame in await wall.record(3))
    await turn_on(hass, WALL, rgb_color=BLUE)
    await wall.until_all(BLUE)
    await until_state(hass, STREAMING, "off")


async def test_the_settings_outlast_a_restart_and_come_back_from_the_copy(hass, board, entry):
    async def assert_set():
        for entity_id, state in SETTING_ENTITIES.items():
            await until_state(hass, entity_id, state)

    await enable_all_entities(hass, entry)
    await call(hass, "switch.turn_on", list(SETTING_ENTITIES)[:2])
    await call(hass, "number.set_value", "number.wall_stream_timeout", value=7.5)
    await call(hass, "select.select_option", "select.wall_untyped_stream_data", option="rgbw")
    await async_pre_backup(hass)
    for erased in (False, True):
        await board.stop()
        await until_state(hass, WALL, "unavailable")
        for record in list(board.records.iterdir()) if erased else ():
            record.unlink()
        await board.start()
        if erased:
            await until_state(hass, "number.wall_stream_timeout", "2.5")
            assert (await (await Dialog.repair(hass, "restore")).choose("restore")).finished
        await assert_set()


async def test_an_older_board_is_offered_none_of_the_settings(hass, board):
    def as_older(_, reply):
        return re.sub(r" (features|ddp_untyped|ddp_wakes|ddp_full|ddp_timeout_ms)=\S*", "", reply)

    with tamper(as_older):
        entry = await add_board(hass, board)
        await wait_for(lambda: hass.states.get("switch.wall_allow_streaming"))
        entities = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
        assert not [entity for entity in entities if "-ddp_" in entity.unique_id]
        dialog = await (await Dialog.options(hass, entry, "wall")).choose("settings")
        assert [key for key in map(str, dialog.result["data_schema"].schema) if "ddp" in key] == ["ddp"]
        dialog.close()
