"""The action that shows a progress bar."""

from functools import partial

import voluptuous as vol

from .. import values
from ..client import AUTO_DIRECTION, SHAPES
from ..client.protocol import limits
from ..light import PixelStripLight
from ..shapes import require_feature
from ..targets.lights import Targets
from ..values.directions import Direction, direction
from .action import Action, Command, Data
from .fields import BLACK, BRIGHTNESS, COLOR, TRANSITION, brightness_of


def _prepare(light: PixelStripLight, data: Data) -> Command:
    way: Direction = data.get("direction", Direction(AUTO_DIRECTION, None))
    if way.along != AUTO_DIRECTION:
        require_feature(light.runtime, SHAPES)
    return partial(
        light.async_request,
        on=True,
        progress=round(data["percent"] * (limits.FULL_PROGRESS / 100)),
        color=data.get("rgb_color"),
        background=data.get("background", BLACK),
        progress_direction=way.along,
        progress_reverse=bool(way.reverse),
        brightness=brightness_of(data),
        transition_ms=data.get("transition"),
    )


SHOW_PROGRESS = Action(
    {
        vol.Required("percent"): values.percent,
        vol.Optional("background"): values.color,
        vol.Optional("direction"): direction,
        **COLOR,
        **BRIGHTNESS,
        **TRANSITION,
    },
    Targets.without_implied_zones,
    _prepare,
)
