"""Reads lists of colours, for the actions and the palette dialog alike."""

import re
from collections.abc import Callable, Iterator
from itertools import chain, islice

import voluptuous as vol

from .one_color import CHANNEL, Rgb, Rgbw, channels_of, color, paint
from .text import MAX_TEXT, expected, is_blank

_CHANNELS = rf"{CHANNEL} (?:[\s,]++ {CHANNEL}){{2,3}}"
_CHANNELS_IN_A_LINE = rf"{CHANNEL} (?:[\ ,]++ {CHANNEL}){{2,3}}"
_OPEN, _CLOSE = r"(?:rgbw?\ ?)? (?:[(\[]\s?)?", r"(?:\s?[)\]])?"
# A colour that is written as numbers. These are found first, because their commas don't separate colours.
_NUMERIC_COLOR = re.compile(
    rf"""(
      (?:rgbw?\s?)? [(\[] \s? {_CHANNELS} \s? [)\]]                                  # in brackets
    | \A {_OPEN} {_CHANNELS} {_CLOSE} \Z                                             # the whole text
    | (?<![^;\n]) [\ ,]*+ {_OPEN} {_CHANNELS_IN_A_LINE} {_CLOSE} [\ ,]*+ (?![^;\n])  # a whole line
    | (?<=,) \ ? \d{{1,3}} (?:\ \d{{1,3}}){{2}} (?=\ ?,)                             # three numbers between commas
    | {_OPEN} (?<![\w\#]) \d{{1,3}} (?:\s?,\s?\d{{1,3}}){{2}} \b {_CLOSE}            # three numbers with commas
    )""",
    re.VERBOSE | re.IGNORECASE,
)
_SEPARATOR = re.compile(r"[,;\n]")
# What is left around a colour when a list is pasted as JSON or Python.
_LIST_SYNTAX = " \"'[]"


def _accepts(validate: Callable[[object], object], text: str) -> bool:
    try:
        validate(text)
    except vol.Invalid:
        return False
    return True


def split_colors(text: str, validate: Callable[[object], object] = color) -> Iterator[str]:
    """Each colour's part of a text. Commas, semicolons, new lines and spaces separate them.

    `validate` tells one colour of several words, such as "dark red", from several colours.
    """
    text = re.sub(r"\s+", lambda spaces: "\n" if "\n" in spaces[0] else " ", text.strip())
    for index, piece in enumerate(_NUMERIC_COLOR.split(text)):
        if index % 2:  # `split` puts each match between the texts around it.
            yield piece.strip(" ,")
            continue
        for part in _SEPARATOR.split(piece):
            words = part.strip(_LIST_SYNTAX).split()
            if len(words) > 1 and (_accepts(validate, whole := " ".join(words)) or not _accepts(validate, words[0])):
                yield whole
            else:
                yield from words


def list_of[T](
    validate: Callable[[object], T], most: int, split_text: Callable[[str], Iterator[object]] | None = None
) -> Callable[[object], list[T]]:
    """A validator for 1 to `most` colours: a list, a text, a list of texts, or one colour. Blanks are skipped."""

    def split(item: object) -> Iterator[object]:
        if isinstance(item, str):
            yield from split_text(item) if split_text else split_colors(item, validate)
        elif not is_blank(item):
            yield item

    def validate_list(value: object) -> list[T]:
        items = value if isinstance(value, list | tuple) and not channels_of(value) else [value]
        # Blanks don't count towards `most`, so the work needs a bound of its own.
        if sum(len(item) + 1 if isinstance(item, str) else 1 for item in items) <= most * MAX_TEXT:
            found = list(islice(chain.from_iterable(map(split, items)), most + 1))
            if 1 <= len(found) <= most:
                return [validate(item) for item in found]
        raise expected(f"a list of 1 to {most} colours", value)

    return validate_list


def colors(most: int) -> Callable[[object], list[Rgb]]:
    return list_of(color, most)


def paints(most: int) -> Callable[[object], list[Rgbw]]:
    """As `colors`, and each may have a white channel."""
    return list_of(paint, most)
