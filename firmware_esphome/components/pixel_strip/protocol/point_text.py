"""A map's points, from a list or from pasted text: JSON, or CSV as a spreadsheet saves it."""

import json
import re
import unicodedata
from collections.abc import Mapping, Sequence

from .limits import MAX_PIXELS
from .point_numbers import Cell, is_number, read_numbers
from .point_table import in_wire_order, named_columns, table_cells
from .shape_errors import ShapeError, quoted
from .shapes import Point

MAX_TEXT = 128 * MAX_PIXELS
_MAX_DEPTH = 3  # Of the objects around the list.

_FENCED = re.compile(r"^[ \t]*```[^\n]*\n(.*?)(?:```|\Z)", re.DOTALL | re.MULTILINE)
# Invisible marks come along with copied text, and a minus is often typed as a dash.
_TIDY = str.maketrans("\u2212\u2013\u2010\u201c\u201d\u2019", '---""\'', "\ufeff\u200b\u200e\u200f\u2060\x1a")
# What Python and JavaScript have and JSON doesn't, outside of strings: comments, bare keys, tuples, a last comma.
_LOOSE = re.compile(r"""("[^"\n]*")|'([^'"\n]*)'|(?://|#)[^\n]*|\b([A-Za-z_]\w{0,40})(?= ?:)|([()])|,(?=\s*[\])}])""")


def _strict(found: re.Match[str]) -> str:
    string, single_quoted, key, bracket = found.groups()
    if single_quoted is not None or key:
        return f'"{key or single_quoted}"'
    return string or {"(": "[", ")": "]", None: ""}[bracket]


def _parsed(text: str) -> object:
    """Return what JSON holds. Several values, one to a line, are a list."""
    try:
        try:
            return json.loads(text)
        except json.JSONDecodeError:
            text = _LOOSE.sub(_strict, text).rstrip().removesuffix(";")
        values = json.loads("[" + re.sub(r"(?<=[\]}])(?=\s*[\[{])", ",", text).removesuffix(",") + "]")
    except json.JSONDecodeError as error:
        near = error.doc[error.pos : -1].partition("\n")[0] or text[-20:]
        raise ShapeError("bad_json", "points", line=error.lineno, value=quoted(near)) from error
    except (RecursionError, ValueError) as error:  # Thousands of brackets, or of digits.
        raise ShapeError("bad_json", "points", line=1, value=quoted(text)) from error
    return values[0] if len(values) == 1 else values


def _lists_in(data: Mapping[object, object], depth: int = _MAX_DEPTH) -> dict[str, Sequence[object]]:
    """Return the lists of lists or of objects that an object holds, by their keys."""
    found: dict[str, Sequence[object]] = {}
    for key, value in data.items():
        if isinstance(value, Mapping) and depth > 1:
            found |= {f"{quoted(key)}.{name}": inner for name, inner in _lists_in(value, depth - 1).items()}
        elif isinstance(value, list) and value and isinstance(value[0], list | Mapping):
            found[quoted(key)] = value
    return found


def _the_list(data: object) -> Sequence[object]:
    if isinstance(data, Mapping):
        lists = _lists_in(data)
        if len(lists) > 1:
            raise ShapeError("several_lists", "points", choices=quoted(", ".join(lists)))
        data = next(iter(lists.values()), None)
    if not isinstance(data, list | tuple) or not data:
        raise ShapeError("no_points", "points")
    if len(data) > MAX_PIXELS:
        raise ShapeError("too_many_points", "points", max=MAX_PIXELS)
    return data


def _typed(point: object) -> tuple[object, object, object]:
    """Return a point's x, y and index, with None for what it lacks."""
    if isinstance(point, Mapping) and (columns := named_columns([quoted(key) for key in point])):
        values = list(point.values())
        return values[columns.x], values[columns.y], None if columns.number is None else values[columns.number]
    if isinstance(point, str):
        point = re.split(r" ?; ?|, | " if re.search("[; ]", quoted(point)) else ",", quoted(point).strip("()[]"))
    if isinstance(point, list | tuple) and len(point) in (2, 3):
        return point[0], point[1], None
    return None, None, None


def points_in(data: object) -> list[Point]:
    """Return the points of a list of [x, y] or of objects with x and y, or of an object around one. A z is dropped."""
    cells, indexes = [], []
    for number, point in enumerate(listed := _the_list(data), 1):
        *both, index = _typed(point)
        # An exponent keeps a number that is one already from being taken for one with thousands.
        x, y = (f"{value:.17e}" if isinstance(value, float) else quoted(value) for value in both)
        if not (is_number(x) and is_number(y)):
            raise ShapeError("bad_point", "points", point=number, value=quoted(point))
        cells.append((Cell(x, number), Cell(y, number)))
        indexes.append(quoted(index))
    try:
        return in_wire_order(read_numbers(cells, usual_mark="."), indexes)
    except ShapeError as error:
        number = int(error.figures["line"])
        raise ShapeError("bad_point", "points", point=number, value=quoted(listed[number - 1])) from error


def read_points(text: str) -> list[Point]:
    """Return the points of JSON or CSV, in the wire's order."""
    if len(text) > MAX_TEXT:
        raise ShapeError("text_too_long", "points", count=len(text), max=MAX_TEXT)
    text = re.sub("\r+\n?", "\n", unicodedata.normalize("NFKC", text).translate(_TIDY))
    if fenced := _FENCED.search(text):
        # Blank lines take the place of what is before it, so that errors name the line that the user sees.
        text = "\n" * text.count("\n", 0, fenced.start(1)) + fenced[1]
    if re.match(r"(?:\s|(?://|#)[^\n]*+)*+(?:[\[(]\s*[-+.0-9\[\](){/]|\{)", text):
        return points_in(_parsed(text))
    cells, indexes, usual_mark = table_cells(text)
    return in_wire_order(read_numbers(cells, usual_mark), indexes)
