"""The ways a name is said and typed, and how they go into a sentence template as plain text."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from hassil.util import PUNCTUATION_STR, normalize_text, remove_punctuation

# Nobody says a longer name, and every sentence that Assist hears is compared with every name.
MAX_NAME = 100
_JOINER = re.compile(r"(?<=\w)[-_](?=\w)")
# What a sentence trigger refuses, escaped or not.
_REFUSED = re.compile(rf";|(?<!\w)[{re.escape(PUNCTUATION_STR)}]|[{re.escape(PUNCTUATION_STR)}](?!\w)")
# With its spaces escaped a name is one piece to the parser, which is quicker.
_SYNTAX = re.compile(r"[\\()\[\]{}<>| ]")
# The matcher takes all of Turkish's i's for the same letter, but İ in lower case is two characters.
_TURKISH = str.maketrans("\u0130\u0131", "ii")
# Speech is written down either way, whichever a name has.
_VARIANTS = (("two color", "2 color"), ("three color", "3 color"), ("color", "colour"), ("theater", "theatre"))


def with_plain_i(text: str) -> str:
    return normalize_text(text).translate(_TURKISH)


def _words(text: str) -> str:
    return "".join(letter if unicodedata.category(letter)[0] in "LNM" else " " for letter in text)


def _unaccented(text: str) -> str:
    """Only Latin letters lose their marks: in other scripts those are part of the spelling."""
    return "".join(base if (base := unicodedata.normalize("NFD", letter)[0]).isascii() else letter for letter in text)


@lru_cache(maxsize=4096)
def spellings(name: str) -> frozenset[str]:
    """In lower case, and without a leading "the". The matcher itself takes a hyphen for a space."""
    if len(name) > MAX_NAME:
        return frozenset()
    typed = _JOINER.sub(" ", remove_punctuation(with_plain_i(name).lower().strip()))
    said = _words(typed.replace("'", "").replace("&", " and "))
    found = {typed, said, _unaccented(said).replace("ß", "ss"), "'".join(map(_words, typed.split("'")))}
    for one, other in _VARIANTS:
        found |= {either for text in found for either in (text.replace(one, other), text.replace(other, one))}
    tidy = {" ".join(text.split()).removeprefix("the ") for text in found}
    return frozenset(text for text in tidy if text and not _REFUSED.search(text))


def any_of(texts: Iterable[str]) -> str:
    """A template that matches each of these spellings. An empty one makes it optional."""
    choices = set(texts)
    listed = "|".join(_SYNTAX.sub(r"\\\g<0>", text) for text in sorted(choices - {""}))
    return f"[{listed}]" if "" in choices else f"({listed})"
