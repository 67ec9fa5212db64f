"""The shape of a joined light that was made in Home Assistant, and its texts and walks."""

import json

import numpy as np
from homeassistant.setup import async_setup_component

from custom_components.pixel_strip.client import Shape
from custom_components.pixel_strip.copies import Kind
from custom_components.pixel_strip.diagnostics import async_get_config_entry_diagnostics
from custom_components.pixel_strip.joined.part_names import async_remember_names
from custom_components.pixel_strip.shapes import async_full_shape, drawn_shape
from devkit.panel import Panel, read_text
from devkit.waiting import wait_for
from tests.client.tampering import overhear
from tests.integration.acting import BLACK, BLUE, GREEN, RED, act
from tests.integration.house import call, turn_off, turn_on, until_state
from tests.integration.joining import DESK, JOINED, KITCHEN, STAIRS, WHOLE, commands_in
from tests.integration.looking import attribute, restore, snapshot
from tests.integration.mishaps import copy_now, reflash, wipe
from tests.integration.neighbours import refused
from tests.integration.panels import (
    PANELS,
    as_before_shapes,
    build_wall,
    given_shapes,
    picture_on_wall,
    until_given,
    until_text,
)
from tests.integration.test_actions_join import join
from tests.integration.test_joined_yaml import NOOK, WITH_NOOK

GRID = [[x, y] for y in range(8) for x in range(20)]


async def test_four_panels_on_two_boards_are_one_matrix_through_all_that_befalls_them(hass, lounge):
    assert await async_setup_component(hass, "scene", {})
    entry, second = await build_wall(lounge), lounge.second
    key = lounge.runtime().key
    assert (given_shapes(lounge, key), attribute(hass, "shape", "lounge")) == (["matrix"] * 2, "matrix")

    def has_a_color_a_row():
        rows = picture_on_wall(lounge)
        return (rows == rows[:, :1]).all() and len(np.unique(rows[:, 0], axis=0)) == 8

    await act(hass, "set_effect", JOINED, effect="rainbow", speed=0, brightness=255)
    await call(hass, "select.select_option", "select.lounge_effect_path", option="up")
    await wait_for(has_a_color_a_row, lambda: f"a colour for each row: {picture_on_wall(lounge)[:, ::5].tolist()}")

    await act(hass, "show_text", JOINED, text="21°", rgb_color=GREEN, size=8)
    await until_text(lounge, "21°", GREEN)
    await until_state(hass, JOINED, "on", effect="text", text="21°", parts_left=[], part_brightness={})
    await snapshot(hass, "warm", [JOINED, *PANELS])

    # A board that was away, and has lost everything, takes up the shape and the later text, which scrolls.
    # Each letter is half on either board, so it can be read only while they are in step.
    copy = await copy_now(hass, second.entry)
    await second.leave()
    await act(hass, "show_text", JOINED, text="OK      1234", rgb_color=BLUE, size=8)
    wipe(second.board)
    await second.come_back()
    await until_state(hass, JOINED, "on", text=None)  # Its strips have the YAML's lengths, so the shape doesn't fit.
    await second.runtime.copier.async_restore(copy)
    await until_text(lounge, "OK", BLUE)
    await lounge.until_caught_up()
    assert len({lounge.light(panel).text_start_us for panel in PANELS}) == 1
    assert (await copy_now(hass, second.entry)).contents.of_kind(Kind.SHAPE) == []

    await restore(hass, "warm")
    await turn_off(hass, DESK)
    await turn_on(hass, DESK)
    await lounge.until_caught_up()
    await until_text(lounge, "21°", GREEN)

    # A timed text leaves a panel the look of its own.
    await turn_on(hass, JOINED, effect="off", rgb_color=RED)
    await turn_on(hass, STAIRS, rgb_color=BLUE)
    await act(hass, "show_text", JOINED, text="HI", rgb_color=GREEN, size=8, duration=60)
    await until_text(lounge, "HI", GREEN)
    await act(hass, "show_text", JOINED, text="HI", duration=0.05)
    await lounge.until([RED] * 40 + [BLUE] * 40 + [RED] * 80, *PANELS)
    assert attribute(hass, "parts_left", "lounge") == [STAIRS]

    # It outlasts an edit, a new name for a part and a restart. While it doesn't fit, the light is a line.
    await join(hass, "Lounge", DESK, KITCHEN)
    await until_given(lounge, key, "matrix", "line")
    async_remember_names(hass)
    assert drawn_shape(lounge.runtime(), "joined").type == "line"
    await lounge.restart_home_assistant()
    await join(hass, "Lounge", *PANELS)
    await act(hass, "show_text", JOINED, text="7", size=8)
    await until_text(lounge, "7")

    # A refusal changes nothing, on either board.
    wrong = await refused(act(hass, "set_shape", JOINED, type="matrix", width=8, height=8))
    assert wrong == "This shape has 64 pixels, but Lounge has 160"
    client = second.runtime.client
    for number in range(8):
        await client.save_zone(f"z{number}", strip="desk", name=f"Z{number}", first=2 * number, last=2 * number + 1)
        await until_state(hass, f"light.z{number}", "off")
        await act(hass, "set_shape", f"light.z{number}", type="map", points=[[0, 0], [1, number]])
    stored = dict(entry.data)
    no_room = await refused(act(hass, "set_shape", JOINED, type="map", points=GRID))
    assert "Nothing was changed, because of the board Board 2. The board already has 8 maps" in no_room
    assert (given_shapes(lounge, key), entry.data) == (["matrix"] * 2, stored)
    await until_text(lounge, "7")

    await client.remove_zone("z0")
    await act(hass, "set_shape", JOINED, type="map", points=GRID)
    assert len(json.dumps(entry.data["shape"])) < 6 * len(GRID)
    points = (await async_full_shape(lounge.runtime(), "joined")).points
    assert [(await each.runtime.client.full_shape(f"joined/{key}")).points for each in (lounge.first, second)] == [
        points
    ] * 2
    report = json.loads(json.dumps(await async_get_config_entry_diagnostics(hass, entry)))
    assert {part["shape"]["blob"] for part in report["parts"]} == {report["shape"]["blob"]}

    await second.leave()
    await act(hass, "unjoin", JOINED)
    await second.come_back()
    await until_given(lounge, key, "line", "line")


async def test_a_walk_crosses_boards_and_leaves_nothing_behind(hass, lounge):
    assert await async_setup_component(hass, "scene", {})
    await join(hass, "Lounge", DESK, STAIRS, KITCHEN)
    await act(hass, "set_shape", JOINED, type="steps", lengths=[15, 5, 22])

    # Before any other command, too. The first step is on both boards.
    await act(hass, "walk", JOINED, step_time=10, hold=600)
    await lounge.until(lambda pixels: all(map(any, pixels[:15])) and not any(map(any, pixels[15:])))
    await turn_on(hass, JOINED, rgb_color=RED, brightness=100)
    await turn_off(hass, JOINED)
    stamp = lounge.runtime().stamp

    await act(hass, "walk", JOINED, **{"from": "end"}, step_time=0, hold=600, brightness=255)
    await lounge.until(RED)
    await until_state(hass, JOINED, "on", walking=True, brightness=255, parts_left=[], part_brightness={})
    await snapshot(hass, "passing", [JOINED, DESK, STAIRS, KITCHEN])

    # A board that comes back isn't switched on for good.
    await lounge.second.leave()
    await lounge.second.come_back()
    await lounge.until_caught_up()
    assert (hass.states.get(STAIRS).state, lounge.runtime().stamp) == ("off", stamp)

    await turn_on(hass, JOINED, brightness=255)
    await lounge.until(RED)
    assert attribute(hass, "walking", "lounge") is None
    await restore(hass, "passing")
    await lounge.until(BLACK)

    # A part that is lit in its own way stays so, and a burst of walks is sent whole.
    await turn_on(hass, KITCHEN, rgb_color=BLUE, brightness=255)
    with overhear() as requests:
        for _ in range(3):
            hass.async_create_task(act(hass, "walk", JOINED, step_time=0, hold=600))
        await lounge.until([RED] * 20 + [BLUE] * 22)
        await hass.async_block_till_done()
    assert [" walk=start" in request and " on=" not in request for request in commands_in(requests)] == [True] * 6
    await turn_off(hass, [DESK, STAIRS])
    await act(hass, "walk", JOINED, step_time=0, hold=0)
    await until_state(hass, STAIRS, "off")
    await lounge.until([BLACK] * 20 + [BLUE] * 22)

    # It takes a dark part from another joined light, and then no part has missed anything.
    await join(hass, "Hall", STAIRS, WHOLE)
    await turn_on(hass, "light.hall", rgb_color=GREEN)
    await turn_off(hass, "light.hall")
    await act(hass, "walk", JOINED, step_time=0, hold=600)
    await lounge.until_caught_up()
    await lounge.until([RED] * 20 + [BLUE] * 22)

    # A board with an older firmware is sent nothing that it doesn't know.
    await act(hass, "set_effect", DESK, effect="comet", direction="up")
    await act(hass, "save_preset", DESK, name="Rising")
    with as_before_shapes(lounge.second.board.port) as requests:
        await hass.config_entries.async_reload(lounge.second.entry.entry_id)
        for action, data in {"set_shape": {"type": "ring"}, "walk": {}, "show_text": {"text": "a"}}.items():
            assert "Board 2. This board's firmware" in await refused(act(hass, action, JOINED, **data))
        assert "firmware" in await refused(act(hass, "set_effect", JOINED, effect="fire", direction="up"))
        assert (lounge.light(DESK).effect, given_shapes(lounge, lounge.runtime().key)[0]) == ("comet", "steps")
        await turn_on(hass, JOINED, effect="Rising")
        await snapshot(hass, "rising", [JOINED, "select.lounge_effect_palette"])
        await turn_on(hass, [STAIRS, DESK], effect="fire")
        await restore(hass, "rising")
        await lounge.until_caught_up()
        assert (lounge.light(STAIRS).preset, lounge.light(DESK).direction) == ("Rising", "up")
        assert not [request for request in requests if "direction" in request or request.startswith("set_shape")]


async def test_a_yaml_joined_light_has_its_shape_on_its_board_and_keeps_it_inside_an_alike_one(hass, lounge, caplog):
    first, second = lounge.first, lounge.second
    await reflash(first.entry, first.board, WITH_NOOK)
    await until_state(hass, NOOK, "off")
    await act(hass, "set_shape", NOOK, type="map", points=[[index % 7, index // 7] for index in range(42)])
    await until_state(hass, "select.nook_effect_path", "auto")
    assert (first.state.shape_of("nook").type, attribute(hass, "shape", "nook")) == ("map", "map")
    assert (await copy_now(hass, first.entry)).contents.of_kind(Kind.SHAPE)[0].name == "nook"

    await act(hass, "set_shape", WHOLE, type="matrix", width=7, height=6)
    await join(hass, "Lounge", NOOK, WHOLE, mode="alike")
    key, entry = lounge.runtime().key, lounge.runtime().entry
    await until_given(lounge, key, "map", "line")
    assert "no shape of its own" in await refused(act(hass, "set_shape", JOINED, type="ring"))
    await act(hass, "show_text", JOINED, text="7", brightness=255)
    await until_state(hass, JOINED, "on", text="7")
    await lounge.until(lambda pixels: read_text(Panel.wired(7, 6).lit(np.array(pixels))).text == "7", WHOLE)

    # The board that a part moves to has no room, until some is made.
    await join(hass, "Lounge", DESK, KITCHEN)
    await act(hass, "set_shape", JOINED, type="ring")
    for number in range(31):
        await second.runtime.client.set_joined_shape(1 + number, 1, Shape.of("ring"))
    await join(hass, "Lounge", DESK, STAIRS)
    await wait_for(lambda: "Board 2 doesn't take the shape of the joined light Lounge" in caplog.text, "the warning")
    await act(hass, "set_shape", WHOLE, type="line")
    await until_given(lounge, key, "ring", "ring")
    assert len(second.state.shapes) == 32, "the shapes of another Home Assistant's joined lights stay"

    # A shape that can't be read is a line, and can be replaced.
    hass.config_entries.async_update_entry(entry, data={**entry.data, "shape": {"type": "map", "points": "?"}})
    await until_given(lounge, key, "line", "line")
    await act(hass, "set_shape", JOINED, type="line")
    assert "shape" not in entry.data
