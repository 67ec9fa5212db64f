"""The live picture, when the board's answer can't be read."""

from devkit.waiting import wait_for
from tests.client.tampering import tamper
from tests.integration.acting import RED
from tests.integration.house import turn_on
from tests.integration.viewing import Viewer


async def test_the_picture_carries_on_after_unreadable_replies(hass, hass_ws_client, entry):
    await turn_on(hass, "light.desk", rgb_color=RED, brightness=255)
    viewer = await Viewer.connect(hass, hass_ws_client)
    with tamper(lambda request, reply: "<html>" if request.startswith("picture") else reply) as requests:
        subscription = await viewer.subscribe("picture")
        await wait_for(lambda: sum(request.startswith("picture") for request in requests) >= 2, "a second try")
        assert await viewer.pending(subscription) == []
    await viewer.picture(subscription, lambda pixels: set(pixels) == {RED})
