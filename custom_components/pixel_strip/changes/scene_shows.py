"""What a scene holds of a light's walk and lasting text. Home Assistant saves those attributes, but restores none."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, cast

import voluptuous as vol
from homeassistant.components.light import ATTR_EFFECT, ATTR_SUPPORTED_COLOR_MODES
from homeassistant.const import STATE_OFF, STATE_ON

from .. import values
from ..client import EFFECT_STREAM, EFFECT_TEXT, TEXT, Color, Light, LightFields
from ..client.protocol.limits import MAX_SPEED
from ..client.texts import OVER_BLACK, text_of
from ..shapes import drawn_shape
from .request import SceneState, Target
from .wishes import given

ATTR_WALKING = "walking"
ATTR_TEXT = "text"
_STYLE: dict[str, Callable[[Any], Any]] = {
    "text_over": vol.In((OVER_BLACK, "effect")),
    "text_color": lambda value: Color(*values.paint(value)),
    "text_speed": values.rounded(0, MAX_SPEED),
    "text_size": vol.All(vol.Coerce(int), vol.In((0, 5, 8, 16))),
}
TEXT_STYLE = frozenset(_STYLE)


def saved_shows(light: Light) -> dict[str, Any]:
    """The light's attributes."""
    text = given(text_of(light))
    if color := light.text and light.text_color:
        text["text_color"] = tuple(color) if color.white else color.rgb
    return text | ({ATTR_WALKING: True} if light.walking else {})


def was_walking(saved: SceneState) -> bool:
    return saved.attributes.get(ATTR_WALKING) is True


def after_walk(saved: SceneState) -> SceneState:
    """A light that was saved during a walk was about to go off, and a scene must not leave it on for good."""
    return saved._replace(state=STATE_OFF) if was_walking(saved) else saved


def _saved_text(attributes: Mapping[str, Any]) -> LightFields:
    if not (text := attributes.get(ATTR_TEXT)) or not isinstance(text, str | int | float):
        return {}
    fields = {ATTR_TEXT: str(text), "text_over": OVER_BLACK if attributes.get(ATTR_EFFECT) == EFFECT_TEXT else "effect"}
    for key in _STYLE.keys() & attributes.keys():
        with suppress(vol.Invalid):
            fields[key] = _STYLE[key](attributes[key])
    return cast("LightFields", fields)


def text_to_restore(target: Target, saved: SceneState) -> LightFields:
    """Empty if the light has that text already, or can't show one, or if the scene says nothing of a text."""
    light, attributes = target.light, saved.attributes
    if saved.state != STATE_ON or light is None or not target.runtime.state.has(TEXT):
        return {}
    if text := _saved_text(attributes):
        is_showing = text.items() <= text_of(light).items()
        is_flat = drawn_shape(*target).type in ("matrix", "map")
        return text if is_flat and not is_showing else {}
    # A state that was written by hand has only the attributes that its author cares about.
    is_whole = ATTR_SUPPORTED_COLOR_MODES in attributes and attributes.get(ATTR_EFFECT) not in (
        EFFECT_TEXT,
        EFFECT_STREAM,
    )
    return {"text": ""} if light.text and is_whole else {}
