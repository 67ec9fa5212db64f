"""Pixel Strip for ESPHome: one-wire addressable LED strips that Home Assistant sets up and drives."""

from pathlib import Path
from typing import Any, cast

import esphome.config_validation as cv
import esphome.final_validate as fv
from esphome import loader
from esphome.config import Config
from esphome.const import __version__
from esphome.core import CORE, EsphomeError

from .const import CONF_CHIP, CONF_DDP, CONF_MAX_PIXELS, CONF_STRIPS, DOMAIN, OLDEST_ESPHOME

# Before the other imports, which an older ESPHome could fail with a message that explains nothing.
if cv.Version.parse(__version__) < cv.Version(*OLDEST_ESPHOME):
    raise EsphomeError(f"Pixel Strip needs ESPHome {cv.Version(*OLDEST_ESPHOME)} or newer, and this is {__version__}")

from esphome.components import socket

from .automation.actions import check_targets
from .boards import target_board
from .codegen.component import write_component
from .config.checks import check, check_partitions
from .config.fastled import warn_of_missing_fastled
from .config.plan import make_plan
from .config.schema import BOARD_SCHEMA
from .memory.budget import count_memory, warn_of_short_memory
from .memory.max_pixels import fit_max_pixels
from .rmt_channels.other_users import allocate_rmt, warn_of_late_refills

_CPP_NAMESPACE = "pixels"
_PLAIN_PARTS = ("engine", "effects", "machine", "model", "storage", "library", "control")
_BOARD_PARTS = ("rmt", "flash", "heap", "tasks", "esphome", "automation")

# A `components:` list under `external_components` would hide the parts that it doesn't name.
_HERE = Path(__file__).parent
loader.install_meta_finder(_HERE.parent, [part.name for part in _HERE.parent.glob(f"{DOMAIN}_*")])


def AUTO_LOAD(config: dict[str, Any]) -> list[str]:
    """The C++ is split into components because ESPHome copies no sub-folders."""
    parts = [f"{DOMAIN}_{part}" for part in (*_PLAIN_PARTS, *_BOARD_PARTS)]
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
    warn_of_late_refills(plan, allocate_rmt(plan, full_config))
    warn_of_missing_fastled(full_config)


CONFIG_SCHEMA = cv.All(_supported_board, BOARD_SCHEMA)
FINAL_VALIDATE_SCHEMA = _final_validate
to_code = write_component
