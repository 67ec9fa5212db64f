"""The actions. Each checks all of its lights before it changes any, so that a refusal leaves everything as it was."""

import asyncio

from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.util.async_ import create_eager_task

from ..const import DOMAIN
from ..errors import refusal, translate_errors
from ..targets.lights import async_find_targets
from .action import Action
from .dimming import START_DIMMING, STOP_DIMMING
from .library import DELETE_PALETTE, DELETE_PRESET, SAVE_PALETTE, SAVE_PRESET
from .notify import NOTIFY
from .pixels import SET_PIXELS
from .progress import SHOW_PROGRESS
from .set_effect import SET_EFFECT

ACTIONS: dict[str, Action] = {
    "set_effect": SET_EFFECT,
    "notify": NOTIFY,
    "show_progress": SHOW_PROGRESS,
    "set_pixels": SET_PIXELS,
    "start_dimming": START_DIMMING,
    "stop_dimming": STOP_DIMMING,
    "save_preset": SAVE_PRESET,
    "delete_preset": DELETE_PRESET,
    "save_palette": SAVE_PALETTE,
    "delete_palette": DELETE_PALETTE,
}
# Fields that exclude each other: a call may give one of each group.
ALTERNATIVES = (("effect", "preset", "effect_step"), ("speed", "speed_step"), ("brightness", "brightness_pct"))


@callback
def async_register_actions(hass: HomeAssistant) -> None:
    for name in ACTIONS:
        async_register_action(hass, name)


@callback
def async_register_action(hass: HomeAssistant, name: str) -> None:
    hass.services.async_register(DOMAIN, name, _async_call, ACTIONS[name].schema)


@translate_errors
async def _async_call(call: ServiceCall) -> None:
    action = ACTIONS[call.service]
    for fields in ALTERNATIVES:
        if len(given := [field for field in fields if field in call.data]) > 1:
            raise refusal("only_one_of", first=given[0], second=given[1])
    lights = action.pick_lights(await async_find_targets(call))
    commands = [action.prepare(light, call.data) for light in lights]
    for light in lights:
        light.async_set_context(call.context)
    # Started eagerly, before another call can replace a light's context.
    tasks = [create_eager_task(command()) for command in commands]
    # A board that fails doesn't keep the others from finishing.
    for result in await asyncio.gather(*tasks, return_exceptions=True):
        if isinstance(result, BaseException):
            raise result
