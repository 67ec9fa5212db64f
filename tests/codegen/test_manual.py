"""Holds the manual's examples and figures to the code."""

import re
from pathlib import Path

import pytest
import yaml
from esphome.components.pixel_strip.automation.actions import ACTIONS, CONDITIONS, KEYS
from esphome.components.pixel_strip.boards import BOARDS
from esphome.components.pixel_strip.config.schema import JOINED_SCHEMA, STRIP_SCHEMA, ZONE_SCHEMA

from tests.codegen.blocks import one, several
from tests.manual import code_blocks, esphome_examples, examples_with_lambdas

DOCS = Path(__file__).parents[2] / "docs"
CONFIGURATION = (DOCS / "reference" / "configuration.md").read_text("utf-8")
FIRMWARE = DOCS.parent / "firmware_esphome"
STARTERS = {path.stem: path.read_text("utf-8") for path in sorted(FIRMWARE.glob("esp32*.yaml"))}
EXAMPLES = esphome_examples() | {path.name: path.read_text("utf-8") for path in FIRMWARE.glob("examples/*.yaml")}


@pytest.mark.parametrize("starter", STARTERS)
@pytest.mark.parametrize("name", EXAMPLES)
def test_each_example_fits_each_starter_or_says_how(esphome, caplog, name, starter):
    example = re.sub(rf"GPIO\d+(.*)# On an {starter.upper()}: (GPIO\d+)", r"\2\1", EXAMPLES[name])
    # An example without strips goes beside the starter's, and calls it "desk".
    has_strips = re.search(r"^pixel_strip:|platform: pixel_strip", example, re.MULTILINE)
    block = None if has_strips else one(id="desk", pin=re.search(r"pin: (\w+)", STARTERS[starter])[1])
    variant = re.search(r"variant: (\w+)", STARTERS[starter])[1]
    assert "PixelStrip(" in esphome.generate(block, variant, example + "logger:")
    assert [record.message for record in caplog.records if record.levelname == "WARNING"] == []


def test_every_lambda_is_an_effect_that_the_test_board_compiles():
    examples = examples_with_lambdas()
    assert examples
    for example in examples:
        effects = [effect for light in yaml.safe_load(example)["light"] for effect in light["effects"]]
        assert len(re.findall(r"[ !]lambda\b", example)) == sum("addressable_lambda" in effect for effect in effects)


@pytest.mark.parametrize("name", code_blocks("cpp"))
def test_other_cpp_is_quoted_from_the_firmware(name):
    sources = (path.read_text("utf-8") for path in FIRMWARE.glob("components/*/*") if path.suffix in (".h", ".cpp"))
    assert any(code_blocks("cpp")[name] in source for source in sources)


def test_every_action_is_described():
    page = (DOCS / "reference" / "on-board.md").read_text("utf-8")
    names = (*KEYS, *(f"pixel_strip.{name}" for name in (*ACTIONS, *CONDITIONS)))
    assert [name for name in names if f"`{name}`" not in page] == []


def test_every_key_is_described():
    keys = (*STRIP_SCHEMA.schema, *ZONE_SCHEMA.schema, *JOINED_SCHEMA.schema)
    assert [key for key in keys if f"`{key}`" not in CONFIGURATION] == []


@pytest.mark.parametrize("board", BOARDS.values(), ids=BOARDS)
def test_the_table_of_boards(esphome, caplog, board):
    block = several(board.tx_channels, pixels=4096) | {"host_board": board.model}
    usable_pins = (4, 5, 10, 3) if board.tx_channels <= 4 else ()
    for strip, pin in zip(block["strips"], usable_pins, strict=False):
        strip["pin"] = pin
    pixels = int(re.search(r"holds about (\d+) pixels", esphome.refuse(block))[1])
    start = f"| {board.model} | {board.tx_channels} | {board.blocks} \N{MULTIPLICATION SIGN} {board.block_symbols} |"
    (row,) = (line for line in CONFIGURATION.splitlines() if line.startswith(start))
    *_, assumed, when_full, in_all = (cell.strip() for cell in row.strip("|").split("|"))
    assert (assumed, in_all) == (f"{board.free_ram_kb} KB", f"{pixels // 100 * 100:,}")

    def warns(total):
        for index, strip in enumerate(block["strips"]):
            strip["pixels"] = strip["max_pixels"] = (total + index) // board.tx_channels
        caplog.clear()
        esphome.accept(block)
        return "Memory may run short" in caplog.text

    if when_full == "None":
        assert warns(board.tx_channels)
    else:
        roomy = int(when_full.replace(",", ""))
        assert (warns(roomy), warns(roomy + 100)) == (False, True)
