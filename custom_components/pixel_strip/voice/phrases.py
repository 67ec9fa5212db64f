"""The words that stand for lights.

A sentence trigger runs ahead of everything else in Assist and can't pass a sentence on. So the sentences list
exactly the names that are ours, and leave out what another exposed entity answers to.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from ..client import fold
from .exposed import ExposedLight
from .grammar import Form, Grammar, load_grammars
from .spellings import all_spellings, without_article

BARE = Form("", "")


class TargetPhrase(NamedTuple):
    """Words that name one or more lights, such as "desk" + " strip" or "lumières du " + "salon"."""

    stem: str
    form: Form
    entity_ids: tuple[str, ...]
    is_area: bool
    # If false, the words may also mean a fan or a thermostat, and the sentence has to say "effect" or "palette".
    only_lights: bool

    @property
    def text(self) -> str:
        return f"{self.form.before}{self.stem}{self.form.after}"


class OtherNames(NamedTuple):
    """What the exposed entities that aren't ours are called, each by its `fold`."""

    names: frozenset[str]
    kinds: dict[str, set[str]]  # "Fog effect" is "fog" under "effect".
    mistakable: frozenset[str]  # Also "desk", if one is called "Desk speed" or "Fire on the desk".


def within(folded: str, forms: Iterable[Form]) -> Iterator[str]:
    """What is left of a folded text without each of the folded forms that it has."""
    for before, after in forms:
        if folded.startswith(before) and folded.endswith(after):
            yield folded.removeprefix(before).removesuffix(after)


def folded_forms(forms: Iterable[Form]) -> set[Form]:
    return {Form(fold(before), fold(after)) for before, after in forms}


def _any(texts: Iterable[str]) -> str:
    ordered = sorted(set(texts), key=len, reverse=True)
    return f"(?:{'|'.join(re.escape(text).replace(re.escape('{words}'), '.+') for text in ordered) or '(?!)'})"


@cache
def _around_a_light(grammar: Grammar) -> tuple[re.Pattern[str], re.Pattern[str]]:
    color, space = _any(grammar.words["color"]), " " if grammar.space == " " else " ?"
    colors = f"{color}(?:{space}(?:{_any([grammar.habits.ampersand, '&'])}{space})?{color})+"
    whites = _any([*grammar.words["white"], *grammar.words["shared_white"]])
    after = _any(form.after for form in grammar.mistakable if form.after)
    before = _any(form.before for form in grammar.mistakable if form.before)
    return re.compile(f"(?:{after}|{space}(?:{whites}|{colors}))$"), re.compile(f"^{before}")


@lru_cache(maxsize=2)
def other_names_of(grammars: tuple[Grammar, ...], others: frozenset[str]) -> OtherNames:
    english = load_grammars()[0].habits
    articles = {*english.articles, *(article for grammar in grammars for article in grammar.habits.articles)}
    names = frozenset(fold(text) for name in others for text in (name, without_article(name.lower(), articles)))
    kinds = {}
    for kind in ("effect", "palette", "playlist"):
        forms = folded_forms(form for grammar in grammars for form in grammar.kinds[kind])
        kinds[kind] = {rest for name in names for rest in within(name, forms)}
    arounds = [around for grammar in grammars for around in _around_a_light(grammar)]
    shortened = {around.sub("", text) for text in all_spellings(others, [english]) for around in arounds}
    return OtherNames(names, kinds, names.union(map(fold, shortened)))


def _candidates(
    grammars: tuple[Grammar, ...], strips: tuple[ExposedLight, ...], groups: tuple[ExposedLight, ...]
) -> Iterator[tuple[TargetPhrase, bool]]:
    """In order of priority: of two phrases with the same words, the first is used. With whether it adds the area."""
    # Only "the" is dropped from a name: another language's article may be a word of it, as in "LA lights".
    english = load_grammars()[0].habits
    habits = {english, *(grammar.habits._replace(articles=english.articles) for grammar in grammars)}
    lights: dict[str, tuple[str, ...]] = defaultdict(tuple)
    areas: dict[str, tuple[str, ...]] = defaultdict(tuple)
    in_areas: dict[tuple[str, str], tuple[str, ...]] = defaultdict(tuple)
    for light in strips:
        for area in all_spellings(light.area_names, habits):
            areas[area] += (light.entity_id,)
    of_strips = set(all_spellings((name for light in strips for name in light.names), habits))
    for exposed_lights, taken in ((strips, set()), (groups, of_strips)):
        for light in exposed_lights:
            for name in (name for name in all_spellings(light.names, habits) if name not in taken):
                lights[name] += (light.entity_id,)
                for area in all_spellings(light.area_names, habits):
                    in_areas[name, area] += (light.entity_id,)

    @cache
    def forms(kind: str, area: str = "") -> list[Form]:
        own = (form for grammar in grammars for form in grammar.lights[kind])
        return list(dict.fromkeys(Form(*(part.replace("{area}", area) for part in form)) for form in own))

    def each(stems: dict[str, tuple[str, ...]], own: list[Form]) -> Iterator[tuple[TargetPhrase, bool]]:
        is_area = stems is areas
        for (stem, members), form in product(stems.items(), own):
            yield TargetPhrase(stem, form, members, is_area, only_lights=form != BARE or not is_area), False

    yield from each(lights, [BARE])
    yield from each(areas, forms("area"))
    yield from each(lights, forms("light"))
    yield from each(areas, [BARE, *forms("area_or_light")])
    for (name, area), members in in_areas.items():
        # Namesakes have more, since each form makes every template longer for Assist to parse.
        for kind in ("in_area", "namesake_in_area") if len(lights[name]) > 1 else ("in_area",):
            for form in forms(kind, area):
                yield TargetPhrase(name, form, members, is_area=False, only_lights=True), kind == "in_area"


@lru_cache(maxsize=2)
def phrases_of(
    grammars: tuple[Grammar, ...],
    strips: tuple[ExposedLight, ...],
    groups: tuple[ExposedLight, ...],
    others: frozenset[str],
) -> dict[str, list[TargetPhrase]]:
    """By stem, in all of these languages. It takes a while in a large house, so call it outside the event loop."""
    other = other_names_of(grammars, others)
    not_ours = other.kinds["effect"] | other.kinds["palette"]
    texts: set[str] = set()
    found: dict[str, list[TargetPhrase]] = defaultdict(list)
    for phrase, adds_area in _candidates(grammars, strips, groups):
        # In parts, of which there are few, so that their keys are cached.
        folded = fold(phrase.form.before) + fold(phrase.stem) + fold(phrase.form.after)
        is_own_name = not phrase.is_area and phrase.form == BARE
        if phrase.text in texts or folded in not_ours or (folded in other.names and not is_own_name):
            continue
        texts.add(phrase.text)
        # A fan called Desk may stand in the same area as the light.
        is_mistakable = (fold(phrase.stem) if adds_area else folded) in other.mistakable
        found[phrase.stem].append(phrase._replace(only_lights=False) if is_mistakable else phrase)
    return dict(found)
