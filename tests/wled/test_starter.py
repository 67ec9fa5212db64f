"""What a starter makes of WLED's configuration. `tests/codegen` takes such starters through ESPHome."""

import json
import random
import re
from itertools import product
from pathlib import Path
from string import Formatter

import pytest
import yaml

from custom_components.pixel_strip.client.protocol.places import places
from custom_components.pixel_strip.client.protocol.shape_input import read_shape
from custom_components.pixel_strip.wled import starter
from custom_components.pixel_strip.wled.notes import WledFileError
from devkit.release.address import STAND_IN
from devkit.release.assets import _without_clone
from tests.wled.configs import button, config, everything, matrix, output, panel, row

ROOT = Path(__file__).parents[2]
TEXTS = json.loads((ROOT / "custom_components/pixel_strip/translations/en.json").read_text(encoding="utf-8"))


def load(text):
    return yaml.load(re.sub(r"!(secret|lambda) ", "", text), yaml.CSafeLoader)


class Made:
    def __init__(self, file, board="esp32"):
        made = starter.starter_for(file, board=board, version="1.2.3", source_url=STAND_IN)
        self.text, self.board, self.yaml = made.yaml, made.board, load(made.yaml)
        self.notes = {note.key.removeprefix("wled_"): note.values for note in made.notes}
        self.block = self.yaml["pixel_strip"]
        self.strips = self.block["strips"]
        self.joined = {light["id"]: light for light in self.block.get("joined", ())}
        for note in made.notes:
            assert {name for _, name, _, _ in Formatter().parse(TEXTS["common"][note.key]) if name} == set(note.values)

    def each(self, key):
        return [strip.get(key) for strip in self.strips]


@pytest.mark.parametrize("board", starter.BOARDS)
def test_around_the_strips_it_is_the_released_starter(board):
    made = Made(config(output(4)), board)
    released = load(_without_clone((ROOT / f"firmware_esphome/{board}.yaml").read_text(), "v1.2.3"))
    assert made.yaml == released | {"pixel_strip": made.block}
    strip = {"id": "strip", "name": "Strip", "pin": "GPIO4", "chip": "WS2812B", "color_order": "GRB", "pixels": 30}
    assert made.block == {"strips": [strip | {"max_current": "5000mA", "power_on": "on"}]}
    assert not made.notes


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"order": 2, "rev": True, "skip": 3}, {"color_order": "BRG", "reverse": True, "skip": 3}),
        ({"skip": True, "len": 12.0}, {"skip": 1, "pixels": 12}),
        ({"order": 0x15}, {"color_order": "GBR"}),
        ({"ledma": 255}, {"chip": "WS2815"}),
        ({"ledma": 30}, {"chip": "WS2811"}),
        ({"ledma": 90}, {"chip": "WS2812B", "channel_current": "30.0mA"}),
        ({"type": 30}, {"chip": "SK6812-RGBW", "color_order": "GRBW"}),
        ({"type": 30, "order": 0x10}, {"color_order": "GRWB"}),
        ({"type": 30, "order": 0x22, "ledma": 30}, {"chip": "WS2814", "color_order": "WRGB"}),
        ({"type": 30, "order": 0x31}, {"color_order": "RWBG"}),
        ({"type": 26}, {"chip": "WS2816B", "color_order": "RGB"}),
    ],
)
def test_an_output(given, expected):
    assert Made(config(output(**given))).strips[0].items() >= expected.items()


def test_an_override_of_the_order_counts_for_a_whole_output():
    overrides = [{"start": 10, "len": 15, "order": 1}]
    made = Made(config(*row(10, 10, 10, type=30, order=0x10), hw={"com": overrides}))
    assert made.each("color_order") == ["GRWB", "RGWB", "GRWB"]
    assert made.notes == {"order_override": {"output": 3}}


@pytest.mark.parametrize(
    ("given", "note"),
    [({"type": kind}, note) for kind, note in {43: "analogue", 51: "clocked", 80: "network", 31: "chip"}.items()]
    + [({"len": 0}, "empty"), ({"pin": -1}, "empty")],
)
def test_an_output_that_is_left_out_leaves_its_space(given, note):
    made = Made(config(output(4, 10), output(**{"pin": 5, "start": 10} | given), output(18, 10, 40)))
    assert made.notes == {f"output_{note}": {"output": 2}}
    assert made.joined["all_strips"]["parts"] == ["strip_1", {"light": "strip_3", "space_before": 30}]


@pytest.mark.parametrize(
    ("file", "key"),
    [({}, "not_config"), ({"1": {"n": "Preset"}}, "not_config"), (config(output(type=51)), "no_output")],
)
def test_a_file_that_gives_nothing(file, key):
    with pytest.raises(WledFileError) as error:
        Made(file)
    assert error.value.key == f"wled_{key}"
    assert error.value.key in TEXTS["exceptions"]


def test_outputs_are_joined_in_the_order_of_their_pixels():
    assert Made(config(*row(10, 20)[::-1])).joined["all_strips"]["parts"] == ["strip_2", "strip_1"]
    assert Made(config(output(4), output(5))).joined["all_strips"]["mode"] == "alike"
    made = Made(config(output(4), output(5, start=10)))
    assert (made.joined["all_strips"]["parts"], made.notes) == (["strip_1", "strip_2"], {"renumbered": {}})


def test_more_than_a_board_can_drive():
    made = Made(config(*row(10, 10, 10)), "esp32-c3")
    assert (made.each("pixels"), made.notes) == ([10, 10], {"output_no_room": {"output": 3, "board": "ESP32-C3"}})
    made = Made(config(*row(5000, 3000, 10), led={"maxpwr": 20000}, buttons=[button()]))
    assert made.each("pixels") == [4096, 1975]
    assert list(made.notes) == ["output_shortened", "output_no_room", "not_joined"]
    toggles = made.yaml["binary_sensor"][0]["on_click"][0]["then"]
    assert toggles == [{"pixel_strip.toggle": "strip_1"}, {"pixel_strip.toggle": "strip_2"}]


@pytest.mark.parametrize(
    ("outputs", "led", "board", "strips", "notes"),
    [
        (row(10, 10, maxpwr=700), {}, "5000mA", [None, None], []),
        (row(10, 10, maxpwr=700, ledma=55), {"maxpwr": 0, "ledma": 0}, None, ["700mA", "700mA"], []),
        (row(10, maxpwr=0), {"maxpwr": 0}, None, [None], ["limit_off"]),
        (row(10), {"ledma": 0}, None, [None], ["limit_off"]),
        (row(1000, 500), {"maxpwr": 850}, "1300mA", [None, None], ["limit_raised"]),
        ([output(4, 10), output(5, 40, 10, ledma=255)], {}, None, ["1000mA", "4000mA"], ["limit_divided"]),
        (row(10), {"maxpwr": "lots"}, None, ["850mA"], ["unreadable"]),
    ],
)
def test_the_limit(outputs, led, board, strips, notes):
    made = Made(config(*outputs, led=led))
    assert (made.block.get("max_current"), made.each("max_current"), list(made.notes)) == (board, strips, notes)


@pytest.mark.parametrize(
    ("relay", "pin"),
    [
        ({}, "GPIO12"),
        ({"rev": True}, {"number": "GPIO12", "inverted": True}),
        ({"odrain": True}, {"number": "GPIO12", "mode": "OUTPUT_OPEN_DRAIN"}),
    ],
)
def test_the_relay_is_the_supply_of_every_strip(relay, pin):
    made = Made(config(*row(10, 10), hw={"relay": {"pin": 12} | relay}))
    (supply,) = made.yaml["power_supply"]
    assert (supply["pin"], made.each("power_supply")) == (pin, [supply["id"]] * 2)


def test_pins_that_esphome_would_refuse():
    made = Made(config(output(34), output(4, start=30), buttons=[button(pin=4)], hw={"relay": {"pin": 6}}))
    assert made.each("pin") == ["GPIO18", "GPIO4"]
    assert list(made.notes) == ["output_moved", "relay_pin", "button_pin"]
    assert not {"power_supply", "binary_sensor"} & (made.yaml.keys() | made.strips[0].keys())


def test_a_strip_is_not_moved_to_a_pin_of_something_that_is_left_out():
    assert Made(config(output(6), output(start=30, type=51) | {"pin": [4, 18]})).each("pin") == ["GPIO13"]


def test_the_log_gives_way_on_the_serial_port():
    assert Made(config(output(3))).yaml["logger"] == {"baud_rate": 0}


def test_buttons_do_what_they_did():
    buttons = [button(2, 0), button(3, 4), button(4, 5), button(5, 35), button(2, 18), button(6, 2), button(0, 19)]
    made = Made(config(buttons=buttons))
    sensors = made.yaml["binary_sensor"]
    does = [
        {key: re.findall(r"pixel_strip\.(\w+)", str(value)) for key, value in sensor.items() if key.startswith("on_")}
        for sensor in sensors
    ]
    assert does == [
        {"on_click": ["toggle"], "on_multi_click": ["turn_on"]},
        {"on_click": ["next_effect"], "on_multi_click": ["start_dimming"], "on_release": ["stop_dimming"]},
        {"on_release": ["turn_on"], "on_press": ["turn_off"]},
        {"on_press": ["turn_on"], "on_release": ["turn_off"]},
        {},
    ]
    assert sensors[0]["pin"] == {"number": "GPIO0", "mode": "INPUT_PULLUP", "inverted": True}
    assert sensors[1]["pin"] == {"number": "GPIO4", "mode": "INPUT_PULLDOWN"}
    assert sensors[3]["pin"] == "GPIO35"
    assert made.notes == {"button_kind": {"pin": 2}, "button_palette": {"pin": 4}}


def test_a_preset_takes_the_place_of_a_default():
    made = Made(config(buttons=[button(macros=(0, 7, 8))]))
    assert [key for key in made.yaml["binary_sensor"][0] if key.startswith("on_")] == ["on_click"]
    assert made.notes == {"button_presets": {"pin": 0, "presets": "7, 8"}}
    assert "# A hold played WLED's preset 7." in made.text


@pytest.mark.parametrize(
    ("start", "power_on", "notes"),
    [({"on": False}, "off", {}), ({"on": False, "ps": 3}, "restore", {"start_preset": {"preset": 3}})],
)
def test_power_on(start, power_on, notes):
    made = Made(config(**{"def": start}))
    assert (made.each("power_on"), made.notes) == ([power_on], notes)


@pytest.mark.parametrize(
    ("file", "board", "note"),
    [
        (config(), "esp32", "board_guessed"),
        (config(output(38)), "esp32-s3", "board_guessed"),
        (config(output(4), buttons=[button(pin=9)]), "esp32-c3", "board_guessed"),
        (config(output(8), output(9, start=30), output(10, start=60)), "esp32-s3", "board_guessed"),
        (config(output(9), eth={"type": 1}), "esp32", "board_guessed"),
        (config(output(2), hw={"btn": {"max": 2}}), "esp32", "esp8266"),
    ],
)
def test_the_board_is_guessed(file, board, note):
    made = Made(file, None)
    assert (made.board, list(made.notes)) == (board, [note])


def test_ethernet():
    made = Made(config(output(16), eth={"type": 1}))
    assert (made.yaml["ethernet"]["power_pin"], made.each("pin")) == ("GPIO16", ["GPIO4"])
    assert Made(config(eth={"type": 99})).notes == {"ethernet": {}}


def picture(typed):
    """The pixels' numbers, row by row from the top, with a dot for a hole."""
    shape = read_shape(typed)
    found = enumerate(places(shape, shape.pixels))
    cells = {(int(x * shape.width), int(y * shape.height)): f"{index:x}" for index, (x, y) in found}
    return " ".join("".join(cells.get((x, y), ".") for x in range(shape.width)) for y in range(shape.height))


WIRINGS = {
    "": "012 345",
    "r": "210 543",
    "b": "345 012",
    "br": "543 210",
    "s": "012 543",
    "rs": "210 345",
    "bs": "543 012",
    "brs": "345 210",
    "v": "024 135",
    "rv": "420 531",
    "bv": "135 024",
    "brv": "531 420",
    "vs": "034 125",
    "rvs": "430 521",
    "bvs": "125 034",
    "brvs": "521 430",
}
FIRST_LAYOUT = {"pw": 2, "ph": 2, "mph": 2, "mpv": 2, "pb": True, "ps": True, "panels": [{"s": True}] * 4}


@pytest.mark.parametrize(
    ("led", "kind", "expected"),
    [
        *((matrix(panel(3, 2, wiring)), "matrix", expected) for wiring, expected in WIRINGS.items()),
        (matrix(panel(2, 2, "vs"), panel(2, 2, "vs", x=2)), "matrix", "0347 1256"),
        (matrix(*(panel(2, 2, "", x, y) for x, y in product((2, 0), (0, 2)))), "matrix", "8901 ab23 cd45 ef67"),
        ({"matrix": FIRST_LAYOUT}, "matrix", "cd89 feba 0145 3276"),
        (matrix(panel(2, 2), panel(2, 2, "br", x=2)), "map", "0176 2354"),
        (matrix(panel(2, 2, x=1), panel(2, 1, x=3, y=1)), "map", "01.. 2345"),
    ],
)
def test_a_matrix_has_wleds_places(led, kind, expected):
    made = Made(config(output(pixels=len(re.findall(r"\w", expected))), led=led))
    (shape,) = made.each("shape")
    assert (shape["type"], picture(shape), made.notes) == (kind, expected, {})


@pytest.mark.parametrize(
    ("outputs", "shaped"),
    [
        (row(8, 8), {"all_strips": ["strip_1", "strip_2"]}),
        (row(16, 1), {"strip_1": 16}),
        (row(20), {"matrix": 15}),
        (row(8, 8, 1), {"matrix": ["strip_1", "strip_2"]}),
        (row(8, 9), {"matrix": ["strip_1", "matrix_end"]}),
        ([output(4, 16), output(5, 16)], {"strip_1": 16, "strip_2": 16}),
    ],
)
def test_the_shape_goes_to_the_light_that_is_the_matrix(outputs, shaped):
    made = Made(config(*outputs, led=matrix(panel(4, 4))))
    lights = [*made.strips, *made.joined.values(), *(zone for zones in made.each("zones") for zone in zones or ())]
    sizes = {each["id"]: each.get("parts") or each.get("pixels") or each["to"] for each in lights if "shape" in each}
    assert (sizes, made.notes) == (shaped, {})


@pytest.mark.parametrize("panels", [[panel(2, 2), panel(2, 2, x=1)], [panel(255, 255)], [panel(8, 8)]])
def test_a_matrix_that_is_left_out(panels):
    made = Made(config(led=matrix(*panels)))
    assert (made.each("shape"), made.notes) == ([None], {"matrix_left_out": {}})


def test_only_what_is_switched_on_gets_a_note():
    notes = Made(everything()).notes
    assert notes["connections"] == {"names": "MQTT, Alexa, Philips Hue, ESP-NOW"}
    assert notes.keys() >= {"infrared", "timers", "e131", "sync", "usermods", "clock", "brightness_factor"}
    live = {"en": True, "port": 5568, "mc": False, "dmx": {"uni": 1, "addr": 1, "mode": 4}}
    untouched = {
        "if": {"live": live, "sync": {"recv": {"bri": True}, "send": {"en": False, "dir": True}}},
        "timers": {"ins": [{"en": 1, "hour": 255, "macro": 0}]},
        "um": {"AudioReactive": {"enabled": False}},
    }
    assert not Made(config(**untouched)).notes


def slots(node):
    """Each list or object within, with each of its keys."""
    for key in node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from slots(node[key])


def said(file, board="esp32"):
    try:
        made = Made(file, board)
    except WledFileError as error:
        return str(error)
    return made.text + str(made.notes)


def test_nothing_private_is_kept():
    file = everything()
    for node, key in slots(file):
        if isinstance(node[key], str):
            node[key] = "MARKER"
    file["um"] = {"MARKER": {"MARKER": "MARKER"}}
    assert said(file) == said(everything())
    assert not re.search("MARKER|177", said(file))
    # Nor is text where a number belongs.
    for node, key in slots(file):
        kept, node[key] = node[key], "MARKER"
        assert "MARKER" not in said(file)
        node[key] = kept


def test_wrong_types_and_absurd_numbers_give_a_starter_or_an_error():
    odd = (
        None,
        True,
        -1,
        0,
        1,
        7,
        64,
        255,
        4097,
        65535,
        10**400,
        0.5,
        float("nan"),
        float("inf"),
        "",
        "7",
        [],
        [[]],
        {},
    )
    for seed in range(150):
        chance, file = random.Random(seed), everything()
        for node, key in chance.sample(list(slots(file)), 12):
            node[key] = chance.choice(odd)
        assert said(file, chance.choice((None, *starter.BOARDS))), seed
