"""The commands for lights that have a shape: a text, a walk, and an effect's direction."""

from collections.abc import Mapping

from ..light import PixelStripLight
from ..targets.shaped import has_rows, has_shape, has_steps
from .answers import say_refused, say_tuned, say_unavailable
from .request import Request, SpokenError
from .tuning import require_effects


async def async_show_text(request: Request, fields: Mapping[str, object]) -> list[PixelStripLight]:
    """Of an area or a group, only the matrices take it. Returns those."""
    if not (matrices := [light for light in request.lights() if has_rows(light)]):
        raise SpokenError(say_refused(request, "no_matrix", request.lights()))
    await request.async_act("show_text", matrices, fields)
    return matrices


async def async_walk(request: Request, fields: Mapping[str, object]) -> list[PixelStripLight]:
    """Where there are stairs among the lights, only those walk. Returns the lights that do."""
    lights = [light for light in request.lights() if has_steps(light)] or request.lights()
    await request.async_act("walk", lights, fields)
    return lights


async def show_text(request: Request, text: str) -> str:
    lights = await async_show_text(request, {"text": text})
    return request.join(request.say("text_shown", lights), say_unavailable(request))


async def clear_text(request: Request, _value: object) -> str:
    lights = await async_show_text(request, {"text": ""})
    return request.join(request.say("text_cleared", lights), say_unavailable(request))


async def walk(side: str, request: Request, _value: object) -> str:
    lights = await async_walk(request, {"from": side})
    on = [light for light in lights if light.light.on and not light.light.walking]
    walking = [light for light in lights if light not in on]
    return request.join(
        request.say(f"walk_from_{side}", walking), request.say("already_on", on), say_unavailable(request)
    )


async def set_direction(request: Request, way: str) -> str:
    running = require_effects(request)
    if not (lights := [light for light in running if has_shape(light)]):
        raise SpokenError(say_refused(request, "only_reversed", running))
    await request.async_set(lights, direction=way)
    return say_tuned(request, "set_direction", lights, way=request.language.data["ways"][way][0])
