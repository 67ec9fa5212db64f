"""`light: - platform: pixel_strip`, through ESPHome's own light commands."""

import pytest
from aioesphomeapi import ColorMode

from tests.esphome_board import BLOCK, EXTRA, watch

BLACK, GREEN, RED = (0, 0, 0), (0, 255, 0), (255, 0, 0)


@pytest.fixture
async def board(start_board):
    return await start_board(BLOCK, EXTRA)


async def entity(board, name):
    entities, _ = await board.control.api.list_entities_services()
    return next(each for each in entities if each.name == name)


async def command(board, name, **fields):
    board.control.api.light_command((await entity(board, name)).key, **fields)


async def test_a_light_on_its_own_pin_keeps_its_order_and_its_white(board):
    assert ColorMode.RGB_WHITE in (await entity(board, "Own pin")).supported_color_modes
    strip = watch(board.firmware, "own_pin")
    await command(board, "Own pin", state=True, color_mode=ColorMode.RGB_WHITE, rgb=(1, 0, 0), white=0)
    await strip.until_all((255, 0, 0, 0))
    await command(board, "Own pin", color_brightness=0, white=1)
    await strip.until_all((0, 0, 0, 255))
    await command(board, "Own pin", state=False)
    await strip.until_dark()


async def test_the_current_limit_holds(board):
    strip = watch(board.firmware, "own_pin")
    await command(board, "Own pin", state=True, color_mode=ColorMode.RGB_WHITE, rgb=(1, 1, 1), white=1)
    await strip.until_frame(lambda frame: frame.current_ma > 450)
    await strip.record(0.3)
    assert max(frame.current_ma for frame in strip.frames) <= 500


async def test_effects_run_while_the_strips_own_light_is_off(board):
    shelf = watch(board.firmware, "shelf")
    await board.control.set("shelf", on=0)
    await command(board, "Shelf layer", state=True, effect="Ramp")
    await shelf.until(lambda pixels: pixels == [(10 * index, 0, 20) for index in range(20)])
    await command(board, "Shelf layer", effect="Rainbow")
    await shelf.until_frame(lambda _: len({frame.pixels[0] for frame in shelf.frames}) > 10)


async def test_the_manuals_effect_lights_both_ends(board):
    shelf = watch(board.firmware, "shelf")
    await command(board, "Shelf layer", state=True, rgb=(1, 0, 0), effect="Ends")
    await shelf.until(lambda pixels: pixels == [RED, *[BLACK] * 18, RED])


async def test_it_lies_over_the_strips_own_light(board):
    shelf = watch(board.firmware, "shelf")
    await board.control.set("shelf", on=1, color="00ff00")
    await shelf.until_all(GREEN)
    await command(board, "Shelf layer", state=True, rgb=(1, 0, 0))
    await shelf.until_all(RED)
    await command(board, "Shelf layer", state=False, transition_length=0.2)
    await shelf.until_all(GREEN)


async def test_a_partition_shows_while_the_light_itself_is_off(board):
    shelf = watch(board.firmware, "shelf")
    await board.control.set("shelf", on=1, color="00ff00")
    await command(board, "Part", state=True, rgb=(1, 0, 0))
    await shelf.until(lambda pixels: pixels == [BLACK] * 5 + [RED] * 5 + [BLACK] * 10)
    await command(board, "Part", state=False)
    await shelf.until_all(GREEN)


async def test_it_takes_a_new_length_at_the_next_start(board):
    shelf = watch(board.firmware, "shelf")
    await board.control.configure("shelf", pixels=7)
    await board.firmware.stop()
    await board.power_on()
    await command(board, "Part", state=True, rgb=(1, 0, 0))
    await shelf.until_frame(lambda frame: frame.lit == [5, 6])
    await command(board, "Shelf layer", state=True, effect="Ramp")
    await shelf.until(lambda pixels: pixels[:8] == [(10 * index, 0, 7) for index in range(7)] + [BLACK])
