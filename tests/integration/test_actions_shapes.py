"""Setting a shape, and what is drawn by it: columns and rows, pictures and directions."""

import random
from itertools import groupby

import numpy as np
import pytest
import voluptuous as vol
from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized

from custom_components.pixel_strip.client import LINE
from custom_components.pixel_strip.joined.definition import ALIKE
from devkit.panel import Panel
from tests.integration.acting import BLACK, BLUE, GREEN, RED, WHITE, act, add_zone, light, lit
from tests.integration.drawing import png, use_folder
from tests.integration.joining import DESK, JOINED, KITCHEN, STAIRS

TILED = {"width": 10, "height": 6, "start": "bottom_right", "vertical": True, "tile_width": 5, "tile_height": 3}
COLORS = dict(zip("RGBW.", (RED, GREEN, BLUE, WHITE, BLACK), strict=True))


def art(*rows):
    return np.array([[COLORS[dot] for dot in row] for row in rows])


def shape(entry, light_id="desk"):
    return entry.runtime_data.state.shape_of(light_id)


def leading_channels(pixels):
    return "".join(str(channel) for channel, _ in groupby(pixel.index(max(pixel)) for pixel in pixels))


async def until_shows(strip, panel, picture):
    await strip.until_frame(lambda frame: np.array_equal(panel.picture(frame), picture))


async def test_a_shape_is_set_as_typed_on_all_lights_or_none(hass, entry, hass_read_only_user):
    await act(hass, "set_shape", ["light.desk", "light.shelf"], type="Matrix", Columns="10", height=6.0, start="")
    assert shape(entry) == shape(entry, "shelf")
    assert (shape(entry).type, shape(entry).width, shape(entry).serpentine) == ("matrix", 10, True)
    zone = await add_zone(hass, entry, "Corner", 0, 2)
    for points in ([[0, 0], [1.5, 0], [0, 1.5]], "[[0, 0], [3, 0], [0, 3]]", "x;y\r\n0;0\r\n1,5;0\r\n0;1,5\r\n"):
        await act(hass, "set_shape", zone, type="line")
        await act(hass, "set_shape", zone, type="map", points=points)
        assert (shape(entry, "corner").pixels, shape(entry, "corner").width) == (3, 2)

    before = entry.runtime_data.state.shapes
    for data, words in [
        ({"type": "steps", "lengths": "20, 40"}, "60 pixels, but Corner has 3"),
        ({"type": "matrix", "width": 16}, 'needs "height"'),
        ({"type": "ring", "turns": 3}, '"turns" is for the type spiral'),
        ({"type": "map", "points": "0,0\n1,one"}, "Line 2 of the map"),
        ({}, "needs a type"),
        ({"type": "yaml", "width": 3}, "either type: yaml or width"),
    ]:
        with pytest.raises(ServiceValidationError, match=words):
            await act(hass, "set_shape", ["light.desk", zone], **data)
    hass_read_only_user.mock_policy({"entities": True})
    with pytest.raises(Unauthorized):
        await act(hass, "set_shape", type="ring", context=Context(user_id=hass_read_only_user.id))
    # Only the board knows that the ninth map is one too many.
    zones = [await add_zone(hass, entry, f"Z{number}", 0, 59) for number in range(3)]
    strips = [f"light.{strip}" for strip in entry.runtime_data.state.strips]
    with pytest.raises(ServiceValidationError, match="already has 8 maps"):
        await act(hass, "set_shape", strips + zones, type="map", points=[[x, x % 2] for x in range(60)])
    assert entry.runtime_data.state.shapes == before

    await act(hass, "set_shape", type=" YAML")
    assert shape(entry) == LINE


async def test_columns_and_rows_on_each_shape(hass, entry, desk):
    async def paint(*pixels, target="light.desk"):
        await act(hass, "set_pixels", target, pixels=list(pixels), background="black", transition=0)

    async def refuses(words, *pixels):
        with pytest.raises((ServiceValidationError, vol.Invalid), match=words):
            await paint(*({"color": "red"} | each for each in pixels))

    await refuses("y: 1 is outside light.desk, which is a line, 60 pixels wide and 1 high", {"x": 0, "y": 1})
    assert not lit(entry)
    await paint({"x": 3, "y": 0, "color": "red"})
    await desk.until(lambda pixels: pixels == [BLACK] * 3 + [RED] + [BLACK] * 56)

    await act(hass, "set_shape", type="matrix", **TILED)
    await paint(
        {"y": 5, "color": "blue"},
        {"x": "9", "color": "white"},
        {"x": 3, "y": 0, "color": "red", "index": None},
        {"x": "4-6", "y": "2 to 3", "colors": ["red", "lime"]},
        {"x": 0, "y": "0-2", "gradient": ["red", "lime", "blue"]},
        {"x": "1-2", "y": "3-4", "gradient": ["white", "red"]},
    )
    wanted = art("R..R.....W", "G........W", "B...RGR..W", ".WR.GRG..W", ".WR......W", "BBBBBBBBBW")
    await until_shows(desk, Panel.wired(**TILED), wanted)
    await refuses("x: 10 is outside light.desk, which is 10 pixels wide and 6 high", {"x": "8-10"})
    await refuses("either x and y, or index", {"x": 0, "index": 0})
    await refuses("x and y give a single pixel", {"x": 0, "y": 0, "color": "red, blue"})
    await refuses("from 0 to 4095", {"x": -1})
    await refuses("cover 66000 pixels in all", *[{"x": "0-9"}] * 1100)

    await act(hass, "set_shape", type="steps", lengths=[2, 55, 3], serpentine=True)
    await paint({"x": 2, "color": "red"}, {"x": 0, "y": 2, "color": "blue"}, {"index": 1, "color": "lime"})
    await desk.until(lambda pixels: pixels == [BLUE, GREEN, *[BLACK] * 52, RED, *[BLACK] * 4, RED])
    await entry.runtime_data.client.configure("desk", {"pixels": 59})
    await refuses("has 59 pixels, but its shape has 60", {"x": 0})
    await act(hass, "set_shape", type="ring")
    await refuses("no columns and rows", {"x": 0})

    zone = await add_zone(hass, entry, "Corner", 10, 12, layout="reversed")
    await act(hass, "set_shape", zone, type="map", points=[[7, 7], [7, 9], [9, 9]])
    await paint({"x": "0-1", "y": "0-1", "colors": "red white lime blue"}, target=zone)
    await desk.until(lambda pixels: pixels[10:13] == [BLUE, GREEN, RED])


async def test_a_picture_becomes_the_painting_of_a_matrix(hass, entry, desk, tmp_path):
    picture = art(*("".join(random.Random(row).choices("RGBW.", k=6)) for row in range(6)))
    (use_folder(hass, tmp_path) / "art.png").write_bytes(png(picture.repeat(7, 0).repeat(7, 1)))
    await act(hass, "set_shape", type="matrix", **TILED)
    await act(hass, "set_pixels", background="white", brightness=9)
    await act(hass, "show_image", image="/local/art.png", fit="Contain", brightness_pct=100, transition=0)
    await until_shows(desk, Panel.wired(**TILED), np.pad(picture, ((0, 0), (2, 2), (0, 0))))
    assert light(entry).effect == "picture"


async def test_a_joined_light_of_4096_pixels_and_one_that_is_alike(hass, lounge, tmp_path):
    picture = np.reshape(random.Random(1).choices([RED, GREEN, BLUE, WHITE], k=4096), (64, 64, 3))
    www = use_folder(hass, tmp_path / "config")
    (www / "large.png").write_bytes(png(picture))
    await lounge.join(DESK, (STAIRS, True, 4096 - 20))
    await act(hass, "set_shape", JOINED, type="matrix", width=64, height=64)
    await act(hass, "show_image", JOINED, image="/local/large.png")
    wanted = [tuple(pixel) for pixel in (*picture[0, :13].tolist(), *picture[63, :7].tolist())]
    await lounge.until(wanted, DESK, STAIRS)
    await act(hass, "set_pixels", JOINED, pixels=[{"x": 0, "color": "black"}])
    await lounge.until([BLACK, *wanted[1:13], BLACK, *wanted[14:]], DESK, STAIRS)

    (www / "flag.png").write_bytes(png(art("R", "B")))
    await lounge.configure(STAIRS, pixels=8)
    await lounge.join(KITCHEN, STAIRS, name="Pair", mode=ALIKE)
    with pytest.raises(ServiceValidationError, match="no shape of its own"):
        await act(hass, "set_shape", "light.pair", type="ring")
    await act(hass, "set_shape", KITCHEN, type="steps", lengths=[10, 12])
    await act(hass, "set_shape", STAIRS, type="matrix", width=4, height=2, vertical=True, serpentine=False)
    await act(hass, "show_image", "light.pair", image="/local/flag.png", fit="stretch")
    await lounge.until([BLUE] * 10 + [RED] * 12 + [RED, BLUE] * 4, KITCHEN, STAIRS)
    assert hass.states.get("light.pair").attributes["effect"] == "picture"
    with pytest.raises(ServiceValidationError, match="have different shapes"):
        await act(hass, "set_pixels", "light.pair", pixels=[{"x": 0, "color": "red"}])

    await lounge.configure(DESK, pixels=8)
    await lounge.join(DESK, (STAIRS, True), name="Inner")
    await act(hass, "set_shape", "light.inner", type="steps", lengths=[10, 6])
    await lounge.join("light.inner", KITCHEN, name="Outer", mode=ALIKE)
    await act(hass, "show_image", "light.outer", image="/local/flag.png", fit="stretch")
    await lounge.until([BLUE] * 8 + [RED] * 6 + [BLUE] * 12 + [RED] * 12)


async def test_a_direction_in_everyday_words_is_where_the_effect_goes(hass, entry, desk):
    """A gradient shows the way: it runs from its first colour to its last."""
    square = {"width": 7, "height": 7}
    await entry.runtime_data.client.configure("desk", {"pixels": 49})
    await act(hass, "set_shape", type="matrix", **square)
    top, bottom, left, right, middle, corner = (0, 3), (6, 3), (3, 0), (3, 6), (3, 3), (0, 0)
    for data, first, last in [
        ({"direction": "Down"}, top, bottom),
        ({"direction": "upwards"}, bottom, top),
        ({"direction": "right to left"}, right, left),
        ({"direction": "left", "reverse": True}, left, right),
        ({"direction": "inward"}, corner, middle),
        ({"direction": "outward"}, middle, corner),
    ]:
        await act(hass, "set_effect", effect="gradient", colors="red, blue", transition=0, **data)

        def runs_that_way(frame, first=first, last=last):
            picture = Panel.wired(**square).picture(frame)
            return picture[first][0] > 4 * picture[first][2] and picture[last][2] > 4 * picture[last][0]

        await desk.until_frame(runs_that_way)
    for data, lit_side, dark_side in [
        ({"direction": "down"}, top, bottom),
        ({"direction": "up"}, bottom, top),
        ({}, left, right),
    ]:
        await act(hass, "show_progress", percent=30, rgb_color="red", transition=0, **data)

        def fills_that_side(frame, lit_side=lit_side, dark_side=dark_side):
            picture = Panel.wired(**square).picture(frame)
            return tuple(picture[lit_side]) == RED and not picture[dark_side].any() and not picture[middle].any()

        await desk.until_frame(fills_that_side)
    # Round a circle a gradient goes there and back. The order of three stripes shows the way.
    await act(hass, "set_shape", type="ring")
    for word, order in (("clockwise", "012012"), ("anti-clockwise", "210210")):
        await act(hass, "set_effect", effect="stripes", colors="red, lime, blue", direction=word, transition=0)
        await desk.until(lambda pixels, order=order: order in leading_channels(pixels[:49] * 3))
    await act(hass, "set_effect", direction="down")
    await act(hass, "set_effect", direction="auto")
    assert (light(entry).direction, light(entry).reverse) == ("auto", True)
    with pytest.raises(vol.Invalid, match=r"expected auto, wire, .* or counterclockwise, not 'north'"):
        await act(hass, "set_effect", direction="north")
