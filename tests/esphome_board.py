"""One board with the examples' buttons and sensors, every action, stock lights, DDP and updates, compiled once."""

import json
import random
import re
from itertools import product
from pathlib import Path

import yaml

from devkit.chips import CHIPS
from devkit.paths import ROOT
from tests.manual import examples_with_lambdas

CHIP = CHIPS["TZ2812"]
RGBW_CHIP = CHIP.with_order("GRBW")
# Each strip's pin, chips and length.
WIRING = {
    "hall": (16, CHIP, 60),
    "desk": (17, CHIP, 20),
    "wall": (18, CHIP, 600),
    "cove": (19, RGBW_CHIP, 10),
    "shelf": (21, CHIP, 20),
    "own_pin": (22, RGBW_CHIP, 30),
    "hob": (23, CHIP, 60),
    "sink": (25, CHIP, 40),
}
WALL_PORT, COVE_PORT = 14048, 14049
OTA_PORT = 18082
# Every channel is taken, so the lights with a shape are zones of the wall. These are their pixels.
ON_THE_WALL = {
    "stairs": slice(0, 180),
    "sign": slice(180, 436),
    "tile_1": slice(436, 500),
    "tile_2": slice(500, 564),
    "badge": slice(564, 599),
}
STEP_MS, HOLD_MS = 60, 400
# The badge is a map: 7 columns and 5 rows, wired in no order.
BADGE_CELLS = tuple(random.Random(1).sample(list(product(range(7), range(5))), 35))
BANNER = {"width": 16, "height": 8, "start": "bottom_right", "tile_width": 8, "tile_start": "top_right"}


def _example(name):
    """The example as it stands, but for a shorter wait, and with a file for each pin: a PC has none to read."""
    text = (ROOT / "firmware_esphome" / "examples" / name).read_text()
    text, pins = re.subn(
        r"- id: (\w+)\n +platform: gpio\n(?: +#.*\n)* +pin: .*\n",
        r'- id: \1\n    platform: template\n    lambda: return read_pin("\1");\n',
        text,
    )
    assert pins == 2
    block = re.search(r"^pixel_strip:\n(?: .*\n)+", text, re.MULTILINE)[0]
    return yaml.safe_load(block)["pixel_strip"], text.replace(block, "").replace("time: 2min", "time: 1s")


def _manual_effects():
    """Every effect that the manual writes in C++, as lines of a light's `effects:`."""
    lights = [light for example in examples_with_lambdas() for light in yaml.safe_load(example)["light"]]
    return "".join(f"      - {json.dumps(effect)}\n" for light in lights for effect in light["effects"])


def _shaped_example(name):
    """The shape of the example's strip, and its sensors with shorter times."""
    block, rest = _example(name)
    sensors = rest[rest.index("binary_sensor:\n") :]
    times = sensors.replace("${step_time}", f"{STEP_MS}ms").replace("${hold_time}", f"{HOLD_MS}ms")
    return block["strips"][0]["shape"], times


STAIRS, _stairs_sensors = _shaped_example("stairs.yaml")
SIGN, _sign_sensors = _shaped_example("matrix.yaml")
_badge = "x (cm);y (cm)\n" + "".join(f"{x * 1.5};{y * 2.5}\n".replace(".", ",") for x, y in BADGE_CELLS)
_shapes = {"stairs": STAIRS, "sign": SIGN, "badge": {"type": "map", "points": _badge}}
_wall_zones = [
    {"id": zone, "name": zone.title(), "from": pixels.start, "to": pixels.stop - 1, "shape": _shapes.get(zone, "line")}
    for zone, pixels in ON_THE_WALL.items()
]
_banner = {"id": "banner", "name": "Banner", "parts": ["tile_1", "tile_2"], "shape": {"type": "matrix", **BANNER}}

_example_block, _example_rest = _example("button-and-motion.yaml")
_kitchen_block, _kitchen_rest = _example("joined-kitchen.yaml")
for _sensors in (_kitchen_rest, _stairs_sensors, _sign_sensors):
    _example_rest = _example_rest.replace("binary_sensor:\n", _sensors)
_kitchen_strips = [strip | {"pin": WIRING[strip["id"]][0]} for strip in _kitchen_block["strips"]]
_kitchen = _kitchen_block["joined"][0] | {
    f"on_turn_{way}": [{"logger.log": f"kitchen went {way}"}] for way in ("on", "off")
}
_own_block, _own_rest = Path(__file__).with_suffix(".yaml").read_text().split("\n---\n")
_own_rest = _own_rest.replace("      # The manual's effects go here.\n", _manual_effects())
_own_strips = [
    strip | {"zones": _wall_zones} if strip["id"] == "wall" else strip for strip in yaml.safe_load(_own_block)
]
BLOCK = {"strips": _example_block["strips"] + _own_strips + _kitchen_strips, "joined": [_kitchen, _banner]}
EXTRA = f"{_example_rest}{_own_rest}esphome: {{includes: ['{Path(__file__).with_name('esphome_board_pins.h')}']}}\n"


def watch(firmware, strip):
    return firmware.watch(*WIRING[strip])


async def set_input(firmware, sensor, active):
    # ESPHome takes a pin's first level for its initial state, which is no press.
    await firmware.until_logged(f"{sensor.removesuffix('_tap')} is low")
    path = firmware.records.parent / sensor
    path.touch() if active else path.unlink()


async def listening(firmware):
    for port in (WALL_PORT, COVE_PORT):
        await firmware.until_logged(f"listens on UDP port {port}")


async def run(control, action, **variables):
    """Run one of the board's `api: actions:`, and wait until it has."""
    _, actions = await control.api.list_entities_services()
    await control.api.execute_service(next(each for each in actions if each.name == action), variables)
    await control.send("sync")
