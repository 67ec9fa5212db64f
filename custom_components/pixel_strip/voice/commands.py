"""What can be asked of lights in words, by a sentence or by an LLM's tool, and the answers.

The answers are in English, as the sentences are. They are made from what the boards report afterwards, and say
so when a change isn't visible.
"""

from collections import defaultdict
from collections.abc import Awaitable, Callable, Iterable
from functools import partial
from typing import Any, NamedTuple

from homeassistant.components.light import EFFECT_OFF
from homeassistant.exceptions import HomeAssistantError, Unauthorized

from ..client import EFFECT_STREAM, EFFECT_ZONES
from ..light import PixelStripLight
from .request import Request, SpokenError
from .visibility import cover_of, menu_entry_name, visible_effect, zones_over

# About twice or half as fast.
SPEED_STEP = 15
# Why a change isn't visible, in the singular and the plural.
_HIDDEN_TEXTS = {
    EFFECT_STREAM: ("is showing a stream", "are showing a stream"),
    EFFECT_ZONES: ("is hidden by zones", "are hidden by zones"),
    "off": ("is off", "are off"),
}
_UNUSED = {"speed": "doesn't move", "intensity": "has no intensity to set", "palette": "doesn't use a palette"}


class White(NamedTuple):
    name: str
    kelvin: int


def _join(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def _say_unavailable(request: Request, *others: str) -> str:
    return f"I can't reach {request.name(away)}." if (away := [*request.unavailable(), *others]) else ""


def _why_hidden(light: PixelStripLight, changed: Iterable[PixelStripLight]) -> str:
    """Why a change to a light isn't visible. Empty if it is, as when the zones that hide the light were changed too."""
    cover = cover_of(light)
    if cover == EFFECT_ZONES:
        given = {each.light_id for each in changed if each.runtime is light.runtime}
        if (over := zones_over(light)) and all(zone.id in given for zone in over):
            return ""
    return cover or ("" if light.is_on else "off")


def _say_hidden(request: Request, reasons: dict[PixelStripLight, str], ending: str = "") -> str:
    by_reason: dict[str, list[PixelStripLight]] = defaultdict(list)
    for light, reason in reasons.items():
        if reason:
            by_reason[reason].append(light)
    return _join(
        *(f"{request.name_of(own)} {_HIDDEN_TEXTS[reason][len(own) > 1]}{ending}." for reason, own in by_reason.items())
    )


def _outcome(request: Request, changed: list[PixelStripLight], done: Callable[[list[PixelStripLight]], str]) -> str:
    """The whole answer. `done` gives the sentence for the lights where the change is visible."""
    reasons = {light: _why_hidden(light, changed) for light in changed}
    seen = [light for light, reason in reasons.items() if not reason]
    unseen = _say_hidden(request, reasons, ", so the change doesn't show yet")
    return _join(done(seen) if seen else "", unseen, _say_unavailable(request))


def _say_idle(request: Request, running: list[PixelStripLight]) -> str:
    """Says what the other lights show: those without an effect that the assistant can control."""
    strips = {(light.runtime.mac, light.strip.id) for light in running}
    idle = [light for light in request.lights() if (light.runtime.mac, light.strip.id) not in strips]
    strips = {(light.runtime.mac, light.strip.id) for light in request.running(exposed=False)}
    hosts = [light for light in request.lights() if (light.runtime.mac, light.light_id) in strips]
    idle = [light for light in idle if light not in hosts]
    streaming = {light: EFFECT_STREAM for light in idle if cover_of(light) == EFFECT_STREAM}
    plain = [light for light in idle if light not in streaming]
    # A zone may lie under another, whose effect is then seen in its place.
    covered = {light: EFFECT_ZONES for light in plain if light.light_id in light.board.zones and cover_of(light)}
    plain = [light for light in plain if light not in covered]
    return _join(
        f"No effect is running on {request.name_of(plain)}." if plain and not running else "",
        _say_hidden(request, streaming | covered),
        f"A zone of {request.name_of(hosts)} that I can't control shows an effect." if hosts else "",
        _say_unavailable(request),
    )


def _running(request: Request) -> list[PixelStripLight]:
    if not (running := request.running()):
        raise SpokenError(_say_idle(request, []))
    return running


def _using(field: str, request: Request, running: list[PixelStripLight]) -> list[PixelStripLight]:
    if not (lights := [light for light in running if (effect := visible_effect(light)) and field in effect.uses]):
        raise SpokenError(
            _join(f"The effect on {request.name_of(running)} {_UNUSED[field]}.", _say_unavailable(request))
        )
    return lights


async def _start(field: str, request: Request, value: object) -> str:
    await request.async_set(lights := request.lights(), **{field: value})
    return _outcome(request, lights, lambda seen: f"Set {request.name_of(seen)} to {menu_entry_name(seen[0])}.")


async def _step(step: int, request: Request, _value: object) -> str:
    def done(seen: list[PixelStripLight]) -> str:
        names = set(map(menu_entry_name, seen))
        name = names.pop() if len(names) == 1 else f"the {'next' if step > 0 else 'previous'} effect"
        return f"Set {request.name_of(seen)} to {name}."

    await request.async_set(lights := request.running() or request.lights(), effect_step=step)
    return _outcome(request, lights, done)


async def _set_white(request: Request, white: White) -> str:
    bulbs = request.bulbs()
    lights = [] if bulbs and request.unavailable() == request.entity_ids else request.lights()
    await request.async_set_white(lights, white.kelvin)
    reasons = {light: _why_hidden(light, lights) for light in lights}
    seen = [light for light, reason in reasons.items() if not reason]
    # A light whose range doesn't include this white shows its warmest or its coldest.
    kelvin = next((light.light.kelvin for light in seen), white.kelvin)
    shade = white.name if kelvin == white.kelvin else f"{kelvin} kelvin"
    return _join(
        f"Set {request.name([*(light.entity_id for light in seen), *bulbs])} to {shade}." if seen or bulbs else "",
        _say_hidden(request, reasons, ", so the change doesn't show yet"),
        _say_unavailable(request, *request.bulbs(unavailable=True)),
    )


async def _stop(request: Request, _value: object) -> str:
    rest = _say_idle(request, lights := _running(request))
    await request.async_set(lights, effect=EFFECT_OFF)
    return _join(f"Stopped the effect on {request.name_of(lights)}.", rest)


async def _change_speed(step: int, request: Request, _value: object) -> str:
    moving = _using("speed", request, _running(request))
    end, done, most = (100, "Sped up", "fastest") if step > 0 else (0, "Slowed down", "slowest")
    if not (lights := [light for light in moving if light.light.speed != end]):
        raise SpokenError(
            _join(f"The effect on {request.name_of(moving)} is already at its {most}.", _say_unavailable(request))
        )
    await request.async_set(lights, speed_step=step)
    return _join(f"{done} {request.name_of(lights)}.", _say_unavailable(request))


async def _tune(field: str, request: Request, value: object) -> str:
    def done(seen: list[PixelStripLight]) -> str:
        now = getattr(seen[0].light, field)
        shown = seen[0].board.palettes[now].label if field == "palette" else f"{now} percent"
        later = "" if running else "It shows once an effect is running."
        return _join(f"Set the {field} of {request.name_of(seen)} to {shown}.", later)

    running = request.running()
    lights = _using(field, request, running) if running else request.lights()
    await request.async_set(lights, **{field: value})
    return _outcome(request, lights, done)


async def _tell(request: Request, _value: object) -> str:
    await request.async_check_may_read()
    running = request.running()
    return _join(
        *(f"{request.name_of([each])} shows {menu_entry_name(each)}." for each in running), _say_idle(request, running)
    )


COMMANDS: dict[str, Callable[[Request, Any], Awaitable[str]]] = {
    "effect": partial(_start, "effect"),
    "preset": partial(_start, "preset"),
    "next": partial(_step, 1),
    "previous": partial(_step, -1),
    "white": _set_white,
    "stop": _stop,
    "faster": partial(_change_speed, SPEED_STEP),
    "slower": partial(_change_speed, -SPEED_STEP),
    "palette": partial(_tune, "palette"),
    "speed": partial(_tune, "speed"),
    "intensity": partial(_tune, "intensity"),
    "tell": _tell,
}


def explain(error: HomeAssistantError) -> str:
    """An error as a spoken answer."""
    if isinstance(error, Unauthorized):
        return "You aren't allowed to do that with this light."
    return f"{str(error).rstrip('.?')}{'?' if str(error).endswith('?') else '.'}"
