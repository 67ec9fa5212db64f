"""A text on a matrix and a walk on stairs, from the actions to the wire."""

import time
from itertools import groupby

import numpy as np
import pytest
import voluptuous as vol
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.template import Template

from devkit.chips import CHIPS
from devkit.five_strips import PINS
from devkit.panel import Panel, read_text
from tests.integration.acting import BLACK, BLUE, GREEN, RED, WHITE, act, add_zone, light, lit
from tests.integration.house import turn_off, turn_on, until_state
from tests.integration.joining import DESK, JOINED, STAIRS

WIDE = {"width": 32, "height": 8, "vertical": True}


async def make_panel(hass, entry, board):
    """Of the desk. Returns a function that waits until it shows a text in a colour."""
    strip = board.watch(PINS["TZ2812"], CHIPS["TZ2812"], 256)
    await entry.runtime_data.client.configure("desk", {"pixels": 256, "transition_ms": 0, "dither": False})
    await act(hass, "set_shape", type="matrix", **WIDE)

    async def until_reads(text, color=WHITE, rows=8):
        panel = Panel.wired(**WIDE)
        return await strip.until_frame(lambda frame: read_text(panel.lit(frame, color))[:2] == (text, rows))

    return strip, until_reads


async def test_a_text_is_shown_as_it_was_meant(hass, board, entry):
    strip, until_reads = await make_panel(hass, entry, board)
    await act(hass, "show_text", text="21°", rgb_color="red")
    await until_reads("21°", RED)
    assert hass.states.get("light.desk").attributes["effect"] == "text"
    for value, text in [
        (21.5, "21.5"),
        (0, "0"),
        (False, "off"),
        (Template("{{ '007' }}", hass).async_render(), "007"),
        (Template("{{ '21,5' }}", hass).async_render(), "21,5"),
        (" e\N{COMBINING ACUTE ACCENT}\r\n\N{ZERO WIDTH SPACE}a\N{VARIATION SELECTOR-16}\n", "é a"),
        ("a=%\ud800", "a=%\N{REPLACEMENT CHARACTER}"),
    ]:
        await act(hass, "show_text", text=value)
        assert light(entry).text == text
    await act(hass, "show_text", text="HI", size="5 rows", brightness=200)
    assert light(entry).brightness == 200

    await turn_on(hass, "light.desk", rgb_color=BLUE, brightness=255)
    await act(hass, "show_text", text="HI", size=5, over="Effect")
    assert set((await until_reads("HI", rows=5)).pixels) == {WHITE, BLUE}
    await act(hass, "show_text", text=None)
    await strip.until_all(BLUE)

    await turn_on(hass, "light.desk", brightness=5)
    await turn_off(hass, "light.desk")
    await act(hass, "show_text", text="Go", rgb_color="lime", duration="1 h", brightness_pct=100, speed="70%")
    await until_reads("Go", GREEN)
    assert (lit(entry), light(entry).brightness) == (set(), 5)
    await act(hass, "show_text", text="Go", duration=60, brightness=0)
    await strip.until_dark()

    for target, data, words in [
        (["light.desk", "light.shelf"], {"text": "a"}, "light.shelf must be a matrix or a map with at least 5 rows"),
        ("light.desk", {"text": "a", "size": "16"}, "at least 16 rows"),
        ("light.desk", {"text": "a", "size": 7}, "expected auto, 5, 8 or 16"),
        ("light.desk", {"text": "é" * 81}, "160 bytes"),
        ("light.desk", {"text": "a" * 10**6}, "160 bytes"),
        ("light.desk", {"text": {"a": 1}}, "expected a text or a number"),
    ]:
        with pytest.raises((ServiceValidationError, vol.Invalid), match=words):
            await act(hass, "show_text", target, **data)
    assert not lit(entry)


def steps_lit(frames, pixels):
    """Each change in which of those pixels give light."""
    return [key for key, _ in groupby("".join(".#"[any(frame.pixels[i])] for i in pixels) for frame in frames)]


async def test_a_walk_lights_a_zones_steps_in_turn_and_puts_them_out(hass, entry, desk):
    await entry.runtime_data.client.configure("desk", {"dither": False, "transition_ms": 0})
    zone = await add_zone(hass, entry, "Flight", 10, 39)
    await act(hass, "set_shape", zone, type="steps", lengths=[10, 10, 10])
    with pytest.raises(ServiceValidationError, match="brightness of 0"):
        await act(hass, "walk", zone, brightness_pct=0)
    start_ns = time.monotonic_ns()
    await act(hass, "walk", zone, **{"from": "Top", "step_time": "150 ms", "hold": 0.1, "brightness_pct": 50})
    await until_state(hass, zone, "on", brightness=128)
    await until_state(hass, zone, "off")
    await desk.until_dark()
    seen = [each for each in steps_lit(desk.since(start_ns), (15, 25, 35)) if each != "..."]
    # A busy machine may drop frames, so a stage may be missing, but none may be out of order.
    assert seen
    assert seen == [each for each in ("..#", ".##", "###", "##.", "#..") if each in seen]
    assert max(frame.values.max() for frame in desk.frames) < 128
    assert light(entry, "flight").brightness == 255


async def test_a_text_and_a_walk_cross_the_boards_of_a_joined_light(hass, lounge):
    for part in (DESK, STAIRS):
        await lounge.configure(part, pixels=30)
    await lounge.join(DESK, STAIRS)
    keys = {"width": 12, "height": 5, "vertical": True}
    await act(hass, "set_shape", JOINED, type="matrix", **keys)
    await act(hass, "show_text", JOINED, text=42)
    await lounge.until(lambda pixels: read_text(Panel.wired(**keys).lit(np.array(pixels))).text == "42", DESK, STAIRS)

    await turn_off(hass, JOINED)
    await act(hass, "set_shape", JOINED, type="steps", lengths=[20, 40])
    await act(hass, "walk", JOINED, **{"from": "end", "step_time": 10})
    await lounge.until(lambda pixels: pixels[:20] == [BLACK] * 20 and all(map(any, pixels[20:])), DESK, STAIRS)
