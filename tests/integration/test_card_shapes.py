"""What the card is given of a light that has a shape: places, pictures and thumbnails."""

import struct
import time
from base64 import b64decode

import pytest

from custom_components.pixel_strip.card import pictures
from devkit.panel import Panel
from devkit.waiting import wait_for
from tests.client.tampering import tamper
from tests.integration.house import call, turn_on, until_state
from tests.integration.joining import DESK, JOINED, KITCHEN, STAIRS, WHOLE
from tests.integration.viewing import Viewer, colors

RED, GREEN, BLUE, BLACK = (255, 0, 0), (0, 255, 0), (0, 0, 255), (0, 0, 0)
TILED = {"start": "bottom_right", "vertical": True, "tile_width": 10, "tile_height": 6}


def places_of(geometry):
    return [(x / 65535, y / 65535) for x, y in struct.iter_unpack("<HH", b64decode(geometry["places"]))]


def cells_of(geometry):
    return tuple((int(x * geometry["columns"]), int(y * geometry["rows"])) for x, y in places_of(geometry))


def frames_of(clip):
    pixels, count = colors(clip["frames"]), clip["pixels"]
    assert count == len(places_of(clip["geometry"]))
    return [pixels[at : at + count] for at in range(0, len(pixels), count)]


def cells_with(color, clip, frame=0):
    cells = zip(cells_of(clip["geometry"]), frames_of(clip)[frame], strict=True)
    return {cell for cell, shown in cells if shown == color}


def marked(length, marks):
    return [marks.get(at, BLACK) for at in range(length)]


async def paint(hass, entity_id, marks):
    pixels = [{"from": at, "to": at, "color": color} for at, color in marks.items()]
    await call(hass, "pixel_strip.set_pixels", entity_id, background=BLACK, pixels=pixels, transition=0)


async def set_shape(hass, entity_id, kind, **keys):
    await call(hass, "pixel_strip.set_shape", entity_id, type=kind, **keys)


async def until_geometry(viewer, subscription):
    return (await viewer.event(subscription, lambda event: "geometry" in event))["geometry"]


async def test_pictures_follow_the_shapes_of_a_strip_a_zone_and_a_joined_light(
    hass, hass_ws_client, lounge, monkeypatch
):
    monkeypatch.setattr(pictures, "PIXELS_A_PERIOD", 100)
    viewer = await Viewer.connect(hass, hass_ws_client)
    await lounge.configure(DESK, pixels=240)
    shaped, plain = await viewer.subscribe("picture", shaped=True), await viewer.subscribe("picture")
    light = await viewer.subscribe("light")
    assert (await viewer.event(light))["geometry"] is None
    assert (await viewer.event(shaped)).keys() == {"pixels"}

    await set_shape(hass, DESK, "matrix", width=20, height=12, **TILED)
    assert cells_of(await until_geometry(viewer, shaped)) == Panel.wired(20, 12, **TILED).cells
    assert (await until_geometry(viewer, light)).items() >= {"aspect": 20 / 12, "fits_text": True}.items()
    marks = {0: RED, 99: GREEN, 100: BLUE, 239: RED}
    await paint(hass, DESK, marks)
    await viewer.picture(shaped, marked(240, marks).__eq__)
    assert {(*event, len(colors(event["pixels"]))) for event in await viewer.pending(plain)} == {("pixels", 150)}
    with tamper(lambda _, reply: reply) as requests:
        started = time.monotonic()
        await wait_for(lambda: sum(" first=" in request for request in requests) >= 15, "five whole pictures")
        # One page a period, but for the picture that was under way and the one that has just begun.
        assert (time.monotonic() - started) / pictures.PERIOD_S >= 15 - 2 * 3

    await lounge.configure(DESK, pixels=200)
    assert await until_geometry(viewer, shaped) is None
    assert await until_geometry(viewer, light) is None

    # A zone's pixels and gaps come in its own order, which its shape counts in.
    await viewer.ask("save_zone", KITCHEN, name="Halo", first=2, last=13, layout="reversed")
    await viewer.ask("save_gap", KITCHEN, first=2, last=3)
    await until_state(hass, "light.halo", "off")
    await set_shape(hass, "light.halo", "ring", rotation=90)
    await paint(hass, "light.halo", {0: RED, 3: GREEN})
    halo = await viewer.subscribe("picture", "light.halo", shaped=True)
    first = await viewer.event(halo)
    assert first["marks"] == {"length": 12, "gaps": [{"first": 10, "last": 11}], "spaces": []}
    assert places_of(first["geometry"])[3] == pytest.approx((0.5, 1), abs=1e-4)
    await paint(hass, "light.halo", {1: BLUE})
    await viewer.picture(halo, marked(12, {1: BLUE}).__eq__)
    await viewer.ask("save_zone", KITCHEN, zone="halo", first=2, last=13, layout="mirrored")
    mirrored = await viewer.event(halo, lambda event: "geometry" in event)
    assert (len(places_of(mirrored["geometry"])), len(colors(mirrored["pixels"])), mirrored["marks"]) == (6, 6, None)

    await lounge.join(DESK, (STAIRS, True, 3))
    joined = await viewer.subscribe("picture", JOINED, shaped=True)
    await set_shape(hass, JOINED, "steps", lengths=[100, 110])
    assert (await until_geometry(viewer, joined))["rows"] == 2
    marks = {1: RED, 199: GREEN, 203: BLUE}
    await paint(hass, JOINED, marks)
    await viewer.picture(joined, marked(210, marks).__eq__)

    # A map's points are asked for until the board gives them.
    await lounge.configure(WHOLE, pixels=3)
    await set_shape(hass, WHOLE, "map", points=[[0, 0], [1, 0], [1, 1]])
    await hass.config_entries.async_reload(lounge.runtime(WHOLE).entry.entry_id)
    with tamper(lambda request, reply: "<html>" if request.startswith("get") else reply) as requests:
        mapped = await viewer.subscribe("picture", WHOLE, shaped=True)
        await wait_for(lambda: sum(request.startswith("get") for request in requests) >= 2, "a second try")
    corners = [(round(x, 2), round(y, 2)) for x, y in places_of(await until_geometry(viewer, mapped))]
    assert corners == [(0.25, 0.25), (0.75, 0.25), (0.75, 0.75)]


async def test_thumbnails_have_the_lights_shape_direction_and_paintings(hass, hass_ws_client, entry, control):
    viewer = await Viewer.connect(hass, hass_ws_client)

    async def clip(name):
        return await viewer.ask("thumbnail", effect=name, shaped=True)

    def colors_a_row(clip):
        cells = zip(cells_of(clip["geometry"]), frames_of(clip)[0], strict=True)
        return len({(row, color) for (_, row), color in cells}) / clip["geometry"]["rows"]

    line = await clip("rainbow")
    await control.configure("desk", pixels=256)
    await wait_for(lambda: entry.runtime_data.state.length_of("desk") == 256, "the new length")
    await set_shape(hass, DESK, "matrix", width=32, height=8, vertical=True)
    assert await viewer.ask("thumbnail", effect="rainbow") == line
    await call(hass, "pixel_strip.set_effect", DESK, effect="rainbow", direction="up")
    with tamper(lambda _, reply: reply) as requests:
        rising = await clip("rainbow")
        assert await clip("rainbow") == rising
    assert sum(request.startswith("sample") for request in requests) == 4
    assert (rising["geometry"]["columns"], rising["geometry"]["rows"], colors_a_row(rising)) == (20, 5, 1)
    small = {"type": "matrix", "width": 20, "height": 5, "vertical": 1, "pixels": 100}
    _, sample = await control.send("sample", effect="rainbow", direction="up", step_ms=rising["frame_ms"], **small)
    assert colors(rising["frames"])[:900] == colors(sample.fields["pixels"])
    await call(hass, "pixel_strip.save_preset", DESK, name="Rising")
    await call(hass, "pixel_strip.save_playlist", DESK, name="Evening", steps=[{"effect": "Rising", "duration": 60}])
    await call(hass, "pixel_strip.set_effect", DESK, direction="across")
    assert colors_a_row(await clip("rainbow")) > 10
    assert await clip("Rising") == await clip("Evening") == rising

    # The two columns at the left.
    await paint(hass, DESK, dict.fromkeys(range(16), RED))
    await call(hass, "pixel_strip.save_preset", DESK, name="Edge")
    assert cells_with(RED, await clip("Edge")) == {(x, y) for x in range(2) for y in range(8)}
    await call(hass, "pixel_strip.set_effect", DESK, effect="scrolling_picture", direction="auto")
    scrolling = await clip("scrolling_picture")
    assert [cells_with(RED, scrolling, frame) for frame in (0, 2)] == [{(x, y) for y in range(5)} for x in (0, 1)]
    await call(hass, "pixel_strip.set_effect", DESK, direction="wire")
    assert cells_with(RED, await clip("scrolling_picture"), 2) == {(0, 1), (0, 2), (0, 3), (0, 4), (1, 4)}

    await turn_on(hass, DESK, effect="off", rgb_color=BLUE)
    await viewer.ask("save_zone", name="Right", first=128, last=255)
    await until_state(hass, "light.right", "off")
    await turn_on(hass, "light.right", rgb_color=GREEN)
    await call(hass, "pixel_strip.save_preset", DESK, name="Halves", with_zones=True)
    halves = await clip("Halves")
    assert [{x for x, _ in cells_with(color, halves)} for color in (BLUE, GREEN)] == [{*range(10)}, {*range(10, 20)}]

    frame = [[x, y] for x in range(65) for y in range(65) if {x, y} & {0, 64}]
    for kind, keys, count in (
        ("steps", {"lengths": [16] * 16}, 72),
        ("ring", {}, 24),
        ("spiral", {"turns": 12}, 94),
        ("map", {"points": frame}, 36),
    ):
        await set_shape(hass, DESK, kind, **keys)
        frames = frames_of(shaped := await clip("rainbow"))
        assert (shaped["geometry"]["type"], len(frames[0])) == (kind, count)
        assert frames[0] != frames[5]
    await control.configure("desk", pixels=3)
    await wait_for(lambda: entry.runtime_data.state.length_of("desk") == 3, "the new length")
    assert await clip("rainbow") == line
    await set_shape(hass, DESK, "map", points=[[0, 0], [4, 0], [4, 2]])
    assert len(frames_of(await clip("Edge"))[0]) == len(frames_of(await clip("rainbow"))[0]) == 3
