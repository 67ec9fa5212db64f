"""The keys of the `pixel_strip:` block, each checked on its own. `plan` checks them against each other."""

import esphome.codegen as cg
import esphome.config_validation as cv
from esphome import automation
from esphome.components import power_supply
from esphome.const import (
    CONF_FROM,
    CONF_ID,
    CONF_NAME,
    CONF_ON_TURN_OFF,
    CONF_ON_TURN_ON,
    CONF_PIN,
    CONF_PORT,
    CONF_POWER_SUPPLY,
    CONF_TIMEOUT,
    CONF_TO,
    CONF_TRIGGER_ID,
)

from .. import const
from ..boards import BOARDS
from ..chip_timings.catalogue import own_chip
from ..chip_timings.clocked import refuse_clock_keys
from ..chip_timings.profile import channel_current
from ..values import spelling
from ..values.quantities import CURRENT_UA, DURATION_MS, PERCENT, TEMPERATURE_K
from .data_pin import data_pin

pixel_strip_ns = cg.esphome_ns.namespace("pixel_strip")
PixelStrip = pixel_strip_ns.class_("PixelStrip", cg.Component)
SwitchedTrigger = pixel_strip_ns.class_("SwitchedTrigger", automation.Trigger.template())

BALANCE_CHANNELS = ("red", "green", "blue", "white")

_max_current = CURRENT_UA.between("1 mA", "1000 A")
_pixel_count = spelling.whole(1, const.MAX_PIXELS)
_pixel_index = spelling.whole(0, const.MAX_PIXELS - 1)


def _gamma(value: object) -> float:
    try:
        gamma = float(str(value).replace(",", "."))
    except ValueError:
        gamma = 0
    if not 1 <= gamma <= 4:
        raise cv.Invalid(f"Expected a number from 1 to 4, such as 2.8, but got '{value}'")
    return round(gamma, 2)


def _balance(value: object) -> str:
    # ESPHome's own percentages may be written as fractions.
    if not isinstance(value, bool) and isinstance(value, int | float) and 0 < value <= 1:
        value = f"{value * 100:.0f}%"
    return PERCENT.between("1%", "100%")(value)


def _stream_timeout(value: object) -> str:
    # YAML reads a bare off or no as false.
    never = value is False or (isinstance(value, str) and spelling.squash(value) in ("never", "none", "off"))
    return DURATION_MS.between("0 s", "1 h")(0 if never else value)


_DDP_SCHEMA = cv.Schema(
    {
        cv.Optional(CONF_PORT, default=const.DEFAULT_DDP_PORT): spelling.whole(1, 65535),
        cv.Optional(const.CONF_UNTYPED): spelling.choice(("auto", "rgb", "rgbw")),
        cv.Optional(const.CONF_WAKES): spelling.switch,
        cv.Optional(const.CONF_FULL_BRIGHTNESS): spelling.switch,
        cv.Optional(CONF_TIMEOUT): _stream_timeout,
    }
)


def _ddp(value: object) -> dict[str, object]:
    if value is not None and value is not True and not isinstance(value, dict):
        raise cv.Invalid(f"Write 'ddp: {{port: {const.DEFAULT_DDP_PORT}}}' to listen, or leave 'ddp' out")
    return dict(_DDP_SCHEMA(value if isinstance(value, dict) else {}))


_TRIGGERS = {
    cv.Optional(key): automation.validate_automation({cv.GenerateID(CONF_TRIGGER_ID): cv.declare_id(SwitchedTrigger)})
    for key in (CONF_ON_TURN_ON, CONF_ON_TURN_OFF)
}

ZONE_SCHEMA = cv.Schema(
    {
        cv.Required(CONF_ID): spelling.slug,
        cv.Required(CONF_NAME): spelling.name,
        cv.Required(CONF_FROM): _pixel_index,
        cv.Required(CONF_TO): _pixel_index,
        cv.Optional(const.CONF_LAYOUT, default="plain"): spelling.choice(("plain", "reversed", "mirrored")),
        **_TRIGGERS,
    }
)

# A setting that is left out takes its default from pixel_strip_engine/settings.h.
STRIP_SCHEMA = cv.Schema(
    {
        cv.Required(CONF_ID): spelling.slug,
        cv.Required(CONF_NAME): spelling.name,
        cv.Required(CONF_PIN): data_pin,
        cv.Required(const.CONF_CHIP): spelling.text,
        cv.Required(const.CONF_PIXELS): _pixel_count,
        cv.Optional(const.CONF_MAX_PIXELS): _pixel_count,
        cv.Optional(const.CONF_SKIP): _pixel_index,
        cv.Optional(const.CONF_REVERSE): spelling.switch,
        cv.Optional(const.CONF_COLOR_ORDER): spelling.color_order,
        cv.Optional(const.CONF_MAX_CURRENT): _max_current,
        cv.Optional(const.CONF_CHANNEL_CURRENT): channel_current,
        cv.Optional(const.CONF_GAMMA): _gamma,
        cv.Optional(const.CONF_WHITE_BALANCE): cv.Schema({cv.Optional(key): _balance for key in BALANCE_CHANNELS}),
        cv.Optional(const.CONF_WHITE_TEMPERATURE): TEMPERATURE_K.between("2000 K", "6500 K"),
        cv.Optional(const.CONF_DITHER): spelling.switch,
        cv.Optional(const.CONF_GAIN): channel_current,
        cv.Optional(const.CONF_GAIN_FRAMING): spelling.choice(("trailer", "header", "header16", "none")),
        cv.Optional(const.CONF_TRANSITION): DURATION_MS.between("0 s", "60 s"),
        cv.Optional(const.CONF_POWER_ON): spelling.choice(("restore", "on", "off")),
        cv.Optional(CONF_POWER_SUPPLY): cv.use_id(power_supply.PowerSupply),
        cv.Optional(const.CONF_ZONES): cv.ensure_list(ZONE_SCHEMA),
        cv.Optional(const.CONF_DDP): _ddp,
        **_TRIGGERS,
    }
)

BOARD_SCHEMA = cv.Schema(
    {
        cv.GenerateID(): cv.declare_id(PixelStrip),
        cv.Optional(const.CONF_HOST_BOARD): cv.All(cv.only_on("host"), spelling.choice(BOARDS)),
        cv.Optional(const.CONF_MAX_CURRENT): _max_current,
        # A light with a pin of its own brings a strip too.
        cv.Optional(const.CONF_STRIPS, default=list): cv.ensure_list(refuse_clock_keys, STRIP_SCHEMA),
        cv.Optional(const.CONF_CHIPS): cv.ensure_list(own_chip),
    }
).extend(cv.COMPONENT_SCHEMA)
