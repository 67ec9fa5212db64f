"""The action that shows a progress bar."""

from functools import partial

import voluptuous as vol

from .. import values
from ..client.protocol import limits
from ..light import PixelStripLight
from ..targets.lights import Targets
from .action import Action, Command, Data
from .fields import BLACK, BRIGHTNESS, COLOR, TRANSITION, brightness_of


def _prepare(light: PixelStripLight, data: Data) -> Command:
    return partial(
        light.async_request,
        on=True,
        progress=round(data["percent"] * (limits.FULL_PROGRESS / 100)),
        color=data.get("rgb_color"),
        background=data.get("background", BLACK),
        brightness=brightness_of(data),
        transition_ms=data.get("transition"),
    )


SHOW_PROGRESS = Action(
    {
        vol.Required("percent"): values.percent,
        vol.Optional("background"): values.color,
        **COLOR,
        **BRIGHTNESS,
        **TRANSITION,
    },
    Targets.without_implied_zones,
    _prepare,
)
