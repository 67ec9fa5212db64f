"""Finds effects, palettes and presets by what people type or say, checks new names, and makes ids from them."""

import difflib
import re
import unicodedata
from collections.abc import Container, Sequence
from typing import NamedTuple

from .errors import UnknownNameError
from .models import State

# None is an item of the board's: a plain colour, and what a light reports while its zones or a stream show instead.
EFFECT_OFF = "off"
EFFECT_ZONES = "zones"
EFFECT_STREAM = "stream"
MAX_ID_BYTES = 32
# Longer than any name on a board. The rest of a name isn't looked at, so that a refusal is quick.
MAX_TYPED = 200
# What ESPHome and WLED call a plain colour.
_PLAIN = ("none", "solid")


class Look(NamedTuple):
    """An entry of a light's effect list: one of the two is set."""

    effect: str | None = None
    preset: str | None = None


def fold(name: str) -> str:
    """The name without case, accents, spaces and punctuation."""
    letters = unicodedata.normalize("NFKD", name[:MAX_TYPED]).casefold()
    kept = "".join(letter for letter in letters if unicodedata.category(letter)[0] in "LNS")
    return kept.replace("colour", "color") or name[:MAX_TYPED].strip()


def _find[T](kind: str, name: str, known: Sequence[tuple[str, T]], unlisted: Sequence[tuple[str, T]] = ()) -> T:
    """An exact match wins, then the first loose one. Unlisted names are matched but never suggested."""
    candidates = [*known, *unlisted]
    for text, found in candidates:
        if text == name:
            return found
    folded = fold(name)
    for text, found in candidates:
        if fold(text) == folded:
            return found
    spellings = {fold(text): text for text, _ in reversed(known)}
    nearest = difflib.get_close_matches(folded, spellings, n=1, cutoff=0)
    raise UnknownNameError(kind, name[:MAX_TYPED], spellings[nearest[0]] if nearest else None)


def find_look(state: State, name: str) -> Look:
    """An effect by key or label, or a preset."""
    off = Look(effect=EFFECT_OFF)
    known = [(EFFECT_OFF, off)]
    unlisted = [(key, Look(effect=key)) for key in (EFFECT_ZONES, EFFECT_STREAM)]
    for effect in state.effects.values():
        look = Look(effect=effect.key)
        (known if effect.listed else unlisted).extend([(effect.key, look), (effect.label, look)])
    known += [(preset, Look(preset=preset)) for preset in state.presets]
    return _find("effect", name, known, [*unlisted, *((plain, off) for plain in _PLAIN)])


def find_palette(state: State, name: str) -> str:
    """The key of a palette, by key or label."""
    palettes = state.palettes.values()
    return _find("palette", name, [(p.key, p.key) for p in palettes] + [(p.label, p.key) for p in palettes])


def find_preset(state: State, name: str) -> str:
    """A preset's name as the board spells it."""
    return _find("preset", name, [(preset, preset) for preset in state.presets])


def is_too_long(state: State, name: str) -> bool:
    return len(name.encode(errors="replace")) > state.board.max_name


def is_zone_name_taken(state: State, zone: str | None, name: str) -> bool:
    # The YAML may give two lights one name, and that mustn't keep either from being moved.
    if zone is not None and zone in state.zones and name == state.name_of(zone):
        return False
    return any(fold(name) == fold(state.name_of(light)) for light in state.lights if light != zone)


def _new_id(name: str, taken: Container[str], fallback: str) -> str:
    letters = unicodedata.normalize("NFKD", name[:MAX_TYPED].casefold()).encode("ascii", "ignore").decode()
    stem = "_".join(re.findall("[a-z0-9]+", letters.lower()))[: MAX_ID_BYTES - 4].rstrip("_") or fallback
    candidate, number = stem, 1
    while candidate in taken:
        number += 1
        candidate = f"{stem}_{number}"
    return candidate


def new_zone_id(state: State, name: str) -> str:
    return _new_id(name, state.lights, "zone")


def new_palette_key(state: State, label: str) -> str:
    # The prefix keeps it clear of palettes that later firmware brings.
    return _new_id(f"my {label}", state.palettes, "my")
