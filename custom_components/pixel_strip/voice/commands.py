"""What can be asked of lights in words, by a sentence or by an LLM's tool."""

from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any, NamedTuple

from homeassistant.components.light import EFFECT_OFF
from homeassistant.exceptions import HomeAssistantError, Unauthorized

from ..client import find_playlist
from ..errors import translate_errors
from ..light import PixelStripLight
from .answers import join, outcome, say_colors, say_hidden, say_idle, say_one_step, say_unavailable, why_hidden
from .colors import SpokenColor
from .request import Request, SpokenError
from .shaped import clear_text, set_direction, show_text, walk
from .tuning import change_speed, require_running, reverse, set_background, set_colors, tune
from .visibility import is_led_by, look_name, menu_entry_name, without_led_zones

# About twice or half as fast.
SPEED_STEP = 15


class White(NamedTuple):
    name: str
    kelvin: int


class Styled(NamedTuple):
    """A menu entry, with what was said of how to show it."""

    name: str
    colors: tuple[SpokenColor, ...]
    reverse: bool


async def _start(field: str, request: Request, value: object) -> str:
    fields: dict[str, object] = {field: value}
    style = ""
    if isinstance(value, Styled):
        fields = {field: value.name}
        if value.colors:
            fields["colors"], style = tuple(color.code for color in value.colors), f" in {say_colors(value.colors)}"
        if value.reverse:
            fields["reverse"], style = True, f"{style}, in reverse"

    def done(seen: list[PixelStripLight]) -> str:
        return join(f"Set {request.name_of(seen)} to {menu_entry_name(seen[0])}{style}.", style and say_one_step(seen))

    await request.async_set(lights := request.lights(), **fields)
    return outcome(request, lights, done)


@translate_errors
async def _start_playlist(request: Request, name: str) -> str:
    found = [find_playlist(light.runtime.offered, name, similar=True) for light in request.lights()]
    return await _start("effect", request, found[0])


def _say_playing(request: Request, light: PixelStripLight) -> str:
    playlist = f", from the playlist {light.light.playlist}" if light.light.playlist else ""
    return f"{request.name_of([light])} shows {look_name(light)}{playlist}."


async def _step(step: int, request: Request, _value: object) -> str:
    def done(seen: list[PixelStripLight]) -> str:
        direction = "next" if step > 0 else "previous"
        names = set(map(look_name, seen))
        lists = {light.light.playlist for light in seen}
        name = names.pop() if len(names) == 1 else f"the {direction} {'step' if all(lists) else 'effect'}"
        playlist = f", from the playlist {seen[0].light.playlist}" if len(lists) == 1 and all(lists) else ""
        return f"Set {request.name_of(seen)} to {name}{playlist}."

    running = request.running()
    playing = [light for light in running if light.light.playlist]
    # Under a strip's playlist, its zones' effects stay as they are.
    strips = {(light.runtime.mac, light.light_id) for light in playing}
    lights = [each for each in running if each in playing or (each.runtime.mac, each.strip.id) not in strips]
    lights = lights or request.lights()
    await request.async_set(lights, effect_step=step)
    # A playlist that plays once has nothing after its last step.
    ended = [light for light in playing if not light.light.playlist]
    return join(
        f"The playlist on {request.name_of(ended)} has ended." if ended else "",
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
    shade = white.name if kelvin == white.kelvin else f"{kelvin} kelvin"
    return join(
        f"Set {request.name([*(light.entity_id for light in seen), *bulbs])} to {shade}." if seen or bulbs else "",
        say_hidden(request, reasons, ", so the change doesn't show yet"),
        say_unavailable(request, *request.bulbs(unavailable=True)),
    )


async def _stop(request: Request, playlist: object) -> str:
    """With a playlist's name, only where that plays."""
    if playlist:
        rest = say_unavailable(request)
        playing = [each for each in request.running() if each.light.playlist == playlist]
        if not playing:
            raise SpokenError(join(f"{playlist} isn't playing on {request.name_of(request.lights())}.", rest))
        lights = [each for each in request.running() if each in playing or is_led_by(each, playing)]
    else:
        rest = say_idle(request, lights := require_running(request))
    named = without_led_zones(lights)
    what = "playlist" if all(each.light.playlist for each in named) else "effect"
    await request.async_set(lights, effect=EFFECT_OFF)
    return join(f"Stopped the {what} on {request.name_of(named)}.", rest)


async def _tell(request: Request, _value: object) -> str:
    await request.async_check_may_read()
    running = request.playing()
    return join(*(_say_playing(request, each) for each in without_led_zones(running)), say_idle(request, running))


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


def explain(error: HomeAssistantError) -> str:
    """An error as a spoken answer."""
    if isinstance(error, Unauthorized):
        return "You aren't allowed to do that with this light."
    return f"{str(error).rstrip('.?')}{'?' if str(error).endswith('?') else '.'}"
