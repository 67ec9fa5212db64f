"""Shapes on the decoded wire, seen through a model of a panel that shares no code with the firmware."""

import base64
import random

import numpy as np
import pytest

from devkit.control import RefusedError
from devkit.panel import WIRINGS, Panel, read_text
from devkit.waiting import poll, wait_for
from tests.firmware.panels import WHITE, Shaped

TILINGS = [
    {"tile_width": 4, "tile_height": 4},
    {"tile_width": 4, "tile_height": 4, "tile_serpentine": True, "start": "bottom_left"},
    {"tile_width": 6, "tile_height": 2, "tile_start": "bottom_right", "tile_vertical": True, "vertical": True},
    {"tile_width": 3, "tile_height": 4, "tile_start": "top_right", "tile_vertical": True, "tile_serpentine": True},
    {"tile_width": 12, "tile_height": 4, "tile_start": "bottom_left", "serpentine": False, "start": "top_right"},
]
BAR = {"color": "ffffff", "background": "000000"}


def full(picture):
    return (picture == WHITE).all(axis=-1)


async def show_band(shaped, percent, **fields):
    """A still effect that is white for the first part of its way, and then dark."""
    palette = {"colors": ["ffffff", "000000"], "positions": [0, 2 * percent], "hard": True}
    await shaped.control.send("save_palette", key="band", label="Band", **palette)
    await shaped.show(effect="gradient", palette="band", **fields)


async def until_bar(shaped, expected):
    """Wait until exactly these pixels of the panel are white, and the others dark."""
    await shaped.until(lambda picture: np.array_equal(picture, expected[..., None] * WHITE))


async def until_lit(shaped, pixels):
    await shaped.strip.until_frame(lambda frame: frame.lit == sorted(pixels))


async def sample(control, **fields):
    pixels = (await control.send("sample", **fields))[1].fields["pixels"]
    return np.frombuffer(base64.b64decode(pixels), np.uint8).reshape(fields["frames"], fields["pixels"], 3)


async def test_text_and_bars_are_upright_in_every_wiring_and_tiling(board):
    shaped = Shaped(board)
    panels = [Panel.wired(12, 8, **wiring) for wiring in WIRINGS + TILINGS]
    rows, columns = np.indices((8, 12))
    for wiring in WIRINGS + TILINGS:
        await shaped.matrix(12, 8, **wiring)
        await shaped.show(text="F7", text_size=8)
        frame = await shaped.until(lambda picture: read_text(full(picture)).text == "F7")
        assert [panel for panel in panels if read_text(panel.lit(frame)).text == "F7"] == [shaped.panel]
        await shaped.show(progress=2500, direction="auto", **BAR)
        await until_bar(shaped, columns < 3)
        await show_band(shaped, 25, direction="up")
        await until_bar(shaped, rows >= 6)


async def test_an_effect_runs_in_each_direction_and_reverse_turns_it_round(board):
    shaped = Shaped(board)
    await shaped.matrix(16, 16, start="bottom_right", vertical=True)
    rows, columns = np.indices((16, 16))
    x, y = columns - 7.5, 7.5 - rows
    # How far along each pixel is, from 0 to 1, and how close to the bar's end a pixel may be on either side.
    directions = {
        "wire": (shaped.panel.picture(np.arange(256).reshape(-1, 1))[..., 0] / 256 + 1 / 512, 0),
        "across": ((x + 8) / 16, 0),
        "up": ((y + 8) / 16, 0),
        "outward": (np.hypot(x, y) / np.hypot(7.5, 7.5), 0.1),
        # All round, the gradient runs there and back.
        "round": (abs(np.arctan2(x, y)) / np.pi, 0.1),
    }
    for direction, (along, slack) in directions.items():
        for reverse in (False, True):
            await show_band(shaped, 37, direction=direction, reverse=reverse)
            beyond = (1 - along if reverse and direction != "round" else along) - 0.37
            inside, outside = beyond < -slack, beyond > slack
            await shaped.until(lambda picture, a=inside, b=outside: full(picture)[a].all() and not picture[b].any())

    def steps_clockwise(picture):
        """From one colour to the next along the top edge, where red, green and blue are 0, 1 and 2."""
        return set(np.diff(picture[0].argmax(axis=1)) % 3) - {0}

    for reverse, step in ((False, 1), (True, 2)):
        await shaped.show(effect="stripes", colors=["ff0000", "00ff00", "0000ff"], direction="round", reverse=reverse)
        await shaped.until(lambda picture, step=step: steps_clockwise(picture) == {step})

    await shaped.shape("line", 256)
    await show_band(shaped, 25, direction="up", reverse=False)
    await until_lit(shaped, range(64))


async def test_an_effect_has_the_same_picture_whatever_the_wiring(board):
    effects = await board.control.items("effect")
    planes = [effect["key"] for effect in effects if effect["plane"] == "1"]
    assert {"fire", "plasma", "rain", "snow", "ripple", "fireworks"} <= set(planes)
    wirings = [WIRINGS[0], WIRINGS[7], WIRINGS[13], TILINGS[3]]
    looks = [{"effect": key} for key in planes]
    looks += [{"effect": "rainbow", "direction": each} for each in ("auto", "across", "up", "outward", "round")]
    for look in looks:
        pictures = []
        for wiring in wirings:
            asked = {"type": "matrix", "width": 12, "height": 8, "pixels": 96, "frames": 6, "step_ms": 730}
            frames = await sample(board.control, **asked, **look, **wiring)
            pictures.append([Panel.wired(12, 8, **wiring).picture(frame) for frame in frames])
        assert np.ptp(pictures[0], axis=(1, 2)).any(), look
        assert all(np.array_equal(each, pictures[0]) for each in pictures), look


async def test_a_map_shows_what_the_matrix_that_it_describes_shows(board):
    matrix, mapped = Shaped(board), Shaped(board, "TX1812")
    await matrix.matrix(12, 8, start="bottom_left")
    await mapped.map(Panel(12, 8, tuple(random.Random(1).sample(matrix.panel.cells, 96))))

    def differences():
        """For a moving effect, the two strips' frames are of slightly different moments."""
        pictures = [[each.panel.picture(frame) for frame in each.strip.frames[-4:]] for each in (matrix, mapped)]
        return [abs(one - other).max() for one in pictures[0] for other in pictures[1] if np.ptp(one[..., 0]) > 50]

    looks = [{"effect": "rainbow", "direction": each} for each in ("across", "up", "outward", "round")]
    for beat, look in enumerate([*looks, {"effect": "plasma", "direction": "auto"}], 1):
        for each in (matrix, mapped):
            await each.set(on=False)
            await each.strip.until_dark()
        for each in (matrix, mapped):
            await each.show(speed=0, beat=beat, **look)
        for each in (matrix, mapped):
            await each.next_frames(4)
        await wait_for(lambda: min(differences(), default=255) <= 2, lambda: f"equal pictures: {differences()}")

    await mapped.show(text="F7")
    await mapped.until_text("F7")


async def test_each_stair_is_one_colour(board):
    shaped = Shaped(board)
    lengths = [12, 9, 14, 7, 10, 8]
    stairs = np.split(np.arange(60), np.cumsum(lengths)[:-1])
    await shaped.shape("steps", 60, lengths=lengths, serpentine=True)
    await shaped.show(effect="rainbow")
    for frame in await shaped.next_frames(5):
        colors = [{frame.pixels[pixel] for pixel in stair} for stair in stairs]
        assert [len(each) for each in colors] == [1] * 6
        assert len(set().union(*colors)) == 6

    await shaped.show(progress=5000, **BAR)
    await until_lit(shaped, range(35))
    await shaped.shape("steps", 60, lengths=lengths, start="top_left")
    await until_lit(shaped, range(35, 60))

    # The left halves of four stairs, on which the wire turns back each time.
    await shaped.shape("steps", 60, lengths=[20, 10, 20, 10], start="bottom_right", serpentine=True)
    await show_band(shaped, 50, direction="across")
    await until_lit(shaped, [*range(10, 25), *range(40, 55)])


async def test_a_rainbow_on_a_ring_has_no_seam_and_a_bar_starts_at_its_top(board):
    shaped = Shaped(board)

    async def largest_step_over_usual(intensity):
        await shaped.show(effect="rainbow", intensity=intensity)
        ring = (await shaped.next_frames(1))[0].values[:60].astype(int)
        steps = abs(ring - np.roll(ring, 1, axis=0)).sum(axis=1)
        return steps.max() / np.percentile(steps, 90)

    intensities = (0, 20, 50, 65, 100)
    await shaped.resize(60)
    assert max([await largest_step_over_usual(each) for each in intensities]) > 3
    for keys in ({}, {"rotation": 90, "counterclockwise": True}):
        await shaped.shape("ring", 60, **keys)
        assert max([await largest_step_over_usual(each) for each in intensities]) < 1.5

    await shaped.show(progress=2500, **BAR)
    await until_lit(shaped, range(1, 16))
    await shaped.shape("ring", 60, rotation=180)
    await until_lit(shaped, range(30, 45))


async def test_fire_rises_on_a_tree(board):
    shaped = Shaped(board)
    for start, upwards in (("bottom_left", 1), ("top_left", -1)):
        await shaped.shape("spiral", 300, turns=20, start=start)
        await shaped.show(effect="fire")
        # By frame, turn from the bottom, and place in the turn.
        heat = np.array([frame.values.sum(axis=1) for frame in await shaped.next_frames(10)]).reshape(-1, 20, 15)
        assert heat[:, ::upwards][:, :5].mean() > 3 * heat[:, ::upwards][:, -5:].mean()

        tree = {"effect": "fire", "type": "spiral", "turns": 20, "start": start, "pixels": 300, "frames": 3}
        clips = [await sample(board.control, **tree, start_ms=900 * clip, step_ms=40) for clip in range(12)]
        heat = np.sum(clips, axis=3).reshape(12, 3, 20, 15)[:, :, ::upwards]
        flames = heat - heat.mean(axis=(0, 1))
        risen, fallen = flames[:, 1:, 1:] - flames[:, :-1, :-1], flames[:, 1:, :-1] - flames[:, :-1, 1:]
        assert abs(risen).mean() < 0.8 * abs(fallen).mean()


async def test_a_shape_outlasts_a_power_cut_a_resize_and_an_export(board):
    control = board.control
    matrix, mapped = Shaped(board), Shaped(board, "TX1812")
    await matrix.matrix(12, 8, **TILINGS[2])
    await mapped.map(Panel.wired(12, 8, **WIRINGS[11]))
    for each in (matrix, mapped):
        await show_band(each, 25, direction="up")
    await board.firmware.stop()
    await board.power_on()
    # Only this change depends on the board's saving by itself.
    saves = (await control.item("storage"))["saves"]
    await matrix.matrix(12, 8, **TILINGS[3])

    async def has_saved():
        return (await control.item("storage"))["saves"] != saves

    await poll(has_saved, "a save", every_s=0.5)
    board.firmware.kill()
    await board.power_on()
    bottom = np.indices((8, 12))[0] >= 6
    for each in (matrix, mapped):
        await until_bar(each, bottom)

    await matrix.resize(80)
    await until_lit(matrix, range(20))
    with pytest.raises(RefusedError) as refusal:
        await control.send("set_shape", light=matrix.light, type="matrix", width=9, height=9)
    assert refusal.value.fields.items() >= {"code": "wrong_length", "needs": "81", "length": "80"}.items()
    await matrix.resize(96)
    await until_bar(matrix, bottom)

    record, piece = b"", {"size": "1"}
    while len(record) < int(piece["size"]):
        piece = (await control.send("export", offset=len(record)))[1].fields
        record += base64.b64decode(piece["data"])
    board.firmware.kill()
    for path in board.firmware.records.iterdir():
        path.unlink()
    await board.power_on()
    assert not await control.items("shape")
    await control.send("import", offset=0, size=len(record), data=base64.b64encode(record).decode())
    for each in (matrix, mapped):
        await show_band(each, 25, direction="up")
        await until_bar(each, bottom)
