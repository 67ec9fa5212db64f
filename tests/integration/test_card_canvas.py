"""Parts' pictures, laid out along a canvas."""

import pytest

from custom_components.pixel_strip.card.canvas import MOST_PIXELS, Canvas, Piece
from custom_components.pixel_strip.client import Slice
from custom_components.pixel_strip.joined.definition import Ref

ONE, TWO = Ref("board", "one"), Ref("board", "two")


def greys(*levels):
    return bytes(level for level in levels for _ in range(3))


@pytest.mark.parametrize(
    ("layout", "backwards", "shown", "gaps"),
    [
        ("plain", False, (0, 2, 3, 4, 5), [(0, 0)]),
        ("plain", True, (5, 4, 3, 2, 0), [(4, 4)]),
        ("reversed", False, (5, 4, 3, 2, 0), [(4, 4)]),
        ("reversed", True, (0, 2, 3, 4, 5), [(0, 0)]),
        ("mirrored", False, (5, 2, 3), []),
        ("mirrored", True, (3, 2, 5), []),
    ],
)
def test_a_part_runs_by_its_layout_and_direction_and_a_mirror_fills_in_for_a_gap(layout, backwards, shown, gaps):
    length = len(shown)
    canvas = Canvas(length + 2, [Piece(ONE, length, Slice(length + 2, 0, backwards), 5, layout, ((0, 0),))])
    assert canvas.compose({ONE: greys(0, 2, 3, 4, 5)}) == greys(*shown, 0, 0)
    assert (canvas.gaps, canvas.spaces) == (gaps, [(length, length + 1)])


def test_a_part_that_is_alike_is_stretched_and_the_next_shows_in_its_spaces():
    canvas = Canvas(6, [Piece(ONE, 2, Slice(3, 1), 2), Piece(TWO, 6, Slice(), 6)])
    assert canvas.compose({TWO: greys(1, 2, 3, 4, 5, 6), ONE: greys(8, 9)}) == greys(1, 2, 8, 8, 9, 9)


def test_a_long_canvas_is_scaled_down_and_keeps_a_lone_pixel():
    canvas = Canvas(600, [Piece(ONE, 450, Slice(600, 0), 450), Piece(TWO, 150, Slice(600, 450, backwards=True), 150)])
    pixels = canvas.compose({ONE: greys(*[40] * MOST_PIXELS), TWO: greys(200, *[0] * 149)})
    assert pixels == greys(*[40] * 112, 28, *[0] * 36, 100)


def test_parts_without_pixels_give_no_picture():
    assert Canvas(0, [Piece(ONE, 0, Slice(), 0)]).compose({ONE: b""}) == b""
