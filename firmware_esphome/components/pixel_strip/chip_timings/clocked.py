"""Recognises a strip with a clock wire, so that its refusal names the cause."""

from collections.abc import Mapping
from typing import Any

import esphome.config_validation as cv
from esphome.const import CONF_CLOCK_PIN, CONF_DATA_PIN, CONF_DATA_RATE, CONF_PIN, CONF_SPI_ID

from ..const import CONF_CHIP
from ..values.spelling import squash

# How their part numbers start. ESPHome's own platforms know the first nine.
_CLOCKED_CHIPS = (
    *("apa102", "dotstar", "lpd6803", "lpd8806", "p9813", "sk9822", "sm16716", "ws2801", "ws2803"),
    *("apa107", "hd107", "hd108"),
)
_CLOCK_KEYS = (CONF_CLOCK_PIN, CONF_DATA_RATE, CONF_SPI_ID)

ONE_WIRE_ONLY = (
    "Pixel Strip drives only chips with one data wire and no clock. "
    "Keep a clocked strip on ESPHome's spi_led_strip, fastled_spi or neopixelbus, which can run beside it"
)


def refuse_clocked_chip(name: str) -> None:
    """Raise if this is the name of a chip that needs a clock."""
    if squash(name).startswith(_CLOCKED_CHIPS):
        raise cv.Invalid(f"The {name} needs a clock wire. {ONE_WIRE_ONLY}")


def refuse_clock_keys(config: Any) -> Any:
    """Pass on a strip or a light, unless it has the keys of a clocked one."""
    if not isinstance(config, Mapping):
        return config
    for key in _CLOCK_KEYS:
        if key in config:
            raise cv.Invalid(f"'{key}' is for a strip with a clock wire. {ONE_WIRE_ONLY}", [key])
    if CONF_DATA_PIN in config:
        for key in (CONF_CHIP, "chipset", "variant"):
            with cv.prepend_path([key]):
                refuse_clocked_chip(str(config.get(key, "")))
        raise cv.Invalid(f"Write '{CONF_PIN}' for the data pin", [CONF_DATA_PIN])
    return config
