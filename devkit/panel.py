"""A physical LED panel, and a reader of the text on it. It shares no code with the firmware or the integration.

panel = Panel.wired(32, 8, start="bottom_left", vertical=True)
assert read_text(panel.lit(frame)).text == "21°"
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from .fonts.characters import SPELLED
from .fonts.font import GAPS, font
from .strip import Frame

type Cell = tuple[int, int]  # column and row, from the top left
type Lit = NDArray[np.bool_]  # indexed by row, then column

CORNERS = ("top_left", "top_right", "bottom_left", "bottom_right")
# The 16 ways to wire a matrix, as keywords of `Panel.wired` and of `set_shape`.
WIRINGS = [
    {"start": start, "vertical": vertical, "serpentine": serpentine}
    for start, vertical, serpentine in product(CORNERS, (False, True), (False, True))
]


def _lay_wire(width: int, height: int, start: str, vertical: bool, serpentine: bool) -> Iterator[Cell]:
    """Goes from a corner to the edge, steps aside, and then turns back or returns to the edge that it came from."""
    edge, side = start.split("_")
    x, inwards_x = {"left": (0, 1), "right": (width - 1, -1)}[side]
    y, inwards_y = {"top": (0, 1), "bottom": (height - 1, -1)}[edge]
    (ahead_x, ahead_y), (aside_x, aside_y) = [(inwards_x, 0), (0, inwards_y)][:: -1 if vertical else 1]
    while 0 <= x < width and 0 <= y < height:
        run = [(x, y)]
        while 0 <= x + ahead_x < width and 0 <= y + ahead_y < height:
            x, y = x + ahead_x, y + ahead_y
            run.append((x, y))
        yield from run
        if serpentine:
            ahead_x, ahead_y = -ahead_x, -ahead_y
        else:
            x, y = run[0]
        x, y = x + aside_x, y + aside_y


@dataclass(frozen=True)
class Panel:
    width: int
    height: int
    cells: tuple[Cell, ...]  # where each LED is, in the wire's order

    @classmethod
    def wired(
        cls,
        width: int,
        height: int,
        *,
        start: str = "top_left",
        vertical: bool = False,
        serpentine: bool = True,
        tile_width: int | None = None,
        tile_height: int | None = None,
        tile_start: str = "top_left",
        tile_vertical: bool = False,
        tile_serpentine: bool = False,
    ) -> Self:
        """Equal tiles, each one's output wired to the next one's input. It takes the keys of a matrix's shape."""
        across, down = tile_width or width, tile_height or height
        tile = list(_lay_wire(across, down, start, vertical, serpentine))
        tiles = _lay_wire(width // across, height // down, tile_start, tile_vertical, tile_serpentine)
        return cls(width, height, tuple((left * across + x, top * down + y) for left, top in tiles for x, y in tile))

    def picture(self, frame: Frame | NDArray[np.uint16]) -> NDArray[np.int64]:
        """What it shows, indexed by row, column and channel. For a panel on several pins, pass their values joined."""
        values = frame.values if isinstance(frame, Frame) else frame
        picture = np.zeros((self.height, self.width, values.shape[1]), np.int64)
        columns, rows = np.array(self.cells).T
        picture[rows, columns] = values[: len(self.cells)]
        return picture

    def lit(self, frame: Frame | NDArray[np.uint16], color: tuple[int, ...] | None = None) -> Lit:
        """Which LEDs give any light, or have exactly that colour."""
        picture = self.picture(frame)
        return np.asarray(picture.any(axis=2) if color is None else (picture == color).all(axis=2))


def drawn(lit: Lit) -> str:
    """As text art, for the message of a failure."""
    return "".join("\n" + "".join("#" if dot else "." for dot in row) for row in lit)


class Reading(NamedTuple):
    text: str  # "" if nothing is lit, or what is lit isn't whole characters
    rows: int = 0  # of the font
    left: int = 0  # the blank columns before the text
    right: int = 0  # and after it
    top: int = 0  # the row of the font's first row


@cache
def _alphabet(rows: int) -> dict[tuple[int, ...], str]:
    """Where characters look the same, the first in Unicode is read: so capitals in the smallest font."""
    glyphs = font(rows).glyphs
    return {glyphs[each].columns: each for each in reversed(glyphs) if each == " " or each not in SPELLED}


def _spell(columns: tuple[int, ...], rows: int) -> str | None:
    """The shortest text that has exactly these columns."""
    face, alphabet = font(rows), _alphabet(rows)
    widths = {len(glyph) for glyph in alphabet}
    ending_at = {0: ""}
    for end in range(len(columns)):
        if (text := ending_at.get(end)) is None:
            continue
        for gap, width in product({1, face.gap} if text else {0}, widths):
            after = end + gap + width
            character = alphabet.get(columns[end + gap : after]) if after <= len(columns) else None
            if not character or any(columns[end : end + gap]):
                continue
            spaced_right = not text or gap == face.gap_between(text[-1], character)
            if spaced_right and (after not in ending_at or len(text) + 1 < len(ending_at[after])):
                ending_at[after] = text + character
    return ending_at.get(len(columns))


def read_text(lit: Lit) -> Reading:
    """Reads one line in any of the fonts. Every lit LED must be part of it. A box is read as U+FFFD."""
    xs, ys = np.flatnonzero(lit.any(axis=0)), np.flatnonzero(lit.any(axis=1))
    if not xs.size:
        return Reading("")
    height, width = lit.shape
    for rows in sorted(GAPS, reverse=True):
        tops = range(max(ys[-1] + 1 - rows, 0), min(ys[0], height - rows) + 1)
        for top in sorted(tops, key=lambda top: abs(2 * top + rows - height)):
            columns = (1 << np.arange(rows)) @ lit[top : top + rows, xs[0] : xs[-1] + 1]
            if text := _spell(tuple(columns.tolist()), rows):
                return Reading(text, rows, int(xs[0]), int(width - 1 - xs[-1]), top)
    return Reading("")


def stitch(views: Iterable[Lit]) -> Lit:
    """The banner that has passed from right to left. Each view must share half its columns with the one before."""
    banner, *later = views
    width = banner.shape[1]
    for view in later:
        for shift in range(width // 2 + 1):
            if np.array_equal(banner[:, shift - width :], view[:, : width - shift]):
                banner = np.hstack([banner, view[:, width - shift :]])
                break
        else:
            raise ValueError(f"{drawn(view)}\ndoes not follow from{drawn(banner[:, -width:])}")
    return banner
