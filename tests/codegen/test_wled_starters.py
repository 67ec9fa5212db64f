"""ESPHome accepts the starters that the integration makes of WLED's configuration."""

import base64
import importlib
import sys
from pathlib import Path
from types import ModuleType

import pytest
import yaml
from esphome import config as esphome_config
from esphome import config_validation as cv
from esphome.components.pixel_strip import boards, const
from esphome.components.pixel_strip.chip_timings.catalogue import Catalogue, own_chip
from esphome.components.pixel_strip.config.data_pin import check_simulated_pin
from esphome.core import CORE

from tests.wled.configs import config, everything, output, row

FIRMWARE = Path(const.__file__).parents[2]
INTEGRATION = FIRMWARE.parent / "custom_components/pixel_strip"

# The packages above it import Home Assistant, which this environment lacks, so empty ones stand in.
for name in ("integration", "integration.client", "integration.wled"):
    sys.modules[name] = ModuleType(name)
    sys.modules[name].__path__ = [str(INTEGRATION.joinpath(*name.split(".")[1:]))]
starter = importlib.import_module("integration.wled.starter")

CHIPS = [*starter.chips.BY_TYPE.values(), *starter.chips.BY_TYPE_AND_LED_MA.values()]


def validate(path, file, board):
    text = starter.starter_for(file, board=board, version=const.VERSION, source_url="").yaml
    local = f"packages: [!include {FIRMWARE}/base.yaml]\nexternal_components: [{{source: {FIRMWARE}/components}}]\n"
    path.write_text(text[: text.index("packages:")] + local)
    secrets = {"wifi_ssid": "home", "wifi_password": "password", "api_key": base64.b64encode(bytes(range(32))).decode()}
    path.with_name("secrets.yaml").write_text(yaml.safe_dump(secrets))
    CORE.reset()
    CORE.config_path = path
    result = esphome_config.load_config({})
    assert not result.errors
    return result["pixel_strip"]


def test_a_starter_with_everything_is_valid(esphome):
    assert len(validate(esphome.path, everything(), "esp32")["strips"]) == 3


@pytest.mark.parametrize(
    ("board", "outputs"),
    [("esp32", row(4000, 4000)), ("esp32-s3", row(4000, 4000, type=30)), ("esp32-c3", [output(16, 5000, type=29)])],
)
def test_a_starter_that_fills_the_memory_is_valid(esphome, board, outputs):
    validate(esphome.path, config(*outputs, led={"maxpwr": 100}), board)


@pytest.mark.parametrize("model", starter.MODELS.values(), ids=starter.BOARDS)
def test_the_boards_are_the_components(model):
    board = boards.BOARDS[model.name]

    def accepted(pin):
        try:
            check_simulated_pin(pin, board)
        except cv.Invalid:
            return False
        return True

    assert model.strips == board.tx_channels
    assert all(model.takes(pin, output=True) == accepted(pin) for pin in range(60))


def test_the_chips_are_the_components():
    for chip in CHIPS:
        own = [own_chip(yaml.safe_load("\n".join([f"key: {chip.key}", *chip.profile])))] if chip.profile else []
        profile = Catalogue(own).find(chip.key)
        figures = profile.voltage_mv // 1000, profile.idle_ua, len(profile.color_order), profile.bits
        assert figures == (chip.volts, chip.idle_ua, chip.channels, chip.bits), chip.key
