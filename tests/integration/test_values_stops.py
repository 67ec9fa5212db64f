"""A palette's stops, as people type them."""

import pytest
import voluptuous as vol

from custom_components.pixel_strip import values
from tests.integration.acting import BLUE, RED

stops = values.stops(8)


@pytest.mark.parametrize(
    "typed",
    [
        "red 12.5%, blue",
        "Red at 12,5 % blue",
        "red AT 12.5\nblue",
        "#f00 12.5 percent; 0, 0, 255",
        "255, 0, 0 12.5%, 0 0 255",
        "rgb(255 0 0) 12.5%, (0, 0, 255)",
        '["red 12.5%", "blue"]',
        ["ff0000 12.5%", "", [0, 0, 255]],
        [{"color": "red", "position": 12.5}, {"color": [0, 0, 255], "position": None}],
        [{"color": "#f00", "position": "12.5%"}, "blue"],
    ],
)
def test_a_colour_can_have_a_position(typed):
    assert stops(typed) == [(RED, 12.5), (BLUE, None)]


@pytest.mark.parametrize(
    ("typed", "hard", "percents"),
    [
        ("red, lime, blue", False, []),
        ("red, lime, blue", True, []),
        ("red, lime 30%, blue", False, [0, 30, 100]),
        ("red 20%, lime, white, blue 50%, navy, black", False, [20, 30, 40, 50, 75, 100]),
        ("red, lime, blue 40%", False, [0, 20, 40]),
        ("red, lime 50%, blue", True, [0, 50, 75]),
        ("red 0% 30%, blue 30% 100%", False, [0, 30, 30, 100]),
        ("red 0% 30%, blue 30% 100%", True, [0, 30, 30, 100]),
        ("red 33.3%", False, [33.5]),
    ],
)
def test_positions_that_are_left_out_are_spread_evenly(typed, hard, percents):
    assert [position / 2 for position in values.positions_of(stops(typed), hard=hard)] == percents


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("red 101%", "a percentage from 0 to 100, not '101%'"),
        ("red -5%", "a percentage from 0 to 100, not '-5%'"),
        ("30% red", "a colour .* not '30%'"),
        ("rde 30%", "a colour .* not 'rde'"),
        ({"color": "red", "position": "nan"}, "a percentage"),
        ({"color": "red", "at": 5}, "a color, and its position"),
        ({"position": 5}, "a color, and its position"),
        ("red " + "1% " * 9, "a list of 1 to 8"),
    ],
)
def test_what_is_no_stop_is_named(typed, message):
    with pytest.raises(vol.Invalid, match=message):
        stops(typed)
