"""The action that shows a colour over a light for a while."""

from functools import partial

import voluptuous as vol

from .. import values
from ..client import fold
from ..client.protocol import limits
from ..clock import async_shared_us
from ..errors import refusal
from ..joined.runtime import JoinedRuntime
from ..light import PixelStripLight
from ..targets.lights import Targets
from .action import Action, Command, Data
from .fields import BLACK, BRIGHTNESS, COLOR, brightness_of

PATTERN_ALIASES = {"flash": "blink"}


def _prepare(light: PixelStripLight, data: Data) -> Command:
    patterns = light.board.board.patterns
    typed = fold(data["pattern"])
    pattern = next((key for key in patterns if fold(key) in (typed, PATTERN_ALIASES.get(typed))), None)
    if pattern is None:
        raise refusal("unknown_pattern", name=data["pattern"][: values.MAX_TEXT], patterns=", ".join(patterns))
    level = brightness_of(data)
    color = data.get("rgb_color")
    if isinstance(runtime := light.runtime, JoinedRuntime):
        # Left to the boards, each part would take its own colour.
        send, color = partial(runtime.async_notify), color or runtime.look_to_share().light.color
    else:
        send = partial(runtime.client.notify, light.light_id)
    return partial(
        send,
        # The board has no brightness 0 for a notification, which is the same as a black one.
        color=BLACK if level == 0 else color,
        brightness=level or None,
        pattern=pattern,
        duration_ms=data.get("duration"),
        priority=data["priority"],
        at_us=data.get("at_us"),
    )


def _one_moment(lights: list[PixelStripLight]) -> Data:
    return {"at_us": async_shared_us(lights[0].hass)} if len(lights) > 1 else {}


NOTIFY = Action(
    {
        vol.Optional("pattern", default="solid"): values.name,
        vol.Optional("duration"): values.milliseconds(limits.MAX_NOTIFY_MS // 1000),
        vol.Optional("priority", default=0): values.rounded(0, limits.MAX_NOTIFY_PRIORITY),
        **COLOR,
        **BRIGHTNESS,
    },
    Targets.without_implied_zones,
    _prepare,
    shared_data=_one_moment,
)
