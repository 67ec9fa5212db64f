"""The action that lights stairs step by step."""

from functools import partial

import voluptuous as vol

from .. import values
from ..client import WALK as WALK_FEATURE
from ..client.protocol import limits
from ..errors import refusal
from ..light import PixelStripLight
from ..shapes import require_feature
from ..targets.lights import Targets
from ..targets.shaped import surfaces_of
from .action import Action, Command, Data
from .fields import BRIGHTNESS, brightness_of


def _end_of_wire(light: PixelStripLight, side: str) -> str:
    """A light whose shape doesn't say otherwise starts at the bottom."""
    if side in ("start", "end"):
        return side
    shape = surfaces_of(light)[0].shape
    starts_at_top = shape.type in ("steps", "spiral", "matrix") and shape.start.startswith("top")
    return "start" if starts_at_top == (side == "top") else "end"


def _prepare(light: PixelStripLight, data: Data) -> Command:
    require_feature(light.runtime, WALK_FEATURE)
    if (level := brightness_of(data)) == 0:
        raise refusal("walk_needs_brightness")
    return partial(
        light.async_request,
        walk=_end_of_wire(light, data["from"]),
        walk_step_ms=data.get("step_time"),
        walk_hold_ms=data.get("hold"),
        walk_brightness=level,
    )


WALK = Action(
    {
        vol.Optional("from", default="start"): values.word_of("start", "end", "bottom", "top"),
        vol.Optional("step_time"): values.milliseconds(limits.MAX_WALK_STEP_MS // 1000),
        vol.Optional("hold"): values.milliseconds(limits.MAX_WALK_HOLD_MS // 1000),
        **BRIGHTNESS,
    },
    Targets.without_implied_zones,
    _prepare,
)
