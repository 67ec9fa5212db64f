"""The sentences as templates for Home Assistant's trigger, which takes every slot for a wildcard.

So the names are written out, and Assist parses them all again after each change. To write the lights' names a few
times, and not once for each sentence of each language, sentences of one shape share a template: any of their
beginnings, a name, and any of their endings. That also matches some nonsense about our own lights, such as
"stop the desk faster".
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum, auto
from functools import lru_cache

from hassil.parser import next_chunk
from homeassistant.components.conversation.trigger import TRIGGER_SCHEMA

from .grammar import SLOT, WILDCARDS, Form, Sentence
from .phrases import TargetPhrase
from .spellings import any_of
from .vocabulary import Vocabulary

# Nobody says this, so it can fill an empty list. In any list, its dot also switches off the matcher's quick check for
# words that must be there, which doesn't find "izmir" in "İzmir".
_NOTHING = "pixel.strip"
_KELVIN = "(1|2|3|4|5|6|7|8|9)(0|1|2|3|4|5|6|7|8|9)00"
_LONG_LIST = re.compile(r"(?<!\\)\((?:\\.|[^\\()\[\]]){200,}+\)")


class _Shape(Enum):
    """Merged with another, each would take sentences that aren't ours."""

    VERB = auto()  # "set the desk" + " effect to {words}"
    OURS = auto()  # "set the effect of the desk" + " to {words}", an ending that must never follow a mere verb
    COLORS = auto()  # "set the background of the desk" + " to red", a beginning that must never get any words
    SHARED_WHITE = auto()  # Only its verb sets it apart from one of Assist's own.


def _shape(sentence: Sentence) -> _Shape:
    if "{shared_white}" in sentence.after:
        return _Shape.SHARED_WHITE
    if sentence.is_verb:
        return _Shape.VERB
    return _Shape.COLORS if sentence.command in ("colors", "background") and "{color" in sentence.after else _Shape.OURS


def _one_of(templates: Iterable[str]) -> str:
    choices = dict.fromkeys(templates)
    listed = "|".join(filter(None, choices))
    return listed and (f"[{listed}]" if "" in choices else f"({listed})")


def _factored(templates: Iterable[str]) -> str:
    """One of the templates, with the pieces that several start with written, and matched, once."""
    rests: dict[str, list[str]] = defaultdict(list)
    for template in dict.fromkeys(templates):
        first = next_chunk(template)
        # A wildcard has to be followed by its space, to end where a word does.
        head = first.text if first and first.text not in (*WILDCARDS, "{any_entry}") else template
        rests[head].append(template.removeprefix(head))
    return _one_of(head + (own[0] if len(own) == 1 else _factored(own)) for head, own in rests.items())


def _any_phrase(phrases: Iterable[TargetPhrase]) -> str:
    forms: dict[str, set[Form]] = defaultdict(set)
    for phrase in phrases:
        forms[phrase.stem].add(phrase.form)
    stems: dict[frozenset[Form], list[str]] = defaultdict(list)
    for stem, own in forms.items():
        stems[frozenset(own)].append(stem)
    choices = []
    for shared, names in stems.items():
        # Never both: "office desk light" may be another light.
        if befores := [form.before for form in shared if form.before]:
            choices.append(any_of(befores) + any_of(names))
        if afters := [form.after for form in shared if not form.before]:
            choices.append(any_of(names) + (any_of(afters) if any(afters) else ""))
    return _one_of([*sorted(choices), _NOTHING])


class _Writer:
    """Writes out one language's lists."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.grammar = grammar = vocabulary.grammar
        slots = {name: any_of([*words, _NOTHING]) for name, words in vocabulary.slots.items()}
        article = any_of(["", *grammar.habits.articles]) if grammar.habits.articles else ""
        self._slots = slots | {
            "any_entry": article + slots["entry"] if vocabulary.has_other_effect_names else "{words}",
            "colors": grammar.colors.replace("{color}", slots["color"]),
            "kelvin": _KELVIN,
            "number": "{words}",
        }

    def any_of(self, templates: Iterable[str]) -> str:
        return SLOT.sub(lambda slot: self._slots.get(slot[1], slot[0]), _factored(templates))

    def endings(self, templates: Iterable[str]) -> str:
        """They may end in "please", except after a wildcard, which captures it anyway."""
        ends: dict[bool, list[str]] = defaultdict(list)
        for template in templates:
            ends[template.endswith(WILDCARDS)].append(template)
        return _one_of(self.any_of(own) + ("" if wild else f"[{self.grammar.please}]") for wild, own in ends.items())


def _merged(writers: Sequence[_Writer], slots: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    """For each shape, what may stand before the lights and after them."""
    for shape in _Shape:
        befores, afters = [], []
        for writer in writers:
            if own := [each for each in writer.grammar.sentences if each.slot in slots and _shape(each) is shape]:
                befores += (
                    [writer.grammar.verbs, ""] if shape is _Shape.VERB else [writer.any_of(e.before for e in own)]
                )
                afters.append(writer.endings(each.after for each in own))
        if afters:
            yield _one_of(befores), _one_of(afters)


@lru_cache(maxsize=128)
def _check_part(template: str) -> None:
    TRIGGER_SCHEMA({"platform": "conversation", "command": template})


def check_template(template: str) -> None:
    """One that can't be parsed would break all of Assist; this raises before it gets there.

    Its long lists are checked apart from the rest, as they recur, and a new name changes few of them.
    """
    for part in (_LONG_LIST.sub("(list)", template), *_LONG_LIST.findall(template)):
        _check_part(part)


def trigger_templates(vocabularies: Sequence[Vocabulary]) -> list[str]:
    """For languages that share their phrases for lights."""
    if not (phrases := [phrase for own in vocabularies[0].phrases.values() for phrase in own]):
        return []
    writers = list(map(_Writer, vocabularies))
    polite = _one_of(["", *(writer.grammar.polite for writer in writers)])
    articles = {article for writer in writers for article in writer.grammar.habits.articles}
    article = any_of({"", _NOTHING, *articles})
    templates = [
        f"[{writer.grammar.polite}]{writer.endings(nameless)}"
        for writer in writers
        if (nameless := [each.before for each in writer.grammar.sentences if not each.slot])
    ]
    for only_lights, slots in ((True, ("target", "lights")), (False, ("target",))):
        if own := [phrase for phrase in phrases if phrase.only_lights == only_lights]:
            names = _any_phrase(own)
            templates += [f"{polite}{before}{article}{names}{after}" for before, after in _merged(writers, slots)]
    return templates
