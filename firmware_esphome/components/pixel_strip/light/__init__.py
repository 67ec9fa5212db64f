"""`light: - platform: pixel_strip`: ESPHome's addressable light, as a layer of a strip."""

from typing import Any

import esphome.codegen as cg
import esphome.config_validation as cv
from esphome.components import light
from esphome.const import CONF_NUM_LEDS, CONF_OUTPUT_ID, CONF_PIN, CONF_POWER_SUPPLY
from esphome.core import CORE

from .. import const
from ..chip_timings.clocked import ONE_WIRE_ONLY, refuse_clock_keys
from ..config.plan import make_plan
from ..config.schema import STRIP_SCHEMA, PixelStrip, pixel_strip_ns
from ..config.stock_lights import HARDWARE_KEYS
from ..values import spelling
from .old_keys import translate

AUTO_LOAD = [const.DOMAIN]

StockLight = pixel_strip_ns.class_("StockLight", light.AddressableLight)

_LIGHT = light.ADDRESSABLE_LIGHT_SCHEMA.extend(
    {
        cv.GenerateID(CONF_OUTPUT_ID): cv.declare_id(StockLight),
        cv.GenerateID(const.CONF_PARENT_ID): cv.use_id(PixelStrip),
    }
).extend(cv.COMPONENT_SCHEMA)

_NO_PIN = "Give the light either 'pin:' or, for a strip in the 'pixel_strip:' block, 'strip:'"
_BELONGS_TO_THE_STRIP = cv.invalid("With 'strip:', set this on that strip in the 'pixel_strip:' block instead")

ON_A_STRIP = _LIGHT.extend(
    {cv.Required(const.CONF_STRIP): spelling.slug}
    | {cv.Optional(key): _BELONGS_TO_THE_STRIP for key in (*HARDWARE_KEYS, CONF_POWER_SUPPLY)}
)

_STRIP_VALIDATORS = {str(key): validator for key, validator in STRIP_SCHEMA.schema.items()}
_REQUIRED = (CONF_PIN, const.CONF_CHIP, CONF_NUM_LEDS)

ON_ITS_OWN_PIN = _LIGHT.extend(
    {
        (cv.Required if key in _REQUIRED else cv.Optional)(key): _STRIP_VALIDATORS[strip_key]
        for key, strip_key in HARDWARE_KEYS.items()
    }
)


def _validate(config: dict[str, Any]) -> Any:
    refuse_clock_keys(config)
    if const.CONF_STRIP in config:
        return ON_A_STRIP(config)
    if CONF_PIN not in config:
        # A light that came from spi_led_strip has no key to recognise it by: its pins are the SPI bus's.
        if "spi" in (CORE.raw_config or ()):
            raise cv.Invalid(f"{_NO_PIN}. If it was on the SPI bus, it can't move: {ONE_WIRE_ONLY}")
        raise cv.Invalid(_NO_PIN)
    return ON_ITS_OWN_PIN(translate(config))


CONFIG_SCHEMA = _validate


async def to_code(config: dict[str, Any]) -> None:
    """Make the light. `pixel_strip` has made its strip."""
    full_config: dict[str, Any] = CORE.config or {}
    strip = next(strip for strip in make_plan(full_config[const.DOMAIN], full_config).strips if strip.light is config)
    output = await light.new_light(config, await cg.get_variable(config[const.CONF_PARENT_ID]), strip.index)
    await cg.register_component(output, config)
