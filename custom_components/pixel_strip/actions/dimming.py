"""The actions for a button that dims for as long as it is held."""

from functools import partial

import voluptuous as vol

from .. import values
from ..client import DIMMING
from ..client.protocol.limits import MAX_DIM_RATE, MIN_DIM_RATE
from ..light import PixelStripLight
from ..targets.lights import Targets
from .action import Action, Command, Data

_rate = values.rounded(MIN_DIM_RATE, MAX_DIM_RATE, is_percent=True)


def _per_second(value: object) -> int:
    return _rate(value.strip().lower().removesuffix("/s") if isinstance(value, str) else value)


def _prepare_start(light: PixelStripLight, data: Data) -> Command:
    light.runtime.home.client.require(DIMMING, "start_dimming")
    return partial(light.async_request, dim=data["direction"], dim_rate=data.get("rate"))


def _prepare_stop(light: PixelStripLight, data: Data) -> Command:
    light.runtime.home.client.require(DIMMING, "stop_dimming")
    return partial(light.async_request, dim="stop")


START_DIMMING = Action(
    {
        vol.Optional("direction", default="alternate"): values.word_of("up", "down", "alternate"),
        vol.Optional("rate"): _per_second,
    },
    Targets.without_implied_zones,
    _prepare_start,
)
STOP_DIMMING = Action({}, Targets.without_implied_zones, _prepare_stop)
