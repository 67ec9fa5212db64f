import pytest
from esphome import yaml_util

from tests.codegen.blocks import OWN_CHIP, one, zone


def written(key, text):
    """A block with one value exactly as it is typed, for YAML to make of it what it will."""
    keys = {"id": "desk", "name": "Desk", "pin": "4", "chip": "TX1816", "pixels": "60", key: text}
    return "\n  strips:\n    -\n" + "".join(f"      {key}: {text}\n" for key, text in keys.items())


@pytest.mark.parametrize(
    ("key", "spellings", "clean"),
    [
        ("max_current", ["2A", "2 A", "2a", "2000ma", "2000 mA", "2.0 Amps", "2,0 A", "2\u00a0A"], "2 A"),
        ("max_current", [".5A", "0,500 A", "500MA"], "500 mA"),
        ("pin", ["16", "GPIO16", "gpio 16", "gpio_16", "IO16", "'16'", "016", "{number: gpio16}"], 16),
        ("pixels", ["60", "'60'", "060", "60.0"], 60),
        ("color_order", ["grb", "G R B", "g-r-b"], "GRB"),
        ("color_order", ["wrgb"], "WRGB"),
        ("id", ["kuche_links", "Küche-Links", "küche links"], "kuche_links"),
        ("id", ["Søren's Straße"], "soren_s_strasse"),
        ("id", ["_a__1"], "_a__1"),
        ("name", ["007"], "007"),
        ("name", ["1.10"], "1.10"),
        ("name", ["Cafe\u0301", "' Café '"], "Café"),
        ("power_on", ["on", "'on'", "ON", "true"], "on"),
        ("power_on", ["off", "'Off'"], "off"),
        ("gain_framing", ["header16", "Header 16"], "header16"),
        ("gain_framing", ["none", "None"], "none"),
        ("transition", ["1.5s", "1500 MS", "1,5 seconds"], "1.5 s"),
        ("transition", ["0", "0s"], "0 ms"),
        ("white_temperature", ["3000", "3000K", "3000 k"], "3000 K"),
        ("white_balance", ["{red: 80%}", "{red: 80 %}", "{red: 0.8}"], {"red": "80 %"}),
        ("gamma", ["2.2", "2,2", "'2.2'"], 2.2),
        ("reverse", ["true", "Yes", "ON", "1"], True),
        ("ddp", ["", "{}", "true", "{port: '4048'}"], {"port": 4048}),
        (
            "ddp",
            [f"{{timeout: {word}}}" for word in ("Never", "none", "off", "0", "0s")],
            {"port": 4048, "timeout": "0 ms"},
        ),
        ("ddp", ["{timeout: 1 minute}", "{timeout: 60s}"], {"port": 4048, "timeout": "1 min"}),
    ],
)
def test_what_people_type_works_like_the_clean_form(esphome, key, spellings, clean):
    for spelling in spellings:
        assert esphome.accept(written(key, spelling))["strips"][0][key] == clean, spelling


@pytest.mark.parametrize("reset", ["80us", "80 \N{MICRO SIGN}s", "80\N{GREEK SMALL LETTER MU}S", "0.08 ms", "80000NS"])
def test_microseconds_in_any_spelling(esphome, reset):
    assert esphome.accept(one() | {"chips": [OWN_CHIP | {"reset": reset}]})["chips"][0]["reset"] == "80 us"


@pytest.mark.parametrize(
    ("key", "text", "cause"),
    [
        ("max_current", "2", "needs one of the units uA, mA, A"),
        ("max_current", "10 W", "needs one of the units"),
        ("max_current", "2000 mAh", "needs one of the units"),
        ("max_current", "1,500 mA", "write 1500 or 1.500"),
        ("max_current", "0A", "must be from 1 mA"),
        ("max_current", "-2A", "must be from 1 mA"),
        ("max_current", "9" * 500 + "A", "Expected a value such as 2 A"),
        ("pixels", "0", "from 1 to 4096"),
        ("pixels", "4097", "from 1 to 4096"),
        ("pixels", "1.000", "whole number"),
        ("pixels", "true", "whole number"),
        ("pin", "D4", "Expected a pin such as GPIO16"),
        ("color_order", "GRG", "not an order of RGB or RGBW"),
        ("id", "书桌", "a-z, 0-9 and _"),
        ("id", "a" * 33, "33 bytes long, and the limit is 32"),
        ("name", "é" * 32 + "a", "65 bytes long, and the limit is 64"),
        ("name", "' '", "can't be empty"),
        ("name", "on", "put it in quotes"),
        ("name", '"a\\nb"', "U+000A"),
        ("gamma", ".nan", "from 1 to 4"),
        ("gamma", "4.1", "from 1 to 4"),
        ("transition", "400", "needs one of the units"),
        ("transition", "61s", "from 0 s to 60 s"),
        ("white_temperature", "6501", "from 2000 K to 6500 K"),
        ("power_on", "last", "not one of restore, on, off"),
        ("ddp", "false", "leave 'ddp' out"),
    ],
)
def test_a_value_that_is_wrong_or_unclear_is_refused(esphome, key, text, cause):
    error = esphome.refuse(written(key, text))
    assert error.startswith(f"strips.0.{key}: ")
    assert cause in error


def test_substitutions_work(esphome):
    assert esphome.accept(written("pixels", "${n}"), extra="substitutions: {n: 75}")["strips"][0]["pixels"] == 75


def test_what_esphome_config_prints_can_be_read_back(esphome):
    block = one(max_current="1.25A", transition="1s", white_balance={"red": "1%"}, power_on="on", zones=[zone()])
    printed = yaml_util.dump(esphome.accept(block | {"chips": [OWN_CHIP]}))
    again = esphome.accept("\n  " + printed.replace("\n", "\n  "))
    assert yaml_util.dump(again) == printed
