import re
from pathlib import Path

import pytest
from esphome.components.pixel_strip import const
from esphome.components.pixel_strip.protocol import limits

from tests.codegen.blocks import one, several, strip, zone

COMPONENTS = Path(const.__file__).parents[1]


def two(first=None, **second):
    return {"strips": [strip(0, **(first or {})), strip(1, **second)]}


@pytest.mark.parametrize(
    ("block", "error"),
    [
        ({"strips": []}, "strips: List at least one strip"),
        (two(pin="gpio 4"), "strips.1.pin: GPIO4 is already used by the strip 's0'"),
        (two(id="S0"), "strips.1.id: The id 's0' is already used by a strip"),
        (one(zones=[zone(id="s0")]), "strips.0.zones.0.id: The id 's0' is already used by a strip"),
        (two({"zones": [zone()]}, zones=[zone()]), "strips.1.zones.0.id: The id 'z0' is already used by a zone"),
        (two({"ddp": {}}, ddp={"port": 4048}), "strips.1.ddp: The DDP port 4048 is already used by the strip 's0'"),
        (one(max_pixels=59), "strips.0.pixels: The strip has 60 pixels, but max_pixels is 59"),
        (one(max_pixels=60, skip=1), "strips.0.pixels: The strip has 61 pixels with the skipped ones"),
        (one(pixels=4096, skip=1), "strips.0.pixels: The strip has 4097 pixels with the skipped ones, but the limit"),
        (one(zones=[zone(last=60)]), "strips.0.zones.0.to: Pixels count from 0, so the last of 's0' is 59"),
        (one(zones=[zone(first=10)]), "strips.0.zones.0.from: from (10) is after to (9)"),
        (one(zones=[zone(n) for n in range(33)]), "strips.0.zones.32: A board holds 32 zones"),
        (one(gain="5mA"), "strips.0.gain: The TZ2812 has no adjustable gain"),
        (one(gain_framing="header"), "strips.0.gain_framing: The TZ2812 has no adjustable gain"),
        (one(chip="TX1816", gain="20mA"), "strips.0.gain: The TX1816's gain goes from 710 uA to 12 mA"),
        (one(max_current="17mA"), "strips.0.max_current: A limit of 17 mA can't be kept: the pixels draw 18 mA"),
        (one(max_current="18mA", skip=1), "strips.0.max_current: A limit of 18 mA can't be kept"),
        (two() | {"max_current": "35mA"}, "max_current: A limit of 35 mA can't be kept: the pixels draw 36 mA"),
        (two(chip="ZH1809") | {"max_current": "5A"}, "max_current: The board's max_current is for strips on one"),
        (one(power_supply="psu"), "strips.0.power_supply: Couldn't find ID 'psu'"),
    ],
)
def test_refusals_name_the_place_and_the_cause(esphome, block, error):
    assert esphome.refuse(block).startswith(error)


@pytest.mark.parametrize(
    "block",
    [
        one(max_pixels=61, skip=1),
        one(pixels=4096),
        one(id="a" * 32, name="é" * 32),
        one(zones=[zone(n, 59, 59) for n in range(32)]),
        one(max_current="18mA"),
        two() | {"max_current": "36mA"},
        two({"max_current": "1A"}, chip="ZH1809", max_current="1A"),
        two({"ddp": {}}, ddp={"port": 4049}),
    ],
)
def test_the_limits_themselves_are_allowed(esphome, block):
    assert len(esphome.accept(block)["strips"]) == len(block["strips"])


@pytest.mark.parametrize("on_host", [False, True])
@pytest.mark.parametrize(
    ("board", "pin", "cause"),
    [("esp32", 34, "does not support output"), ("esp32", 6, "flash"), ("esp32c3", 22, "must be 0-21")],
)
def test_a_pin_that_cannot_drive(esphome, on_host, board, pin, cause):
    error = esphome.refuse(one(pin=pin) | {"host_board": board}) if on_host else esphome.refuse(one(pin=pin), board)
    assert error.startswith("strips.0.pin: ")
    assert cause in error


def test_a_pin_that_another_component_uses(esphome):
    errors = esphome.load(one(), "esp32", "power_supply: [{id: psu, pin: GPIO4}]").errors
    assert {error.msg for error in errors} == {"Pin 4 is used in multiple places"}


def test_three_strips_on_a_c3_are_refused_and_two_pass(esphome):
    assert esphome.refuse(several(3), "esp32c3").startswith("strips.2: The ESP32-C3 has 2 channels")
    assert len(esphome.accept(several(2), "esp32c3")["strips"]) == 2


def test_the_host_plays_an_esp32_unless_told_otherwise(esphome):
    assert esphome.refuse(several(9)).startswith("strips.8: The ESP32 has 8 channels")
    assert "The ESP32-C3 has 2 channels" in esphome.refuse(several(3) | {"host_board": "esp32c3"})
    assert esphome.refuse(one() | {"host_board": "esp32"}, "esp32").startswith("host_board: ")


@pytest.mark.parametrize("board", ["esp32c2", "esp8266"])
def test_a_board_with_no_rmt(esphome, board):
    assert f"can't run on the {board.upper()}" in esphome.refuse(one(), board)


def test_an_id_that_would_not_compile(esphome):
    assert "uses the name 'pixels'" in esphome.refuse(one(), extra="power_supply: [{id: pixels, pin: 5}]")


@pytest.mark.parametrize("limit", ["MAX_PIXELS", "MAX_ZONES", "MAX_ID_BYTES", "MAX_NAME_BYTES"])
def test_the_limits_are_those_of_the_firmware(limit):
    source = (COMPONENTS / "pixel_strip_engine" / "protocol_limits.h").read_text()
    assert int(re.search(rf"{limit} = (\d+);", source)[1]) == getattr(limits, limit)
