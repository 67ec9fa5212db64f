"""The actions that show something, on a joined light across two boards."""

import re

import pytest
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import label_registry as lr

from tests.client.tampering import overhear
from tests.integration.acting import BLACK, BLUE, GREEN, RED, act, add_zone, put_in_area
from tests.integration.house import turn_on, until_state
from tests.integration.joining import DESK, JOINED, KITCHEN, PARTS, STAIRS, WHOLE


def sent(requests, word):
    """The fields of each request of that kind."""
    return [dict(re.findall(r"(\w+)=(\S*)", request)) for request in requests if request.startswith(f"{word} ")]


async def test_an_effect_and_its_tuning_show_as_on_one_strip(joined_lounge):
    lounge, hass = joined_lounge, joined_lounge.hass
    tuning = {"colors": [GREEN], "background": BLUE, "reverse": True, "tuning": "own"}
    await act(hass, "set_effect", [JOINED, WHOLE], effect="theater_chase", **tuning)
    await lounge.until(lambda pixels: {GREEN, BLUE} <= set(pixels))
    await lounge.until_same_film(pictures=3)
    await act(hass, "set_effect", JOINED, speed_step=30)
    await act(hass, "set_effect", JOINED, effect_step="next")
    assert len({(light.effect, light.speed, light.start_us) for light in map(lounge.light, PARTS)}) == 1
    assert lounge.light(STAIRS).effect != "theater_chase"


async def test_a_hold_dims_all_parts_and_leaves_them_in_the_picture(joined_lounge):
    lounge, hass = joined_lounge, joined_lounge.hass
    await turn_on(hass, JOINED, rgb_color=RED)
    await act(hass, "start_dimming", JOINED, direction="down", rate=10)
    await lounge.until(lambda pixels: all(0 < red < 220 for red, _, _ in pixels))
    await act(hass, "stop_dimming", JOINED)
    levels = [lounge.light(part).brightness for part in PARTS]
    assert 1 < min(levels) <= max(levels) < min(min(levels) + 30, 255)
    assert all(part.in_picture for part in lounge.runtime().parts)


async def test_one_bar_fills_the_parts_in_turn(joined_lounge):
    await act(joined_lounge.hass, "show_progress", [JOINED, WHOLE], percent=40, rgb_color=GREEN, background=BLUE)
    await joined_lounge.until(lambda pixels: pixels[:16] == [GREEN] * 16 and pixels[17:] == [BLUE] * 25)
    await joined_lounge.until(lambda pixels: pixels == joined_lounge.pixels(WHOLE))


async def test_one_sweep_crosses_the_whole_light(joined_lounge):
    lounge = joined_lounge
    with overhear() as requests:
        await act(lounge.hass, "notify", [JOINED, WHOLE], pattern="sweep", rgb_color=RED, duration=60)
    moments = [each["at_us"] for each in sent(requests, "notify")]
    assert moments == moments[:1] * 4
    await lounge.until_same_film()
    await act(lounge.hass, "notify", JOINED, duration=0)
    await lounge.until(BLACK)


@pytest.mark.parametrize("flash", [False, True])
async def test_a_notification_has_one_colour_though_a_part_has_left(joined_lounge, flash):
    lounge, hass = joined_lounge, joined_lounge.hass
    await turn_on(hass, JOINED, rgb_color=GREEN, brightness=20)
    await turn_on(hass, STAIRS, rgb_color=BLUE)
    await (turn_on(hass, JOINED, flash="long") if flash else act(hass, "notify", JOINED, duration=60))
    await lounge.until(GREEN)
    assert lounge.light(STAIRS).color.rgb == BLUE


async def test_plain_lights_of_one_call_share_a_moment(lounge):
    with overhear() as requests:
        await act(lounge.hass, "notify", [DESK, STAIRS], pattern="blink")
    first, second = sent(requests, "notify")
    assert first["at_us"] == second["at_us"]


async def test_a_part_that_is_away_is_skipped(joined_lounge):
    lounge, hass = joined_lounge, joined_lounge.hass
    await lounge.second.leave()
    await act(hass, "show_progress", JOINED, percent=50, rgb_color=GREEN)
    await lounge.until(lambda pixels: pixels[:13] == [GREEN] * 13 and pixels[15:] == [BLACK] * 20, DESK, KITCHEN)
    await act(hass, "notify", JOINED, rgb_color=RED)
    await lounge.until(RED, DESK, KITCHEN)
    await lounge.first.leave()
    with pytest.raises(HomeAssistantError, match=JOINED):
        await act(hass, "notify", JOINED)


async def test_its_device_and_its_area_reach_it(joined_lounge):
    lounge, hass = joined_lounge, joined_lounge.hass
    await act(hass, "set_pixels", device_id=er.async_get(hass).async_get(JOINED).device_id, background=RED)
    await lounge.until(RED)
    await act(hass, "set_effect", area_id=put_in_area(hass, "Den", JOINED).id, effect="off", rgb_color=BLUE)
    await lounge.until(BLUE)


@pytest.mark.parametrize("kind", ["area", "label", "list"])
async def test_a_target_with_its_parts_shows_one_bar_one_painting_and_one_notification(joined_lounge, kind):
    lounge, hass = joined_lounge, joined_lounge.hass
    await lounge.join(DESK, STAIRS, name="Corner")
    lights = [JOINED, "light.corner", *PARTS]
    zone = await add_zone(hass, lounge.first.entry, "Nook", 2, 5)
    if kind == "label":
        target = {"label_id": lr.async_get(hass).async_create("Den").label_id}
        for entity_id in (*lights, zone):
            device_id = er.async_get(hass).async_get(entity_id).device_id
            dr.async_get(hass).async_update_device(device_id, labels={target["label_id"]})
    else:
        target = {"area_id": put_in_area(hass, "Den", *lights, zone).id} if kind == "area" else {"entity_id": lights}

    await act(hass, "show_progress", **target, percent=40, rgb_color=GREEN)
    await lounge.until(lambda pixels: pixels[:16] == [GREEN] * 16 and pixels[17:] == [BLACK] * 25)
    await act(hass, "set_pixels", **target, pixels={"0": RED, "41": BLUE})
    await lounge.until([RED] + [BLACK] * 40 + [BLUE])
    await until_state(hass, JOINED, "on", effect="picture")
    with overhear() as requests:
        await act(hass, "notify", **target, pattern="sweep")
    slices = sorted((each["light"], each["canvas"], each["offset"]) for each in sent(requests, "notify"))
    assert slices == [("desk", "42", "0"), ("kitchen", "42", "20"), ("stairs", "42", "13")]


async def test_a_palette_of_one_board_is_handed_to_the_others(joined_lounge):
    lounge, hass = joined_lounge, joined_lounge.hass
    await lounge.first.act("save_palette", name="Team", colors=[GREEN, GREEN])
    await act(hass, "set_effect", JOINED, effect="gradient", palette="team")
    assert lounge.second.palettes["Team"].origin
    await lounge.until(lambda pixels: all(red == blue == 0 and green > 250 for red, green, blue in pixels))
