import re

import pytest
from esphome import yaml_util

from tests.codegen.blocks import one, several, zone
from tests.codegen.test_automation import BLOCK, script, validated

MATRIX = {"type": "matrix", "width": 10, "height": 6}


def joined(*parts, **keys):
    return several(2) | {"joined": [{"id": "both", "name": "Both", "parts": ["s0", *(parts or ["s1"])]} | keys]}


def zoned(count, shape):
    return one(zones=[zone(number, number, number, shape=shape) for number in range(count)], shape=MATRIX)


def counted_bytes(code):
    return int(re.search(r"counted_bytes = (\d+)", code)[1])


def test_each_kind_of_light_gets_its_shape_and_its_memory(esphome):
    plain = joined({"light": "s1", "space_before": 8})
    plain["strips"][0]["zones"] = [zone(0, 0, 4, layout="mirrored")]
    plain["strips"][1]["shape"] = "line"
    without = esphome.generate(plain)
    assert "SHAPE" not in without

    plain["strips"][0]["shape"] = {"type": "Stairs", "lengths": "20, 22, 18", "zigzag": "yes"}
    plain["strips"][0]["zones"][0]["shape"] = {"type": "map", "points": "x;y\n0;1\n0,5;1\n1;1"}
    plain["joined"][0]["shape"] = MATRIX | {"width": 16, "height": 8, "tile_width": 8, "tile_start": "Top Right"}
    code = esphome.generate(plain)
    steps, mapped, matrix = re.findall(r'\{\.light = "\w+", \.shape = .*', code)
    assert "SHAPE_VALUES_0[] = {20, 22, 18};" in code
    assert "SHAPE_VALUES_1[] = {0, 32768, 32768, 32768, 65535, 32768};" in code
    assert re.search(
        r'"s0".*STEPS, .wiring = \{[^}]*BOTTOM_LEFT, .vertical = false, .serpentine = true.*VALUES_0', steps
    )
    assert re.search(r'"z0".*MAP.* .width = 3, .height = 1,.*VALUES_1', mapped)
    assert re.search(r'"both".*MATRIX.*tile_wiring = \{[^}]*TOP_RIGHT.* .tile_width = 8, .tile_height = 8', matrix)
    assert counted_bytes(code) - counted_bytes(without) == 528 + 3 * 240


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("map.csv", "\ufeffX (cm);Y (cm)\r\n0;0\r\n1,5;2\r\n3;4\r\n"),
        ("map.json", '[[0, 0], [1.5, 2], {"x": 3, "y": 4}]'),
    ],
)
def test_points_are_included_and_what_is_printed_reads_back(esphome, name, text):
    esphome.path.with_name(name).write_text(text, "utf-8")
    block = "{strips: [{id: a, name: A, pin: 4, chip: TZ2812, pixels: 3, shape: %s}]}"
    shape = esphome.accept(block % f"{{type: map, points: !include {name}}}")["strips"][0]["shape"]
    assert shape == {"type": "map", "points": [[0, 0], [1.5, 2], [3, 4]]}
    esphome.path.with_name("printed.yaml").write_text(yaml_util.dump(shape))
    assert esphome.accept(block % "!include printed.yaml")["strips"][0]["shape"] == shape


def test_a_leading_zero_is_not_octal(esphome):
    block = "{strips: [{id: a, name: A, pin: 4, chip: TZ2812, pixels: 30, shape: {type: steps, lengths: [010, 20]}}]}"
    assert esphome.accept(block)["strips"][0]["shape"]["lengths"] == [10, 20]


@pytest.mark.parametrize(
    ("block", "error"),
    [
        (one(pixels=64, skip=4, shape=MATRIX), "strips.0.shape: The shape has 60 pixels, but the light has 64."),
        (one(zones=[zone(0, 0, 59, layout="mirrored", shape=MATRIX)]), "light has 30. A mirrored zone counts half"),
        (joined({"light": "s1", "space_before": 1}, shape=MATRIX), "light has 121. Its spaces count too"),
        (joined(mode="alike", shape="ring"), "joined.0.shape: With 'mode: alike'"),
        (one(shape=MATRIX | {"Tile-Width": 3}), "strips.0.shape.Tile-Width: The shape's tile_width is 3"),
        (one(shape=MATRIX | {"turns": 3}), 'strips.0.shape.turns: The key "turns" is for the type spiral'),
        (one(shape={"type": "map", "points": "0,0\n1,a\n2,2"}), 'strips.0.shape.points: Line 2 of the map has "a"'),
        (one(shape=None), "strips.0.shape: "),
        (zoned(32, "ring"), "strips.0.zones.31.shape: A board holds 32 shapes, and this one has 33"),
        (zoned(9, {"type": "map", "points": [[0, 0]]}), "zones.8.shape: A board holds 8 maps, and this one has 9"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_wrong_shape_is_refused_where_it_is(esphome, block, error):
    assert error in esphome.refuse(block)


def test_the_actions_take_what_people_write(esphome):
    walk = validated(esphome, "walk", "from: End, step_time: 0.2, hold: 2min")
    assert (walk["from"], walk["step_time"], walk["hold"]) == ("end", "200 ms", "2 min")
    text = validated(esphome, "show_text", 'text: "Cafe\\u0301\\n21°", duration: "1,5", size: Auto, over: Effect')
    assert (text["text"], text["duration"], text["size"], text["over"]) == ("Café 21°", "1.5 s", 0, "effect")
    assert [validated(esphome, "show_text", f"text: {typed}")["text"] for typed in ("''", "21.50")] == ["", "21.50"]
    assert validated(esphome, "turn_on", "direction: Upwards")["direction"] == "up"


@pytest.mark.parametrize(
    ("action", "key", "message"),
    [
        ("walk: {id: desk, from: top}", "from", "not one of start, end"),
        ("walk: {id: desk, step_time: 200}", "step_time", "'200 s' is out of range"),
        ("walk: {id: desk, brightness: 0%}", "brightness", "Nothing would show"),
        ("show_text: desk", "text", "required"),
        (f"show_text: {{id: desk, text: {'é' * 81}}}", "text", "162 bytes long, and the limit is 160"),
        ("show_text: {id: desk, text: Hi, size: 12}", "size", "not one of auto, 5, 8, 16"),
        ("turn_on: {id: desk, direction: sideways}", "direction", "not one of auto, wire, across"),
    ],
)
def test_a_mistake_in_an_action_is_refused_at_its_key(esphome, action, key, message):
    error = esphome.load(BLOCK, extra=script(f"pixel_strip.{action}")).errors[0]
    assert error.path[-1] == key
    assert message in error.msg


def test_text_stays_text(esphome):
    code = esphome.generate(BLOCK, extra=script("""pixel_strip.show_text: {id: desk, text: '"; evil(); \\'}"""))
    assert r'return "\042\073 evil()\073 \134";' in code
