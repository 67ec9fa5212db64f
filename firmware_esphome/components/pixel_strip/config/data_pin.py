"""A strip's data pin."""

import re
import unicodedata

import esphome.config_validation as cv
from esphome import pins
from esphome.components.esp32 import gpio
from esphome.const import CONF_MODE, CONF_NUMBER
from esphome.core import CORE

from ..boards import Board
from ..values.spelling import as_written

_GPIO = re.compile(r"(?:(?:GPIO|IO|PIN)[\s_-]*(?:NUM_)?)?([0-9]{1,4})")
_OUTPUT = {"output": True, "input": False, "open_drain": False, "pullup": False, "pulldown": False}


def _number(value: object) -> int | str:
    word = unicodedata.normalize("NFKC", str(as_written(value))).strip().upper()
    if found := _GPIO.fullmatch(word):
        return int(found[1])
    # Only ESPHome's table of a real board can resolve a printed name, such as D4.
    if CORE.is_host or not isinstance(value, str):
        raise cv.Invalid(f"Expected a pin such as GPIO16, but got '{value}'")
    return word


def data_pin(value: object) -> int:
    """Validate a pin, and tell ESPHome that it is in use."""
    options = dict(value) if isinstance(value, dict) else {CONF_NUMBER: value}
    options[CONF_NUMBER] = _number(options.get(CONF_NUMBER))
    if CORE.is_host:
        options.pop("ignore_strapping_warning", None)
    try:
        return int(pins.internal_gpio_output_pin_number(options))
    except cv.Invalid as error:
        # ESPHome's path leads into `mode:`, which the user never wrote.
        raise cv.Invalid(error.msg) from error


def check_simulated_pin(pin: int, board: Board) -> None:
    """Refuse on the host what ESPHome would refuse on the board that it simulates."""
    rules = gpio._esp32_validations[board.variant]
    try:
        rules.pin_validation(pin)
        rules.usage_validation({CONF_NUMBER: pin, CONF_MODE: _OUTPUT})
    except cv.Invalid as error:
        raise cv.Invalid(f"The host simulates an {board.model} (see host_board): {error.msg}") from error
