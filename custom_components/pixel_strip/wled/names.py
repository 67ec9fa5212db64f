"""WLED's names for effects and palettes, so that what was written for it finds our nearest."""

from collections.abc import Container, Iterable, Sequence

from ..client.folding import closest, fold
from ..client.names import EFFECT_OFF
from .tables import EFFECTS, PALETTES

# For each name: our key, and the one for a firmware that lacks it.
type _Names = dict[str, Sequence[str | None]]

_EFFECTS: _Names = {name: (row.effect, row.fallback) for row in EFFECTS.values() for name in row.names}
_PALETTES: _Names = {name: (row.palette, row.fallback) for row in PALETTES.values() for name in row.names}


def first_known(keys: Iterable[str | None], known: Container[str]) -> str | None:
    return next((key for key in keys if key and (key == EFFECT_OFF or key in known)), None)


def _find(names: _Names, name: str, known: Container[str]) -> str | None:
    found = closest(name, names)
    return first_known(names[found[0]], known) if found else None


def find_wled_effect(name: str, known: Container[str]) -> str | None:
    """The key of our nearest among the `known` ones."""
    return _find(_EFFECTS, name, known)


def find_wled_palette(name: str, known: Container[str]) -> str | None:
    return _find(_PALETTES, name, known)


def is_name_of(effect: int, name: str) -> bool:
    return effect in EFFECTS and fold(name) in map(fold, EFFECTS[effect].names)


def wled_names_of(effect_key: str) -> tuple[str, ...]:
    return tuple(name for name, keys in _EFFECTS.items() if keys[0] == effect_key)
