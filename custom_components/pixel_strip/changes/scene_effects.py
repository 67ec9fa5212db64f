"""What a scene holds of an own effect or a draft. Home Assistant saves those attributes, but restores neither."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import voluptuous as vol
from homeassistant.components.light import ATTR_EFFECT
from homeassistant.const import STATE_ON

from .. import values
from ..client import KEEP_SLIDER, Effect, Light, LightFields, State, find_own_effect
from ..entities.sliders import fields_by_position, plain_number, position_of, shown_sliders
from .request import SceneState, Target

ATTR_SLIDERS = "sliders"
ATTR_DRAFT = "draft"
SAVED_OF_EFFECT = frozenset({ATTR_SLIDERS, ATTR_DRAFT})


def saved_of_effect(board: State, light: Light) -> dict[str, Any]:
    """The light's attributes."""
    effect = board.effects.get(light.shown_effect)
    sliders = {slider.label: plain_number(value) for slider, value in shown_sliders(board, light)}
    attributes = {ATTR_SLIDERS: sliders, ATTR_DRAFT: effect and effect.draft}
    return {key: value for key, value in attributes.items() if value}


def was_draft(saved: SceneState | None) -> bool:
    return saved is not None and saved.attributes.get(ATTR_DRAFT) is True


def entry_in_requests(target: Target, name: str) -> str:
    """A scene has an own effect's name, and requests have its key."""
    effect = find_own_effect(target.runtime.offered, name)
    return effect.key if effect else name


def _effect_of(target: Target, saved: SceneState) -> Effect | None:
    """None for a preset or a playlist, which has sliders of its own."""
    board, light = target.runtime.offered, target.light
    if (name := saved.attributes.get(ATTR_EFFECT)) is None:
        return board.effects.get(light.effect) if light else None
    return board.effects.get(entry_in_requests(target, str(name)))


def saved_sliders(target: Target, saved: SceneState) -> LightFields:
    """The effect may have been edited since. So a label that it lacks is passed over, and a number is held in range."""
    numbers = saved.attributes.get(ATTR_SLIDERS)
    if saved.state != STATE_ON or not isinstance(numbers, Mapping) or not (effect := _effect_of(target, saved)):
        return {}
    by_position = {}
    for label, number in numbers.items():
        if (position := position_of(effect, str(label))) is not None:
            with suppress(vol.Invalid):
                by_position[position] = values.slider(number)
    return fields_by_position(effect, by_position)


def has_effect_as_saved(target: Target, saved: SceneState, now: SceneState) -> bool:
    """For a light that reports the saved effect's name. A draft may have the name of the effect that it edits."""
    if was_draft(now) and not was_draft(saved) and ATTR_EFFECT in saved.attributes:
        return False
    wanted, present = (saved_sliders(target, each).get("sliders") or () for each in (saved, now))
    return all(one in (other, KEEP_SLIDER) for one, other in zip(wanted, present, strict=False))
