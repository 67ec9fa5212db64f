"""Several boards in one house."""

import asyncio

import pytest
from homeassistant.exceptions import HomeAssistantError

from custom_components.pixel_strip.const import DOMAIN
from custom_components.pixel_strip.library import house
from devkit.chips import CHIPS
from devkit.five_strips import FIVE_STRIPS, PINS, PIXELS
from devkit.waiting import wait_for
from tests.integration.acting import act
from tests.integration.house import add_board, turn_on


class Neighbour:
    """A board, with the wire and the light of its desk."""

    def __init__(self, hass, board, number):
        self.hass = hass
        self.board = board
        self.light = f"light.desk_{number}" if number > 1 else "light.desk"
        self.wire = board.watch(PINS["TZ2812"], CHIPS["TZ2812"], PIXELS)

    async def add(self):
        self.entry = await add_board(self.hass, self.board)
        self.hass.config_entries.async_update_entry(self.entry, title=f"Board {self.board.mac[-1]}")
        return self

    @property
    def runtime(self):
        return self.entry.runtime_data

    @property
    def state(self):
        return self.runtime.state

    @property
    def menu(self):
        return self.hass.states.get(self.light).attributes["effect_list"]

    @property
    def palettes(self):
        """The user's, by label."""
        return {palette.label: palette for palette in self.state.palettes.values() if palette.custom}

    async def act(self, action, **data):
        await act(self.hass, action, self.light, **data)

    async def play(self, name, **data):
        await turn_on(self.hass, self.light, effect=name, **data)

    async def save_color(self, name, color):
        await self.play("off", rgb_color=color)
        await self.act("save_preset", name=name)

    async def save_playlist(self, name, *entries, seconds=600, **data):
        steps = [{"effect": entry, "duration": seconds} for entry in entries]
        await self.act("save_playlist", name=name, steps=steps, **{"transition": 0, **data})

    async def leave(self):
        await self.board.stop()
        await wait_for(lambda: not self.runtime.available, "the board to go")

    async def come_back(self):
        await self.board.start()
        self.runtime.client.backoff.wake()
        await wait_for(lambda: self.runtime.available, "the board to come back")
        await self.until_settled()

    async def until_settled(self):
        await wait_for(lambda: not (self.runtime.shelf.upkeep or self.runtime.shelf.lock.locked()), "the upkeep to end")


async def start_neighbours(hass, start_firmware, count):
    """Not yet added. Add them in their order, which their lights' ids follow."""
    macs = (f"02:00:00:00:01:{number:02}" for number in range(1, count + 1))
    boards = [await start_firmware(FIVE_STRIPS, mac=mac) for mac in macs]
    return [Neighbour(hass, board, number) for number, board in enumerate(boards, 1)]


async def add_neighbours(hass, start_firmware, count):
    return [await neighbour.add() for neighbour in await start_neighbours(hass, start_firmware, count)]


async def stop_home_assistant(hass):
    """As far as the boards and the library go: what is known later was read from the storage."""
    for entry in hass.config_entries.async_entries(DOMAIN):
        await hass.config_entries.async_unload(entry.entry_id)
    await asyncio.sleep(0)
    await hass.async_block_till_done()
    del hass.data[house._LIBRARY]


async def start_home_assistant(hass):
    for entry in hass.config_entries.async_entries(DOMAIN):
        await hass.config_entries.async_setup(entry.entry_id)
    await hass.async_block_till_done()


async def refused(call):
    """The text of the error."""
    with pytest.raises(HomeAssistantError) as raised:
        await call
    return str(raised.value)
