"""The action that gives lights a shape. That is part of a board's set-up, so it is for administrators."""

from contextlib import suppress
from typing import Any

import voluptuous as vol
from homeassistant.core import ServiceCall
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv

from .. import shapes, values
from ..client import Shape, fold
from ..client.protocol.shape_input import KEYS, ShapeError, read_shape
from ..errors import refusal
from ..targets.lights import async_find_targets
from .action import AdminAction

YAML = "yaml"  # The type that goes back to the shape in the board's YAML.
_TARGET_KEYS = {*map(str, cv.ENTITY_SERVICE_FIELDS), "metadata"}


def _read(typed: dict[str, Any]) -> Shape | None:
    """None is the YAML's."""
    if isinstance(kind := typed.get("type"), str) and fold(kind[: values.MAX_TEXT]) == YAML:
        if others := [key for key, value in typed.items() if key != "type" and not values.is_blank(value)]:
            raise refusal("only_one_of", first=f"type: {YAML}", second=str(others[0])[: values.MAX_TEXT])
        return None
    try:
        return read_shape(typed)
    except ShapeError as error:
        raise refusal(f"shape_{error.code}", **error.figures) from error


async def _async_set_shape(call: ServiceCall) -> None:
    typed = {key: value for key, value in call.data.items() if key not in _TARGET_KEYS}
    # Finding the grid of thousands of points takes a while.
    shape = await call.hass.async_add_executor_job(_read, typed)
    lights = (await async_find_targets(call)).without_implied_zones()
    for light in lights:
        shapes.check_shape(light.runtime, light.light_id, shape)
    # A board may still have no room for one, and then those before it go back.
    earlier = [(light, await shapes.async_shape_to_restore(light.runtime, light.light_id)) for light in lights[:-1]]
    for done, light in enumerate(lights):
        try:
            await shapes.async_set_shape(light.runtime, light.light_id, shape)
        except HomeAssistantError:
            for changed, before in reversed(earlier[:done]):
                with suppress(HomeAssistantError):
                    await shapes.async_set_shape(changed.runtime, changed.light_id, before)
            raise


# The keys are read together, by the same code as the YAML's, which also takes other spellings of them.
_FIELDS = {vol.Optional(key): cv.match_all for keys in (("type",), *KEYS.values()) for key in keys}
SET_SHAPE = AdminAction(cv.make_entity_service_schema(_FIELDS, extra=vol.ALLOW_EXTRA), _async_set_shape)
