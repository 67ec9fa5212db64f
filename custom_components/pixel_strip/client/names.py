"""Finds effects, palettes, presets and playlists by what people type or say, checks new names, and makes ids."""

import difflib
import re
import unicodedata
import zlib
from collections.abc import Container, Iterable, Sequence
from typing import NamedTuple, NoReturn

from .change import TEXT
from .effect_models import Effect
from .errors import UnknownNameError
from .folding import MAX_TYPED, closest, fold
from .models import Light, State
from .protocol.limits import MAX_ID_BYTES

# Effect keys that the board doesn't list: a plain colour, and what a light reports while something covers its look.
EFFECT_OFF = "off"
EFFECT_ZONES = "zones"
EFFECT_STREAM = "stream"
EFFECT_TEXT = "text"
# What a light reports while it tries a draft that has no label.
EFFECT_DRAFT = "draft"
# How the keys of own effects and of drafts start.
OWN_PREFIX = "my_"
DRAFT_PREFIX = "draft_"
# What ESPHome and WLED call a plain colour.
_PLAIN = ("none", "solid")

type Names[T] = Sequence[tuple[str, T]]


class MenuEntry(NamedTuple):
    """An entry of a light's effect list: one of the three is set."""

    effect: str | None = None
    preset: str | None = None
    playlist: str | None = None


def _same[T](name: str, *lists: Names[T]) -> T | None:
    """Searches the lists in turn for the same name. Within a list, the exact spelling wins."""
    folded = fold(name)
    for names in lists:
        if alike := [(text, found) for text, found in names if fold(text) == folded]:
            return next((found for text, found in alike if text == name), alike[0][1])
    return None


def _only_similar[T](name: str, names: Names[T]) -> T | None:
    """What the closest names stand for, unless they stand for different things."""
    texts = closest(name, [text for text, _ in names])
    similar = {found for text, found in names if text in texts}
    return similar.pop() if len(similar) == 1 else None


def nearest(name: str, names: Sequence[str]) -> str | None:
    """The one to suggest for a misspelt name, however far off. Of two spellings of it, the first."""
    spellings = {fold(text): text for text in reversed(names)}
    return next((spellings[key] for key in difflib.get_close_matches(fold(name), spellings, n=1, cutoff=0)), None)


def _unknown(kind: str, name: str, names: Names[object]) -> NoReturn:
    raise UnknownNameError(kind, name[:MAX_TYPED], nearest(name, [text for text, _ in names]))


def _built_in_entries(state: State) -> tuple[Names[MenuEntry], Names[MenuEntry]]:
    """The listed names, and those that are matched but never suggested."""
    off = MenuEntry(effect=EFFECT_OFF)
    listed = [(EFFECT_OFF, off)]
    covers = EFFECT_ZONES, EFFECT_STREAM, *([EFFECT_TEXT] if state.has(TEXT) else [])
    unlisted = [(key, MenuEntry(effect=key)) for key in covers]
    for effect in (effect for effect in state.effects.values() if not effect.custom):
        entry = MenuEntry(effect=effect.key)
        (listed if effect.listed else unlisted).extend([(effect.key, entry), (effect.label, entry)])
    return listed, [*unlisted, *((plain, off) for plain in _PLAIN)]


def own_effects(state: State) -> list[Effect]:
    """Those that the user wrote and saved."""
    return [effect for effect in state.effects.values() if effect.is_own]


def saved_names(state: State) -> list[str]:
    """The user's entries of the effect list, in its order."""
    kinds = state.playlists, state.presets, [effect.label for effect in own_effects(state)]
    return [name for names in kinds for name in sorted(names, key=str.casefold)]


def effect_name(effect: Effect) -> str:
    """A built-in effect goes by its key, which has a translation. The user's go by their names."""
    if effect.draft and effect.label in ("", effect.key):
        return EFFECT_DRAFT
    return effect.label if effect.custom else effect.key


def shown_name(state: State, light: Light) -> str:
    """The light's `shown_entry`, as the effect list spells it."""
    entry = light.shown_entry
    effect = None if entry in (light.preset, light.playlist) else state.effects.get(entry)
    return effect_name(effect) if effect else entry


def find_menu_entry(state: State, name: str) -> MenuEntry:
    """An effect by key or label, a preset or a playlist. A user's name wins over an effect of later firmware."""
    if name in (EFFECT_OFF, EFFECT_ZONES):
        return MenuEntry(effect=name)
    saved = [(preset, MenuEntry(preset=preset)) for preset in state.presets]
    saved += [(playlist, MenuEntry(playlist=playlist)) for playlist in state.playlists]
    own = own_effects(state)
    saved += [(effect.label, MenuEntry(effect=effect.key)) for effect in own]
    # An own effect's key is generated, so it must match exactly: "My glow" isn't Glow, whose key is my_glow.
    if any(effect.key == name for effect in own) and all(text != name for text, _ in saved):
        return MenuEntry(effect=name)
    listed, unlisted = _built_in_entries(state)
    return (
        _same(name, saved, listed, unlisted)
        or _only_similar(name, [*saved, *listed, *unlisted])
        or _unknown("effect", name, [*listed, *saved])
    )


def is_effect_name(state: State, name: str) -> bool:
    """Whether it means something built in, so that a new preset can't have it."""
    return _same(name, *_built_in_entries(state)) is not None


def effect_names(state: State) -> list[str]:
    """Every name that means something built in."""
    return [text for names in _built_in_entries(state) for text, _ in names]


def find_palette(state: State, name: str, *, similar: bool = True) -> str:
    """The key of a palette, by key or label. The user's own come first.

    With `similar`, a name that no palette has may mean the only one with the same letters and digits.
    """
    palettes = state.palettes.values()
    # The key of a user's palette is generated, so it must match exactly: "My team" isn't Team, whose key is my_team.
    own = [(p.label, p.key) for p in palettes if p.custom]
    own += [(p.key, p.key) for p in palettes if p.custom and p.key == name]
    built_in = [(text, p.key) for p in palettes if not p.custom for text in (p.key, p.label)]
    every = [(p.key, p.key) for p in palettes] + [(p.label, p.key) for p in palettes]
    return (
        _same(name, own, built_in)
        or (_only_similar(name, every) if similar else None)
        or _unknown("palette", name, [*built_in, *own])
    )


def find_preset(state: State, name: str, *, similar: bool = False) -> str:
    """A preset's name as the board spells it: the one that saving under `name` replaces.

    With `similar`, which is for playing one, a name that no preset has may mean the only one with the same letters
    and digits.
    """
    return _find_saved("preset", state.presets, name, similar)


def find_playlist(state: State, name: str, *, similar: bool = False) -> str:
    """As `find_preset`, for a playlist."""
    return _find_saved("playlist", state.playlists, name, similar)


def find_own_effect(state: State, name: str) -> Effect | None:
    """The one that saving under `name` replaces."""
    return _same(name, [(effect.label, effect) for effect in own_effects(state)])


def _find_saved(kind: str, saved: Iterable[str], name: str, similar: bool) -> str:
    names = [(text, text) for text in saved]
    return _same(name, names) or (_only_similar(name, names) if similar else None) or _unknown(kind, name, names)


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
    return _new_id(name, {*state.lights, *state.joined}, "zone")


def new_palette_key(state: State, label: str) -> str:
    # The prefix keeps it clear of palettes that later firmware brings.
    return _new_id(f"my {label}", state.palettes, "my")


def effect_key(name: str) -> str:
    """An own effect's key. Every spelling of its name gives the same, and so does every board."""
    folded = fold(name)
    slug = "".join(re.findall("[a-z0-9]+", folded))
    room = MAX_ID_BYTES - len(OWN_PREFIX)
    if slug == folded and 0 < len(slug) <= room:
        return OWN_PREFIX + slug
    digest = f"_{zlib.crc32(folded.encode(errors='replace')):08x}"
    return OWN_PREFIX + slug[: room - len(digest)] + digest
