"""Reads a font's text art.

Paragraphs are set apart by blank lines, and a line that starts with `//` is a comment. A paragraph's first line has
names, and the lines under it have a drawing for each name, from the font's top row, in which `#` is lit. A name is a
character, `space`, `box`, a mark, or a letter with `.short` for its form under a mark. `shorten` names the rows
that the other tall letters lose under a mark.
"""

from dataclasses import dataclass
from pathlib import Path


class FontError(Exception):
    """A font's art is not as it must be. The message says where."""


@dataclass(frozen=True)
class Glyph:
    columns: tuple[int, ...]  # bit 0 is the top row

    @property
    def width(self) -> int:
        return len(self.columns)

    @property
    def top(self) -> int:
        """The first lit row."""
        return min((column & -column).bit_length() - 1 for column in self.columns if column)

    @property
    def bottom(self) -> int:
        """The row after the last lit one."""
        return max(column.bit_length() for column in self.columns)

    def lowered(self, rows: int) -> "Glyph":
        return Glyph(tuple(column << rows for column in self.columns))

    def without_row(self, row: int) -> "Glyph":
        """What is above that row moves down."""
        above = (1 << row) - 1
        return Glyph(tuple(column >> row + 1 << row + 1 | (column & above) << 1 for column in self.columns))

    def overlaid(self, other: "Glyph", x: int) -> "Glyph":
        """With another glyph that starts at column `x`, which may be outside this one."""
        own, added = dict(enumerate(self.columns)), dict(enumerate(other.columns, x))
        span = range(min(x, 0), max(x + other.width, self.width))
        return Glyph(tuple(own.get(at, 0) | added.get(at, 0) for at in span))

    def followed_by(self, other: "Glyph", gap: int) -> "Glyph":
        return self.overlaid(other, self.width + gap)


@dataclass(frozen=True)
class Art:
    rows: int
    drawings: dict[str, list[Glyph]]  # only a mark has more than one
    shorten: tuple[int, ...]


def _glyph(name: str, rows: tuple[str, ...], where: str) -> Glyph:
    if len(set(map(len, rows))) != 1 or set("".join(rows)) - {"#", "."}:
        raise FontError(f"{where}: the rows of {name} must be equally long, and have only # and .")
    return Glyph(tuple(sum(1 << y for y, dot in enumerate(column) if dot == "#") for column in zip(*rows, strict=True)))


def read_art(rows: int) -> Art:
    path = Path(__file__).with_name(f"{rows}.txt")
    drawings: dict[str, list[Glyph]] = {}
    shorten: tuple[int, ...] = ()
    for paragraph in path.read_text(encoding="utf-8").split("\n\n"):
        lines = [line.split() for line in paragraph.splitlines() if line and not line.startswith("//")]
        if not lines:
            continue
        names, *art = lines
        if names[0] == "shorten":
            shorten = tuple(map(int, names[1:]))
        elif not 0 < len(art) <= rows or any(len(line) != len(names) for line in art):
            raise FontError(f"{path.name}: under '{' '.join(names)}' must be 1 to {rows} rows of each drawing")
        else:
            for name, drawing in zip(names, zip(*art, strict=True), strict=True):
                drawings.setdefault(name, []).append(_glyph(name, drawing, path.name))
    return Art(rows, drawings, shorten)
