"""Turns a language's file into the templates and lists of words that the trigger and the parser share."""

import re
from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

from hassil.parse_expression import parse_sentence
from hassil.parser import ParseError
from hassil.sample import sample_expression
from homeassistant.components.conversation.trigger import TRIGGER_SCHEMA
from voluptuous import Invalid

from ..client import fold
from ..client.protocol.limits import MAX_LOOK_COLORS
from ..const import LOGGER
from .colors import SpokenColor, color_code
from .commands import COMMANDS, White
from .language import Language, load_languages
from .numbers import KELVINS, number_words
from .spellings import Habits, spellings, typings

SLOT = re.compile(r"\{(\w+)\}")
_LIGHT_SLOT = re.compile(r"\{(target|lights)\}")
_RULE = re.compile(r"<(\w+)>")
_WORD = re.compile(r"\{\w+\}|([^\W\d_]+)")
WILDCARDS = ("{words}", "{number}")
ENTRY_SLOTS = ("entry", "unreserved_entry", "unique_entry", "shared_entry", "playlist")
WORD_SLOTS = ("color", "way", "white", "shared_white", "kelvin", "kelvin_words", "backwards")
# The trigger would take any other for a wildcard.
_SLOTS = {*ENTRY_SLOTS, *WORD_SLOTS, "any_entry", "colors", "words", "number"}


class Sentence(NamedTuple):
    """A template, cut at its lights. Both parts bring the space that is between them and the lights."""

    command: str
    before: str
    slot: str  # Empty if it names no lights, and is all in `before`.
    after: str
    is_verb: bool  # Whether `before` leaves it to `after` to show that the sentence is ours.


class Form(NamedTuple):
    """Plain words around a name."""

    before: str
    after: str


class Grammar:
    def __init__(self, language: Language) -> None:
        """Raises if the language's file is malformed."""
        self.language, data = language, language.data
        self._spaced = data["spaces"] == "yes"
        self.space = " " if self._spaced else "[ ]"
        self.habits = Habits(
            data["spelling"]["ampersand"],
            tuple(article if article.endswith("'") else f"{article} " for article in data["articles"]),
            tuple(data["spelling"]["transcriptions"].items()),
            tuple((one, other) for one, other in data["spelling"]["variants"]),
        )
        self.polite = self._written(f"({data['polite']['before']}) ")
        self.please = self._written(f" ({data['polite']['after']})")
        self.pleases = self._texts(data["polite"]["after"])
        self.verbs = self._written(f"({data['verbs']}) ")
        self._verbs = {"", *self._texts(data["verbs"])}
        self.styled = self._written(data["styled"])
        self.between_colors = self._written(data["between_colors"])
        self.lights = {kind: self._forms(templates) for kind, templates in data["lights"].items()}
        self.kinds = {kind: self._forms(templates) for kind, templates in data["kinds"].items()}
        self.mistakable = self._forms(data["mistakable"])
        self.percent = self._forms(data["percent"], "{number}")
        self.steps = {fold(text): step for text, (step, _) in self._spelled(data["steps"]).items()}
        self.sentences = [self._sentence(key, each) for key, own in data["sentences"].items() for each in own]
        self.words = self._word_lists()
        reserved = [*data["reserved"], *self.words["color"], *self.words["shared_white"]]
        self.reserved = frozenset(fold(text) for word in reserved for text in typings(word.lower(), self.habits))
        self._check()

    @property
    def colors(self) -> str:
        """Templates can't repeat, so each further colour is an option within the one before."""
        return "{color}" + f"[{self.between_colors}{{color}}" * (MAX_LOOK_COLORS - 1) + "]" * (MAX_LOOK_COLORS - 1)

    def _with_rules(self, template: str) -> str:
        return _RULE.sub(lambda rule: f"({self._with_rules(self.language.data['rules'][rule[1]])})", template)

    def _written(self, template: str) -> str:
        """With its rules written out, and each word in every way that it is typed."""

        def either(word: re.Match[str]) -> str:
            return f"({'|'.join(ways)})" if word[1] and len(ways := typings(word[1], self.habits)) > 1 else word[0]

        written = _WORD.sub(either, self._with_rules(template).lower())
        return written if self._spaced else written.replace("[ ]", " ").replace(" ", self.space)

    def _texts(self, template: str) -> list[str]:
        """All that a short template matches. Its slots stay as they are."""
        expression = parse_sentence(self._written(template)).expression
        return list(dict.fromkeys(text.strip() for text in sample_expression(expression, expand_lists=False)))

    def _forms(self, templates: Iterable[str], slot: str = "{name}") -> list[Form]:
        return [Form(*text.split(slot)) for template in templates for text in self._texts(template)]

    def _sentence(self, command: str, template: str) -> Sentence:
        if not _LIGHT_SLOT.search(template):
            return Sentence(command, self._written(template), "", "", is_verb=False)
        before, slot, after = map(str.strip, _LIGHT_SLOT.split(template))
        is_verb = not before or self._is_verb(before)
        return Sentence(
            command, before and self._written(f"{before} "), slot, after and self._written(f" {after}"), is_verb
        )

    def _is_verb(self, before: str) -> bool:
        written = self._written(before)
        if SLOT.search(written):
            return False
        # One text settles it for most, whose many texts needn't be listed then.
        expression = parse_sentence(written).expression
        texts = (sample_expression(expression, skip_optionals=skip) for skip in (True, False))
        return all(text.strip() in self._verbs for some in texts for text in some)

    def _spelled(self, words: Mapping[str, list[str]]) -> dict[str, tuple[str, str]]:
        """The key and the word for each spelling."""
        habits = self.habits._replace(articles=())
        return {text: (key, word) for key, own in words.items() for word in own for text in spellings(word, habits)}

    def _word_lists(self) -> dict[str, dict[str, object]]:
        """For each of `WORD_SLOTS`, the value of each spelling."""
        data = self.language.data
        used = any("{kelvin_words}" in each.before + each.after for each in self.sentences)
        kelvins = {str(kelvin): number_words(self.language, kelvin)[:1] for kelvin in KELVINS if used}
        return {
            "color": {
                text: SpokenColor(data["colors"][key][0], color_code(key))
                for text, (key, _) in self._spelled(data["colors"]).items()
            },
            "way": {text: key for text, (key, _) in self._spelled(data["ways"]).items()},
            **{
                slot: {text: White(word, int(key)) for text, (key, word) in self._spelled(data[f"{slot}s"]).items()}
                for slot in ("white", "shared_white")
            },
            "kelvin": {str(kelvin): White("", kelvin) for kelvin in KELVINS},
            "kelvin_words": {text: White("", int(key)) for text, (key, _) in self._spelled(kelvins).items()},
            "backwards": dict.fromkeys(self._spelled({"": data["backwards"]}), True),
        }

    def _check(self) -> None:
        parts = [self.polite, self.please, self.verbs, self.styled, self.colors]
        parts += [part for each in self.sentences for part in (each.before, each.after) if part]
        unknown = {slot for part in parts for slot in SLOT.findall(part)} - _SLOTS
        if unknown := unknown | {each.command for each in self.sentences} - COMMANDS.keys():
            raise ValueError(f"there is no slot or command {', '.join(sorted(unknown))}")
        if any(part.count("(") != part.count(")") or part.count("[") != part.count("]") for part in parts):
            raise ValueError("a bracket isn't closed, or has the lights in it")
        TRIGGER_SCHEMA({"platform": "conversation", "command": list(dict.fromkeys(parts))})


def grammars_of(languages: Iterable[Language]) -> tuple[Grammar, ...]:
    """Without those of malformed files, any of which would break all of Assist."""
    grammars = []
    for language in languages:
        try:
            grammars.append(Grammar(language))
        except (Invalid, ParseError, AssertionError, LookupError, RecursionError, TypeError, ValueError) as error:
            LOGGER.error("Assist can't use the language %s, as its file is malformed: %r", language.code, error)
    return tuple(grammars)


@cache
def load_grammars() -> tuple[Grammar, ...]:
    """English first. It reads files, so call it outside the event loop."""
    return grammars_of(load_languages())
