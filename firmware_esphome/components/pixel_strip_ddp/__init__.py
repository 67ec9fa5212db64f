"""Listens for DDP. `pixel_strip` loads it if a strip has `ddp:`."""

import esphome.config_validation as cv
from esphome.components import esp32
from esphome.core import CORE
from esphome.types import ConfigType

from ..pixel_strip.const import DDP_QUEUED_PACKETS

AUTO_LOAD = ["network", "socket"]
CONFIG_SCHEMA = cv.Schema({})


async def to_code(config: ConfigType) -> None:
    """Make room for a whole frame."""
    if CORE.is_esp32:
        esp32.add_idf_sdkconfig_option("CONFIG_LWIP_UDP_RECVMBOX_SIZE", DDP_QUEUED_PACKETS)
