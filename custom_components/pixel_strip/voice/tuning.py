"""The commands that adjust a running effect."""

from ..light import PixelStripLight
from .answers import menu_entry_name, outcome, say_colors, say_idle, say_one_step, say_refused, say_tuned
from .colors import SpokenColor
from .request import Request, SpokenError
from .visibility import visible_effect

# What shows colours that are asked of a light without an effect. It stands still, and keeps them apart.
EFFECT_FOR_COLORS = "stripes"


def require_running(request: Request) -> list[PixelStripLight]:
    if not (running := request.running()):
        raise SpokenError(say_idle(request, []))
    return running


def require_effects(request: Request) -> list[PixelStripLight]:
    """Without the lights whose playlist is at a plain colour."""
    running = require_running(request)
    if not (lights := [light for light in running if visible_effect(light)]):
        raise SpokenError(say_refused(request, "no_effect", running))
    return lights


def _using(field: str, request: Request, running: list[PixelStripLight]) -> list[PixelStripLight]:
    if not (lights := [light for light in running if (effect := visible_effect(light)) and field in effect.uses]):
        raise SpokenError(say_refused(request, f"unused_{field}", running))
    return lights


async def change_speed(step: int, request: Request, _value: object) -> str:
    moving = _using("speed", request, require_running(request))
    end, done, most = (100, "faster", "fastest") if step > 0 else (0, "slower", "slowest")
    if not (lights := [light for light in moving if light.light.speed != end]):
        raise SpokenError(say_refused(request, most, moving))
    await request.async_set(lights, speed_step=step)
    return say_tuned(request, done, lights)


async def tune(field: str, request: Request, value: object) -> str:
    def done(seen: list[PixelStripLight]) -> str:
        now = getattr(seen[0].light, field)
        if field == "palette":
            now = request.language.palettes.get(now) or seen[0].board.palettes[now].label
        later = "" if running else request.language.say("shows_later")
        return request.join(request.say(f"set_{field}", seen, value=now), later, say_one_step(request, seen))

    running = request.running()
    lights = _using(field, request, running) if running else request.lights()
    await request.async_set(lights, **{field: value})
    return outcome(request, lights, done)


async def set_colors(request: Request, colors: tuple[SpokenColor, ...]) -> str:
    def done(seen: list[PixelStripLight]) -> str:
        said = say_colors(request, colors)
        if running:
            return request.join(request.say("set_colors", seen, colors=said), say_one_step(request, seen))
        look = request.language.say("in_colors", look=menu_entry_name(request, seen[0]), colors=said)
        return request.say("set", seen, look=look)

    codes = tuple(color.code for color in colors)
    if running := request.running():
        await request.async_set(lights := _using("palette", request, running), colors=codes)
    else:
        await request.async_set(lights := request.lights(), effect=EFFECT_FOR_COLORS, colors=codes)
    return outcome(request, lights, done)


async def set_background(request: Request, colors: tuple[SpokenColor, ...]) -> str:
    """With no colour, the effect gets its own background back."""
    if len(colors) > 1:
        raise SpokenError(request.language.say("one_background"))
    lights = _using("backdrop", request, require_running(request))
    await request.async_set(lights, background=colors[0].code if colors else "none")
    if colors:
        return say_tuned(request, "set_background", lights, color=colors[0].name)
    return say_tuned(request, "reset_background", lights)


async def reverse(request: Request, _value: object) -> str:
    """Each light turns round, so two that run towards each other then run apart."""
    lights = require_effects(request)
    await request.async_set_each({light: {"reverse": not light.light.reverse} for light in lights})
    return say_tuned(request, "reversed", lights)
