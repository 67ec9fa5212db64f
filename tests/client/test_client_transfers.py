"""Blobs, and exports from a board whose record changes with every light."""

import base64
import random
import zlib
from itertools import count

import pytest

from custom_components.pixel_strip.client import BadReplyError, MissingFeatureError, RefusedError, blob_name
from devkit.chips import CHIPS
from devkit.five_strips import PINS, PIXELS
from devkit.waiting import wait_for
from tests.client.tampering import tamper


def test_a_blobs_name_is_its_fnv_1a_and_size():
    assert blob_name(b"foobar") == f"{0x85944171F73967E8 % 2**48:012x}-6"


@pytest.mark.parametrize("size", [1, 1024, 1025, 7000])
async def test_a_blob_goes_out_and_comes_back(client, size):
    data = random.Random(size).randbytes(size)
    assert await client.get_blob(await client.put_blob(data)) == data


async def test_a_painting_can_be_read_by_its_name(client, board):
    strip = board.watch(PINS["TZ2812"], CHIPS["TZ2812"], PIXELS)
    await client.paint("desk", {}, background=(0, 0, 255), transition_ms=0)
    await strip.until_all((0, 0, 255))
    name = blob_name(bytes((0, 0, 255)) * PIXELS)
    await wait_for(lambda: client.state.storage.pictures == (f"desk:{name}",))
    assert await client.get_blob(name) == bytes((0, 0, 255)) * PIXELS


async def test_a_blob_that_is_wrong_or_missing_is_an_error(client):
    name = await client.put_blob(b"\0" * 30)
    with tamper(lambda _, reply: reply.replace("data=AAAA", "data=AAAB")), pytest.raises(BadReplyError):
        await client.get_blob(name)
    for other, code in ((blob_name(b"never put"), "not_found"), ("../head", "invalid")):
        with pytest.raises(RefusedError) as refusal:
            await client.get_blob(other)
        assert refusal.value.code == code


async def test_the_first_firmware_is_not_asked_for_blobs(client):
    with tamper(lambda _, reply: reply.replace(" features=", " fixtures=")) as requests:
        await client.save_preset("desk", "Any")
        await client.remove_preset("Any")  # A removal brings every item again.
        for call in (client.put_blob(b"x"), client.get_blob(blob_name(b"x")), client.forget_held(), client.memory()):
            with pytest.raises(MissingFeatureError):
                await call
    assert not [request for request in requests if request.startswith(("put", "get", "dismiss", "memory"))]


def first_format(lights, brightness, preset="P"):
    lines = ["record format=1 kind=setup", *(f"preset name={preset}{number:0200}" for number in range(80))]
    lines += [f"light id=z{number:0100} brightness={brightness}" for number in range(lights)]
    return "\n".join([*lines, "end"]).encode()


def exporting(record_now):
    """Answers as the first firmware does: each piece is from the record as it is at that moment."""

    def answer(request, reply):
        if not request.startswith("export"):
            return reply
        record, offset = record_now(), int(request.rpartition("=")[2])
        data = base64.b64encode(record[offset : offset + 2880]).decode()
        return f"ok\nrecord size={len(record)} crc={zlib.crc32(record)} data={data}"

    return tamper(answer)


@pytest.mark.parametrize(("lights", "pieces_a_change"), [(5, 1), (37, 3)])
async def test_the_first_firmwares_record_is_read_while_its_lights_change(client, lights, pieces_a_change):
    pieces, given = count(), []

    def record_now():
        given.append(first_format(lights, 9 ** (next(pieces) // pieces_a_change % 3)))
        return given[-1]

    with exporting(record_now):
        assert await client.export_record() == given[-1]


async def test_parts_of_two_set_ups_are_never_joined(client):
    pieces = count()
    with exporting(lambda: first_format(5, 1, "P" if next(pieces) < 2 else "Q")):
        assert await client.export_record() == first_format(5, 1, "Q")
    with exporting(lambda: first_format(5, 1, f"{next(pieces):04}")), pytest.raises(BadReplyError, match="changing"):
        await client.export_record()
