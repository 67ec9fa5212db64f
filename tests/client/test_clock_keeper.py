"""Keeping the compiled firmware to the shared clock."""

import asyncio
import re
import time
from unittest.mock import AsyncMock, patch

import pytest

from custom_components.pixel_strip.client import Client, Endpoint, Link, SharedClock, session
from custom_components.pixel_strip.client.clock import keeper, shared
from custom_components.pixel_strip.client.lines import read_reply
from devkit.control import Control
from devkit.waiting import poll, wait_for
from tests.client.tampering import tamper

HOUR_NS = 3600 * 10**9


async def until_on_time(board, now_us):
    """Until the board's reading lies within an exchange of another client, give or take 3 ms."""
    async with Control(board.port) as control:

        async def on_time():
            before = now_us()
            _, (_, clock) = await control.send("clock")
            return before - 3000 <= int(clock["shared_us"]) <= now_us() + 3000 < before + 8000

        await poll(on_time, "the board to have the clock")


def wall_us():
    return time.time_ns() // 1000


def test_the_shared_clock_follows_the_wall_clock_only_when_that_is_set():
    steps = []
    with patch.object(shared, "time") as clocks:
        clocks.monotonic_ns.return_value, clocks.time_ns.return_value = 0, 5 * HOUR_NS
        clock = SharedClock()
        clock.on_step(lambda: steps.append(clock.now_us()))
        clocks.monotonic_ns.return_value, clocks.time_ns.return_value = HOUR_NS, 6 * HOUR_NS - 20_000_000
        assert clock.now_us() == 6 * HOUR_NS // 1000
        clocks.time_ns.return_value = 2 * HOUR_NS
        assert [clock.now_us()] == steps == [2 * HOUR_NS // 1000]
        # The thread is held up for an hour just before it reads the wall clock.
        clocks.monotonic_ns.side_effect = [HOUR_NS, 2 * HOUR_NS, 2 * HOUR_NS]
        clocks.time_ns.return_value = 3 * HOUR_NS
        assert clock.now_us() == 3 * HOUR_NS // 1000
    assert len(steps) == 1


async def test_a_board_gets_the_clock_again_after_a_power_cut(client, board):
    await until_on_time(board, wall_us)
    board.kill()
    await board.start()
    client.backoff.wake()
    await until_on_time(board, wall_us)
    await wait_for(lambda: client.clock.report, "a report")
    assert client.clock.report.fresh_starts == 0


async def test_a_wall_clock_that_is_set_reaches_a_resting_board_at_once(client, board):
    with patch.object(keeper.Estimator, "pause_s", lambda self, base_us: 0 if self.correction(base_us) else 600):
        await until_on_time(board, wall_us)
        with patch.object(shared, "time", monotonic_ns=time.monotonic_ns, time_ns=lambda: time.time_ns() - HOUR_NS):
            await until_on_time(board, client.clock.shared.now_us)
            assert client.clock.shared.now_us() < wall_us() - 3599e6


async def test_the_clock_and_other_requests_do_not_wait_for_each_other(client, board, proxy, monkeypatch):
    monkeypatch.setattr(session, "WAITS_S", (600,))
    with tamper(lambda request, reply: None if request.startswith("clock") else reply) as requests:
        await wait_for(lambda: any(request.startswith("clock") for request in requests), "a question")
        await client.set_light("desk", on=True)
        assert await client.pictures(["desk"])

    await proxy.drop()
    await wait_for(lambda: proxy.accepted == 2 and client.connected, "the new connection")
    with tamper(lambda request, reply: None if request.startswith(("picture", "set")) else reply):
        stuck = asyncio.gather(client.pictures(["desk"]), client.set_light("desk", on=False), return_exceptions=True)
        before = (await wait_for(lambda: client.clock.report, "a report")).exchanges
        await wait_for(lambda: client.clock.report.exchanges > before, "another exchange")
        assert not stuck.done()
        await proxy.drop()
        await stuck


@pytest.mark.parametrize(
    "spoil",
    [
        lambda reply: "error code=unknown_command",
        lambda reply: re.sub(r"uptime_us=\d+", "uptime_us=x", reply),
        lambda reply: reply.split("\n")[0],
    ],
)
async def test_a_wrong_reply_costs_only_that_exchange(board, proxy, monkeypatch, spoil):
    monkeypatch.setattr(keeper, "SHORTEST_PAUSE_S", 0.05)
    client = Client(lambda: Link.open(Endpoint(proxy.host, proxy.port)))
    following = asyncio.create_task(client.follow())
    with tamper(lambda request, reply: spoil(reply) if request.startswith("clock") else reply):
        await wait_for(lambda: client.clock.error, "the error")
        await client.set_light("desk", on=True)
    await until_on_time(board, wall_us)
    assert (client.clock.error, proxy.accepted) == (None, 1)
    following.cancel()
    await client.close()
    await asyncio.wait([following])


@pytest.mark.parametrize(
    ("boards", "pause_s", "asked", "rest_s"),
    [(1, 4, 1, 4), (200, 2.5, 1, 6), (1, 0, keeper.MOST_IN_A_ROW + 1, 2.5)],
    ids=["one board", "a large house", "a board that never settles"],
)
async def test_the_questions_are_limited(monkeypatch, boards, pause_s, asked, rest_s):
    clock, rests = SharedClock(), []
    for _ in range(boards - 1):
        clock.on_step(lambda: None)
    ask = AsyncMock(return_value=read_reply("ok\nclock uptime_us=1 shared_us=0 rate_ppb=0"))

    def rest(seconds):
        rests.append(seconds)
        raise asyncio.CancelledError

    monkeypatch.setattr(shared, "TURN_S", 0)
    monkeypatch.setattr(keeper.Estimator, "pause_s", lambda *_: pause_s)
    with patch.object(keeper.asyncio, "timeout", rest), pytest.raises(asyncio.CancelledError):
        await keeper.ClockKeeper(clock, ask).keep("start")
    assert (ask.call_count, rests) == (asked, [pytest.approx(rest_s)])
