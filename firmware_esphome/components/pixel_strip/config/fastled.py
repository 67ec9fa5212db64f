"""Warns of lambdas that lost the FastLED library when their light moved to this platform."""

import logging
import re
from collections.abc import Iterator, Mapping
from typing import Any

from esphome.const import CONF_ESPHOME, CONF_LIBRARIES
from esphome.core import Lambda

_LOGGER = logging.getLogger(__name__)

_FASTLED_NAME = re.compile(
    r"(?<![\w.>])(?:FastLED|CRGB\w*|CHSV\w*|EVERY_N_\w+|(?:Rainbow|Party|Heat|Lava|Ocean|Cloud|Forest)Colors_p"
    r"|ColorFromPalette|HeatColor|fill_(?:solid|rainbow)|fadeToBlackBy|hsv2rgb_\w+|nblend|beat(?:sin)?(?:8|16|88)"
    r"|(?:random|inoise|sin|cos|scale)(?:8|16)|n?scale8_video|(?:qadd|qsub|triwave|quadwave|cubicwave)8)\b"
)
_NOT_CODE = re.compile(r'//[^\n]*|/\*.*?\*/|"(?:\\.|[^"\\])*"', re.DOTALL)


def _lambdas(config: object) -> Iterator[str]:
    if isinstance(config, Lambda):
        yield config.value
    elif isinstance(config, Mapping | list):
        for entry in config.values() if isinstance(config, Mapping) else config:
            yield from _lambdas(entry)


def warn_of_missing_fastled(full_config: Mapping[str, Any]) -> None:
    """Name the cause before the compiler fails. It only warns, since a header of the user's may define the names."""
    platforms = [light["platform"] for light in full_config.get("light", ())]
    if any("fastled" in name.lower() for name in (*platforms, *full_config[CONF_ESPHOME].get(CONF_LIBRARIES, ()))):
        return
    names = {name for code in _lambdas(full_config) for name in _FASTLED_NAME.findall(_NOT_CODE.sub(" ", code))}
    if names:
        _LOGGER.warning(
            "A lambda uses %s of the FastLED library, which only ESPHome's fastled platforms bring. Unless you define "
            "them yourself, it won't compile: use ESPHome's Color, ESPHSVColor and random_uint32() instead. "
            "Pixel Strip's docs/guide/from-esphome.md has a table",
            ", ".join(sorted(names)),
        )
