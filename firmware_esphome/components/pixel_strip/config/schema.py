"""The keys of the `pixel_strip:` block, each checked on its own. `plan` checks them against each other."""

from typing import Any

import esphome.codegen as cg
import esphome.config_validation as cv
from esphome import automation
from esphome.components import power_supply
from esphome.const import (
    CONF_FROM,
    CONF_ID,
    CONF_LIGHT,
    CONF_MODE,
    CONF_NAME,
    CONF_ON_TURN_OFF,
    CONF_ON_TURN_ON,
    CONF_PIN,
    CONF_PORT,
    CONF_POWER_SUPPLY,
    CONF_TO,
    CONF_TRIGGER_ID,
)

from .. import const
from ..boards import BOARDS
from ..chip_timings.catalogue import own_chip
from ..chip_timings.clocked import refuse_clock_keys
from ..chip_timings.profile import channel_current
from ..protocol import limits
from ..values import spelling
from .data_pin import data_pin
from .settings import max_current, setting_keys
from .shape_keys import shape

pixel_strip_ns = cg.esphome_ns.namespace("pixel_strip")
PixelStrip = pixel_strip_ns.class_("PixelStrip", cg.Component)
SwitchedTrigger = pixel_strip_ns.class_("SwitchedTrigger", automation.Trigger.template())

_pixel_count = spelling.whole(1, limits.MAX_PIXELS)
_pixel_index = spelling.whole(0, limits.MAX_PIXELS - 1)


_DDP_SCHEMA = cv.Schema(
    {
        cv.Optional(CONF_PORT, default=const.DEFAULT_DDP_PORT): spelling.whole(1, 65535),
        **setting_keys(under=const.CONF_DDP),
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
        cv.Optional(const.CONF_SHAPE): shape,
        **_TRIGGERS,
    }
)

OTHER_STRIP_KEYS: dict[Any, Any] = {
    cv.Required(CONF_ID): spelling.slug,
    cv.Required(CONF_NAME): spelling.name,
    cv.Required(CONF_PIN): data_pin,
    cv.Optional(const.CONF_MAX_PIXELS): _pixel_count,
    cv.Optional(const.CONF_CHANNEL_CURRENT): channel_current,
    cv.Optional(CONF_POWER_SUPPLY): cv.use_id(power_supply.PowerSupply),
    cv.Optional(const.CONF_ZONES): cv.ensure_list(ZONE_SCHEMA),
    cv.Optional(const.CONF_DDP): _ddp,
    cv.Optional(const.CONF_SHAPE): shape,
    **_TRIGGERS,
}
"""The keys of a strip that are not rows of protocol/settings.py."""

STRIP_SCHEMA = cv.Schema(setting_keys() | OTHER_STRIP_KEYS)

_PART_SCHEMA = cv.Schema(
    {
        cv.Required(CONF_LIGHT): spelling.slug,
        cv.Optional(const.CONF_REVERSE, default=False): spelling.switch,
        cv.Optional(const.CONF_SPACE_BEFORE, default=0): spelling.whole(0, limits.MAX_PIXELS),
    }
)


def _part(value: object) -> dict[str, object]:
    return dict(_PART_SCHEMA(value if isinstance(value, dict) else {CONF_LIGHT: spelling.slug(value)}))


def _parts(value: object) -> list[dict[str, object]]:
    if not isinstance(value, list) or len(value) < 2:
        raise cv.Invalid("List at least two parts, such as [hob, sink]")
    if len(value) > limits.MAX_PARTS:
        raise cv.Invalid(f"A joined light holds {limits.MAX_PARTS} parts, and this one has {len(value)}")
    return list(cv.ensure_list(_part)(value))


JOINED_SCHEMA = cv.Schema(
    {
        cv.Required(CONF_ID): spelling.slug,
        cv.Required(CONF_NAME): spelling.name,
        cv.Required(const.CONF_PARTS): _parts,
        cv.Optional(CONF_MODE, default="end_to_end"): spelling.choice(("end_to_end", "alike")),
        cv.Optional(const.CONF_SHAPE): shape,
        **_TRIGGERS,
    }
)


def _joined(value: object) -> list[dict[str, object]]:
    if isinstance(value, list) and len(value) > limits.MAX_YAML_JOINED:
        raise cv.Invalid(
            f"A board's YAML holds {limits.MAX_YAML_JOINED} joined lights, and this one has {len(value)}. "
            "Make the others in Home Assistant"
        )
    return list(cv.ensure_list(JOINED_SCHEMA)(value))


BOARD_SCHEMA = cv.Schema(
    {
        cv.GenerateID(): cv.declare_id(PixelStrip),
        cv.Optional(const.CONF_HOST_BOARD): cv.All(cv.only_on("host"), spelling.choice(BOARDS)),
        cv.Optional(const.CONF_MAX_CURRENT): max_current,
        # A light with a pin of its own brings a strip too.
        cv.Optional(const.CONF_STRIPS, default=list): cv.ensure_list(refuse_clock_keys, STRIP_SCHEMA),
        cv.Optional(const.CONF_JOINED): _joined,
        cv.Optional(const.CONF_CHIPS): cv.ensure_list(own_chip),
    }
).extend(cv.COMPONENT_SCHEMA)
