"""Makes a whole font from its art: a glyph for every character."""

import unicodedata
from dataclasses import dataclass
from functools import cache, reduce

from .art import Art, FontError, Glyph, read_art
from .characters import BOX, CHARACTERS, DOTLESS, MARKS_ABOVE, MARKS_BELOW, PRINTED_WITH, SPELLED

# The blank columns between two characters, for each font's rows.
GAPS = {5: 1, 8: 1, 16: 2}
# These are one column from their neighbours, so that "12:34" fits 32 columns in the largest font.
CLOSE = ":."
_NAMES = {" ": "space", BOX: "box"}


@dataclass(frozen=True)
class Font:
    rows: int
    gap: int
    glyphs: dict[str, Glyph]

    def gap_between(self, left: str, right: str) -> int:
        return 1 if left in CLOSE or right in CLOSE else self.gap


def _centred(letter: Glyph, mark: Glyph) -> Glyph:
    return letter.overlaid(mark, (letter.width - mark.width + 1) // 2)


def _with_mark_above(art: Art, base: str, marks: list[Glyph]) -> Glyph:
    tall = _glyph(art, DOTLESS.get(base, base))
    short = art.drawings.get(f"{base}.short", [reduce(Glyph.without_row, art.shorten, tall)])[0]
    # Only a letter that reaches above the small letters gives up rows.
    letter = short if tall.top < _glyph(art, "x").top else tall
    for gap in (1, 0):
        if fitting := [mark for mark in marks if mark.bottom + gap <= letter.top]:
            mark = min(fitting, key=lambda each: (-each.bottom, (letter.width - each.width) % 2))
            return _centred(letter, mark.lowered(letter.top - gap - mark.bottom))
    raise FontError(f"{art.rows}.txt: there is no room for a mark over {base}")


def _with_mark(art: Art, base: str, name: str) -> Glyph:
    letter, marks = _glyph(art, base), art.drawings[name]
    if not art.shorten:  # The font has no room above or below its letters.
        return letter.followed_by(marks[0], 1)
    if name == "apostrophe":
        # As close as it can stand without touching the letter.
        mark = marks[0].lowered(_glyph(art, "l").top)
        last = max(x for x, column in enumerate(letter.columns) if column & (1 << mark.bottom) - 1)
        return letter.overlaid(mark, last + 2)
    if name in MARKS_ABOVE.values():
        return _with_mark_above(art, base, marks)
    mark = marks[0].lowered(art.rows - marks[0].bottom)
    return letter.overlaid(mark, max(letter.width - mark.width, 0)) if name == "ogonek" else _centred(letter, mark)


def _glyph(art: Art, character: str) -> Glyph:
    if drawn := art.drawings.get(_NAMES.get(character, character)):
        return drawn[0]
    capital = "ẞ" if character == "ß" else character.upper()
    if "a" not in art.drawings and capital != character and capital in CHARACTERS:
        return _glyph(art, capital)
    if spelling := SPELLED.get(character):
        gap = 0 if "\N{FRACTION SLASH}" in spelling and art.shorten else 1
        return reduce(lambda left, right: left.followed_by(right, gap), (_glyph(art, each) for each in spelling))
    base, *marks = list(unicodedata.normalize("NFD", character))
    if len(marks) != 1:
        raise FontError(f"{art.rows}.txt has no drawing of {character}")
    return _with_mark(art, base, PRINTED_WITH.get(character) or (MARKS_ABOVE | MARKS_BELOW)[marks[0]])


@cache
def font(rows: int) -> Font:
    art = read_art(rows)
    return Font(rows, GAPS[rows], {character: _glyph(art, character) for character in CHARACTERS})
