"""Finds what is missing or wrong in the catalogue's entries."""

import difflib
import json
import re
from collections.abc import Collection, Iterator, Sequence
from functools import cache
from itertools import groupby

import hass_frontend

from .catalogue import FLASH_LIMIT, GROUP_TITLES, Catalogue, Effect, Palette, Trait
from .integration import OTHER_EFFECT_KEYS, OTHER_PALETTE_KEYS

_KEY = re.compile(r"[a-z][a-z0-9]*(_[a-z0-9]+)*")
# These would break a row of Markdown, a text in Home Assistant's message format, or effect_names.py's pattern.
_UNSAFE = re.compile(r'["\\|<>{}\[\]\x00-\x1f]')
_USERS_PALETTE_PREFIX = "my_"
# "none" and "solid" are other names for "off".
_RESERVED_EFFECT_KEYS = OTHER_EFFECT_KEYS | {"none", "solid"}


@cache
def _icons() -> frozenset[str]:
    listed = json.loads((hass_frontend.where() / "static" / "mdi" / "iconList.json").read_text("utf-8"))
    return frozenset(f"mdi:{icon['name']}" for icon in listed)


def _known(what: str, name: str, known: Collection[str]) -> Iterator[str]:
    if not name:
        yield f"has no {what}"
    elif name not in known:
        (nearest,) = difflib.get_close_matches(name, known, n=1, cutoff=0)
        yield f"has the unknown {what} '{name}'. Did you mean '{nearest}'?"


def _phrase(what: str, text: str) -> Iterator[str]:
    if not text.strip():
        yield f"lacks {what}"
    elif unsafe := _UNSAFE.search(text):
        yield f"has the character {unsafe[0]!r} in {what}"
    elif text[0] != text[0].upper():
        yield f"must start {what} with a capital"


def _name_faults(entry: Effect | Palette, entries: Sequence[Effect | Palette], reserved: set[str]) -> Iterator[str]:
    if not _KEY.fullmatch(entry.key):
        yield "needs a key of a-z, 0-9 and _ that starts with a letter"
    if entry.key in reserved:
        yield "has a reserved key"
    if sum(other.key == entry.key for other in entries) > 1:
        yield "has more than one entry"
    yield from _phrase("its label", entry.label)


def _effect_faults(catalogue: Catalogue, effect: Effect) -> Iterator[str]:
    yield from _name_faults(effect, catalogue.effects, _RESERVED_EFFECT_KEYS)
    yield from _known("group", effect.group, GROUP_TITLES)
    if effect.palette:
        yield from _known("palette", effect.palette, [palette.key for palette in catalogue.palettes])
    yield from _known("icon", effect.icon, _icons())
    if not effect.listed:
        return
    yield from _phrase("the text of what it shows", effect.shows)
    if Trait.USES_INTENSITY in effect.traits:
        yield from _phrase("the text of what more intensity gives", effect.more_intensity)
    elif effect.more_intensity:
        yield "says what more intensity gives, but its traits lack USES_INTENSITY"
    if effect.image_step_ms < 0:
        yield "has a negative image_step_ms"
    flashes = catalogue.flashes(effect).at_top_speed
    if flashes > FLASH_LIMIT and Trait.FLASHES not in effect.traits:
        yield f"flashes {flashes} times a second at the top speed: add FLASHES to its traits"
    if flashes <= FLASH_LIMIT and Trait.FLASHES in effect.traits:
        yield f"flashes at most {flashes} times a second: take FLASHES out of its traits"


def _palette_faults(catalogue: Catalogue, palette: Palette) -> Iterator[str]:
    yield from _name_faults(palette, catalogue.palettes, OTHER_PALETTE_KEYS)
    if palette.key.startswith(_USERS_PALETTE_PREFIX):
        yield f"starts with '{_USERS_PALETTE_PREFIX}', which is reserved for users' palettes"


def faults(catalogue: Catalogue) -> list[str]:
    """One line for each fault, naming the file and the entry."""
    found = [
        f"catalogue.cpp: the effect '{effect.key}' {fault}"
        for effect in catalogue.effects
        for fault in _effect_faults(catalogue, effect)
    ]
    runs = [(group, next(run).key) for group, run in groupby(catalogue.effects, lambda effect: effect.group)]
    for group in GROUP_TITLES:
        if len(starts := [f"'{key}'" for other, key in runs if other == group]) > 1:
            found.append(
                f"catalogue.cpp: the group '{group}' must stand together, but starts at {' and '.join(starts)}"
            )
    found += [
        f"palettes.cpp: the palette '{palette.key}' {fault}"
        for palette in catalogue.palettes
        for fault in _palette_faults(catalogue, palette)
    ]
    return list(dict.fromkeys(found))
