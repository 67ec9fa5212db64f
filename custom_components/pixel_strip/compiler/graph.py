"""An effect as a graph of values, with no variables, branches or loops. Equal values are one node."""

import ast
from dataclasses import dataclass
from typing import Any

from .errors import TooMuch
from .ranges import Range, bounded
from .words import Words

# Far more than fit in a program, and few enough to be made in a fraction of a second.
_MOST_WORK = 40_000

TOO_LONG = Words("too_much_work")


@dataclass(eq=False, slots=True)
class Node:
    graph: "Graph"
    op: str
    args: tuple["Node", ...]
    uniform: bool
    """It is the same for all pixels, and so is worked out once a frame."""
    origin: ast.AST | None
    """The loop, or else the statement, that first needed it."""


@dataclass(eq=False, slots=True)
class Color(Node):
    pass


@dataclass(eq=False, slots=True)
class Number(Node):
    args: tuple[Any, ...]
    range: Range
    whole: bool
    value: float = 0
    """Of a constant. Of a slider or a live value, its index."""

    @property
    def constant(self) -> float | None:
        return self.value if self.op == "constant" else None

    @property
    def fits(self) -> bool:
        """Whether fixed point holds all of it. Otherwise that holds only its remainder after 65,536."""
        return self.range.fits

    def like(self, value: float) -> "Number":
        """Return a constant of the same graph."""
        return self.graph.constant(value)

    def known_within(self, known: Range) -> "Number":
        """Keep what was known of a value before it was rewritten."""
        low, high = max(self.range.low, known.low), min(self.range.high, known.high)
        if low < high:
            self.range = Range(low, high)
        return self


class Graph:
    def __init__(self) -> None:
        self.nodes: dict[tuple[object, ...], Node] = {}
        """Each comes after its arguments."""
        self.origin: ast.AST | None = None
        self.floored: dict[Number, Number] = {}
        """The number that each `floor` was taken of."""
        self._work = 0

    def work(self, amount: int = 1) -> None:
        """Count the compiler's own work, so that it refuses quickly what could never fit."""
        self._work += amount
        if self._work > _MOST_WORK:
            raise TooMuch(TOO_LONG, self.origin)

    def constant(self, value: float) -> Number:
        value = float(bounded(value)) + 0.0  # Which is never -0.0.
        return self.leaf("constant", Range(value, value), whole=value.is_integer(), value=value)

    def leaf(self, op: str, known: Range, *, whole: bool = False, value: float = 0, uniform: bool = True) -> Number:
        found = self.nodes.get((op, value))
        if not isinstance(found, Number):
            found = self.nodes[op, value] = Number(self, op, (), uniform, self.origin, known, whole, value)
        return found

    def number(self, op: str, args: tuple[Node, ...], known: Range, *, whole: bool = False) -> Number:
        self.work()
        if known.low == known.high:
            return self.constant(known.low)
        found = self.nodes.get((op, *args))
        if isinstance(found, Number):
            return found
        made = self.nodes[op, *args] = Number(self, op, args, _uniform(args), self.origin, known, whole)
        return made

    def color(self, op: str, *args: Node) -> Color:
        self.work()
        found = self.nodes.get((op, *args))
        if not isinstance(found, Color):
            found = self.nodes[op, *args] = Color(self, op, args, _uniform(args), self.origin)
        return found


def _uniform(args: tuple[Node, ...]) -> bool:
    return all(arg.uniform for arg in args)


def needed_for(result: Node) -> list[Node]:
    """Return the nodes that a result depends on, each after its arguments."""
    needed = {result}
    for node in reversed(result.graph.nodes.values()):
        if node in needed:
            needed.update(node.args)
    return [node for node in result.graph.nodes.values() if node in needed]
