"""Validators for words and names, which take what people type and return one clean form."""

import difflib
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from pathlib import Path

import esphome.config_validation as cv

from ..protocol.limits import MAX_ID_BYTES, MAX_NAME_BYTES
from .folding import MAX_TYPED, closest, fold, outline

# Letters that Unicode doesn't split into a plain letter and an accent.
_PLAIN_LETTERS = str.maketrans({"æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "th", "\u0131": "i"})


def as_written(value: object) -> object:
    """Return the digits behind a number, since YAML takes 060 for 48, and both 1.0 and 1.000 for one."""
    place = getattr(value, "esp_range", None)
    if isinstance(value, int | float) and place:
        start, end = place.start_mark, place.end_mark
        with suppress(OSError, IndexError, ValueError):
            line = Path(start.document).read_text(encoding="utf-8-sig").split("\n")[start.line]
            digits = line[start.column : end.column]
            # An editor's buffer can differ from the file, and a substitution's place holds only its name.
            if re.fullmatch(r"[0-9.]+", digits) and (float(digits) == value or int(digits, 8) == value):
                return digits
    return value


def squash(text: str) -> str:
    """Return the letters and digits of a keyword's or part number's outline. Symbols mean nothing in those."""
    return "".join(filter(str.isalnum, outline(text)))


def text(value: object) -> str:
    """Validate one line of text."""
    value = as_written(value)
    if isinstance(value, bool | float):
        raise cv.Invalid(f"YAML read this as {value}, not as text: put it in quotes")
    if value is None or not (line := str(cv.string(value)).strip()):
        raise cv.Invalid("This can't be empty")
    if bad := next((c for c in line if unicodedata.category(c) in ("Cc", "Cs", "Zl", "Zp")), None):
        raise cv.Invalid(f"This must be one line of plain text, but it holds U+{ord(bad):04X}")
    return line


def at_most(line: str, limit: int) -> str:
    """Refuse text of more than `limit` bytes."""
    if (size := len(line.encode())) > limit:
        raise cv.Invalid(f"This is {size} bytes long, and the limit is {limit}")
    return line


def name(value: object) -> str:
    """Validate a name that people will see."""
    return at_most(unicodedata.normalize("NFC", text(value)), MAX_NAME_BYTES)


def slug(value: object) -> str:
    """Validate an id: `Küche-Links` becomes `kuche_links`."""
    letters = unicodedata.normalize("NFKD", text(value)).casefold().translate(_PLAIN_LETTERS)
    words = re.findall(r"\w+", "".join(c for c in letters if not unicodedata.combining(c)))
    if not words or not (joined := "_".join(words)).isascii():
        raise cv.Invalid(f"An id is made of a-z, 0-9 and _, which '{value}' can't be written in")
    return at_most(joined, MAX_ID_BYTES)


def color_order(value: object) -> str:
    """Validate any order of RGB or RGBW."""
    order = squash(text(value)).upper()
    if sorted(order) not in (sorted("RGB"), sorted("RGBW")):
        raise cv.Invalid(f"'{value}' is not an order of RGB or RGBW, such as GRB or GRBW")
    return order


def choice(options: Iterable[str]) -> Callable[[object], str]:
    """Return a validator for one of `options`."""
    known = {squash(option): option for option in options}

    def validate(value: object) -> str:
        # YAML reads a bare on or off as a boolean.
        word = ("on" if value else "off") if isinstance(value, bool) else text(value)
        if squash(word) not in known:
            raise cv.Invalid(f"'{word}' is not one of {', '.join(known.values())}")
        return known[squash(word)]

    return validate


def look_up(kind: str, word: str, known: Mapping[str, str], advice: str = "") -> str:
    """Return the key that `known` has for a name, or refuse and suggest the nearest."""
    if word in known:
        return known[word]
    # Every known name is ASCII, so any other character in `word`, such as an emoji, is decoration.
    plain = unicodedata.normalize("NFKD", word[:MAX_TYPED]).encode("ascii", "ignore").decode()
    if names := closest(word, known) or closest(plain, known):
        return known[names[-1]]
    keys = {fold(written): key for written, key in known.items()}
    (nearest,) = difflib.get_close_matches(fold(word), keys, n=1, cutoff=0)
    raise cv.Invalid(f"There is no {kind} '{word[:MAX_TYPED]}'. Did you mean '{keys[nearest]}'? {advice}".strip())


def share(lowest: int) -> Callable[[object], float]:
    """Return a validator for a percentage or a fraction, from `lowest` to 1, which it returns as a fraction."""

    def validate(value: object) -> float:
        word = unicodedata.normalize("NFKC", str(value)).replace("\N{MINUS SIGN}", "-").replace(",", ".")
        found = re.fullmatch(r"\s*([+-]?\d*\.?\d+)\s*(%|percent)?\s*", word[:40], re.IGNORECASE)
        if not found or not lowest <= (fraction := float(found[1]) / (100 if found[2] else 1)) <= 1:
            raise cv.Invalid(f"Expected a percentage from {lowest:.0%} to 100%, with its % sign, but got '{value}'")
        return fraction

    return validate


def whole(lowest: int, highest: int) -> Callable[[object], int]:
    """Return a validator for a whole number from `lowest` to `highest`."""

    def validate(value: object) -> int:
        value = as_written(value)
        digits = re.fullmatch(r"\s*([+-]?\d{1,15})(?:\.0{1,2})?\s*", str(value))
        if not digits:
            raise cv.Invalid(f"Expected a whole number from {lowest} to {highest}, but got '{value}'")
        if not lowest <= (number := int(digits[1])) <= highest:
            raise cv.Invalid(f"{number} is out of range: it must be from {lowest} to {highest}")
        return number

    return validate


def switch(value: object) -> bool:
    """Validate true or false."""
    word = squash(str(value))
    return word == "1" if word in ("0", "1") else bool(cv.boolean(word))
