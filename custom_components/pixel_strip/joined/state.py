"""Makes up the state of a board with one strip, which is the joined light."""

from collections.abc import Mapping, Sequence
from dataclasses import MISSING, fields, replace
from typing import Any, get_origin

from ..client import EFFECT_ZONES, PROGRAMS, Board, Color, Effect, Light, State, Storage, Strip
from ..client.names import OWN_PREFIX
from ..client.protocol.limits import MAX_BRIGHTNESS, MAX_KELVIN, MIN_KELVIN
from .definition import EFFECT_PARTS
from .look import SharedLook, without_white
from .parts import PlacedPart


def _blank[T](model: type[T], **given: Any) -> T:
    """With 0 or nothing in each field that has no default."""
    required: list[Any] = [each for each in fields(model) if each.default is each.default_factory is MISSING]  # type: ignore[arg-type]
    types = {each.name: get_origin(each.type) or each.type for each in required if each.name not in given}
    return model(**{name: {} if kind is Mapping else kind() for name, kind in types.items()}, **given)


# What stands in until one of the boards has answered.
NO_BOARD = _blank(State, board=_blank(Board, min_kelvin=MIN_KELVIN, max_kelvin=MAX_KELVIN), storage=_blank(Storage))
_NO_STRIP = _blank(Strip)
_NO_LIGHT = _blank(
    Light,
    effect="off",
    palette="default",
    brightness=MAX_BRIGHTNESS,
    color=Color(255, 255, 255),
    background=Color(0, 0, 0),
)


def common_board(boards: Sequence[State]) -> Board:
    """The first, with only the features that all have."""
    first = boards[0].board
    return replace(first, features=tuple(key for key in first.features if all(each.has(key) for each in boards)))


def common_effects(boards: Sequence[State]) -> Mapping[str, Effect]:
    """A draft is given only to the boards that are reachable."""
    effects = boards[0].effects.items()
    return {key: effect for key, effect in effects if effect.draft or all(key in each.effects for each in boards)}


def without_own_effects(offered: State) -> State:
    """Where one board takes no own effects, the presets that are made from them can't be played either."""
    if offered.has(PROGRAMS):
        return offered
    presets = {name: preset for name, preset in offered.presets.items() if not preset.effect.startswith(OWN_PREFIX)}
    return offered if len(presets) == len(offered.presets) else replace(offered, presets=presets)


def joined_strip(light_id: str, name: str, length: int, parts: Sequence[PlacedPart]) -> Strip:
    """Its other settings are those of the first part that is reachable."""
    first = next((part.board.state.strip_of(part.light_id) for part in parts if part.reachable), _NO_STRIP)
    order = "RGBW" if parts and all(part.has_white for part in parts) else "RGB"
    return replace(first, id=light_id, name=name, pixels=length, color_order=order, fault=False, ddp_port=0)


def joined_light(strip: Strip, board: State, look: SharedLook | None, parts: Sequence[PlacedPart]) -> Light:
    """`parts` are those that are reachable."""
    light = replace(look.light, palette=look.palette_on(board)) if look else _NO_LIGHT
    lit = [part.reported for part in parts if part.reported.on]
    showing = [part.reported for part in parts if part.shows_picture]
    if lit and not showing:
        light = replace(light, cover=EFFECT_PARTS, entry=EFFECT_PARTS, colored=False, playlist="", preset="", text="")
    walkers = [] if lit else [part for part in parts if part.reported.walking]
    walking = [part.reported for part in walkers]
    if walking and not any(part.in_picture and part.reported.cover != EFFECT_ZONES for part in walkers):
        light = replace(light, cover=EFFECT_PARTS, entry=EFFECT_PARTS, colored=False)
    # Parts that aren't all in the picture aren't in step with another light, whatever the lead's beat.
    is_whole = all(part.in_picture for part in parts)
    levels = (each.shown_brightness or each.brightness for each in showing or lit or walking)
    brightness = max(levels, default=light.brightness)
    return replace(
        light,
        id=strip.id,
        on=bool(lit or walking),
        walking=bool(walking),
        brightness=brightness,
        shown_brightness=brightness,
        fading=any(each.fading for each in showing),
        color=light.color if strip.has_white else without_white(light.color),
        beat=light.beat if is_whole else 0,
    )
