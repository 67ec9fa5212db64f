"""Whether a board takes the strips' pixels, and how much room to leave those with no `max_pixels`.

These are the figures of 0.1.0, and can't be tightened: files that it accepted must pass, and stored lengths rely on the
room that it chose. `budget.py` has what the firmware really takes.
"""

import esphome.config_validation as cv

from ..config.plan import Plan, Strip
from ..const import CONF_COLOR_ORDER, CONF_DDP, CONF_MAX_PIXELS, CONF_PIXELS
from ..protocol.limits import MAX_PIXELS

_KEPT_BACK_BYTES = 56_960
_STRIP_BYTES = 4096
_DMA_BYTES = 4096
_PIXEL_BYTES = 11
_STREAM_BYTES = 8
_STOCK_LIGHT_BYTES = 9
_LEAST_WIRE_BYTES = 6
_ROOMY_PIXELS = 300  # A reel of five metres at 60 a metre.


def _pixel_bytes(plan: Plan, strip: Strip) -> int:
    channels = len(strip.config.get(CONF_COLOR_ORDER, ""))
    wire = max(_LEAST_WIRE_BYTES, *(max(channels, len(chip.color_order)) * chip.bits // 8 for chip in plan.timings))
    layers = _STREAM_BYTES * (CONF_DDP in strip.config) + _STOCK_LIGHT_BYTES * (strip.light is not None)
    return 2 * wire + _PIXEL_BYTES + layers


def _bytes_for_pixels(plan: Plan) -> int:
    kept_back = _KEPT_BACK_BYTES + len(plan.strips) * _STRIP_BYTES + _DMA_BYTES * plan.board.has_dma
    return plan.board.free_ram_kb * 1024 - kept_back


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
