"""The actions and the palette dialog read colours alike, and as the board's YAML does."""

import pytest
import voluptuous as vol

from custom_components.pixel_strip import values
from custom_components.pixel_strip.flows.palettes import read_colors
from custom_components.pixel_strip.values.painted import White, read_paint
from tests.integration.acting import BLACK, BLUE, RED
from tests.vectors import COLORS


def test_a_colour_means_what_it_means_in_yaml():
    for text, channels in COLORS:
        if channels:
            assert values.paint(text) == channels, text
        else:
            with pytest.raises(vol.Invalid):
                values.paint(text)


def test_the_actions_and_the_dialog_take_the_same_lists():
    for colors, texts in [
        ([RED, BLUE], ["red blue", "#f00\t#00f", "255,0,0,0,0,255", "red 0, 0, 255", '["red", "blue"]']),
        ([RED, BLUE], ["255.0, 0, 0; 0 0 255", "(255 0 0), RGB(0, 0, 255.0)", "255 0 0, 0 0 255", "red,\r\nblue\r\n"]),
        ([RED, BLUE], ["[\n  [\n    255,\n    0,\n    0\n  ],\n  [0, 0, 255]\n]", "['255, 0, 0', 'blue']"]),
        ([RED], ["255\n0\n0", " (255, 0, 0 ", "[[255, 0, 0]]", "[(255, 0, 0)]"]),
        ([RED, BLUE], ["255 0 0,\n0, 0, 255"]),
        ([(255, 165, 0), RED], ["orange, red", "orange;red", "orange\nred"]),
        ([RED, BLUE, RED], ["red, 0 0 255,\n255, 0, 0"]),
        ([(255, 69, 0)], ["orange red"]),
        ([BLACK, (0, 0, 128), BLACK], ["000000, 000080, 000000", "000000 000080 000000"]),
    ]:
        for text in texts:
            assert values.colors(4)(text) == read_colors(text) == colors, text


def test_a_white_of_two_words_is_one_paint():
    paints = values.list_of(read_paint, 4)
    assert paints("warm white, 4000 K\n0, 0, 0, 9") == [White(2700), White(4000), (0, 0, 0, 9)]
    with pytest.raises(vol.Invalid, match="not '9000 K'"):
        paints("red, 9000 K")


def test_the_part_that_is_no_colour_is_named():
    for text, part in [("red blurple", "blurple"), ("red, dark rde", "dark rde"), ("red, 300, 0, 0", "300, 0, 0")]:
        with pytest.raises(ValueError, match=f"^{part}$"):
            read_colors(text)
        with pytest.raises(vol.Invalid, match=f"not '{part}'"):
            values.colors(4)(text)
