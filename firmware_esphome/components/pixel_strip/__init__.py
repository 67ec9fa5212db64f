"""Pixel Strip for ESPHome: one-wire addressable LED strips that Home Assistant sets up and drives."""

from typing import Any, cast

import esphome.codegen as cg
import esphome.config_validation as cv
import esphome.final_validate as fv
from esphome.config import Config
from esphome.const import CONF_ID, CONF_PIN, CONF_POWER_SUPPLY, __version__
from esphome.core import CORE, EsphomeError

from .const import CONF_CHIP, CONF_DDP, CONF_MAX_PIXELS, CONF_STRIPS, DOMAIN, OLDEST_ESPHOME

# Before the other imports, which an older ESPHome could fail with a message that explains nothing.
if cv.Version.parse(__version__) < cv.Version(*OLDEST_ESPHOME):
    raise EsphomeError(f"Pixel Strip needs ESPHome {cv.Version(*OLDEST_ESPHOME)} or newer, and this is {__version__}")

from esphome.components import ota, socket

from .automation import add_triggers, check_targets
from .boards import target_board
from .checks import check, check_partitions
from .fastled import warn_of_missing_fastled
from .max_pixels import fit_max_pixels
from .memory import count_memory, warn_of_short_memory
from .outputs import share_rmt, warn_of_late_refills
from .plan import make_plan
from .schema import BOARD_SCHEMA
from .tables import BOARD_TABLE, write_tables

_CPP_NAMESPACE = "pixels"
_DdpListener = cg.esphome_ns.namespace("pixel_strip_ddp").class_("Listener")

# One action with a reply, which `api:` would switch on only for actions written in the YAML.
_API_DEFINES = ("USE_API_USER_DEFINED_ACTIONS", "USE_API_CUSTOM_SERVICES", "USE_API_USER_DEFINED_ACTION_RESPONSES")


def AUTO_LOAD(config: dict[str, Any]) -> list[str]:
    """The C++ is split into components because ESPHome copies no sub-folders."""
    parts = ["pixel_strip_control", "pixel_strip_effects", "pixel_strip_engine", "pixel_strip_rmt"]
    optional = {
        "pixel_strip_ddp": any(CONF_DDP in strip for strip in config[CONF_STRIPS]),
        "pixel_strip_host": CORE.is_host,
    }
    return parts + [part for part, wanted in optional.items() if wanted]


def _supported_board(value: object) -> object:
    target_board({})
    return value


def _final_validate(config: dict[str, Any]) -> None:
    """Check the keys against each other and the lights, and write down what was chosen, for `esphome config`."""
    full_config = cast("Config", fv.full_config.get())
    # A file with nothing but lights may do without, as one that uses MQTT does.
    if config[CONF_STRIPS] and "api" not in full_config:
        raise cv.Invalid("Home Assistant reaches these strips through ESPHome's API: add 'api:' to the configuration")
    if any(declared.id == _CPP_NAMESPACE for declared, _ in full_config.declare_ids):
        raise cv.Invalid(f"Pixel Strip's C++ uses the name '{_CPP_NAMESPACE}', so no other component can have that id")
    plan = make_plan(config, full_config)
    check(plan)
    for strip, max_pixels in zip(plan.strips, fit_max_pixels(plan), strict=True):
        strip.config[CONF_CHIP] = strip.chip.key
        strip.config[CONF_MAX_PIXELS] = max_pixels
        if CONF_DDP in strip.config:
            socket.consume_sockets(1, DOMAIN, socket.SocketType.UDP)(config)
    warn_of_short_memory(plan, count_memory(plan, full_config))
    check_partitions(plan, full_config)
    check_targets(plan, full_config)
    warn_of_late_refills(plan, share_rmt(plan, full_config))
    warn_of_missing_fastled(full_config)


CONFIG_SCHEMA = cv.All(_supported_board, BOARD_SCHEMA)
FINAL_VALIDATE_SCHEMA = _final_validate


async def to_code(config: dict[str, Any]) -> None:
    """Write the tables, and the component that runs them."""
    plan = make_plan(config, CORE.config or {})
    share = share_rmt(plan, CORE.config or {})

    for define in _API_DEFINES if "api" in CORE.loaded_integrations else ():
        cg.add_define(define)
    if CORE.is_host:
        cg.add_define("PIXEL_STRIP_HOST_BOARD", plan.board.model)
        cg.add_build_flag("-Os")  # As on a board. The host's default is -O0.
    if "ota" in CORE.loaded_integrations:
        ota.request_ota_state_listeners()  # To save what has changed before an update restarts the board.

    cg.add_global(cg.RawStatement(write_tables(plan, CORE.config or {})))
    component = cg.new_Pvariable(config[CONF_ID], cg.RawExpression(f"&{BOARD_TABLE}"))
    await cg.register_component(component, config)
    for strip, claim in zip(plan.strips, share.claims, strict=True):
        cg.add(component.add_output(strip.config[CONF_PIN], plan.board.resolution_hz, claim.symbols, claim.dma))
    if list(share.start_order) != sorted(share.start_order):
        cg.add(component.set_start_order(list(share.start_order)))
    for strip in plan.strips:
        if CONF_POWER_SUPPLY in strip.config:
            cg.add(component.set_power_supply(strip.index, await cg.get_variable(strip.config[CONF_POWER_SUPPLY])))
        if CONF_DDP in strip.config:
            table = cg.RawExpression(f"&{BOARD_TABLE}.strips[{strip.index}]")
            cg.add(component.attach(_DdpListener.new(strip.index, table)))
    await add_triggers(plan, component)
