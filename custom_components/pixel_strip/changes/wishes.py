"""What a request or a scene wants of one light, in a form that can be compared between lights and boards."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, cast

from homeassistant.util.color import color_rgb_to_rgbw, color_rgbw_to_rgb

from ..client import EFFECT_STREAM, LightFields, fold
from ..client.protocol.limits import TUNING_FIELDS
from .request import Request, Target

# The fields that say how bright a light is to be. With `on`, they are its level.
AMOUNT_FIELDS = frozenset({"brightness", "brightness_step", "step_off", "dim", "dim_rate"})
_LOOK_FIELDS = (
    "color",
    "kelvin",
    "effect_step",
    "progress",
    "background",
    "progress_direction",
    "progress_reverse",
    "text",
)


@dataclass(frozen=True)
class Wish:
    look: Mapping[str, object]  # Without its tuning.
    tuning: Mapping[str, object]
    level: LightFields
    call: object = None  # The toggle or step that it comes from.
    # What a scene has saved of a joined light's parts: those that had left, and those at a level of their own.
    left: frozenset[Target] = frozenset()
    part_levels: Mapping[Target, LightFields] = field(default_factory=dict)

    def has_same_call(self, other: "Wish") -> bool:
        return self.call is not None and self.call is other.call

    def repeats_look(self, other: "Wish") -> bool:
        return all(_is_same(key, value, other.look.get(key)) for key, value in self.look.items())

    def repeats_tuning(self, other: "Wish") -> bool:
        return all(other.tuning.get(key) == value for key, value in self.tuning.items())

    def repeats_level(self, other: "Wish") -> bool:
        return all(other.level.get(key) == value for key, value in self.level.items())


def given(fields: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in fields.items() if value is not None}


def comparable_entry(name: str | None) -> str | None:
    """Asking for `stream` leaves the look as it is."""
    return fold(name) if name and name != EFFECT_STREAM else None


def comparable_tuning(target: Target, fields: LightFields) -> dict[str, object]:
    """A custom palette has another key on each board, and the same label."""
    tuning = given({key: fields.get(key) for key in (*TUNING_FIELDS, "sliders", "speed_step")})
    if palette := target.runtime.offered.palettes.get(fields.get("palette") or ""):
        tuning["palette"] = palette.custom, palette.label
    return tuning


def wish_of(requests: list[Request]) -> Wish:
    """Of the requests to one light."""
    fields: dict[str, Any] = {}
    look: dict[str, object] = {}
    for request in requests:
        fields |= given(request.fields)
        look |= given({"entry": comparable_entry(request.menu_entry), "paints": request.paints or None})
    return Wish(
        look | given({key: fields.get(key) for key in _LOOK_FIELDS}),
        comparable_tuning(requests[0].target, cast("LightFields", fields)),
        cast("LightFields", {key: fields[key] for key in fields.keys() & {"on", *AMOUNT_FIELDS}}),
        next((request.call for request in requests if request.call), None),
    )


def _is_same(key: str, one: Any, other: Any) -> bool:
    if key != "color" or other is None:
        return bool(one == other)
    rgb, rgbw = sorted((tuple(one), tuple(other)), key=len)
    if (len(rgb), len(rgbw)) != (3, 4):
        return rgb == rgbw
    # Home Assistant converts one call's colour for each light, by whether it has a white channel.
    return rgbw in ((*rgb, 0), color_rgb_to_rgbw(*rgb)) or rgb == color_rgbw_to_rgb(*rgbw)
