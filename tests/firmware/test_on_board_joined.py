"""The example's joined light, driven from the board itself, down to the wire."""

import pytest

from devkit.waiting import poll, wait_for
from tests.esphome_board import BLOCK, EXTRA, run, set_input, watch

GAP = set(range(20, 30))
HOB_LIT = [*range(20), *range(30, 60)]
SINK_LIT = list(range(40))
# The hob's 60 pixels, a space of 15, and the sink's 40 backwards.
CANVAS = 115
TIES = ("joined", "canvas", "offset", "backwards", "beat", "effect", "on")


class Kitchen:
    def __init__(self, firmware):
        self.hob, self.sink = watch(firmware, "hob"), watch(firmware, "sink")

    async def until_lit(self, hob, sink):
        await self.hob.until_frame(lambda frame: frame.lit == hob)
        await self.sink.until_frame(lambda frame: frame.lit == sink)

    async def follow_the_comet(self):
        """Its head passes behind the gap, and enters the sink at the far end."""
        after_ns = 0
        for strip, places in ((self.hob, range(20)), (self.hob, range(30, 60)), (self.sink, range(20, 40))):
            after_ns = (await strip.until_frame(has_head_in(places), after_ns=after_ns)).start_ns
        entered = await self.sink.until_frame(has_head_in(range(10, 30)), after_ns=after_ns)
        head = head_of(entered)
        # Its tail lies towards where it came from, and nothing lies ahead of it.
        assert max(entered.lit) > head + 5 > min(entered.lit)
        assert not any(GAP.intersection(frame.lit) for frame in self.hob.frames)


def head_of(frame):
    return int(frame.values.sum(axis=1).argmax())


def has_head_in(places):
    return lambda frame: frame.values.max() > 128 and head_of(frame) in places


@pytest.fixture
async def board(start_board):
    return await start_board(BLOCK, EXTRA)


async def parts(board):
    return [await board.control.item("light", light) for light in ("hob", "sink")]


async def ties(board):
    return [{field: part.get(field, "0") for field in TIES} for part in await parts(board)]


async def cut_the_power_once_saved(board):
    async def is_saved():
        return (await board.control.item("storage"))["saves"] != "0"

    await poll(is_saved, "a save")
    board.firmware.kill()
    await board.power_on()


async def test_a_press_switches_both_pins_with_no_client(start_firmware):
    firmware = await start_firmware(BLOCK, EXTRA)
    kitchen = Kitchen(firmware)
    for hob, sink, way in ((HOB_LIT, SINK_LIT, "on"), ([], [], "off")):
        await set_input(firmware, "kitchen_button_tap", True)
        await kitchen.until_lit(hob, sink)
        await firmware.until_logged(f"kitchen went {way}")
        await wait_for(lambda: firmware.log.count("kitchen_button is low") > 1, "the button to be let go")


async def test_motion_sends_a_comet_round_which_outlasts_a_power_cut(board):
    kitchen = Kitchen(board.firmware)
    await set_input(board.firmware, "kitchen_sensor_tap", True)
    await kitchen.follow_the_comet()
    hob, sink = before = await ties(board)
    assert (hob["canvas"], hob["offset"], sink["offset"], sink["backwards"]) == (str(CANVAS), "0", "75", "1")
    assert hob["beat"] == sink["beat"] != "0"

    await cut_the_power_once_saved(board)
    assert await ties(board) == before
    await board.firmware.until_logged("kitchen went on")
    await kitchen.follow_the_comet()
    await set_input(board.firmware, "kitchen_button_tap", True)
    await board.firmware.until_logged("kitchen went off")
    assert [part["on"] for part in await parts(board)] == ["0", "0"]


async def test_a_sensors_bar_runs_over_the_space_and_backwards_along_the_sink(board):
    kitchen = Kitchen(board.firmware)
    await run(board.control, "kitchen_bar", done=0.4)
    await kitchen.until_lit([*range(20), *range(30, 46)], [])
    await run(board.control, "kitchen_bar", done=0.8)
    await kitchen.until_lit(HOB_LIT, list(range(CANVAS - 92, 40)))


async def test_the_other_actions_reach_every_part(board):
    kitchen = Kitchen(board.firmware)
    for action in ("kitchen_next", "kitchen_dim", "kitchen_keep"):
        await run(board.control, action)
    (preset,) = await board.control.items("preset")
    assert preset["name"] == "Cooking"
    assert preset["effect"] != "off"
    for part in await parts(board):
        assert part["effect"] == preset["effect"]
        assert int(part["brightness"]) < 255
    await run(board.control, "kitchen_alert")
    for strip, lit in ((kitchen.hob, HOB_LIT), (kitchen.sink, SINK_LIT)):
        await strip.until_frame(lambda frame, lit=lit: frame.lit == lit and not frame.values[:, :2].any())


async def test_a_lambda_names_it_loosely_and_it_is_on_while_any_part_is(board):
    await run(board.control, "ask", target="KITCHEN")
    await board.firmware.until_logged("KITCHEN is off")
    await board.control.set("sink", on=1)
    await run(board.control, "ask", target="Kítchen!")
    await board.firmware.until_logged("Kítchen! is on")
    assert "no light" not in board.firmware.log
    await run(board.control, "look", target=" kitchen ", effect="Fire", palette="ice")
    assert [(part["effect"], part["on"]) for part in await parts(board)] == [("fire", "1")] * 2
