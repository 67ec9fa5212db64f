"""A joined light is painted as one strip of its length is, and each part gets its pixels back."""

import asyncio
from contextlib import contextmanager
from unittest.mock import patch

import pytest
from aioesphomeapi import APIClient
from homeassistant.exceptions import ServiceValidationError

from custom_components.pixel_strip.backup import async_pre_backup
from custom_components.pixel_strip.joined.definition import ALIKE
from devkit.control import Control
from devkit.waiting import wait_for
from tests.client.tampering import overhear, tamper
from tests.integration.acting import BLACK, BLUE, GREEN, RED, act, add_zone
from tests.integration.house import turn_off, turn_on, until_state
from tests.integration.joining import DESK, JOINED, KITCHEN, PARTS, STAIRS, WHOLE
from tests.integration.mishaps import reflash
from tests.integration.test_joined_yaml import NOOK, NOOK_SLICES, WITH_NOOK

RAMP = [{"gradient": [RED, BLUE]}]
STRIPES = {"0-9": RED, "10-15": GREEN, "16-24": BLUE, "41": RED}
STRIPED = [RED] * 10 + [GREEN] * 6 + [BLUE] * 9 + [BLACK] * 16 + [RED]


async def paint(lounge, light=JOINED, **data):
    await act(lounge.hass, "set_pixels", light, **data)


@contextmanager
def short_of_memory_for(word, neighbour):
    """The board is sent a command that it doesn't know in its place, so that it changes nothing."""
    execute = APIClient.execute_service

    async def execute_other(self, action, data, **options):
        if self.port == neighbour.board.port and data["request"].startswith(f"{word} "):
            data = {"request": f"not_{data['request']}"}
        return await execute(self, action, data, **options)

    with (
        patch.object(APIClient, "execute_service", execute_other),
        tamper(lambda _, reply: reply.replace("code=unknown_command", "code=no_memory")),
    ):
        yield


async def until_as_whole(lounge):
    await lounge.until(lambda pixels: pixels == lounge.pixels(WHOLE) and len(set(pixels)) > 1)


async def until_scrolling_as_one(lounge, painting=STRIPED):
    """The red stripe has to cross from board to board for this."""
    turns = [painting[shift:] + painting[:shift] for shift in range(4, len(painting) - 4)]
    await lounge.until(lambda pixels: pixels in turns)


async def test_strokes_add_up_as_on_one_strip(joined_lounge):
    lounge = joined_lounge
    await turn_on(lounge.hass, [JOINED, WHOLE], rgb_color=(255, 255, 40))
    for data in (
        {"pixels": {"0": GREEN}},
        {"pixels": [{"from": 5, "to": 30, "gradient": [RED, BLUE]}]},
        {"pixels": {"12-13": GREEN, "41": RED}, "brightness": 90},
        {"pixels": {"20": RED}, "background": BLUE},
    ):
        before = lounge.pixels()
        await paint(lounge, [JOINED, WHOLE], **data)
        await lounge.until(lambda pixels, before=before: pixels != before and pixels == lounge.pixels(WHOLE))
        assert await lounge.runtime().painter.async_read() == await lounge.second.runtime.client.painting("window")
        assert {(lounge.light(part).effect, lounge.light(part).joined) for part in PARTS} == {
            ("picture", lounge.runtime().key)
        }
    await until_state(lounge.hass, JOINED, "on", effect="picture", brightness=90)


async def test_indexes_count_spaces_and_follow_a_reversed_part(lounge):
    await lounge.join(DESK, (STAIRS, True, 5), KITCHEN)
    await paint(lounge, pixels={"12-18": RED, "24-25": GREEN, "46": BLUE})
    await lounge.until([BLACK] * 12 + [RED] + [GREEN] + [BLACK] * 5 + [RED] + [GREEN] + [BLACK] * 20 + [BLUE])
    with pytest.raises(ServiceValidationError, match=r"47 is past the end of light\.lounge, whose pixels are 0 to 46"):
        await paint(lounge, pixels={"47": RED})


async def test_alike_stretches_the_painting(lounge):
    await lounge.join(DESK, (STAIRS, True), KITCHEN, mode=ALIKE)
    await paint(lounge, pixels={"0-10": RED, "11-21": BLUE})
    await lounge.until([RED] * 7 + [BLUE] * 6 + [BLUE] * 3 + [RED] * 4 + [RED] * 11 + [BLUE] * 11)
    assert await lounge.runtime().painter.async_read() == [(*RED, 0)] * 11 + [(*BLUE, 0)] * 11


async def test_each_part_mixes_its_own_whites(joined_lounge):
    lounge = joined_lounge
    await lounge.configure(STAIRS, color_order="GRBW")
    first, second = lounge.first.runtime.client, lounge.second.runtime.client
    rgb, rgbw = (await first.whites("desk", [2700]))[2700], (await second.whites("stairs", [2700]))[2700]
    assert rgbw[3] > 100 > rgb[3]
    for data in ({"background": "2700 K"}, {"pixels": [{"gradient": ["2700 K", "warm white"]}], "background": BLACK}):
        await paint(lounge, **data)
        assert (await first.painting("desk"), await second.painting("stairs")) == (
            [rgb] * 13,
            [pytest.approx(rgbw, abs=1)] * 7,
        )
    assert await lounge.runtime().painter.async_read() == [rgb] * 13 + [rgbw] * 7 + [rgb] * 22
    assert await lounge.runtime().painter.async_whites([2700]) == {2700: rgb}

    await turn_on(lounge.hass, JOINED, color_temp_kelvin=2700)
    assert await lounge.runtime().painter.async_read() == [rgb] * 13 + [rgbw] * 7 + [rgb] * 22
    await paint(lounge, pixels={"0": RED})
    assert await second.painting("stairs") == [rgbw] * 7


async def test_a_burst_of_strokes_loses_none(joined_lounge):
    await asyncio.gather(*(paint(joined_lounge, pixels={index: GREEN}) for index in range(42)))
    await joined_lounge.until(GREEN)


async def test_a_later_stroke_sends_only_its_own_pixels(joined_lounge):
    await paint(joined_lounge, pixels=RAMP)
    await joined_lounge.until_caught_up()
    with overhear() as requests:
        await paint(joined_lounge, pixels={"14": GREEN})
        await turn_on(joined_lounge.hass, JOINED, brightness=100)
        await joined_lounge.until_caught_up()
    painted = [request for request in requests if request.startswith("paint")]
    assert sorted(" runs=1:AP8A " in request for request in painted) == [False, False, True]
    assert sum("runs=" in request or "background=" in request for request in painted) == 1


@pytest.mark.parametrize("stroke", [False, True])
async def test_a_part_with_its_own_painting_gets_its_pixels_back_at_the_next_command(joined_lounge, stroke):
    lounge = joined_lounge
    await paint(lounge, pixels=STRIPES)
    await paint(lounge, STAIRS, background=RED)
    await lounge.until_caught_up()
    await lounge.until(RED, STAIRS)
    await (paint(lounge, pixels={"0": RED}) if stroke else turn_on(lounge.hass, JOINED))
    await lounge.until(STRIPED)


async def test_a_part_that_was_away_gets_its_pixels_after_home_assistant_restarts(joined_lounge):
    lounge, hass = joined_lounge, joined_lounge.hass
    await paint(lounge, background=GREEN)
    await lounge.second.leave()
    await paint(lounge, pixels=[{"from": 13, "to": 19, "gradient": ["2700 K", RED]}], background=BLACK)
    await paint(lounge, pixels={"0-9": RED, "10-13": GREEN, "19": BLUE})
    await turn_off(hass, JOINED)
    await lounge.second.come_back()
    await lounge.until_caught_up()
    assert not lounge.light(STAIRS).on

    await async_pre_backup(hass)
    await lounge.restart_home_assistant()
    await turn_on(hass, JOINED)
    await paint(lounge, WHOLE, pixels=[{"from": 13, "to": 19, "gradient": ["2700 K", RED]}])
    await paint(lounge, WHOLE, pixels={"0-9": RED, "10-13": GREEN, "19": BLUE})
    await until_as_whole(lounge)


async def test_a_board_that_has_lost_everything_gets_its_pixels(joined_lounge):
    lounge = joined_lounge
    client = lounge.second.runtime.client
    unpainted = await client.export_record()
    await paint(lounge, pixels=STRIPES)
    await client.import_record(unpainted)
    await wait_for(lambda: lounge.light(STAIRS).effect == "picture", "the look")
    await lounge.until_caught_up()
    await lounge.until(STRIPED)


async def test_a_resized_part_moves_the_pixels_after_it(joined_lounge):
    await paint(joined_lounge, pixels=STRIPES)
    await joined_lounge.configure(DESK, pixels=9)
    await joined_lounge.until(STRIPED[:38])


async def test_a_presets_painting_comes_back_after_the_preset_has_ended(joined_lounge):
    lounge, hass = joined_lounge, joined_lounge.hass
    await paint(lounge, background=GREEN)
    await paint(lounge, "light.shelf", pixels={"0-29": RED, "30-59": BLUE})
    await act(hass, "save_preset", "light.shelf", name="Halves")
    await lounge.second.leave()
    await turn_on(hass, JOINED, effect="Halves")
    await paint(lounge, pixels={"0": GREEN})
    await lounge.second.come_back()
    await lounge.until([GREEN] + [RED] * 20 + [BLUE] * 21)


async def test_the_parts_are_right_where_home_assistant_is_out_of_date(joined_lounge):
    lounge = joined_lounge
    await paint(lounge, pixels=STRIPES)
    lounge.runtime().painter.canvas.pixels.clear()
    assert await lounge.runtime().painter.async_read() == [(*pixel, 0) for pixel in STRIPED]

    lounge.house.memory.of(lounge.entry.entry_id, "joined").canvas = None
    await paint(lounge, pixels={"30": GREEN})
    await lounge.until([*STRIPED[:30], GREEN, *STRIPED[31:]])


@pytest.mark.parametrize("meanwhile", ["rejoins", "is painted on the board"])
async def test_a_parts_own_painting_isnt_taken_for_its_share_while_that_is_read(joined_lounge, meanwhile):
    lounge, execute = joined_lounge, APIClient.execute_service
    is_armed, news = False, asyncio.Event()

    async def execute_amid_changes(self, action, data, **options):
        nonlocal is_armed
        if not (is_armed and data["request"].startswith("painting light=kitchen")):
            response = await execute(self, action, data, **options)
            if " wait_ms=" in data["request"]:
                await news.wait()
            return response
        is_armed = False
        if meanwhile == "rejoins":
            await paint(lounge, KITCHEN, background=GREEN)
            response = await execute(self, action, data, **options)
            await turn_on(lounge.hass, JOINED)
            return response
        news.clear()
        async with Control(lounge.first.board.port) as control:
            await control.send("paint", light="kitchen", background="00ff00")
        return await execute(self, action, data, **options)

    news.set()
    with patch.object(APIClient, "execute_service", execute_amid_changes):
        await paint(lounge, pixels=STRIPES)
        await lounge.until(STRIPED)
        await lounge.until_caught_up()
        is_armed = True
        read = await lounge.runtime().painter.async_read()
        news.set()
    assert (is_armed, read) == (False, [(*pixel, 0) for pixel in STRIPED])
    await turn_on(lounge.hass, JOINED)
    await lounge.until(STRIPED)


async def test_a_first_reading_keeps_the_pixels_of_a_part_that_is_dimmed_meanwhile(joined_lounge):
    lounge, execute, levels = joined_lounge, APIClient.execute_service, [200]

    async def execute_after_dimming(self, action, data, **options):
        if levels and data["request"].startswith("painting light=kitchen"):
            await turn_on(lounge.hass, KITCHEN, brightness=levels.pop())
        return await execute(self, action, data, **options)

    await paint(lounge, pixels=STRIPES)
    await lounge.until_caught_up()
    lounge.house.memory.of(lounge.entry.entry_id, "joined").canvas = None
    with patch.object(APIClient, "execute_service", execute_after_dimming):
        assert (await lounge.runtime().painter.async_read(), levels) == ([(*pixel, 0) for pixel in STRIPED], [])


@pytest.mark.parametrize("action", ["set_effect", "turn_on"])
async def test_a_painting_scrolls_across_the_boards(joined_lounge, action):
    lounge, hass = joined_lounge, joined_lounge.hass
    await paint(lounge, [JOINED, WHOLE], pixels=STRIPES)
    if action == "set_effect":
        await act(hass, action, [JOINED, WHOLE], effect="scrolling_picture")
        assert all(lounge.light(part).has_canvas_painting for part in PARTS)
    else:
        await turn_on(hass, [JOINED, WHOLE], effect="scrolling_picture")
    await until_scrolling_as_one(lounge)
    await lounge.until_same_film(pictures=3)


async def test_a_board_that_restarts_scrolls_the_painting_that_it_missed(joined_lounge):
    lounge, hass = joined_lounge, joined_lounge.hass
    await paint(lounge, background=GREEN)
    await lounge.second.leave()
    await paint(lounge, pixels=STRIPES, background=BLACK)
    await turn_on(hass, JOINED, effect="scrolling_picture")
    start = lounge.light(DESK).start_us
    await lounge.second.come_back()
    await lounge.until_caught_up()
    assert {(light.effect, light.start_us) for light in map(lounge.light, PARTS)} == {("scrolling_picture", start)}
    await until_scrolling_as_one(lounge)
    await turn_on(hass, JOINED, effect="picture")
    await lounge.until(STRIPED)


async def test_a_board_with_no_memory_to_scroll_says_so_and_nothing_changes(joined_lounge):
    lounge = joined_lounge
    await paint(lounge, pixels=STRIPES)
    with (
        short_of_memory_for("paint_canvas", lounge.second),
        pytest.raises(ServiceValidationError, match="memory to scroll a painting of 42 pixels"),
    ):
        await act(lounge.hass, "set_effect", JOINED, effect="scrolling_picture")
    assert {lounge.light(part).effect for part in PARTS} == {"picture"}


async def test_a_part_that_refuses_a_stroke_is_named_and_then_repainted(joined_lounge):
    lounge = joined_lounge
    await paint(lounge, background=BLACK)
    with (
        short_of_memory_for("paint", lounge.second),
        pytest.raises(ServiceValidationError, match="Stairs can't follow its joined light"),
    ):
        await paint(lounge, pixels=STRIPES)
    await lounge.until(STRIPED)


async def test_parts_that_are_alike_each_scroll_the_whole_painting(lounge):
    await lounge.join(DESK, STAIRS, mode=ALIKE)
    await paint(lounge, pixels={"0-5": RED, "6-12": BLUE})
    await paint(lounge, STAIRS, background=GREEN)
    await turn_on(lounge.hass, JOINED, effect="scrolling_picture")
    await lounge.until(lambda pixels: sorted(pixels) == [BLUE] * 3 + [RED] * 4 and pixels[0] == BLUE, STAIRS)
    await lounge.until_caught_up()
    assert len({(light.effect, light.start_us) for light in map(lounge.light, (DESK, STAIRS))}) == 1


async def test_the_longest_painting_scrolls_out_of_a_space(lounge):
    await lounge.join(DESK, (STAIRS, False, 4076))
    await paint(lounge, background=GREEN, pixels={"0-12": RED, "4089-4095": BLUE})
    await act(lounge.hass, "set_effect", JOINED, effect="scrolling_picture", speed=100)
    await lounge.until(GREEN, DESK, STAIRS)
    await act(lounge.hass, "save_preset", JOINED, name="Long")
    await turn_on(lounge.hass, JOINED, effect="picture")
    await lounge.until([RED] * 13 + [BLUE] * 7, DESK, STAIRS)


async def test_a_mirrored_zone_counts_half(lounge):
    zone = await add_zone(lounge.hass, lounge.first.entry, "Arch", 2, 8, layout="mirrored")
    await lounge.join(STAIRS, zone)
    await paint(lounge, pixels={"6-7": RED, "10": BLUE}, background=GREEN)
    await lounge.until([GREEN] * 6 + [RED], STAIRS)
    await lounge.until([BLACK] * 2 + [RED, GREEN, GREEN, BLUE, GREEN, GREEN, RED] + [BLACK] * 4, DESK)


async def test_a_joined_light_of_the_yaml_is_painted_scrolled_and_saved(hass, lounge):
    await reflash(lounge.first.entry, lounge.first.board, WITH_NOOK)
    await until_state(hass, NOOK, "off")
    await paint(lounge, [NOOK, WHOLE], pixels={"0-9": RED, "20-24": BLUE, "41": GREEN})
    await act(hass, "save_preset", NOOK, name="Flag")
    await until_state(hass, NOOK, "on", effect="Flag")
    await paint(lounge, KITCHEN, background=GREEN)
    await act(hass, "set_effect", [NOOK, WHOLE], effect="scrolling_picture")
    await lounge.until_caught_up()
    await lounge.until_same_film(NOOK_SLICES)
    await turn_on(hass, NOOK, effect="Flag")
    await lounge.until([RED] * 10 + [BLACK] * 3 + [GREEN] + [BLACK] * 16 + [BLUE] * 5, DESK, KITCHEN)
