"""The keys of the on-board actions: how each is validated, and how it becomes a field of a request."""

import logging
import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import esphome.codegen as cg
import esphome.config_validation as cv
from esphome.const import CONF_ID
from esphome.cpp_generator import MockObj

from ..codegen.tables import cpp_string
from ..config.settings import between
from ..const import CONF_TRANSITION
from ..protocol import limits
from ..protocol.setting_types import Unit
from ..protocol.shape_input import ShapeError, read_direction
from ..values import colors, effect_names, sliders, spelling
from ..values.folding import fold
from ..values.quantities import DURATION_MS, TEMPERATURE_K

_LOGGER = logging.getLogger(__name__)

Color = cg.esphome_ns.class_("Color")


@dataclass(frozen=True)
class Kind:
    """A kind of value."""

    setter: str
    """The method of the C++ class RequestBuilder that takes it."""
    cpp_type: MockObj
    write: Callable[[Any], object]
    """Makes C++ of a validated constant."""
    item: "Kind | None" = None
    """Of a list, whose items are set one by one, since each can be a lambda."""
    by_label: bool = False
    """It is a mapping, whose items are set one by one too, each with its label in place of a field."""


class Key(NamedTuple):
    """A key of an action."""

    field: str
    """In the device protocol, or as RequestBuilder knows it."""
    kind: Kind
    validate: Callable[[Any], Any]
    """For a constant."""


def _cpp_color(channels: list[int]) -> object:
    return Color(*channels)


TEXT = Kind("text", cg.std_string, cpp_string)
NAME = Kind("name", cg.std_string, cpp_string)
_WHOLE = Kind("whole", cg.float_, int)
_TIME = Kind("whole", cg.float_, DURATION_MS.parse)
_SHARE = Kind("share", cg.float_, float)
_CHANNEL = Kind("channel", cg.float_, float)
_TEMPERATURE = Kind("temperature", cg.float_, TEMPERATURE_K.parse)
_FLAG = Kind("flag", cg.bool_, lambda on: str(on).lower())
_COLOR = Kind("color", Color, _cpp_color)
_COLORS = Kind("colors", cg.std_vector.template(Color), lambda _: "{}", Kind("another_color", Color, _cpp_color))
_BACKDROP = Kind(
    "backdrop", cg.optional.template(Color), lambda color: "{}" if color == colors.NONE else _cpp_color(color)
)
_SLIDERS = Kind("slider", cg.double, float, by_label=True)
_SHOWN_TEXT = Kind("shown_text", cg.std_string, cpp_string)
_SAVED_NAME = Kind("saved_name", cg.std_string, cpp_string)


def _temperature(value: object) -> str:
    if "mired" in str(value).lower():
        value = round(1e6 / max(cv.color_temperature(str(value).lower()), 1))
    return TEMPERATURE_K.between("1000 K", "40000 K")(value)


def _rate(value: object) -> float:
    """Validate a dimming rate, and return it as a fraction of the whole range a second."""
    least, most = limits.MIN_DIM_RATE / 100, limits.MAX_DIM_RATE / 100
    text = str(value).strip().lower().removesuffix("/s").strip()
    try:
        share = float(text.removesuffix("%")) / (100 if "%" in text or float(text) > most else 1)
    except ValueError:
        share = 0
    if not least <= share <= most:
        raise cv.Invalid(f"Expected a rate of {least:.0%} to {most:.0%} a second, such as 25%, not '{value}'")
    return share


def _saved_name(value: object) -> str:
    name = spelling.name(value)
    # Only a warning: a board keeps a preset whose name a later effect has taken.
    if any(fold(name) in (fold(key), fold(label)) for key, label in effect_names.effects().items()):
        _LOGGER.warning("'%s' is the name of an effect, so the board will refuse it for a new preset", name)
    return name


def _seconds(most_ms: int) -> Callable[[object], str]:
    """Return a validator for a time that is in seconds unless it has a unit, as in Home Assistant's action."""
    in_range = between(0, most_ms, Unit.MILLISECONDS)

    def validate(value: object) -> str:
        written = str(spelling.as_written(value)).strip()
        return in_range(f"{written} s" if re.fullmatch(r"[-+]?[0-9.,]+", written) else value)

    return validate


def _lit_share(value: object) -> float:
    if not (share := spelling.share(0)(value)):
        raise cv.Invalid("Nothing would show at 0%. Give more, or leave it out for the light's own brightness")
    return share


def _direction(value: object) -> str:
    try:
        return read_direction(value)
    except ShapeError as error:
        raise cv.Invalid(f"'{error.figures['value']}' is not one of {error.figures['choices']}") from None


def _shown_text(value: object) -> str:
    """Validate text for a matrix, which has one line. An empty one ends the text that shows."""
    written = spelling.as_written(value)
    if isinstance(written, str | float) and not (written := " ".join(str(written).split())):
        return ""
    return spelling.at_most(unicodedata.normalize("NFC", spelling.text(written)), limits.MAX_TEXT_BYTES)


def _text_size(value: object) -> int:
    size = spelling.choice(("auto", "5", "8", "16"))("auto" if value == 0 else value)
    return 0 if size == "auto" else int(size)


KEYS = {
    CONF_ID: Key("light", NAME, spelling.slug),
    "brightness": Key("brightness", _SHARE, spelling.share(0)),
    "color": Key("color", _COLOR, colors.color),
    "red": Key("red", _CHANNEL, spelling.share(0)),
    "green": Key("green", _CHANNEL, spelling.share(0)),
    "blue": Key("blue", _CHANNEL, spelling.share(0)),
    "white": Key("white", _CHANNEL, spelling.share(0)),
    "color_temperature": Key("kelvin", _TEMPERATURE, _temperature),
    "effect": Key("effect", NAME, effect_names.effect),
    "own_effect": Key("own effect", NAME, spelling.name),
    "preset": Key("preset", NAME, spelling.name),
    "playlist": Key("playlist", NAME, spelling.name),
    "palette": Key("palette", NAME, effect_names.palette),
    "colors": Key("colors", _COLORS, colors.own_colors),
    "reverse": Key("reverse", _FLAG, spelling.switch),
    "speed": Key("speed", _SHARE, spelling.share(0)),
    "intensity": Key("intensity", _SHARE, spelling.share(0)),
    "sliders": Key("sliders", _SLIDERS, sliders.sliders),
    CONF_TRANSITION: Key("transition_ms", _TIME, between(0, limits.MAX_TRANSITION_MS, Unit.MILLISECONDS)),
    "step": Key("brightness_step", _SHARE, spelling.share(-1)),
    "pattern": Key("pattern", NAME, spelling.choice(("solid", "blink", "pulse", "sweep"))),
    "duration": Key("duration_ms", _TIME, between(0, limits.MAX_NOTIFY_MS, Unit.MILLISECONDS)),
    "priority": Key("priority", _WHOLE, spelling.whole(0, limits.MAX_NOTIFY_PRIORITY)),
    "progress": Key("progress", _SHARE, spelling.share(0)),
    "tuning": Key("tuning", TEXT, spelling.choice(("keep", "own"))),
    "direction": Key("dim", TEXT, spelling.choice(("up", "down", "alternate"))),
    "rate": Key("dim_rate", _SHARE, _rate),
    "background": Key("backdrop", _BACKDROP, colors.color_or_none),
    "name": Key("name", _SAVED_NAME, _saved_name),
    "with_brightness": Key("with_brightness", _FLAG, spelling.switch),
    "with_zones": Key("with_zones", _FLAG, spelling.switch),
    "from": Key("walk", TEXT, spelling.choice(("start", "end"))),
    "step_time": Key("walk_step_ms", _TIME, _seconds(limits.MAX_WALK_STEP_MS)),
    "hold": Key("walk_hold_ms", _TIME, _seconds(limits.MAX_WALK_HOLD_MS)),
    "text": Key("text", _SHOWN_TEXT, _shown_text),
    "over": Key("text_over", TEXT, spelling.choice(("black", "effect"))),
    "size": Key("text_size", _WHOLE, _text_size),
}
LOOK_KEYS = KEYS | {"direction": Key("direction", TEXT, _direction)}
"""A look's direction is not that of dimming."""
WALK_KEYS = KEYS | {"brightness": Key("walk_brightness", _SHARE, _lit_share)}
TEXT_KEYS = KEYS | {
    "color": Key("text_color", _COLOR, colors.color),
    "brightness": Key("text_brightness", _SHARE, _lit_share),
    "speed": Key("text_speed", _SHARE, spelling.share(0)),
    "duration": Key("text_ms", _TIME, _seconds(limits.MAX_TEXT_MS)),
}
BAR_KEYS = KEYS | {
    "background": Key("background", _COLOR, colors.color),
    "direction": Key("progress_direction", TEXT, _direction),
    "reverse": Key("progress_reverse", _FLAG, spelling.switch),
}
"""A progress bar has its own of these, apart from an effect's."""
