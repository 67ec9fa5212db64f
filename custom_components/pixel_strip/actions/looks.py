"""The actions that change what a light shows: an effect, a notification or a progress bar."""

from functools import partial

import voluptuous as vol
from homeassistant.components.light import EFFECT_OFF

from .. import values
from ..client import RULES, MenuEntry, find_palette, find_preset, fold
from ..client.protocol import limits
from ..light import PixelStripLight
from ..targets.lights import Targets
from .action import Action, Command, Data, refusal

BLACK = (0, 0, 0)
PATTERN_ALIASES = {"flash": "blink"}
EFFECT_STEPS = {"next": 1, "1": 1, "previous": -1, "-1": -1}


def _effect_step(value: object) -> int:
    if (step := EFFECT_STEPS.get(str(value).strip().lower())) is None:
        raise values.expected("next or previous", value)
    return step


_TUNING = {vol.Optional("tuning", default="keep"): values.word_of("own", "keep")}
TRANSITION = {vol.Optional("transition"): values.milliseconds(limits.MAX_TRANSITION_MS // 1000)}
BRIGHTNESS = {
    vol.Optional("brightness"): values.brightness,
    vol.Optional("brightness_pct"): values.percent_as_brightness,
}
_COLOR = {vol.Optional("rgb_color"): values.color}
_EFFECT_FIELDS = {
    vol.Optional("effect"): values.name,
    vol.Optional("preset"): values.name,
    vol.Optional("effect_step"): _effect_step,
    vol.Optional("palette"): values.name,
    vol.Optional("speed"): values.rounded(0, limits.MAX_SPEED, is_percent=True),
    vol.Optional("speed_step"): values.rounded(-limits.MAX_SPEED, limits.MAX_SPEED, is_percent=True),
    vol.Optional("intensity"): values.rounded(0, limits.MAX_INTENSITY, is_percent=True),
    **_COLOR,
    **BRIGHTNESS,
}


def brightness_of(data: Data) -> int | None:
    level: int | None = data.get("brightness", data.get("brightness_pct"))
    return level


def _prepare_effect(light: PixelStripLight, data: Data) -> Command:
    board = light.board
    if not any(str(field) in data for field in _EFFECT_FIELDS):
        raise refusal("nothing_to_set")
    look = light.menu_entry_named(data["effect"]) if "effect" in data else MenuEntry()
    if "preset" in data:
        look = MenuEntry(preset=find_preset(board, data["preset"], similar=True))
    if own := data["tuning"] == "own":
        light.runtime.client.require(RULES, "tuning: own")
    speed, speed_step = data.get("speed"), data.get("speed_step")
    if speed_step is not None and not board.has(RULES):
        before = board.presets[look.preset].speed if look.preset else light.light.speed
        speed, speed_step = min(max(before + speed_step, 0), limits.MAX_SPEED), None
    # Stopping or tuning an effect is no reason to light up a dark room.
    starts = look.preset or look.effect not in (None, EFFECT_OFF) or "effect_step" in data
    return partial(
        light.async_request,
        on=True if starts or "rgb_color" in data or brightness_of(data) else None,
        effect=look.effect,
        preset=look.preset,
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


def _prepare_notification(light: PixelStripLight, data: Data) -> Command:
    patterns = light.board.board.patterns
    typed = fold(data["pattern"])
    pattern = next((key for key in patterns if fold(key) in (typed, PATTERN_ALIASES.get(typed))), None)
    if pattern is None:
        raise refusal("unknown_pattern", name=data["pattern"][: values.MAX_TEXT], patterns=", ".join(patterns))
    level = brightness_of(data)
    return partial(
        light.runtime.client.notify,
        light.light_id,
        # The board has no brightness 0 for a notification, which is the same as a black one.
        color=BLACK if level == 0 else data.get("rgb_color"),
        brightness=level or None,
        pattern=pattern,
        duration_ms=data.get("duration"),
        priority=data["priority"],
    )


def _prepare_progress(light: PixelStripLight, data: Data) -> Command:
    return partial(
        light.async_request,
        on=True,
        progress=round(data["percent"] * (limits.FULL_PROGRESS / 100)),
        color=data.get("rgb_color"),
        background=data.get("background", BLACK),
        brightness=brightness_of(data),
        transition_ms=data.get("transition"),
    )


SET_EFFECT = Action({**_EFFECT_FIELDS, **_TUNING, **TRANSITION}, Targets.every_light, _prepare_effect)
NOTIFY = Action(
    {
        vol.Optional("pattern", default="solid"): values.name,
        vol.Optional("duration"): values.milliseconds(limits.MAX_NOTIFY_MS // 1000),
        vol.Optional("priority", default=0): values.rounded(0, limits.MAX_NOTIFY_PRIORITY),
        **_COLOR,
        **BRIGHTNESS,
    },
    Targets.without_implied_zones,
    _prepare_notification,
)
SHOW_PROGRESS = Action(
    {
        vol.Required("percent"): values.percent,
        vol.Optional("background"): values.color,
        **_COLOR,
        **BRIGHTNESS,
        **TRANSITION,
    },
    Targets.without_implied_zones,
    _prepare_progress,
)
