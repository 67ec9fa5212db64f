"""The action that sets an effect or preset, and its tuning."""

from functools import partial

import voluptuous as vol
from homeassistant.components.light import EFFECT_OFF

from .. import values
from ..client import RULES, MenuEntry, find_palette, find_preset
from ..client.protocol import limits
from ..errors import refusal
from ..light import PixelStripLight
from ..targets.lights import Targets
from .action import Action, Command, Data
from .fields import BRIGHTNESS, COLOR, TRANSITION, brightness_of

EFFECT_STEPS = {"next": 1, "1": 1, "previous": -1, "-1": -1}


def _effect_step(value: object) -> int:
    if (step := EFFECT_STEPS.get(str(value).strip().lower())) is None:
        raise values.expected("next or previous", value)
    return step


_TUNING = {vol.Optional("tuning", default="keep"): values.word_of("own", "keep")}
_EFFECT_FIELDS = {
    vol.Optional("effect"): values.name,
    vol.Optional("preset"): values.name,
    vol.Optional("effect_step"): _effect_step,
    vol.Optional("palette"): values.name,
    vol.Optional("speed"): values.rounded(0, limits.MAX_SPEED, is_percent=True),
    vol.Optional("speed_step"): values.rounded(-limits.MAX_SPEED, limits.MAX_SPEED, is_percent=True),
    vol.Optional("intensity"): values.rounded(0, limits.MAX_INTENSITY, is_percent=True),
    **COLOR,
    **BRIGHTNESS,
}


def _prepare(light: PixelStripLight, data: Data) -> Command:
    board = light.board
    if not any(str(field) in data for field in _EFFECT_FIELDS):
        raise refusal("nothing_to_set")
    entry = light.menu_entry_named(data["effect"]) if "effect" in data else MenuEntry()
    if "preset" in data:
        entry = MenuEntry(preset=find_preset(board, data["preset"], similar=True))
    if own := data["tuning"] == "own":
        light.runtime.client.require(RULES, "tuning: own")
    speed, speed_step = data.get("speed"), data.get("speed_step")
    if speed_step is not None and not board.has(RULES):
        before = board.presets[entry.preset].speed if entry.preset else light.light.speed
        speed, speed_step = min(max(before + speed_step, 0), limits.MAX_SPEED), None
    # Stopping or tuning an effect is no reason to light up a dark room.
    starts = entry.preset or entry.effect not in (None, EFFECT_OFF) or "effect_step" in data
    return partial(
        light.async_request,
        on=True if starts or "rgb_color" in data or brightness_of(data) else None,
        effect=entry.effect,
        preset=entry.preset,
        effect_step=data.get("effect_step"),
        palette=find_palette(board, data["palette"]) if "palette" in data else None,
        tuning="own" if own else None,
        speed=speed,
        speed_step=speed_step,
        intensity=data.get("intensity"),
        color=data.get("rgb_color"),
        brightness=brightness_of(data),
        transition_ms=data.get("transition"),
    )


SET_EFFECT = Action({**_EFFECT_FIELDS, **_TUNING, **TRANSITION}, Targets.every_light, _prepare)
