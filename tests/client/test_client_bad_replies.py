"""Replies about paintings, pictures, blobs and records that are wrong, and calls that fail below the protocol."""

import base64
import re
import time
from dataclasses import replace
from itertools import count
from unittest.mock import patch

import pytest
from aioesphomeapi import APIClient

from custom_components.pixel_strip.client import (
    BadReplyError,
    Client,
    Endpoint,
    Link,
    RefusedError,
    UnreachableError,
    WrongBoardError,
    mirror,
)
from devkit.noise_proxy import NoiseProxy, new_key
from devkit.waiting import wait_for
from tests.client.tampering import overhear, tamper
from tests.client.test_client_transfers import exporting, first_format


def with_bytes(field, size):
    """Answers to questions in which that field holds so many bytes."""
    wrong = f" {field}={base64.b64encode(bytes(size)).decode()}"
    return tamper(
        lambda request, reply: reply if request.startswith("sync") else re.sub(rf" {field}=\S*", wrong, reply)
    )


@pytest.mark.parametrize(
    ("ask", "size", "cause"),
    [
        (lambda client: client.painting("desk"), 7, "'pixels' in the line 'painting'"),
        (lambda client: client.painting("desk"), 0, "doesn't end"),
        (lambda client: client.whites("desk", [2700, 4000]), 4, "'pixels' in the line 'whites'"),
        (lambda client: client.pictures(["desk"]), 4, "'pixels' in the line 'picture'"),
    ],
)
async def test_pixels_of_the_wrong_size_are_a_bad_reply(client, ask, size, cause):
    with with_bytes("pixels", size), pytest.raises(BadReplyError, match=cause):
        await ask(client)
    assert await ask(client)


async def test_a_negative_pixel_is_refused_before_anything_is_painted(client):
    with overhear() as requests, pytest.raises(RefusedError) as refusal:
        await client.paint("desk", {-1: (255, 0, 0), 3: (255, 0, 0)})
    assert (refusal.value.code, refusal.value.field) == ("out_of_range", "runs")
    assert not [request for request in requests if request.startswith("paint")]


async def test_a_blob_that_ends_early_is_a_bad_reply(client):
    name = await client.put_blob(b"some data")
    with with_bytes("data", 0), pytest.raises(BadReplyError, match="don't match its name"):
        await client.get_blob(name)


def refusing_exports(is_refused):
    refusal = "error code=out_of_range field=offset message=past%20the%20end"
    return tamper(lambda request, reply: refusal if request.startswith("export") and is_refused(request) else reply)


async def test_an_export_whose_first_piece_is_refused_fails_with_that_refusal(client):
    with refusing_exports(lambda _: True), pytest.raises(RefusedError):
        await client.export_record()


async def test_an_export_starts_again_if_a_later_piece_is_refused(client):
    record, pieces = first_format(5, 1), count()
    with exporting(lambda: record), refusing_exports(lambda _: next(pieces) == 1) as requests:
        assert await client.export_record() == record
    assert requests.count("export offset=0") == 2


async def test_an_export_starts_again_if_the_record_shrinks_to_less_than_was_read(client):
    short, pieces = b"record format=1 kind=setup\nend", count()
    with exporting(lambda: short if next(pieces) else first_format(5, 1)):
        assert await client.export_record() == short


async def test_an_export_gives_up_on_lights_that_never_hold_still(client):
    pieces = count()
    with exporting(lambda: first_format(60, next(pieces))), pytest.raises(BadReplyError, match="keeps changing"):
        await client.export_record()


async def test_a_zone_on_an_unknown_strip_is_a_bad_reply(client):
    with (
        tamper(lambda _, reply: re.sub(r"(\nzone .*strip=)desk", r"\1attic", reply)),
        pytest.raises(BadReplyError, match="a zone is on a strip"),
    ):
        await client.save_zone("nook", strip="desk", name="Nook", first=0, last=3)


async def test_a_board_cannot_fill_the_memory_with_items(proxy):
    client = Client(lambda: Link.open(Endpoint(proxy.host, proxy.port)))
    numbers = count()

    def endless_palettes(_, reply):
        line = "\npalette rev=1 key=p{} label=P custom=1 colors=000000,ffffff"
        return "ok protocol=1 oldest=1 epoch=1 rev=1 more=1" + "".join(line.format(next(numbers)) for _ in range(50))

    with tamper(endless_palettes), pytest.raises(BadReplyError, match=f"more than {mirror.MAX_ITEMS} items"):
        await client.connect()


async def test_a_board_that_answers_the_parked_call_at_once_is_not_asked_in_a_tight_loop(client):
    execute, times = APIClient.execute_service, []

    async def without_parking(self, action, data, **options):
        if "wait_ms" in data["request"]:
            times.append(time.monotonic())
        return await execute(self, action, {"request": re.sub(r" wait_ms=\d+", "", data["request"])}, **options)

    with patch.object(APIClient, "execute_service", without_parking):
        await client.set_light("desk", on=False)
        await wait_for(lambda: len(times) >= 10)
    assert times[9] - times[0] > 0.4


async def test_an_action_that_esphome_reports_as_failed_is_a_bad_reply(client):
    execute = APIClient.execute_service

    async def fail(self, *arguments, **options):
        return replace(await execute(self, *arguments, **options), success=False, error_message="out of memory")

    with patch.object(APIClient, "execute_service", fail), pytest.raises(BadReplyError, match="out of memory"):
        await client.pictures(["desk"])


async def test_a_request_on_a_closed_link_fails_at_once(proxy):
    link = await Link.open(Endpoint(proxy.host, proxy.port))
    link.close()
    with pytest.raises(UnreachableError, match="connection was lost"):
        await link.exchange([("sync", 600)])


async def test_another_encrypted_board_is_known_by_its_greeting(board):
    async with NoiseProxy(board.port, new_key()) as proxy:
        with pytest.raises(WrongBoardError, match=board.mac):
            await Link.open(Endpoint(proxy.host, proxy.port, proxy.key), "02:00:00:00:00:77")
