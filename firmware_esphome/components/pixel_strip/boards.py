"""What each member of the ESP32 family offers a strip."""

from dataclasses import dataclass
from typing import Any

import esphome.config_validation as cv
from esphome.components import esp32
from esphome.core import CORE

from .const import CONF_HOST_BOARD


@dataclass(frozen=True)
class Board:
    """The RMT's figures are those of ESP-IDF's soc_caps.h.

    Channel n owns block n of the memory. The first channels can transmit, and the last can receive.
    """

    model: str
    tx_channels: int
    rx_channels: int
    blocks: int
    block_symbols: int
    has_dma: bool
    resolution_hz: int
    cpu_mhz: int
    free_ram_kb: int
    """An estimate of the internal heap that ESPHome leaves with its network and API running."""

    @property
    def variant(self) -> str:
        """ESPHome's name for it."""
        return self.model.replace("-", "")

    @property
    def xtensa(self) -> bool:
        """Whether its cores are Xtensa. The others' are RISC-V."""
        return self.variant in ("ESP32", "ESP32S2", "ESP32S3")


BOARDS = {
    board.model: board
    for board in (
        Board("ESP32", 8, 8, 8, 64, False, 80_000_000, 240, 200),
        Board("ESP32-S2", 4, 4, 4, 64, False, 80_000_000, 240, 100),
        Board("ESP32-S3", 4, 4, 8, 48, True, 80_000_000, 240, 220),
        Board("ESP32-P4", 4, 4, 8, 48, True, 80_000_000, 360, 350),
        Board("ESP32-C3", 2, 2, 4, 48, False, 80_000_000, 160, 160),
        Board("ESP32-C5", 2, 2, 4, 48, False, 80_000_000, 240, 130),
        Board("ESP32-C6", 2, 2, 4, 48, False, 80_000_000, 160, 220),
        Board("ESP32-H2", 2, 2, 4, 48, False, 32_000_000, 96, 130),
    )
}


def target_board(config: dict[str, Any]) -> Board:
    """Return the board that is being built for, or that the host simulates."""
    if CORE.is_host:
        return BOARDS[config.get(CONF_HOST_BOARD, "ESP32")]
    variant = esp32.get_esp32_variant() if CORE.is_esp32 else str(CORE.target_platform).upper()
    for board in BOARDS.values():
        if board.variant == variant:
            return board
    raise cv.Invalid(f"Pixel Strip can't run on the {variant}: it needs the RMT of one of {', '.join(BOARDS)}")
