"""A map's points, however they were saved or pasted."""

import random
from contextlib import suppress

import pytest

from custom_components.pixel_strip.client.protocol.point_text import MAX_TEXT, read_points
from custom_components.pixel_strip.client.protocol.shape_input import ShapeError, read_shape

POINTS = [(0, 0), (1.5, -2), (1250.5, 4)]
SAVED = {
    "json": "[[0, 0], [1.5, -2], [1250.5, 4]]",
    "objects": '[{"Y": 0, "X": 0, "z": 9}, {"x": "1,5", "y": -2}, {"x": 1250.5, "y": 4}]',
    "sorted objects": '[{"id": 2, "x": 1250.5, "y": 4}, {"id": 0, "x": 0, "y": 0}, {"id": 1, "x": 1.5, "y": -2}]',
    "wrapped": '{"size": [3, 3], "map": {"leds": [[0, 0, 1], [1.5, -2, 1], [1250.5, 4, 1]]}}',
    "fenced": "Here it is:\n```json\n[[0, 0], [1.5, -2], [1250.5, 4]]\n```\nEnjoy",
    "python": "# tree\n[(0, 0), (1.5, -2), (1250.5, 4),]",
    "javascript": "[{x: 0, 'y': 0}, // first\n{x: 1.5, y: -2}, {x: 1250.5, y: 4}];",
    "json lines": "[0, 0]\n[1.5, -2]\n[1250.5, 4]\n",
    "pairs as text": '{"points": [["0", "0"], "1.5,-2", "1250,5; 4"]}',
    "csv": "0,0\n1.5,-2\n1250.5,4",
    "spaced": "0, 0\n1.5, \N{MINUS SIGN}2\n1250.5, 4\n",
    "excel": '\ufeffx,y\r\n0,0\r\n,\r\n1.5,-2\r\n"1,250.5",4\r\n,\r\n',
    "german": "sep=;\nMein Baum;;\n\nNr.;X (mm);Y (mm)\n1;0;0\n2;1,5;-2\n3;1.250,5;4\nTotal;1252;2\nGemessen im Mai",
    "french": "0;0\n1,5;-2\n1\N{NARROW NO-BREAK SPACE}250,5;4",
    "copied cells": "Tree\nName\tpos_y\tpos_x\nfoot\t0\t0\nleft 2\t-2\t1,5\ntop\t4\t1250,5",
    "spaces": "0,0  0,0\n1,5 -2,0\n1250,5 4,0",
    "markdown": "| column | row |\n| --- | --- |\n| 0 | 0 |\n| 1.5 | -2 |\n| 1250.5 | 4 |",
    "index first": "Tree\n1,0,0\n2,1.5,-2\n3,1250.5,4",
    "index and z": "0,0,0,7\n1,1.5,-2,7\n2,1250.5,4,7",
    "z": "# x y z\n0,0,7\n1.5,-2,7\n1250.5,4,8",
    "names": 'foot,0,0\n"left,\nlow",1.5,-2\ntop,1250.5,4',
    "sorted": "LED,x,y\n1,1.5,-2\n0,0,0\nLED,x,y\n2,1250.5,4",
    "units": "x (mm),y\n0,0\n1.5,-0.2 cm\n1.2505 m,4mm",
    "exponents": "0,0\n1.500E+00,-2\n1.2505e3,'4",
    "one line": "X (mm),Y (mm) 0,0 1.5,-2 1250.5,4",
}


@pytest.mark.parametrize("name", SAVED)
def test_each_form_gives_the_same_points(name):
    assert read_points(SAVED[name]) == POINTS


@pytest.mark.parametrize(
    ("text", "x"),
    [("1.234,0\n5,6", 1.234), ("1,234;0\n5;6", 1.234), ("1.234;0\n5,5;6", 1234), ("1,234\t0\n5.5\t6", 1234)],
)
def test_three_digits_after_a_mark_follow_the_other_numbers_or_the_delimiter(text, x):
    assert read_points(text)[0][0] == x


@pytest.mark.parametrize(
    ("text", "message"),
    [
        *((empty, "no points") for empty in ("", "x,y\n", "[]", '{"a": 1}')),
        ("x,y\n\n0,0\n1,n/a", 'Line 4 of the map has "n/a"'),
        ("#DIV/0!,0\n1,1\n2,2", 'Line 1 of the map has "#DIV/0!"'),
        ('name,x,y\n"a\nb",0,0\nc,1.2.3,0', 'Line 4 of the map has "1.2.3"'),
        ("0,0\n1e999,0", 'Line 2 of the map has "1e999"'),
        ("0,0\n1\n2,2", 'Line 2 of the map is "1"'),
        ("0,0\n1,5,2\n2,2", 'Line 2 of the map is "1,5,2"'),
        ("x,y\n0,0\n1,5,2", 'Line 3 of the map is "1,5,2"'),
        ("1" * 3000, "Line 1 of the map is"),
        ("0\t0\n1,234\t5", 'Line 2 of the map has "1,234", which could have decimals or thousands'),
        ("1 cm,2 m\n3,4 cm", 'Line 2 of the map has "3", but the numbers are in several units'),
        ("0,5,0\n1,6,0\n2,7,0", "which numbers are x and y in line 1"),
        ("1,5,2,5\n3,5,4,5", "which numbers are x and y in line 1"),
        ("```\n[[0, 0],\n[1 2]]\n```", 'line 3, at "2]]"'),
        ("[" * 100_000, "starts like JSON"),
        ("[[0, 0], [1]]", 'Point 2 of the map is "[1]"'),
        ("[[0, 0], [1, NaN]]", "Point 2 of the map"),
        ("[[0, 0], [1, 1e300]]", "Point 2 of the map"),
        ('{"left": [[0, 0]], "right": [[1, 1]]}', "several lists (left, right)"),
        ("1,2\n" * 4097, "more than 4096 points"),
        ("1,2\n" * 100_000, "more than 4096 points"),
        (str([[1, 2]] * 4097), "more than 4096 points"),
        (" " * (MAX_TEXT + 1), f"the most is {MAX_TEXT}"),
    ],
    ids=lambda text: text[:20],
)
def test_what_is_wrong_or_unclear_is_named(text, message):
    with pytest.raises(ShapeError) as refusal:
        read_points(text)
    assert message in str(refusal.value)


def test_spoilt_text_gives_a_map_or_a_refusal():
    dice, read = random.Random(1), 0
    for _ in range(1000):
        text = list(dice.choice(list(SAVED.values())))
        for _ in range(dice.randint(1, 3)):
            text[dice.randrange(len(text))] = dice.choice(("", *"\n\r\t\0 ,;.\"'[]{}#-e09x"))
        with suppress(ShapeError):
            shape = read_shape({"type": "map", "points": "".join(text)})
            assert 1 <= shape.width <= 256 >= shape.height >= 1
            read += 1
    assert 100 < read < 900
