"""The sentences that we answer to, and the parser for one that was heard."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from hassil.intents import Intents, RangeSlotList, SlotList, TextSlotList, WildcardSlotList
from hassil.recognize import RecognizeResult, recognize

from ..client.protocol.limits import MAX_LOOK_COLORS
from .colors import SPOKEN_COLORS
from .commands import Styled, White
from .exposed import ExposedNames
from .shaped import SPOKEN_WAYS
from .spellings import with_plain_i
from .vocabulary import TargetPhrase, Vocabulary, vocabulary_of

POLITE = "[can you|could you] [please]"
SET = "(set|change|switch)"
_MAKE = "(set|change|switch|make|turn|turn on|switch on)"
_START = "(start|run|show|use|play|put|put on|activate)"
_TURN_ON = "(turn on|switch on)"
_STOP = "(stop|end|turn off|switch off)"
ON = "(on|in|of|for)"
_SKIP = "[(go to|go back to|skip to|switch to|show|play) the]"
_PLAY = f"({_START}|{_TURN_ON})"
# A scene called Evening is turned on, and not played on a light.
_PLAY_ENTRY = f"({_PLAY} [the] {{unique_entry}}|play [the] {{shared_entry}})"
_COLORS_WORD = "(colors|colours)"
_BACKGROUND = "background [color|colour]"


def _colors(most: int) -> str:
    """Templates can't repeat, so each further colour is an option within the one before."""
    return "{color}" if most == 1 else f"{{color}} [[and|&] {_colors(most - 1)}]"


# Assist parses every list of colours anew at each change of a name, so few sentences have one.
_COLORS = _colors(MAX_LOOK_COLORS)
TO_COLORS = f"[to] {_COLORS}"
_STYLE = f"((in|with) {_COLORS}|in reverse|backwards)"
# What may stand right before the name of a light that has more words after it.
VERBS = (SET, _MAKE, _STOP, "(change|switch)", "make", "reverse", "")

# {target}            any phrase for lights
# {lights}            a phrase that can't mean anything but lights
# {entry}             a menu entry: the name of an effect, preset or playlist that the boards have
# {unreserved_entry}  one that isn't also a colour or a brightness
# {unique_entry}      one that isn't another entity's name either
# {shared_entry}      one that is
# {playlist}          the name of a playlist
# {color}             one of the spoken colours
# {way}               one of the spoken directions
# {words}             anything, so that the answer to a misheard name can suggest the nearest
# {any_entry}         {words}, or {entry} if a wildcard could capture a sentence about another entity
# A sentence has one phrase for lights at most, outside all brackets, and that may start with "the".
# It should match once only: Assist stops looking at other triggers when one matches twice.
SENTENCES: dict[str, tuple[str, ...]] = {
    "stop": (
        f"{_STOP} [the] (effect|effects) {ON} {{target}}",
        f"{_STOP} {{target}} (effect|effects)",
        "stop the effect",
        f"{_STOP} [the] playlist on {{lights}}",
        f"{_STOP} [the|my] {{playlist}} [playlist] on {{lights}}",
    ),
    "next": (
        f"{_SKIP} next effect",
        f"{_SKIP} next effect {ON} {{target}}",
        "{target} next effect",
        "(change|switch) {target} (effect|effects)",
        f"{_SKIP} next [step] on {{lights}}",
    ),
    "previous": (
        f"{_SKIP} previous effect",
        f"{_SKIP} previous effect {ON} {{target}}",
        "{target} previous effect",
        f"{_SKIP} previous [step] on {{lights}}",
    ),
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
    "playlist": (
        f"{SET} {{lights}} playlist to {{words}}",
        f"{SET} [the] playlist {ON} {{lights}} to {{words}}",
        f"{_MAKE} {{lights}} to [the|my] {{playlist}} playlist",
        # No wildcard, and not "in": "play the jazz playlist in the kitchen" is for a speaker.
        f"{_PLAY} [the|my] ({{playlist}} playlist|playlist {{playlist}}) on {{lights}}",
    ),
    "background": (
        f"{_MAKE} {{lights}} {_BACKGROUND} [to] {{color}}",
        f"({SET}|make) [the] {_BACKGROUND} {ON} {{lights}} {TO_COLORS}",
        f"(reset|remove|clear) the {_BACKGROUND} {ON} {{lights}}",
    ),
    "reverse": (
        f"reverse the (effect|direction) {ON} {{target}}",
        "reverse {target} (effect|effects)",
        "(reverse|flip) {lights}",
        "reverse the effect",
    ),
    # Never without a verb of motion: "turn the desk up" is about its brightness.
    "direction": (
        "make {lights} (go|run) {way}",
        "make {target} effect (go|run) {way}",
        f"make the effect {ON} {{target}} (go|run) {{way}}",
        "make the effect (go|run) {way}",
        f"{SET} [the] direction {ON} {{lights}} to {{way}}",
    ),
    "walk_up": ("(walk|walk me|light the way) up {lights}",),
    "walk_down": ("(walk|walk me|light the way) down {lights}",),
    "white": (f"{_MAKE} {{lights}} [[color|colour] to] ({{white}}|{{kelvin}}[ ](k|kelvin))",),
    "effect": (
        f"{SET} {{target}} effect to {{words}}",
        f"{SET} [the] effect {ON} {{target}} to {{words}}",
        f"{_MAKE} {{lights}} (to|with) [the] {{unreserved_entry}} [[effect] {_STYLE}]",
        f"{_MAKE} {{lights}} (to|with) {{any_entry}} effect",
        f"{_START} [the] {{entry}} effect {ON} {{target}}",
        f"{_TURN_ON} {{any_entry}} effect {ON} {{target}}",
        # Not "in": "play rain in the kitchen" is for a speaker.
        f"{_PLAY_ENTRY} [[effect] {_STYLE}] on {{lights}}",
        f"{_PLAY_ENTRY} [[effect] {_STYLE}] on {{lights}} {_STYLE}",
        f"{SET} the effect to {{entry}}",
    ),
    # After "effect", as a preset may be called "Red and green". One colour alone is for Assist's own sentence.
    "colors": (
        f"{_MAKE} {{lights}} ({_COLORS_WORD} to|[[color|colour] to] {{color}} [and|&]) {_COLORS}",
        f"({SET}|make) [the] {_COLORS_WORD} {ON} {{lights}} {TO_COLORS}",
    ),
    "tell": (
        f"(what|which) effect is [running|playing|showing] {ON} {{target}}",
        "(what is|what's) (showing|playing) on {lights}",
        "(what|which) playlist is [running|playing] on {lights}",
    ),
    # It has to say "the text", or the wildcard would take "write a note to turn on the desk".
    "text": ("((show|display|scroll) the (text|message|word|words)|write the (text|word|words)) {words} on {lights}",),
    "clear_text": ("(clear|remove|stop) the (text|message) (on|from) {lights}",),
}

LIGHT_SLOT = re.compile(r"\{(target|lights)\}")
_VALUE_SLOTS = ("entry", "unreserved_entry", "unique_entry", "shared_entry", "playlist", "white", "kelvin", "way")
_REVERSED = re.compile(r"\b(in reverse|backwards)\b", re.IGNORECASE)
_AROUND_A_NAME = re.compile(r"^the\s+|(\s+(effect|palette|preset|playlist))?(\s+please)?$", re.IGNORECASE)


@dataclass(frozen=True)
class ParsedSentence:
    command: str
    phrase: TargetPhrase | None
    # What was said for the name, colours or number: first as it was, then without the words around it.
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
_STYLED = _intents({"effect": [f"[the] {{entry}} [effect] {_STYLE} [please]"]})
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
        "shared_entry": _listed(vocabulary.shared_entries.items()),
        "playlist": _listed(vocabulary.playlists.items()),
        "color": _listed(SPOKEN_COLORS.items()),
        "way": _listed(SPOKEN_WAYS.items()),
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


def _value(result: RecognizeResult) -> object:
    """What the sentence's lists matched, apart from the lights."""
    slots = result.entities_list
    name = next((slot.value for slot in slots if slot.name in _VALUE_SLOTS), None)
    colors = tuple(slot.value for slot in slots if slot.name == "color")
    if name is None:
        return colors
    # A light or a preset may be called "Backwards".
    in_names = sum(len(_REVERSED.findall(slot.text)) for slot in slots)
    reverse = len(_REVERSED.findall(result.original_text)) > in_names
    return Styled(name, colors, reverse) if colors or reverse else name


def _named(command: str, words: str, vocabulary: Vocabulary) -> tuple[str, tuple[object, ...]]:
    """The command and its values, for the words that a wildcard took."""
    if command == "text":
        return command, (words,)
    bare = _AROUND_A_NAME.sub("", words) or words
    if command == "palette":
        return command, (words, bare)
    # The vocabulary has spellings that the actions don't know, such as "theatre".
    if name := vocabulary.entries.get(bare.lower()):
        return command, (words, name)
    if command == "effect":
        if (step := bare.lower()) in ("next", "previous"):
            return step, (None,)
        if styled := recognize(words, _STYLED, slot_lists=_slot_lists(vocabulary)):
            return command, (_value(styled),)
    return command, (words, bare)


def parse_sentence(text: str, exposed: ExposedNames) -> ParsedSentence | None:
    """It reads a file for the first number, so call it outside the event loop."""
    vocabulary = vocabulary_of(exposed)
    if (result := recognize(with_plain_i(text), _COMMANDS, slot_lists=_slot_lists(vocabulary))) is None:
        return None
    command, slots = result.intent.name, {name: entity.value for name, entity in result.entities.items()}
    values: tuple[object, ...] = (_value(result),)
    if words := slots.get("words", "").strip():
        command, values = _named(command, words, vocabulary)
    elif words := slots.get("number", "").strip():
        number = recognize(words, _NUMBER, slot_lists={"number": _PERCENTAGES})
        values = (number.entities["number"].value,) if number else ()
    return ParsedSentence(command, slots.get("target") or slots.get("lights"), values)
