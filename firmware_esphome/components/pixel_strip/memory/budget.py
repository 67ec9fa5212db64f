"""The heap that the firmware takes with every limit reached, and how many presets that leaves room for."""

import logging
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from esphome.components import network

from .. import const
from ..config.joined import joined_lights
from ..config.plan import Plan, Strip
from ..config.shapes import shaped_lights
from ..protocol import limits
from ..rmt_channels.allocation import DMA_SYMBOLS

_LOGGER = logging.getLogger(__name__)

# The controller's, on a 32-bit board, with the longest names and the allocator's overhead. `scripts/bench life`
# measures them.
_BOARD_BYTES = 4608  # With the ids of the last commands, and the lists of what is in flash, such as presets' bodies.
_POOL_BYTES = 9 * 1024  # Remembered tuning with its own colours, and cross-fades, which all lights share.
_RESERVE_BYTES = 18 * 1024  # Heap::RESERVE_BYTES.
_STRIP_BYTES = 4864  # With its gaps, and its notifications.
_ZONE_BYTES = 500
_ZONE_NAME_BYTES = 120  # An id and a name of over 15 bytes each take a block of their own.
_OWN_COLORS_BYTES = 36
_PLAYBACK_BYTES = 48  # Of a light that plays a playlist. One that keeps an earlier look's colours instead takes less.
_TIE_BYTES = 56  # Of a light that is in step with others, or a part of a joined light.
_LIGHT_BYTES = _OWN_COLORS_BYTES + _PLAYBACK_BYTES + _TIE_BYTES
# A preset's body and a playlist's steps stay in the flash.
ITEM_BYTES = {
    "zone": _ZONE_BYTES + _ZONE_NAME_BYTES + _LIGHT_BYTES,
    "preset": 168 + _OWN_COLORS_BYTES,
    "palette": 260,
    "playlist": 208,
}
# An effect's source stays in the flash. Its program is in RAM, and is counted as large as the editor's examples' are.
OWN_EFFECT_BYTES = 900
_REGISTERS_BYTES = 2056  # What all programs share.
_TRIAL_BYTES = 160  # Of a light that shows a draft.
_SLIDERS_BYTES = 16  # Of a look, beside its own colours.
_SHOWN_SLIDERS_BYTES = 96  # Of a light, for their cross-fades.
_TUNINGS = 64  # TuningPool::MAX.
_CANVAS_PAINTING_BYTES = 128  # Of a joined light of the YAML, beside its pixels.
_SHAPE_BYTES = 240  # Of a shape of the YAML, whose steps or points stay in the program's flash.
_TRACK_BYTES = 528  # What all shapes share.
# For each pixel.
_PICTURE_BYTES = 8
_PAINTING_BYTES = 3  # Its whites take room that an 8-bit RGBW strip's frames leave free.
_STREAM_BYTES = 8  # The frame that shows, and the one that is arriving.
_LAYER_BYTES = 4  # Of an ESPHome light.
_LEAST_WIRE_BYTES = 6

# Around the controller. These are read from the source of ESPHome and ESP-IDF, and are not measured.
_RENDER_TASK_BYTES = 6144 + 512  # Its stack, and FreeRTOS's task control block.
_DRIVER_BYTES = 1536  # For each strip: the RMT's channel, queues and encoder.
_DMA_SYMBOL_BYTES = 4
_NVS_INDEX_BYTES = 6 * 1024  # 128 bytes for each page of flash that holds a key.
_STOCK_PIXEL_BYTES = 5  # ESPHome's own pixel, with its byte for effects.
_MESSAGE_BYTES = 8192 + 4096 + 5760 + 4096  # A request, a reply, TCP's send buffer and the parked calls.
_PACKET_BYTES = 1664  # A queued packet holds on to the driver's buffer, of up to 1,600 bytes, and lwIP's headers.
_WIFI_BUFFERS, _FAST_WIFI_BUFFERS = 32, 64  # CONFIG_ESP_WIFI_DYNAMIC_RX_BUFFER_NUM

# Estimates of what the components that start after the strips take. `Board.free_ram_kb` is what they leave.
_LATER_KB = {"wifi": 56, "ethernet": 32, "openthread": 40, "esp32_ble": 64, "api": 8}


@dataclass(frozen=True)
class Budget:
    """What a configuration takes, in bytes."""

    max_presets: int
    controller_bytes: int
    """The model, the frames, and the heap's reserve."""
    driver_bytes: int
    network_bytes: int
    """What messages and queued packets may take at any time."""
    set_up_bytes: int
    """What ESPHome's set-up has yet to take when the controller starts, for Pixel Strip and for other components."""
    own_effects_bytes: int
    """Every own effect and draft, with sliders on every look. It is no part of `counted_bytes`: they get the RAM that
    all else leaves, so a board that has none keeps all its presets."""

    @property
    def counted_bytes(self) -> int:
        """All that Pixel Strip takes without own effects."""
        return self.controller_bytes + self.driver_bytes + self.network_bytes


def _pixel_bytes(plan: Plan, strip: Strip) -> int:
    # The chip can be changed without flashing, so the two frames are sized for the widest.
    channels = len(strip.config.get(const.CONF_COLOR_ORDER, strip.chip.color_order))
    wire = max(_LEAST_WIRE_BYTES, *(max(channels, len(chip.color_order)) * chip.bits // 8 for chip in plan.timings))
    layers = _STREAM_BYTES * (const.CONF_DDP in strip.config) + _LAYER_BYTES * (strip.light is not None)
    return 2 * wire + _PICTURE_BYTES + _PAINTING_BYTES + layers


def _canvas_paintings_bytes(plan: Plan) -> int:
    """Count the painting that each joined light holds whole while it scrolls."""
    has_white = any("W" in strip.config.get(const.CONF_COLOR_ORDER, strip.chip.color_order) for strip in plan.strips)
    lengths = [joined.length(const.CONF_MAX_PIXELS) for joined in joined_lights(plan) if not joined.alike]
    pixel_bytes = _PAINTING_BYTES + has_white
    return sum(_CANVAS_PAINTING_BYTES + min(length, limits.MAX_PIXELS) * pixel_bytes for length in lengths)


def _own_effects_bytes(plan: Plan, presets: int) -> int:
    lights = len(plan.strips) + limits.MAX_ZONES
    sliders = (lights + presets + _TUNINGS) * _SLIDERS_BYTES + lights * _SHOWN_SLIDERS_BYTES
    drafts = limits.MAX_DRAFTS * (OWN_EFFECT_BYTES + _TRIAL_BYTES)
    return _REGISTERS_BYTES + limits.MAX_OWN_EFFECTS * OWN_EFFECT_BYTES + drafts + sliders


def _queued_packets(plan: Plan, full_config: Mapping[str, Any]) -> int:
    packets = const.DDP_QUEUED_PACKETS * sum(const.CONF_DDP in strip.config for strip in plan.strips)
    if "ethernet" in full_config or "openthread" in full_config:
        return packets
    return min(packets, _FAST_WIFI_BUFFERS if network.has_high_performance_networking() else _WIFI_BUFFERS)


def count_memory(plan: Plan, full_config: Mapping[str, Any]) -> Budget:
    """Count a plan whose strips have their `max_pixels`."""
    # Zones, presets, palettes and playlists can be added without flashing, so all their places count.
    controller = _BOARD_BYTES + _POOL_BYTES + _RESERVE_BYTES
    controller += limits.MAX_ZONES * ITEM_BYTES["zone"] + limits.MAX_CUSTOM_PALETTES * ITEM_BYTES["palette"]
    controller += limits.MAX_PLAYLISTS * ITEM_BYTES["playlist"] + len(plan.strips) * _LIGHT_BYTES
    controller += sum(_STRIP_BYTES + s.config[const.CONF_MAX_PIXELS] * _pixel_bytes(plan, s) for s in plan.strips)
    controller += _canvas_paintings_bytes(plan)
    if shapes := len(shaped_lights(plan)):
        controller += _TRACK_BYTES + shapes * _SHAPE_BYTES

    stock_pixels = sum(strip.config[const.CONF_MAX_PIXELS] for strip in plan.strips if strip.light is not None)
    after_controller = _RENDER_TASK_BYTES + stock_pixels * _STOCK_PIXEL_BYTES
    driver = after_controller + _NVS_INDEX_BYTES + len(plan.strips) * _DRIVER_BYTES
    driver += DMA_SYMBOLS * _DMA_SYMBOL_BYTES * plan.board.has_dma
    messages = _MESSAGE_BYTES * ("api" in full_config) + _queued_packets(plan, full_config) * _PACKET_BYTES

    room = plan.board.free_ram_kb * 1024 - controller - driver - messages
    presets = max(limits.LEAST_PRESETS, min(limits.MAX_PRESETS, room // ITEM_BYTES["preset"]))
    later = sum(kb * 1024 for component, kb in _LATER_KB.items() if component in full_config)
    controller += presets * ITEM_BYTES["preset"]
    return Budget(presets, controller, driver, messages, after_controller + later, _own_effects_bytes(plan, presets))


def warn_of_short_memory(plan: Plan, budget: Budget) -> None:
    """Warn where a full board would need more than it is assumed to have."""
    room = plan.board.free_ram_kb * 1024 - budget.counted_bytes
    if 0 <= room < _REGISTERS_BYTES + OWN_EFFECT_BYTES:
        _LOGGER.info(
            "Own effects share this board's memory with its zones, presets, palettes and playlists: with all of those "
            "in use, none fits. The first takes about %d KB, and all %d take about %d KB",
            round((_REGISTERS_BYTES + OWN_EFFECT_BYTES) / 1024),
            limits.MAX_OWN_EFFECTS,
            round(budget.own_effects_bytes / 1024),
        )
    if room < 0:
        _LOGGER.warning(
            "Memory may run short: with every zone, preset, palette and playlist in use, these strips need %d KB, and "
            "the %s is assumed to have %d KB free. The board then refuses what doesn't fit, or starts with less, and "
            "Home Assistant says so. To leave room, lower max_pixels%s, or use a board with more memory",
            -(-budget.counted_bytes // 1024),
            plan.board.model,
            plan.board.free_ram_kb,
            " or remove 'ddp:'" if any(const.CONF_DDP in strip.config for strip in plan.strips) else "",
        )
