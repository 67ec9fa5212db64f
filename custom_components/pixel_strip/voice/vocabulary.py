"""The words that stand for lights, effects, presets and playlists in each language."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from homeassistant.components.light import EFFECT_OFF
from homeassistant.util.color import COLORS

from ..client import fold
from .exposed import ExposedNames
from .grammar import Grammar, load_grammars
from .phrases import TargetPhrase, other_names_of, phrases_of
from .spellings import Habits, all_spellings


@dataclass(frozen=True, eq=False)
class Vocabulary:
    grammar: Grammar
    phrases: Mapping[str, list[TargetPhrase]]  # By stem.
    slots: Mapping[str, Mapping[str, object]]  # For each slot that is a list, the value of each spelling.
    # Another entity is called something like "Fog effect", so not every "turn on the ... effect" is ours.
    has_other_effect_names: bool
    # For the commands "effect" and "palette": the keys of translated names, and the user's own names, by `fold`.
    known: Mapping[str, Mapping[str, str]]
    translated_names: Mapping[str, tuple[str, ...]]


def _by_spelling(names: Sequence[str], habits: Sequence[Habits]) -> dict[str, str]:
    """Of "Theater" and "Theatre", each keeps its own spelling."""
    found = {text: name for name in names for text in all_spellings([name], habits)}
    return found | {name.lower(): name for name in names if name.lower() in found}


def _keys(names: Iterable[tuple[str, str]], habits: Sequence[Habits]) -> dict[str, str]:
    return {text: key for key, name in names for text in all_spellings([name], habits)}


def _known(translated: Mapping[str, str], own: Iterable[str], habits: Sequence[Habits]) -> dict[str, str]:
    keys = {fold(text): key for text, key in _keys(translated.items(), habits).items()}
    return keys | {fold(name): name for name in own}


def _vocabularies(grammars: tuple[Grammar, ...], exposed: ExposedNames) -> Iterator[Vocabulary]:
    """For languages that share their templates, and so have to leave out what any of them does."""
    english = load_grammars()[0].habits
    phrases = phrases_of(grammars, exposed.lights, exposed.groups, exposed.other_names)
    other = other_names_of(grammars, exposed.other_names)
    # "Set the desk to red" means the colour, whatever a preset is called.
    reserved = frozenset[str]().union(*(grammar.reserved for grammar in grammars))
    in_english = _keys(((key, name) for key, label in exposed.effects for name in (key, label)), [english])
    saved = [*exposed.playlists, *exposed.presets, *exposed.own_effects]
    saved_by_fold = {fold(name): name for name in saved}
    for grammar in grammars:
        language, habits = grammar.language, [english, grammar.habits]
        translated = {key: language.effects[key] for key, _ in exposed.effects if key in language.effects}
        of_effects = in_english | _keys(translated.items(), habits)
        of_effects = {text: saved_by_fold.get(fold(text), key) for text, key in of_effects.items()}
        of_saved = _by_spelling(saved, habits)
        unreserved = of_effects | {
            text: name for text, name in of_saved.items() if fold(text) not in COLORS and not text[0].isdigit()
        }
        unreserved = {text: name for text, name in unreserved.items() if fold(text) not in reserved}
        slots: dict[str, Mapping[str, object]] = {
            **grammar.words,
            "entry": _without(of_effects | of_saved, other.kinds["effect"]),
            "unreserved_entry": unreserved,
            "unique_entry": _without(unreserved, other.names),
            "shared_entry": {text: name for text, name in unreserved.items() if fold(text) in other.names},
            "playlist": _without(_by_spelling(exposed.playlists, habits), other.kinds["playlist"]),
            "white": {text: white for text, white in grammar.words["white"].items() if text not in unreserved},
        }
        plain = {key: name for key, name in language.effects.items() if key == EFFECT_OFF}
        known = {
            "effect": _known(plain | translated, saved, habits),
            "palette": _known(language.palettes, exposed.own_palettes, habits),
        }
        names = {"effect": tuple(translated.values()), "palette": tuple(language.palettes.values())}
        yield Vocabulary(grammar, phrases, slots, bool(other.kinds["effect"]), known, names)


def _without(names: Mapping[str, str], folded: set[str] | frozenset[str]) -> dict[str, str]:
    return {text: name for text, name in names.items() if fold(text) not in folded}


@lru_cache(maxsize=1)
def vocabularies_of(exposed: ExposedNames) -> tuple[tuple[Vocabulary, ...], ...]:
    """Grouped by the templates that they share: English has its own, and all others have one set between them.

    It takes a while in a large house, so call it outside the event loop.
    """
    grammars = load_grammars()
    return tuple(tuple(_vocabularies(shared, exposed)) for shared in (grammars[:1], grammars[1:]) if shared)
