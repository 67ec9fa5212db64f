"""Finds the x and y of each pixel in a table: CSV as a spreadsheet saves it, or cells copied from one."""

import csv
import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from .limits import MAX_PIXELS
from .point_numbers import UNITS, Cell, is_number
from .shape_errors import ShapeError, quoted
from .shapes import Point

_MAX_LINES = MAX_PIXELS + 200  # With titles and notes.
_MAX_LINE = 2000
_SAMPLED_LINES = 50
# The decimal mark that goes with a delimiter. Cells that are copied have tabs between them in every country.
_USUAL_MARKS = {"\t": "", ";": ",", "|": ".", " ": ".", ",": "."}
_INDEX_WORDS = {"index", "idx", "i", "n", "no", "nr", "num", "number", "id", "led", "pixel", "#"}
_QUOTED_CELL = re.compile(r'(?:^|(?<=[,;\t]))"(?:[^"]|"")*+"(?=[,;\t]|$)', re.MULTILINE)
# Not a spreadsheet's #N/A or #DIV/0!, and not the number #1.
_COMMENT = re.compile(r"//|#(?![0-9]|[A-Z/0]+[!?]|N/[AV])")
_TOTALS = {"total", "totals", "grand total", "sum", "average"}


class Columns(NamedTuple):
    """Where a row has what."""

    x: int
    y: int
    number: int | None = None  # The pixel's index.
    x_unit: str = ""
    y_unit: str = ""


class _Row(NamedTuple):
    line: int
    text: str
    cells: list[str]

    def numeric(self) -> list[int]:
        return [column for column, cell in enumerate(self.cells) if is_number(cell)]

    def refusal(self, code: str) -> ShapeError:
        return ShapeError(code, "points", line=self.line, value=quoted(self.text))


@lru_cache(maxsize=64)
def _words(heading: str) -> tuple[str, ...]:
    return tuple(re.findall("[a-z]+|#", re.sub("(?<=[a-z])(?=[A-Z])", " ", heading).casefold()))


def named_columns(headings: Sequence[str]) -> Columns | None:
    """Return the columns that headings such as "X (mm)", "pos_y" or "LED no." name, if one is x and one is y."""
    words = [_words(heading[:_MAX_LINE]) for heading in headings]

    def only(*names: str) -> int | None:
        exact = [column for column, its in enumerate(words) if len(its) == 1 and its[0] in names]
        found = exact or [column for column, its in enumerate(words) if not set(names).isdisjoint(its)]
        return found[0] if len(found) == 1 else None

    x, y = only("x"), only("y")
    if x is None and y is None:
        x, y = only("column", "col"), only("row")
    if x is None or y is None or x == y:
        return None
    index = next((column for column, its in enumerate(words) if its and _INDEX_WORDS.issuperset(its)), None)
    # The last, since "x in mm" is not in inches.
    x_unit, y_unit = (next((word for word in reversed(words[axis]) if word in UNITS), "") for axis in (x, y))
    return Columns(x, y, index, x_unit, y_unit)


def in_wire_order(points: list[Point], indexes: Sequence[str]) -> list[Point]:
    """Return the points in the order of their indexes, if each has its own, since a table may have been sorted."""
    found = [re.fullmatch(r"([0-9]{1,9})(?:[.,]0{1,2})?", index) for index in indexes]
    by_index = {int(index[1]): point for index, point in zip(found, points, strict=True) if index}
    return [by_index[index] for index in sorted(by_index)] if len(by_index) == len(points) else points


def _cells(text: str, delimiter: str) -> list[str]:
    text = " ".join(text.split()) if delimiter == " " else text
    cells = [cell.strip() for cell in next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _delimiter(lines: Sequence[str]) -> str:
    """Return the delimiter that gives the most lines two numbers. A comma may be a decimal mark, so it comes late."""
    sample = lines[:: len(lines) // _SAMPLED_LINES or 1]

    def has_two_numbers(line: str, delimiter: str) -> bool:
        # In "1, 2" and in "1 250,2 400" the spaces part nothing.
        if delimiter == " " and "," in line and (re.search(", | ,", line) or all(map(is_number, line.split(",")))):
            return False
        return sum(map(is_number, _cells(line, delimiter))) > 1

    def score(delimiter: str) -> tuple[int, bool]:
        count = sum(has_two_numbers(line, delimiter) for line in sample)
        return count, not count and delimiter != " " and any(delimiter in line for line in sample)

    return max(_USUAL_MARKS, key=score)


def _lines(text: str) -> list[tuple[int, str]]:
    """Return the lines that hold anything, with their numbers."""
    # YAML's !include, and a field of one line, make spaces of a table's line ends.
    if "\n" not in text.strip() and re.search("[,;]", text):
        text = re.sub(r"(?<=[^,; ]) (?=[-+.]?[0-9])", "\n", text)
    text = _QUOTED_CELL.sub(lambda cell: cell[0].replace("\n", "\v"), text)
    lines, number = [], 1
    for line in text.split("\n"):
        if line.strip(' \t,;|"-:'):
            lines.append((number, line))
        number += 1 + line.count("\v")
    return lines


def _rows(text: str) -> tuple[list[_Row], str]:
    """Return the rows that hold anything, and their delimiter."""
    lines = _lines(text)
    if len(lines) > _MAX_LINES:
        raise ShapeError("too_many_points", "points", max=MAX_PIXELS)
    for number, line in lines:
        if len(line) > _MAX_LINE:
            raise _Row(number, line, []).refusal("bad_line")
    delimiter = _delimiter([line for _, line in lines])
    return [_Row(number, line, _cells(line, delimiter)) for number, line in lines], delimiter


def _is_note(row: _Row) -> bool:
    first = next(filter(None, row.cells), "")
    return first.casefold().rstrip(":") in _TOTALS or _COMMENT.match(first) is not None


def _without_notes(rows: list[_Row], titles: bool) -> list[_Row]:
    """Leave out comments, totals, and the lines of text below the table and, with `titles`, above it."""
    rows = [row for row in rows if not _is_note(row)]
    while rows and not rows[-1].numeric() and sum(map(bool, rows[-1].cells)) <= 1 and _is_text(rows[-1]):
        rows.pop()
    while titles and rows and not rows[0].numeric() and _is_text(rows[0]):
        rows.pop(0)
    if not rows:
        raise ShapeError("no_points", "points")
    if len(rows) > MAX_PIXELS:
        raise ShapeError("too_many_points", "points", max=MAX_PIXELS)
    return rows


def _is_text(row: _Row) -> bool:
    """A row of numbers with the wrong delimiter is an error, and no title."""
    return re.search(r"[^\W\d]", row.text) is not None


def _unnamed_columns(rows: list[_Row]) -> Columns:
    """Return the columns of a table without headings: x and y, perhaps after an index, and perhaps before a z."""
    usual = Counter(tuple(row.numeric()) for row in rows).most_common(1)[0][0]
    for row in rows:
        # More numbers than the others have may be decimal commas between commas.
        if len(usual) < 2 or len(row.numeric()) > len(usual) or len(row.cells) <= usual[-1]:
            raise row.refusal("bad_line")
    if len(usual) == 2:
        return Columns(usual[0], usual[1])
    first = [row.cells[usual[0]] for row in rows]
    countings = [[str(start + pixel) for pixel in range(len(rows))] for start in (0, 1)]
    if len(usual) == 3 and not any(set(first) == set(counting) for counting in countings):
        return Columns(usual[0], usual[1])
    # With a third number that never changes, the first may as well be an x that counts up.
    if first in countings and (len(usual) == 4 or (len(usual) == 3 and len({r.cells[usual[2]] for r in rows}) > 1)):
        return Columns(usual[1], usual[2])
    raise rows[0].refusal("unclear_columns")


def table_cells(text: str) -> tuple[list[tuple[Cell, Cell]], list[str], str]:
    """Return each row's x and y, its index if it has one, and the decimal mark that is usual with the delimiter."""
    rows, delimiter = _rows(text)
    for at, heading in enumerate(rows):
        if not heading.numeric() and (columns := named_columns(heading.cells)):
            rows = _without_notes([row for row in rows[at + 1 :] if row.cells != heading.cells], titles=False)
            for row in rows:
                beyond = any(column >= len(heading.cells) for column in row.numeric())
                if beyond or len(row.cells) <= max(columns.x, columns.y):
                    raise row.refusal("bad_line")
            break
    else:
        rows = _without_notes(rows, titles=True)
        columns = _unnamed_columns(rows)
    x, y, index, x_unit, y_unit = columns
    cells = [(Cell(row.cells[x], row.line, x_unit), Cell(row.cells[y], row.line, y_unit)) for row in rows]
    indexes = ["" if index is None else "".join(row.cells[index : index + 1]) for row in rows]
    return cells, indexes, _USUAL_MARKS[delimiter]
