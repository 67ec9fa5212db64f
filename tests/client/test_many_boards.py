"""What keeps a house of many boards quick."""

import asyncio
from unittest.mock import patch

from custom_components.pixel_strip.client import Client, Endpoint, Link
from devkit.five_strips import FIVE_STRIPS


async def test_boards_share_one_object_for_each_chip_effect_and_palette(client, start_firmware):
    board = await start_firmware(FIVE_STRIPS)
    other = Client(lambda: Link.open(Endpoint(board.host, board.port)))
    await other.connect()
    await other.close()
    for kind in ("chips", "effects", "palettes"):
        own, others = getattr(client.state, kind), getattr(other.state, kind)
        assert own
        assert all(item is others[key] for key, item in own.items())


async def test_a_waiting_command_is_sent_before_listeners_hear_of_the_one_before(client):
    events, exchange = [], Link.exchange

    async def noted_exchange(link, tries):
        if tries[0][0].startswith("set "):
            events.append("sent")
        return await exchange(link, tries)

    async def dim(light, brightness):
        await client.set_light(light, brightness=brightness)
        assert client.state.lights[light].brightness == brightness

    client.subscribe(lambda: client.state.lights["desk"].brightness == 10 and events.append("heard"))
    with patch.object(Link, "exchange", noted_exchange):
        await asyncio.gather(dim("desk", 10), dim("shelf", 20))
    assert events[:3] == ["sent", "sent", "heard"]
