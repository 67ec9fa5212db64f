"""The sentences as templates for Home Assistant's trigger, which takes every slot for a wildcard.

So the names are written out, and Assist parses them all again after each change. To write the lights'
names three times, and not once for each sentence, sentences of one shape share a template: any of their beginnings,
a name, and any of their endings. That also matches some nonsense about our own lights, such as "stop the desk faster".
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain

from .colors import SPOKEN_COLORS
from .sentences import LIGHT_SLOT, ON, POLITE, SENTENCES, SET, TO_COLORS, VERBS, with_please
from .shaped import SPOKEN_WAYS
from .spellings import any_of
from .vocabulary import TargetPhrase, Vocabulary

_SLOT = re.compile(r"\{(\w+)\}")
# Nobody says this, so it can fill an empty list. In any list, its dot also switches off the matcher's quick check for
# words that must be there, which doesn't find "izmir" in "İzmir".
_NOTHING = "pixel.strip"
_KELVIN = "(1|2|3|4|5|6|7|8|9)(0|1|2|3|4|5|6|7|8|9)00"
_ANY_VERB = any_of(verb for verbs in VERBS for verb in verbs.strip("()").split("|"))


def _one_of(templates: Iterable[str]) -> str:
    return f"({'|'.join(dict.fromkeys(templates))})"


def _factored(templates: Iterable[str], start: str = "", end: str = "") -> list[str]:
    """The same choices, with the words that several start or end with written once."""
    shared, rest = [], []
    for template in templates:
        if template.startswith(start) and template.endswith(end):
            shared.append(template.removeprefix(start).removesuffix(end))
        else:
            rest.append(template)
    return [f"{start}{_one_of(shared)}{end}", *rest] if shared else rest


def _any_phrase(phrases: Iterable[TargetPhrase]) -> str:
    endings: dict[str, set[str]] = defaultdict(set)
    for phrase in phrases:
        endings[phrase.stem].add(phrase.ending)
    stems: dict[str, list[str]] = defaultdict(list)
    for stem, own in endings.items():
        stems["" if own == {""} else f" {any_of(own)}"].append(stem)
    return _one_of([*(f"{any_of(own)}{ending}" for ending, own in sorted(stems.items())), _NOTHING])


def _merged(sentences: Iterable[str]) -> Iterator[str]:
    """Three templates. One would also join "set the desk" to "to {words}", and take Assist's own sentences.

    Two would join "set the background of the desk" to it, and take any words for a colour.
    """
    shapes: dict[tuple[bool, bool], list[tuple[str, str]]] = defaultdict(list)
    for sentence in sentences:
        before, _, after = map(str.strip, LIGHT_SLOT.split(sentence))
        shapes[before in VERBS, after == TO_COLORS].append(
            (_ANY_VERB if before in VERBS else before, with_please(after).strip())
        )
    for halves in shapes.values():
        befores, afters = zip(*halves, strict=True)
        before = _one_of(_factored(_factored(befores, f"{SET} [the] ", f" {ON}"), end=f" {ON}"))
        yield f"{POLITE} {before} [the] {{names}} {_one_of(_factored(afters, end=' [please]'))}"


def _filled(templates: Iterable[str], slots: dict[str, str]) -> list[str]:
    return [_SLOT.sub(lambda slot: slots.get(slot[1], slot[0]), template) for template in templates]


def trigger_templates(vocabulary: Vocabulary) -> list[str]:
    if not vocabulary.phrases:
        return []
    entries = any_of([*vocabulary.entries, _NOTHING])
    slots = {
        "entry": entries,
        "unreserved_entry": any_of([*vocabulary.unreserved_entries, _NOTHING]),
        "unique_entry": any_of([*vocabulary.unique_entries, _NOTHING]),
        "shared_entry": any_of([*vocabulary.shared_entries, _NOTHING]),
        "any_entry": f"[the] {entries}" if vocabulary.has_other_effect_names else "{words}",
        "playlist": any_of([*vocabulary.playlists, _NOTHING]),
        "color": any_of(SPOKEN_COLORS),
        "way": any_of(SPOKEN_WAYS),
        "white": any_of([*vocabulary.whites, _NOTHING]),
        "kelvin": _KELVIN,
    }
    sentences = [sentence.replace("{number}", "{words}") for sentence in chain(*SENTENCES.values())]
    templates = _filled((f"{POLITE} {with_please(each)}" for each in sentences if not LIGHT_SLOT.search(each)), slots)
    for only_lights, usable in ((True, LIGHT_SLOT), (False, re.compile(r"\{target\}"))):
        if phrases := [phrase for phrase in vocabulary.phrases if phrase.only_lights == only_lights]:
            templates += _filled(_merged(filter(usable.search, sentences)), slots | {"names": _any_phrase(phrases)})
    return templates
