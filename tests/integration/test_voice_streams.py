"""What Assist and an LLM are told while a stream covers a light."""

import asyncio
from contextlib import nullcontext

import pytest
from homeassistant.setup import async_setup_component

from devkit import ddp
from tests.esphome_board import BLOCK, EXTRA, WALL_PORT, listening, watch
from tests.integration.acting import BLUE, act, say, shows_rainbow
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import add_board, until_state
from tests.integration.test_voice_llm import use


async def stream_blue():
    with ddp.Sender(WALL_PORT) as sender:
        while True:
            sender.send(*ddp.frame([BLUE] * 600))
            await asyncio.sleep(0.03)


@pytest.mark.parametrize("firmware", [nullcontext, as_first_firmware])
async def test_a_stream_is_told_and_nothing_under_it_is_called_done(hass, start_firmware, firmware):
    board = await start_firmware(BLOCK, EXTRA)
    await listening(board)
    wall = watch(board, "wall")
    assert await async_setup_component(hass, "conversation", {})
    with firmware():
        await add_board(hass, board)
        await act(hass, "set_effect", "light.wall", effect="fire")
        stream = asyncio.create_task(stream_blue())
        try:
            await until_state(hass, "binary_sensor.wall_streaming", "on")
            for sentence in ("what effect is on the wall", "make the wall faster", "stop the effect on the wall"):
                assert await say(hass, sentence) == "Wall is showing a stream."
            for sentence in ("set the wall to warm white", "set the wall speed to 60", "play rainbow on the wall"):
                assert await say(hass, sentence) == "Wall is showing a stream, so the change doesn't show yet."
            (told,) = (await use(hass, "get_effect", name="Wall"))["lights"]
            assert (told["effect"], "aren't seen" in told["note"]) == ("stream", True)
            await wall.until(lambda pixels: all(blue and not red for red, _, blue in pixels))
        finally:
            stream.cancel()
        await wall.until(shows_rainbow)
        await until_state(hass, "binary_sensor.wall_streaming", "off")
        assert await say(hass, "what effect is on the wall") == "Wall shows Rainbow."
