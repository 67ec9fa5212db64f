"""Fits the strips' RMT channels in beside the rest of an ESPHome configuration."""

import logging
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import esphome.config_validation as cv
from esphome.const import CONF_METHOD, CONF_PLATFORM, CONF_RMT_SYMBOLS, CONF_TYPE, CONF_USE_DMA
from esphome.core import CORE

from ..config.plan import Plan
from ..const import CONF_STRIPS
from .allocation import Allocation, ChannelRequest, allocate_channels

_LOGGER = logging.getLogger(__name__)

# Domain, platform and whether it receives, in the order in which ESPHome sets them up.
_RMT_USERS = (
    ("light", "esp32_rmt_led_strip", False),
    ("light", "fastled_clockless", False),
    ("remote_receiver", None, True),
    ("remote_transmitter", None, False),
)


def _entries(full_config: Mapping[str, Any], domain: str, platform: str | None) -> list[dict[str, Any]]:
    entries = full_config.get(domain, ()) if CORE.is_esp32 else ()
    return [entry for entry in entries if entry.get(CONF_PLATFORM) == platform]


def _refuse_clashes(full_config: Mapping[str, Any]) -> None:
    if any(light[CONF_METHOD][CONF_TYPE] == "esp32_rmt" for light in _entries(full_config, "light", "neopixelbus")):
        raise cv.Invalid(
            "A neopixelbus light uses ESP-IDF's old RMT driver, which can't run beside the new one. "
            "List that strip here instead"
        )
    # With CONFIG_RMT_TX_ISR_CACHE_SAFE, the driver would turn down each of that light's frames.
    stock_lights = _entries(full_config, "light", "esp32_rmt_led_strip")
    if "psram" in full_config and any(light["use_psram"] for light in stock_lights):
        raise cv.Invalid(
            "Beside Pixel Strip, the RMT can't send from PSRAM: give esp32_rmt_led_strip 'use_psram: false'"
        )


def allocate_rmt(plan: Plan, full_config: Mapping[str, Any]) -> Allocation:
    """Return each strip's channel, or refuse if the other users of the RMT leave too little."""
    _refuse_clashes(full_config)
    board = plan.board
    if frequency := full_config.get("esp32", {}).get("cpu_frequency"):
        board = replace(board, cpu_mhz=int(frequency.upper().removesuffix("MHZ")))
    others = [
        ChannelRequest(
            entry.get(CONF_RMT_SYMBOLS, board.block_symbols),
            entry.get(CONF_USE_DMA, False),
            receives,
            platform or domain,
        )
        for domain, platform, receives in _RMT_USERS
        for entry in _entries(full_config, domain, platform)
    ]
    if allocation := allocate_channels(board, [strip.timing.shortest_bit_ns for strip in plan.strips], others):
        return allocation
    users = ", ".join(f"{other.owner} ({other.symbols} symbols)" for other in others)
    raise cv.Invalid(
        f"The {board.model} has {board.tx_channels} channels to send on and {board.blocks} blocks of "
        f"{board.block_symbols} symbols. Each strip needs one of each, and too few are left by {users}. "
        "Lower their rmt_symbols, or remove one of them or a strip",
        [CONF_STRIPS],
    )


def warn_of_late_refills(plan: Plan, allocation: Allocation) -> None:
    """Warn of the strip whose refills are likeliest to come late, if any may."""
    strip, refill = max(zip(plan.strips, allocation.refills, strict=True), key=lambda pair: pair[1].load)
    if refill.load > 1:
        _LOGGER.warning(
            "The strip '%s' may flicker: it must be refilled within %.1f us. By an estimate that no board has "
            "confirmed, that takes this %s %.1f us while all strips send, which should be under half of the time, and "
            "%.1f us when the others start a frame. Use fewer strips or other RMT components, or a board with more "
            "RMT memory",
            strip.id,
            refill.deadline_ns / 1000,
            plan.board.model,
            refill.usual_ns / 1000,
            refill.worst_ns / 1000,
        )
