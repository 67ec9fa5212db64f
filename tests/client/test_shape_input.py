"""Shapes as people type them, the protocol's fields for them, and where they put the pixels."""

import math
import random
from itertools import product

import pytest

from custom_components.pixel_strip.client.protocol.places import aspect, index_at, places
from custom_components.pixel_strip.client.protocol.shape_errors import MESSAGES
from custom_components.pixel_strip.client.protocol.shape_input import (
    ShapeError,
    check_length,
    read_direction,
    read_shape,
)
from custom_components.pixel_strip.client.protocol.shapes import LINE, Shape
from devkit.panel import WIRINGS, Panel
from tests.integration.house import TEXTS

MATRIX = {"type": "matrix", "width": 4, "height": 2}
STEPS = {"type": "steps", "lengths": [20, 22, 18]}


def map_of(points):
    return read_shape({"type": "map", "points": points})


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        ({"Type": " Matrix", "WIDTH": "4", "rows": 2.0, "start": "Top Left", "tile_width": None}, MATRIX),
        (
            MATRIX | {"width": "4 px", "start": "lower-right", "Zig-Zag": "No"},
            MATRIX | {"start": "bottom_right", "serpentine": False},
        ),
        (MATRIX | {"tile width": "\N{FULLWIDTH DIGIT FOUR}", "vertical": 0, "serpentine": "on"}, MATRIX),
        *(
            ({"type": "Stairs", "lengths": text}, STEPS)
            for text in ("20, 22, 18", "20 22 18", "[20;22;18]", "20, 22 and 18", "- 20\n- 22\n- 18 LEDs\n")
        ),
        ({"type": "shelves", "lengths": 7}, {"type": "steps", "lengths": [7]}),
        ({"type": "tree", "turns": "12", "start": "Top"}, {"type": "spiral", "turns": 12, "start": "top_left"}),
        (
            {"type": "circle", "rotation": "90°", "anti-clockwise": "yes"},
            {"type": "ring", "rotation": 90, "counterclockwise": True},
        ),
        ("Ring", {"type": "ring"}),
    ],
)
def test_what_people_type_is_the_clean_form(typed, clean):
    keys = {key: tuple(value) if isinstance(value, list) else value for key, value in clean.items() if key != "type"}
    assert read_shape(typed) == Shape.of(clean["type"], **keys)


@pytest.mark.parametrize(
    ("typed", "key", "message"),
    [
        ([16, 16], "type", 'but this is "[16, 16]"'),
        ({"width": 4}, "type", "needs a type"),
        ({"type": "cube"}, "type", 'can\'t be "cube". Use one of line, matrix, steps, ring, spiral, map'),
        (MATRIX | {"depth": 2}, "depth", 'no key "depth". The type matrix takes type, width, height'),
        (MATRIX | {"Turns": 2}, "Turns", '"Turns" is for the type spiral'),
        (MATRIX | {"columns": 4}, "columns", 'both "columns" and "width"'),
        ({"type": "matrix", "width": 4}, "height", 'needs "height"'),
        *((MATRIX | {"width": bad}, "width", "from 1 to 4096") for bad in (0, -4, 1.5, "1.000", True, [4], 10**5000)),
        (MATRIX | {"vertical": "maybe"}, "vertical", "true, false"),
        (MATRIX | {"start": "top"}, "start", "top_left, top_right"),
        (MATRIX | {"width": 65, "height": 64}, "width", "4160 pixels, and the most is 4096"),
        (MATRIX | {"tile_width": 3}, "tile_width", "is 3, which doesn't divide the 4"),
        (STEPS | {"lengths": "20, 2.5"}, "lengths", 'Step 2 has the length "2.5"'),
        (STEPS | {"lengths": "20, -22"}, "lengths", 'Step 2 has the length "-22"'),
        (STEPS | {"lengths": "14 x 20"}, "lengths", 'Step 1 has the length "14 x 20"'),
        (STEPS | {"lengths": []}, "lengths", 'needs "lengths"'),
        (STEPS | {"lengths": [1] * 65}, "lengths", "65 steps, and the most is 64"),
        ({"type": "ring", "rotation": 360}, "rotation", "0 to 359"),
        ({"type": "map", "points": [[1, 1]] * 3}, "points", "All 3 points"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_mistake_is_named(typed, key, message):
    with pytest.raises(ShapeError) as refusal:
        read_shape(typed)
    assert refusal.value.key == key
    assert message in str(refusal.value)


def test_a_wrong_length_names_both_numbers():
    check_length(read_shape(STEPS), 60)
    check_length(read_shape("ring"), 7)
    with pytest.raises(ShapeError, match="has 60 pixels, but the light has 61") as refusal:
        check_length(read_shape(STEPS), 61)
    assert refusal.value.figures == {"needs": "60", "length": "61"}


def test_home_assistant_has_the_same_messages():
    assert {code: TEXTS["exceptions"][f"shape_{code}"]["message"] for code in MESSAGES} == MESSAGES


def test_a_direction_in_other_words():
    assert [read_direction(word) for word in ("Up", "outwards", "Around")] == ["up", "outward", "round"]


def test_fields_are_the_protocols_and_read_back():
    steps = read_shape(STEPS | {"serpentine": True})
    assert steps.fields() == {"type": "steps", "lengths": "20,22,18", "start": "bottom_left", "serpentine": "1"}
    mapped = map_of([[5, 7], [6, 7], [7, 7]])
    assert mapped.points == bytes.fromhex("00000080 00800080 ffff0080")
    for shape in (LINE, steps, mapped, read_shape(MATRIX | {"tile_width": 2}), read_shape("ring")):
        assert Shape.from_fields(shape.fields(), shape.points) == shape
    reported = Shape.from_fields(mapped.fields() | {"pixels": "3"})
    assert (reported.fits(3), reported.fits(4)) == (True, False)
    assert Shape.from_fields({"type": "cube", "width": "4"}) == LINE
    assert Shape.from_fields({"type": "spiral", "turns": "x", "start": "middle"}) == Shape.of("spiral")


def test_every_wiring_of_tiles_is_the_panel_models():
    for within, of_tiles in product(WIRINGS, WIRINGS):
        keys = within | {f"tile_{key}": value for key, value in of_tiles.items()} | {"tile_width": 3, "tile_height": 2}
        shape, cells = read_shape(MATRIX | {"width": 6, "height": 6} | keys), Panel.wired(6, 6, **keys).cells
        assert [index_at(shape, *cell) for cell in cells] == list(range(36))
        assert places(shape, 36) == [((x + 0.5) / 6, (y + 0.5) / 6) for x, y in cells]


@pytest.mark.parametrize(
    ("typed", "expected", "proportions"),
    [
        ("line", [(0.25, 0.5), (0.75, 0.5)], 2),
        (MATRIX, [(0.25, 0.5), (0.75, 0.5)], 2),  # It doesn't fit.
        (
            STEPS | {"lengths": [2, 2], "serpentine": True},
            [(0.25, 0.75), (0.75, 0.75), (0.75, 0.25), (0.25, 0.25)],
            0.6,
        ),
        (STEPS | {"lengths": [2, 1], "start": "top_right"}, [(0.75, 0.25), (0.25, 0.25), (0.5, 0.75)], 0.6),
        ({"type": "ring", "rotation": 90, "counterclockwise": 1}, [(1, 0.5), (0.5, 0), (0, 0.5), (0.5, 1)], 1),
        ({"type": "spiral", "turns": 1}, [(0.5, 0.875), (0.840625, 0.625), (0.5, 0.375), (0.371875, 0.125)], 0.7),
        ({"type": "map", "points": "9,1\n8,1"}, [(0.75, 0.5), (0.25, 0.5)], 2),
    ],
)
def test_places(typed, expected, proportions):
    shape = read_shape(typed)
    assert places(shape, len(expected)) == [pytest.approx(place) for place in expected]
    assert aspect(shape, len(expected)) == proportions


def test_points_on_a_grid_give_that_grid():
    """With holes, in any order and unit, with rows further apart than columns, rounded, or measured by eye."""
    dice = random.Random(1)
    for _ in range(40):
        width, height = dice.randint(3, 40), dice.randint(3, 16)
        across, down, jitter = dice.uniform(5, 50), dice.uniform(5, 50), dice.choice((0, 0, 0.05))
        cells = [cell for cell in product(range(width), range(height)) if 0 in cell or dice.random() < 0.7]
        dice.shuffle(cells)
        off = [(x + dice.uniform(-jitter, jitter), y + dice.uniform(-jitter, jitter)) for x, y in cells]
        shape = map_of([[round(x * across - 99), round(y * down)] for x, y in off])
        assert (shape.width, shape.height) == (width, height)
        assert [(int(x * width), int(y * height)) for x, y in places(shape, len(cells))] == cells


@pytest.mark.parametrize(
    ("points", "size"),
    [
        ([(3, 3)], (1, 1)),
        ([(x + left, y) for left in (0, 30) for x in range(3) for y in range(5)], (33, 5)),  # Two panels, far apart.
        ([(x, y) for x in range(40) for y in range(30) if x in (0, 39) or y in (0, 29)], (40, 30)),  # A frame.
        ([(x * 255 // 63, y * 255 // 7) for x in range(64) for y in range(8)], (64, 8)),  # Scaled to bytes.
        ([(math.sin(turn * math.tau / 60), math.cos(turn * math.tau / 60)) for turn in range(60)], (20, 20)),
        ([(x, x / 2) for x in range(1000)], (256, 129)),
    ],
    ids=lambda value: str(value) if len(value) == 2 else "",
)
def test_the_size_of_a_map(points, size):
    shape = map_of(points)
    assert (shape.width, shape.height) == size
