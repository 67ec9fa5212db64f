"""The ways a name is said and typed, and how they go into a sentence template as plain text."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from hassil.util import CJK, PUNCTUATION_STR, normalize_text, remove_punctuation

# Nobody says a longer name, and every sentence that Assist hears is compared with every name.
MAX_NAME = 100
_JOINER = re.compile(r"(?<=\w)[-_](?=\w)")
# What a sentence trigger refuses, escaped or not.
_REFUSED = re.compile(rf";|(?<!\w)[{re.escape(PUNCTUATION_STR)}]|[{re.escape(PUNCTUATION_STR)}](?!\w)")
# With its spaces escaped a name is one piece to the parser, which is quicker.
_SYNTAX = re.compile(r"[\\()\[\]{}<>| ]")
# The matcher takes all of Turkish's i's for the same letter, but İ in lower case is two characters.
_TURKISH = str.maketrans("\u0130\u0131", "ii")
_SPACE_BY_AN_IDEOGRAPH = re.compile(rf"(?<=[{CJK}]) | (?=[{CJK}])")


class Habits(NamedTuple):
    """How a language writes down a name."""

    ampersand: str = ""
    articles: tuple[str, ...] = ()  # Each with the space after it, if it takes one.
    transcriptions: tuple[tuple[str, str], ...] = ()
    variants: tuple[tuple[str, str], ...] = ()


def with_plain_i(text: str) -> str:
    return normalize_text(text).translate(_TURKISH)


def _words(text: str) -> str:
    return "".join(letter if unicodedata.category(letter)[0] in "LNM" else " " for letter in text)


def _unaccented(text: str) -> str:
    """Only Latin letters lose their marks: in other scripts those are part of the spelling."""
    return "".join(base if (base := unicodedata.normalize("NFD", letter)[0]).isascii() else letter for letter in text)


def typings(text: str, habits: Habits) -> list[str]:
    """The text, and what is typed for it without its accents."""
    transcribed = text.translate(str.maketrans(dict(habits.transcriptions)))
    return list(dict.fromkeys([text, *(_unaccented(each).replace("ß", "ss") for each in (text, transcribed))]))


def without_article(text: str, articles: Iterable[str]) -> str:
    return next((text.removeprefix(article) for article in articles if text.startswith(article)), text)


@lru_cache(maxsize=16384)
def spellings(name: str, habits: Habits = Habits()) -> frozenset[str]:  # noqa: B008
    """In lower case, and without a leading article. The matcher itself takes a hyphen for a space."""
    if len(name) > MAX_NAME:
        return frozenset()
    typed = _JOINER.sub(" ", remove_punctuation(with_plain_i(name).lower().strip()))
    said = _words(typed.replace("'", "").replace("&", f" {habits.ampersand} "))
    elided = "'".join(map(_words, typed.split("'")))
    found = {typed, *typings(said, habits), *typings(elided, habits)}
    for one, other in habits.variants:
        found |= {either for text in found for either in (text.replace(one, other), text.replace(other, one))}
    tidy = {without_article(" ".join(text.split()), habits.articles) for text in found}
    tidy |= {_SPACE_BY_AN_IDEOGRAPH.sub("", text) for text in tidy}
    return frozenset(text for text in tidy if text and not _REFUSED.search(text))


def all_spellings(names: Iterable[str], habits: Iterable[Habits]) -> list[str]:
    return sorted({text for name, each in product(names, habits) for text in spellings(name, each)})


def any_of(texts: Iterable[str]) -> str:
    """A template that matches each of these spellings. An empty one makes it optional."""
    choices = set(texts)
    listed = "|".join(_SYNTAX.sub(r"\\\g<0>", text) for text in sorted(choices - {""}))
    return f"[{listed}]" if "" in choices else f"({listed})"
