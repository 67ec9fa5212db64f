"""The words that stand for lights, effects, presets and playlists.

A sentence trigger runs ahead of everything else in Assist and can't pass a sentence on. So the sentences list
exactly the names that are ours, and leave out what another exposed entity answers to.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product

from homeassistant.util.color import COLORS

from ..client import fold
from .colors import SPOKEN_COLORS
from .exposed import ExposedNames
from .spellings import spellings

# In kelvin. Assist has four of them, at these values, but only after the words "color temperature".
WHITES = {
    "candlelight": 1900,
    "candle light": 1900,
    "warm white": 2700,
    "soft white": 2700,
    "neutral white": 4000,
    "natural white": 4000,
    "cool white": 4000,
    "cold white": 4000,
    "daylight": 6500,
    "day light": 6500,
    "daylight white": 6500,
}
# "Set the desk to red" means the colour, whatever a preset is called.
_RESERVED = {
    *COLORS,
    *("warmwhite", "coolwhite", "coldwhite", "daylight", "candlelight", "on", "off", "full", "half"),
    *("max", "maximum", "highest", "min", "minimum", "lowest"),
}
# Names such as "Desk speed" or "Fire on the desk" could be mistaken for a part of one of our sentences.
_FIELDS = "speed|intensity|preset|playlist|background|colou?rs|faster|slower"
_COLOR = f"(?:{'|'.join(SPOKEN_COLORS)})"
_AFTER_A_LIGHT = re.compile(rf" (?:{_FIELDS}|to .+|{'|'.join(WHITES)}|{_COLOR}(?: (?:and |& )?{_COLOR})+)$")
_BEFORE_A_LIGHT = re.compile(r"^.+ on (?:the )?")


@dataclass(frozen=True)
class TargetPhrase:
    """Words that name one or more lights, such as "desk" + "strip" or "kitchen" + "lights"."""

    stem: str
    ending: str
    entity_ids: tuple[str, ...]
    is_area: bool
    # If false, the words may also mean a fan or a thermostat, and the sentence has to say "effect" or "palette".
    only_lights: bool

    @property
    def text(self) -> str:
        return f"{self.stem} {self.ending}".strip()


@dataclass(frozen=True, eq=False)
class Vocabulary:
    phrases: tuple[TargetPhrase, ...]
    entries: dict[str, str]  # Menu entries: the name of each effect, preset and playlist, by spelling.
    unreserved_entries: dict[str, str]  # Those that can't be taken for a colour or a brightness.
    unique_entries: dict[str, str]  # Of those, the ones that can't be taken for another entity.
    shared_entries: dict[str, str]  # And the ones that can.
    playlists: dict[str, str]
    whites: dict[str, int]
    # Another entity is called something like "Fog effect", so not every "turn on the ... effect" is ours.
    has_other_effect_names: bool


def _all_spellings(names: Iterable[str]) -> list[str]:
    return sorted({text for name in names for text in spellings(name)})


def _by_spelling(names: Sequence[str]) -> dict[str, str]:
    """Of "Theater" and "Theatre", each keeps its own spelling."""
    found = {text: name for name in names for text in spellings(name)}
    return found | {name.lower(): name for name in names if name.lower() in found}


def _candidates(exposed: ExposedNames) -> Iterator[TargetPhrase]:
    """In order of priority: of two phrases with the same words, the first is used."""
    lights: dict[str, list[str]] = defaultdict(list)
    areas: dict[str, list[str]] = defaultdict(list)
    in_areas: dict[tuple[str, str], list[str]] = defaultdict(list)
    for light in exposed.lights:
        for area in _all_spellings(light.area_names):
            areas[area].append(light.entity_id)
    of_strips = set(_all_spellings(name for light in exposed.lights for name in light.names))
    for exposed_lights, taken in ((exposed.lights, set()), (exposed.groups, of_strips)):
        for light in exposed_lights:
            for name in (name for name in _all_spellings(light.names) if name not in taken):
                lights[name].append(light.entity_id)
                for area in _all_spellings(light.area_names):
                    in_areas[name, area].append(light.entity_id)

    def each(stems: dict[str, list[str]], *endings: str) -> Iterator[TargetPhrase]:
        is_area = stems is areas
        for (stem, members), ending in product(stems.items(), endings):
            yield TargetPhrase(stem, ending, tuple(members), is_area, only_lights=bool(ending) or not is_area)

    yield from each(lights, "")
    yield from each(areas, "lights", "strips")
    yield from each(lights, "light", "lights", "strip")
    yield from each(areas, "", "light", "strip")
    for (name, area), members in in_areas.items():
        yield TargetPhrase(name, f"in the {area}", tuple(members), is_area=False, only_lights=True)
        # Only for an ambiguous name, since each stem makes every template longer for Assist to parse.
        if len(lights[name]) > 1:
            yield TargetPhrase(area, name, tuple(members), is_area=False, only_lights=True)


def _phrases(exposed: ExposedNames, other_names: set[str]) -> tuple[TargetPhrase, ...]:
    texts = _all_spellings(exposed.other_names)
    ambiguous = other_names | {
        fold(around.sub("", text)) for text in texts for around in (_AFTER_A_LIGHT, _BEFORE_A_LIGHT)
    }
    found: dict[str, TargetPhrase] = {}
    for phrase in _candidates(exposed):
        folded = fold(phrase.text)
        is_own_name = not phrase.is_area and not phrase.ending
        if phrase.text in found or f"{folded}effect" in other_names or f"{folded}palette" in other_names:
            continue
        if folded in other_names and not is_own_name:
            continue
        # A fan called Desk may stand in the same area as the light.
        meant = fold(phrase.stem) if phrase.ending.startswith("in the ") else folded
        found[phrase.text] = replace(phrase, only_lights=False) if meant in ambiguous else phrase
    return tuple(found.values())


def _is_reserved(name: str) -> bool:
    return fold(name) in _RESERVED or name[0].isdigit()


@lru_cache(maxsize=1)
def vocabulary_of(exposed: ExposedNames) -> Vocabulary:
    """It takes a while in a large house, so call it outside the event loop."""
    other_names = {fold(name.lower().removeprefix("the ")) for name in exposed.other_names}
    of_effects = {text: key for key, label in exposed.effects for text in _all_spellings((key, label))}
    of_playlists = _by_spelling(exposed.playlists)
    of_saved = _by_spelling([*exposed.playlists, *exposed.presets, *exposed.own_effects])
    unreserved = of_effects | {text: name for text, name in of_saved.items() if not _is_reserved(text)}
    return Vocabulary(
        _phrases(exposed, other_names),
        entries={
            text: name for text, name in (of_effects | of_saved).items() if f"{fold(text)}effect" not in other_names
        },
        unreserved_entries=unreserved,
        unique_entries={text: name for text, name in unreserved.items() if fold(text) not in other_names},
        shared_entries={text: name for text, name in unreserved.items() if fold(text) in other_names},
        playlists={text: name for text, name in of_playlists.items() if f"{fold(text)}playlist" not in other_names},
        whites={text: kelvin for text, kelvin in WHITES.items() if text not in unreserved},
        has_other_effect_names=any(name.endswith("effect") for name in other_names),
    )
