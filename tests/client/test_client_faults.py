"""Links that fail, and replies that are wrong."""

import asyncio
import random
import re

import pytest

from custom_components.pixel_strip.client import (
    BadReplyError,
    Client,
    Endpoint,
    Link,
    PixelStripError,
    UnreachableError,
    backoff,
    link,
    session,
)
from custom_components.pixel_strip.client.lines import read_reply
from custom_components.pixel_strip.client.mirror import Mirror
from devkit.control import Control
from devkit.soak.garbling import GARBLES, GarblingProxy
from devkit.waiting import wait_for
from tests.client.tampering import tamper


def test_the_timeouts_add_up_to_under_ten_seconds():
    assert session.PARK_S + sum(session.PARK_WAITS_S) < 10, "to notice silence"
    assert link.OPEN_TIMEOUT_S + max(backoff.PAUSES_S) < 10, "to find a board that is back"


async def test_silence_is_noticed_with_no_command_and_changes_meanwhile_are_caught_up(client, board, proxy):
    proxy.go_silent()
    await wait_for(lambda: not client.connected)
    async with Control(board.port) as other:
        await other.send("save_zone", zone="new", strip="desk", name="New", from_=0, to=1)
    proxy.recover()
    await wait_for(lambda: client.connected)
    assert "new" in client.state.zones


async def test_a_dropped_connection_fails_waiting_commands_at_once(client, proxy, monkeypatch):
    monkeypatch.setattr(session, "WAITS_S", (600,))
    proxy.go_silent()
    commands = [asyncio.create_task(client.set_light("desk", toggle=True)) for _ in range(3)]
    await asyncio.sleep(0)
    await proxy.drop()
    await wait_for(lambda: all(command.done() for command in commands))
    assert all(isinstance(command.exception(), UnreachableError) for command in commands)


async def test_a_link_slower_than_the_first_try_still_works(client, proxy):
    proxy.go_slow(session.WAITS_S[0] * 0.6)
    await client.set_light("desk", toggle=True)
    assert client.state.lights["desk"].on


async def test_a_lost_answer_to_the_parked_call_is_made_up_for(client, board, proxy):
    with tamper(lambda request, reply: None if "wait_ms" in request else reply) as requests:
        await client.set_light("desk", on=True)
        await wait_for(lambda: any("wait_ms" in request for request in requests))
        async with Control(board.port) as other:
            await other.set("desk", on=0)
        await wait_for(lambda: not client.state.lights["desk"].on)
    assert proxy.accepted == 1


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda reply: "", "starts with ''"),
        (lambda reply: reply + "x" * 5000, "past the limit"),
        (lambda reply: reply[: reply.find(" color_order=")], "lacks"),
        (lambda reply: reply.replace("brightness=", "brightness=x"), "'brightness' in the line 'light'"),
        (lambda reply: reply.replace("brightness=", "brightness=-"), "'brightness' in the line 'light'"),
        (lambda reply: reply.replace("brightness=", "brightness=1"), "'brightness' in the line 'light'"),
        (lambda reply: reply.replace("power_mw=", "power_mw=" + "9" * 19), "'power_mw' in the line 'meter'"),
        (lambda reply: reply.replace("name=Desk", "name=%ff"), "'name' in the line 'strip'"),
        (lambda reply: reply.replace("name=Desk", "name=%f"), "'name' in the line 'strip'"),
        (lambda reply: reply.replace("more=0", "more=1"), "doesn't end"),
        (lambda reply: reply.replace("\nlight ", "\nlamp "), "lights don't match"),
        (lambda reply: reply.replace("\nboard ", "\nplank "), "no 'board' item"),
        (lambda reply: reply.replace("chip=TZ2812", "chip=X"), "a chip that the board doesn't have"),
    ],
)
async def test_a_wrong_reply_gives_its_cause_and_closes_the_connection(proxy, change, cause):
    client = Client(lambda: Link.open(Endpoint(proxy.host, proxy.port)))
    with tamper(lambda _, reply: change(reply)), pytest.raises(BadReplyError, match=cause):
        await client.connect()
    await wait_for(lambda: proxy.connections == 0)


async def test_a_reply_that_is_cut_off_anywhere_is_refused(board):
    async with Control(board.port) as control:
        reply = await control.raw("sync")
    Mirror().take(read_reply(reply))
    for length in range(len(reply)):
        with pytest.raises(BadReplyError):
            Mirror().take(read_reply(reply[:length]))


async def test_bytes_that_are_no_message_are_a_bad_reply_and_not_a_lost_board(board):
    async with GarblingProxy(board.port, random.Random(1)) as proxy:
        client = Client(lambda: Link.open(Endpoint(proxy.host, proxy.port)))
        with (
            proxy.spoiling(GARBLES["not a frame"]),
            pytest.raises(BadReplyError, match="not a message of ESPHome's API"),
        ):
            await client.connect()


async def test_a_command_is_told_of_the_bad_reply_that_ended_its_connection(client, monkeypatch):
    monkeypatch.setattr(session, "WAITS_S", (600,))
    with (
        tamper(lambda request, reply: None if request.startswith("set") else "<html>"),
        pytest.raises(BadReplyError, match="<html>"),
    ):
        await client.set_light("desk", on=True)


async def test_unknown_lines_and_fields_are_ignored(client):
    with tamper(lambda _, reply: re.sub(r"rev=\d+", r"\g<0> later=%zz", reply) + "\nweather rev=x sun=1\n"):
        await client.set_light("desk", on=True)
    assert client.state.lights["desk"].on


async def test_no_mangling_of_a_real_reply_raises_anything_but_the_clients_errors(board):
    pages, position = [], ""
    async with Control(board.port) as control:
        while not pages or "more=1" in pages[-1]:
            # Without its length, or most manglings would get no further than that.
            pages.append(re.sub(r" bytes=\d+", "", await control.raw(f"sync {position}".strip()), count=1))
            position = "epoch={} since={}".format(*re.search(r"epoch=(\d+) rev=(\d+)", pages[-1]).groups())
    chance, refused = random.Random(1), 0
    for _ in range(200):
        mangled = list(pages)
        page = chance.randrange(len(pages))
        at = chance.randrange(len(pages[page]))
        filler = chance.choice(["", "%", "=", " ", "\n", ",", "-", "é", "9" * 30])
        mangled[page] = pages[page][:at] + filler + pages[page][at + chance.choice((0, 1, 20, 5000)) :]
        mirror = Mirror()
        try:
            for text in mangled:
                mirror.take(read_reply(text))
        except PixelStripError:
            refused += 1
    assert 50 < refused < 200
