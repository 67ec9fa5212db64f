"""The sentences that we answer to, and the parser for one that was heard."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from hassil.intents import Intents, RangeSlotList, SlotList, TextSlotList, WildcardSlotList
from hassil.recognize import recognize

from .commands import White
from .exposed import ExposedNames
from .spellings import with_plain_i
from .vocabulary import TargetPhrase, Vocabulary, vocabulary_of

POLITE = "[can you|could you] [please]"
SET = "(set|change|switch)"
_MAKE = "(set|change|switch|make|turn|turn on|switch on)"
_START = "(start|run|show|use|play|put|put on|activate)"
_TURN_ON = "(turn on|switch on)"
_STOP = "(stop|end|turn off|switch off)"
ON = "(on|in|of|for)"
_SKIP = "[(go to|switch to|show|play) the]"
# What may stand right before the name of a light that has more words after it.
VERBS = (SET, _MAKE, _STOP, "(change|switch)", "make", "")

# {target}            any phrase for lights
# {lights}            a phrase that can't mean anything but lights
# {entry}             a menu entry: the name of an effect or preset that the boards have
# {unreserved_entry}  one that isn't also a colour or a brightness
# {unique_entry}      one that isn't another entity's name either
# {words}             anything, so that the answer to a misheard name can suggest the nearest
# {any_entry}         {words}, or {entry} if a wildcard could capture a sentence about another entity
# A sentence has one phrase for lights at most, outside all brackets, and that may start with "the".
# It should match once only: Assist stops looking at other triggers when one matches twice.
SENTENCES: dict[str, tuple[str, ...]] = {
    "stop": (
        f"{_STOP} [the] (effect|effects) {ON} {{target}}",
        f"{_STOP} {{target}} (effect|effects)",
        "stop the effect",
    ),
    "next": (
        f"{_SKIP} next effect",
        f"{_SKIP} next effect {ON} {{target}}",
        "{target} next effect",
        "(change|switch) {target} (effect|effects)",
    ),
    "previous": (f"{_SKIP} previous effect", f"{_SKIP} previous effect {ON} {{target}}", "{target} previous effect"),
    **{
        command: (
            f"make {{lights}} [go] {command}",
            f"make {{target}} effect [go] {command}",
            f"make the effect {ON} {{target}} {command}",
            f"(make the effect {command}|{verb} the effect)",
            f"{verb} {{lights}}",
            f"{verb} the effect {ON} {{target}}",
        )
        for command, verb in (("faster", "speed up"), ("slower", "slow down"))
    },
    **{
        field: (
            f"{SET} {{lights}} {field} to {{number}}",
            f"{SET} {{target}} effect {field} to {{number}}",
            f"{SET} [the] {field} {ON} {{lights}} to {{number}}",
        )
        for field in ("speed", "intensity")
    },
    "palette": (
        f"{SET} {{target}} palette to {{words}}",
        f"{SET} [the] palette {ON} {{target}} to {{words}}",
        f"use {{words}} palette {ON} {{target}}",
    ),
    "preset": (
        f"{SET} {{lights}} preset to {{words}}",
        f"{SET} [the] preset {ON} {{lights}} to {{words}}",
        f"({_START}|{_TURN_ON}|load) {{words}} preset {ON} {{lights}}",
    ),
    "white": (f"{_MAKE} {{lights}} [[color|colour] to] ({{white}}|{{kelvin}}[ ](k|kelvin))",),
    "effect": (
        f"{SET} {{target}} effect to {{words}}",
        f"{SET} [the] effect {ON} {{target}} to {{words}}",
        f"{_MAKE} {{lights}} (to|with) [the] {{unreserved_entry}}",
        f"{_MAKE} {{lights}} (to|with) {{any_entry}} effect",
        f"{_START} [the] {{entry}} effect {ON} {{target}}",
        f"{_TURN_ON} {{any_entry}} effect {ON} {{target}}",
        # Not "in": "play rain in the kitchen" is for a speaker.
        f"({_START}|{_TURN_ON}) [the] {{unique_entry}} on {{lights}}",
        f"{SET} the effect to {{entry}}",
    ),
    "tell": (
        f"(what|which) effect is [running|playing|showing] {ON} {{target}}",
        "(what is|what's) showing on {lights}",
    ),
}

LIGHT_SLOT = re.compile(r"\{(target|lights)\}")
_ENTRY_SLOTS = ("entry", "unreserved_entry", "unique_entry")
_AROUND_A_NAME = re.compile(r"^the\s+|(\s+(effect|palette|preset))?(\s+please)?$", re.IGNORECASE)


@dataclass(frozen=True)
class ParsedSentence:
    command: str
    phrase: TargetPhrase | None
    # What was said for the effect, palette, preset or number: first as it was, then without the words around it.
    values: tuple[object, ...]


def with_please(words: str) -> str:
    """Allows a final "please", except after a wildcard, which captures it anyway."""
    return words if words.endswith(("{words}", "{number}")) else f"{words} [please]"


def _listed(values: Iterable[tuple[str, object]]) -> TextSlotList:
    return TextSlotList.from_tuples(values, allow_template=False)


def _intents(templates: dict[str, list[str]]) -> Intents:
    data = {name: {"data": [{"sentences": sentences}]} for name, sentences in templates.items()}
    return Intents.from_dict({"language": "en", "intents": data})


def _whole(sentence: str) -> str:
    return f"{POLITE} {with_please(LIGHT_SLOT.sub(r'[the] \g<0>', sentence))}".replace("{any_entry}", "{words}")


_COMMANDS = _intents({command: list(map(_whole, sentences)) for command, sentences in SENTENCES.items()})
_NUMBER = _intents({"number": ["{number}[ ][%|percent] [please]"]})
_PERCENTAGES = RangeSlotList(name="number", start=0, stop=100)


@lru_cache(maxsize=1)
def _slot_lists(vocabulary: Vocabulary) -> dict[str, SlotList]:
    return {
        "target": _listed((phrase.text, phrase) for phrase in vocabulary.phrases),
        "lights": _listed((phrase.text, phrase) for phrase in vocabulary.phrases if phrase.only_lights),
        "entry": _listed(vocabulary.entries.items()),
        "unreserved_entry": _listed(vocabulary.unreserved_entries.items()),
        "unique_entry": _listed(vocabulary.unique_entries.items()),
        "white": _listed((text, White(text, kelvin)) for text, kelvin in vocabulary.whites.items()),
        "kelvin": _listed((str(kelvin), White(f"{kelvin} kelvin", kelvin)) for kelvin in range(1000, 10_000, 100)),
        "words": WildcardSlotList(name="words"),
        "number": WildcardSlotList(name="number"),
    }


def build_index(exposed: ExposedNames) -> None:
    """Indexes the names, which the first sentence would otherwise wait for."""
    for names in _slot_lists(vocabulary_of(exposed)).values():
        if isinstance(names, TextSlotList):
            names.get_candidates("")


def parse_sentence(text: str, exposed: ExposedNames) -> ParsedSentence | None:
    """It reads a file for the first number, so call it outside the event loop."""
    if (result := recognize(with_plain_i(text), _COMMANDS, slot_lists=_slot_lists(vocabulary_of(exposed)))) is None:
        return None
    command, slots = result.intent.name, {name: entity.value for name, entity in result.entities.items()}
    values: tuple[object, ...] = (
        next((slots[key] for key in (*_ENTRY_SLOTS, "white", "kelvin") if key in slots), None),
    )
    if words := slots.get("words", "").strip():
        bare = _AROUND_A_NAME.sub("", words) or words
        values = (words, bare)
        if (
            command == "effect"
            and (step := bare.lower()) in ("next", "previous")
            and step not in map(str.lower, exposed.presets)
        ):
            command = step
    elif words := slots.get("number", "").strip():
        number = recognize(words, _NUMBER, slot_lists={"number": _PERCENTAGES})
        values = (number.entities["number"].value,) if number else ()
    return ParsedSentence(command, slots.get("target") or slots.get("lights"), values)
