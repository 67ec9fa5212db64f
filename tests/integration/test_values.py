"""What people type, and what templates give."""

from datetime import timedelta

import pytest
import voluptuous as vol

from custom_components.pixel_strip import values
from custom_components.pixel_strip.actions.strokes import MAX_ITEMS, paint, strokes
from tests.integration.acting import BLUE, GREEN, RED

seconds = values.milliseconds(3600)
colors = values.colors(4)
paints = values.paints(4)

TAKEN = [
    (values.color, (255, 136, 0), [[255, 136, 0], ("255", 136.2, "0"), "#FF8800", " ff8800", "0xff8800", "#f80"]),
    (values.color, (255, 136, 0), ["255,136,0", "[255, 136, 0]", "(255, 136, 0)", "RGB(255 136 0)"]),
    (values.color, (255, 140, 0), ["darkorange", "Dark Orange", "dark-orange", "DARK_ORANGE"]),
    (colors, [RED, BLUE], [["red", [0, 0, 255]], "red, blue", "#f00,rgb(0, 0, 255)"]),
    (colors, [RED], ["red", [255, 0, 0], "255, 0, 0", ["red"]]),
    (colors, [RED, BLUE], [["red, blue"], ["", "red", " ", None, [], "blue,"], "255, 0, 0; 0, 0, 255", "red\nblue\n"]),
    (colors, [RED, BLUE, GREEN], [["red, (0, 0, 255)", "0, 255, 0"]]),
    (values.paint, (255, 136, 0, 0), [[255, 136, 0], [255, 136, 0, 0], "#f80", "#ff880000"]),
    (values.paint, (255, 0, 0, 16), [[255, 0, 0, 16], "#FF000010", "255, 0, 0, 16", "rgbw(255 0 0 16)"]),
    (paints, [(0, 0, 0, 255)], [[0, 0, 0, 255], "0, 0, 0, 255", [[0, 0, 0, 255]], ["", "#000000ff"]]),
    (paints, [(*RED, 0), (0, 0, 0, 9)], [["red", [0, 0, 0, 9]], "red, (0, 0, 0, 9)", ["red, #00000009"]]),
    (values.percent, 50, [50, "50", "50%", " 50.0 % ", "50,0", "5e1", "50 percent"]),
    (values.brightness, 128, [128, "128", "50%", 127.9]),
    (values.percent_as_brightness, 1, [0.1, "0.01%"]),
    (seconds, 90_000, [90, "90", "90s", "1.5 min", "90000ms", "00:01:30", {"seconds": 90}, timedelta(seconds=90)]),
    (seconds, 1, [0.0001]),
]
REFUSED = [
    (values.color, ["reddish", "", None, True, 112233, [1, 2], [1, 2, 3, 4], [256, 0, 0], [-1, 0, 0], "#ff88", {}]),
    (values.color, ["1.2.3,4,5", [[1], 2, 3], "red" * 10**6]),
    (colors, [[], ["red"] * 5, "red, reddish", None, "red," * 10**6]),
    (colors, [[""], " , ", ["red, red, red", "red, red"], [[1, 2, 3, 4]], ["#ff000010"], [""] * 10**6, 5, {}]),
    (values.paint, ["", None, [1, 2], [1, 2, 3, 4, 5], [0, 0, 0, 256], "#ff00001", "rgba(255, 0, 0, 0.5)"]),
    (seconds, ["nan", float("nan"), {"seconds": "nan"}, {"days": 10**10}, {"hours": "inf"}, "0:0:nan", "0:0:inf"]),
    (seconds, [f"{10**20}:00", {"days": 10**400}, {}]),
    (values.percent, [-1, 100.1, "nan", float("nan"), float("inf"), "1e999", "", None, True, "half", "50 s", [50]]),
    (seconds, [-1, 3600.1, "2 h", "5 parsecs", "1:2:3:4", {"weeks": 1}, None]),
    (values.name, ["", "  ", None, ["a"]]),
    (strokes, [5, [255, 0, 0], [{}], [{"index": 1}], [{"index": -1, "color": "red"}], {"1.5": "red"}, {"9-3": "red"}]),
    (strokes, [[{"colors": ["red"], "gradient": ["red"]}], [{"index": 1, "to": 2, "color": "red"}]]),
    (strokes, [[{"index": 1, "colors": ["red", "blue"]}], [{"color": "red", "form": 1}], ["red"] * (MAX_ITEMS + 1)]),
]


def test_each_form_means_the_same():
    for validate, meaning, forms in TAKEN:
        assert [validate(form) for form in forms] == [meaning] * len(forms)


def test_nonsense_is_refused_in_a_short_message():
    for validate, forms in REFUSED:
        for form in forms:
            with pytest.raises(vol.Invalid) as caught:
                validate(form)
            assert len(str(caught.value)) < 200


def test_an_error_says_which_entry_and_field():
    with pytest.raises(vol.Invalid, match=r"not 'reddish' \(item 2, color\)"):
        strokes([{"index": 0, "color": "red"}, {"index": 1, "color": "reddish"}])


def test_each_way_to_give_pixels():
    for given, pixels in [
        (["red", [0, 0, 255]], {0: RED, 1: BLUE}),
        ("red, blue", {0: RED, 1: BLUE}),
        ({"index": "2", "rgb_color": RED}, {2: RED}),
        ([{"index": [0, "3-4"], "color": "red", "gradient": []}], {0: RED, 3: RED, 4: RED}),
        ([{"from": 3, "color": "red"}, {"to": 0, "color": "blue"}], {0: BLUE, 3: RED, 4: RED}),
        ([{"color": "red"}, {"from": 1, "to": 3, "color": "blue"}], dict(enumerate([RED, BLUE, BLUE, BLUE, RED]))),
        ([{"from": 1, "color": [0, 0, 0], "colors": ["red", "blue"]}], {1: RED, 2: BLUE, 3: RED, 4: BLUE}),
        ([{"from": 1, "colors": ["red", "blue"]}], {1: RED, 2: BLUE}),
        (["red, blue", "", "lime"], {0: RED, 1: BLUE, 3: GREEN}),
        ({"0": "", "1": "red"}, {1: RED}),
        ([{"to": 2, "colors": ["red", "blue"]}], {0: RED, 1: BLUE, 2: RED}),
        ([{"from": 2, "to": 2, "gradient": ["red", "blue"]}], {2: RED}),
        ({4: [0, 255, 0], "0 - 2": ["red", "blue"]}, {0: RED, 1: (128, 0, 128), 2: BLUE, 4: GREEN}),
        ([{"gradient": "red, lime, blue"}], dict(enumerate([RED, (128, 128, 0), GREEN, (0, 128, 128), BLUE]))),
    ]:
        assert paint(strokes(given), 5) == {index: (*color, 0) for index, color in pixels.items()}, given
