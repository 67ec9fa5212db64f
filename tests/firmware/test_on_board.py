"""Actions, conditions and triggers, down to the wire."""

import asyncio
import json
import math
import subprocess

import pytest

from devkit.control import Control
from devkit.paths import COMPONENTS, ESPHOME_PYTHON
from devkit.waiting import wait_for
from tests.esphome_board import BLOCK, EXTRA, run, set_input, watch

BLACK = (0, 0, 0)


@pytest.fixture
async def board(start_board):
    return await start_board(BLOCK, EXTRA)


async def desk_after(board, action, **variables):
    await run(board.control, action, **variables)
    return await board.control.item("light", "desk")


async def test_turn_on_and_off(board):
    desk = watch(board.firmware, "desk")
    light = await desk_after(board, "orange")
    assert light.items() >= {"on": "1", "brightness": "128", "color": "ff8c0000", "effect": "off"}.items()
    await desk.until(lambda pixels: all(red > green > blue == 0 for red, green, blue in pixels))
    assert (await desk_after(board, "warm"))["kelvin"] == "2700"
    light = await desk_after(board, "wipe")
    assert (
        light.items() >= {"effect": "color_wipe", "palette": "red_and_blue", "speed": "80", "intensity": "10"}.items()
    )
    assert (await desk_after(board, "switch_off"))["on"] == "0"
    await desk.until_dark()


async def test_a_zone_takes_esphomes_channels(board):
    await run(board.control, "mixed")
    assert (await board.control.item("light", "left"))["color"] == "ff003300"
    assert (await watch(board.firmware, "desk").until_frame(lambda frame: frame.lit)).lit == list(range(10))


async def test_a_transition_is_kept(board):
    desk = watch(board.firmware, "desk")
    assert (await desk_after(board, "slowly"))["on"] == "1"
    assert max(frame.values.max() for frame in await desk.record(0.5)) < 10


async def test_lambdas_give_values_after_a_delay(board):
    await run(board.control, "paint", level=255)
    await watch(board.firmware, "desk").until_all((255, 0, 255))


async def test_dimming_rises_from_off_and_never_switches_off(board):
    steps = [(-0.1, "0", "255"), (0.2, "1", "51"), (0.2, "1", "102"), (-1e9, "1", "1"), (0.0001, "1", "2")]
    for step, *expected in [*steps, (math.inf, "1", "255")]:
        light = await desk_after(board, "dim", step=step)
        assert [light["on"], light["brightness"]] == expected


async def test_a_step_during_a_fade_starts_from_what_shows(board):
    await board.control.set("desk", on=1, brightness=60)
    await board.control.set("desk", brightness=255, transition_ms=600_000)
    assert 34 <= int((await desk_after(board, "dim", step=-0.1))["brightness"]) <= 38
    assert (await watch(board.firmware, "desk").record(0.2))[-1].values.max() < 12


async def test_a_hold_stops_where_it_is(board):
    desk = watch(board.firmware, "desk")
    await board.control.set("desk", on=1)
    await desk.until_all((255, 255, 255))
    await run(board.control, "hold_down")
    await desk.until(lambda pixels: pixels[0][0] < 200)
    assert 100 < int((await desk_after(board, "let_go"))["brightness"]) < 240
    assert len({frame.pixels[0] for frame in await desk.record(0.5)}) == 1


async def test_an_effect_takes_its_own_tuning_if_asked(board):
    await run(board.control, "wipe")
    assert (await desk_after(board, "next"))["palette"] == "red_and_blue"
    assert (await desk_after(board, "own_fire")).items() >= {"palette": "default", "speed": "50"}.items()


async def test_effects_are_stepped_through(board):
    listed = [effect["key"] for effect in await board.control.items("effect") if effect["listed"] == "1"]
    seen = [(await desk_after(board, action))["effect"] for action in ("next", "next", "previous", "previous")]
    assert seen == [listed[0], listed[1], listed[0], listed[-1]]
    await watch(board.firmware, "desk").until_frame(lambda frame: frame.lit)


async def test_a_notification_comes_and_goes(board):
    desk = watch(board.firmware, "desk")
    await desk.until_dark()
    assert (await desk_after(board, "alert"))["on"] == "0"
    shown = await desk.until_frame(lambda frame: frame.pixels == [(0, 0, 255)] * 10 + [BLACK] * 10, after_ns=0)
    await desk.until_frame(lambda frame: not frame.lit, after_ns=shown.start_ns)


async def test_progress_shows_and_a_missing_reading_changes_nothing(board):
    await run(board.control, "progress", done=0.25)
    await watch(board.firmware, "desk").until(lambda p: p[:4] == [(0, 255, 0)] * 4 and p[6:] == [(255, 0, 0)] * 14)
    assert (await desk_after(board, "progress", done=math.nan))["progress"] == "2500"
    await board.firmware.until_logged("pixel_strip.show_progress did nothing: progress is not a number")


async def test_templated_names_are_matched_loosely(board):
    await board.control.send("save_palette", key="my_fete", label="Fête", colors=["ff0000", "0000ff"])
    await run(board.control, "look", target=" LEFT side", effect="Newton's Cradle", palette="FE\u0302TE")
    assert (await board.control.item("light", "left")).items() >= {"effect": "cradle", "palette": "my_fete"}.items()
    await board.control.send("save_preset", light="left", name="Späte 100% Stunde")
    assert (await desk_after(board, "recall", preset="SPÄTE-100-stunde"))["preset"] == "Späte 100% Stunde"
    assert (await desk_after(board, "look", target="desk", effect="Solid", palette="colour"))["effect"] == "off"
    light = await desk_after(board, "look", target="desk", effect="spate 100 stunde", palette="my fete")
    assert light["preset"] == "Späte 100% Stunde"


@pytest.mark.parametrize(
    ("field", "kind", "name"),
    [
        ("effect", "effect", "rainbwo"),
        ("effect", "effect", "fire on=0"),
        ("palette", "palette", ""),
        ("target", "light", "%s"),
    ],
)
async def test_an_unknown_name_is_logged_and_changes_nothing(board, field, kind, name):
    light = await desk_after(board, "look", **{"target": "desk", "effect": "fire", "palette": "ice", field: name})
    assert (light["on"], light["effect"]) == ("0", "off")
    await board.firmware.until_logged(f"pixel_strip.turn_on did nothing: this board has no {kind} '{name}'")


async def test_validation_knows_the_same_names_as_the_firmware(board):
    program = "from pixel_strip.values.effect_names import *; import json; print(json.dumps([effects(), palettes()]))"
    output = await asyncio.to_thread(subprocess.check_output, [ESPHOME_PYTHON, "-c", program], cwd=COMPONENTS)
    effects, palettes = json.loads(output)
    assert effects == {item["key"]: item["label"] for item in await board.control.items("effect")}
    assert palettes == {item["key"]: item["label"] for item in await board.control.items("palette") if item["colors"]}


async def test_the_condition_follows_what_clients_see(board):
    await board.control.set("left", on=1)
    for target, state in (("left", "on"), ("Desk", "on"), ("hall", "off"), ("attic", "off")):
        await run(board.control, "ask", target=target)
        await board.firmware.until_logged(f"{target} is {state}")
    assert "no light 'attic'" in board.firmware.log


async def test_triggers_fire_once_for_each_change_from_any_source(board):
    async def until_fired(*expected):
        def fired():
            lines = board.firmware.log.splitlines()
            return [
                text for line in lines for text in ("desk went on", "desk went off", "left went on") if text in line
            ]

        await wait_for(lambda: fired() == list(expected), lambda: f"{expected}, and not {fired()}")

    await run(board.control, "blip")
    await until_fired("desk went on", "desk went off")
    await board.control.set("left", on=1)
    await board.control.set("left", on=1, brightness=9)
    await board.control.set("desk", on=0)
    await board.control.set("desk", on=1)
    await until_fired("desk went on", *["desk went off", "desk went on", "left went on"] * 2)
    await board.firmware.restart()
    await until_fired("desk went on", "left went on")


async def test_triggers_that_set_each_other_off_leave_the_board_working(board):
    await board.control.set("echo", on=1)
    await wait_for(lambda: board.firmware.log.count("echo went on") > 5, "five rounds")
    await board.control.set("hall", on=1, color="0000ff", brightness=100)
    await watch(board.firmware, "hall").until(lambda pixels: pixels[0][2] > 0)


class TestTheExample:
    """No client is connected while the button and the sensor act."""

    @pytest.fixture
    async def firmware(self, start_firmware):
        return await start_firmware(BLOCK, EXTRA)

    @staticmethod
    async def switch(firmware, sensor, active):
        line = f"{sensor} is {'high' if active else 'low'}"
        before = firmware.log.count(line)
        await set_input(firmware, sensor, active)
        await wait_for(lambda: firmware.log.count(line) > before, lambda: f"{line}:\n{firmware.log}")

    async def test_a_press_toggles(self, firmware):
        hall = watch(firmware, "hall")
        for _ in range(2):
            await set_input(firmware, "wall_button_tap", True)
            await hall.until_frame(lambda frame: frame.values.mean() > 20)
            await set_input(firmware, "wall_button_tap", True)
            await hall.until_dark()

    async def test_a_hold_dims_up_from_off_and_then_down(self, firmware):
        hall = watch(firmware, "hall")
        await self.switch(firmware, "wall_button", True)
        await hall.until_frame(lambda frame: frame.values.mean() > 20)
        assert len({round(frame.values.mean()) for frame in hall.frames}) > 8
        await self.switch(firmware, "wall_button", False)
        await self.switch(firmware, "wall_button", True)
        await hall.until_frame(lambda frame: frame.values.mean() < 1)
        await self.switch(firmware, "wall_button", False)
        async with Control(firmware.port) as control:
            assert (await control.item("light", "hall"))["on"] == "1"

    async def test_motion_lights_it_for_a_while(self, firmware):
        hall = watch(firmware, "hall")
        await self.switch(firmware, "motion", True)
        await hall.until_frame(lambda frame: frame.values.mean() > 20)
        assert all(frame.lit for frame in await hall.record(1.5))
        await self.switch(firmware, "motion", False)
        await hall.until_dark()

    async def test_motion_leaves_a_light_that_was_on(self, firmware):
        hall = watch(firmware, "hall")
        await set_input(firmware, "wall_button_tap", True)
        await hall.until_frame(lambda frame: frame.values.mean() > 20)
        await self.switch(firmware, "motion", True)
        await self.switch(firmware, "motion", False)
        assert (await hall.record(3.5))[-1].values.mean() > 20
