"""Paintings that last, whites in them, and the editor's rows, on the wire."""

import random
import re

import pytest
import voluptuous as vol
from homeassistant.exceptions import ServiceValidationError

from devkit.chips import TZ2812
from devkit.five_strips import PINS, PIXELS
from devkit.waiting import wait_for
from tests.client.tampering import tamper
from tests.integration.acting import BLACK, BLUE, GREEN, RED, WHITE, act, add_zone, lit
from tests.integration.house import add_board, until_state
from tests.integration.test_actions_pixels import LONG_STRIP

WHITE_LED, RED_LED = (0, 0, 0, 255), (255, 0, 0, 0)


@pytest.fixture
async def rgbw(hass, board, entry, control):
    """The desk as an RGBW strip."""
    await control.configure("desk", color_order="GRBW", dither=False, transition_ms=0)
    await until_state(hass, "light.desk", "off", supported_color_modes=["color_temp", "rgbw"])
    return board.watch(PINS["TZ2812"], TZ2812.with_order("GRBW"), PIXELS)


async def switch_off(hass, strip):
    await hass.services.async_call("light", "turn_off", {"entity_id": "light.desk", "transition": 0}, blocking=True)
    await strip.until_dark()


async def show_plain(hass, strip, **color):
    """Returns what a pixel shows."""
    await switch_off(hass, strip)
    data = {"entity_id": "light.desk", "effect": "off", "transition": 0, **color}
    await hass.services.async_call("light", "turn_on", data, blocking=True)
    return (await strip.until(lambda pixels: any(pixels[0]))).pixels[0]


async def cut_power_once_saved(board, entry):
    saves = entry.runtime_data.state.storage.saves
    await wait_for(lambda: entry.runtime_data.state.storage.saves > saves, lambda: "a save")
    board.kill()
    await board.start()


async def test_four_channels_are_painted_and_outlast_a_power_cut(hass, board, entry, rgbw):
    await act(hass, "set_pixels", pixels=[[0, 0, 0, 255], "#ff0000ff", "white"], background="red")
    wanted = [WHITE_LED, (255, 0, 0, 255), WHITE_LED] + [RED_LED] * 57
    await rgbw.until(lambda pixels: pixels == wanted)
    await cut_power_once_saved(board, entry)
    await rgbw.until(lambda pixels: pixels == wanted)


async def test_a_strip_without_white_folds_it_in(hass, entry, desk):
    await act(hass, "set_pixels", pixels=[[0, 0, 0, 255], [255, 0, 0, 255], [255, 128, 128]], transition=0)
    await desk.until(lambda pixels: pixels[0] == WHITE and pixels[1] == pixels[2] != BLACK)


@pytest.mark.parametrize("order", ["GRB", "GRBW"])
async def test_a_white_is_painted_as_the_light_mixes_it(hass, board, entry, order):
    await entry.runtime_data.client.configure("desk", {"color_order": order, "dither": False, "transition_ms": 0})
    strip = board.watch(PINS["TZ2812"], TZ2812.with_order(order), PIXELS)
    for kelvin, typed in [(2700, "2700 K"), (2700, "Warm white"), (5200, "5200k")]:
        plain = await show_plain(hass, strip, color_temp_kelvin=kelvin)
        await switch_off(hass, strip)
        await act(hass, "set_pixels", background=typed, pixels={"5-9": ["red", typed]})
        await strip.until(lambda pixels, plain=plain: pixels[5] != plain and set(pixels[9:]) == {plain})


async def test_a_white_that_no_strip_mixes_is_refused(hass, entry):
    with pytest.raises(vol.Invalid, match="a white of 2000 K to 6500 K, not '9000 K'"):
        await act(hass, "set_pixels", background="9000 K")


async def test_a_stray_pixel_on_a_plain_white_is_erased_from_what_was_read(hass, entry, rgbw):
    for color in ({"color_temp_kelvin": 2700}, {"rgbw_color": [255, 0, 0, 255]}, {"rgbw_color": [255, 255, 255, 0]}):
        plain = await show_plain(hass, rgbw, **color)
        before = await entry.runtime_data.client.painting("desk")
        await act(hass, "set_pixels", pixels={"0": "red"})
        await rgbw.until(lambda pixels, plain=plain: pixels == [RED_LED] + [plain] * 59)
        await act(hass, "set_pixels", pixels=[before[0]])
        await rgbw.until_all(plain)


async def test_a_long_painting_is_read_back_exactly(hass, start_firmware):
    client = (await add_board(hass, await start_firmware(LONG_STRIP))).runtime_data.client
    await client.configure("desk", {"color_order": "GRBW"})
    chance = random.Random(1)
    picture = [tuple(chance.randbytes(4)) for _ in range(1024)]
    await act(hass, "set_pixels", pixels=picture)
    assert await client.painting("desk") == picture


async def test_a_painting_that_is_off_is_continued(hass, entry, desk):
    await act(hass, "set_pixels", background="blue")
    await switch_off(hass, desk)
    await act(hass, "set_pixels", pixels=["red"])
    await desk.until(lambda pixels: pixels == [RED] + [BLUE] * 59)


@pytest.mark.parametrize("zone_first", [True, False])
async def test_a_strip_and_its_zone_keep_each_others_paintings(hass, board, entry, desk, zone_first):
    zone = await add_zone(hass, entry, "Middle", 10, 14, layout="reversed")
    calls = [(zone, {"0": "red"}), ("light.desk", {"0-4": "blue"} if zone_first else {"0-4": "blue", "10": "lime"})]
    for target, pixels in calls if zone_first else reversed(calls):
        await act(hass, "set_pixels", target, pixels=pixels)
    wanted = [BLUE] * 5 + [BLACK] * 5 + [BLACK if zone_first else GREEN] + [BLACK] * 3 + [RED] + [BLACK] * 45
    await desk.until(lambda pixels: pixels == wanted)
    await cut_power_once_saved(board, entry)
    await desk.until(lambda pixels: pixels == wanted)


async def test_a_zone_that_is_partly_cut_off_is_filled(hass, entry, desk):
    zone = await add_zone(hass, entry, "End", 25, 34)
    await entry.runtime_data.client.configure("desk", {"pixels": 30})
    await act(hass, "set_pixels", zone, pixels=[{"from": 0, "to": 9, "color": "red"}])
    await desk.until(lambda pixels: pixels == [BLACK] * 25 + [RED] * 5 + [BLACK] * 30)
    for pixel in (5, "0-10"):
        with pytest.raises(ServiceValidationError, match=r"past the end of light\.end, .* 0 to 4"):
            await act(hass, "set_pixels", zone, pixels={pixel: "blue"})


async def test_the_editors_rows_are_taken_as_its_help_says(hass, entry, desk):
    picker = {"color": [0, 0, 0]}
    rows = [
        {"from": 0, "to": 1, "color": [0, 255, 0], "gradient": [""], "colors": [" ", ""]},
        {"from": 2, "to": 3, **picker, "gradient": ["blue, red", ""]},
        {"from": 4, **picker, "colors": ["red", "", "lime"]},
    ]
    await act(hass, "set_pixels", pixels=rows, background="")
    await desk.until(lambda pixels: pixels == [GREEN, GREEN, BLUE, RED] + [RED, GREEN] * 28)


async def test_an_old_board_is_asked_for_no_white(hass, board, desk):
    with tamper(lambda _, reply: re.sub(r" features=\S+", "", reply)) as requests:
        entry = await add_board(hass, board)
        for white in ([0, 0, 0, 255], "2700 K"):
            with pytest.raises(ServiceValidationError, match="Update the firmware"):
                await act(hass, "set_pixels", pixels=["red", white], brightness=9)
        assert not lit(entry)
        await act(hass, "set_pixels", pixels=[[255, 0, 0, 0]], background="blue")
    await desk.until(lambda pixels: pixels == [RED] + [BLUE] * 59)
    assert [r.split(" light=")[1] for r in requests if r.startswith("paint")] == ["desk runs=0:/wAA background=0000ff"]


@pytest.mark.parametrize("color", [{"rgbw_color": [255, 0, 0, 255]}, {"color_temp_kelvin": 2700}])
async def test_a_white_keeps_its_shade_in_an_effect_the_bar_and_a_flash(hass, entry, rgbw, color):
    plain = await show_plain(hass, rgbw, **color)

    def has_shade(pixel):
        return all(abs(value - full * pixel[0] / 255) <= 1 for value, full in zip(pixel, plain, strict=True))

    await hass.services.async_call("light", "turn_on", {"entity_id": "light.desk", "effect": "chase"}, blocking=True)
    frame = await rgbw.until(lambda pixels: min(pixels)[0] < 20 and max(pixels)[0] > 240)
    assert all(map(has_shade, frame.pixels))
    await act(hass, "show_progress", percent=50)
    await rgbw.until(lambda pixels: pixels[:29] == [plain] * 29 and not any(pixels[59]))
    await act(hass, "notify", pattern="solid")
    await rgbw.until_all(plain)


async def test_warm_white_dims_far_on_a_long_strip(hass, start_firmware):
    board = await start_firmware(LONG_STRIP)
    strip = board.watch(16, TZ2812, 400)
    await (await add_board(hass, board)).runtime_data.client.configure("desk", {"pixels": 400})
    outputs = [await show_plain(hass, strip, color_temp_kelvin=2700, brightness=level) for level in range(1, 34, 2)]
    assert outputs[0] == (2, 1, 0)
    assert len(set(outputs)) >= 4
    assert all(list(channel) == sorted(channel) for channel in zip(*outputs, strict=True))
