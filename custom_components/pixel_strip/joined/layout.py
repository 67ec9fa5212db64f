"""Flattens a joined light into its strips and zones, and gives each its slice."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from enum import StrEnum
from itertools import combinations
from typing import NamedTuple

from ..client import JOINED, Slice, State
from ..client.protocol.limits import MAX_PARTS, MAX_PIXELS
from .definition import ALIKE, Definition, Ref


class Fault(StrEnum):
    LOOP = "loop"
    TWICE = "twice"
    OVERLAP = "overlap"
    ALIKE_INSIDE = "alike_inside"
    TOO_FEW = "too_few"
    TOO_MANY = "too_many"
    TOO_LONG = "too_long"
    MISSING = "missing"
    TOO_OLD = "too_old"


class Problem(NamedTuple):
    kind: Fault
    refs: tuple[Ref, ...] = ()  # The lights to name.
    figure: int = 0  # How many parts or pixels there are.
    within: Ref | None = None  # The joined light that has the problem, if it is one that holds the one asked about.


class Place(NamedTuple):
    ref: Ref
    length: int
    slice: Slice


class Layout(NamedTuple):
    places: tuple[Place, ...]
    length: int
    problems: tuple[Problem, ...]


class _Span(NamedTuple):
    ref: Ref | None  # None for a space.
    length: int
    backwards: bool = False


class _Flattening:
    """Leaves out what can't have a place, and notes why."""

    def __init__(self, definition_of: Callable[[Ref], Definition | None], length_of: Callable[[Ref], int]) -> None:
        self.problems: list[Problem] = []
        self._definition_of = definition_of
        self._length_of = length_of
        self._seen: set[Ref] = set()

    def rows(self, ref: Ref, holders: tuple[Ref, ...] = ()) -> list[list[_Span]]:
        """A row for each canvas."""
        if ref in self._seen:
            self.problems.append(
                Problem(Fault.LOOP, (holders[-1],)) if ref in holders else Problem(Fault.TWICE, (ref,))
            )
            return []
        self._seen.add(ref)
        if (definition := self._definition_of(ref)) is None:
            return [[_Span(ref, self._length_of(ref))]]
        rows: list[list[_Span]] = []
        line: list[_Span] = []
        for part in definition.parts:
            inner = self.rows(part.ref, (*holders, ref))
            if part.reverse:
                inner = [[span._replace(backwards=not span.backwards) for span in reversed(row)] for row in inner]
            if definition.mode == ALIKE:
                rows += inner
                continue
            if len(inner) > 1:
                self.problems.append(Problem(Fault.ALIKE_INSIDE, (part.ref,)))
            line += [_Span(None, part.space_before), *(span for row in inner for span in row)]
        return rows if definition.mode == ALIKE else [[*line, _Span(None, definition.space_after)]]


def _length(row: Sequence[_Span]) -> int:
    return sum(span.length for span in row)


def _places(row: Sequence[_Span]) -> Iterator[Place]:
    # A board takes no longer canvas. Its parts go on working, each with the whole picture.
    canvas = _length(row) if len(row) > 1 and _length(row) <= MAX_PIXELS else 0
    offset = 0
    for span in row:
        if span.ref:
            yield Place(span.ref, span.length, Slice(canvas, offset if canvas else 0, span.backwards))
        offset += span.length


def lay_out(ref: Ref, definition_of: Callable[[Ref], Definition | None], length_of: Callable[[Ref], int]) -> Layout:
    """`definition_of` gives None for a strip or zone."""
    flattening = _Flattening(definition_of, length_of)
    rows = flattening.rows(ref)
    places = tuple(place for row in rows for place in _places(row))
    length = max(map(_length, rows), default=0)
    problems = flattening.problems
    if (definition := definition_of(ref)) and len(definition.parts) < 2:
        problems.append(Problem(Fault.TOO_FEW, figure=len(definition.parts)))
    if len(places) > MAX_PARTS:
        problems.append(Problem(Fault.TOO_MANY, figure=len(places)))
    if length > MAX_PIXELS:
        problems.append(Problem(Fault.TOO_LONG, figure=length))
    return Layout(places, length, tuple(dict.fromkeys(problems)))


def problems_on_boards(refs: Sequence[Ref], boards: Mapping[str, State]) -> Iterator[Problem]:
    """Of those strips and zones whose board is in `boards`."""
    pixels: dict[Ref, dict[Ref, range]] = {}  # By strip.
    for ref in refs:
        if (state := boards.get(ref.owner)) is None:
            continue
        if not state.has(JOINED):
            yield Problem(Fault.TOO_OLD, (ref,))
        elif ref.light not in state.lights or not (length := state.length_of(ref.light)):
            yield Problem(Fault.MISSING, (ref,))
        else:
            first = zone.first if (zone := state.zones.get(ref.light)) else 0
            pixels.setdefault(Ref(ref.owner, state.strip_of(ref.light).id), {})[ref] = range(first, first + length)
    for ranges in pixels.values():
        for one, other in combinations(ranges, 2):
            if ranges[one].start < ranges[other].stop and ranges[other].start < ranges[one].stop:
                yield Problem(Fault.OVERLAP, (one, other))
