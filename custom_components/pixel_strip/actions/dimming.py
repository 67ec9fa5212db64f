"""The actions for a button that dims for as long as it is held."""

from functools import partial

import voluptuous as vol
from homeassistant.helpers import config_validation as cv

from .. import values
from ..client import DIMMING
from ..light import PixelStripLight
from ..targets.lights import Reached
from .action import Action, Data, Step
from .looks import word_of

_rate = values.rounded(1, 200, is_percent=True)


def _per_second(value: object) -> int:
    return _rate(value.strip().lower().removesuffix("/s") if isinstance(value, str) else value)


def _plan_start(light: PixelStripLight, data: Data) -> Step:
    light.runtime.client.require(DIMMING, "start_dimming")
    return partial(light.async_request, dim=data["direction"], dim_rate=data.get("rate"))


def _plan_stop(light: PixelStripLight, data: Data) -> Step:
    light.runtime.client.require(DIMMING, "stop_dimming")
    return partial(light.async_request, dim="stop")


START_DIMMING = Action(
    cv.make_entity_service_schema(
        {
            vol.Optional("direction", default="alternate"): word_of("up", "down", "alternate"),
            vol.Optional("rate"): _per_second,
        }
    ),
    Reached.outermost,
    _plan_start,
)
STOP_DIMMING = Action(cv.make_entity_service_schema({}), Reached.outermost, _plan_stop)
