"""The action that sets an effect or preset, and its tuning."""

from functools import partial

import voluptuous as vol
from homeassistant.components.light import EFFECT_OFF
from homeassistant.helpers import config_validation as cv

from .. import values
from ..client import (
    AUTO_DIRECTION,
    COLORS,
    OWN_COLORS,
    PROGRAMS,
    RULES,
    SHAPES,
    LightFields,
    MenuEntry,
    UnknownNameError,
    find_preset,
    fold,
)
from ..client.protocol import limits
from ..entities.other_names import async_find_palette
from ..entities.sliders import slider_fields
from ..errors import refusal
from ..joined.canvas import SCROLLING
from ..joined.look import key_for, label_of
from ..joined.repainting import async_get_ready_to_scroll
from ..joined.runtime import JoinedRuntime
from ..library import async_hand_over, explaining_withheld
from ..light import PixelStripLight
from ..runtime import Runtime
from ..shapes import require_feature
from ..targets.lights import Targets, boards_of
from ..values.directions import Direction, direction
from .action import Action, Command, Data, async_finish_all
from .fields import BRIGHTNESS, COLOR, MAX_LISTED_COLORS, TRANSITION, brightness_of

EFFECT_STEPS = {"next": 1, "1": 1, "previous": -1, "-1": -1}


def _effect_step(value: object) -> int:
    if (step := EFFECT_STEPS.get(str(value).strip().lower())) is None:
        raise values.expected("next or previous", value)
    return step


def _colors(value: object) -> list[values.Stop]:
    return [] if values.is_unset(value) else values.stops(MAX_LISTED_COLORS)(value)


def _background(value: object) -> tuple[int, ...]:
    return () if values.is_unset(value) else values.color(value)


_TUNING = {vol.Optional("tuning", default="keep"): values.word_of("own", "keep")}
_EFFECT_FIELDS = {
    vol.Optional("effect"): values.name,
    vol.Optional("preset"): values.name,
    vol.Optional("effect_step"): _effect_step,
    vol.Optional("palette"): values.name,
    vol.Optional("colors"): _colors,
    vol.Optional("background"): _background,
    vol.Optional("direction"): direction,
    vol.Optional("reverse"): cv.boolean,
    vol.Optional("speed"): values.rounded(0, limits.MAX_SPEED, is_percent=True),
    vol.Optional("speed_step"): values.rounded(-limits.MAX_SPEED, limits.MAX_SPEED, is_percent=True),
    vol.Optional("intensity"): values.rounded(0, limits.MAX_INTENSITY, is_percent=True),
    vol.Optional("sliders"): values.sliders,
    **COLOR,
    **BRIGHTNESS,
}


def _entry(light: PixelStripLight, data: Data) -> MenuEntry:
    if "preset" in data:
        with explaining_withheld(*light.boards):
            return MenuEntry(preset=find_preset(light.runtime.offered, data["preset"], similar=True))
    return light.menu_entry_named(data["effect"]) if "effect" in data else MenuEntry()


def _palette(light: PixelStripLight, data: Data) -> str | None:
    if "palette" not in data:
        return None
    try:
        with explaining_withheld(light.runtime.home):
            return async_find_palette(light.hass, light.runtime.offered, data["palette"])
    except UnknownNameError:
        # The palette entity can report this, and a template may pass it on.
        if fold(data["palette"]) != fold(OWN_COLORS):
            raise
    light.runtime.home.client.require(COLORS, OWN_COLORS)
    return OWN_COLORS


def _own_colors(light: PixelStripLight, data: Data) -> LightFields:
    """The fields of the feature `colors`."""
    if not data.keys() & {"colors", "background", "reverse"}:
        return {}
    light.runtime.home.client.require(COLORS, "colors, background and reverse")
    stops: list[values.Stop] = data.get("colors", [])
    if stops and "palette" in data:
        raise refusal("only_one_of", first="colors", second="palette")
    if len(stops) > light.board.board.max_look_colors:
        raise refusal("too_many_look_colors", most=light.board.board.max_look_colors)
    if any(stop.percent is not None for stop in stops):
        raise refusal("positions_need_palette")
    colors = [stop.color for stop in stops] if "colors" in data else None
    return {"colors": colors, "backdrop": data.get("background"), "reverse": data.get("reverse")}


def _direction(light: PixelStripLight, data: Data) -> LightFields:
    """A word such as "down" also says which way, and `reverse` turns that round."""
    asked: Direction | None = data.get("direction")
    if asked is None:
        return {}
    if asked.along != AUTO_DIRECTION:
        require_feature(light.runtime, SHAPES)
    if asked.reverse is None:
        return {"direction": asked.along}
    return {"direction": asked.along, "reverse": asked.reverse != data.get("reverse", False)}


def _sliders(light: PixelStripLight, data: Data, entry: MenuEntry) -> LightFields:
    """Of the effect that the call names, or else of the light's present one."""
    numbers: values.SliderNumbers | None = data.get("sliders", {})
    if numbers == {}:
        return {}
    light.runtime.home.client.require(PROGRAMS, "sliders")
    if numbers is None:
        return {"sliders": ()}
    if entry.playlist or "effect_step" in data:
        raise refusal("sliders_need_effect")
    offered = light.runtime.offered
    named = offered.presets[entry.preset].effect if entry.preset else entry.effect
    effect = offered.effects.get(named or light.light.effect)
    # An area may hold other lights beside the one that is meant.
    if not named and data.get("any_has_sliders") and not _has_sliders(light):
        return {}
    if effect is None:
        raise refusal("sliders_need_effect")
    return slider_fields(effect, numbers)


def _has_sliders(light: PixelStripLight) -> bool:
    effect = light.board.effects.get(light.light.effect)
    return bool(effect and effect.sliders)


def _prepare(light: PixelStripLight, data: Data) -> Command:
    if not any(str(field) in data for field in _EFFECT_FIELDS):
        raise refusal("nothing_to_set")
    entry = _entry(light, data)
    if own := data["tuning"] == "own":
        light.runtime.home.client.require(RULES, "tuning: own")
    speed, speed_step = data.get("speed"), data.get("speed_step")
    if speed_step is not None and not light.board.has(RULES):
        before = light.runtime.offered.presets[entry.preset].speed if entry.preset else light.light.speed
        speed, speed_step = min(max(before + speed_step, 0), limits.MAX_SPEED), None
    # Stopping or tuning an effect is no reason to light up a dark room.
    starts = entry.preset or entry.playlist or entry.effect not in (None, EFFECT_OFF) or "effect_step" in data
    fields: LightFields = {
        "on": True if starts or "rgb_color" in data or brightness_of(data) else None,
        "effect": entry.effect,
        "preset": entry.preset,
        "playlist": entry.playlist,
        "effect_step": data.get("effect_step"),
        "palette": _palette(light, data),
        "tuning": "own" if own else None,
        "speed": speed,
        "speed_step": speed_step,
        "intensity": data.get("intensity"),
        "color": data.get("rgb_color"),
        "brightness": brightness_of(data),
        "transition_ms": data.get("transition"),
    }
    fields.update(_own_colors(light, data))
    fields.update(_direction(light, data))
    fields.update(_sliders(light, data, entry))
    return partial(light.async_request, all_or_none=True, **fields)


async def _async_hand_over(board: Runtime, light: PixelStripLight, data: Data) -> None:
    entry = _entry(light, data)
    label = label_of(light.runtime.offered, _palette(light, data))
    names = entry.preset, label and key_for(board.offered, label), entry.playlist, entry.effect
    await async_hand_over(board, *([name] if name else [] for name in names))


async def _async_get_ready(lights: list[PixelStripLight], data: Data) -> None:
    by_board = {board: light for light in lights for board in boards_of(light)}
    # `all_or_none` ties one change's requests together, but a board with the first firmware is asked alone.
    if len(by_board) > 1 and not all(board.state.has(RULES) for board in by_board):
        await async_finish_all(_async_hand_over(board, light, data) for board, light in by_board.items())
    for light in lights:
        if isinstance(light.runtime, JoinedRuntime) and _entry(light, data).effect == SCROLLING:
            await async_get_ready_to_scroll(light.runtime)


SET_EFFECT = Action(
    {**_EFFECT_FIELDS, **_TUNING, **TRANSITION},
    Targets.every_light,
    _prepare,
    _async_get_ready,
    lambda lights: {"any_has_sliders": any(map(_has_sliders, lights))},
)
