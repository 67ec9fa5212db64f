"""Prints as JSON what validation makes of the boards whose life is simulated. Runs in ESPHome's environment."""

import json
import logging
import re
import tempfile
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

import yaml  # type: ignore[import-untyped]
from esphome import config as esphome_config
from esphome import loader
from esphome.core import CORE

from ..paths import COMPONENTS

type Document = dict[str, Any]

_PINS = (4, 5, 18, 19, 21, 22, 23, 25)
_MAX_PIXELS = 4096


def _module(name: str) -> ModuleType:
    return import_module(f"esphome.components.pixel_strip.{name}")


def _validate(document: Document) -> esphome_config.Config:
    base = {"esphome": {"name": "rig"}, "host": {}, "api": {}, "external_components": [{"source": str(COMPONENTS)}]}
    with tempfile.TemporaryDirectory() as folder:
        CORE.reset()
        CORE.config_path = Path(folder) / "rig.yaml"
        CORE.config_path.write_text(yaml.safe_dump(base | document), encoding="utf-8")
        return esphome_config.load_config({})


def _board(model: str, count: int, pixels: int, **keys: object) -> Document:
    """`pixels` are shared out between `count` strips, whose ids and names are the longest."""
    lengths = [pixels // count + (index < pixels % count) for index in range(count)]
    strips = [
        {"id": f"s{index}".ljust(32, "_"), "name": f"{index:02}{'ж' * 31}", "pin": _PINS[index]}
        | {"chip": "SK6812-RGBW", "pixels": length, "max_pixels": length}
        | keys
        for index, length in enumerate(lengths)
    ]
    return {"pixel_strip": {"host_board": model, "strips": strips}}


def _largest(model: str, count: int) -> Document:
    """Every channel in use, with as many pixels as pass. RGBW takes the most memory."""
    most = re.search(r"holds about (\d+) pixels", str(_validate(_board(model, count, count * _MAX_PIXELS)).errors))
    if not most or not _validate(_board(model, count, int(most[1]) + 1)).errors:
        raise SystemExit(f"The largest configuration of an {model} was not found")
    return _board(model, count, int(most[1]))


def _documents() -> Iterator[tuple[str, Document]]:
    for model, board in _module("boards").BOARDS.items():
        yield model, _largest(model, board.tx_channels)
    starter = yaml.load((COMPONENTS.parent / "esp32-c3.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    yield "The C3's starter", {"pixel_strip": starter["pixel_strip"] | {"host_board": "ESP32-C3"}}
    yield "A C3, one RGB strip", _board("ESP32-C3", 1, 3800, chip="TZ2812")
    layered = _board("ESP32", 1, 1500, chip="TX1816", ddp={})
    light = {"platform": "pixel_strip", "name": "Layer", "strip": layered["pixel_strip"]["strips"][0]["id"]}
    yield "An ESP32, `ddp:` and a light", layered | {"light": [light]}
    joined = _board("ESP32", 2, 1000)
    first, second = (strip["id"] for strip in joined["pixel_strip"]["strips"])
    parts = [first, {"light": second, "reverse": True, "space_before": 24}]
    lights = [{"id": f"j{n}".ljust(32, "_"), "name": f"{n:02}{'ж' * 31}", "parts": parts} for n in range(8)]
    yield "An ESP32, eight joined lights", {"pixel_strip": joined["pixel_strip"] | {"joined": lights}}


def _describe(name: str, document: Document) -> Document:
    config = _validate(document)
    if config.errors:
        raise SystemExit(f"{name} was refused: {config.errors}")
    plan = _module("config.plan").make_plan(config["pixel_strip"], config)
    budget = _module("memory.budget").count_memory(plan, config)
    return {
        "name": name,
        "pixels": sum(strip.config["max_pixels"] for strip in plan.strips),
        "controller_bytes": budget.controller_bytes,
        "counted_bytes": budget.counted_bytes,
        "own_effects_bytes": budget.own_effects_bytes,
        "effect_bytes": _module("memory.budget").OWN_EFFECT_BYTES,
        "assumed_bytes": plan.board.free_ram_kb * 1024,
        "item_bytes": _module("memory.budget").ITEM_BYTES,
        "tables": _module("codegen.tables").write_tables(plan, config),
    }


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    loader.install_meta_finder(COMPONENTS)
    print(json.dumps([_describe(name, document) for name, document in _documents()]))
