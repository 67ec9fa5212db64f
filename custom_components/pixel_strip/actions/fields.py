"""The fields that several actions have."""

import voluptuous as vol

from .. import values
from ..client.protocol import limits
from .action import Data

BLACK = (0, 0, 0)
# Bounds the parsing of a list of colours. The real limits are the board's.
MAX_LISTED_COLORS = 256

TRANSITION = {vol.Optional("transition"): values.milliseconds(limits.MAX_TRANSITION_MS // 1000)}
BRIGHTNESS = {
    vol.Optional("brightness"): values.brightness,
    vol.Optional("brightness_pct"): values.percent_as_brightness,
}
COLOR = {vol.Optional("rgb_color"): values.color}


def brightness_of(data: Data) -> int | None:
    level: int | None = data.get("brightness", data.get("brightness_pct"))
    return level
