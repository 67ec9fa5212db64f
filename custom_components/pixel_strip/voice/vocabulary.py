"""The words that stand for lights and looks.

A sentence trigger runs ahead of everything else in Assist and can't hand a sentence back. So the sentences list
exactly the names that are ours, and leave out what another exposed entity answers to.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product

from homeassistant.util.color import COLORS

from ..client import fold
from .house import House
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
# Names such as "Desk speed" or "Fire on the desk" hold a light's name where one of our sentences has it too.
_AFTER_A_LIGHT = re.compile(rf" (?:speed|intensity|preset|faster|slower|to .+|{'|'.join(WHITES)})$")
_BEFORE_A_LIGHT = re.compile(r"^.+ on (?:the )?")


@dataclass(frozen=True)
class Phrase:
    """A way to speak of some lights."""

    stem: str
    ending: str
    entity_ids: tuple[str, ...]
    is_area: bool
    # Without this, the words may also mean a fan or a thermostat, and the sentence has to say "effect" or "palette".
    only_lights: bool

    @property
    def text(self) -> str:
        return f"{self.stem} {self.ending}".strip()


@dataclass(frozen=True, eq=False)
class Vocabulary:
    phrases: tuple[Phrase, ...]
    looks: dict[str, str]  # The name of each effect and preset, by spelling.
    bare_looks: dict[str, str]  # Those that can't be taken for a colour or a brightness.
    free_looks: dict[str, str]  # Of those, the ones that can't be taken for another entity.
    whites: dict[str, int]
    # Another entity is called something like "Fog effect", so not every "turn on the ... effect" is ours.
    has_rival_effects: bool


def _spelt(names: Iterable[str]) -> list[str]:
    return sorted({text for name in names for text in spellings(name)})


def _candidates(house: House) -> Iterator[Phrase]:
    """Where two have the same words, the first is meant."""
    lights: dict[str, list[str]] = defaultdict(list)
    areas: dict[str, list[str]] = defaultdict(list)
    placed: dict[tuple[str, str], list[str]] = defaultdict(list)
    for light in house.lights:
        for place in _spelt(light.places):
            areas[place].append(light.entity_id)
    of_strips = set(_spelt(name for light in house.lights for name in light.names))
    for named, taken in ((house.lights, set()), (house.groups, of_strips)):
        for light in named:
            for name in (name for name in _spelt(light.names) if name not in taken):
                lights[name].append(light.entity_id)
                for place in _spelt(light.places):
                    placed[name, place].append(light.entity_id)

    def each(stems: dict[str, list[str]], *endings: str) -> Iterator[Phrase]:
        is_area = stems is areas
        for (stem, members), ending in product(stems.items(), endings):
            yield Phrase(stem, ending, tuple(members), is_area, only_lights=bool(ending) or not is_area)

    yield from each(lights, "")
    yield from each(areas, "lights", "strips")
    yield from each(lights, "light", "lights", "strip")
    yield from each(areas, "", "light", "strip")
    for (name, place), members in placed.items():
        yield Phrase(name, f"in the {place}", tuple(members), is_area=False, only_lights=True)
        # Each stem is written out in every sentence, and Assist parses those in the event loop: only where it's needed.
        if len(lights[name]) > 1:
            yield Phrase(place, name, tuple(members), is_area=False, only_lights=True)


def _phrases(house: House, rivals: set[str]) -> tuple[Phrase, ...]:
    texts = _spelt(house.rivals)
    contested = rivals | {fold(around.sub("", text)) for text in texts for around in (_AFTER_A_LIGHT, _BEFORE_A_LIGHT)}
    found: dict[str, Phrase] = {}
    for phrase in _candidates(house):
        folded = fold(phrase.text)
        is_own_name = not phrase.is_area and not phrase.ending
        if phrase.text in found or f"{folded}effect" in rivals or f"{folded}palette" in rivals:
            continue
        if folded in rivals and not is_own_name:
            continue
        # A fan called Desk may stand in the same area as the light.
        meant = fold(phrase.stem) if phrase.ending.startswith("in the ") else folded
        found[phrase.text] = replace(phrase, only_lights=False) if meant in contested else phrase
    return tuple(found.values())


def _is_reserved(name: str) -> bool:
    return fold(name) in _RESERVED or name[0].isdigit()


@lru_cache(maxsize=1)
def vocabulary_of(house: House) -> Vocabulary:
    """It takes a while in a large house, so call it outside the event loop."""
    rivals = {fold(name.lower().removeprefix("the ")) for name in house.rivals}
    of_effects = {text: key for key, label in house.effects for text in _spelt((key, label))}
    of_presets = {text: name for name in house.presets for text in spellings(name)}
    bare = of_effects | {text: name for text, name in of_presets.items() if not _is_reserved(text)}
    return Vocabulary(
        _phrases(house, rivals),
        looks={text: name for text, name in (of_effects | of_presets).items() if f"{fold(text)}effect" not in rivals},
        bare_looks=bare,
        free_looks={text: name for text, name in bare.items() if fold(text) not in rivals},
        whites={text: kelvin for text, kelvin in WHITES.items() if text not in bare},
        has_rival_effects=any(name.endswith("effect") for name in rivals),
    )
