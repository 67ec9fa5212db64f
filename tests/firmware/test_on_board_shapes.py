"""The YAML's shapes, walks and text, driven from the board itself, down to the wire."""

from itertools import accumulate, groupby, pairwise

import pytest

from devkit.panel import Panel, read_text, stitch
from tests.esphome_board import (
    BADGE_CELLS,
    BANNER,
    BLOCK,
    EXTRA,
    HOLD_MS,
    ON_THE_WALL,
    SIGN,
    STAIRS,
    run,
    set_input,
    watch,
)

EDGES = list(pairwise(accumulate(STAIRS["lengths"], initial=0)))
STEPS = list(range(len(EDGES)))
PANELS = {
    "sign": (Panel.wired(**{key: value for key, value in SIGN.items() if key != "type"}), ON_THE_WALL["sign"]),
    "banner": (Panel.wired(**BANNER), slice(ON_THE_WALL["tile_1"].start, ON_THE_WALL["tile_2"].stop)),
    "badge": (Panel(7, 5, BADGE_CELLS), ON_THE_WALL["badge"]),
}


@pytest.fixture
async def board(start_board):
    return await start_board(BLOCK, EXTRA)


def lit_steps(frame):
    return [step for step, (first, end) in enumerate(EDGES) if frame.values[first:end].any()]


def lit_on(light, frame, color=None):
    panel, pixels = PANELS[light]
    return panel.lit(frame.values[pixels], color)


async def until_text(wall, light, text, color=None):
    return await wall.until_frame(lambda frame: read_text(lit_on(light, frame, color)).text == text)


async def walk_of(wall, after_ns):
    """The frames from the first with a lit step to the first that is dark again."""
    first = await wall.until_frame(lit_steps, after_ns=after_ns)
    last = await wall.until_frame(lambda frame: not frame.lit, after_ns=first.start_ns)
    return [frame for frame in wall.since(first.start_ns) if frame.start_ns <= last.start_ns]


def comings_and_goings(frames):
    """For each step, when it came on and when it was last lit. None goes dark in between."""
    times = []
    for step in STEPS:
        runs = groupby(frames, lambda frame, step=step: step in lit_steps(frame))
        (lit,) = (list(run) for is_lit, run in runs if is_lit)
        times.append((lit[0].start_ns, lit[-1].start_ns))
    return [list(each) for each in zip(*times, strict=True)]


def one_by_one(times):
    """A busy PC skips frames, so that two steps may change in one."""
    return times == sorted(times) and len(set(times)) > 2


async def test_stairs_light_from_either_end_with_no_client(start_firmware):
    firmware = await start_firmware(BLOCK, EXTRA)
    wall, after_ns = watch(firmware, "wall"), 0
    for sensor, way in (("downstairs", 1), ("upstairs", -1)):
        await set_input(firmware, f"{sensor}_tap", True)
        frames = await walk_of(wall, after_ns)
        on, off = (times[::way] for times in comings_and_goings(frames))
        assert one_by_one(on)
        assert one_by_one(off)
        # A frame that is late can only shorten the hold as it is seen.
        assert off[0] - on[-1] > HOLD_MS * 1e6 / 2
        assert any(frame.lit == list(range(180)) and frame.values[:180].min() > 0 for frame in frames)
        for frame in frames:  # A step is lit as a whole. Dithering tells its pixels apart by 1 at most.
            assert all(
                (frame.values[first:end].max(axis=0) - frame.values[first:end].min(axis=0)).max() <= 1
                for first, end in EDGES
            )
        after_ns = frames[-1].start_ns

    # Someone comes down while another goes up: the middle lights last, and no step goes dark before it has.
    await set_input(firmware, "downstairs_tap", True)
    await set_input(firmware, "upstairs_tap", True)
    on, off = comings_and_goings(await walk_of(wall, after_ns))
    assert max(on[0], on[-1]) < max(on[4:8]) < min(off)


async def test_a_sign_shows_text_from_its_pins_with_no_client(start_firmware):
    firmware = await start_firmware(BLOCK, EXTRA)
    wall, red, yellow = watch(firmware, "wall"), (255, 0, 0), (255, 255, 0)
    await set_input(firmware, "busy_switch", True)
    busy = await until_text(wall, "sign", "Busy", red)
    reading = read_text(lit_on("sign", busy))
    assert (reading.text, reading.rows) == ("Busy", 8)
    assert abs(reading.left - reading.right) <= 1

    await set_input(firmware, "doorbell_tap", True)
    first = await wall.until_frame(lambda frame: lit_on("sign", frame, yellow).any())
    last = await wall.until_frame(lambda frame: lit_on("sign", frame, yellow)[:, 0].any(), after_ns=first.start_ns)
    assert (lit_on("sign", last) == lit_on("sign", last, yellow)).all()
    banner = stitch(lit_on("sign", frame, yellow) for frame in wall.since(first.start_ns))
    assert "Some" in {read_text(banner[:, :end]).text for end in range(banner.shape[1])}
    await set_input(firmware, "busy_switch", False)
    await wall.until_dark()


async def test_text_from_lambdas_on_a_joined_matrix_and_a_map(board):
    wall = watch(board.firmware, "wall")
    await run(board.control, "reading", target="Banner", x=21.2, duration_ms=0)
    shown = await until_text(wall, "banner", "21°")
    assert shown.values.any(axis=0).tolist() == [False, True, False]
    assert (await board.control.item("light", "tile_1")).items() >= {"on": "1", "brightness": "128"}.items()

    # With a time, the brightness is the text's own, and the light stays off.
    await run(board.control, "reading", target="sign", x=-4, duration_ms=300)
    shown = await until_text(wall, "sign", "-4°")
    assert 0 < shown.values[ON_THE_WALL["sign"]].max() < 128
    assert (await board.control.item("light", "sign")).items() >= {"on": "0", "brightness": "255"}.items()
    await wall.until_frame(lambda frame: not lit_on("sign", frame).any(), after_ns=shown.start_ns)

    await run(board.control, "greet")
    shown = await until_text(wall, "badge", "42")
    await run(board.control, "erase")
    await wall.until_frame(lambda frame: not lit_on("badge", frame).any(), after_ns=shown.start_ns)
    assert (await board.control.item("light", "badge"))["on"] == "0"

    await run(board.control, "reading", target="desk", x=1, duration_ms=0)
    await board.firmware.until_logged("pixel_strip.show_text did nothing: ")
    assert (await board.control.item("light", "desk"))["on"] == "0"


async def test_a_joined_line_walks_and_a_look_takes_a_direction(board):
    hob, sink = watch(board.firmware, "hob"), watch(board.firmware, "sink")
    await run(board.control, "walk", target="kitchen", end="end", hold_ms=600_000)
    # The sink comes last in the kitchen, and is reversed.
    began = await sink.until_frame(lambda frame: frame.lit, after_ns=0)
    assert began.lit[0] == 0
    reached = await hob.until_frame(lambda frame: 0 in frame.lit, after_ns=0)
    assert reached.start_ns > began.start_ns
    expected = {"walking": "1", "brightness": "255", "shown_brightness": "128"}
    assert (await board.control.item("light", "hob")).items() >= expected.items()

    await run(board.control, "round")
    assert (await board.control.item("light", "cove"))["direction"] == "outward"
    # All of a ring's pixels are equally far out, so the rainbow is one colour at a time.
    frame = await watch(board.firmware, "cove").until_frame(lambda frame: frame.values.max() > 100)
    assert (frame.values.max(axis=0) - frame.values.min(axis=0)).max() < 20
