"""The model of a panel, against wirings and letters written out here."""

import numpy as np
import pytest

from devkit.panel import WIRINGS, Panel, Reading, read_text, stitch

BANNER = np.array(
    [
        [dot == "#" for dot in row]
        for row in (
            "........................",
            "..#.#.###....#..###.##..",
            "..#.#..#....##....#.##..",
            "..###..#.....#..###.....",
            "..#.#..#.....#..#.......",
            "..#.#.###...###.###.....",
        )
    ]
)


@pytest.mark.parametrize(
    ("keys", "numbers"),
    [
        ({}, [[0, 1, 2, 3], [7, 6, 5, 4]]),
        ({"start": "bottom_right", "serpentine": False}, [[7, 6, 5, 4], [3, 2, 1, 0]]),
        ({"start": "bottom_left", "vertical": True}, [[1, 2, 5, 6], [0, 3, 4, 7]]),
        ({"tile_width": 2, "tile_start": "top_right"}, [[4, 5, 0, 1], [7, 6, 3, 2]]),
        (
            {"tile_width": 2, "tile_height": 1, "tile_vertical": True, "tile_serpentine": True},
            [[0, 1, 6, 7], [2, 3, 4, 5]],
        ),
    ],
)
def test_the_wire_runs_as_on_a_real_panel(keys, numbers):
    assert Panel.wired(4, 2, **keys).picture(np.arange(8).reshape(8, 1))[:, :, 0].tolist() == numbers


def test_the_16_wirings_differ():
    assert len({Panel.wired(3, 2, **wiring) for wiring in WIRINGS}) == 16


def test_only_text_that_is_whole_and_upright_is_read():
    assert read_text(BANNER) == Reading("HI 12°", rows=5, left=2, right=2, top=1)
    stray = BANNER.copy()
    stray[0, 3] = True
    for spoiled in (stray, BANNER[::-1], BANNER[:, ::-1], BANNER[:, 3:]):
        assert read_text(spoiled).text == ""


def test_views_are_stitched_only_if_the_text_moves_left():
    views = [BANNER[:, x : x + 8] for x in (0, 0, 1, 3, 4, 7, 9, 10, 12, 14, 16)]
    assert np.array_equal(stitch(views), BANNER)
    with pytest.raises(ValueError, match="does not follow"):
        stitch(views[::-1])
