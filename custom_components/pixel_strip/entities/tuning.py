"""The states of the entities for a light's tuning: how each is written from a look, and read as a request's fields."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, cast

import voluptuous as vol
from homeassistant.util.color import COLORS as NAMED_COLORS

from .. import values
from ..client import COLORS, OWN_COLORS, SHAPES, Color, LightFields, Palette, State
from ..client.models import Look
from ..client.protocol.limits import MAX_INTENSITY, MAX_LOOK_COLORS, MAX_SPEED
from ..client.protocol.shapes import DIRECTIONS as PATHS

FORWARD, REVERSE = DIRECTIONS = "forward", "reverse"
# The keys of the entities that come with the feature `colors`.
COLOR_KEYS = frozenset({"colors", "background", "direction"})
# The key of the entity for the look's `direction` on a shape. The entity with the key `direction` is for `reverse`.
PATH = "path"
# What the palette's entity has as attributes, for a scene that lacks the entities with these keys.
SAVED_KEYS = COLOR_KEYS | {PATH}
# Of a colour's several names, the last counts.
_NAMES = {tuple(NAMED_COLORS[name]): name for name in (*NAMED_COLORS, "cyan", "magenta", "navy")}
_OWN_PALETTE = Palette(OWN_COLORS, "Own colours", (), custom=False)


def palette_keys(board: State) -> dict[str, str]:
    """By option. A built-in palette's option is its key, which has a translation. A custom one's is its label."""
    palettes = board.palettes.values()
    built_in = [palette for palette in palettes if not palette.custom]
    options: dict[str, str] = {}
    for palette in (
        *(palette for palette in built_in if not palette.colors),
        *sorted((palette for palette in palettes if palette.custom), key=lambda palette: palette.key),
        *([_OWN_PALETTE] if board.has(COLORS) else []),
        *sorted((palette for palette in built_in if palette.colors), key=lambda palette: palette.key),
    ):
        # The user's palette keeps its name, also where a built-in one has come to have it as its key.
        by_label = palette.custom and palette.label not in options
        option = palette.label if by_label else palette.key
        options[option if option not in options else f"{palette.label} (built in)"] = palette.key
    return options


def _color_text(color: Color) -> str:
    return _NAMES.get(color.rgb) or f"#{bytes(color.rgb).hex()}"


def color_states(look: Look) -> dict[str, str]:
    """The states of the entities with `COLOR_KEYS`."""
    return {
        "colors": ", ".join(map(_color_text, look.colors)),
        "background": _color_text(look.backdrop) if look.backdrop else "",
        "direction": REVERSE if look.reverse else FORWARD,
    }


def saved_states(board: State, look: Look) -> dict[str, str]:
    """The states for those of `SAVED_KEYS` that the board has."""
    return (color_states(look) if board.has(COLORS) else {}) | ({PATH: look.direction} if board.has(SHAPES) else {})


def _unless_unset(validate: Callable[[object], Iterable[object]]) -> Callable[[State, str], tuple[object, ...]]:
    return lambda _, text: () if values.is_unset(text) else tuple(validate(text))


class _Reader(NamedTuple):
    field: str
    read: Callable[[State, str], Any]


_READERS = {
    "palette": _Reader("palette", lambda board, text: (keys := palette_keys(board))[vol.In(keys)(text)]),
    "speed": _Reader("speed", lambda _, text: values.rounded(0, MAX_SPEED)(text)),
    "intensity": _Reader("intensity", lambda _, text: values.rounded(0, MAX_INTENSITY)(text)),
    "colors": _Reader("colors", _unless_unset(values.colors(MAX_LOOK_COLORS))),
    "background": _Reader("backdrop", _unless_unset(values.color)),
    "direction": _Reader("reverse", lambda _, text: vol.In(DIRECTIONS)(text) == REVERSE),
    PATH: _Reader("direction", lambda _, text: vol.In(PATHS)(text)),
}
TUNING_KEYS = frozenset(_READERS)


def fields_for(board: State, key: str, state: str) -> LightFields:
    """What gives the entity with this key that state. Raises `vol.Invalid` if it can't have it."""
    field, read = _READERS[key]
    return cast("LightFields", {field: read(board, state)})


def fields_for_all(board: State, states: Mapping[str, str]) -> LightFields:
    """As `fields_for`, for several entities of one light. A state that can't be read gives None."""
    fields: LightFields = {}
    for key, state in states.items():
        try:
            fields |= fields_for(board, key, state)
        except vol.Invalid:
            fields |= cast("LightFields", {_READERS[key].field: None})
    if fields.get("colors"):
        fields["palette"] = OWN_COLORS
    return fields
