"""What can be asked of lights in words, by a sentence or by an LLM's tool."""

from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any, NamedTuple

from homeassistant.components.light import EFFECT_OFF

from ..client import find_playlist
from ..errors import translate_errors
from ..light import PixelStripLight
from .answers import (
    look_name,
    menu_entry_name,
    outcome,
    say_colors,
    say_hidden,
    say_idle,
    say_one_step,
    say_refused,
    say_unavailable,
    why_hidden,
)
from .colors import SpokenColor
from .request import Request, SpokenError
from .shaped import clear_text, set_direction, show_text, walk
from .tuning import change_speed, require_running, reverse, set_background, set_colors, tune
from .visibility import is_led_by, without_led_zones

# About twice or half as fast.
SPEED_STEP = 15


class White(NamedTuple):
    name: str  # Empty if it was said as a number.
    kelvin: int


class Styled(NamedTuple):
    """A menu entry, with what was said of how to show it."""

    name: str
    colors: tuple[SpokenColor, ...]
    reverse: bool


async def _start(field: str, request: Request, value: object) -> str:
    fields: dict[str, object] = {field: value}
    if isinstance(value, Styled):
        fields = {field: value.name}
        if value.colors:
            fields["colors"] = tuple(color.code for color in value.colors)
        if value.reverse:
            fields["reverse"] = True

    def done(seen: list[PixelStripLight]) -> str:
        look = menu_entry_name(request, seen[0])
        if not isinstance(value, Styled):
            return request.say("set", seen, look=look)
        if value.colors:
            look = request.language.say("in_colors", look=look, colors=say_colors(request, value.colors))
        if value.reverse:
            look = request.language.say("in_reverse", look=look)
        return request.join(request.say("set", seen, look=look), say_one_step(request, seen))

    await request.async_set(lights := request.lights(), **fields)
    return outcome(request, lights, done)


@translate_errors
async def _start_playlist(request: Request, name: str) -> str:
    found = [find_playlist(light.runtime.offered, name, similar=True) for light in request.lights()]
    return await _start("effect", request, found[0])


def _from_playlist(request: Request, look: str, playlist: str) -> str:
    return request.language.say("from_playlist", look=look, playlist=playlist) if playlist else look


def _say_playing(request: Request, light: PixelStripLight) -> str:
    return request.say("shows", [light], look=_from_playlist(request, look_name(request, light), light.light.playlist))


async def _step(step: int, request: Request, _value: object) -> str:
    def done(seen: list[PixelStripLight]) -> str:
        names = {look_name(request, light) for light in seen}
        lists = {light.light.playlist for light in seen}
        several = f"{'next' if step > 0 else 'previous'}_{'step' if all(lists) else 'effect'}"
        name = names.pop() if len(names) == 1 else request.language.say(several)
        return request.say("set", seen, look=_from_playlist(request, name, lists.pop() if len(lists) == 1 else ""))

    running = request.running()
    playing = [light for light in running if light.light.playlist]
    # Under a strip's playlist, its zones' effects stay as they are.
    strips = {(light.runtime.mac, light.light_id) for light in playing}
    lights = [each for each in running if each in playing or (each.runtime.mac, each.strip.id) not in strips]
    lights = lights or request.lights()
    await request.async_set(lights, effect_step=step)
    # A playlist that plays once has nothing after its last step.
    ended = [light for light in playing if not light.light.playlist]
    return request.join(
        request.say("playlist_ended", ended),
        outcome(request, [light for light in lights if light not in ended], done),
    )


async def _set_white(request: Request, white: White) -> str:
    bulbs = request.bulbs()
    lights = [] if bulbs and request.unavailable() == request.entity_ids else request.lights()
    await request.async_set_white(lights, white.kelvin)
    reasons = {light: why_hidden(light, lights) for light in lights}
    seen = [light for light, reason in reasons.items() if not reason]
    # A light whose range doesn't include this white shows its warmest or its coldest.
    kelvin = next((light.light.kelvin for light in seen), white.kelvin)
    shade = white.name if white.name and kelvin == white.kelvin else request.language.say("kelvin", kelvin=kelvin)
    return request.join(
        request.say("set", [*seen, *bulbs], look=shade),
        say_hidden(request, reasons, "change_hidden"),
        say_unavailable(request, *request.bulbs(unavailable=True)),
    )


async def _stop(request: Request, playlist: object) -> str:
    """With a playlist's name, only where that plays."""
    if playlist:
        rest = say_unavailable(request)
        playing = [each for each in request.running() if each.light.playlist == playlist]
        if not playing:
            raise SpokenError(say_refused(request, "not_playing", request.lights(), playlist=playlist))
        lights = [each for each in request.running() if each in playing or is_led_by(each, playing)]
    else:
        rest = say_idle(request, lights := require_running(request))
    named = without_led_zones(lights)
    what = "playlist" if all(each.light.playlist for each in named) else "effect"
    await request.async_set(lights, effect=EFFECT_OFF)
    return request.join(request.say(f"stopped_{what}", named), rest)


async def _tell(request: Request, _value: object) -> str:
    await request.async_check_may_read()
    running = request.playing()
    return request.join(
        *(_say_playing(request, each) for each in without_led_zones(running)), say_idle(request, running)
    )


COMMANDS: dict[str, Callable[[Request, Any], Awaitable[str]]] = {
    "effect": partial(_start, "effect"),
    "preset": partial(_start, "preset"),
    "playlist": _start_playlist,
    "next": partial(_step, 1),
    "previous": partial(_step, -1),
    "white": _set_white,
    "stop": _stop,
    "faster": partial(change_speed, SPEED_STEP),
    "slower": partial(change_speed, -SPEED_STEP),
    "palette": partial(tune, "palette"),
    "speed": partial(tune, "speed"),
    "intensity": partial(tune, "intensity"),
    "colors": set_colors,
    "background": set_background,
    "reverse": reverse,
    "direction": set_direction,
    "text": show_text,
    "clear_text": clear_text,
    "walk_up": partial(walk, "bottom"),
    "walk_down": partial(walk, "top"),
    "tell": _tell,
}
