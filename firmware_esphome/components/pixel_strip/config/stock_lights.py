"""The `light:` entries of this platform, and the strips that those with a pin of their own bring."""

from collections.abc import Iterator, Mapping
from typing import Any

import esphome.config_validation as cv
from esphome.const import CONF_ID, CONF_NAME, CONF_NUM_LEDS, CONF_PIN, CONF_PLATFORM, CONF_POWER_SUPPLY

from .. import const
from ..protocol import limits
from ..values import spelling

_SAME_KEYS = (
    CONF_PIN,
    const.CONF_CHIP,
    const.CONF_SKIP,
    const.CONF_REVERSE,
    const.CONF_MAX_CURRENT,
    const.CONF_CHANNEL_CURRENT,
    const.CONF_DITHER,
    const.CONF_GAIN,
    const.CONF_GAIN_FRAMING,
    const.CONF_GAPS,
)
HARDWARE_KEYS = {key: key for key in _SAME_KEYS} | {
    CONF_NUM_LEDS: const.CONF_PIXELS,
    const.CONF_CHANNEL_COLORS: const.CONF_COLOR_ORDER,
}
"""The keys of a light with its own pin, and what a strip calls each."""


def lights(full_config: Mapping[str, Any], platform: str = const.DOMAIN) -> Iterator[tuple[list[Any], dict[str, Any]]]:
    """Yield each light of a platform, as the path for errors about it and its configuration."""
    for index, light in enumerate(full_config.get("light", ())):
        if light.get(CONF_PLATFORM) == platform:
            yield [cv.ROOT_CONFIG_PATH, "light", index], light


def own_strip(light: Mapping[str, Any]) -> dict[str, Any]:
    """Return the entry of `strips:` that a light with its own pin stands for."""
    # Saved settings are tied to the id. It is made from the pin, since such a light may have no id or name.
    strip_id = f"gpio{light[CONF_PIN]}"
    try:
        name = spelling.name(light.get(CONF_NAME))
    except cv.Invalid:
        name = strip_id.upper()
    keys = HARDWARE_KEYS | {CONF_POWER_SUPPLY: CONF_POWER_SUPPLY}
    return {
        CONF_ID: strip_id,
        CONF_NAME: name,
        const.CONF_MAX_PIXELS: min(light[CONF_NUM_LEDS] + light.get(const.CONF_SKIP, 0), limits.MAX_PIXELS),
    } | {strip_key: light[key] for key, strip_key in keys.items() if key in light}
