"""Reads the keys of ESPHome's own strip platforms, so that moving a light takes little more than its platform."""

import logging
from typing import Any

import esphome.config_validation as cv
from esphome.const import CONF_INVERTED, CONF_NUM_LEDS, CONF_PIN

from ..chip_timings.catalogue import Catalogue
from ..chip_timings.clocked import refuse_clocked_chip
from ..const import CONF_CHANNEL_COLORS, CONF_CHIP
from ..values import spelling

_LOGGER = logging.getLogger(__name__)

_COUNT_KEYS = (CONF_NUM_LEDS, "pixels")
_ORDER_KEYS = (CONF_CHANNEL_COLORS, "rgb_order", "color_order", "type")
_CHIPSET_KEYS = ("chipset", "variant")
_TIMING_KEYS = ("bit0_high", "bit0_low", "bit1_high", "bit1_low", "reset_high", "reset_low")
# Pixel Strip shares out the RMT and paces its frames itself.
_NEEDLESS_KEYS = ("rmt_channel", "rmt_symbols", "use_dma", "use_psram", "max_refresh_rate", "method")
# Names of whole families, and the profile that suits most of their members.
_FAMILIES = {"ws2812": "WS2812B", "ws2812x": "WS2812B", "neopixel": "WS2812B", "800kbps": "WS2812B"}
_WITH_WHITE = {"SK6812": "SK6812-RGBW"}


def _merge(config: dict[str, Any], keys: tuple[str, ...]) -> None:
    """Move the value of whichever of `keys` is given to the first of them."""
    given = [key for key in keys if key in config]
    if len(given) > 1:
        raise cv.Invalid(f"'{given[0]}' already says this: remove '{given[1]}'", [given[1]])
    if given:
        config[keys[0]] = config.pop(given[0])


def _switch(config: dict[str, Any], key: str) -> bool:
    with cv.prepend_path([key]):
        return spelling.switch(config.pop(key, False))


def _read_order(config: dict[str, Any]) -> None:
    for key in set(_ORDER_KEYS) & set(config):
        with cv.prepend_path([key]):
            config[key] = spelling.color_order(config[key])
    _merge(config, _ORDER_KEYS)
    white_last, white_first = _switch(config, "is_rgbw"), _switch(config, "is_wrgb")
    if not (white_last or white_first):
        return
    order = config.get(CONF_CHANNEL_COLORS, "")
    if (white_last and white_first) or len(order) != 3:
        line = f"{CONF_CHANNEL_COLORS}: {order if len(order) == 4 else (order or 'GRB') + 'W'}"
        raise cv.Invalid(
            f"Write all four channels in one line instead: '{line}'", ["is_rgbw" if white_last else "is_wrgb"]
        )
    config[CONF_CHANNEL_COLORS] = f"{order}W" if white_last else f"W{order}"


def _chip_for(config: dict[str, Any]) -> str:
    key = next((key for key in (*_CHIPSET_KEYS, *_TIMING_KEYS) if key in config), None)
    advice = "Write 'chip:' and the part number of the LEDs, such as 'chip: WS2812B'"
    if key not in _CHIPSET_KEYS:
        raise cv.Invalid(f"The timing comes from the chip's datasheet. {advice}", [key] if key else [])
    with cv.prepend_path([key]):
        name = spelling.text(config.pop(key))
        refuse_clocked_chip(name)
        try:
            chip = Catalogue().find(_FAMILIES.get(spelling.squash(name), name)).key
        except cv.Invalid as error:
            raise cv.Invalid(
                f"There is no built-in profile for the {name}. Write 'chip: {name.upper()}' instead, and describe it "
                "from its datasheet under 'chips:' in a 'pixel_strip:' block"
            ) from error
    chip = _WITH_WHITE.get(chip, chip) if "W" in config.get(CONF_CHANNEL_COLORS, "") else chip
    _LOGGER.warning(
        "Taking '%s: %s' for 'chip: %s'. Write that instead, or the exact chip: timing and current depend on it",
        key,
        name,
        chip,
    )
    return chip


def _read_pin(config: dict[str, Any]) -> None:
    pin = config[CONF_PIN] = dict(config[CONF_PIN]) if isinstance(config[CONF_PIN], dict) else config[CONF_PIN]
    with cv.prepend_path([CONF_PIN]):
        inverted = isinstance(pin, dict) and _switch(pin, CONF_INVERTED)
    if _switch(config, "invert") or inverted:
        raise cv.Invalid(
            "Pixel Strip can't invert its data. Use a level shifter that doesn't invert, such as a 74AHCT125, and "
            "write the pin alone, as in 'pin: GPIO16'",
            [CONF_PIN],
        )


def translate(written: dict[str, Any]) -> dict[str, Any]:
    """Return a light's configuration in this platform's own keys."""
    config = written.copy()
    _read_pin(config)
    _merge(config, _COUNT_KEYS)
    _read_order(config)
    if CONF_CHIP not in config:
        config[CONF_CHIP] = _chip_for(config)
    if needless := [key for key in (*_CHIPSET_KEYS, *_TIMING_KEYS, *_NEEDLESS_KEYS) if key in config]:
        _LOGGER.warning("A pixel_strip light has no use for these, so they can go: %s", ", ".join(needless))
    for key in needless:
        del config[key]
    return config
