"""A board without the later features: old calls work as they did, and new ones say to update it."""

import re

import pytest
from homeassistant.exceptions import ServiceValidationError

from tests.client.tampering import tamper
from tests.integration.acting import BLUE, RED, act, light
from tests.integration.house import add_board, turn_on
from tests.integration.looking import attribute, is_blueish, tuning

LATER_FIELDS = re.compile(r" (features|cover|shown_brightness|colored|fading|beat|ddp_(?!port)\w+)=\S*")
FIRST_FIELDS = {"id", "epoch", "since", "light", "on", "brightness", "color", "effect", "palette", "speed"}


@pytest.fixture
async def requests(hass, board):
    with tamper(lambda request, reply: LATER_FIELDS.sub("", reply)) as requests:
        entry = await add_board(hass, board)
        yield requests
        await hass.config_entries.async_unload(entry.entry_id)


async def test_old_calls_work_as_they_did(hass, requests, desk):
    await act(hass, "set_effect", effect="rainbow", palette="ocean")
    await act(hass, "set_effect", speed_step=10)
    await turn_on(hass, "light.desk", effect="fire", brightness_step=-5)
    await turn_on(hass, "light.desk", rgb_color=RED)
    assert (attribute(hass, "effect"), attribute(hass, "rgb_color")) == ("fire", RED)
    assert (attribute(hass, "brightness"), tuning(hass)) == (250, ("ocean", 60, 50))
    await desk.until(is_blueish)
    sent = {key for request in requests if request.startswith("set ") for key in re.findall(r" (\w+)=", request)}
    assert sent == FIRST_FIELDS | {"transition_ms"}


async def test_new_calls_say_to_update_the_firmware(hass, requests):
    for action, data in (
        ("set_effect", {"effect": "fire", "rgb_color": BLUE, "tuning": "own"}),
        ("set_effect", {"effect": "stream"}),
        ("start_dimming", {"direction": "up"}),
        ("stop_dimming", {}),
    ):
        with pytest.raises(ServiceValidationError, match="Update the firmware"):
            await act(hass, action, **data)
    assert not light(hass.config_entries.async_entries("pixel_strip")[0]).on
