"""The commands for lights that have a shape: a text, a walk, and an effect's direction."""

from collections.abc import Mapping

from ..light import PixelStripLight
from ..targets.shaped import has_rows, has_shape, has_steps
from .answers import join, say_one_step, say_unavailable
from .request import Request, SpokenError
from .tuning import require_effects

# Each way as it can be said, with its word in `set_effect`.
SPOKEN_WAYS = {
    **{said: way for way in ("up", "down") for said in (way, f"{way}ward", f"{way}wards")},
    **{said: way for way in ("left", "right") for said in (way, f"to the {way}")},
    **{said: way for way in ("inward", "outward") for said in (way, f"{way}s")},
    "clockwise": "clockwise",
    **dict.fromkeys(("counterclockwise", "counter clockwise", "anticlockwise", "anti clockwise"), "counterclockwise"),
}


async def async_show_text(request: Request, fields: Mapping[str, object]) -> list[PixelStripLight]:
    """Of an area or a group, only the matrices take it. Returns those."""
    if not (matrices := [light for light in request.lights() if has_rows(light)]):
        reason = f"I can't show text on {request.name_of(request.lights())}. It takes a matrix with at least five rows."
        raise SpokenError(join(reason, say_unavailable(request)))
    await request.async_act("show_text", matrices, fields)
    return matrices


async def async_walk(request: Request, fields: Mapping[str, object]) -> list[PixelStripLight]:
    """Where there are stairs among the lights, only those walk. Returns the lights that do."""
    lights = [light for light in request.lights() if has_steps(light)] or request.lights()
    await request.async_act("walk", lights, fields)
    return lights


async def show_text(request: Request, text: str) -> str:
    lights = await async_show_text(request, {"text": text})
    return join(f"Showing the text on {request.name_of(lights)}.", say_unavailable(request))


async def clear_text(request: Request, _value: object) -> str:
    lights = await async_show_text(request, {"text": ""})
    return join(f"Cleared the text on {request.name_of(lights)}.", say_unavailable(request))


async def walk(side: str, request: Request, _value: object) -> str:
    lights = await async_walk(request, {"from": side})
    on = [light for light in lights if light.light.on and not light.light.walking]
    walking = [light for light in lights if light not in on]
    return join(
        f"Lighting {request.name_of(walking)} from the {side}." if walking else "",
        f"{request.name_of(on)} {'are' if len(on) > 1 else 'is'} already on." if on else "",
        say_unavailable(request),
    )


async def set_direction(request: Request, way: str) -> str:
    running = require_effects(request)
    if not (lights := [light for light in running if has_shape(light)]):
        reason = f"The effect on {request.name_of(running)} runs along a line, so it can only be reversed."
        raise SpokenError(join(reason, say_unavailable(request)))
    await request.async_set(lights, direction=way)
    return join(
        f"Set the direction of {request.name_of(lights)} to {way}.", say_one_step(lights), say_unavailable(request)
    )
