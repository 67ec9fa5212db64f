"""The action that shows a text on a matrix."""

import re
from functools import partial

import voluptuous as vol

from .. import values
from ..client import TEXT, LightFields
from ..client.protocol import limits
from ..errors import refusal
from ..light import PixelStripLight
from ..shapes import require_feature
from ..targets.lights import Targets
from ..targets.shaped import has_rows
from ..values.shown_text import shown_text
from .action import Action, Command, Data
from .fields import BLACK, BRIGHTNESS, COLOR, brightness_of

_SIZE = re.compile(r"(5|8|16)(?:\.0)? ?(?:rows|px|pixels)?")


def _size(value: object) -> int:
    """In rows, and 0 to leave it to the board."""
    if values.is_unset(value) or (text := values.short_text(value)) in ("auto", "0"):
        return 0
    if match := _SIZE.fullmatch(text):
        return int(match[1])
    raise values.expected("auto, 5, 8 or 16", value)


def _prepare(light: PixelStripLight, data: Data) -> Command:
    require_feature(light.runtime, TEXT)
    if not data["text"]:
        return partial(light.async_request, text="")
    if not has_rows(light, rows := data["size"] or limits.MIN_TEXT_ROWS):
        raise refusal("text_needs_matrix", light=light.entity_id, rows=rows)
    fields: LightFields = {
        "text": data["text"],
        "text_color": data.get("rgb_color"),
        "text_over": data["over"],
        "text_speed": data.get("speed"),
        "text_size": data["size"] or None,
    }
    level = brightness_of(data)
    if data.get("duration"):
        fields["text_ms"], fields["text_brightness"] = data["duration"], level or None
        # As for a notification, the board has no brightness 0, which is the same as black.
        fields["text_color"] = BLACK if level == 0 else fields["text_color"]
    else:
        fields["brightness"] = level
    return partial(light.async_request, **fields)


SHOW_TEXT = Action(
    {
        # Not required, since the editor drops a field that is empty.
        vol.Optional("text", default=""): shown_text,
        vol.Optional("duration"): values.milliseconds(limits.MAX_TEXT_MS // 1000),
        vol.Optional("over", default="black"): values.word_of("black", "effect"),
        vol.Optional("speed"): values.rounded(0, limits.MAX_SPEED, is_percent=True),
        vol.Optional("size", default="auto"): _size,
        **COLOR,
        **BRIGHTNESS,
    },
    Targets.without_implied_zones,
    _prepare,
)
