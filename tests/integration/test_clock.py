"""Boards that share Home Assistant's clock."""

import asyncio
import time
from unittest.mock import patch

import pytest

from custom_components.pixel_strip.client import SharedClock
from custom_components.pixel_strip.clock import async_shared_clock, async_shared_us
from devkit.bench.clock_wire import Shown, by_stretch, gaps
from devkit.control import Control
from devkit.five_strips import FIVE_STRIPS, PINS
from devkit.uneven_proxy import UnevenProxy
from devkit.waiting import poll
from tests.integration.house import add_board, turn_on

DESKS = ["light.desk", "light.desk_2"]


@pytest.fixture
async def boards(start_firmware):
    """One crystal is fast and the other slow."""
    boards = [await start_firmware(FIVE_STRIPS, mac=f"98:35:69:ab:f6:0{ppm > 0:d}", clock_ppm=ppm) for ppm in (40, -40)]
    for board in boards:
        async with Control(board.port) as control:
            await control.configure("desk", dither=False)
    return boards


def listen(board):
    shown = []
    board.tap.listen(PINS["TZ2812"], lambda sent: shown.append(Shown(sent.start_ns, hash(sent.symbols))))
    return shown


async def until_in_step(boards):
    """Until the desks have shown the same frames within 5 ms for half a second."""
    one, other = map(listen, boards)

    async def in_step():
        to_ns = time.monotonic_ns() - 100_000_000
        from_ns = to_ns - 500_000_000
        moves = len({picture for at_ns, picture in one if at_ns >= from_ns}) > 20
        return moves and all(apart_ms <= 5 for _, apart_ms in by_stretch(gaps(one, other, from_ns, to_ns)))

    await poll(in_step, "the desks to be in step")


async def test_boards_behind_an_uneven_network_show_the_same_frames_together(hass, boards):
    async with UnevenProxy(boards[0].port, 0.03, 1) as first, UnevenProxy(boards[1].port, 0.03, 2) as second:
        entries = [await add_board(hass, proxy) for proxy in (first, second)]
        await turn_on(hass, DESKS, effect="rainbow", brightness=255)
        await until_in_step(boards)
    assert all(entry.runtime_data.client.clock.shared is async_shared_clock(hass) for entry in entries)
    assert async_shared_us(hass) == pytest.approx(time.time() * 1e6, rel=0, abs=5e6)


async def test_a_command_that_comes_before_the_clock_ends_in_step(hass, boards):
    await add_board(hass, boards[0])
    allowed = asyncio.Event()
    with patch.object(SharedClock, "turn", lambda _: allowed.wait()):
        late = await add_board(hass, boards[1])
        await turn_on(hass, DESKS, effect="rainbow", brightness=255)
        assert late.runtime_data.client.clock.report is None
    allowed.set()
    await until_in_step(boards)
