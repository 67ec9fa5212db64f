"""What a scene holds of joined lights: which parts are in their picture, and how bright.

A light's state doesn't tell a part in the picture from one that runs the same effect by itself, and a scene may not
hold the parts at all. So a joined light has two attributes, which a scene saves with its state.
"""

from collections.abc import Mapping
from typing import Any

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_COLOR_MODE,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_RGB_COLOR,
    ATTR_RGBW_COLOR,
)
from homeassistant.components.light.reproduce_state import COLOR_GROUP, COLOR_MODE_TO_ATTRIBUTE
from homeassistant.const import STATE_ON

from ..client import EFFECT_STREAM, LightFields
from ..client.protocol.limits import MAX_BRIGHTNESS
from ..joined.house import joined_house
from ..joined.runtime import JoinedRuntime
from .claims import settle_claims
from .request import Claim, SceneState, Target
from .wishes import Wish, comparable_entry, comparable_tuning, given

ATTR_PARTS_LEFT = "parts_left"
ATTR_PART_BRIGHTNESS = "part_brightness"
SAVED_PARTS = frozenset({ATTR_PARTS_LEFT, ATTR_PART_BRIGHTNESS})
_COLOR_FIELDS = {ATTR_RGB_COLOR: "color", ATTR_RGBW_COLOR: "color", ATTR_COLOR_TEMP_KELVIN: "kelvin"}


def saved_parts(runtime: JoinedRuntime) -> dict[str, Any]:
    """The attributes. A part is in `part_brightness` if it is off, as 0, or in the picture and dimmer than the rest."""
    house, whole = joined_house(runtime.hass), runtime.state.lights[runtime.light_id]
    left: list[str] = []
    levels: dict[str, int] = {}
    for part in runtime.reachable:
        if (light := part.light) is None or (entity_id := house.entity_id_of(part.ref)) is None:
            continue
        if not part.in_picture:
            left.append(entity_id)
        if whole.walking:
            continue
        if whole.on and not light.on:
            levels[entity_id] = 0
        elif whole.on and part.in_picture and light.brightness != whole.brightness:
            levels[entity_id] = light.brightness
    return {ATTR_PARTS_LEFT: left, ATTR_PART_BRIGHTNESS: levels}


def is_whole(joined: Target) -> bool:
    """Whether all of its parts that can be reached show what it reports."""
    return not any(saved_parts(joined.joined).values())


class SceneParts:
    def __init__(self, lights: Mapping[Target, SceneState], targets: Mapping[str, Target]) -> None:
        """`lights` has the states of the scene's lights that are on or off, and `targets` all our lights."""
        self._lights = lights
        self._targets = targets
        self._joined = [target for target in lights if target.is_joined]

    def share_tuning(self, held: dict[Target, dict[str, SceneState]]) -> None:
        """The tuning of a part that was in the picture is the joined light's, whichever entities the scene holds."""
        for joined in self._joined:
            wanted = self._lights[joined]
            if ATTR_PARTS_LEFT not in wanted.attributes:
                continue
            left = self._left(wanted)
            for part in (part for part in joined.parts if part in held and part not in left):
                if (own := self._lights.get(part)) and own.state != wanted.state:
                    del held[part]  # It went off, and a playlist may have moved on since.
                elif own is None or wish_in(own).repeats_look(wish_in(wanted)):
                    held[joined] = held[part] | held.get(joined, {})

    def claims(self, tuning: Mapping[Target, LightFields]) -> dict[Target, Claim]:
        wishes = {}
        for target in {*self._joined, *(part for joined in self._joined for part in joined.parts)}:
            own_tuning = comparable_tuning(target, tuning.get(target, {}))
            if wanted := self._lights.get(target):
                wish = wish_in(wanted)
                wishes[target] = Wish(wish.look, own_tuning, wish.level, None, self._left(wanted), self._levels(wanted))
            elif own_tuning:
                wishes[target] = Wish({}, own_tuning, {})
        return settle_claims(wishes)

    def _left(self, wanted: SceneState) -> frozenset[Target]:
        saved = wanted.attributes.get(ATTR_PARTS_LEFT)
        found = (self._targets.get(str(entity_id)) for entity_id in (saved if isinstance(saved, list | tuple) else ()))
        return frozenset(filter(None, found))

    def _levels(self, wanted: SceneState) -> dict[Target, LightFields]:
        saved = wanted.attributes.get(ATTR_PART_BRIGHTNESS)
        return {
            self._targets[entity_id]: _level(on=True, brightness=brightness)
            for entity_id, brightness in (saved.items() if isinstance(saved, Mapping) else ())
            if entity_id in self._targets and wanted.state == STATE_ON
        }


def _level(*, on: bool, brightness: object) -> LightFields:
    try:
        amount = min(max(int(float(str(brightness))), 0), MAX_BRIGHTNESS)
    except (ValueError, OverflowError):
        return {"on": on}
    return {"on": True, "brightness": amount} if on and amount else {"on": False}


def wish_in(wanted: SceneState) -> Wish:
    """Of the attributes, those that Home Assistant would pass on."""
    attributes = wanted.attributes
    effect = attributes.get(ATTR_EFFECT)
    if wanted.state != STATE_ON or effect == EFFECT_STREAM:
        return Wish({}, {}, {"on": wanted.state == STATE_ON})
    look = given({"entry": comparable_entry(None if effect is None else str(effect))})
    mode = COLOR_MODE_TO_ATTRIBUTE.get(attributes.get(ATTR_COLOR_MODE, ""))
    keys = [mode.state_attr] if mode else [key for key, _ in COLOR_GROUP]
    if key := next((key for key in keys if attributes.get(key) is not None), None):
        value = attributes[key]
        is_channels = isinstance(value, list | tuple) and all(isinstance(each, int) for each in value)
        look[_COLOR_FIELDS.get(key, key) if is_channels or key == ATTR_COLOR_TEMP_KELVIN else key] = value
    return Wish(look, {}, _level(on=True, brightness=attributes.get(ATTR_BRIGHTNESS)))
