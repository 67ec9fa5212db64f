"""WLED's files are read as people keep them, and anything else is refused by name."""

import json
import random

import pytest

from custom_components.pixel_strip.client import LINE, Color, Shape
from custom_components.pixel_strip.client.protocol.places import places
from custom_components.pixel_strip.wled.files import MAX_FILE_BYTES, text_of
from custom_components.pixel_strip.wled.ledmap import read_ledmap
from custom_components.pixel_strip.wled.notes import WledFileError
from custom_components.pixel_strip.wled.palettes import Stop, file_number, read_palettes, thinned
from custom_components.pixel_strip.wled.presets import read_presets
from tests.integration.house import TEXTS

CLEAN = '{"0":{},"1":{"n":"Café // 🎄, ]","bri":60,"seg":[{"fx":37,"col":[[1,2,3],[4,5,6]]},{"stop":0}]}}'
RED, BLACK = Color(255, 0, 0), Color(0, 0, 0)


def refusal_of(read, *arguments):
    with pytest.raises(WledFileError) as caught:
        read(*arguments)
    assert TEXTS["exceptions"][caught.value.key]["message"].format_map(caught.value.values)
    return caught.value.key, *caught.value.values.values()


def preset(**fields):
    return read_presets(json.dumps({"1": fields}))[0]


@pytest.mark.parametrize(
    "text",
    [
        "// mine\r\n" + CLEAN.replace(',"1"', ' /* the "first" */      \r\n,"1"') + " // end",
        CLEAN.replace("0}]}}", "0}, // spare\n],},}\0\0"),
        CLEAN.replace('"seg":[{', '"seg":{').replace('},{"stop":0}]', "}"),
        CLEAN.replace("60", '"60"').replace("37", "37.0"),
        CLEAN.replace("[1,2,3],[4,5,6]", '"#010203",{"r":4,"g":5,"b":6}'),
        json.dumps(json.loads(CLEAN)["1"]),
        f"```json\n{CLEAN}\n```",
        *(text_of(CLEAN.encode(encoding)) for encoding in ("utf-8-sig", "utf-16")),
    ],
)
def test_presets_as_people_keep_them_read_like_the_clean_file(text):
    (clean,) = read_presets(CLEAN)
    assert (clean.name, clean.brightness, clean.segments[0].effect) == ("Café // 🎄, ]", 60, 37)
    assert clean.segments[0].colors == (Color(1, 2, 3), Color(4, 5, 6), BLACK)
    assert read_presets(text) == [clean]


def test_a_number_that_stands_twice_and_a_second_document_lose_no_preset():
    entries = read_presets('{"1":{"n":"A"},"1":{"n":"B"}} {"1":{"n":"C"},"2":{"playlist":{"ps":[1]}}}')
    assert [entry.name for entry in entries] == ["A", "B", "C", ""]
    assert entries[3].steps[0].preset == entries[2].number != entries[0].number


@pytest.mark.parametrize(
    ("text", "told"),
    [
        *((text, ("wled_not_wled", "presets.json")) for text in ("", "<html>", "[1]", '{"a":1}', '{"a":' * 100_000)),
        ('{"rev":[1,0],"hw":{}}', ("wled_other_file", "presets.json", "cfg.json")),
        ('/* a\nb */\n{"1":{"n":"A"', ("wled_damaged", "presets.json", 3, 14)),
        ('{"0":{},"1":{"age":3}}', ("wled_no_presets",)),
        (json.dumps({n: {"n": "A"} for n in range(501)}), ("wled_too_many", 500)),
        (CLEAN + "é" * (MAX_FILE_BYTES // 2), ("wled_too_large", "presets.json", 1000)),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_is_no_presets_file_is_refused(text, told):
    assert refusal_of(read_presets, text) == told


def test_a_command_string_is_read_as_a_preset():
    found = preset(win="win&A=90&FX=9&SX=10&FP=11&R=255&G=0&B=0&C2=h0000FF&C3=oops")
    (segment,) = found.segments
    assert (found.on, found.brightness, segment.effect, segment.speed, segment.palette) == (True, 90, 9, 10, 11)
    assert segment.colors == (RED, Color(0, 0, 255), BLACK)
    assert not preset(win="T=0").on
    assert preset(win="A=~10&FX=~").segments == ()


def test_a_temperature_is_a_colour_and_single_pixels_follow_each_other():
    (segment,) = preset(seg={"col": [2700, 0], "i": [2, 4, "FF0000", [0, 0, 9], 7, "00FF00"]}).segments
    assert segment.colors[0].red > segment.colors[0].green > segment.colors[0].blue > 0
    assert segment.pixels == ((range(2, 4), RED), (range(4, 5), Color(0, 0, 9)), (range(7, 8), Color(0, 255, 0)))


def test_a_number_that_went_to_another_effect_keeps_its_meaning_in_an_old_file():
    (old,), (new,) = (preset(seg={"fx": 114, "pal": 9, "sel": True, **more}).segments for more in ({}, {"c1": 128}))
    assert (old.effect, old.palette, old.colors[:2], new.effect) == (37, 0, (RED, Color(255, 255, 255)), 114)


def test_a_playlists_last_time_serves_the_steps_after_it():
    found = preset(playlist={"ps": [1, 2, 3], "dur": [10, 20], "transition": 7, "repeat": -1})
    assert [(step.duration_ms, step.transition_ms) for step in found.steps] == [(1000, 700), (2000, 700), (2000, 700)]
    assert (found.shuffle, found.rounds) == (True, 0)


def test_palettes_are_in_numbers_or_in_hex_and_numbered_by_their_files():
    numbers, digits = '{"palette":[0,255,0,0, 200,0,0,0]}', '{"palette":[0,"FF0000",200,"000000"]}'
    found = read_palettes([("", numbers + digits), ("wled_palette7 (1).json", digits), ("", numbers)])
    assert found == dict.fromkeys((0, 1, 7, 8), (Stop(0, RED), Stop(200, BLACK)))
    assert [file_number(number) for number in (255, 254, 200, 199, 11)] == [0, 1, 0, 1, None]
    assert refusal_of(read_palettes, [("129", digits)]) == ("wled_too_many_palettes", 129)


@pytest.mark.parametrize("stops", ["[]", "[0,255,0]", "[9,1,1,1,8,1,1,1]", '[0,"purple"]', "[300,1,1,1]"])
def test_a_palette_without_rising_positions_and_colours_is_refused(stops):
    assert refusal_of(read_palettes, [("", f'{{"palette":{stops}}}')]) == ("wled_bad_palette",)


def test_a_long_palette_loses_the_stops_that_its_blend_has_anyway():
    ramp = tuple(Stop(at, Color(at, 0, 0)) for at in (0, 10, 20, 30))
    assert thinned((*ramp, Stop(40, BLACK)), 3) == (ramp[0], ramp[3], Stop(40, BLACK))


def test_a_map_gives_each_pixel_the_place_where_it_is_listed():
    shape = read_ledmap('{"map":[2,0,1]}').shape(4)
    assert [int(x * 4) for x, _ in places(shape, 4)] == [1, 2, 0, 3]
    holed = read_ledmap('{"height":2,"map":[1,-1,0,2,3,5]}')
    assert [(int(x * 3), int(y * 2)) for x, y in places(holed.shape(6), 6)] == [
        *((2, 0), (0, 0), (0, 1)),
        *((1, 1), (1, 1), (2, 1)),
    ]
    assert holed.left_out(6) == 1


def test_a_map_of_a_regular_shape_is_that_shape():
    matrix = Shape.of("matrix", width=3, height=2, start="bottom_left", serpentine=True)
    assert read_ledmap('{"width":3,"height":2,"map":[5,4,3,0,1,2]}').shape(6) == matrix
    assert read_ledmap('{"width":3,"map":[5,3,4,0,1,2]}').shape(6).type == "map"
    assert read_ledmap('{"map":[0,1,2]}').shape(9) == LINE


@pytest.mark.parametrize("pixels", ["[]", "[-1]", '[0,"a"]', "null"])
def test_a_map_without_pixels_is_refused(pixels):
    assert refusal_of(read_ledmap, f'{{"map":{pixels}}}')[0] == "wled_bad_ledmap"


def test_any_value_in_any_field_is_read_without_an_error():
    chance = random.Random(1)
    odd = [None, True, -1, 10**30, float("nan"), "", "~", "r", [], [[]], [None, {}], {}, [10**9, 10**9, "x"] * 9]
    segment = ["start", "stop", "len", "col", "fx", "sx", "pal", "i", "on", "bri", "n", "id", "of", "stopY"]

    def fields(keys):
        return {key: chance.choice(odd) for key in keys if chance.random() < 0.7}

    for _ in range(300):
        own = fields(["n", "on", "bri", "win", "mainseg"]) | {"seg": [fields(segment)]}
        assert all(0 <= each.speed <= 255 and len(each.colors) == 3 for each in preset(**own).segments)
        assert preset(playlist=fields(["ps", "dur", "transition", "repeat", "end", "r"])).rounds >= 0
