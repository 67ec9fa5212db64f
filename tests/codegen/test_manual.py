"""Holds the manual's examples and figures to the code."""

import re
from pathlib import Path

import pytest
import yaml
from esphome.components.pixel_strip.automation import ACTIONS, CONDITIONS, KEYS
from esphome.components.pixel_strip.boards import BOARDS
from esphome.components.pixel_strip.schema import STRIP_SCHEMA, ZONE_SCHEMA

from tests.codegen.blocks import one, several

DOCS = Path(__file__).parents[2] / "docs"
CONFIGURATION = (DOCS / "configuration.md").read_text("utf-8")


@pytest.mark.parametrize("page", ["chips.md", "configuration.md", "wiring.md"])
def test_the_example_is_valid(esphome, page):
    (example,) = map(yaml.safe_load, re.findall(r"```yaml\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL))
    block = example.pop("pixel_strip")
    assert esphome.accept(block, "esp32", yaml.safe_dump(example) if example else "")["strips"][0]["id"] == "desk"


@pytest.mark.parametrize("page", ["on-board.md", "streaming.md", "from-esphome.md"])
def test_each_example_generates_code(esphome, page):
    examples = re.findall(r"```yaml\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)
    assert examples
    for example in examples:
        block = None if "pixel_strip:" in example else one(id="desk", pin=5)
        assert "PixelStrip(" in esphome.generate(block, "esp32", example + "logger:")


def test_the_button_example_fits_a_starter(esphome):
    example = (DOCS.parent / "firmware_esphome" / "examples" / "button-and-motion.yaml").read_text("utf-8")
    assert '"pixel_strip.start_dimming"' in esphome.generate(None, "esp32", example)


def test_every_action_is_described():
    page = (DOCS / "on-board.md").read_text("utf-8")
    names = (*KEYS, *(f"pixel_strip.{name}" for name in (*ACTIONS, *CONDITIONS)))
    assert [name for name in names if f"`{name}`" not in page] == []


def test_every_key_is_described():
    assert [key for key in (*STRIP_SCHEMA.schema, *ZONE_SCHEMA.schema) if f"`{key}`" not in CONFIGURATION] == []


@pytest.mark.parametrize("board", BOARDS.values(), ids=BOARDS)
def test_the_table_of_boards(esphome, board):
    block = several(board.tx_channels, pixels=4096) | {"host_board": board.model}
    usable_pins = (4, 5, 10, 3) if board.tx_channels <= 4 else ()
    for strip, pin in zip(block["strips"], usable_pins, strict=False):
        strip["pin"] = pin
    pixels = int(re.search(r"holds about (\d+) pixels", esphome.refuse(block))[1])
    start = f"| {board.model} | {board.tx_channels} | {board.blocks} \N{MULTIPLICATION SIGN} {board.block_symbols} |"
    (row,) = (line for line in CONFIGURATION.splitlines() if line.startswith(start))
    assert row.endswith(f"| {board.free_ram_kb} KB | {pixels // 100 * 100:,} |")
