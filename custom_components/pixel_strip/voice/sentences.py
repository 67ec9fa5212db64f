"""The parser for a sentence that the trigger heard. It reads files at first, so call it outside the event loop."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import chain, product, takewhile

from hassil.intents import Intents, SlotList, TextSlotList, WildcardSlotList
from hassil.recognize import RecognizeResult, recognize_all

from ..client import fold
from .commands import Styled
from .exposed import ExposedNames
from .grammar import ENTRY_SLOTS, WILDCARDS, Grammar, Sentence
from .language import Language, best_code
from .numbers import percentages
from .phrases import TargetPhrase, folded_forms, within
from .spellings import any_of, with_plain_i
from .vocabulary import Vocabulary, vocabularies_of

_VALUE_SLOTS = (*ENTRY_SLOTS, "white", "shared_white", "kelvin", "kelvin_words", "way")
_COMMAS = " ,\N{FULLWIDTH COMMA}"


@dataclass(frozen=True)
class ParsedSentence:
    language: Language
    command: str
    phrase: TargetPhrase | None
    # What was said for the name, colours or number: first as it was, then without the words around it.
    values: tuple[object, ...]
    translated_names: tuple[str, ...]  # Of the built-in effects or palettes, if the command takes one.


def _intents(grammar: Grammar, templates: dict[str, list[str]]) -> Intents:
    def whole(template: str) -> str:
        please = "" if template.endswith(WILDCARDS) else f"[{grammar.please}]"
        return f"{template}{please}".replace("{any_entry}", "{words}").replace("{colors}", grammar.colors)

    data = {name: {"data": [{"sentences": list(map(whole, own))}]} for name, own in templates.items()}
    return Intents.from_dict({"language": grammar.language.code, "intents": data})


@cache
def _commands(grammar: Grammar) -> Intents:
    article = any_of(["", *grammar.habits.articles]) if grammar.habits.articles else ""

    def whole(sentence: Sentence) -> str:
        lights = sentence.slot and f"{article}{{{sentence.slot}}}"
        return f"[{grammar.polite}]{sentence.before}{lights}{sentence.after}"

    templates: dict[str, list[str]] = defaultdict(list)
    for sentence in grammar.sentences:
        templates[sentence.command].append(whole(sentence))
    return _intents(grammar, templates)


@cache
def _styled(grammar: Grammar) -> Intents:
    return _intents(grammar, {"effect": [grammar.styled]})


@lru_cache(maxsize=8192)
def _letters(text: str) -> str:
    """Without all that the matcher may overlook."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFD", text.casefold())))


def _slot_lists(text: str, vocabulary: Vocabulary) -> dict[str, SlotList]:
    """With only the names whose letters are in the text, since a large house has thousands of phrases."""
    letters = _letters(text)

    def is_said(words: str) -> bool:
        return _letters(words) in letters

    def listed(values: Iterable[tuple[str, object]]) -> TextSlotList:
        return TextSlotList.from_tuples((each for each in values if is_said(each[0])), allow_template=False)

    phrases = [phrase for stem, own in vocabulary.phrases.items() if is_said(stem) for phrase in own]
    return {
        **{name: listed(values.items()) for name, values in vocabulary.slots.items()},
        "target": listed((phrase.text, phrase) for phrase in phrases),
        "lights": listed((phrase.text, phrase) for phrase in phrases if phrase.only_lights),
        "words": WildcardSlotList(name="words"),
        "number": WildcardSlotList(name="number"),
    }


def _recognize(text: str, intents: Intents, lists: dict[str, SlotList]) -> RecognizeResult | None:
    """The first template that matches, with its longest names.

    A preset may be called "Snow in blue", and the "en" of "Desk en la oficina" could also lead to a wildcard.
    """

    def lengths(result: RecognizeResult) -> list[int]:
        kinds = ("target", "lights"), ENTRY_SLOTS
        return [sum(len(slot.text) for slot in result.entities_list if slot.name in kind) for kind in kinds]

    results = iter(recognize_all(text, intents, slot_lists=lists))
    if (first := next(results, None)) is None or not first.entities.keys() & {"color", "backwards", "words", "number"}:
        return first
    return max([first, *takewhile(lambda each: each.intent_sentence is first.intent_sentence, results)], key=lengths)


def _value(result: RecognizeResult) -> object:
    """What the sentence's lists matched, apart from the lights."""
    slots = result.entities_list
    name = next((slot.value for slot in slots if slot.name in _VALUE_SLOTS), None)
    colors = tuple(slot.value for slot in slots if slot.name == "color")
    if name is None:
        return colors
    reverse = "backwards" in result.entities
    return Styled(name, colors, reverse) if colors or reverse else name


@cache
def _around_a_name(grammar: Grammar, *, kinds: bool) -> re.Pattern[str]:
    def optional(texts: Iterable[str]) -> str:
        return f"(?:{'|'.join(map(re.escape, sorted(texts, key=len, reverse=True)))})?"

    forms = list(chain(*grammar.kinds.values())) if kinds else []
    before = optional(grammar.habits.articles if kinds else ()) + optional(form.before for form in forms)
    space = f"[{_COMMAS}]{'+' if grammar.space == ' ' else '*'}"
    after = f"{optional(form.after for form in forms)}(?:{space}{optional(grammar.pleases)})?"
    return re.compile(f"^{before}|{after}$", re.IGNORECASE)


def _named(command: str, words: str, vocabulary: Vocabulary, lists: dict[str, SlotList]) -> tuple[str, list[object]]:
    """The command and its values, for the words that a wildcard took."""
    if command == "text":
        return command, [words]
    grammar, known = vocabulary.grammar, vocabulary.known.get(command, {})
    bare = _around_a_name(grammar, kinds=True).sub("", words) or words
    if name := known.get(fold(words)):
        return command, [name]
    # The vocabulary has spellings that the actions don't know, such as "theatre".
    entries = {} if command == "palette" else vocabulary.slots["entry"]
    if entry := known.get(fold(bare)) or entries.get(bare.lower()):
        return command, [words, entry]
    if command == "effect":
        if step := grammar.steps.get(fold(bare)):
            return step, [None]
        if styled := _recognize(words, _styled(grammar), lists):
            return command, [_value(styled)]
    return command, [words, bare]


def _percentage(words: str, grammar: Grammar) -> list[object]:
    numbers = percentages(grammar.language, grammar.habits)
    folded = fold(_around_a_name(grammar, kinds=False).sub("", words))
    texts = folded, *within(folded, folded_forms(grammar.percent))
    return next(([numbers[text]] for text in texts if text in numbers), [])


def _parse(text: str, vocabulary: Vocabulary) -> ParsedSentence | None:
    lists = _slot_lists(text, vocabulary)
    if (result := _recognize(text, _commands(vocabulary.grammar), lists)) is None:
        return None
    command, slots = result.intent.name, {name: entity.value for name, entity in result.entities.items()}
    values = [_value(result)]
    if words := slots.get("words", "").strip(_COMMAS):
        command, values = _named(command, words, vocabulary, lists)
    elif words := slots.get("number", "").strip():
        values = _percentage(words, vocabulary.grammar)
    phrase, names = slots.get("target") or slots.get("lights"), vocabulary.translated_names.get(command, ())
    return ParsedSentence(vocabulary.grammar.language, command, phrase, tuple(values), names)


def parse_sentence(text: str, exposed: ExposedNames, asked: str | None) -> ParsedSentence | None:
    """In whichever language it is. That of Assist, `asked`, only goes first."""
    vocabularies = {each.grammar.language.code: each for each in chain(*vocabularies_of(exposed))}
    text, codes = with_plain_i(text), dict.fromkeys([best_code(asked, vocabularies), *vocabularies])
    # The matcher takes a hyphen for a space, but not right after a list's value, as in "Desk-Effekt".
    tries = product(dict.fromkeys([text, text.replace("-", " ")]), codes)
    return next(filter(None, (_parse(words, vocabularies[code]) for words, code in tries)), None)
