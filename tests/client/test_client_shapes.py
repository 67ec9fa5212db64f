"""Shapes, walks and texts, with no Home Assistant."""

import asyncio
import re

import pytest

from custom_components.pixel_strip.client import LINE, BadReplyError, Client, Endpoint, Link
from custom_components.pixel_strip.client.protocol.shape_input import read_shape
from tests.client.tampering import overhear, tamper


async def test_each_shape_comes_back_as_it_was_set_and_a_burst_of_texts_is_sent_whole(proxy, client):
    typed = [
        {"type": "steps", "lengths": [10, 50], "serpentine": True},
        {"type": "ring", "rotation": 90},
        {"type": "spiral", "turns": 3, "start": "top"},
        {"type": "map", "points": [[index % 7, index // 7] for index in range(60)]},
        {"type": "matrix", "width": 12, "height": 5, "tile_width": 6, "vertical": True},
    ]
    *_, a_map, matrix = shapes = [read_shape(each) for each in typed]
    for shape in shapes:
        await client.set_shape("desk", shape)
        assert await client.full_shape("desk") == shape
    await client.set_shape("shelf", a_map)

    with overhear() as requests:
        await asyncio.gather(*(client.set_light("desk", text=str(number), text_color=(1, 2, 3)) for number in range(4)))
    assert re.findall(r" text=(\d)", "".join(requests)) == list("0123")
    assert (client.state.lights["desk"].text, client.state.lights["desk"].shown_entry) == ("3", "text")

    # With a direction, the pixels of a row are alike.
    rows = read_shape({"type": "matrix", "width": 3, "height": 4})
    (frame,) = await client.sample("rainbow", shape=rows, direction="up", pixels=12, frames=1)
    assert len({frame[at : at + 9] for at in range(0, 36, 9) if frame[at : at + 3] * 3 == frame[at : at + 9]}) == 4
    end = await client.picture_range("desk", 50, 900)
    assert (end.length, len(end.pixels)) == (60, 30)

    other = Client(lambda: Link.open(Endpoint(proxy.host, proxy.port)))
    with tamper(lambda _, reply: reply.replace(" type=matrix", " type=sphere")) as requests:
        await other.connect()
        assert [await other.full_shape(light) for light in ("shelf", "shelf", "desk")] == [a_map, a_map, LINE]
    assert sum(request.startswith("get ") for request in requests) == 1
    await other.close()
    with tamper(lambda _, reply: reply.replace(" width=12", " width=9999")), pytest.raises(BadReplyError):
        await other.connect()

    assert client.state.shape_of("desk") == matrix
    await client.set_shape("desk", None)
    assert (await client.full_shape("desk"), list(client.state.shapes)) == (LINE, ["shelf"])
