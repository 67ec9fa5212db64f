"""Whether the strips fit the board's RAM, and how much room to leave those with no `max_pixels`."""

import esphome.config_validation as cv

from .const import CONF_COLOR_ORDER, CONF_DDP, CONF_MAX_PIXELS, CONF_PIXELS, MAX_PIXELS, MAX_ZONES
from .plan import Plan, Strip
from .rmt import DMA_SYMBOLS

_MESSAGES_AND_RECORDS_BYTES = 33 * 1024
_TUNING_BYTES = 3 * 1024  # The pool of each effect's last palette, speed and intensity.
_LIGHT_MEMORY_BYTES = 4 * 1024  # For all lights, 96 bytes each: an earlier look, and a zone's exact share.
_STRIP_BYTES = 4 * 1024  # Its own light, its curve, its notifications and the driver's tables.
_ZONE_BYTES = 500
_COLOR_BYTES = 8
_PICTURE_BYTES = 3  # Its whites take room that an 8-bit RGBW strip's frames leave free.
_STREAM_BYTES = 8  # The frame that shows, and the one that is arriving.
_STOCK_LIGHT_BYTES = 9  # The layer, and ESPHome's own pixel with its byte for effects.
_LEAST_WIRE_BYTES = 6
_ROOMY_PIXELS = 300  # A reel of five metres at 60 a metre.


def _pixel_bytes(plan: Plan, strip: Strip) -> int:
    # The chip can be changed without flashing, so the two frames are sized for the widest.
    channels = len(strip.config.get(CONF_COLOR_ORDER, ""))
    wire = max(_LEAST_WIRE_BYTES, *(max(channels, len(chip.color_order)) * chip.bits // 8 for chip in plan.timings))
    layers = _STREAM_BYTES * (CONF_DDP in strip.config) + _STOCK_LIGHT_BYTES * (strip.light is not None)
    return 2 * wire + _COLOR_BYTES + _PICTURE_BYTES + layers


def _bytes_for_pixels(plan: Plan) -> int:
    zones = MAX_ZONES * _ZONE_BYTES  # They can be added without flashing, too.
    dma = 4 * DMA_SYMBOLS if plan.board.has_dma else 0
    remembered = _TUNING_BYTES + _LIGHT_MEMORY_BYTES
    fixed = _MESSAGES_AND_RECORDS_BYTES + remembered + len(plan.strips) * _STRIP_BYTES + zones + dma
    return plan.board.free_ram_kb * 1024 - fixed


def fit_max_pixels(plan: Plan) -> list[int]:
    """Return each strip's `max_pixels`, or refuse more pixels than the memory holds."""
    costs = [_pixel_bytes(plan, strip) for strip in plan.strips]
    least: list[int] = [strip.config.get(CONF_MAX_PIXELS, strip.wired_pixels) for strip in plan.strips]
    needs = [pixels * cost for pixels, cost in zip(least, costs, strict=True)]
    available = _bytes_for_pixels(plan)
    if sum(needs) > available:
        largest = plan.strips[needs.index(max(needs))]
        key = CONF_MAX_PIXELS if CONF_MAX_PIXELS in largest.config else CONF_PIXELS
        raise cv.Invalid(
            f"The {plan.board.model}'s memory holds about {available * sum(least) // sum(needs)} pixels in all, "
            f"and the strips ask for {sum(least)}. Lower {largest.written(key)}, or use a board with more memory",
            largest.path(key),
        )

    extras = [
        0 if CONF_MAX_PIXELS in strip.config else min(max(2 * pixels, _ROOMY_PIXELS), MAX_PIXELS) - pixels
        for strip, pixels in zip(plan.strips, least, strict=True)
    ]
    wished = sum(extra * cost for extra, cost in zip(extras, costs, strict=True))
    # Room that nobody asked for takes at most half of what is left, since other components need memory too.
    granted = min(wished, (available - sum(needs)) // 2)
    return [pixels + extra * granted // max(wished, 1) for pixels, extra in zip(least, extras, strict=True)]
