"""The commands that adjust a running effect."""

from ..light import PixelStripLight
from .answers import join, outcome, say_colors, say_idle, say_one_step, say_unavailable
from .colors import SpokenColor
from .request import Request, SpokenError
from .visibility import menu_entry_name, visible_effect

# What shows colours that are asked of a light without an effect. It stands still, and keeps them apart.
EFFECT_FOR_COLORS = "stripes"
_UNUSED = {
    "speed": "doesn't move",
    "intensity": "has no intensity to set",
    "palette": "doesn't use a palette",
    "backdrop": "has no background",
}


def require_running(request: Request) -> list[PixelStripLight]:
    if not (running := request.running()):
        raise SpokenError(say_idle(request, []))
    return running


def require_effects(request: Request) -> list[PixelStripLight]:
    """Without the lights whose playlist is at a plain colour."""
    running = require_running(request)
    if not (lights := [light for light in running if visible_effect(light)]):
        raise SpokenError(join(f"No effect is running on {request.name_of(running)}.", say_unavailable(request)))
    return lights


def _using(field: str, request: Request, running: list[PixelStripLight]) -> list[PixelStripLight]:
    if not (lights := [light for light in running if (effect := visible_effect(light)) and field in effect.uses]):
        raise SpokenError(join(f"The effect on {request.name_of(running)} {_UNUSED[field]}.", say_unavailable(request)))
    return lights


async def change_speed(step: int, request: Request, _value: object) -> str:
    moving = _using("speed", request, require_running(request))
    end, done, most = (100, "Sped up", "fastest") if step > 0 else (0, "Slowed down", "slowest")
    if not (lights := [light for light in moving if light.light.speed != end]):
        raise SpokenError(
            join(f"The effect on {request.name_of(moving)} is already at its {most}.", say_unavailable(request))
        )
    await request.async_set(lights, speed_step=step)
    return join(f"{done} {request.name_of(lights)}.", say_one_step(lights), say_unavailable(request))


async def tune(field: str, request: Request, value: object) -> str:
    def done(seen: list[PixelStripLight]) -> str:
        now = getattr(seen[0].light, field)
        shown = seen[0].board.palettes[now].label if field == "palette" else f"{now} percent"
        later = "" if running else "It shows once an effect is running."
        return join(f"Set the {field} of {request.name_of(seen)} to {shown}.", later, say_one_step(seen))

    running = request.running()
    lights = _using(field, request, running) if running else request.lights()
    await request.async_set(lights, **{field: value})
    return outcome(request, lights, done)


async def set_colors(request: Request, colors: tuple[SpokenColor, ...]) -> str:
    def done(seen: list[PixelStripLight]) -> str:
        if running:
            return join(f"Set the colours of {request.name_of(seen)} to {say_colors(colors)}.", say_one_step(seen))
        return f"Set {request.name_of(seen)} to {menu_entry_name(seen[0])} in {say_colors(colors)}."

    codes = tuple(color.code for color in colors)
    if running := request.running():
        await request.async_set(lights := _using("palette", request, running), colors=codes)
    else:
        await request.async_set(lights := request.lights(), effect=EFFECT_FOR_COLORS, colors=codes)
    return outcome(request, lights, done)


async def set_background(request: Request, colors: tuple[SpokenColor, ...]) -> str:
    """With no colour, the effect gets its own background back."""
    if len(colors) > 1:
        raise SpokenError("A background has only one colour.")
    lights = _using("backdrop", request, require_running(request))
    await request.async_set(lights, background=colors[0].code if colors else "none")
    said = colors[0].name if colors else "the effect's own"
    return join(
        f"Set the background of {request.name_of(lights)} to {said}.", say_one_step(lights), say_unavailable(request)
    )


async def reverse(request: Request, _value: object) -> str:
    """Each light turns round, so two that run towards each other then run apart."""
    lights = require_effects(request)
    await request.async_set_each({light: {"reverse": not light.light.reverse} for light in lights})
    return join(f"Reversed the effect on {request.name_of(lights)}.", say_one_step(lights), say_unavailable(request))
