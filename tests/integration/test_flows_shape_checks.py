"""The guided checks find a matrix and steps, from answers that come only from the decoded wire."""

import re

import pytest

from custom_components.pixel_strip.client import LINE, Shape
from custom_components.pixel_strip.flows.shape import marking, show
from custom_components.pixel_strip.flows.shape.questions import likely_sizes
from devkit.five_strips import PIXELS
from devkit.panel import WIRINGS, Panel
from devkit.waiting import wait_for
from tests.client.tampering import overhear
from tests.integration.acting import RED, add_zone
from tests.integration.house import Dialog, turn_on, until_state
from tests.integration.joining import DESK, JOINED, KITCHEN, STAIRS
from tests.integration.shape_finding import Eyes, pace_films, shape_menu, suggested, until_film

ALONG_DESK = [("desk", pixel) for pixel in range(PIXELS)]


@pytest.fixture
def requests():
    with overhear() as requests:
        yield requests


@pytest.fixture(autouse=True)
def _still_films(monkeypatch):
    pace_films(monkeypatch, 600)


def test_the_sizes_of_usual_panels_are_suggested_first():
    assert likely_sizes(256)[:4] == [(16, 16), (32, 8), (8, 32), (64, 4)]
    assert likely_sizes(60)[:2] == [(10, 6), (6, 10)]
    assert likely_sizes(59) == []


async def test_every_wiring_of_a_matrix_is_found_in_four_questions(hass, entry, desk, requests, monkeypatch):
    runtime, eyes = entry.runtime_data, Eyes(requests, {"desk": desk}, ALONG_DESK)
    dialog = await shape_menu(hass, entry, "desk")
    sizes = [(10, 6), (4, 15), (30, 2), (3, 20), (12, 5)] * 4
    for wiring, (width, height) in zip(WIRINGS, sizes, strict=False):
        assert await eyes.find_matrix(dialog, Panel.wired(width, height, **wiring)) == 4
        assert runtime.state.shape_of("desk") == Shape.of("matrix", width=width, height=height, **wiring)
        await dialog.choose("shape")

    # Each way to join panels, with another wiring within them.
    for order, wiring in zip(WIRINGS, WIRINGS[5:] + WIRINGS[:5], strict=True):
        keys = {"tile_width": 5, "tile_height": 2, **wiring} | {f"tile_{key}": value for key, value in order.items()}
        panel = Panel.wired(10, 6, **keys)
        assert await eyes.find_matrix(dialog, panel, (5, 2)) == 7
        assert runtime.state.shape_of("desk") == Shape.of("matrix", width=10, height=6, **keys)
        await dialog.choose("shape")
    assert "10 across and 6 down, in panels of 5 \N{MULTIPLICATION SIGN} 2" in dialog.text

    # A row of panels, a column of them, and strips of one pixel's width.
    for tile, questions in (((5, 6), 5), ((10, 3), 5), ((1, 6), 3)):
        panel = Panel.wired(
            10, 6, start="bottom_right", tile_width=tile[0], tile_height=tile[1], tile_start="bottom_right"
        )
        assert await eyes.find_matrix(dialog, panel, tile) == questions
        found = runtime.state.shape_of("desk")
        assert Panel.wired(**{key: getattr(found, key) for key in found.fields() if key != "type"}) == panel
        await dialog.choose("shape")

    # A reversed zone of a reversed strip, whose first pixel is in a gap, ends with its proof.
    await runtime.client.configure("desk", {"reverse": True, "gaps": "33-33"})
    await add_zone(hass, entry, "Sign", 10, 33, layout="reversed")
    eyes.leds = ALONG_DESK[26:50]
    dialog, panel = await shape_menu(hass, entry, "sign"), Panel.wired(6, 4, **WIRINGS[11])
    assert await eyes.find_matrix(dialog, panel) == 4
    assert runtime.state.shape_of("sign") == Shape.of("matrix", width=6, height=4, **WIRINGS[11])
    await runtime.client.configure("desk", {"gaps": ""})
    pace_films(monkeypatch, 0.03)
    assert "clockwise round the edge" in (await dialog.choose("shape_saved")).text
    edge = [(x, 0) for x in range(6)] + [(5, 1), (5, 2)] + [(x, 3) for x in range(5, -1, -1)] + [(0, 2), (0, 1)]
    await until_film(desk, [[26 + panel.cells.index(cell)] for cell in edge])
    assert (await dialog.choose("done")).finished
    await desk.until_dark()


async def test_a_check_can_be_left_and_retraced_and_loses_no_answer(hass, board, entry, desk, requests, monkeypatch):
    client, eyes = entry.runtime_data.client, Eyes(requests, {"desk": desk}, ALONG_DESK)
    await turn_on(hass, "light.desk", rgb_color=RED)
    dialog = await (await shape_menu(hass, entry, "desk")).choose("shape_size")
    assert suggested(dialog) == {"size": "10x6"}
    await dialog.submit(size="12x5", panels={"tile_width": 5})
    assert (dialog.errors, suggested(dialog)) == ({"base": "uneven_panels"}, {"size": "12x5", "tile_width": 5})
    await dialog.submit(size="12x5")
    await dialog.choose("at_top_left", "shape_back", "shape_back")
    assert suggested(dialog) == {"size": "12x5"}
    await desk.until_all(RED)
    await (await dialog.submit(size="12x5")).choose("at_bottom_right", "shape_nothing")
    assert "fewer than 60 pixels" in dialog.text
    await desk.until_all(RED)

    await client.configure("desk", {"gaps": "1-9"})
    assert (await dialog.choose("shape_question")).step == "shape_hidden"
    await client.configure("desk", {"gaps": ""})
    await dialog.choose("shape_question")
    assert await eyes.look() == [0, 1, 2, 3, 4]

    board.kill()
    assert "Question 3 of 4" in (await dialog.choose("runs_upright")).text
    await until_state(hass, "light.desk", "unavailable")
    assert "can't be reached" in (await dialog.choose("shape_question")).text
    await board.start()
    client.backoff.wake()
    await wait_for(lambda: client.connected, "the board to come back")
    assert "wasn't taken" in (await dialog.choose("shape_nothing")).text

    # What was found isn't lost if the light has been shortened meanwhile.
    await dialog.choose("runs_upright")
    await client.configure("desk", {"pixels": 59})
    await dialog.choose("at_top", "at_top")
    assert (dialog.step, dialog.errors) == ("shape_matrix", {"base": "refused"})
    assert {"59", "60"} <= set(re.findall(r"\d+", dialog.placeholders["message"]))
    assert suggested(dialog).items() >= {"start": "bottom_right", "vertical": True, "serpentine": True}.items()
    assert "can't be laid out" in (await (await shape_menu(hass, entry, "desk")).choose("shape_size")).text
    await client.configure("desk", {"pixels": 60})

    await turn_on(hass, "light.desk", rgb_color=RED)
    dialog = await (await (await shape_menu(hass, entry, "desk")).choose("shape_size")).submit(size="6x10")
    await dialog.choose("at_top_right", "shape_nothing", "shape_type_in")
    assert suggested(dialog).items() >= {"width": 6, "height": 10, "start": "top_right"}.items()
    assert entry.runtime_data.state.shape_of("desk") == LINE

    # A pattern ends when its dialog is closed, and a moving one also by itself.
    pace_films(monkeypatch, 0.03)
    dialog = await (await shape_menu(hass, entry, "desk")).choose("shape_ring")
    await until_film(desk, [range(length) for length in (1, 4, 8, 12, 16)])
    dialog.close()
    await desk.until_all(RED)
    monkeypatch.setattr(show, "SHOW_S", 1)
    await (await shape_menu(hass, entry, "desk")).choose("shape_ring")
    await desk.until_frame(lambda frame: len(frame.lit) < PIXELS)
    await desk.until_all(RED)


async def mark(dialog, eyes, ends):
    """Moves the lit pixel to each of these. Returns how many presses each took."""
    presses = []
    for end in ends:
        presses.append(1)
        while (away := end - (await eyes.look())[0]) != 0:
            await dialog.choose(f"mark_{'far_' * (abs(away) > 2)}{'on' if away > 0 else 'back'}")
            presses[-1] += 1
        await dialog.choose("mark_here")
    return presses


async def test_steps_are_marked_by_moving_a_lit_pixel(hass, entry, desk, requests, monkeypatch):
    runtime, eyes = entry.runtime_data, Eyes(requests, {"desk": desk}, ALONG_DESK)
    dialog = await (await shape_menu(hass, entry, "desk")).choose("mark_steps")
    assert await mark(dialog, eyes, [13, 27, 39, 43]) == [3, 1, 3, 5]
    # A look after each move, or a picture that is still on its way could be taken for the next.
    assert await eyes.look() == [47]
    await dialog.choose("mark_undo")
    assert (await eyes.look(), dialog.placeholders["marked"]) == ([43], "14, 14, 12")
    await dialog.choose("mark_type")
    assert (await dialog.submit(pixels=7.5)).errors == {"pixels": "not_whole"}
    await dialog.submit(pixels=8)
    assert await eyes.look() == [47]
    for choice, lit in (("mark_here", 55), ("mark_rest", 0), ("shape_back", 55), ("mark_rest", 0)):
        await dialog.choose(choice)
        assert await eyes.look() == [lit]
    await dialog.choose("at_top_right")
    assert await eyes.look() == [14]
    pace_films(monkeypatch, 0.03)
    await dialog.choose("at_left")
    lengths = (14, 14, 12, 8, 12)
    assert runtime.state.shape_of("desk") == Shape.of("steps", lengths=lengths, start="top_right", serpentine=True)
    up_from_the_left = [
        (54, 60),
        (48, 60),
        (40, 44),
        (40, 48),
        (34, 40),
        (28, 40),
        (14, 21),
        (14, 28),
        (7, 14),
        (0, 14),
    ]
    await until_film(desk, [range(*ends) for ends in up_from_the_left])

    # A second time it starts from those marks, and the end of the strip ends it.
    pace_films(monkeypatch, 600)
    await dialog.choose("shape")
    await eyes.look()
    assert await mark(await dialog.choose("mark_steps"), eyes, [13, 27, 39, 47, 59]) == [1] * 5
    await dialog.choose("at_bottom_left", "at_left")
    assert runtime.state.shape_of("desk") == Shape.of("steps", lengths=lengths)

    await dialog.choose("shape", "mark_steps")
    await runtime.client.configure("desk", {"gaps": "12-12"})
    assert "wasn't taken" in (await dialog.choose("mark_here")).text
    assert "stays dark" in (await dialog.choose("mark_back")).text
    monkeypatch.setattr(marking, "MAX_SHAPE_STEPS", 2)
    assert "all 47 pixels" in (await dialog.choose("mark_here", "mark_here")).text


async def test_a_matrix_on_two_boards_is_found(hass, lounge, requests):
    """Its parts are a mirrored zone, another board's strip turned round, a space, and two zones of one strip."""
    first = lounge.first
    await lounge.configure(DESK, pixels=12)
    await lounge.configure(STAIRS, pixels=8)
    zones = {
        "half": ("desk", 4, 11, "mirrored"),
        "near": ("kitchen", 0, 3, "plain"),
        "far": ("kitchen", 10, 15, "reversed"),
    }
    for zone, (strip, start, last, layout) in zones.items():
        await first.runtime.client.save_zone(zone, strip=strip, name=zone, first=start, last=last, layout=layout)
        await until_state(hass, f"light.{zone}", "off")
    entry = await lounge.join("light.half", (STAIRS, True), ("light.far", False, 2), "light.near")
    leds = [("desk", pixel) for pixel in range(4, 8)] + [("stairs", pixel) for pixel in range(7, -1, -1)]
    leds += [None, None] + [("kitchen", pixel) for pixel in (15, 14, 13, 12, 11, 10, 0, 1, 2, 3)]
    eyes = Eyes(
        requests, {"desk": lounge.wire(DESK), "stairs": lounge.wire(STAIRS), "kitchen": lounge.wire(KITCHEN)}, leds
    )

    dialog = await Dialog.options(hass, entry)
    await (await dialog.choose("join_name")).submit(name="Unsaved", mode="end_to_end")
    assert "join_shape" not in dialog.result["menu_options"]
    await (await dialog.choose("join_name")).submit(name="Lounge", mode="end_to_end")
    await dialog.choose("join_shape")
    for keys in (
        {"width": 4, "height": 6, **WIRINGS[6]},
        {"width": 6, "height": 4, **WIRINGS[13], "tile_width": 3, "tile_height": 2, "tile_start": "bottom_left"},
    ):
        await eyes.find_matrix(dialog, Panel.wired(**keys), (3, 2) if "tile_width" in keys else None)
        assert lounge.runtime().state.shape_of("joined") == Shape.of("matrix", **keys)
        await dialog.choose("shape")

    # The parts that have nothing to show are dark, and all come back afterwards.
    await turn_on(hass, JOINED, rgb_color=RED)
    await lounge.until(RED, STAIRS)
    await dialog.choose("mark_steps")
    assert await eyes.look() == [9]
    await lounge.second.leave()
    assert "can't be reached" in (await dialog.choose("mark_on")).text
    await lounge.wire(DESK).until(lambda pixels: pixels[4] == RED)
