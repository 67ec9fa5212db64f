"""The rule for matching names: which spellings are one name, and which are close enough to find it.

A name has three keys, from the strictest to the loosest:

- `fold` ignores case, spaces, Latin accents, and punctuation that carries no meaning. Names that share it are the same.
- `outline` also ignores all other accents and punctuation, and the strokes of ø, ł, đ and ħ.
- `rough_outline` also ignores ASCII's symbols, and takes æ, ð, þ, ß and the times sign for a, d, t, s and x.

Only `fold` decides whether a name is taken, replaced or deleted. To find something to show, `closest` tries each key in
turn. Every key takes "colour" for "color".

The integration and the ESPHome component are installed separately, so each has this file: `client/folding.py` is the
original, which `scripts/generate` copies to `values/folding.py`. `folding.cpp` and `folding.js` are the board's and the
card's versions. All four are tested against `tests/vectors/names.txt`.
"""

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache

# Longer than any name on a board. The rest of a name is ignored, so that a refusal is quick.
MAX_TYPED = 200
# Keys are cached because every light.turn_on with an effect compares its name with all of a board's.
_CACHE_SIZE = 4096

# Turkish capitals lose the difference between its two i's, and there are many ways to type a dash.
_ALIKE = str.maketrans("\u0131\u2010\u2012\u2013\u2014\u2212", "i-----")
_STROKED = str.maketrans("\u0131øłđħ", "ioldh")
_ROUGH = str.maketrans("æÆðÐþÞß\N{MULTIPLICATION SIGN}", "aaddttsx", "$+<=>^`|~")
_SEPARATORS = str.maketrans(",\N{FRACTION SLASH}", "./", " _")
# The accents of Latin letters, and the variation selectors, which only choose how an emoji or an ideograph is drawn.
_DECORATION = re.compile(r"(?<=[a-z\u00df-\u024f])[\u0300-\u036f]+|[\ufe00-\ufe0f\U000e0100-\U000e01ef]")
_PART = re.compile(
    r"""(?<=\d)([-.,:/\u2044 _]+)(?=\d)        # between two digits
    | ((?<!\S)(?:-?\.|-)(?=\d) | \* | (?<=[a-z])\#(?!\d))  # -5 and .5, a star, and the sharp of C#
    | ([a-z]+|.)""",
    re.VERBOSE | re.DOTALL,
)


def _in_categories(text: str, categories: str) -> str:
    """The characters in those of Unicode's categories: Letter, Mark, Number, Symbol."""
    return "".join(letter for letter in text if unicodedata.category(letter)[0] in categories)


def _separator(between: str) -> str:
    """Normalises what stands between two digits: 1.5, 1-5, 1:5 and 15 all differ, and 1,5 is 1.5."""
    return between.translate(_SEPARATORS) if between.strip(" _-") else "-"


def _finished(key: str, name: str) -> str:
    """A name of nothing but punctuation is its own key, or all such names would be one."""
    return key.replace("colour", "color") or name.strip()


def _without_marks(text: str) -> str:
    return _in_categories(unicodedata.normalize("NFKD", text).casefold().translate(_STROKED), "LNS")


@lru_cache(maxsize=_CACHE_SIZE)
def _fold(name: str) -> str:
    # Decomposing would make 102 of 10², and 11/2 of 1½.
    text = "".join(f" {letter}" if unicodedata.category(letter) == "No" else letter for letter in name)
    text = _DECORATION.sub("", unicodedata.normalize("NFKD", text).casefold().translate(_ALIKE))
    parts = []
    for match in _PART.finditer(text):
        between, sign, other = match.groups()
        parts.append(_separator(between) if between else sign or _in_categories(other, "LMNS"))
    return _finished("".join(parts), name)


@lru_cache(maxsize=_CACHE_SIZE)
def _outline(name: str, rough: bool) -> str:
    return _finished(_without_marks(name.translate(_ROUGH) if rough else name), name)


def fold(name: str) -> str:
    """What two spellings of one name share.

    What changes the meaning stays: the marks of other scripts than Latin, and the punctuation of a number.
    """
    return _fold(name[:MAX_TYPED])


def outline(name: str) -> str:
    """Only the letters, digits and symbols. Two different names can share it."""
    return _outline(name[:MAX_TYPED], False)


def rough_outline(name: str) -> str:
    """The outline of a name as someone without its special characters might type it."""
    return _outline(name[:MAX_TYPED], True)


def closest(name: str, names: Collection[str]) -> list[str]:
    """Those of `names` that share the strictest key with `name`, in their order. Empty if none shares any."""
    for key in (fold, outline, rough_outline):
        wanted = key(name)
        if found := [other for other in names if key(other) == wanted]:
            return found
    return []
